tandem_cli = executable(
  'tandem-cli',
  'check.c',
  'files.c',
  'main.c',
  'options.c',
  'progress.c',
  'report.c',
  'solve.c',
  dependencies: [model_dep, solver_dep, io_dep],
  install: true,
)
