app_sources += files('file-chooser.c', 'messages.c')
