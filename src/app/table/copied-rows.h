/* Rows of the table as the clipboard offers them: as they were when copied, whatever is edited later. */
#pragma once

#include <gtk/gtk.h>

#include "table-model.h"

/* Tab-separated inputs under their titles, in UTF-8. */
#define TANDEM_ORDERS_MIME_TYPE "text/x-tandem-orders"

#define TANDEM_TYPE_COPIED_ROWS (tandem_copied_rows_get_type())
G_DECLARE_FINAL_TYPE(TandemCopiedRows, tandem_copied_rows, TANDEM, COPIED_ROWS, GdkContentProvider)

/* The selected rows. */
GdkContentProvider *tandem_copied_rows_new(TandemTableModel *model);
