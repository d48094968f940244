app_sources += files('chart-frame.c', 'schedule-actions.c', 'summary-bar.c')
