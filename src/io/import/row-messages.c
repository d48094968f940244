/* Says why a row is no order. */
#include <glib/gi18n-lib.h>

#include "order-import.h"
#include "plain-text.h"

static char *explain_unreadable(const TandemImport *import, TandemField field, TandemCell cell,
                                const char *text)
{
    if (cell.kind == TANDEM_CELL_ERROR)
        return g_strdup_printf(_("The cell shows the error %s"), text);
    if (tandem_field_is_duration(field))
        return g_strdup_printf(_("“%s” is not a duration such as 90, 1:30 or 1.5 h"), text);
    if (!tandem_field_is_moment(field))
        return g_strdup_printf(_("“%s” is not a number"), text);
    if (!import->sources[field].has_dates)
        return g_strdup_printf(
            _("“%s” is neither a time from the start, such as 90 or 8 h, nor a date such as "
              "2027-03-22 14:00"),
            text);
    return g_strdup_printf(_("“%s” is not a date such as %s"), text,
                           import->sources[field].date_order == TANDEM_DATE_ORDER_MDY
                               ? "2027-03-22, 03/22/2027"
                               : "2027-03-22, 22/03/2027");
}

static char *explain_unit(const TandemImport *import, const TandemImportRow *row, const char *text)
{
    const TandemImportSource *source = &import->sources[row->field];
    g_autofree char *unit =
        tandem_excerpt(source->companion >= 0
                           ? tandem_sheet_get_merged_cell(import->sheet, row->cells, source->companion).text
                           : "");
    if (tandem_field_is_duration(row->field))
        return g_strdup_printf(_("“%s” is not a known unit of time"), unit);
    g_autofree char *amount = g_strjoin(" ", text, unit, NULL);
    return g_strdup_printf(_("“%s” cannot be converted to %s"), g_strstrip(amount), source->target_unit);
}

static char *explain_cell(const TandemImport *import, const TandemImportRow *row)
{
    TandemCell cell =
        tandem_sheet_get_merged_cell(import->sheet, row->cells, import->sources[row->field].column);
    g_autofree char *spelled = tandem_cell_spell(cell);
    g_autofree char *text = tandem_excerpt(spelled);
    switch (row->kind) {
    case TANDEM_ROW_MISSING:
        return g_strdup(_("The value is missing"));
    case TANDEM_ROW_OTHER_MARK:
        return g_strdup_printf(_("“%s” does not have the file’s decimal mark, “%c”"), text,
                               import->decimal_mark);
    case TANDEM_ROW_OTHER_UNIT:
        return explain_unit(import, row, text);
    case TANDEM_ROW_NEGATIVE:
        return g_strdup_printf(_("“%s” is negative"), text);
    case TANDEM_ROW_TOO_LARGE:
        return g_strdup_printf(_("“%s” gives a value beyond the limit of 1,000,000,000"), text);
    case TANDEM_ROW_FORMULA:
        return g_strdup(_(
            "The formula has no stored value. Open the workbook in a spreadsheet program and save it again"));
    default:
        return explain_unreadable(import, row->field, cell, text);
    }
}

char *tandem_import_explain_row(const TandemImport *import, const TandemImportRow *row)
{
    switch (row->kind) {
    case TANDEM_ROW_ORDER:
        g_return_val_if_reached(NULL);
    case TANDEM_ROW_HEADER:
        return g_strdup(_("Skipped: the headers again"));
    case TANDEM_ROW_TOTAL:
        return g_strdup(_("Skipped: a total"));
    case TANDEM_ROW_REMARK:
        return g_strdup(_("Skipped: not an order"));
    case TANDEM_ROW_SHIFTED:
        return g_strdup_printf(
            _("There are more cells in row %u than there are headers. A value with a comma needs "
              "quotation marks around it"),
            row->cells->number);
    default: {
        g_autofree char *column = tandem_import_name_column(import, import->sources[row->field].column);
        g_autofree char *cause = explain_cell(import, row);
        /* Translators: a column's header, the number of a row, and a sentence */
        return g_strdup_printf(_("Column %s, row %u: %s"), column, row->cells->number, cause);
    }
    }
}

char *tandem_import_explain_cause(const TandemImport *import, const TandemImportRow *row)
{
    if (!tandem_row_kind_is_problem(row->kind) || row->kind == TANDEM_ROW_SHIFTED)
        return tandem_import_explain_row(import, row);
    g_autofree char *cause = explain_cell(import, row);
    /* Translators: a field such as "Processing", then a sentence */
    return g_strdup_printf(_("%s: %s"), tandem_field_get_title(row->field), cause);
}
