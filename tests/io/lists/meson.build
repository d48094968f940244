test(
  'lists',
  executable(
    'test-lists',
    'test-lists.c',
    'workbook-cells.c',
    dependencies: [support_dep, dependency('libarchive', include_type: 'system')],
    build_by_default: false,
  ),
  kwargs: test_options,
)
