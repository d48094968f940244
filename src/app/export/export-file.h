/* Asking where an export goes, and writing it there off the main thread. */
#pragma once

#include <gtk/gtk.h>

#include "file.h"

typedef struct {
    TandemWriteFunc write;
    gpointer data; /* it must be safe to use and to free on any thread */
    GDestroyNotify free_data;
    void (*cancel)(gpointer data); /* makes `write` fail soon; NULL if it cannot be stopped */
} TandemExport;

/* Proposes `name` with `suffix`: "png", "svg", "pdf", "csv", "xlsx" or "xml". Takes the export's data. The
 * outcome is told in the window; after a failure an earlier file is still whole. */
void tandem_export_to_file(GtkWidget *window, const char *name, const char *suffix, TandemExport export);
