/* The chart in the window, under real keys and pointer events. */
#include <math.h>

#include "chart/chart-view.h"
#include "driver.h"
#include "samples.h"

typedef struct {
    TandemWindow *window;
    TandemViewState *state;
    TandemChartView *view;
    GtkWidget *canvas;
} Chart;

/* Takes the schedule. */
static Chart open_chart(TandemSchedule *schedule)
{
    g_autofree char *path = sample_plan_write(schedule, NULL);
    TandemWindow *window = driver_open(path);
    /* The chart gets its height one frame after the panes get theirs. */
    driver_settle();
    return (Chart){window, tandem_window_get_view_state(window),
                   TANDEM_CHART_VIEW(driver_find(window, "TandemChartView")),
                   driver_find(window, "TandemChartCanvas")};
}

static TandemSchedule *long_schedule_new(guint n_machines)
{
    TandemScenario *scenario = sample_scenario_new(200, n_machines);
    scenario->method = TANDEM_METHOD_HA;
    return sample_schedule_new(scenario, 3);
}

static TandemFrame frame_of(Chart chart)
{
    TandemFrame frame;
    g_assert_true(tandem_chart_view_get_frame(chart.view, &frame));
    return frame;
}

static TandemTimeScale scale_of(Chart chart)
{
    TandemFrame frame = frame_of(chart);
    return tandem_frame_scale(&frame);
}

static double zoom_of(Chart chart)
{
    return tandem_span_length(tandem_viewport_get_limits(tandem_chart_view_get_viewport(chart.view))) /
           tandem_span_length(frame_of(chart).span);
}

static void point_at(Chart chart, TandemBar bar)
{
    TandemFrame frame = frame_of(chart);
    TandemBox box = tandem_frame_bar_box(&frame, bar);
    driver_move_to(chart.canvas, box.x + box.width / 2, box.y + box.height / 2);
}

/* In the first lane, which is busy there. GTK may hold the motion back for a later frame. */
static void hover_at(Chart chart, double x)
{
    TandemFrame frame = frame_of(chart);
    driver_move_to(chart.canvas, x, tandem_frame_lane_top(&frame, 0) + frame.lane_height / 2);
    driver_wait_until(frame_of(chart).hovered.kind == TANDEM_BAR_OPERATION);
}

static void assert_selected(Chart chart, TandemBar bar, guint n_orders, guint lead)
{
    g_assert_true(tandem_bar_equal(tandem_chart_view_get_selected(chart.view), bar));
    g_assert_cmpuint(tandem_view_state_get_selection(chart.state)->len, ==, n_orders);
    if (n_orders > 0)
        g_assert_cmpuint(tandem_view_state_get_lead(chart.state)->schedule_index, ==, lead);
}

static void test_wheel_holds_time_under_pointer(void)
{
    Chart chart = open_chart(long_schedule_new(2));
    int width = gtk_widget_get_width(chart.canvas);
    TandemTimeScale scale = scale_of(chart);
    double held = tandem_time_scale_seconds(&scale, 617);
    hover_at(chart, 617);
    for (int step = 1; step <= 20; step++) {
        driver_xdotool("keydown ctrl click --delay 1 %d keyup ctrl", step <= 10 ? 4 : 5);
        driver_wait_until(fabs(zoom_of(chart) - pow(TANDEM_ZOOM_STEP, MIN(step, 20 - step))) < 0.01);
        scale = scale_of(chart);
        g_assert_cmpfloat_with_epsilon(tandem_time_scale_x(&scale, held), 617, 1);
        g_assert_cmpint(gtk_widget_get_width(chart.canvas), ==, width);
    }
    driver_close(chart.window);
}

static void test_pinch(void)
{
    Chart chart = open_chart(long_schedule_new(2));
    TandemTimeScale scale = scale_of(chart);
    double held = tandem_time_scale_seconds(&scale, 400);
    hover_at(chart, 400);
    /* An X server without a touchpad cannot pinch. */
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(chart.canvas);
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
        if (!GTK_IS_GESTURE_ZOOM(controller))
            continue;
        g_signal_emit_by_name(controller, "begin", NULL);
        g_signal_emit_by_name(controller, "scale-changed", 2.0);
        g_signal_emit_by_name(controller, "scale-changed", 3.0);
    }
    g_clear_object(&controllers);
    scale = scale_of(chart);
    g_assert_cmpfloat_with_epsilon(zoom_of(chart), 3, 0.001);
    g_assert_cmpfloat_with_epsilon(tandem_time_scale_x(&scale, held), 400, 1);
    driver_close(chart.window);
}

static void test_zoom_keys_and_buttons(void)
{
    Chart chart = open_chart(long_schedule_new(2));
    driver_click_at(chart.canvas, 500, 20);
    driver_keys("plus plus plus minus");
    g_assert_cmpfloat_with_epsilon(zoom_of(chart), 2.25, 0.001);
    driver_keys("0");
    g_assert_cmpfloat(zoom_of(chart), ==, 1);
    gtk_window_set_focus(GTK_WINDOW(chart.window), NULL);
    driver_keys("ctrl+plus");
    driver_click(driver_find_tooltip(chart.window, "Zoom In"));
    g_assert_cmpfloat_with_epsilon(zoom_of(chart), 2.25, 0.001);
    driver_click(driver_find_tooltip(chart.window, "Show Whole Schedule"));
    g_assert_cmpfloat(zoom_of(chart), ==, 1);
    driver_close(chart.window);
}

