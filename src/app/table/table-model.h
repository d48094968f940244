/* What the order table shows, apart from how: its rows and columns and the cell cursor. After the orders
 * comes one more row, where typing adds an order. The selection is the view state's, and the cursor follows
 * its lead.
 *
 * Rows keep their places while values are typed, even if they are then out of sequence or no longer match the
 * search. Any other change arranges them anew, and the cursor goes to what an undo has changed.
 *
 * Signals, none with arguments:
 *   "reset"         the scenario is another one; "changed" follows
 *   "changed"       rows, columns or values changed
 *   "cursor-moved"  the cursor or the selection changed
 *   "reveal"        the cursor should be brought into view */
#pragma once

#include "document/view-state.h"
#include "palette.h"
#include "row-query.h"

#define TANDEM_TYPE_TABLE_MODEL (tandem_table_model_get_type())
G_DECLARE_FINAL_TYPE(TandemTableModel, tandem_table_model, TANDEM, TABLE_MODEL, GObject)

/* Read the fields freely. */
struct _TandemTableModel {
    GObject parent_instance;
    TandemViewState *state;
    TandemScenarioItem *item; /* or NULL */
    TandemScenario *snapshot; /* that the rows are of; or NULL */
    TandemDecimal largest_capacity;
    guint n_too_large;
    TandemColoring coloring;

    TandemRowQuery query;
    GArray *rows;  /* guint: the position of each row's order. The row for a new order is rows->len. */
    gboolean held; /* typing may have left the rows out of step with the query */

    TandemOrderColumn columns[TANDEM_N_COLUMNS];
    guint n_columns, n_inputs; /* the inputs come first */

    guint cursor_row, cursor_column;
    TandemOrderItem *cursor_order; /* NULL in the row for a new order */

    /* private */
    TandemOrderItem *anchor;   /* where a range of selected rows begins */
    guint shown, switched_off; /* a bit for each column */
    gboolean typing;
};

/* What moving the cursor does to the selection. */
typedef enum {
    TANDEM_SELECT_ROW,
    TANDEM_SELECT_RANGE,
    TANDEM_SELECT_TOGGLE,
    TANDEM_SELECT_KEEP,
} TandemSelect;

TandemTableModel *tandem_table_model_new(TandemViewState *state);

/* Without a reference; NULL for the row for a new order. */
TandemOrderItem *tandem_table_model_get_order(TandemTableModel *self, guint row);
gboolean tandem_table_model_is_selected(TandemTableModel *self, guint row);

/* The cursor's. */
static inline TandemOrderColumn tandem_table_model_get_column(const TandemTableModel *self)
{
    return self->columns[self->cursor_column];
}

/* The positions of the selected orders that are shown, as guint, from top to bottom. */
GArray *tandem_table_model_get_selected(TandemTableModel *self);

/* Stops at the table's edges. */
void tandem_table_model_move(TandemTableModel *self, gint64 row, gint64 column, TandemSelect select);
void tandem_table_model_select_all(TandemTableModel *self);
void tandem_table_model_reveal(TandemTableModel *self);

void tandem_table_model_sort(TandemTableModel *self, TandemOrderColumn column, gboolean descending);
/* Deselects what it hides. */
void tandem_table_model_search(TandemTableModel *self, const char *text);
void tandem_table_model_set_coloring(TandemTableModel *self, TandemColoring coloring);

/* A column that the scenario uses appears by itself, unless it was switched off. */
void tandem_table_model_show_column(TandemTableModel *self, TandemOrderColumn column, gboolean show);
gboolean tandem_table_model_shows_column(TandemTableModel *self, TandemOrderColumn column);

/* Types into the cursor's cell, or into its column in every selected row. */
gboolean tandem_table_model_enter(TandemTableModel *self, const char *text, gboolean into_selection,
                                  GError **error);

/* Types into the cells from the cursor down. Fails if there are too few. */
gboolean tandem_table_model_enter_down(TandemTableModel *self, const char *const *texts, guint count,
                                       GError **error);
