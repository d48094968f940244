/* Plans of every size and with awkward names, on a small screen and on a large one. With TANDEM_SCREENSHOTS,
 * this leaves a picture of each in light and dark. */
#include "clock.h"
#include "driver.h"

typedef struct {
    const char *name;
    guint n_orders, n_lanes;
    const char *text; /* for every name, or NULL */
} Case;

static const Case cases[] = {
    {"empty", 0, 2},
    {"six", 6, 2},
    {"sixty", 60, 3},
    {"huge", 100000, 20},
    {"long", 24, 2, "Hydraulic transfer press with coil feed, hall 4 north, overhauled in spring"},
    {"cjk", 24, 2, "订单冲压 注文プレス 주문"},
};

static const char *make_name(TandemScenario *scenario, const char *text, guint number)
{
    g_autofree char *name = g_strdup_printf("%s %u", text, number + 1);
    return tandem_scenario_keep_text(scenario, name);
}

static void rename_everything(TandemScenario *scenario, const char *text)
{
    scenario->name = scenario->note = scenario->size_unit = tandem_scenario_keep_text(scenario, text);
    scenario->customers[0].name = scenario->name;
    for (guint i = 0; i < scenario->n_machines; i++)
        scenario->machines[i].name = scenario->vehicles[i].name = make_name(scenario, text, i);
    for (guint i = 0; i < scenario->n_orders; i++) {
        scenario->orders[i].id = scenario->orders[i].note = make_name(scenario, text, i);
        scenario->orders[i].due = WHOLE(200 + 25 * i);
    }
}

static TandemScenario *scenario_new(const Case *shape)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(shape->n_orders);
    TandemScenario *scenario = test_scenario_new(shape->n_lanes, shape->n_lanes, 33, 150);
    scenario->time_limit = WHOLE(1) / 5;
    g_assert_true(tandem_scenario_set_clock(scenario, "2027-03-22T06:00", NULL, NULL));
    for (guint i = 0; i < shape->n_orders; i++)
        test_add_order(scenario, g_rand_int_range(random, 10, 90), g_rand_int_range(random, 2, 22));
    if (shape->text)
        rename_everything(scenario, shape->text);
    return scenario;
}

/* What scrolls may lie outside. */
static void assert_inside(GtkWidget *widget, GtkWidget *window)
{
    graphene_rect_t bounds;
    if (!gtk_widget_get_mapped(widget) || !gtk_widget_compute_bounds(widget, window, &bounds))
        return;
    if (bounds.origin.x + bounds.size.width > (float)gtk_widget_get_width(window) + 1 ||
        bounds.origin.y + bounds.size.height > (float)gtk_widget_get_height(window) + 1)
        g_test_fail_printf("A %s reaches out of the window", G_OBJECT_TYPE_NAME(widget));
    for (GtkWidget *child = GTK_IS_SCROLLED_WINDOW(widget) ? NULL : gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        assert_inside(child, window);
}

static void look(TandemWindow *window, const char *name, int width, int height)
{
    driver_resize(window, width, height);
    int least_width, least_height;
    gtk_widget_measure(GTK_WIDGET(window), GTK_ORIENTATION_HORIZONTAL, -1, &least_width, NULL, NULL, NULL);
    gtk_widget_measure(GTK_WIDGET(window), GTK_ORIENTATION_VERTICAL, width, &least_height, NULL, NULL, NULL);
    g_assert_cmpint(least_width, <=, width);
    g_assert_cmpint(least_height, <=, height);
    assert_inside(adw_application_window_get_content(ADW_APPLICATION_WINDOW(window)), GTK_WIDGET(window));
    for (int dark = 0; dark < 2; dark++) {
        g_autofree char *file = g_strdup_printf("%s-%d-%s", name, width, dark ? "dark" : "light");
        driver_set_dark(dark);
        driver_screenshot(window, file);
    }
    driver_set_dark(FALSE);
}

static void look_and_close(TandemWindow *window, const char *name)
{
    look(window, name, 1024, 640);
    look(window, name, 1920, 1080);
    driver_close(window);
}

static void test_plan(gconstpointer data)
{
    const Case *shape = data;
    g_autoptr(TandemScenario) scenario = scenario_new(shape);
    look_and_close(driver_open_scenario(scenario), shape->name);
}

static void test_first_screen(void)
{
    look_and_close(driver_new_window(), "first-screen");
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/layout/first-screen", test_first_screen);
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/layout/", cases[i].name, NULL);
        g_test_add_data_func(path, &cases[i], test_plan);
    }
    return driver_run();
}
