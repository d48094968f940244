model_include = include_directories('.', '../include')

model_lib = static_library(
  'tandem-model',
  'changes.c',
  'checker.c',
  'clock.c',
  'comparison.c',
  'decimal.c',
  'draft.c',
  'errors.c',
  'figures.c',
  'format.c',
  'late-reason.c',
  'language.c',
  'list.c',
  'name-index.c',
  'plan.c',
  'scenario.c',
  'scenario-seal.c',
  'schedule.c',
  'sort.c',
  'summary.c',
  include_directories: model_include,
  dependencies: [glib_dep, math_dep],
)

model_dep = declare_dependency(
  link_with: model_lib,
  include_directories: model_include,
  dependencies: [glib_dep, math_dep],
)
