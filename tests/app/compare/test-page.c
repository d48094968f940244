/* The Compare page, with HA beside Best and What If. */
#include "chart/chart-view.h"
#include "chart/shown-report.h"
#include "document/edit.h"
#include "driver.h"
#include "shop-scenarios.h"

/* One vehicle is back after 30 + 2 x 120 minutes, and two after 60 + 120. */
static TandemScenario *small_scenario_new(void)
{
    TandemScenario *scenario = test_scenario_new(1, 1, 10, 120);
    scenario->name = tandem_scenario_keep_text(scenario, "<b>&Now");
    scenario->time_limit = WHOLE(60);
    test_add_order(scenario, 30, 6);
    test_add_order(scenario, 30, 6);
    return scenario;
}

static GtkWidget *show_page(TandemWindow *window, const char *view)
{
    driver_keys("alt+2");
    GtkWidget *page = driver_find(window, "TandemComparePage");
    driver_click(driver_find_button(driver_find(page, "GtkStackSwitcher"), view));
    return page;
}

/* The page follows the document in idle time and on a thread. */
static GtkWidget *find_figures(GtkWidget *page, const char *text)
{
    GtkWidget *figures = driver_find(page, "TandemFigureTable");
    driver_find_text(figures, text);
    driver_settle();
    return figures;
}

static TandemTimeScale scale_of(GtkWidget *chart)
{
    TandemFrame frame;
    g_assert_true(tandem_chart_view_get_frame(TANDEM_CHART_VIEW(chart), &frame));
    return tandem_frame_scale(&frame);
}

static void zoom_both_charts(GtkWidget *page)
{
    GtkWidget *first = driver_find(page, "TandemChartView");
    GtkWidget *second = gtk_widget_get_last_child(gtk_widget_get_parent(first));
    g_assert_true(first != second);
    double whole = tandem_span_length(scale_of(first).span);
    driver_move_to(second, 500, 70);
    driver_xdotool("keydown ctrl click 4 click 4 keyup ctrl");
    driver_wait_until(tandem_span_length(scale_of(first).span) < whole / 2);
    TandemTimeScale upper = scale_of(first);
    TandemTimeScale lower = scale_of(second);
    g_assert_cmpmem(&upper, sizeof upper, &lower, sizeof lower);
}

static void export_picture(TandemWindow *window)
{
    g_autofree char *path = test_scratch_path("both.svg");
    driver_keys("ctrl+e");
    driver_click(driver_find_button(driver_wait_dialog(window), "SVG"));
    driver_answer(window, "Export");
    driver_choose_file(window, path);
    driver_wait_until(g_file_test(path, G_FILE_TEST_EXISTS));
    g_autofree char *svg = test_read_file(path);
    assert_contains(svg, ">Two trucks<");
    assert_contains(svg, ">1 more vehicle<");
    assert_contains(svg, ">−1 h 30 min<");
    assert_contains(svg, ">V2<");
}

static void test_another_vehicle(void)
{
    g_autoptr(TandemScenario) scenario = small_scenario_new();
    TandemWindow *window = driver_open_scenario(scenario);
    GtkWidget *page = show_page(window, "Scenarios");
    driver_find_text(page, "Choose two or more");
    driver_assert_accessible(window);
    g_assert_null(tandem_get_shown_report(GTK_WIDGET(window)));

    driver_click(driver_find_button(page, "Duplicate Scenario"));
    driver_type("Two trucks\r");
    find_figures(page, "Same inputs");
    driver_click(driver_find_tooltip(window, "Add Vehicle"));
    driver_wait_planned(window);
    GtkWidget *figures = find_figures(page, "−1 h 30 min");
    driver_find_text(figures, "1 more vehicle");
    driver_find_text(figures, "<b>&Now");
    driver_find_text(figures, "Two trucks");
    zoom_both_charts(page);
    driver_assert_accessible(window);
    export_picture(window);

    driver_click(driver_find_tooltip(figures, "Use as Baseline"));
    driver_keys("Down");
    find_figures(page, "+1 h 30 min");
    driver_find_text(figures, "1 vehicle fewer");
    g_autoptr(TandemReport) report = tandem_get_shown_report(GTK_WIDGET(window));
    g_assert_cmpuint(report->n_schedules, ==, 2);
    g_assert_cmpuint(report->baseline, ==, 1);
    driver_close(window);
}

