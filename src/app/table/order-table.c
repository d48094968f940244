#include "order-table.h"

#include <glib/gi18n-lib.h>

#include "column-actions.h"
#include "common/widgets.h"
#include "format.h"
#include "grid-keys.h"
#include "grid-pointer.h"
#include "order-actions.h"

struct _TandemOrderTable {
    AdwBin parent_instance;
    TandemTableModel *model;
    TandemOrderGrid *grid;
    GtkWidget *popover;
    gboolean searching;
    guint listed_columns;

    GtkLabel *count, *notice;
    GtkEditable *search;
    GtkScrolledWindow *scroller;
    GtkWidget *notice_bar, *no_orders, *no_matches;
    GMenu *row_menu, *table_menu, *input_switches, *result_switches, *sorts;
};

G_DEFINE_FINAL_TYPE(TandemOrderTable, tandem_order_table, ADW_TYPE_BIN)

static char *count_orders(TandemTableModel *model)
{
    guint all = model->snapshot->n_orders;
    guint selected = tandem_view_state_get_selection(model->state)->len;
    if (selected > 1)
        /* Translators: orders: "3 of 24 selected" */
        return g_strdup_printf(
            g_dngettext(GETTEXT_PACKAGE, "%'u of %'u selected", "%'u of %'u selected", selected), selected,
            all);
    if (model->query.search)
        /* Translators: orders: "3 of 24 found" */
        return g_strdup_printf(
            g_dngettext(GETTEXT_PACKAGE, "%'u of %'u found", "%'u of %'u found", model->rows->len),
            model->rows->len, all);
    return all > 0 ? g_strdup_printf("%'u", all) : g_strdup("");
}

static void update_count(TandemOrderTable *self)
{
    g_autofree char *count = self->model->snapshot ? count_orders(self->model) : g_strdup("");
    gtk_label_set_text(self->count, count);
}

static void update_notice(TandemOrderTable *self)
{
    TandemTableModel *model = self->model;
    gtk_widget_set_visible(self->notice_bar, model->n_too_large > 0);
    if (model->n_too_large == 0)
        return;
    g_autofree char *capacity = tandem_format_size(model->snapshot, model->largest_capacity);
    g_autofree char *notice = g_strdup_printf(
        /* Translators: the last is a size, such as "33 pallets" */
        g_dngettext(GETTEXT_PACKAGE, "%'u order is too large: the largest vehicle takes %s.",
                    "%'u orders are too large: the largest vehicle takes %s.", model->n_too_large),
        model->n_too_large, capacity);
    gtk_label_set_text(self->notice, notice);
}

static void update(TandemOrderTable *self)
{
    TandemTableModel *model = self->model;
    gboolean has_orders = model->snapshot && model->snapshot->n_orders > 0;
    update_count(self);
    update_notice(self);
    gtk_widget_set_visible(self->no_orders, !has_orders);
    gtk_widget_set_visible(self->no_matches, has_orders && model->rows->len == 0);
    /* The entry may be ahead of the model, which is no reason to clear it. */
    if (self->searching && !model->query.search)
        gtk_editable_set_text(self->search, "");
    self->searching = model->query.search != NULL;
    if (self->listed_columns != model->shown)
        tandem_column_actions_list_sorts(self->sorts, model);
    self->listed_columns = model->shown;
}

static void on_search_changed(TandemOrderTable *self)
{
    tandem_table_model_search(self->model, gtk_editable_get_text(self->search));
}

static void go_to_matches(TandemOrderTable *self)
{
    on_search_changed(self);
    tandem_table_model_move(self->model, self->model->cursor_row, self->model->cursor_column,
                            TANDEM_SELECT_ROW);
    gtk_widget_grab_focus(GTK_WIDGET(self->grid));
}

static void stop_search(TandemOrderTable *self)
{
    gtk_editable_set_text(self->search, "");
    gtk_widget_grab_focus(GTK_WIDGET(self->grid));
}

static gboolean on_search_key(TandemOrderTable *self, guint key)
{
    if (key == GDK_KEY_Down)
        go_to_matches(self);
    return key == GDK_KEY_Down;
}

static void begin_search(GtkWidget *widget, const char *action, GVariant *parameter)
{
    TandemOrderTable *self = TANDEM_ORDER_TABLE(widget);
    gtk_widget_grab_focus(GTK_WIDGET(self->search));
    gtk_editable_select_region(self->search, 0, -1);
}

