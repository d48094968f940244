/* Bringing orders from spreadsheets into the window. Each call returns at once, reads off the main thread,
 * reports its own errors, and ends in at most one undo step. `widget` is any widget of the window. */
#pragma once

#include <gtk/gtk.h>

#include "document/view-state.h"
#include "order-field.h"

/* Opens the preview of a CSV, TSV, XLSX or ODS file. */
void tandem_import_file(GtkWidget *widget, TandemViewState *state, const char *path);

/* Appends rows copied from a spreadsheet to the current scenario and selects them, or opens the preview if
 * anything is in doubt. Rows without a header have `fields`, from left to right; TANDEM_FIELD_NONE skips a
 * column. */
void tandem_import_paste(GtkWidget *widget, TandemViewState *state, const char *text,
                         const TandemField *fields, guint n_fields);

/* "win.import", which asks for a file. */
void tandem_import_add_action(GtkWidget *window, TandemViewState *state);