static void test_scenarios_of_another_plan(void)
{
    g_autoptr(TandemScenario) scenario = small_scenario_new();
    g_autofree char *other = test_example_path("press-shop.xml");
    g_autofree char *broken = test_scratch_file("broken.xml", "<tandem version='1'><scenario");
    TandemWindow *window = driver_open_scenario(scenario);
    GtkWidget *page = show_page(window, "Scenarios");
    driver_click(driver_find_button(page, "Another Plan"));
    driver_choose_file(window, broken);
    driver_find_text(driver_wait_dialog(window), "broken.xml");
    driver_keys("Escape");
    driver_focus(window);

    driver_click(driver_find_button(page, "Another Plan"));
    driver_choose_file(window, other);
    GtkWidget *figures = find_figures(page, "Third truck");
    driver_find_text(figures, "2 orders removed");
    driver_click(driver_find_button(page, "3 of 3 Scenarios"));
    driver_assert_accessible(window);
    driver_click(driver_find_text(driver_find(page, "GtkPopover"), "As today"));
    driver_keys("Escape");
    driver_find_text(page, "2 of 3 Scenarios");
    driver_wait_until(!driver_lookup_text(page, "As today"));

    driver_keys("ctrl+z");
    driver_find_text(page, "Choose two or more");
    g_assert_cmpuint(tandem_document_get_n_scenarios(driver_document(window)), ==, 1);
    driver_close(window);
}

static void test_scenario_without_schedule(void)
{
    g_autoptr(TandemScenario) scenario = small_scenario_new();
    g_autoptr(TandemScenario) impossible = small_scenario_new();
    impossible->orders[1].size = WHOLE(11);
    TandemWindow *window = driver_open_scenario(scenario);
    TandemScenarioItem *item =
        tandem_document_add_scenario(driver_document(window), impossible, NULL, "Add", NULL);
    GtkWidget *page = show_page(window, "Scenarios");
    assert_contains(gtk_label_get_text(GTK_LABEL(driver_find_text(page, "has no schedule"))), "J2");
    tandem_view_state_set_scenario(tandem_window_get_view_state(window), item);
    show_page(window, "What If");
    driver_find_text(page, "J2");
    g_assert_null(driver_lookup(page, "TandemWhatIfTile"));
    driver_close(window);
}

static void make_vehicles_unequal(TandemWindow *window)
{
    TandemScenarioItem *item = tandem_document_get_scenario(driver_document(window), 0);
    g_autoptr(TandemEdit) edit = tandem_edit_new(driver_document(window), item);
    edit->scenario->vehicles[0].capacity++;
    g_assert_true(tandem_edit_commit(edit, "Edit", NULL));
}

static void test_ha_beside_best(void)
{
    g_autofree char *path = test_example_path("press-shop.xml");
    TandemWindow *window = driver_open(path);
    GtkWidget *page = show_page(window, "HA and Best");
    GtkWidget *figures = find_figures(page, "As today (HA)");
    driver_find_text(figures, "As today (Best)");
    driver_find_text(figures, "13 h 15 min");
    g_assert_false(tandem_document_is_modified(driver_document(window)));

    make_vehicles_unequal(window);
    g_assert_null(tandem_get_shown_report(GTK_WIDGET(window)));
    driver_find_text(page, "HA Cannot Plan");
    driver_keys("ctrl+z");
    find_figures(page, "13 h 15 min");
    driver_close(window);
}

