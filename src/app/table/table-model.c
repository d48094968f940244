#include "table-model.h"

#include <glib/gi18n-lib.h>

#include "document/scenario-patch.h"
#include "errors.h"
#include "order-edits.h"

#define BIT(column) (1U << (column))
/* Shown only on request. */
#define SPARE_COLUMNS (BIT(TANDEM_COLUMN_VEHICLE) | BIT(TANDEM_COLUMN_ARRIVAL) | BIT(TANDEM_COLUMN_RETURN))

enum {
    RESET,
    CHANGED,
    CURSOR_MOVED,
    REVEAL,
    N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE(TandemTableModel, tandem_table_model, G_TYPE_OBJECT)

TandemOrderItem *tandem_table_model_get_order(TandemTableModel *self, guint row)
{
    return row < self->rows->len
               ? tandem_scenario_item_get_order(self->item, g_array_index(self->rows, guint, row))
               : NULL;
}

gboolean tandem_table_model_is_selected(TandemTableModel *self, guint row)
{
    TandemOrderItem *order = tandem_table_model_get_order(self, row);
    return order && tandem_view_state_is_selected(self->state, order);
}

GArray *tandem_table_model_get_selected(TandemTableModel *self)
{
    GArray *positions = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint row = 0; row < self->rows->len; row++)
        if (tandem_table_model_is_selected(self, row))
            g_array_append_val(positions, g_array_index(self->rows, guint, row));
    return positions;
}

static guint find_row(TandemTableModel *self, const TandemOrderItem *order)
{
    for (guint row = 0; order && row < self->rows->len; row++)
        if (g_array_index(self->rows, guint, row) == order->position)
            return row;
    return TANDEM_NO_INDEX;
}

static void put_cursor(TandemTableModel *self, guint row)
{
    self->cursor_row = MIN(row, self->rows->len);
    g_set_object(&self->cursor_order, tandem_table_model_get_order(self, self->cursor_row));
}

/* Selects the rows from `first` to before `end`; or, `as_before`, those of them that are selected, with the
 * one at `toggled` the other way. */
static void select_rows(TandemTableModel *self, guint first, guint end, gboolean as_before, guint toggled)
{
    g_autoptr(GPtrArray) orders = g_ptr_array_new();
    TandemOrderItem *lead = NULL;
    for (guint row = first; row < MIN(end, self->rows->len); row++) {
        if (as_before && tandem_table_model_is_selected(self, row) == (row == toggled))
            continue;
        g_ptr_array_add(orders, tandem_table_model_get_order(self, row));
        if (row == self->cursor_row)
            lead = self->cursor_order;
    }
    if (self->item)
        tandem_view_state_select(self->state, (TandemOrderItem **)orders->pdata, orders->len, lead, self);
}

static gboolean hides_selection(TandemTableModel *self)
{
    g_autoptr(GArray) shown = self->query.search ? tandem_table_model_get_selected(self) : NULL;
    return shown && shown->len < tandem_view_state_get_selection(self->state)->len;
}

/* No command may touch an order that the user cannot see. */
static void deselect_hidden(TandemTableModel *self)
{
    if (hides_selection(self))
        select_rows(self, 0, self->rows->len, TRUE, TANDEM_NO_INDEX);
}

/* Rows and columns */

static void list_columns(TandemTableModel *self)
{
    TandemOrderColumn at_cursor = tandem_table_model_get_column(self);
    for (TandemOrderColumn column = 0; self->snapshot && column < TANDEM_N_COLUMNS; column++)
        if (!(BIT(column) & (self->shown | self->switched_off | SPARE_COLUMNS)) &&
            tandem_order_column_is_used(column, self->snapshot))
            self->shown |= BIT(column);
    self->n_columns = self->n_inputs = self->cursor_column = 0;
    for (TandemOrderColumn column = 0; column < TANDEM_N_COLUMNS; column++) {
        if (!tandem_table_model_shows_column(self, column))
            continue;
        if (column <= at_cursor)
            self->cursor_column = self->n_columns;
        self->n_inputs += tandem_order_column_is_input(column);
        self->columns[self->n_columns++] = column;
    }
}

