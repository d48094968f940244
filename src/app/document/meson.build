app_sources += files('order-item.c')
