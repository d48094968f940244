app_sources += files('geometry.c', 'open-menu.c', 'opening.c', 'outside-changes.c', 'shortcuts.c', 'window.c')
