/* Whatever keys are pressed, and however fast, the table shows the document and undo leads back. */
#include "orders.h"
#include "table-support.h"

#define SEED 4
#define N_BURSTS 40
#define KEYS_PER_BURST 12

static const char *const keys[] = {
    "1",         "2",        "5",         "x",      "colon",        "Return",      "Return", "Return",
    "Tab",       "Tab",      "shift+Tab", "Escape", "Escape",       "BackSpace",   "F2",     "Up",
    "Down",      "Down",     "Left",      "Right",  "shift+Down",   "shift+Up",    "Home",   "End",
    "ctrl+Home", "ctrl+End", "Next",      "Prior",  "ctrl+space",   "ctrl+Return", "ctrl+a", "ctrl+d",
    "Delete",    "Insert",   "ctrl+z",    "ctrl+z", "ctrl+shift+z",
};

static void press_keys(GRand *random)
{
    g_autoptr(GString) burst = g_string_new("key --delay 0");
    for (int i = 0; i < KEYS_PER_BURST; i++)
        g_string_append_printf(burst, " %s", keys[g_rand_int_range(random, 0, G_N_ELEMENTS(keys))]);
    driver_xdotool("%s", burst->str);
}

static void change_view(TandemTableModel *model, GRand *random)
{
    int choice = g_rand_int_range(random, 0, 6);
    if (choice == 0)
        tandem_table_model_sort(model, model->columns[g_rand_int_range(random, 0, (int)model->n_columns)],
                                g_rand_boolean(random));
    else if (choice == 1)
        tandem_table_model_search(model, g_rand_boolean(random) ? "1" : "m2");
    else if (choice == 2)
        tandem_table_model_show_column(model, g_rand_int_range(random, CUSTOMER, TANDEM_N_COLUMNS),
                                       g_rand_boolean(random));
}

static void assert_shows_document(TandemWindow *window)
{
    TandemTableModel *model = driver_table(window);
    const TandemScenario *scenario = driver_snapshot(window);
    g_autofree gboolean *seen = g_new0(gboolean, scenario->n_orders + 1);
    for (guint row = 0; row < model->rows->len; row++) {
        guint position = g_array_index(model->rows, guint, row);
        g_assert_cmpuint(position, <, scenario->n_orders);
        g_assert_false(seen[position]);
        seen[position] = TRUE;
    }
    if (!model->query.search)
        g_assert_cmpuint(model->rows->len, ==, scenario->n_orders);

    /* Delete must not take an order that the user cannot see. */
    const GPtrArray *selection = tandem_view_state_get_selection(model->state);
    for (guint i = 0; i < selection->len; i++)
        g_assert_true(seen[TANDEM_ORDER_ITEM(selection->pdata[i])->position]);

    g_assert_true(model->cursor_order == tandem_table_model_get_order(model, model->cursor_row));
    tandem_table_model_reveal(model);
    if (model->cursor_order)
        g_assert_cmpstr(driver_cell_text(window, model->cursor_row, ID), ==,
                        scenario->orders[model->cursor_order->position].id);
}

static void test_random_keys(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    TandemWindow *window = open_orders(25);
    g_autofree char *before = test_spell_orders(driver_snapshot(window));
    for (int i = 0; i < N_BURSTS; i++) {
        gtk_widget_grab_focus(GTK_WIDGET(driver_grid(window)));
        change_view(driver_table(window), random);
        press_keys(random);
        tandem_scenario_item_stop(driver_table(window)->item);
        driver_wait_planned(window);
        assert_shows_document(window);
    }
    g_assert_true(tandem_document_is_modified(driver_document(window)));
    while (tandem_document_get_undo_label(driver_document(window)))
        tandem_document_undo(driver_document(window));
    assert_shows_document(window);
    assert_text(test_spell_orders(driver_snapshot(window)), before);
    driver_close(window);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/table/random-keys", test_random_keys);
    return driver_run();
}
