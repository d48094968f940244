german_locale = custom_target(
  output: 'de_DE.UTF-8',
  command: [find_program('localedef'), '-i', 'de_DE', '-f', 'UTF-8', '@OUTPUT@'],
)

support_lib = static_library(
  'test-support',
  'brute-force.c',
  'plants.c',
  'orders.c',
  'support.c',
  c_args: [
    '-DTEST_CLI="@0@"'.format(tandem_cli.full_path()),
    '-DTEST_EXAMPLES="@0@"'.format(examples_dir),
    '-DTEST_LOCALES="@0@"'.format(meson.current_build_dir()),
  ],
  dependencies: [model_dep, solver_dep, io_dep],
  build_by_default: false,
)
support_dep = declare_dependency(
  link_with: support_lib,
  include_directories: '.',
  dependencies: [model_dep, solver_dep, io_dep],
)
