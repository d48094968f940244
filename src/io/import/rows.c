/* Turns the rows into orders and customers, and tells what it left out or changed on the way. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "import-steps.h"
#include "plain-text.h"
#include "row-kinds.h"

#define ROWS_BETWEEN_REPORTS 1024
/* What a spreadsheet keeps of a number. */
#define SIGNIFICANT_DIGITS 15

typedef struct {
    TandemImport *import;
    const TandemImportOptions *options;
    GHashTable *customers; /* from a name, and from its folded form, to the index */
    GHashTable *folded_customers;
    TandemMentions headers, totals, remarks, hidden, rounded, suspects, mangled_ids, respelled;
} Reader;

static char *fold(const char *name)
{
    g_autofree char *normal = g_utf8_normalize(name, -1, G_NORMALIZE_ALL_COMPOSE);
    return g_utf8_casefold(normal, -1);
}

static void index_customer(Reader *reader, const char *name, guint index)
{
    g_hash_table_insert(reader->customers, g_strdup(name), GUINT_TO_POINTER(index));
    g_hash_table_insert(reader->folded_customers, fold(name), GUINT_TO_POINTER(index));
}

static guint find_customer(Reader *reader, const char *name)
{
    gpointer found;
    if (g_hash_table_lookup_extended(reader->customers, name, NULL, &found))
        return GPOINTER_TO_UINT(found);
    /* Two names may be one once they are fit to be saved. */
    const char *kept = tandem_scenario_keep_text(reader->import->scenario, name);
    g_autofree char *folded = fold(kept);
    guint index;
    if (g_hash_table_lookup_extended(reader->folded_customers, folded, NULL, &found)) {
        index = GPOINTER_TO_UINT(found);
        tandem_mentions_add(&reader->respelled, _("“%s”"), kept);
    } else {
        index = tandem_scenario_add_customer(reader->import->scenario, name, TANDEM_NO_ROUND_TRIP);
    }
    index_customer(reader, name, index);
    g_hash_table_insert(reader->folded_customers, g_steal_pointer(&folded), GUINT_TO_POINTER(index));
    return index;
}

/* 1.23457E+17 is what a spreadsheet leaves of a long id that it took for a number. */
static gboolean has_lost_digits(TandemCell cell, const char *spelled)
{
    const char *exponent = strpbrk(cell.text, "eE");
    if (!exponent || !g_ascii_isdigit(*cell.text))
        return FALSE;
    if (cell.kind == TANDEM_CELL_NUMBER)
        return strlen(spelled) > SIGNIFICANT_DIGITS;
    return (cell.text[1] == '.' || cell.text[1] == ',') && exponent[1] == '+';
}

static guint add_order(Reader *reader, const TandemRow *row, const TandemRowValues *values)
{
    TandemScenario *scenario = reader->import->scenario;
    g_autofree char *id = tandem_cell_spell(values->cells[TANDEM_FIELD_ID]);
    g_autofree char *note = tandem_cell_spell(values->cells[TANDEM_FIELD_NOTE]);
    g_autofree char *customer = tandem_cell_spell(values->cells[TANDEM_FIELD_CUSTOMER]);
    TandemOrder order = values->order;
    order.id = id;
    order.note = note;
    if (*customer || scenario->n_customers == 0)
        order.customer = find_customer(reader, *customer ? customer : _("Customer"));
    else
        order.customer = CLAMP(reader->options->customer, 0, (int)scenario->n_customers - 1);
    if (row->hidden)
        tandem_mentions_add(&reader->hidden, "%u", row->number);
    if (values->rounded)
        tandem_mentions_add(&reader->rounded, "%u", row->number);
    if (has_lost_digits(values->cells[TANDEM_FIELD_ID], id))
        tandem_mentions_add(&reader->mangled_ids, "%u", row->number);
    return tandem_scenario_append_order(scenario, &order);
}