/* The cursor stays with its order; if that is gone, it stays in its row. */
static void arrange(TandemTableModel *self)
{
    g_array_unref(self->rows);
    self->rows = self->item ? tandem_row_query_run(&self->query, self->item)
                            : g_array_new(FALSE, FALSE, sizeof(guint));
    self->held = FALSE;
    guint row = find_row(self, self->cursor_order);
    if (row == TANDEM_NO_INDEX && self->cursor_order && self->rows->len > 0)
        row = MIN(self->cursor_row, self->rows->len - 1);
    put_cursor(self, row);
}

/* Typing changes values or appends an order, so every position stays valid. */
static void hold(TandemTableModel *self, guint n_orders_before)
{
    for (guint position = n_orders_before; position < self->snapshot->n_orders; position++)
        g_array_append_val(self->rows, position);
    self->held = TRUE;
    put_cursor(self, self->cursor_row);
}

static void take_snapshot(TandemTableModel *self)
{
    TandemScenario *snapshot = tandem_view_state_get_snapshot(self->state);
    g_clear_pointer(&self->snapshot, tandem_scenario_unref);
    self->snapshot = snapshot ? tandem_scenario_ref(snapshot) : NULL;
    self->largest_capacity = snapshot ? tandem_scenario_largest_capacity(snapshot) : 0;
    g_autoptr(GArray) too_large = tandem_orders_find_too_large(self->state, FALSE);
    self->n_too_large = too_large->len;
    list_columns(self);
}

static void on_scenario_changed(TandemTableModel *self)
{
    g_set_object(&self->item, tandem_view_state_get_scenario(self->state));
    g_clear_object(&self->anchor);
    g_clear_object(&self->cursor_order);
    self->shown &= SPARE_COLUMNS;
    self->cursor_column = 0;
    take_snapshot(self);
    if (!tandem_table_model_shows_column(self, self->query.sort_column))
        self->query.sort_column = TANDEM_UNSORTED;
    g_clear_pointer(&self->query.search, g_free);
    arrange(self);
    put_cursor(self, 0);
    g_signal_emit(self, signals[RESET], 0);
    g_signal_emit(self, signals[CHANGED], 0);
}

static guint find_changed_column(TandemTableModel *self, const TandemScenario *before, guint position)
{
    for (guint i = 0; i < self->n_inputs; i++) {
        TandemListCell old = tandem_order_input_cell(before, position, self->columns[i]);
        TandemListCell new = tandem_order_input_cell(self->snapshot, position, self->columns[i]);
        if (old.value != new.value || g_strcmp0(old.text, new.text) != 0)
            return i;
    }
    return self->cursor_column;
}

static guint find_changed_order(const TandemScenario *before, const TandemScenario *after, guint position)
{
    while (position < before->n_orders &&
           tandem_order_equal(&before->orders[position], &after->orders[position]))
        position++;
    return position;
}

/* An undo may change a cell, or bring orders back, far out of view. */
static void show_change(TandemTableModel *self, const TandemScenario *before)
{
    const TandemScenario *after = self->snapshot;
    if (before->n_orders == 0 || after->n_orders < before->n_orders)
        return;
    guint first = find_changed_order(before, after, 0);
    gboolean grew = after->n_orders > before->n_orders;
    if (!grew && find_changed_order(before, after, first + 1) != after->n_orders)
        return;
    guint row = find_row(self, tandem_scenario_item_get_order(self->item, first));
    if (row != TANDEM_NO_INDEX)
        tandem_table_model_move(self, row,
                                grew ? self->cursor_column : find_changed_column(self, before, first),
                                TANDEM_SELECT_ROW);
}

/* One change to the document brings several signals. The first of them brings the rows up to date. */
static gboolean catch_up(TandemTableModel *self)
{
    if (self->item != tandem_view_state_get_scenario(self->state)) {
        on_scenario_changed(self);
        return TRUE;
    }
    if (self->snapshot == tandem_view_state_get_snapshot(self->state))
        return FALSE;
    g_autoptr(TandemScenario) before = tandem_scenario_ref(self->snapshot);
    take_snapshot(self);
    if (self->typing)
        hold(self, before->n_orders);
    else
        arrange(self);
    g_signal_emit(self, signals[CHANGED], 0);
    deselect_hidden(self);
    if (!self->typing)
        show_change(self, before);
    return TRUE;
}

