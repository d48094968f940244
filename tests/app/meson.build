driver_lib = static_library(
  'test-driver',
  'driver.c',
  'driver-find.c',
  'driver-input.c',
  'driver-leaks.c',
  'driver-table.c',
  'random-edits.c',
  c_args: [
    '-DTEST_APP="@0@"'.format(tandem_app.full_path()),
    '-DTEST_SCHEMAS="@0@"'.format(meson.project_build_root() / 'data'),
  ],
  dependencies: [app_dep.partial_dependency(compile_args: true, includes: true), support_dep, dependency('x11')],
  build_by_default: false,
)
driver_dep = declare_dependency(link_with: driver_lib, include_directories: '.', dependencies: [app_dep, support_dep])
window_test_options = test_options + {'suite': 'app', 'depends': test_options['depends'] + [tandem_app, settings_schemas]}

app_tests = [
  'day',
  'files',
  'history',
  'layout',
  'rapid-edits',
  'recovery',
  'replanning',
  'sidebar',
  'summary',
  'table-clipboard',
  'import',
  'table-editing',
  'table-random',
  'table-trouble',
  'table-view',
  'window',
]
foreach name : app_tests
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: driver_dep, build_by_default: false)
  test('app-' + name, program, kwargs: window_test_options)
endforeach

subdir('compare')

foreach name : ['chart', 'export']
  program = executable(
    'test-' + name,
    'test-' + name + '.c',
    dependencies: [driver_dep, chart_support_dep, workbook_cells_dep],
    build_by_default: false,
  )
  test('app-' + name, program, kwargs: window_test_options)
endforeach
