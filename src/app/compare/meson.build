app_sources += files(
  'compare-page.c',
  'comparison-view.c',
  'figure-table.c',
  'method-comparison.c',
  'plant-variant.c',
  'scenario-import.c',
  'scenario-picker.c',
  'what-if-tile.c',
  'what-if-view.c',
  'what-if.c',
)
