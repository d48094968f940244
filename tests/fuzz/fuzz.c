#include "fuzz.h"

#include "list-text.h"
#include "order-lists.h"
#include "orders.h"

#define START "2027-03-22T06:00"
#define MOST_ANSWERS 4
/* A repeated row can stand for a million, which is the benchmarks' business. */
#define MOST_CELLS 20000

void fuzz_check_message(const char *message)
{
    g_assert_true(*message);
    g_assert_true(g_utf8_validate(message, -1, NULL));
}

static void check_messages(const TandemImport *import)
{
    for (guint i = 0; i < import->notices->len; i++)
        fuzz_check_message(import->notices->pdata[i]);
    for (guint i = 0; i < import->questions->len; i++)
        fuzz_check_message(((TandemQuestion *)import->questions->pdata[i])->text);
    for (guint i = 0; i < import->rows->len; i++) {
        const TandemImportRow *row = &g_array_index(import->rows, TandemImportRow, i);
        g_autofree char *cause =
            row->kind == TANDEM_ROW_ORDER ? NULL : tandem_import_explain_row(import, row);
        if (cause)
            fuzz_check_message(cause);
    }
}

static TandemImport *read_import(TandemWorkbook *workbook, const TandemImportOptions *options)
{
    g_autoptr(TandemScenario) plant = test_plant_new(START);
    g_autoptr(GError) error = NULL;
    g_autoptr(TandemImport) import = tandem_import_new(workbook, options, &error);
    if (!import || !tandem_import_read(import, plant, options, NULL, &error)) {
        fuzz_check_message(error->message);
        return NULL;
    }
    check_messages(import);
    return g_steal_pointer(&import);
}

static void check_export(TandemScenario *scenario)
{
    g_autoptr(TandemList) list = tandem_order_list_new(scenario);
    g_autoptr(GBytes) csv = tandem_file_write_memory(tandem_list_write_csv, list, NULL);
    g_autoptr(TandemWorkbook) workbook = tandem_workbook_read(csv, (TandemTextOptions){0}, NULL, NULL);
    g_assert_nonnull(workbook);
    TandemImportOptions options = tandem_import_options_default();
    g_autoptr(TandemImport) again = read_import(workbook, &options);
    g_assert_nonnull(again);
    g_assert_cmpuint(again->questions->len, ==, 0);
    g_assert_cmpuint(again->n_problems, ==, 0);
    /* An order called "Total" can pass for one once it is the last. */
    if (again->scenario->n_orders < scenario->n_orders && again->doubtful)
        return;
    g_autofree char *before = test_spell_orders(scenario);
    g_autofree char *after = test_spell_orders(again->scenario);
    g_assert_cmpstr(after, ==, before);
}

static void check_orders(const TandemImport *import)
{
    TandemScenario *scenario = import->scenario;
    g_autoptr(GError) error = NULL;
    for (guint i = 0; i < scenario->n_customers; i++)
        scenario->customers[i].round_trip = TANDEM_DECIMAL_ONE;
    if (!tandem_import_check_not_empty(import, &error))
        fuzz_check_message(error->message);
    else if (!tandem_scenario_seal(scenario, NULL, &error))
        g_assert_error(error, TANDEM_ERROR, TANDEM_ERROR_LIMIT);
    else
        check_export(scenario);
}

static gboolean is_small(const TandemWorkbook *workbook)
{
    guint64 cells = 0;
    for (guint i = 0; i < workbook->sheets->len; i++) {
        const TandemSheet *sheet = workbook->sheets->pdata[i];
        cells += (guint64)sheet->rows->len * sheet->n_columns;
    }
    return cells <= MOST_CELLS;
}

void fuzz_import(GBytes *bytes)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(TandemWorkbook) workbook = tandem_workbook_read(bytes, (TandemTextOptions){0}, NULL, &error);
    if (!workbook)
        fuzz_check_message(error->message);
    TandemImportOptions options = tandem_import_options_default();
    for (guint i = 0; workbook && is_small(workbook) && i <= MOST_ANSWERS; i++) {
        g_autoptr(TandemImport) import = read_import(workbook, &options);
        const TandemQuestion *question =
            import && import->questions->len ? import->questions->pdata[0] : NULL;
        if (import && !question)
            check_orders(import);
        if (!question || question->choices->len == 0)
            return;
        tandem_question_answer(question, g_array_index(question->choices, TandemChoice, 0).value, &options);
    }
}
