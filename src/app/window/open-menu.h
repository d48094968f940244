/* The menu beside the Open button: the recent files, kept up to date, and the examples. */
#pragma once

#include <gio/gio.h>

GMenuModel *tandem_open_menu_new(void);
