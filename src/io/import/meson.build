io_sources += files(
  'find-columns.c',
  'find-notation.c',
  'find-table.c',
  'find-units.c',
  'mentions.c',
  'order-import.c',
  'order-names.c',
  'questions.c',
  'row-kinds.c',
  'row-messages.c',
  'row-values.c',
  'rows.c',
)
