app_sources += files('autosave.c', 'examples.c', 'origin.c', 'plan-file.c', 'plan-io.c', 'recent.c', 'recovery.c')
