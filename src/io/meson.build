io_sources = files(
  'file.c',
  'plan-reader.c',
  'plan-writer.c',
  'schedule-json.c',
  'stored-schedule.c',
  'xml-scan.c',
)
io_deps = [model_dep, dependency('libxml-2.0', include_type: 'system')]

subdir('import')
subdir('lists')
subdir('sheet')
io_include = include_directories('.', 'import', 'lists', 'sheet')

io_lib = static_library('tandem-io', io_sources, include_directories: io_include, dependencies: io_deps)
io_dep = declare_dependency(link_with: io_lib, include_directories: io_include, dependencies: io_deps)
