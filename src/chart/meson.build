chart_deps = [
  model_dep,
  dependency('pangocairo', version: '>= 1.50'),
  dependency('cairo-pdf', version: '>= 1.16'),
  dependency('cairo-svg'),
  dependency('libpng'),
]

chart_lib = static_library(
  'tandem-chart',
  'bar.c',
  'chart.c',
  'chart-report.c',
  'draw.c',
  'draw-axis.c',
  'draw-bars.c',
  'draw-labels.c',
  'draw-selection.c',
  'explain.c',
  'frame.c',
  'page-charts.c',
  'page-headings.c',
  'page-legend.c',
  'page-lists.c',
  'pages.c',
  'palette.c',
  'picture.c',
  'shapes.c',
  'svg.c',
  'text.c',
  'ticks.c',
  'time-scale.c',
  dependencies: chart_deps,
)

chart_dep = declare_dependency(
  link_with: chart_lib,
  include_directories: include_directories('.'),
  dependencies: chart_deps,
)