static void read_row(Reader *reader, TandemRowJudge *judge, guint index)
{
    TandemImport *import = reader->import;
    const TandemRow *cells = tandem_sheet_get_row(import->sheet, index);
    TandemRowValues values;
    gboolean suspect = FALSE;
    tandem_row_values_read(&values, import, cells, reader->options->processing);
    TandemImportRow row = {cells, TANDEM_NO_INDEX, tandem_row_judge(judge, index, &values, &suspect),
                           values.field};
    if (row.kind == TANDEM_ROW_ORDER)
        row.order = add_order(reader, cells, &values);
    else if (tandem_row_kind_is_problem(row.kind))
        import->n_problems++;
    else
        tandem_mentions_add(row.kind == TANDEM_ROW_HEADER  ? &reader->headers
                            : row.kind == TANDEM_ROW_TOTAL ? &reader->totals
                                                           : &reader->remarks,
                            "%u", cells->number);
    if (suspect)
        tandem_mentions_add(&reader->suspects, "%u", cells->number);
    g_array_append_val(import->rows, row);
}

static void tell_of_skipped_rows(const Reader *reader)
{
    TandemImport *import = reader->import;
    if (reader->headers.count > 0)
        tandem_import_add_doubt(import,
                                ngettext("Row %s repeats the headers and is skipped",
                                         "Rows %s repeat the headers and are skipped", reader->headers.count),
                                reader->headers.text);
    if (reader->totals.count > 0)
        tandem_import_add_doubt(import,
                                ngettext("Row %s is a total and is skipped",
                                         "Rows %s are totals and are skipped", reader->totals.count),
                                reader->totals.text);
    if (reader->remarks.count > 0)
        tandem_import_add_doubt(import,
                                ngettext("Row %s is no order and is skipped",
                                         "Rows %s are no orders and are skipped", reader->remarks.count),
                                reader->remarks.text);
}

static void tell_of_orders(const Reader *reader)
{
    TandemImport *import = reader->import;
    if (reader->suspects.count > 0)
        tandem_import_add_doubt(import,
                                _("Row %s is imported as an order, although it is the sum of the rows above"),
                                reader->suspects.text);
    if (reader->hidden.count > 0)
        tandem_import_add_doubt(import,
                                ngettext("Row %s is hidden, and is imported too",
                                         "Rows %s are hidden, and are imported too", reader->hidden.count),
                                reader->hidden.text);
    if (reader->mangled_ids.count > 0)
        tandem_import_add_doubt(import,
                                ngettext("The id in row %s was saved as a number and may have lost digits",
                                         "The ids in rows %s were saved as numbers and may have lost digits",
                                         reader->mangled_ids.count),
                                reader->mangled_ids.text);
    if (reader->respelled.count > 0)
        tandem_import_add_doubt(import,
                                ngettext("%s is taken for the customer of that name in other letter case",
                                         "%s are taken for the customers of those names in other letter case",
                                         reader->respelled.count),
                                reader->respelled.text);
    if (reader->rounded.count > 0)
        tandem_import_add_notice(import,
                                 ngettext("Row %s is rounded to six decimal places",
                                          "Rows %s are rounded to six decimal places", reader->rounded.count),
                                 reader->rounded.text);
}

gboolean tandem_import_read_rows(TandemImport *import, const TandemImportOptions *options,
                                 TandemSheetProgress *progress, GError **error)
{
    g_autoptr(GHashTable) customers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) folded = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Reader reader = {import, options, customers, folded};
    for (guint i = 0; i < import->scenario->n_customers; i++)
        index_customer(&reader, import->scenario->customers[i].name, i);
    g_auto(TandemRowJudge) judge;
    tandem_row_judge_init(&judge, import);
    guint n_rows = import->sheet->rows->len;
    for (guint i = import->first_row; i < n_rows; i++) {
        if ((i - import->first_row) % ROWS_BETWEEN_REPORTS == 0 &&
            !tandem_sheet_progress_update(progress, i, n_rows, error))
            return FALSE;
        read_row(&reader, &judge, i);
        if (!tandem_scenario_check_counts(import->scenario, error))
            return FALSE;
    }
    tell_of_skipped_rows(&reader);
    tell_of_orders(&reader);
    return TRUE;
}
