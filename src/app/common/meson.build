app_sources += files('file-chooser.c', 'messages.c', 'settings.c', 'widgets.c')
