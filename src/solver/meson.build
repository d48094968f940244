solver_sources = files('crew.c', 'ha.c', 'max-tree.c', 'run.c', 'solver.c')
solver_deps = [model_dep, math_dep, dependency('threads')]
subdir('basic')
subdir('shop')

solver_lib = static_library('tandem-solver', solver_sources, dependencies: solver_deps, c_args: '-ftree-vectorize')
solver_dep = declare_dependency(link_with: solver_lib, include_directories: '.', dependencies: solver_deps)