static void test_drag_and_scroll(void)
{
    Chart chart = open_chart(long_schedule_new(30));
    driver_keys("ctrl+plus ctrl+plus ctrl+plus");
    TandemTimeScale scale = scale_of(chart);
    double held = tandem_time_scale_seconds(&scale, 500);
    driver_move_to(chart.canvas, 500, 150);
    driver_xdotool("mousedown 1 mousemove_relative -- -50 -20");
    driver_xdotool("mousemove_relative -- -150 -40 mouseup 1");
    scale = scale_of(chart);
    g_assert_cmpfloat_with_epsilon(tandem_time_scale_x(&scale, held), 300, 1);
    g_assert_cmpfloat(frame_of(chart).scroll, ==, 60);
    assert_selected(chart, TANDEM_NO_BAR, 0, 0);

    GtkAdjustment *scrollbar = gtk_scrollable_get_hadjustment(GTK_SCROLLABLE(chart.canvas));
    gtk_adjustment_set_value(scrollbar, gtk_adjustment_get_value(scrollbar) - 120);
    scale = scale_of(chart);
    g_assert_cmpfloat_with_epsilon(tandem_time_scale_x(&scale, held), 420, 1);
    driver_xdotool("click 5");
    driver_wait_until(frame_of(chart).scroll > 60);
    driver_xdotool("keydown shift click 5 keyup shift");
    driver_wait_until(frame_of(chart).span.start > scale.span.start);
    driver_close(chart.window);
}

static void test_click_and_arrow_keys(void)
{
    Chart chart = open_chart(sample_small_schedule_new());
    point_at(chart, (TandemBar){TANDEM_BAR_OPERATION, 0});
    driver_xdotool("click 1");
    assert_selected(chart, (TandemBar){TANDEM_BAR_OPERATION, 0}, 1, 0);
    driver_keys("Right");
    assert_selected(chart, (TandemBar){TANDEM_BAR_OPERATION, 2}, 1, 2);
    driver_screenshot(chart.window, "chart-late-order");
    driver_keys("Down End");
    assert_selected(chart, (TandemBar){TANDEM_BAR_OPERATION, 5}, 1, 5);
    driver_keys("Down Down");
    assert_selected(chart, (TandemBar){TANDEM_BAR_TRIP, 1}, 2, 2);
    const char *spoken = "Trip 2: V2 to C1\nLeaves 2 h, arrives 2 h 50 min, back 3 h 40 min\n"
                         "Carries 8 of 10 (80%)\n2 orders: J3, J4\n1 order arrives late";
    gtk_test_accessible_assert_property(chart.canvas, GTK_ACCESSIBLE_PROPERTY_LABEL, spoken);
    driver_keys("Escape");
    assert_selected(chart, TANDEM_NO_BAR, 0, 0);
    driver_close(chart.window);
}

static void test_selection_from_elsewhere_is_revealed(void)
{
    Chart chart = open_chart(long_schedule_new(30));
    driver_keys("ctrl+plus ctrl+plus ctrl+plus ctrl+plus");
    TandemOrderItem *order = tandem_scenario_item_get_order(tandem_view_state_get_scenario(chart.state), 29);
    tandem_view_state_select(chart.state, &order, 1, NULL, chart.window);
    driver_settle();
    TandemFrame frame = frame_of(chart);
    TandemBox box = tandem_frame_bar_box(&frame, frame.selected);
    assert_selected(chart, (TandemBar){TANDEM_BAR_OPERATION, 29}, 1, 29);
    g_assert_true(box.x >= frame.names_width && box.x < frame.width);
    g_assert_true(box.y >= tandem_frame_plot(&frame).y && box.y + box.height <= frame.height);
    driver_close(chart.window);
}

static void test_hovering_explains(void)
{
    Chart chart = open_chart(sample_odd_names_schedule_new());
    point_at(chart, (TandemBar){TANDEM_BAR_OPERATION, 1});
    driver_wait_until(tandem_bar_equal(frame_of(chart).hovered, (TandemBar){TANDEM_BAR_OPERATION, 1}));
    GtkWidget *tip = driver_find(chart.window, "GtkTooltipWindow");
    driver_find_text(tip, "<b>&x");
    driver_find_text(tip, "Reaches </svg>");
    driver_screenshot(chart.window, "chart-tooltip");
    driver_move_to(chart.canvas, 500, 20);
    driver_wait_until(!gtk_widget_get_mapped(tip));
    driver_close(chart.window);
}

static void test_colors_and_theme(void)
{
    Chart chart = open_chart(sample_small_schedule_new());
    driver_click(driver_find_tooltip(chart.window, "Colors"));
    driver_click(driver_find_text(chart.window, "Color by Customer"));
    driver_wait_until(frame_of(chart).coloring == TANDEM_COLOR_BY_CUSTOMER);
    driver_set_dark(TRUE);
    g_assert_true(frame_of(chart).theme->dark);
    driver_screenshot(chart.window, "chart-customers-dark");
    driver_set_dark(FALSE);
    driver_close(chart.window);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/chart/wheel-holds-time-under-pointer", test_wheel_holds_time_under_pointer);
    g_test_add_func("/chart/pinch", test_pinch);
    g_test_add_func("/chart/zoom-keys-and-buttons", test_zoom_keys_and_buttons);
    g_test_add_func("/chart/drag-and-scroll", test_drag_and_scroll);
    g_test_add_func("/chart/click-and-arrow-keys", test_click_and_arrow_keys);
    g_test_add_func("/chart/selection-from-elsewhere-is-revealed", test_selection_from_elsewhere_is_revealed);
    g_test_add_func("/chart/hovering-explains", test_hovering_explains);
    g_test_add_func("/chart/colors-and-theme", test_colors_and_theme);
    return driver_run();
}
