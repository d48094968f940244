/* One line of the table: the titles, or whichever row is in its place at the moment. */
#pragma once

#include "column-layout.h"

#define TANDEM_TYPE_TABLE_ROW (tandem_table_row_get_type())
G_DECLARE_FINAL_TYPE(TandemTableRow, tandem_table_row, TANDEM, TABLE_ROW, GtkWidget)

/* Borrows the layout. */
TandemTableRow *tandem_table_row_new(TandemColumnLayout *layout, gboolean is_header);

void tandem_table_row_show_titles(TandemTableRow *self);

/* A row of the model, or the one for a new order. The layout meets its texts. */
void tandem_table_row_show(TandemTableRow *self, guint row);
