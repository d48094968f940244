app_sources += files('welcome.c')
