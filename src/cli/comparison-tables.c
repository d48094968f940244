#include "comparison-tables.h"

#include <glib/gi18n-lib.h>

#include "columns.h"
#include "comparison.h"
#include "format.h"
#include "list-text.h"

#define GUTTER 3

/* Text */

static char *describe_cell(const TandemComparisonCell *cell)
{
    if (!cell->difference)
        return g_strdup(cell->text);
    /* Translators: a figure, then its difference from the baseline, which a longer search might undo */
    return g_strdup_printf(cell->uncertain ? _("%s (%s, uncertain)") : "%s (%s)", cell->text,
                           cell->difference);
}

/* Row by row, with the titles as the first row and the first column. */
static GPtrArray *gather_texts(const TandemComparison *comparison)
{
    GPtrArray *texts = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(texts, g_strdup(""));
    for (guint i = 0; i < comparison->n_columns; i++)
        g_ptr_array_add(texts, g_strdup(comparison->columns[i].title));
    for (guint row = 0; row < comparison->n_rows; row++) {
        g_ptr_array_add(texts, g_strdup(comparison->rows[row].title));
        for (guint i = 0; i < comparison->n_columns; i++)
            g_ptr_array_add(texts, describe_cell(&comparison->rows[row].cells[i]));
    }
    return texts;
}

static void write_table(FILE *stream, const GPtrArray *texts, guint n_columns)
{
    g_autofree int *widths = g_new0(int, n_columns);
    for (guint i = 0; i < texts->len; i++)
        widths[i % n_columns] = MAX(widths[i % n_columns], cli_text_width(texts->pdata[i]) + GUTTER);
    for (guint i = 0; i < texts->len; i++) {
        gboolean ends_row = (i + 1) % n_columns == 0;
        cli_put_padded(stream, texts->pdata[i], ends_row ? 0 : widths[i % n_columns]);
        if (ends_row)
            fputc('\n', stream);
    }
}

gboolean cli_write_comparison_text(FILE *stream, gconstpointer data, GError **error)
{
    const TandemComparison *comparison = data;
    g_autoptr(GPtrArray) texts = gather_texts(comparison);
    write_table(stream, texts, comparison->n_columns + 1);
    if (comparison->n_columns == 1)
        return TRUE;
    fputc('\n', stream);
    for (guint i = 0; i < comparison->n_columns; i++) {
        const TandemComparisonColumn *column = &comparison->columns[i];
        g_autofree char *line =
            g_strdup_printf("%s: %s", column->title, column->changes ? column->changes : _("Baseline"));
        cli_put_padded(stream, line, 0);
        fputc('\n', stream);
    }
    return TRUE;
}

/* CSV. Each figure has two fields: twice its row for the value, and the next for the difference. */

enum {
    FIELD_SCENARIO = -3,
    FIELD_CHANGES,
    FIELD_UNCERTAIN,
};

static gboolean is_uncertain(const TandemComparison *comparison, guint scenario)
{
    for (guint row = 0; row < comparison->n_rows; row++)
        if (comparison->rows[row].cells[scenario].uncertain)
            return TRUE;
    return FALSE;
}

static TandemListCell get_cell(gconstpointer data, guint scenario, int field)
{
    const TandemComparison *comparison = data;
    if (field == FIELD_SCENARIO)
        return tandem_list_text(comparison->columns[scenario].title);
    if (field == FIELD_CHANGES)
        return tandem_list_text(comparison->columns[scenario].changes);
    if (field == FIELD_UNCERTAIN)
        return tandem_list_number(is_uncertain(comparison, scenario) ? TANDEM_DECIMAL_ONE : 0);
    const TandemComparisonCell *cells = comparison->rows[field / 2].cells;
    return tandem_list_number(cells[scenario].value - (field % 2 ? cells[comparison->baseline].value : 0));
}

gboolean cli_write_comparison_csv(FILE *stream, gconstpointer data, GError **error)
{
    const TandemComparison *comparison = data;
    const TandemScenario *baseline = comparison->columns[comparison->baseline].schedule->scenario;
    const char *units[] = {[TANDEM_MEASURE_TIME] = tandem_time_unit_symbol(baseline->time_unit),
                           [TANDEM_MEASURE_SHARE] = "%",
                           [TANDEM_MEASURE_COUNT] = NULL};
    g_autoptr(TandemList) list = tandem_list_new("", comparison->n_columns, get_cell, (gpointer)data, NULL);
    tandem_list_add_column(list, (TandemListColumn){_("Scenario"), NULL, FIELD_SCENARIO});
    tandem_list_add_column(list, (TandemListColumn){_("Changes"), NULL, FIELD_CHANGES});
    for (int i = 0; i < (int)comparison->n_rows; i++) {
        const TandemComparisonRow *row = &comparison->rows[i];
        /* Translators: the name of a figure, such as "Trips" */
        g_autofree char *difference = g_strdup_printf(_("%s: difference"), row->title);
        tandem_list_add_column(list, (TandemListColumn){row->title, units[row->measure], 2 * i, TRUE});
        tandem_list_add_column(list, (TandemListColumn){difference, units[row->measure], 2 * i + 1, TRUE});
    }
    tandem_list_add_column(list, (TandemListColumn){_("Uncertain"), NULL, FIELD_UNCERTAIN, TRUE});
    return tandem_list_write_csv(stream, list, error);
}
