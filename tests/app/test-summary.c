/* What the window says about the schedule, and the buttons beside that. */
#include "driver.h"

static GtkWidget *summary_of(TandemWindow *window)
{
    return driver_find(window, "TandemSummaryBar");
}

static TandemScenarioItem *item_of(TandemWindow *window)
{
    return tandem_view_state_get_scenario(tandem_window_get_view_state(window));
}

static TandemOrderItem *lead_of(TandemWindow *window)
{
    return tandem_view_state_get_lead(tandem_window_get_view_state(window));
}

static void test_figures(void)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(2, 1, 10, 120);
    for (int i = 0; i < 3; i++)
        test_add_order(scenario, 10, 9);
    TandemWindow *window = driver_open_scenario(scenario);
    driver_find_text(summary_of(window), "Done after 6 h 10 min");
    driver_find_text(summary_of(window), "Optimal");
    driver_find_text(summary_of(window), "3 trips, 90% full");
    driver_find_text(summary_of(window), "The vehicles set the pace");
    g_assert_null(driver_lookup(window, "longer_button"));
    g_assert_null(driver_lookup_text(summary_of(window), "on time"));
    driver_close(window);
}

static void test_lateness(void)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(2, 1, 10, 120);
    for (int i = 0; i < 2; i++) {
        guint order = test_add_order(scenario, 10, 9);
        scenario->orders[order].due = WHOLE(100 + 50 * i);
    }
    TandemWindow *window = driver_open_scenario(scenario);
    driver_click(driver_find_button(summary_of(window), "1 order late, by 40 min"));
    g_assert_cmpuint(lead_of(window)->position, ==, 1);
    driver_find_text(summary_of(window), "for a vehicle");
    driver_assert_accessible(summary_of(window));
    driver_screenshot(window, "late");

    driver_keys("ctrl+shift+t");
    driver_find_text(summary_of(window), "All on time");
    g_assert_null(driver_lookup(window, "late_button"));
    driver_close(window);
}

static void test_oversize_orders(void)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(1, 1, 10, 60);
    test_add_order(scenario, 10, 5);
    test_add_order(scenario, 10, 12);
    TandemWindow *window = driver_open_scenario(scenario);
    driver_find_text(window, "1 Order Fits No Vehicle");
    driver_click(driver_find_button(window, "Show in Table"));
    g_assert_cmpuint(lead_of(window)->position, ==, 1);
    driver_screenshot(window, "oversize");
    driver_fill(driver_find_named(window, "Capacity, V1"), "17");
    driver_find_text(summary_of(window), "1 trip, 100% full");
    driver_close(window);
}

static void test_better_schedule_is_offered(void)
{
    g_autofree char *path = test_scratch_file(
        "idle.xml",
        "<tandem version='1'><scenario name='S'><machine name='M'/><vehicle name='V' capacity='1'/>"
        "<customer name='C' round-trip='10'/><order id='A' processing='10' size='1'/>"
        "<schedule method='best'><operation order='A' machine='M' start='25'/>"
        "<trip vehicle='V' departure='35'><load order='A'/></trip></schedule></scenario></tandem>");
    TandemWindow *window = driver_open(path);
    driver_find_text(summary_of(window), "Done after 45 min");
    driver_find_text(summary_of(window), "25 min earlier");
    driver_screenshot(window, "better");
    driver_click(driver_find_button(window, "Use Better Schedule"));
    driver_find_text(summary_of(window), "Done after 20 min");
    driver_find_text(summary_of(window), "Optimal");
    driver_close(window);
}

/* Due times that cannot all be kept, and too many orders to prove anything about them. */
static TandemScenario *hard_scenario_new(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    TandemScenario *scenario = test_scenario_new(3, 3, 30, 170);
    scenario->time_limit = WHOLE(1) / 20;
    for (int i = 0; i < 150; i++) {
        guint order =
            test_add_order(scenario, g_rand_int_range(random, 5, 90), g_rand_int_range(random, 3, 20));
        scenario->orders[order].due = WHOLE(g_rand_int_range(random, 100, 2000));
    }
    return scenario;
}

static void test_search_longer_and_stop(void)
{
    g_autoptr(TandemScenario) scenario = hard_scenario_new();
    TandemWindow *window = driver_open_scenario(scenario);
    g_autoptr(TandemSchedule) first = tandem_schedule_ref(driver_wait_planned(window));
    driver_click(driver_find_button(window, "Search Longer"));
    driver_find(summary_of(window), "progress");
    driver_screenshot(window, "searching");
    driver_click(driver_find_button(summary_of(window), "Stop"));
    driver_find_button(window, "Search Longer");
    g_assert_cmpint(tandem_scenario_item_get_status(item_of(window)), ==, TANDEM_STATUS_DONE);
    g_assert_null(driver_lookup(summary_of(window), "progress"));
    g_assert_false(tandem_schedule_is_better(first, driver_wait_planned(window)));

    /* Closing does not wait for a search. */
    driver_keys("ctrl+r");
    g_assert_cmpint(tandem_scenario_item_get_status(item_of(window)), ==, TANDEM_STATUS_SEARCHING);
    driver_close(window);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/summary/figures", test_figures);
    g_test_add_func("/summary/lateness", test_lateness);
    g_test_add_func("/summary/oversize-orders", test_oversize_orders);
    g_test_add_func("/summary/better-schedule-is-offered", test_better_schedule_is_offered);
    g_test_add_func("/summary/search-longer-and-stop", test_search_longer_and_stop);
    return driver_run();
}
