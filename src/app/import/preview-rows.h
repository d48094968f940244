/* The rows of the preview. A row that is no order has its cause on a line below it. Only what is in view is
 * drawn, so a million rows cost no more than twenty. */
#pragma once

#include <gtk/gtk.h>

#include "import-job.h"

/* Left and right of the text in each cell. */
#define TANDEM_PREVIEW_PADDING 12

/* For the text of a cell. */
PangoLayout *tandem_preview_layout_new(GtkWidget *widget);

#define TANDEM_TYPE_PREVIEW_ROWS (tandem_preview_rows_get_type())
G_DECLARE_FINAL_TYPE(TandemPreviewRows, tandem_preview_rows, TANDEM, PREVIEW_ROWS, GtkWidget)

/* Takes references. `job` has an import; `columns` are its TandemPreviewColumns, which begin at `gutter`. */
void tandem_preview_rows_show(TandemPreviewRows *self, TandemImportJob *job, GArray *columns, int gutter);

/* Scrolls to the next row with a problem, from the top again after the last, and returns it. There is one. */
const TandemImportRow *tandem_preview_rows_show_next_problem(TandemPreviewRows *self);
