/* Typing in the order table. */
#include "clock.h"
#include "table-support.h"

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
    driver_type("J3b\r");
    assert_column(window, ID, "J3b|J2|J3");
    assert_column(window, PROCESSING, "10|20|30");
    driver_close(window);
}

static void test_amend(void)
{
    TandemWindow *window = open_orders(3);
    driver_click_cell(window, 0, PROCESSING);
    driver_keys("Return");
    g_assert_cmpstr(get_typed(window), ==, "10");
    driver_keys("Return");
    g_assert_false(tandem_document_is_modified(driver_document(window)));

    /* Left stays in a text that was opened, and leaves one that was begun by typing. */
    driver_keys("F2 End Left 5 Up 7 Left");
    assert_column(window, PROCESSING, "7|250|30");
    assert_cursor(window, 0, ID);
    driver_keys("x Escape y ctrl+z");
    assert_column(window, ID, "J1|J2|J3");

    driver_press_cell(window, 2, ID, "click --repeat 2 --delay 1 1");
    g_assert_cmpstr(get_typed(window), ==, "J3");
    driver_keys("BackSpace Return");
    driver_find_text(window, "An order needs a name");
    driver_type("<b>&x\r");
    assert_column(window, ID, "J1|J2|<b>&x");
    driver_close(window);
}

static void test_leaving_commits(void)
{
    TandemWindow *window = open_orders(2);
    driver_click_cell(window, 0, SIZE);
    driver_type("3");
    driver_click_cell(window, 1, SIZE);
    driver_type("4");
    driver_click(driver_find(window, "TandemSummaryBar"));
    assert_column(window, SIZE, "3|4");

    driver_click_cell(window, 0, ID);
    driver_type("Saved");
    driver_keys("ctrl+s");
    driver_wait_until(!tandem_document_is_modified(driver_document(window)));
    g_autofree char *saved =
        test_read_file(tandem_plan_file_get_origin(tandem_window_get_file(window))->path);
    assert_contains(saved, "id=\"Saved\"");

    driver_type("half typed");
    g_assert_cmpstr(get_typed(window), ==, "half typed");
    driver_close(window);
}

static void test_results_are_read_only(void)
{
    TandemWindow *window = open_orders(2);
    driver_enter(window, 0, TANDEM_COLUMN_START, "5");
    driver_find_text(window, "comes from the schedule");
    g_assert_cmpstr(get_typed(window), ==, "");
    g_assert_false(tandem_document_is_modified(driver_document(window)));
    driver_close(window);
}

static void test_fill_selection(void)
{
    TandemWindow *window = open_orders(4);
    driver_click_cell(window, 1, SIZE);
    driver_keys("shift+Down 9 ctrl+Return");
    assert_column(window, SIZE, "1|9|9|4");
    driver_keys("ctrl+z");
    assert_column(window, SIZE, "1|2|3|4");
    driver_close(window);
}

static void test_add_duplicate_delete(void)
{
    TandemWindow *window = open_orders(2);
    driver_click(driver_find(window, "add_order_button"));
    driver_type("\t15\t5\r");
    assert_column(window, ID, "J1|J2|J3");
    assert_column(window, PROCESSING, "10|20|15");

    driver_click_cell(window, 0, ID);
    driver_keys("shift+Down ctrl+d");
    assert_column(window, ID, "J1|J2|J1 (2)|J2 (2)|J3");
    assert_selection(window, "J1 (2)|J2 (2)");
    driver_click(driver_find(window, "duplicate_orders_button"));
    assert_selection(window, "J1 (3)|J2 (3)");
    driver_keys("Delete");
    assert_selection(window, "J3");
    driver_find_text(window, "2 orders deleted");
    driver_click(driver_find(window, "delete_orders_button"));
    assert_column(window, ID, "J1|J2|J1 (2)|J2 (2)");
    driver_keys("ctrl+a Delete");
    driver_find(window, "no_orders");
    driver_keys("Delete ctrl+d ctrl+z ctrl+z");
    assert_column(window, PROCESSING, "10|20|10|20|15");
    driver_close(window);
}

static void test_undo_shows_its_cell(void)
{
    TandemWindow *window = open_orders(60);
    driver_enter(window, 1, SIZE, "7");
    driver_keys("ctrl+End Home Delete ctrl+Home ctrl+z");
    assert_selection(window, "J60");
    g_assert_cmpstr(driver_cell_text(window, 59, ID), ==, "J60");
    driver_keys("ctrl+z");
    assert_cursor(window, 1, SIZE);
    g_assert_cmpstr(driver_cell_text(window, 1, SIZE), ==, "2");
    driver_close(window);
}

static void test_german(void)
{
    test_use_german_locale(TRUE);
    TandemWindow *window = open_orders(1);
    driver_click_cell(window, 0, PROCESSING);
    driver_type("1.234,5\t2,25\r");
    g_assert_cmpint(driver_snapshot(window)->orders[0].processing, ==, WHOLE(12345) / 10);
    assert_column(window, PROCESSING, "1234,5");
    assert_column(window, SIZE, "2,25");
    driver_close(window);
    test_use_german_locale(FALSE);
}

static void test_customers_and_dates(void)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(2, 2, 10, 60);
    g_assert_true(tandem_scenario_set_clock(scenario, "2027-03-22T06:00", NULL, NULL));
    tandem_scenario_add_customer(scenario, "Müller", WHOLE(30));
    tandem_scenario_add_customer(scenario, "Mulhouse", WHOLE(30));
    test_add_order(scenario, 10, 1);
    test_add_order(scenario, 20, 2);
    scenario->orders[1].due = WHOLE(600);
    TandemWindow *window = driver_open_scenario(scenario);
    driver_enter(window, 0, CUSTOMER, "mul");
    driver_find_text(window, "Müller · Mulhouse");
    driver_type("l\t2027-03-23 14:30");
    driver_find_text(window, "Tuesday, 23 March 2027, 14:30");
    driver_screenshot(window, "table-date");
    driver_keys("Return");
    assert_column(window, CUSTOMER, "Müller|C1");
    assert_column(window, DUE, "Tue 14:30|Mon 16:00");

    driver_enter(window, 1, CUSTOMER, "Nobody");
    driver_find_text(window, "There is no customer “Nobody”");
    driver_keys("Escape Right BackSpace Return");
    g_assert_cmpint(driver_snapshot(window)->orders[1].due, ==, TANDEM_NO_DUE);
    driver_close(window);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/table/type-orders", test_type_orders);
    g_test_add_func("/table/bad-value", test_bad_value);
    g_test_add_func("/table/amend", test_amend);
    g_test_add_func("/table/leaving-commits", test_leaving_commits);
    g_test_add_func("/table/results-are-read-only", test_results_are_read_only);
    g_test_add_func("/table/fill-selection", test_fill_selection);
    g_test_add_func("/table/add-duplicate-delete", test_add_duplicate_delete);
    g_test_add_func("/table/undo-shows-its-cell", test_undo_shows_its_cell);
    g_test_add_func("/table/german", test_german);
    g_test_add_func("/table/customers-and-dates", test_customers_and_dates);
    return driver_run();
}