static void on_edited(TandemTableModel *self)
{
    catch_up(self);
}

static void on_schedule_changed(TandemTableModel *self)
{
    if (catch_up(self))
        return;
    if (!self->held && tandem_row_query_reads_results(&self->query))
        arrange(self);
    g_signal_emit(self, signals[CHANGED], 0);
    deselect_hidden(self);
}

void tandem_table_model_reveal(TandemTableModel *self)
{
    g_signal_emit(self, signals[REVEAL], 0);
}

static void show_cursor(TandemTableModel *self)
{
    g_signal_emit(self, signals[CURSOR_MOVED], 0);
    tandem_table_model_reveal(self);
}

/* Keeps a selected order in view, and else shows the top. */
static void requery(TandemTableModel *self)
{
    arrange(self);
    if (!tandem_table_model_is_selected(self, self->cursor_row))
        put_cursor(self, 0);
    g_signal_emit(self, signals[CHANGED], 0);
    show_cursor(self);
}

void tandem_table_model_sort(TandemTableModel *self, TandemOrderColumn column, gboolean descending)
{
    self->query.sort_column = column;
    self->query.descending = descending;
    requery(self);
}

void tandem_table_model_set_coloring(TandemTableModel *self, TandemColoring coloring)
{
    if (self->coloring == coloring)
        return;
    self->coloring = coloring;
    g_signal_emit(self, signals[CHANGED], 0);
}

gboolean tandem_table_model_shows_column(TandemTableModel *self, TandemOrderColumn column)
{
    return (self->shown & BIT(column)) != 0;
}

void tandem_table_model_show_column(TandemTableModel *self, TandemOrderColumn column, gboolean show)
{
    self->shown = show ? self->shown | BIT(column) : self->shown & ~BIT(column);
    self->switched_off = show ? self->switched_off & ~BIT(column) : self->switched_off | BIT(column);
    list_columns(self);
    if (!show && self->query.sort_column == column)
        tandem_table_model_sort(self, TANDEM_UNSORTED, FALSE);
    else
        g_signal_emit(self, signals[CHANGED], 0);
}

/* Selection */

void tandem_table_model_search(TandemTableModel *self, const char *text)
{
    g_autofree char *search = text && *text ? g_strdup(text) : NULL;
    if (g_strcmp0(search, self->query.search) == 0)
        return;
    g_free(self->query.search);
    self->query.search = g_steal_pointer(&search);
    requery(self);
    deselect_hidden(self);
}

void tandem_table_model_select_all(TandemTableModel *self)
{
    select_rows(self, 0, self->rows->len, FALSE, TANDEM_NO_INDEX);
}

void tandem_table_model_move(TandemTableModel *self, gint64 row, gint64 column, TandemSelect select)
{
    if (!self->item)
        return;
    guint anchor = select == TANDEM_SELECT_RANGE ? find_row(self, self->anchor) : TANDEM_NO_INDEX;
    if (anchor == TANDEM_NO_INDEX)
        anchor = self->cursor_row;
    put_cursor(self, CLAMP(row, 0, (gint64)self->rows->len));
    self->cursor_column = CLAMP(column, 0, (gint64)self->n_columns - 1);
    if (select == TANDEM_SELECT_ROW || select == TANDEM_SELECT_TOGGLE)
        anchor = self->cursor_row;
    if (select != TANDEM_SELECT_KEEP)
        g_set_object(&self->anchor, tandem_table_model_get_order(self, anchor));

    if (select == TANDEM_SELECT_TOGGLE)
        select_rows(self, 0, self->rows->len, TRUE, self->cursor_row);
    else if (select != TANDEM_SELECT_KEEP)
        select_rows(self, MIN(anchor, self->cursor_row), MAX(anchor, self->cursor_row) + 1, FALSE,
                    TANDEM_NO_INDEX);
    show_cursor(self);
}

