/* Asking for a file. */
#pragma once

#include <gtk/gtk.h>

/* Gets the widget that asked and a local path, or NULL if the user cancelled. It is not called once that
 * widget has been destroyed. */
typedef void (*TandemFileChosenFunc)(GtkWidget *widget, const char *path, gpointer user_data);

typedef struct {
    const char *title;
    const char *filter_name;
    const char *const *suffixes; /* without the dot, up to NULL */
    const char *name;            /* proposed for saving; a slash in it is replaced */
    const char *folder;          /* or NULL for the last one chosen */
} TandemFileRequest;

/* `destroy`, if not NULL, frees `user_data` in every case. */
void tandem_choose_file_to_open(GtkWidget *widget, const TandemFileRequest *request,
                                TandemFileChosenFunc chosen, gpointer user_data, GDestroyNotify destroy);

/* Asks before replacing a file. */
void tandem_choose_file_to_save(GtkWidget *widget, const TandemFileRequest *request,
                                TandemFileChosenFunc chosen, gpointer user_data, GDestroyNotify destroy);
