app_sources += files(
  'note-view.c',
  'part-list.c',
  'part-row.c',
  'plant-parts.c',
  'scenario-list.c',
  'scenario-row.c',
  'settings-list.c',
  'sidebar.c',
  'time-zones.c',
  'value-entry.c',
  'value-kinds.c',
)
