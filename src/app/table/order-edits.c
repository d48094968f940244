#include "order-edits.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "cell-value.h"
#include "document/edit.h"
#include "errors.h"
#include "name-index.h"

/* Of an id's number; more would overflow. */
#define MAX_DIGITS 18

static TandemEdit *begin_edit(TandemViewState *state)
{
    return tandem_edit_new(tandem_view_state_get_document(state), tandem_view_state_get_scenario(state));
}

static TandemNameIndex *index_ids(const TandemScenario *scenario)
{
    return tandem_name_index_new(scenario->orders, scenario->n_orders, sizeof *scenario->orders);
}

static gboolean read_value(TandemScenario *scenario, TandemOrderColumn column, const char *text,
                           TandemOrder *order, GError **error)
{
    gboolean is_kept = column == TANDEM_COLUMN_ID || column == TANDEM_COLUMN_NOTE;
    return tandem_cell_value_read(scenario, column,
                                  is_kept ? tandem_scenario_keep_text(scenario, text) : text, order, error);
}

static const char *change_label(TandemOrderColumn column)
{
    static const char *const labels[] = {
        [TANDEM_COLUMN_ID] = N_("Rename Order"),
        [TANDEM_COLUMN_PROCESSING] = N_("Change Processing Time"),
        [TANDEM_COLUMN_SIZE] = N_("Change Size"),
        [TANDEM_COLUMN_CUSTOMER] = N_("Change Customer"),
        [TANDEM_COLUMN_RELEASE] = N_("Change Release Time"),
        [TANDEM_COLUMN_DUE] = N_("Change Due Time"),
        [TANDEM_COLUMN_NOTE] = N_("Change Note"),
    };
    return _(labels[column]);
}

gboolean tandem_orders_set(TandemViewState *state, const GArray *positions, TandemOrderColumn column,
                           const char *const *texts, guint n_texts, GError **error)
{
    g_return_val_if_fail(positions->len > 0 && (n_texts == 1 || n_texts == positions->len), FALSE);
    g_autoptr(TandemEdit) edit = begin_edit(state);
    TandemOrder value = {0};
    for (guint i = 0; i < positions->len; i++) {
        if (i < n_texts && !read_value(edit->scenario, column, texts[i], &value, error))
            return FALSE;
        tandem_cell_value_copy(column, &value, &edit->scenario->orders[g_array_index(positions, guint, i)]);
    }
    return tandem_edit_commit(edit, change_label(column), error);
}

/* The length of the text without the digits that end it. */
static gsize stem_length(const char *text, gsize length)
{
    gsize stem = length;
    while (stem > 0 && length - stem < MAX_DIGITS && g_ascii_isdigit(text[stem - 1]))
        stem--;
    return stem;
}

char *tandem_orders_next_id(const TandemScenario *scenario)
{
    g_autoptr(TandemNameIndex) ids = index_ids(scenario);
    const char *last = scenario->n_orders > 0 ? scenario->orders[scenario->n_orders - 1].id : "";
    int stem = (int)stem_length(last, strlen(last));
    int digits = (int)strlen(last) - stem;
    for (guint64 number = digits ? g_ascii_strtoull(last + stem, NULL, 10) : scenario->n_orders;;) {
        char *id = g_strdup_printf("%.*s%0*" G_GUINT64_FORMAT, digits ? stem : 0, last, digits, ++number);
        if (tandem_name_index_find(ids, id) == TANDEM_NO_INDEX)
            return id;
        g_free(id);
    }
}

gboolean tandem_orders_add(TandemViewState *state, TandemOrderColumn column, const char *text, GError **error)
{
    g_autoptr(TandemEdit) edit = begin_edit(state);
    TandemScenario *scenario = edit->scenario;
    g_autofree char *id = column == TANDEM_COLUMN_ID ? NULL : tandem_orders_next_id(scenario);
    TandemOrder order = {
        .id = id,
        .due = TANDEM_NO_DUE,
        .customer = scenario->n_orders > 0 ? scenario->orders[scenario->n_orders - 1].customer : 0,
    };
    if (!tandem_cell_value_read(scenario, column, text, &order, error))
        return FALSE;
    tandem_scenario_append_order(scenario, &order);
    return tandem_edit_commit(edit, _("Add Order"), error);
}

