#include "order-actions.h"

#include <glib/gi18n-lib.h>

#include "common/messages.h"
#include "common/widgets.h"
#include "order-edits.h"
#include "plain-text.h"
#include "row-clipboard.h"

/* A command waits while a bad value is in its cell, which then has the focus. */
static TandemTableModel *finish_typing(TandemOrderGrid *grid)
{
    gtk_widget_grab_focus(GTK_WIDGET(grid));
    return tandem_cell_editor_commit(tandem_order_grid_get_editor(grid), FALSE)
               ? tandem_order_grid_get_model(grid)
               : NULL;
}

static GArray *get_rising_selection(TandemTableModel *model)
{
    const GPtrArray *selection = tandem_view_state_get_selection(model->state);
    GArray *positions = g_array_sized_new(FALSE, FALSE, sizeof(guint), selection->len);
    for (guint i = 0; i < selection->len; i++)
        g_array_append_val(positions, ((TandemOrderItem *)selection->pdata[i])->position);
    return positions;
}

static void add(GSimpleAction *action, GVariant *parameter, gpointer grid)
{
    TandemTableModel *model = finish_typing(grid);
    if (!model)
        return;
    g_autofree char *id = tandem_orders_next_id(model->snapshot);
    tandem_table_model_move(model, model->rows->len, 0, TANDEM_SELECT_ROW);
    tandem_cell_editor_begin(tandem_order_grid_get_editor(grid), id);
}

static void duplicate(GSimpleAction *action, GVariant *parameter, gpointer grid)
{
    TandemTableModel *model = finish_typing(grid);
    g_autoptr(GArray) positions = model ? get_rising_selection(model) : NULL;
    g_autoptr(GError) error = NULL;
    if (model && !tandem_orders_duplicate(model->state, positions, &error))
        tandem_show_error(grid, _("Could Not Duplicate"), error);
}

static char *describe_deletion(const TandemScenario *scenario, const GArray *positions)
{
    if (positions->len > 1)
        return g_strdup_printf(
            g_dngettext(GETTEXT_PACKAGE, "%'u order deleted", "%'u orders deleted", positions->len),
            positions->len);
    g_autofree char *id = tandem_excerpt(scenario->orders[g_array_index(positions, guint, 0)].id);
    return g_strdup_printf(_("Order “%s” deleted"), id);
}

static void delete_selection(GSimpleAction *action, GVariant *parameter, gpointer grid)
{
    TandemTableModel *model = finish_typing(grid);
    if (!model)
        return;
    g_autoptr(GArray) positions = get_rising_selection(model);
    g_autofree char *message = describe_deletion(model->snapshot, positions);
    g_autoptr(GError) error = NULL;
    guint top = 0;
    while (top < model->rows->len && !tandem_table_model_is_selected(model, top))
        top++;
    if (!tandem_orders_delete(model->state, positions, &error)) {
        tandem_show_error(grid, _("Could Not Delete"), error);
        return;
    }
    tandem_table_model_move(model, MIN(top, (gint64)model->rows->len - 1),
                            model->rows->len ? model->cursor_column : 0, TANDEM_SELECT_ROW);
    tandem_show_undo_toast(grid, message);
}

static void split(TandemOrderGrid *grid, gboolean only_selected)
{
    TandemTableModel *model = finish_typing(grid);
    g_autoptr(GArray) positions = model ? tandem_orders_find_too_large(model->state, only_selected) : NULL;
    g_autoptr(GError) error = NULL;
    if (model && positions->len > 0 && !tandem_orders_split(model->state, positions, &error))
        tandem_show_error(GTK_WIDGET(grid), _("Could Not Split"), error);
}

static void split_selection(GSimpleAction *action, GVariant *parameter, gpointer grid)
{
    split(grid, TRUE);
}

static void split_all(GSimpleAction *action, GVariant *parameter, gpointer grid)
{
    split(grid, FALSE);
}

static void copy(GSimpleAction *action, GVariant *parameter, gpointer grid)
{
    tandem_copy_rows(grid);
}

static void copy_cell(GSimpleAction *action, GVariant *parameter, gpointer grid)
{
    tandem_copy_cell(grid);
}

static void cut(GSimpleAction *action, GVariant *parameter, gpointer grid)
{
    tandem_copy_rows(grid);
    delete_selection(action, parameter, grid);
}

static void paste(GSimpleAction *action, GVariant *parameter, gpointer grid)
{
    tandem_paste(grid);
}

static void select_all(GSimpleAction *action, GVariant *parameter, gpointer grid)
{
    tandem_table_model_select_all(tandem_order_grid_get_model(grid));
}

static void update(GActionMap *actions, TandemTableModel *model)
{
    static const char *const on_selection[] = {"duplicate", "delete", "copy", "cut"};
    gboolean any = tandem_view_state_get_lead(model->state) != NULL;
    g_autoptr(GArray) too_large =
        model->n_too_large > 0 ? tandem_orders_find_too_large(model->state, TRUE) : NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(on_selection); i++)
        tandem_enable_action(actions, on_selection[i], any);
    tandem_enable_action(actions, "add", model->item != NULL);
    tandem_enable_action(actions, "copy-cell", model->cursor_order != NULL);
    tandem_enable_action(actions, "select-all", model->rows->len > 0);
    tandem_enable_action(actions, "split", too_large && too_large->len > 0);
    tandem_enable_action(actions, "split-all", model->n_too_large > 0);
}

void tandem_order_actions_add(GtkWidget *widget, TandemOrderGrid *grid)
{
    static const GActionEntry entries[] = {
        {"add", add},
        {"duplicate", duplicate},
        {"delete", delete_selection},
        {"split", split_selection},
        {"split-all", split_all},
        {"copy", copy},
        {"copy-cell", copy_cell},
        {"cut", cut},
        {"paste", paste},
        {"select-all", select_all},
    };
    TandemTableModel *model = tandem_order_grid_get_model(grid);
    GActionMap *actions = tandem_add_actions(widget, "orders", entries, G_N_ELEMENTS(entries), grid);
    tandem_follow(model, "changed cursor-moved", G_CALLBACK(update), actions);
    update(actions, model);
}
