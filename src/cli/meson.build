tandem_cli = executable(
  'tandem-cli',
  'check.c',
  'files.c',
  'main.c',
  'options.c',
  'progress.c',
  'render.c',
  'report.c',
  'solve.c',
  dependencies: [model_dep, solver_dep, io_dep, chart_dep],
  install: true,
)
