#include "list.h"

#include "clock.h"
#include "format.h"

TandemList *tandem_list_new(const char *title, guint n_rows, TandemListCellFunc get_cell, gpointer data,
                            GDestroyNotify free_data)
{
    TandemList *list = g_new0(TandemList, 1);
    list->texts = g_string_chunk_new(256);
    list->title = g_string_chunk_insert(list->texts, title);
    list->n_rows = n_rows;
    list->groups = g_array_new(FALSE, FALSE, sizeof(TandemListGroup));
    list->get_cell = get_cell;
    list->data = data;
    list->free_data = free_data;
    return list;
}

void tandem_list_free(TandemList *list)
{
    if (list->free_data)
        list->free_data(list->data);
    g_array_unref(list->groups);
    g_string_chunk_free(list->texts);
    g_free(list->columns);
    g_free(list);
}

void tandem_list_add_column(TandemList *list, TandemListColumn column)
{
    column.title = g_string_chunk_insert(list->texts, column.title);
    column.unit = column.unit && *column.unit ? g_string_chunk_insert(list->texts, column.unit) : NULL;
    list->columns = g_renew(TandemListColumn, list->columns, list->n_columns + 1);
    list->columns[list->n_columns++] = column;
}

void tandem_list_add_group(TandemList *list, guint n_rows)
{
    TandemListGroup group = {.n_rows = n_rows};
    if (list->groups->len > 0) {
        const TandemListGroup *last = &g_array_index(list->groups, TandemListGroup, list->groups->len - 1);
        group.first_row = last->first_row + last->n_rows;
    }
    if (n_rows > 0)
        g_array_append_val(list->groups, group);
}

TandemListCell tandem_list_get_cell(const TandemList *list, guint row, guint column)
{
    g_return_val_if_fail(row < list->n_rows && column < list->n_columns, tandem_list_text(NULL));
    return list->get_cell(list->data, row, list->columns[column].field);
}

char *tandem_list_get_heading(const TandemList *list, guint group)
{
    g_return_val_if_fail(group < list->groups->len, NULL);
    return list->get_heading(list->data, g_array_index(list->groups, TandemListGroup, group).first_row);
}

char *tandem_list_column_get_header(const TandemListColumn *column)
{
    return column->unit ? g_strdup_printf("%s (%s)", column->title, column->unit) : g_strdup(column->title);
}

char *tandem_list_cell_format(TandemListCell cell)
{
    switch (cell.kind) {
    case TANDEM_LIST_TEXT:
        return g_strdup(cell.text);
    case TANDEM_LIST_NUMBER:
        return tandem_format_number(cell.value);
    case TANDEM_LIST_DURATION:
        return tandem_format_duration(cell.scenario, cell.value);
    case TANDEM_LIST_TIME:
        return (cell.is_due ? tandem_format_due : tandem_format_time)(cell.scenario, cell.value);
    default:
        return g_strdup("");
    }
}

GDateTime *tandem_list_cell_to_date(TandemListCell cell)
{
    return cell.kind == TANDEM_LIST_TIME ? tandem_scenario_time_to_date(cell.scenario, cell.value) : NULL;
}

char *tandem_list_date_to_string(GDateTime *date)
{
    return g_strdelimit(tandem_date_time_to_string(date, g_date_time_get_timezone(date)), "T", ' ');
}
