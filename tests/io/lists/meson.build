workbook_cells_dep = declare_dependency(
  sources: files('workbook-cells.c'),
  include_directories: '.',
  dependencies: dependency('libarchive', include_type: 'system'),
)

test(
  'lists',
  executable(
    'test-lists',
    'test-lists.c',
    dependencies: [support_dep, workbook_cells_dep],
    build_by_default: false,
  ),
  kwargs: test_options,
)