/* Orders that were selected elsewhere are shown even if that ends the search. */
static void on_selection_changed(TandemTableModel *self, gpointer origin)
{
    catch_up(self);
    TandemOrderItem *lead = tandem_view_state_get_lead(self->state);
    if (origin == self || !lead) {
        g_signal_emit(self, signals[CURSOR_MOVED], 0);
        return;
    }
    if (hides_selection(self)) {
        g_clear_pointer(&self->query.search, g_free);
        arrange(self);
        g_signal_emit(self, signals[CHANGED], 0);
    }
    put_cursor(self, find_row(self, lead));
    g_set_object(&self->anchor, lead);
    show_cursor(self);
}

/* Typing */

static gboolean enter(TandemTableModel *self, const GArray *positions, const char *const *texts,
                      guint n_texts, GError **error)
{
    TandemOrderColumn column = tandem_table_model_get_column(self);
    self->typing = TRUE;
    gboolean entered = positions->len > 0
                           ? tandem_orders_set(self->state, positions, column, texts, n_texts, error)
                           : tandem_orders_add(self->state, column, texts[0], error);
    self->typing = FALSE;
    return entered;
}

gboolean tandem_table_model_enter_down(TandemTableModel *self, const char *const *texts, guint count,
                                       GError **error)
{
    guint room = MAX(self->rows->len - self->cursor_row, 1);
    if (count > room)
        return tandem_fail(
            error, TANDEM_ERROR_INVALID,
            g_dngettext(GETTEXT_PACKAGE, "There is %'u value too many for the orders from here down",
                        "There are %'u values too many for the orders from here down", count - room),
            count - room);
    g_autoptr(GArray) positions = g_array_new(FALSE, FALSE, sizeof(guint));
    if (self->cursor_order)
        g_array_append_vals(positions, &g_array_index(self->rows, guint, self->cursor_row), count);
    return enter(self, positions, texts, count, error);
}

gboolean tandem_table_model_enter(TandemTableModel *self, const char *text, gboolean into_selection,
                                  GError **error)
{
    g_autoptr(GArray) selected = into_selection ? tandem_table_model_get_selected(self) : NULL;
    if (selected && selected->len > 0)
        return enter(self, selected, &text, 1, error);
    return tandem_table_model_enter_down(self, &text, 1, error);
}

static void tandem_table_model_finalize(GObject *object)
{
    TandemTableModel *self = TANDEM_TABLE_MODEL(object);
    g_clear_object(&self->anchor);
    g_clear_object(&self->cursor_order);
    g_clear_object(&self->item);
    g_clear_object(&self->state);
    g_clear_pointer(&self->snapshot, tandem_scenario_unref);
    g_array_unref(self->rows);
    g_free(self->query.search);
    G_OBJECT_CLASS(tandem_table_model_parent_class)->finalize(object);
}

static void tandem_table_model_class_init(TandemTableModelClass *class)
{
    static const char *const names[N_SIGNALS] = {"reset", "changed", "cursor-moved", "reveal"};
    G_OBJECT_CLASS(class)->finalize = tandem_table_model_finalize;
    for (int i = 0; i < N_SIGNALS; i++)
        signals[i] = g_signal_new(names[i], TANDEM_TYPE_TABLE_MODEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 0);
}

static void tandem_table_model_init(TandemTableModel *self)
{
    self->query.sort_column = TANDEM_UNSORTED;
    self->rows = g_array_new(FALSE, FALSE, sizeof(guint));
}

TandemTableModel *tandem_table_model_new(TandemViewState *state)
{
    TandemTableModel *self = g_object_new(TANDEM_TYPE_TABLE_MODEL, NULL);
    self->state = g_object_ref(state);
    g_signal_connect_object(state, "scenario-changed", G_CALLBACK(on_edited), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(state, "edited", G_CALLBACK(on_edited), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(state, "schedule-changed", G_CALLBACK(on_schedule_changed), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(state, "selection-changed", G_CALLBACK(on_selection_changed), self,
                            G_CONNECT_SWAPPED);
    catch_up(self);
    return self;
}
