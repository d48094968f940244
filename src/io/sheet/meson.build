io_sources += files(
  'aliases.c',
  'amount.c',
  'code-page.c',
  'date-text.c',
  'encoding.c',
  'header.c',
  'ods.c',
  'order-field.c',
  'plain-text.c',
  'text-table.c',
  'typed-value.c',
  'workbook.c',
  'workbook-read.c',
  'xlsx.c',
  'xlsx-styles.c',
  'zip-xml.c',
)
io_deps += [dependency('libarchive', include_type: 'system'), dependency('uchardet', include_type: 'system')]
