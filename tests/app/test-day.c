/* A planner's day from the first screen to the reopened file, with nothing but keys and the pointer. */
#include "chart/chart-view.h"
#include "driver-table.h"

static TandemChartView *chart_of(TandemWindow *window)
{
    return TANDEM_CHART_VIEW(driver_find(window, "TandemChartView"));
}

static void assert_done_after(TandemWindow *window, int minutes, const char *words)
{
    TandemSchedule *schedule = driver_wait_planned(window);
    g_assert_cmpint(schedule->makespan, ==, WHOLE(minutes));
    g_assert_true(tandem_chart_view_get_schedule(chart_of(window)) == schedule);
    driver_find_text(driver_find(window, "headline"), words);
    driver_find_text(driver_find(window, "proof"), "Optimal");
}

/* The starter plant has two machines, two vehicles of 33 and a round trip of two hours. */
static void type_orders(TandemWindow *window)
{
    driver_click(driver_find(window, "new_button"));
    driver_find_text(window, "Nothing to Plan Yet");
    driver_type("Doors\t30\t20\rRoofs\t0:30\t20\rFloors\t1 h\t20\r");
    assert_column(window, TANDEM_COLUMN_ID, "Doors|Roofs|Floors");
    assert_done_after(window, 270, "4 h 30 min");
}

static void type_bad_value(TandemWindow *window)
{
    driver_enter(window, 0, TANDEM_COLUMN_SIZE, "plenty");
    driver_find_text(window, "“plenty”");
    driver_keys("Escape");
    assert_column(window, TANDEM_COLUMN_SIZE, "20|20|20");
    assert_done_after(window, 270, "4 h 30 min");
}

static void change_fleet(TandemWindow *window)
{
    driver_click(driver_find_named(window, "Add Vehicle"));
    assert_done_after(window, 180, "3 h");
    driver_keys("ctrl+z");
    assert_done_after(window, 270, "4 h 30 min");
    driver_keys("ctrl+shift+z");
    assert_done_after(window, 180, "3 h");
    driver_fill(driver_find_named(window, "Start"), "2027-03-22 06:00");
    assert_done_after(window, 180, "09:00");
}

/* The long order has a machine to itself, from the start. */
static void zoom_and_select(TandemWindow *window)
{
    TandemChartView *chart = chart_of(window);
    GtkWidget *canvas = driver_find(chart, "TandemChartCanvas");
    TandemFrame frame;
    g_assert_true(tandem_chart_view_get_frame(chart, &frame));
    TandemBox bar = tandem_frame_bar_box(&frame, (TandemBar){TANDEM_BAR_OPERATION, 2});
    driver_move_to(canvas, bar.x + bar.width / 2, bar.y + bar.height / 2);
    driver_xdotool("keydown ctrl click 4 click 4 keyup ctrl");
    g_assert_cmpfloat(tandem_span_length(tandem_viewport_get_span(tandem_chart_view_get_viewport(chart))), <,
                      tandem_span_length(frame.span) / 2);
    driver_xdotool("click 1");
    assert_selection(window, "Floors");
}

static void test_whole_day(void)
{
    g_autofree char *path = test_scratch_path("monday.xml");
    TandemWindow *window = driver_new_window();
    type_orders(window);
    type_bad_value(window);
    change_fleet(window);
    zoom_and_select(window);
    driver_screenshot(window, "day");
    g_autofree char *departures = driver_column_text(window, TANDEM_COLUMN_DEPARTURE);

    driver_keys("ctrl+s");
    driver_choose_file(window, path);
    driver_wait_until(!tandem_document_is_modified(driver_document(window)));
    g_object_add_weak_pointer(G_OBJECT(window), (gpointer *)&window);
    driver_keys("ctrl+w");
    driver_wait_until(!window);

    TandemWindow *reopened = driver_new_window();
    driver_keys("ctrl+o");
    driver_choose_file(reopened, path);
    assert_done_after(reopened, 180, "09:00");
    assert_column(reopened, TANDEM_COLUMN_ID, "Doors|Roofs|Floors");
    assert_column(reopened, TANDEM_COLUMN_DEPARTURE, departures);
    g_assert_null(tandem_document_get_undo_label(driver_document(reopened)));
    driver_close(reopened);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/day/whole-day", test_whole_day);
    return driver_run();
}
