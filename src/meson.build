# Each folder is a target that sees only the headers of the targets it names.
subdir('model')
subdir('solver')
subdir('io')

libtandem = shared_library(
  'tandem',
  link_whole: [model_lib, solver_lib, io_lib],
  dependencies: [model_dep, solver_dep, io_dep],
  version: meson.project_version(),
  install: true,
)
libtandem_dep = declare_dependency(link_with: libtandem, include_directories: 'include', dependencies: glib_dep)
install_headers('include/tandem.h')
# Given the target, Meson would also ask for the development files of every library behind it.
import('pkgconfig').generate(
  name: 'tandem',
  description: 'Plans production and delivery together',
  libraries: ['-L${libdir}', '-ltandem'],
  requires: glib_dep,
)

subdir('chart')
subdir('cli')
subdir('app')
