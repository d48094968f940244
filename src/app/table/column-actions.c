#include "column-actions.h"

#include <glib/gi18n-lib.h>

#include "common/widgets.h"

static void sort_by(GSimpleAction *action, GVariant *column, gpointer model)
{
    tandem_table_model_sort(model, MIN(g_variant_get_uint32(column), TANDEM_UNSORTED), FALSE);
}

static void set_descending(GSimpleAction *action, GVariant *descending, gpointer model)
{
    tandem_table_model_sort(model, TANDEM_TABLE_MODEL(model)->query.sort_column,
                            g_variant_get_boolean(descending));
}

static void set_state(GActionMap *actions, const char *name, GVariant *state)
{
    g_simple_action_set_state(G_SIMPLE_ACTION(g_action_map_lookup_action(actions, name)), state);
}

/* The columns that can be switched on and off. */
static const char *const switches[TANDEM_N_COLUMNS] = {
    [TANDEM_COLUMN_CUSTOMER] = "show-customer", [TANDEM_COLUMN_RELEASE] = "show-release",
    [TANDEM_COLUMN_DUE] = "show-due",           [TANDEM_COLUMN_NOTE] = "show-note",
    [TANDEM_COLUMN_MACHINE] = "show-machine",   [TANDEM_COLUMN_START] = "show-start",
    [TANDEM_COLUMN_END] = "show-end",           [TANDEM_COLUMN_TRIP] = "show-trip",
    [TANDEM_COLUMN_VEHICLE] = "show-vehicle",   [TANDEM_COLUMN_DEPARTURE] = "show-departure",
    [TANDEM_COLUMN_ARRIVAL] = "show-arrival",   [TANDEM_COLUMN_RETURN] = "show-return",
    [TANDEM_COLUMN_LATENESS] = "show-lateness",
};

static void switch_column(GSimpleAction *action, GVariant *show, gpointer model)
{
    for (TandemOrderColumn column = 0; column < TANDEM_N_COLUMNS; column++)
        if (g_strcmp0(switches[column], g_action_get_name(G_ACTION(action))) == 0)
            tandem_table_model_show_column(model, column, g_variant_get_boolean(show));
}

static void update(GActionMap *actions, TandemTableModel *model)
{
    tandem_enable_action(actions, "descending", model->query.sort_column != TANDEM_UNSORTED);
    set_state(actions, "sort", g_variant_new_uint32(model->query.sort_column));
    set_state(actions, "descending", g_variant_new_boolean(model->query.descending));
    for (TandemOrderColumn column = 0; column < TANDEM_N_COLUMNS; column++)
        if (switches[column])
            set_state(actions, switches[column],
                      g_variant_new_boolean(tandem_table_model_shows_column(model, column)));
}

void tandem_column_actions_add(GtkWidget *widget, TandemTableModel *model)
{
    static const GActionEntry entries[] = {
        {"sort", NULL, "u", "uint32 0", sort_by},
        {"descending", NULL, NULL, "false", set_descending},
    };
    GActionMap *actions = tandem_add_actions(widget, "columns", entries, G_N_ELEMENTS(entries), model);
    for (TandemOrderColumn column = 0; column < TANDEM_N_COLUMNS; column++)
        if (switches[column])
            g_action_map_add_action_entries(
                actions, &(GActionEntry){switches[column], NULL, NULL, "false", switch_column}, 1, model);
    tandem_follow(model, "changed", G_CALLBACK(update), actions);
    update(actions, model);
}

void tandem_column_actions_list_switches(GMenu *menu, gboolean inputs)
{
    for (TandemOrderColumn column = 0; column < TANDEM_N_COLUMNS; column++) {
        if (!switches[column] || tandem_order_column_is_input(column) != inputs)
            continue;
        g_autofree char *action = g_strconcat("columns.", switches[column], NULL);
        g_menu_append(menu, tandem_order_column_get_title(column), action);
    }
}

static void append_sort(GMenu *menu, const char *label, TandemOrderColumn column)
{
    g_autofree char *action = g_strdup_printf("columns.sort(uint32 %u)", column);
    g_menu_append(menu, label, action);
}

void tandem_column_actions_list_sorts(GMenu *menu, const TandemTableModel *model)
{
    g_menu_remove_all(menu);
    /* Translators: under "Sort By": the orders are in the sequence in which they were added */
    append_sort(menu, _("As Entered"), TANDEM_UNSORTED);
    for (guint i = 0; i < model->n_columns; i++)
        append_sort(menu, tandem_order_column_get_title(model->columns[i]), model->columns[i]);
}
