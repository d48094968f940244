#include "outcome.h"

#include <string.h>

static char *spell(const TandemImport *import)
{
    if (import->questions->len > 0)
        return g_strconcat("? ", ((TandemQuestion *)import->questions->pdata[0])->text, NULL);
    for (guint i = 0; i < import->rows->len; i++) {
        const TandemImportRow *row = &g_array_index(import->rows, TandemImportRow, i);
        g_autofree char *problem =
            tandem_row_kind_is_problem(row->kind) ? tandem_import_explain_row(import, row) : NULL;
        if (problem)
            return g_strconcat("! ", problem, NULL);
    }
    g_autoptr(GError) error = NULL;
    return tandem_import_check_not_empty(import, &error) ? test_spell_orders(import->scenario)
                                                         : g_strconcat("! ", error->message, NULL);
}

char *outcome_of_bytes(GBytes *bytes, const TandemScenario *plant, const TandemImportOptions *options,
                       char **notices)
{
    g_autoptr(TandemScenario) usual_plant = test_plant_new(MONDAY);
    TandemImportOptions chosen = options ? *options : tandem_import_options_default();
    g_autoptr(GError) error = NULL;
    g_autoptr(TandemWorkbook) workbook = tandem_workbook_read(bytes, (TandemTextOptions){0}, NULL, &error);
    g_autoptr(TandemImport) import = workbook ? tandem_import_new(workbook, &chosen, &error) : NULL;
    if (!import || !tandem_import_read(import, plant ? plant : usual_plant, &chosen, NULL, &error))
        return g_strconcat("! ", error->message, NULL);
    g_ptr_array_add(import->notices, NULL);
    if (notices)
        *notices = g_strjoinv("\n", (char **)import->notices->pdata);
    return spell(import);
}

char *outcome_of(const char *text, const TandemScenario *plant, const TandemImportOptions *options)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    return outcome_of_bytes(bytes, plant, options, NULL);
}

void check_bytes(GBytes *bytes, Case expected)
{
    g_autofree char *notices = NULL;
    g_autofree char *outcome = outcome_of_bytes(bytes, NULL, NULL, &notices);
    gboolean is_refusal = *expected.expected == '?' || *expected.expected == '!';
    if ((is_refusal ? g_str_has_prefix(outcome, expected.expected)
                    : g_str_equal(outcome, expected.expected)) &&
        (!expected.notice || (notices && strstr(notices, expected.notice))))
        return;
    g_printerr("For:\n%s\nexpected: %s (%s)\ngot:      %s (%s)\n\n", expected.text, expected.expected,
               expected.notice ? expected.notice : "", outcome, notices ? notices : "");
    g_test_fail();
}

void check_each(const Case *cases, gsize count)
{
    for (gsize i = 0; i < count; i++) {
        g_autoptr(GBytes) bytes = g_bytes_new(cases[i].text, strlen(cases[i].text));
        check_bytes(bytes, cases[i]);
    }
}
