/* The headers of the preview, with a field chooser over each of the sheet's columns. */
#pragma once

#include <gtk/gtk.h>

#include "import-session.h"

#define TANDEM_TYPE_COLUMN_HEADERS (tandem_column_headers_get_type())
G_DECLARE_FINAL_TYPE(TandemColumnHeaders, tandem_column_headers, TANDEM, COLUMN_HEADERS, GtkBox)

/* Shows the session's import, and fills in the width of each of its TandemPreviewColumns. Returns the width
 * that it leaves for the rows' numbers. */
int tandem_column_headers_show(TandemColumnHeaders *self, TandemImportSession *session, GArray *columns);
