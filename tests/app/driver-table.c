#include "driver-table.h"

#include "table/table-row.h"

TandemOrderGrid *driver_grid(TandemWindow *window)
{
    return TANDEM_ORDER_GRID(driver_find(window, "TandemOrderGrid"));
}

TandemTableModel *driver_table(TandemWindow *window)
{
    return tandem_order_grid_get_model(driver_grid(window));
}

static gint64 find_row_of(TandemOrderGrid *grid, GtkWidget *line)
{
    double x, y;
    if (gtk_widget_has_css_class(line, "header"))
        return DRIVER_TITLES;
    g_assert_true(gtk_widget_translate_coordinates(line, GTK_WIDGET(grid), 0, 0, &x, &y));
    return tandem_order_grid_find_row(grid, y);
}

static GtkWidget *lookup_line(TandemOrderGrid *grid, int row)
{
    GtkWidget *line = gtk_widget_get_first_child(GTK_WIDGET(grid));
    while (line &&
           !(TANDEM_IS_TABLE_ROW(line) && gtk_widget_get_mapped(line) && find_row_of(grid, line) == row))
        line = gtk_widget_get_next_sibling(line);
    return line;
}

static GtkWidget *find_cell(const TandemTableModel *model, GtkWidget *line, TandemOrderColumn column)
{
    guint index = 0;
    g_assert_nonnull(line);
    for (GtkWidget *cell = gtk_widget_get_first_child(line); cell; cell = gtk_widget_get_next_sibling(cell))
        if (GTK_IS_INSCRIPTION(cell) && model->columns[index++] == column)
            return cell;
    g_error("The table has no column “%s”", tandem_order_column_get_title(column));
}

/* The rows follow a change of the table's height by a frame. */
static void settle_rows(void)
{
    driver_settle();
    driver_settle();
}

GtkWidget *driver_cell(TandemWindow *window, int row, TandemOrderColumn column)
{
    settle_rows();
    return find_cell(driver_table(window), lookup_line(driver_grid(window), row), column);
}

const char *driver_cell_text(TandemWindow *window, int row, TandemOrderColumn column)
{
    return gtk_inscription_get_text(GTK_INSCRIPTION(driver_cell(window, row, column)));
}

static void forget_clicks(GtkWidget *widget)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(widget);
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GtkEventController) controller = g_list_model_get_item(controllers, i);
        if (GTK_IS_GESTURE_CLICK(controller))
            gtk_event_controller_reset(controller);
    }
}

void driver_press_cell(TandemWindow *window, int row, TandemOrderColumn column, const char *commands)
{
    GtkWidget *cell = driver_cell(window, row, column);
    driver_move_to(cell, gtk_widget_get_width(cell) / 2.0, gtk_widget_get_height(cell) / 2.0);
    forget_clicks(GTK_WIDGET(driver_grid(window)));
    driver_xdotool("%s", commands);
}

void driver_click_cell(TandemWindow *window, int row, TandemOrderColumn column)
{
    driver_press_cell(window, row, column, "mousedown 1 mouseup 1");
}

void driver_enter(TandemWindow *window, int row, TandemOrderColumn column, const char *text)
{
    driver_click_cell(window, row, column);
    driver_type(text);
    driver_keys("Return");
}

static char *join(GStrvBuilder *builder)
{
    g_auto(GStrv) texts = g_strv_builder_end(builder);
    return g_strjoinv("|", texts);
}

char *driver_column_text(TandemWindow *window, TandemOrderColumn column)
{
    settle_rows();
    TandemOrderGrid *grid = driver_grid(window);
    TandemTableModel *model = driver_table(window);
    g_autoptr(GStrvBuilder) texts = g_strv_builder_new();
    int row = (int)tandem_order_grid_find_row(grid, tandem_order_grid_get_header_height(grid));
    for (GtkWidget *line; row < (int)model->rows->len && (line = lookup_line(grid, row)); row++)
        g_strv_builder_add(texts, gtk_inscription_get_text(GTK_INSCRIPTION(find_cell(model, line, column))));
    return join(texts);
}

char *driver_titles_text(TandemWindow *window)
{
    TandemTableModel *model = driver_table(window);
    g_autoptr(GStrvBuilder) texts = g_strv_builder_new();
    for (guint i = 0; i < model->n_columns; i++)
        g_strv_builder_add(texts, driver_cell_text(window, DRIVER_TITLES, model->columns[i]));
    return join(texts);
}

char *driver_selection_text(TandemWindow *window)
{
    const GPtrArray *selection = tandem_view_state_get_selection(tandem_window_get_view_state(window));
    g_autoptr(GStrvBuilder) texts = g_strv_builder_new();
    for (guint i = 0; i < selection->len; i++)
        g_strv_builder_add(
            texts, driver_snapshot(window)->orders[TANDEM_ORDER_ITEM(selection->pdata[i])->position].id);
    return join(texts);
}
