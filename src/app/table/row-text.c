#include "row-text.h"

#include <glib/gi18n-lib.h>

#include "format.h"
#include "late-reason.h"

/* Laying out a text of a megabyte would stall every frame. */
#define MAX_CHARACTERS 400
/* A column of numbers is as wide as its title. */
#define MAX_UNIT_CHARACTERS 12

static char *one_line(const char *text, guint most)
{
    const char *end = text;
    for (guint count = 0; *end && count < most; count++)
        end = g_utf8_next_char(end);
    g_autofree char *start = g_strndup(text, end - text);
    return g_strconcat(g_strdelimit(start, "\t\r\n", ' '), *end ? "…" : NULL, NULL);
}

char *tandem_row_text_title(TandemTableModel *model, TandemOrderColumn column)
{
    TandemListColumn described = tandem_order_column_describe(column, model->snapshot);
    if (column != TANDEM_COLUMN_PROCESSING && column != TANDEM_COLUMN_SIZE)
        described.unit = NULL;
    g_autofree char *unit = described.unit ? one_line(described.unit, MAX_UNIT_CHARACTERS) : NULL;
    described.unit = unit;
    return tandem_list_column_get_header(&described);
}

char *tandem_row_text_cell(TandemTableModel *model, guint row, TandemOrderColumn column)
{
    TandemListCell cell =
        tandem_order_cell_on_screen(model->item, g_array_index(model->rows, guint, row), column);
    if (cell.kind == TANDEM_LIST_TEXT)
        return one_line(cell.text, MAX_CHARACTERS);
    /* Processing times read as they are typed. */
    if (column == TANDEM_COLUMN_PROCESSING)
        cell.kind = TANDEM_LIST_NUMBER;
    return tandem_list_cell_format(cell);
}

TandemTrouble tandem_row_get_trouble(TandemTableModel *model, guint row)
{
    const TandemOrderItem *order = tandem_table_model_get_order(model, row);
    if (model->snapshot->orders[order->position].size > model->largest_capacity)
        return TANDEM_TROUBLE_TOO_LARGE;
    TandemListCell lateness =
        tandem_order_cell_on_screen(model->item, order->position, TANDEM_COLUMN_LATENESS);
    return lateness.kind == TANDEM_LIST_EMPTY ? TANDEM_TROUBLE_NONE : TANDEM_TROUBLE_LATE;
}

char *tandem_row_text_trouble(TandemTableModel *model, guint row)
{
    TandemTrouble trouble = tandem_row_get_trouble(model, row);
    if (trouble == TANDEM_TROUBLE_NONE)
        return NULL;
    if (trouble == TANDEM_TROUBLE_LATE)
        return tandem_late_reason_describe(tandem_scenario_item_get_schedule(model->item),
                                           tandem_table_model_get_order(model, row)->schedule_index);
    g_autofree char *capacity = tandem_format_size(model->snapshot, model->largest_capacity);
    /* Translators: a size such as "33 pallets" */
    return g_strdup_printf(_("Too large for every vehicle: the largest takes %s."), capacity);
}

char *tandem_row_text_cursor(TandemTableModel *model)
{
    TandemOrderColumn column = tandem_table_model_get_column(model);
    g_autofree char *title = tandem_row_text_title(model, column);
    if (!model->cursor_order)
        /* Translators: spoken by screen readers; a column's title, such as "Size" */
        return g_strdup_printf(_("%s, new order"), title);
    g_autofree char *id = tandem_row_text_cell(model, model->cursor_row, TANDEM_COLUMN_ID);
    g_autofree char *value = tandem_row_text_cell(model, model->cursor_row, column);
    if (column == TANDEM_COLUMN_ID)
        /* Translators: spoken by screen readers; an order's name */
        return g_strdup_printf(_("Order %s, row %u of %u"), id, model->cursor_row + 1, model->rows->len);
    /* Translators: spoken by screen readers: "Size 4, order A-1001" */
    return g_strdup_printf(_("%s %s, order %s"), title, *value ? value : C_("cell", "empty"), id);
}
