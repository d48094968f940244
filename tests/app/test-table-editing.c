/* Typing in the order table. */
#include "driver-table.h"

#define ID TANDEM_COLUMN_ID
#define PROCESSING TANDEM_COLUMN_PROCESSING
#define SIZE TANDEM_COLUMN_SIZE

/* J1 takes 10 and has size 1, J2 takes 20 and has size 2, and so on. A vehicle takes 10. */
static TandemWindow *open_orders(int count)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(2, 2, 10, 60);
    for (int i = 1; i <= count; i++)
        test_add_order(scenario, 10 * i, i);
    return driver_open_scenario(scenario);
}

static void assert_cursor(TandemWindow *window, guint row, TandemOrderColumn column)
{
    g_assert_cmpuint(driver_table(window)->cursor_row, ==, row);
    g_assert_cmpint(tandem_table_model_get_column(driver_table(window)), ==, column);
}

static const char *get_typed(TandemWindow *window)
{
    return gtk_editable_get_text(GTK_EDITABLE(driver_find(window, "cell_entry")));
}

static void test_type_orders(void)
{
    TandemWindow *window = open_orders(0);
    driver_find(window, "no_orders");
    driver_screenshot(window, "table-empty");
    driver_click_cell(window, 0, ID);
    driver_type("A-009\t1:30\t4\r\t0.5 h\t2.5\r");
    assert_column(window, ID, "A-009|A-010");
    assert_column(window, PROCESSING, "90|30");
    assert_column(window, SIZE, "4|2.5");
    assert_cursor(window, 2, ID);
    g_assert_null(driver_lookup(window, "no_orders"));

    g_assert_cmpint(driver_wait_planned(window)->makespan, ==, WHOLE(150));
    g_assert_cmpstr(driver_cell_text(window, 0, TANDEM_COLUMN_END), ==, "1 h 30 min");
    driver_keys("ctrl+z");
    assert_column(window, SIZE, "4|0");
    driver_keys("ctrl+shift+z");
    assert_column(window, SIZE, "4|2.5");
    driver_close(window);
}

static void test_bad_value(void)
{
    TandemWindow *window = open_orders(3);
    driver_enter(window, 1, PROCESSING, "soon");
    driver_find_text(driver_grid(window), "“soon”");
    driver_screenshot(window, "table-bad-value");
    driver_keys("Tab Down");
    driver_click_cell(window, 0, ID);
    assert_cursor(window, 1, PROCESSING);
    g_assert_cmpstr(get_typed(window), ==, "soon");
    driver_keys("Escape");
    g_assert_null(driver_lookup_text(driver_grid(window), "soon"));

    driver_enter(window, 0, SIZE, "-1");
    driver_find_text(driver_grid(window), "“-1”");
    driver_keys("Escape");
    driver_enter(window, 0, ID, "J3");
    driver_find_text(driver_grid(window), "“J3”");
    g_assert_false(tandem_document_is_modified(driver_document(window)));
    driver_type("b\r");
    assert_column(window, ID, "J3b|J2|J3");
    assert_column(window, PROCESSING, "10|20|30");
    driver_close(window);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/table/type-orders", test_type_orders);
    g_test_add_func("/table/bad-value", test_bad_value);
    return driver_run();
}
