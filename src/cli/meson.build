cli_deps = [model_dep, solver_dep, io_dep]
cli_lib = static_library(
  'tandem-commands',
  'check.c',
  'columns.c',
  'files.c',
  'import.c',
  'main.c',
  'options.c',
  'progress.c',
  'report.c',
  'solve.c',
  'spreadsheet.c',
  'spreadsheet-options.c',
  dependencies: cli_deps,
)

# hand-over.c says why there are two programs.
tandem_draw = executable(
  'tandem-draw',
  'compare.c',
  'comparison-tables.c',
  'render.c',
  'stored-schedule.c',
  link_whole: cli_lib,
  dependencies: [cli_deps, chart_dep],
  install: true,
  install_dir: get_option('libexecdir'),
)

tandem_cli = executable(
  'tandem-cli',
  'hand-over.c',
  c_args: '-DTANDEM_LIBEXEC_DIR="@0@"'.format(get_option('prefix') / get_option('libexecdir')),
  link_whole: cli_lib,
  link_depends: tandem_draw,
  dependencies: cli_deps,
  install: true,
)
