#include "preview-table.h"

#include <glib/gi18n-lib.h>

#include "clock.h"
#include "format.h"
#include "row-values.h"

/* Each has a widget. Columns that give a field are shown however many there are. */
#define MOST_SPARE_COLUMNS 150
#define ROWS_MEASURED 30

static char *spell_moment(const TandemScenario *scenario, TandemDecimal time, gboolean is_date,
                          gboolean is_due)
{
    g_autoptr(GDateTime) moment = is_date ? tandem_scenario_time_to_date(scenario, time) : NULL;
    if (!moment)
        return tandem_format_amount(time, scenario->time_unit);
    /* An order that is due on a day is due at its end, and should not seem to have moved to the next. */
    g_autoptr(GDateTime) day = is_due ? tandem_day_ending_at(moment) : NULL;
    /* Translators: a g_date_time_format() pattern for "29 Mar 2027" */
    /* xgettext:no-c-format */
    g_autofree char *date = g_date_time_format(day ? day : moment, _("%-d %b %Y"));
    return g_strdup_printf("%s, %02d:%02d", date, day ? 24 : g_date_time_get_hour(moment),
                           g_date_time_get_minute(moment));
}

/* NULL where the cell has no value that could be read. */
static char *spell_value(const TandemImport *import, const TandemImportRow *row, TandemField field)
{
    const TandemScenario *scenario = import->scenario;
    TandemRowValues values;
    TandemDecimal amount;
    tandem_row_values_read(&values, import, row->cells, TANDEM_IMPORT_NONE);
    const TandemOrder *order = &values.order;
    if (field == TANDEM_FIELD_RELEASE && (order->release != 0 || order->release_is_date))
        return spell_moment(scenario, order->release, order->release_is_date, FALSE);
    if (field == TANDEM_FIELD_DUE && order->due != TANDEM_NO_DUE)
        return spell_moment(scenario, order->due, order->due_is_date, TRUE);
    gboolean is_duration = tandem_field_is_duration(field);
    if (!values.has_amount[field] ||
        !tandem_fine_round(values.amounts[field],
                           is_duration ? tandem_time_unit_seconds(scenario->time_unit) : 1, &amount))
        return NULL;
    return is_duration                   ? tandem_format_amount(amount, scenario->time_unit)
           : tandem_field_is_size(field) ? tandem_format_size(scenario, amount)
                                         : tandem_format_number(amount);
}

static char *spell_worked_out(const TandemScenario *scenario, const TandemOrder *order, TandemField field)
{
    if (field == TANDEM_FIELD_ID)
        return g_strdup(order->id);
    return field == TANDEM_FIELD_SIZE ? tandem_format_size(scenario, order->size)
                                      : tandem_format_amount(order->processing, scenario->time_unit);
}

static char *spell_cell(const TandemImport *import, const TandemImportRow *row,
                        const TandemPreviewColumn *column)
{
    const TandemScenario *scenario = import->scenario;
    const TandemOrder *order = row->kind == TANDEM_ROW_ORDER ? &scenario->orders[row->order] : NULL;
    TandemField field = column->field;
    if (column->column == TANDEM_IMPORT_NONE)
        return order ? spell_worked_out(scenario, order, field) : g_strdup("");
    gboolean is_read = field != TANDEM_FIELD_NONE && !import->sources[field].undecided &&
                       (order || (tandem_row_kind_is_problem(row->kind) && row->kind != TANDEM_ROW_SHIFTED &&
                                  row->field != field));
    if (is_read && order && field == TANDEM_FIELD_ID)
        return g_strdup(order->id);
    if (is_read && order && field == TANDEM_FIELD_CUSTOMER)
        return g_strdup(scenario->customers[order->customer].name);
    char *value = is_read ? spell_value(import, row, field) : NULL;
    if (value)
        return value;
    return tandem_cell_spell(tandem_field_is_amount(field)
                                 ? tandem_sheet_get_cell(import->sheet, row->cells, column->column)
                                 : tandem_sheet_get_merged_cell(import->sheet, row->cells, column->column));
}

char *tandem_preview_cell_text(const TandemImport *import, const TandemImportRow *row,
                               const TandemPreviewColumn *column)
{
    g_autofree char *text = spell_cell(import, row, column);
    return tandem_excerpt(text);
}

const char *tandem_preview_name_companion(const TandemImport *import, int column)
{
    for (TandemField field = 0; field < TANDEM_N_FIELDS; field++)
        if (tandem_import_has(import, field) && import->sources[field].companion == column)
            return tandem_field_is_moment(field) ? C_("column", "Time of Day") : C_("column", "Unit");
    return NULL;
}

static guint measure(const char *text)
{
    guint length = 0;
    for (; *text; text = g_utf8_next_char(text))
        length += 1 + g_unichar_iswide(g_utf8_get_char(text));
    return length;
}

static void add_column(GArray *columns, const TandemImport *import, int index, TandemField field)
{
    TandemPreviewColumn column = {index, field};
    for (guint i = 0; i < MIN(import->rows->len, ROWS_MEASURED); i++) {
        const TandemImportRow *row = &g_array_index(import->rows, TandemImportRow, i);
        g_autofree char *text =
            row->kind == TANDEM_ROW_REMARK ? g_strdup("") : tandem_preview_cell_text(import, row, &column);
        if (measure(text) > measure(column.longest))
            g_strlcpy(column.longest, text, sizeof column.longest);
    }
    g_array_append_val(columns, column);
}

GArray *tandem_preview_columns_new(const TandemImport *import)
{
    GArray *columns = g_array_new(FALSE, FALSE, sizeof(TandemPreviewColumn));
    if (import->questions->len == 0 && import->scenario->n_orders > 0) {
        if (!tandem_import_has(import, TANDEM_FIELD_ID))
            add_column(columns, import, TANDEM_IMPORT_NONE, TANDEM_FIELD_ID);
        if (!tandem_import_has(import, TANDEM_FIELD_PROCESSING) ||
            tandem_import_has(import, TANDEM_FIELD_SETUP))
            add_column(columns, import, TANDEM_IMPORT_NONE, TANDEM_FIELD_PROCESSING);
        if (!tandem_import_has(import, TANDEM_FIELD_SIZE))
            add_column(columns, import, TANDEM_IMPORT_NONE, TANDEM_FIELD_SIZE);
    }
    guint n_spare = 0;
    for (int i = 0; i < (int)import->sheet->n_columns; i++) {
        TandemField field = tandem_import_get_field(import, i);
        if (field != TANDEM_FIELD_NONE || (import->columns[i].sample && n_spare++ < MOST_SPARE_COLUMNS))
            add_column(columns, import, i, field);
    }
    return columns;
}
