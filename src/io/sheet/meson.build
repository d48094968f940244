io_sources += files(
  'amount.c',
  'date-text.c',
  'plain-text.c',
  'typed-value.c',
)