gboolean tandem_orders_delete(TandemViewState *state, const GArray *positions, GError **error)
{
    g_autoptr(TandemEdit) edit = begin_edit(state);
    tandem_edit_remove_orders(edit, (const guint *)positions->data, positions->len);
    return tandem_edit_commit(
        edit, g_dngettext(GETTEXT_PACKAGE, "Delete Order", "Delete Orders", positions->len), error);
}

/* Gives out ids of the form stem, opening, number, closing that no order has. */
typedef struct {
    TandemNameIndex *taken;
    GHashTable *last_numbers; /* by stem */
    GStringChunk *texts;
    const char *opening, *closing;
    guint first_number;
} Namer;

static Namer namer_new(const TandemScenario *scenario, const char *opening, const char *closing,
                       guint first_number)
{
    return (Namer){index_ids(scenario),
                   g_hash_table_new(g_str_hash, g_str_equal),
                   g_string_chunk_new(4096),
                   opening,
                   closing,
                   first_number};
}

static void namer_clear(Namer *namer)
{
    tandem_name_index_free(namer->taken);
    g_hash_table_unref(namer->last_numbers);
    g_string_chunk_free(namer->texts);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Namer, namer_clear)

static const char *namer_next(Namer *namer, const char *id, gsize length)
{
    char *stem = g_string_chunk_insert_len(namer->texts, id, (gssize)length);
    guint last = GPOINTER_TO_UINT(g_hash_table_lookup(namer->last_numbers, stem));
    for (guint number = MAX(last + 1, namer->first_number);; number++) {
        g_autofree char *name = g_strdup_printf("%s%s%u%s", stem, namer->opening, number, namer->closing);
        if (tandem_name_index_find(namer->taken, name) == TANDEM_NO_INDEX) {
            g_hash_table_insert(namer->last_numbers, stem, GUINT_TO_POINTER(number));
            return g_string_chunk_insert(namer->texts, name);
        }
    }
}

/* The length of an id without the " (2)" of an earlier copy. */
static gsize original_length(const char *id)
{
    gsize length = strlen(id);
    gsize stem = g_str_has_suffix(id, ")") ? stem_length(id, length - 1) : 0;
    return stem > 2 && stem < length - 1 && g_str_has_prefix(id + stem - 2, " (") ? stem - 2 : length;
}

static void select_run(GPtrArray *selection, TandemViewState *state, guint first, guint count)
{
    for (guint i = 0; i < count; i++)
        g_ptr_array_add(selection,
                        tandem_scenario_item_get_order(tandem_view_state_get_scenario(state), first + i));
}

gboolean tandem_orders_duplicate(TandemViewState *state, const GArray *positions, GError **error)
{
    g_return_val_if_fail(positions->len > 0, FALSE);
    g_autoptr(TandemScenario) before = tandem_scenario_ref(tandem_view_state_get_snapshot(state));
    g_auto(Namer) namer = namer_new(before, " (", ")", 2);
    g_autofree TandemOrder *copies = g_new(TandemOrder, positions->len);
    for (guint i = 0; i < positions->len; i++) {
        copies[i] = before->orders[g_array_index(positions, guint, i)];
        copies[i].id = namer_next(&namer, copies[i].id, original_length(copies[i].id));
    }
    guint first = g_array_index(positions, guint, positions->len - 1) + 1;
    g_autoptr(TandemEdit) edit = begin_edit(state);
    tandem_edit_insert_orders(edit, first, copies, positions->len);
    if (!tandem_edit_commit(
            edit, g_dngettext(GETTEXT_PACKAGE, "Duplicate Order", "Duplicate Orders", positions->len), error))
        return FALSE;
    g_autoptr(GPtrArray) selection = g_ptr_array_new();
    select_run(selection, state, first, positions->len);
    tandem_view_state_select(state, (TandemOrderItem **)selection->pdata, selection->len, NULL, NULL);
    return TRUE;
}

static gint64 count_parts(const TandemOrder *order, TandemDecimal capacity)
{
    return (order->size + capacity - 1) / capacity;
}

