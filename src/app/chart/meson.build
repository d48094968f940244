app_sources += files(
  'chart-canvas.c',
  'chart-input.c',
  'chart-view.c',
  'plan-chart.c',
  'shown-report.c',
  'surface-texture.c',
  'viewport.c',
)
app_deps += chart_dep
