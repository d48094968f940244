app_sources += files('geometry.c', 'open-menu.c', 'opening.c', 'window.c')
