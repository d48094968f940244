/* Editing the plant, the settings and the scenarios. */
#include "driver.h"

/* Six orders of an hour that each fill a vehicle. */
static TandemWindow *open_plant(void)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(2, 2, 10, 180);
    for (int i = 0; i < 6; i++)
        test_add_order(scenario, 60, 10);
    return driver_open_scenario(scenario);
}

static void fill(TandemWindow *window, const char *name, const char *text)
{
    driver_fill(driver_find_named(window, name), text);
}

static const char *text_of(TandemWindow *window, const char *name)
{
    return gtk_editable_get_text(GTK_EDITABLE(driver_find_named(window, name)));
}

static void test_fleet(void)
{
    TandemWindow *window = open_plant();
    g_assert_cmpint(driver_wait_planned(window)->makespan, ==, WHOLE(600));
    driver_click(driver_find_named(window, "Add Vehicle"));
    driver_type("Van");
    driver_keys("Tab");
    g_assert_cmpstr(driver_snapshot(window)->vehicles[2].name, ==, "Van");
    g_assert_cmpint(driver_wait_planned(window)->makespan, ==, WHOLE(480));

    driver_type("2.5");
    driver_keys("Return");
    g_assert_cmpint(driver_snapshot(window)->vehicles[2].capacity, ==, WHOLE(5) / 2);
    g_assert_cmpint(driver_wait_planned(window)->makespan, ==, WHOLE(600));

    driver_click(driver_find_named(window, "Remove Vehicle, V1"));
    g_assert_cmpint(driver_wait_planned(window)->makespan, ==, WHOLE(1140));
    driver_click(driver_find_button(driver_find(window, "AdwToastWidget"), "Undo"));
    g_assert_cmpint(driver_wait_planned(window)->makespan, ==, WHOLE(600));

    driver_click(driver_find_named(window, "Remove Machine, M1"));
    g_assert_false(gtk_widget_get_sensitive(driver_find_named(window, "Remove Machine, M2")));
    driver_close(window);
}

static void test_bad_value_replaces_nothing(void)
{
    TandemWindow *window = open_plant();
    GtkWidget *entry = driver_find_named(window, "Capacity, V1");
    driver_fill(entry, "lots");
    g_assert_true(gtk_widget_has_css_class(entry, "error"));
    g_assert_true(GTK_IS_LABEL(driver_find_text(driver_find(window, "sidebar_slot"), "“lots”")));
    driver_screenshot(window, "bad-value");
    driver_keys("Escape");
    g_assert_cmpstr(text_of(window, "Capacity, V1"), ==, "10");

    /* Leaving the entry gives it up, and says why. */
    driver_type("-3");
    driver_keys("Tab");
    driver_find(window, "AdwToastWidget");
    g_assert_cmpstr(text_of(window, "Capacity, V1"), ==, "10");

    fill(window, "Machine name", "M2");
    driver_find_text(driver_find(window, "sidebar_slot"), "“M2”");
    g_assert_false(tandem_document_is_modified(driver_document(window)));
    driver_close(window);
}

static void test_customers(void)
{
    TandemWindow *window = open_plant();
    driver_keys("ctrl+shift+k");
    driver_type("Harbour");
    driver_keys("Tab");
    driver_type("1:30");
    driver_keys("Tab");
    driver_type("0.5 h");
    driver_keys("Return");
    const TandemCustomer *added = &driver_snapshot(window)->customers[1];
    g_assert_cmpstr(added->name, ==, "Harbour");
    g_assert_cmpint(added->round_trip, ==, WHOLE(90));
    g_assert_cmpint(added->one_way, ==, WHOLE(30));
    fill(window, "One way, Harbour", "");
    g_assert_cmpint(tandem_customer_one_way(&driver_snapshot(window)->customers[1]), ==, WHOLE(45));

    driver_click(driver_find_named(window, "Remove Customer, C1"));
    driver_find_text(window, "6 orders now go to “Harbour”");
    g_assert_cmpint(driver_wait_planned(window)->makespan, ==, WHOLE(330));
    driver_keys("ctrl+z");
    g_assert_cmpint(driver_wait_planned(window)->makespan, ==, WHOLE(600));
    driver_close(window);
}

static void test_many_customers_are_searched(void)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(1, 1, 10, 60);
    for (int i = 2; i <= TANDEM_MAX_CUSTOMERS; i++) {
        g_autofree char *name = g_strdup_printf("C%d", i);
        tandem_scenario_add_customer(scenario, name, WHOLE(60));
    }
    TandemWindow *window = driver_open_scenario(scenario);
    fill(window, "Find a customer", "c9876");
    fill(window, "Round trip, C9876", "7");
    g_assert_cmpint(driver_snapshot(window)->customers[9875].round_trip, ==, WHOLE(7));
    driver_keys("ctrl+shift+k");
    driver_find_text(window, "10,000 customers");
    driver_close(window);
}

static void choose(TandemWindow *window, const char *name, const char *choice)
{
    GtkWidget *drop_down = driver_find_named(window, name);
    gtk_widget_grab_focus(drop_down);
    driver_keys("space");
    driver_click(driver_find_text(driver_find(drop_down, "GtkPopover"), choice));
}

