gtk_dep = declare_dependency(
  dependencies: [dependency('gtk4', version: '>= 4.8'), dependency('libadwaita-1', version: '>= 1.2')],
  compile_args: [
    '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
    '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
    '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
    '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
    '-DTANDEM_RESOURCE_PATH="/@0@"'.format(app_id.replace('.', '/')),
  ],
)

# Each folder adds to these. It includes another folder's header as "folder/name.h".
app_sources = files('application.c')
app_deps = [gtk_dep, model_dep, solver_dep, io_dep]

subdir('chart')
subdir('common')
subdir('compare')
subdir('document')
subdir('export')
subdir('files')
subdir('import')
subdir('sidebar')
subdir('summary')
subdir('table')
subdir('welcome')
subdir('window')

app_resources = gnome.compile_resources(
  'tandem-resources',
  meson.project_source_root() / 'resources' / 'tandem.gresource.xml',
  source_dir: meson.project_source_root(),
)

# Everything but main(), so that tests can run the real window.
app_lib = static_library('tandem-app', app_sources, app_resources, dependencies: app_deps)
app_dep = declare_dependency(
  link_whole: app_lib,
  include_directories: include_directories('.'),
  dependencies: app_deps,
)

tandem_app = executable('tandem', 'main.c', dependencies: app_dep, install: true)
