io_sources += files(
  'list-text.c',
  'list-xlsx.c',
  'order-columns.c',
  'order-lists.c',
)
io_deps += dependency('xlsxwriter', include_type: 'system')
