app_sources += files(
  'document.c',
  'edit.c',
  'history.c',
  'memento.c',
  'order-item.c',
  'order-list.c',
  'plant-edits.c',
  'replanning.c',
  'scenario-item.c',
  'scenario-patch.c',
  'search.c',
  'view-state.c',
)