static gboolean check_split(const TandemScenario *scenario, const GArray *positions, TandemDecimal capacity,
                            GError **error)
{
    if (capacity == 0)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("No vehicle has any capacity"));
    gint64 total = scenario->n_orders;
    for (guint i = 0; i < positions->len; i++)
        total += count_parts(&scenario->orders[g_array_index(positions, guint, i)], capacity) - 1;
    return total <= TANDEM_MAX_ORDERS ||
           tandem_fail(error, TANDEM_ERROR_LIMIT,
                       _("Splitting would give more than the %d orders that a scenario can have"),
                       TANDEM_MAX_ORDERS);
}

/* The processing time of the first `size` of an order: in whole units if the order's is and that is near
 * enough. */
static TandemDecimal processing_up_to(const TandemOrder *order, TandemDecimal size, TandemDecimal capacity)
{
    gboolean whole = order->processing % TANDEM_DECIMAL_ONE == 0 &&
                     order->processing >= (TandemWide)10 * TANDEM_DECIMAL_ONE * count_parts(order, capacity);
    TandemDecimal step = whole ? TANDEM_DECIMAL_ONE : 1;
    return step *
           (TandemDecimal)tandem_divide_rounded((TandemWide)(order->processing / step) * size, order->size);
}

static TandemOrder cut_part(const TandemOrder *order, gint64 number, TandemDecimal capacity, Namer *namer)
{
    TandemDecimal from = number * capacity;
    TandemDecimal to = MIN(from + capacity, order->size);
    TandemOrder part = *order;
    part.id = namer_next(namer, order->id, strlen(order->id));
    part.size = to - from;
    part.processing = processing_up_to(order, to, capacity) - processing_up_to(order, from, capacity);
    return part;
}

static void select_parts(TandemViewState *state, const TandemScenario *before, const GArray *positions,
                         TandemDecimal capacity)
{
    g_autoptr(GPtrArray) selection = g_ptr_array_new();
    for (guint i = 0; i < positions->len; i++) {
        guint position = g_array_index(positions, guint, i);
        select_run(selection, state, position + selection->len - i,
                   count_parts(&before->orders[position], capacity));
    }
    tandem_view_state_select(state, (TandemOrderItem **)selection->pdata, selection->len, NULL, NULL);
}

gboolean tandem_orders_split(TandemViewState *state, const GArray *positions, GError **error)
{
    g_autoptr(TandemScenario) before = tandem_scenario_ref(tandem_view_state_get_snapshot(state));
    TandemDecimal capacity = tandem_scenario_largest_capacity(before);
    if (!check_split(before, positions, capacity, error))
        return FALSE;
    g_autoptr(TandemEdit) edit = begin_edit(state);
    g_auto(Namer) namer = namer_new(before, "/", "", 1);
    g_autoptr(GArray) parts = g_array_new(FALSE, FALSE, sizeof(TandemOrder));
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < positions->len; i++) {
        guint position = g_array_index(positions, guint, i);
        guint place = position - i;
        for (gint64 number = 0; number < count_parts(&before->orders[position], capacity); number++) {
            TandemOrder part = cut_part(&before->orders[position], number, capacity, &namer);
            g_array_append_val(parts, part);
            g_array_append_val(places, place);
        }
    }
    tandem_edit_remove_orders(edit, (const guint *)positions->data, positions->len);
    tandem_edit_scatter_orders(edit, (const guint *)places->data, (const TandemOrder *)parts->data,
                               parts->len);
    if (!tandem_edit_commit(edit, _("Split to Fit"), error))
        return FALSE;
    select_parts(state, before, positions, capacity);
    return TRUE;
}

GArray *tandem_orders_find_too_large(TandemViewState *state, gboolean only_selected)
{
    TandemScenarioItem *item = tandem_view_state_get_scenario(state);
    const TandemScenario *scenario = tandem_view_state_get_snapshot(state);
    GArray *positions = g_array_new(FALSE, FALSE, sizeof(guint));
    TandemDecimal capacity = scenario ? tandem_scenario_largest_capacity(scenario) : 0;
    for (guint i = 0; scenario && i < scenario->n_orders; i++)
        if (scenario->orders[i].size > capacity &&
            (!only_selected || tandem_view_state_is_selected(state, tandem_scenario_item_get_order(item, i))))
            g_array_append_val(positions, i);
    return positions;
}
