workbook_cells_dep = declare_dependency(
  sources: files('workbook-cells.c'),
  include_directories: '.',
  dependencies: dependency('libarchive', include_type: 'system'),
)

foreach name : ['lists', 'round-trip']
  program = executable(
    'test-' + name,
    'test-' + name + '.c',
    dependencies: [support_dep, workbook_cells_dep],
    build_by_default: false,
  )
  test(name, program, kwargs: test_options)
endforeach