static void test_what_if_makes_a_scenario(void)
{
    g_autoptr(TandemScenario) scenario = small_scenario_new();
    scenario->orders[0].due = scenario->orders[1].due = WHOLE(120);
    TandemWindow *window = driver_open_scenario(scenario);
    GtkWidget *page = show_page(window, "What If");
    driver_wait_until(!driver_lookup_text(page, "Cancel"));
    driver_find_text(page, "Lateness 1 h 30 min");
    g_assert_null(driver_lookup(page, "remark"));

    GtkWidget *tile = driver_find_button(page, "−1 h 30 min lateness");
    driver_find_text(tile, "All on time");
    driver_click(tile);
    GtkWidget *figures = find_figures(page, "<b>&Now, 2 vehicles");
    driver_find_text(figures, "Lateness");
    TandemScenarioItem *added = tandem_document_get_scenario(driver_document(window), 1);
    g_assert_cmpint(tandem_scenario_item_get_current_schedule(added)->makespan, ==, WHOLE(180));
    driver_keys("ctrl+z");
    g_assert_cmpuint(tandem_document_get_n_scenarios(driver_document(window)), ==, 1);
    driver_close(window);
}

static void test_what_if_is_cancelled(void)
{
    g_autoptr(TandemScenario) small = small_scenario_new();
    g_autoptr(TandemScenario) hard = test_order_book(1, (TestOrderBook){300, 6, 3, 3, TRUE, 1});
    hard->time_limit = WHOLE(1000);
    TandemWindow *window = driver_open_scenario(small);
    TandemScenarioItem *item = tandem_document_add_scenario(driver_document(window), hard, NULL, "Add", NULL);
    tandem_view_state_set_scenario(tandem_window_get_view_state(window), item);
    driver_wait_until(tandem_scenario_item_get_schedule(item));
    tandem_scenario_item_stop(item);
    GtkWidget *page = show_page(window, "What If");
    driver_find(page, "remark");
    driver_assert_accessible(window);
    driver_find(page, "GtkProgressBar");
    driver_click(driver_find_button(page, "Cancel"));
    driver_find_button(page, "Continue");
    g_assert_null(driver_lookup(page, "GtkProgressBar"));
    driver_find_text(page, "Done after");
    driver_keys("space");
    driver_find(page, "GtkProgressBar");
    driver_close(window);
}

static void set_round_trip(TandemDocument *document, guint scenario, gint64 minutes)
{
    g_autoptr(TandemEdit) edit = tandem_edit_new(document, tandem_document_get_scenario(document, scenario));
    edit->scenario->customers[0].round_trip = WHOLE(minutes);
    g_assert_true(tandem_edit_commit(edit, "Edit", NULL));
}

/* Edits arrive while searches and figures are under way, and each view ends up showing the last. */
static void test_rapid_edits(void)
{
    static const char *const views[] = {"Scenarios", "HA and Best", "What If"};
    g_autoptr(TandemScenario) scenario = small_scenario_new();
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    TandemWindow *window = driver_open_scenario(scenario);
    TandemDocument *document = driver_document(window);
    tandem_document_duplicate_scenario(document, tandem_document_get_scenario(document, 0), NULL);
    for (int view = 0; view < (int)G_N_ELEMENTS(views); view++) {
        GtkWidget *page = show_page(window, views[view]);
        for (int i = 0; i < 60; i++) {
            set_round_trip(document, g_rand_int_range(random, 0, 2), 1000 + i);
            if (g_rand_int_range(random, 0, 4) == 0)
                tandem_document_undo(document);
            for (int turns = g_rand_int_range(random, 0, 12); turns > 0; turns--)
                g_main_context_iteration(NULL, FALSE);
        }
        set_round_trip(document, 0, 140 + 30 * view);
        g_autofree char *makespan = g_strdup_printf("%d h 10 min", 5 + view);
        driver_find_text(page, makespan);
    }
    driver_close(window);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/compare/another-vehicle", test_another_vehicle);
    g_test_add_func("/compare/scenarios-of-another-plan", test_scenarios_of_another_plan);
    g_test_add_func("/compare/scenario-without-schedule", test_scenario_without_schedule);
    g_test_add_func("/compare/ha-beside-best", test_ha_beside_best);
    g_test_add_func("/compare/what-if-makes-a-scenario", test_what_if_makes_a_scenario);
    g_test_add_func("/compare/what-if-is-cancelled", test_what_if_is_cancelled);
    g_test_add_func("/compare/rapid-edits", test_rapid_edits);
    return driver_run();
}
