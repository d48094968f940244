/* The table's titles, rows and cursor, for a GtkScrolledWindow. It has widgets only for the rows in view, so
 * a frame costs the same for any number of orders.
 *
 * GtkColumnView has no cell cursor, keeps 200 rows of widgets, and in GTK 4.8 cannot be sorted by keyboard.
 *
 * Signals:
 *   "menu" (GdkRectangle *place, gboolean on_titles)   the user asked for a context menu there */
#pragma once

#include "cell-editor.h"
#include "column-layout.h"

#define TANDEM_TYPE_ORDER_GRID (tandem_order_grid_get_type())
G_DECLARE_FINAL_TYPE(TandemOrderGrid, tandem_order_grid, TANDEM, ORDER_GRID, GtkWidget)

TandemOrderGrid *tandem_order_grid_new(TandemTableModel *model);

/* Each without a reference. */
TandemTableModel *tandem_order_grid_get_model(TandemOrderGrid *self);
TandemCellEditor *tandem_order_grid_get_editor(TandemOrderGrid *self);
TandemColumnLayout *tandem_order_grid_get_columns(TandemOrderGrid *self);

/* Call it after changing the columns' widths. */
void tandem_order_grid_refresh(TandemOrderGrid *self);

int tandem_order_grid_get_header_height(TandemOrderGrid *self);

/* How many rows are wholly in view; at least 1. */
guint tandem_order_grid_get_page(TandemOrderGrid *self);

/* The row that would be at this height if rows went on for ever both ways. */
gint64 tandem_order_grid_find_row(TandemOrderGrid *self, double y);

/* For a cell far out of view, a place just out of view. */
GdkRectangle tandem_order_grid_get_cell(TandemOrderGrid *self, guint row, guint column);
