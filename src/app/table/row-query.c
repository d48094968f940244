#include "row-query.h"

#include <string.h>

#include "sort.h"
#include "text-key.h"

TandemListCell tandem_order_cell_on_screen(TandemScenarioItem *item, guint position, TandemOrderColumn column)
{
    if (tandem_order_column_is_input(column))
        return tandem_order_timed_cell(tandem_scenario_item_get_snapshot(item), position, column);
    guint index = tandem_scenario_item_get_order(item, position)->schedule_index;
    if (index == TANDEM_NO_INDEX)
        return tandem_list_text(NULL);
    return tandem_order_scheduled_cell(tandem_scenario_item_get_schedule(item), index, column);
}

/* Searching */

typedef struct {
    const char *word;
    GString *scratch;
    GHashTable *names; /* the addresses of the customers', machines' and vehicles' names that have the word */
} Search;

static gboolean text_has_word(Search *search, const char *text)
{
    tandem_text_fold(g_string_truncate(search->scratch, 0), text);
    return strstr(search->scratch->str, search->word) != NULL;
}

static void note_name(Search *search, const char *name)
{
    if (text_has_word(search, name))
        g_hash_table_add(search->names, (gpointer)name);
}

static void note_names(Search *search, TandemScenarioItem *item)
{
    const TandemScenario *snapshot = tandem_scenario_item_get_snapshot(item);
    const TandemSchedule *schedule = tandem_scenario_item_get_schedule(item);
    /* The only customer is in no column, and would match every order. */
    for (guint i = 0; snapshot->n_customers > 1 && i < snapshot->n_customers; i++)
        note_name(search, snapshot->customers[i].name);
    for (guint i = 0; schedule && i < schedule->scenario->n_machines; i++)
        note_name(search, schedule->scenario->machines[i].name);
    for (guint i = 0; schedule && i < schedule->scenario->n_vehicles; i++)
        note_name(search, schedule->scenario->vehicles[i].name);
}

static gboolean order_has_word(Search *search, TandemScenarioItem *item, guint position)
{
    static const TandemOrderColumn named[] = {TANDEM_COLUMN_CUSTOMER, TANDEM_COLUMN_MACHINE,
                                              TANDEM_COLUMN_VEHICLE};
    for (gsize i = 0; i < G_N_ELEMENTS(named) && g_hash_table_size(search->names) > 0; i++)
        if (g_hash_table_contains(search->names, tandem_order_cell_on_screen(item, position, named[i]).text))
            return TRUE;
    const TandemOrder *order = &tandem_scenario_item_get_snapshot(item)->orders[position];
    return text_has_word(search, order->id) || (order->note && text_has_word(search, order->note));
}

static void keep_matches(GArray *rows, TandemScenarioItem *item, const char *text)
{
    g_autoptr(GString) word = g_string_new(NULL);
    g_autoptr(GString) scratch = g_string_new(NULL);
    g_autoptr(GHashTable) names = g_hash_table_new(NULL, NULL);
    tandem_text_fold(word, text);
    Search search = {word->str, scratch, names};
    note_names(&search, item);
    guint *positions = (guint *)rows->data;
    guint kept = 0;
    for (guint i = 0; i < rows->len; i++)
        if (order_has_word(&search, item, positions[i]))
            positions[kept++] = positions[i];
    g_array_set_size(rows, kept);
}

/* Sorting */

/* A name that many orders share is ranked once. */
static void rank_texts(gint64 *keys, const GArray *rows, TandemScenarioItem *item, TandemOrderColumn column)
{
    gboolean shared = column != TANDEM_COLUMN_ID && column != TANDEM_COLUMN_NOTE;
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) texts = g_ptr_array_new();
    const guint *positions = (const guint *)rows->data;
    for (guint i = 0; i < rows->len; i++) {
        TandemListCell cell = tandem_order_cell_on_screen(item, positions[i], column);
        guint number = shared ? GPOINTER_TO_UINT(g_hash_table_lookup(seen, cell.text)) : 0;
        if (!number && cell.kind == TANDEM_LIST_TEXT) {
            g_ptr_array_add(texts, (gpointer)cell.text);
            number = texts->len;
            if (shared)
                g_hash_table_insert(seen, (gpointer)cell.text, GUINT_TO_POINTER(number));
        }
        keys[positions[i]] = number;
    }
    g_autofree gint64 *ranks = tandem_text_ranks((const char *const *)texts->pdata, texts->len);
    for (guint i = 0; i < rows->len; i++)
        keys[positions[i]] = keys[positions[i]] ? ranks[keys[positions[i]] - 1] : G_MAXINT64;
}

static void sort_rows(GArray *rows, TandemScenarioItem *item, TandemOrderColumn column, gboolean descending)
{
    const TandemScenario *snapshot = tandem_scenario_item_get_snapshot(item);
    g_autofree gint64 *keys = g_new(gint64, snapshot->n_orders + 1);
    guint *positions = (guint *)rows->data;
    if (tandem_order_column_is_text(column)) {
        rank_texts(keys, rows, item, column);
    } else {
        for (guint i = 0; i < rows->len; i++) {
            TandemListCell cell = tandem_order_cell_on_screen(item, positions[i], column);
            keys[positions[i]] = cell.kind == TANDEM_LIST_EMPTY ? G_MAXINT64 : cell.value;
        }
    }
    for (guint i = 0; descending && i < rows->len; i++)
        if (keys[positions[i]] != G_MAXINT64)
            keys[positions[i]] = -keys[positions[i]];
    tandem_sort_by_key(positions, rows->len, keys);
}

GArray *tandem_row_query_run(const TandemRowQuery *query, TandemScenarioItem *item)
{
    guint count = tandem_scenario_item_get_snapshot(item)->n_orders;
    GArray *rows = g_array_sized_new(FALSE, FALSE, sizeof(guint), count);
    g_autofree guint *all = tandem_indices_new(count);
    g_array_append_vals(rows, all, count);

    g_auto(GStrv) words = g_strsplit(query->search ? query->search : "", " ", -1);
    for (char **word = words; *word; word++)
        if (**word)
            keep_matches(rows, item, *word);

    /* A machine's orders, and a vehicle's, read best by time. */
    if (query->sort_column == TANDEM_COLUMN_MACHINE)
        sort_rows(rows, item, TANDEM_COLUMN_START, FALSE);
    if (query->sort_column == TANDEM_COLUMN_VEHICLE)
        sort_rows(rows, item, TANDEM_COLUMN_TRIP, FALSE);
    if (query->sort_column != TANDEM_UNSORTED)
        sort_rows(rows, item, query->sort_column, query->descending);
    return rows;
}

gboolean tandem_row_query_reads_results(const TandemRowQuery *query)
{
    return query->search ||
           (query->sort_column != TANDEM_UNSORTED && !tandem_order_column_is_input(query->sort_column));
}