static void show_menu(TandemOrderTable *self, GdkRectangle *place, gboolean on_titles)
{
    double x, y;
    gtk_widget_translate_coordinates(GTK_WIDGET(self->grid), GTK_WIDGET(self), place->x, place->y, &x, &y);
    g_clear_pointer(&self->popover, gtk_widget_unparent);
    self->popover =
        gtk_popover_menu_new_from_model(G_MENU_MODEL(on_titles ? self->table_menu : self->row_menu));
    gtk_widget_set_parent(self->popover, GTK_WIDGET(self));
    gtk_widget_set_halign(self->popover, GTK_ALIGN_START);
    gtk_popover_set_has_arrow(GTK_POPOVER(self->popover), FALSE);
    gtk_popover_set_pointing_to(GTK_POPOVER(self->popover),
                                &(GdkRectangle){(int)x, (int)y, place->width, place->height});
    g_signal_connect_object(self->popover, "closed", G_CALLBACK(gtk_widget_grab_focus), self->grid,
                            G_CONNECT_SWAPPED);
    gtk_popover_popup(GTK_POPOVER(self->popover));
}

static void on_viewport_changed(TandemOrderTable *self, TandemViewport *viewport)
{
    tandem_table_model_set_coloring(self->model, tandem_viewport_get_coloring(viewport));
}

static gboolean tandem_order_table_grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(TANDEM_ORDER_TABLE(widget)->grid));
}

static void tandem_order_table_dispose(GObject *object)
{
    TandemOrderTable *self = TANDEM_ORDER_TABLE(object);
    g_clear_pointer(&self->popover, gtk_widget_unparent);
    G_OBJECT_CLASS(tandem_order_table_parent_class)->dispose(object);
    g_clear_object(&self->model);
}

static void tandem_order_table_class_init(TandemOrderTableClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = tandem_order_table_dispose;
    widget_class->focus = tandem_bin_move_focus;
    widget_class->grab_focus = tandem_order_table_grab_focus;
    gtk_widget_class_install_action(widget_class, "table.search", NULL, begin_search);
    gtk_widget_class_set_template_from_resource(widget_class, TANDEM_RESOURCE_PATH "/ui/order-table.ui");
    gtk_widget_class_bind_template_child(widget_class, TandemOrderTable, count);
    gtk_widget_class_bind_template_child(widget_class, TandemOrderTable, notice);
    gtk_widget_class_bind_template_child(widget_class, TandemOrderTable, search);
    gtk_widget_class_bind_template_child(widget_class, TandemOrderTable, scroller);
    gtk_widget_class_bind_template_child(widget_class, TandemOrderTable, notice_bar);
    gtk_widget_class_bind_template_child(widget_class, TandemOrderTable, no_orders);
    gtk_widget_class_bind_template_child(widget_class, TandemOrderTable, no_matches);
    gtk_widget_class_bind_template_child(widget_class, TandemOrderTable, row_menu);
    gtk_widget_class_bind_template_child(widget_class, TandemOrderTable, table_menu);
    gtk_widget_class_bind_template_child(widget_class, TandemOrderTable, input_switches);
    gtk_widget_class_bind_template_child(widget_class, TandemOrderTable, result_switches);
    gtk_widget_class_bind_template_child(widget_class, TandemOrderTable, sorts);
    gtk_widget_class_bind_template_callback(widget_class, on_search_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_search_key);
    gtk_widget_class_bind_template_callback(widget_class, go_to_matches);
    gtk_widget_class_bind_template_callback(widget_class, stop_search);
}

static void tandem_order_table_init(TandemOrderTable *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    tandem_column_actions_list_switches(self->input_switches, TRUE);
    tandem_column_actions_list_switches(self->result_switches, FALSE);
}

GtkWidget *tandem_order_table_new(TandemViewState *state, TandemViewport *viewport)
{
    TandemOrderTable *self = g_object_new(TANDEM_TYPE_ORDER_TABLE, NULL);
    self->model = tandem_table_model_new(state);
    self->grid = tandem_order_grid_new(self->model);
    gtk_scrolled_window_set_child(self->scroller, GTK_WIDGET(self->grid));
    tandem_grid_keys_add(self->grid);
    tandem_grid_pointer_add(self->grid);
    tandem_order_actions_add(GTK_WIDGET(self), self->grid);
    tandem_column_actions_add(GTK_WIDGET(self), self->model);
    tandem_follow(self->grid, "menu", G_CALLBACK(show_menu), self);
    tandem_follow(self->model, "changed", G_CALLBACK(update), self);
    tandem_follow(self->model, "cursor-moved", G_CALLBACK(update_count), self);
    tandem_follow(viewport, "changed", G_CALLBACK(on_viewport_changed), self);
    update(self);
    return GTK_WIDGET(self);
}
