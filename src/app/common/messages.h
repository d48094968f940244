/* Telling the user something from any widget of the window. All text is plain, never markup. */
#pragma once

#include <adwaita.h>

void tandem_show_toast(GtkWidget *widget, const char *text);

/* A toast with a button, to whose "button-clicked" the caller listens; NULL if there is no window for it. A
 * lasting one stays until it is dismissed or replaced. */
AdwToast *tandem_show_button_toast(GtkWidget *widget, const char *text, const char *button, gboolean lasting);

/* A toast with an Undo button, for the step that was just made. It goes with the next change. */
void tandem_show_undo_toast(GtkWidget *widget, const char *text);
void tandem_dismiss_undo_toast(GtkWidget *widget);

/* A dialog under a heading such as "Could Not Export". Shows nothing for a cancelled operation. */
void tandem_show_error(GtkWidget *widget, const char *heading, const GError *error);

/* A dialog with a scrolling list of sentences, up to NULL. */
void tandem_show_notices(GtkWidget *widget, const char *heading, const char *const *notices);
