/* Orders that are too large or late. */
#include "table-support.h"

static const char *get_mark(TandemWindow *window, int row)
{
    GtkWidget *mark = driver_lookup(gtk_widget_get_parent(driver_cell(window, row, ID)), "GtkImage");
    return mark ? gtk_image_get_icon_name(GTK_IMAGE(mark)) : NULL;
}

static void test_split_to_fit(void)
{
    TandemWindow *window = open_orders(3);
    driver_click_cell(window, 1, PROCESSING);
    driver_type("100\t25\r");
    driver_find_text(driver_find(window, "notice_bar"),
                     "1 order is too large: the largest vehicle takes 10.");
    g_assert_cmpstr(get_mark(window, 1), ==, "dialog-warning-symbolic");
    g_assert_null(get_mark(window, 0));
    driver_assert_accessible(window);
    driver_screenshot(window, "table-too-large");
    driver_click(driver_find_button(window, "Show in Table"));
    assert_selection(window, "J2");

    driver_click(driver_find(window, "split_button"));
    assert_column(window, ID, "J1|J2/1|J2/2|J2/3|J3");
    assert_column(window, SIZE, "1|10|10|5|3");
    assert_column(window, PROCESSING, "10|40|40|20|30");
    assert_selection(window, "J2/1|J2/2|J2/3");
    g_assert_nonnull(driver_wait_planned(window));
    g_assert_null(driver_lookup(window, "notice_bar"));
    driver_keys("ctrl+z");
    assert_column(window, SIZE, "1|25|3");
    driver_close(window);
}

static void test_split_from_menu(void)
{
    TandemWindow *window = open_orders(2);
    driver_click_cell(window, 0, SIZE);
    driver_type("30\r12\r");
    driver_press_cell(window, 0, ID, "click 3");
    driver_screenshot(window, "table-menu");
    driver_click(driver_find_text(driver_find(window, "GtkPopoverMenu"), "Split to Fit"));
    assert_column(window, SIZE, "10|10|10|12");
    assert_column(window, PROCESSING, "3.333333|3.333334|3.333333|20");
    driver_close(window);
}

/* One machine and one vehicle that takes one order at a time. J2 is beyond help; J3 would be on time with a
 * vehicle of its own. */
static TandemWindow *open_tight_plan(void)
{
    static const int due_times[] = {1000, 20, 60};
    g_autoptr(TandemScenario) scenario = test_scenario_new(1, 1, 10, 60);
    for (guint i = 0; i < G_N_ELEMENTS(due_times); i++) {
        test_add_order(scenario, i == 2 ? 20 : 10, 10);
        scenario->orders[i].due = WHOLE(due_times[i]);
    }
    return driver_open_scenario(scenario);
}

static void assert_explains(TandemWindow *window, int row, const char *reason)
{
    driver_click_cell(window, row, DUE);
    driver_find_text(window, reason);
    /* The first motion only ends the tooltip of the cell that it leaves. */
    for (int x = 10; x <= 12; x++)
        driver_move_to(driver_cell(window, row, ID), x, 10);
    driver_find_text(driver_find(window, "GtkTooltipWindow"), reason);
}

static void test_late_orders(void)
{
    TandemWindow *window = open_tight_plan();
    assert_column(window, TANDEM_COLUMN_LATENESS, "|20 min|40 min");
    g_assert_null(get_mark(window, 0));
    g_assert_cmpstr(get_mark(window, 1), ==, "tandem-late-symbolic");
    assert_explains(window, 2, " min for a vehicle.");
    driver_assert_accessible(window);
    driver_screenshot(window, "table-late");
    assert_explains(window, 1, "Late by 20 min: it could not be on time even alone.");

    driver_type("40\r100\r");
    driver_wait_planned(window);
    assert_column(window, TANDEM_COLUMN_LATENESS, "||");
    g_assert_null(get_mark(window, 1));
    driver_close(window);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/table/split-to-fit", test_split_to_fit);
    g_test_add_func("/table/split-from-menu", test_split_from_menu);
    g_test_add_func("/table/late-orders", test_late_orders);
    return driver_run();
}
