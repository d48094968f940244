app_sources += files(
  'export-actions.c',
  'export-file.c',
  'printing.c',
  'report-dialog.c',
  'report-output.c',
  'report-preview.c',
)
