chart_support_lib = static_library(
  'test-chart-support',
  'read-back.c',
  'samples.c',
  dependencies: [chart_dep, support_dep],
  build_by_default: false,
)
chart_support_dep = declare_dependency(
  link_with: chart_support_lib,
  include_directories: '.',
  dependencies: [chart_dep, support_dep],
)

foreach name : ['axis', 'drawing', 'pictures', 'pages', 'render']
  program = executable(
    'test-' + name,
    'test-' + name + '.c',
    dependencies: [chart_support_dep, dependency('libxml-2.0', include_type: 'system')],
    build_by_default: false,
  )
  test('chart-' + name, program, suite: 'chart', kwargs: test_options)
endforeach