static void test_clock_and_units(void)
{
    TandemWindow *window = open_plant();
    fill(window, "Start", "2027-03-27 22:00");
    driver_find_text(window, "08:00 (10 h)");
    /* The night in which the clocks go forward. */
    fill(window, "Time zone", "berlin");
    g_assert_cmpstr(text_of(window, "Time zone"), ==, "Europe/Berlin");
    driver_find_text(window, "09:00 (10 h)");
    fill(window, "Size unit", "kg");
    g_assert_cmpstr(text_of(window, "Capacity, V1"), ==, "10 kg");

    choose(window, "Time unit", "Hours");
    driver_answer(window, "Convert");
    g_assert_cmpint(driver_snapshot(window)->orders[0].processing, ==, WHOLE(1));
    choose(window, "Time unit", "Days");
    driver_answer(window, "Cancel");
    g_assert_cmpint(driver_snapshot(window)->time_unit, ==, TANDEM_TIME_UNIT_HOUR);
    choose(window, "Time unit", "Days");
    driver_answer(window, "Keep Numbers");
    g_assert_cmpint(driver_snapshot(window)->time_unit, ==, TANDEM_TIME_UNIT_DAY);
    g_assert_cmpint(driver_wait_planned(window)->makespan, ==, WHOLE(10));
    driver_close(window);
}

static void test_method(void)
{
    TandemWindow *window = open_plant();
    fill(window, "Search time", "0.5");
    g_assert_cmpint(driver_snapshot(window)->time_limit, ==, WHOLE(1) / 2);
    choose(window, "Method", "HA");
    g_assert_cmpint(driver_wait_planned(window)->proof.method, ==, TANDEM_METHOD_HA);

    fill(window, "Capacity, V1", "20");
    driver_find_text(window, "HA Cannot Plan This Scenario");
    driver_screenshot(window, "ha-cannot");
    driver_click(driver_find_button(window, "Best Method"));
    g_assert_cmpint(driver_wait_planned(window)->proof.method, ==, TANDEM_METHOD_BEST);
    driver_close(window);
}

static void test_scenarios(void)
{
    TandemWindow *window = open_plant();
    g_autofree char *first = g_strdup(driver_snapshot(window)->name);
    driver_keys("ctrl+shift+d");
    driver_type("Night shift");
    driver_keys("Return ctrl+shift+m");
    g_assert_cmpstr(driver_snapshot(window)->name, ==, "Night shift");
    g_assert_cmpuint(driver_snapshot(window)->n_orders, ==, 6);
    driver_keys("alt+Page_Up");
    g_assert_cmpuint(driver_snapshot(window)->n_machines, ==, 2);

    driver_keys("shift+F2");
    driver_type("Night shift");
    driver_keys("Return");
    driver_find_text(window, "Two scenarios are named “Night shift”");
    driver_keys("Escape ctrl+t Return");
    g_assert_cmpstr(driver_snapshot(window)->name, ==, "Scenario 3");
    driver_find_text(window, "Nothing to Plan Yet");

    driver_keys("Up Delete Delete Delete");
    g_assert_cmpuint(tandem_document_get_n_scenarios(driver_document(window)), ==, 1);
    g_assert_cmpstr(driver_snapshot(window)->name, ==, first);
    driver_keys("ctrl+z ctrl+z");
    g_assert_cmpstr(driver_snapshot(window)->name, ==, "Night shift");
    g_assert_cmpuint(driver_snapshot(window)->n_machines, ==, 3);
    driver_close(window);
}

static void test_numbers_follow_locale(void)
{
    test_use_german_locale(TRUE);
    TandemWindow *window = open_plant();
    fill(window, "Capacity, V1", "1.234,5");
    g_assert_cmpint(driver_snapshot(window)->vehicles[0].capacity, ==, WHOLE(2469) / 2);
    assert_contains(text_of(window, "Capacity, V1"), "234,5");
    driver_close(window);
    test_use_german_locale(FALSE);
}

static void test_typing_replaces(void)
{
    TandemWindow *window = open_plant();
    driver_click(driver_find_named(window, "Capacity, V1"));
    driver_type("lots");
    driver_keys("Return");
    driver_type("60");
    driver_keys("Return");
    g_assert_cmpint(driver_snapshot(window)->vehicles[0].capacity, ==, WHOLE(60));
    driver_click(driver_find_named(window, "Capacity, V2"));
    driver_type("45");
    driver_keys("Return");
    g_assert_cmpint(driver_snapshot(window)->vehicles[1].capacity, ==, WHOLE(45));
    driver_close(window);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/sidebar/fleet", test_fleet);
    g_test_add_func("/sidebar/bad-value-replaces-nothing", test_bad_value_replaces_nothing);
    g_test_add_func("/sidebar/customers", test_customers);
    g_test_add_func("/sidebar/many-customers-are-searched", test_many_customers_are_searched);
    g_test_add_func("/sidebar/clock-and-units", test_clock_and_units);
    g_test_add_func("/sidebar/method", test_method);
    g_test_add_func("/sidebar/scenarios", test_scenarios);
    g_test_add_func("/sidebar/numbers-follow-locale", test_numbers_follow_locale);
    g_test_add_func("/sidebar/typing-replaces", test_typing_replaces);
    return driver_run();
}
