/* The keyboard shortcuts, in one table that both binds them and lists them for the user. */
#pragma once

#include <gtk/gtk.h>

void tandem_shortcuts_bind(GtkApplication *application);

/* The window that lists them. */
void tandem_shortcuts_show(GtkWindow *parent);
