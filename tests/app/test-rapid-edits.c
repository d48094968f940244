/* Every widget follows a document that changes faster than it can be planned or drawn. */
#include "chart/chart-view.h"
#include "driver.h"
#include "random-edits.h"

#define N_RAPID_EDITS 1000

static void select_at_random(TandemViewState *state, GRand *random)
{
    gint32 count = (gint32)tandem_view_state_get_snapshot(state)->n_orders;
    TandemOrderItem *order = count ? tandem_scenario_item_get_order(tandem_view_state_get_scenario(state),
                                                                    g_rand_int_range(random, 0, count))
                                   : NULL;
    tandem_view_state_select(state, &order, count > 0, NULL, NULL);
}

static void test_rapid_edits(void)
{
    static const char *const actions[] = {"win.undo",      "win.redo",          "schedule.stop",
                                          "scenario.next", "scenario.previous", "schedule.search-longer"};
    g_autoptr(GRand) random = g_rand_new_with_seed(11);
    g_autofree char *path = test_example_path("press-shop.xml");
    TandemWindow *window = driver_open(path);
    TandemViewState *state = tandem_window_get_view_state(window);
    TandemChartView *chart = TANDEM_CHART_VIEW(driver_find(window, "TandemChartView"));
    for (int i = 1; i <= N_RAPID_EDITS; i++) {
        test_edit_at_random(driver_document(window), random);
        select_at_random(state, random);
        gtk_widget_activate_action(GTK_WIDGET(window),
                                   actions[g_rand_int_range(random, 0, G_N_ELEMENTS(actions))], NULL);
        for (int turns = g_rand_int_range(random, -8, 4); turns > 0; turns--)
            g_main_context_iteration(NULL, FALSE);
        if (i % 100 == 0)
            driver_keys(i % 200 ? "alt+2" : "alt+1");
    }

    TandemScenarioItem *item = tandem_view_state_get_scenario(state);
    tandem_scenario_item_stop(item);
    driver_wait_until(tandem_scenario_item_get_status(item) != TANDEM_STATUS_SEARCHING);
    g_assert_true(tandem_chart_view_get_schedule(chart) == tandem_scenario_item_get_current_schedule(item));
    driver_close(window);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/rapid-edits/whole-window", test_rapid_edits);
    return driver_run();
}
