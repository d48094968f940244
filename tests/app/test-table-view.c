/* Looking at orders: selecting, scrolling, sorting, searching, and choosing columns. */
#include "chart/chart-view.h"
#include "document/edit.h"
#include "table-support.h"

static TandemWindow *open_named_orders(void)
{
    static const char *const ids[] = {"A-10", "b-1", "订单", "A-9", "Änderung"};
    g_autoptr(TandemScenario) scenario = test_scenario_new(2, 2, 10, 60);
    for (guint i = 0; i < G_N_ELEMENTS(ids); i++)
        tandem_scenario_add_order(scenario, ids[i], WHOLE(10), WHOLE((i * 3) % 5 + 1));
    scenario->orders[1].note = "Fragile glass";
    scenario->orders[3].note = "Glass";
    return driver_open_scenario(scenario);
}

static void choose(TandemWindow *window, const char *item)
{
    driver_click(driver_find_text(driver_find(window, "GtkPopoverMenu"), item));
}

static void test_select_by_pointer(void)
{
    TandemWindow *window = open_orders(6);
    driver_click_cell(window, 1, ID);
    driver_press_cell(window, 3, SIZE, "keydown shift click 1 keyup shift");
    assert_selection(window, "J2|J3|J4");
    driver_press_cell(window, 2, ID, "keydown ctrl click 1 keyup ctrl");
    driver_press_cell(window, 5, ID, "keydown ctrl click 1 keyup ctrl");
    assert_selection(window, "J2|J4|J6");
    driver_find_text(window, "3 of 6 selected");
    g_assert_true(gtk_widget_has_css_class(gtk_widget_get_parent(driver_cell(window, 3, ID)), "selected"));

    driver_press_cell(window, 4, ID, "mousedown 1");
    driver_press_cell(window, 2, ID, "mouseup 1");
    assert_selection(window, "J3|J4|J5");
    driver_close(window);
}

static void test_select_by_keys(void)
{
    TandemWindow *window = open_orders(5);
    driver_click_cell(window, 1, ID);
    driver_keys("shift+Down shift+Down shift+Up Right");
    assert_selection(window, "J2|J3");
    driver_keys("ctrl+Down ctrl+Down ctrl+space");
    assert_selection(window, "J2|J3|J5");
    driver_keys("Escape");
    assert_selection(window, "");
    driver_keys("Up ctrl+shift+Up");
    assert_selection(window, "J1|J2|J3|J4");
    driver_keys("ctrl+a");
    assert_selection(window, "J1|J2|J3|J4|J5");
    driver_keys("ctrl+Tab");
    g_assert_false(
        gtk_widget_is_ancestor(gtk_window_get_focus(GTK_WINDOW(window)), GTK_WIDGET(driver_grid(window))));
    driver_close(window);
}

static void test_chart_shares_selection(void)
{
    TandemWindow *window = open_orders(60);
    TandemChartView *chart = TANDEM_CHART_VIEW(driver_find(window, "TandemChartView"));
    driver_click_cell(window, 2, ID);
    g_assert_cmpint(tandem_chart_view_get_selected(chart).kind, ==, TANDEM_BAR_OPERATION);
    g_assert_cmpuint(tandem_chart_view_get_selected(chart).index, ==, 2);

    /* The chart's order is shown although it is out of view and the search hides it. */
    driver_keys("ctrl+f");
    driver_type("J60\r");
    gtk_widget_grab_focus(GTK_WIDGET(chart));
    driver_keys("Left Right Right");
    guint order = tandem_chart_view_get_selected(chart).index;
    if (order == 59)
        driver_keys("Left");
    order = tandem_chart_view_get_selected(chart).index;
    g_assert_cmpuint(order, !=, 59);
    assert_selection(window, driver_snapshot(window)->orders[order].id);
    g_assert_cmpstr(driver_cell_text(window, order, ID), ==, driver_snapshot(window)->orders[order].id);
    g_assert_cmpstr(gtk_editable_get_text(GTK_EDITABLE(driver_find(window, "GtkSearchEntry"))), ==, "");
    driver_close(window);
}

static void test_results(void)
{
    TandemWindow *window = open_orders(1);
    assert_text(driver_titles_text(window), "Order|Processing (min)|Size|Machine|Start|End|Trip|Departs");
    assert_column(window, TANDEM_COLUMN_MACHINE, "M1");
    assert_column(window, TANDEM_COLUMN_START, "0 min");
    assert_column(window, TANDEM_COLUMN_TRIP, "1");
    driver_enter(window, 0, PROCESSING, "45");
    driver_wait_planned(window);
    assert_column(window, TANDEM_COLUMN_END, "45 min");
    assert_column(window, TANDEM_COLUMN_DEPARTURE, "45 min");
    driver_close(window);
}

static void test_scroll_while_typing(void)
{
    TandemWindow *window = open_orders(60);
    driver_click_cell(window, 0, SIZE);
    driver_type("7");
    driver_press_cell(window, 3, ID, "click --repeat 5 --delay 1 5");
    driver_wait_until(tandem_order_grid_find_row(driver_grid(window), 0) > 0);
    g_assert_cmpstr(get_typed(window), ==, "7");
    driver_type(".5");
    g_assert_cmpstr(driver_cell_text(window, 0, SIZE), ==, "1");
    driver_keys("Return");
    g_assert_cmpstr(driver_cell_text(window, 0, SIZE), ==, "7.5");

    guint page = tandem_order_grid_get_page(driver_grid(window));
    driver_keys("Page_Down Page_Down Page_Up");
    assert_cursor(window, 1 + page, SIZE);
    driver_close(window);
}

static void test_sort(void)
{
    TandemWindow *window = open_named_orders();
    driver_click_cell(window, DRIVER_TITLES, ID);
    assert_column(window, ID, "A-9|A-10|Änderung|b-1|订单");
    driver_click_cell(window, DRIVER_TITLES, ID);
    assert_column(window, ID, "订单|b-1|Änderung|A-10|A-9");
    driver_click_cell(window, DRIVER_TITLES, ID);
    assert_column(window, ID, "A-10|b-1|订单|A-9|Änderung");
    driver_click_cell(window, DRIVER_TITLES, NOTE);
    driver_click_cell(window, DRIVER_TITLES, NOTE);
    assert_column(window, NOTE, "Glass|Fragile glass|||");
    g_assert_false(tandem_document_is_modified(driver_document(window)));

    /* Rows stay under the typing hand. */
    driver_click_cell(window, DRIVER_TITLES, SIZE);
    driver_click_cell(window, 0, SIZE);
    driver_type("9\r8\r");
    assert_column(window, SIZE, "9|8|3|4|5");
    g_assert_cmpint(driver_snapshot(window)->orders[2].size, ==, WHOLE(8));
    driver_screenshot(window, "table-sorted");

    driver_click(driver_find(window, "table_menu_button"));
    choose(window, "Sort By");
    driver_screenshot(window, "table-sort-menu");
    choose(window, "As Entered");
    assert_column(window, SIZE, "9|4|8|5|3");
    driver_close(window);
}

static void test_search(void)
{
    TandemWindow *window = open_named_orders();
    driver_click_cell(window, 0, ID);
    driver_keys("ctrl+a ctrl+f");
    driver_type("GLASS");
    driver_find_text(window, "2 of 5");
    assert_column(window, ID, "b-1|A-9");
    /* What is hidden cannot be deleted by mistake. */
    assert_selection(window, "b-1|A-9");
    driver_type(" a-");
    driver_find_text(window, "1 of 5 found");
    driver_type("x");
    driver_find(window, "no_matches");
    driver_screenshot(window, "table-no-matches");

    driver_keys("ctrl+a");
    driver_type("ander\r");
    assert_selection(window, "Änderung");
    driver_keys("Delete Escape");
    assert_column(window, ID, "A-10|b-1|订单|A-9");
    driver_close(window);
}

static void test_columns_appear(void)
{
    TandemWindow *window = open_orders(2);
    TandemScenarioItem *item = tandem_view_state_get_scenario(tandem_window_get_view_state(window));
    g_autoptr(TandemEdit) edit = tandem_edit_new(driver_document(window), item);
    tandem_scenario_add_customer(edit->scenario, "C2", WHOLE(30));
    edit->scenario->orders[1].release = WHOLE(90);
    g_assert_true(tandem_edit_commit(edit, "Change", NULL));
    g_clear_pointer(&edit, tandem_edit_free);
    assert_column(window, CUSTOMER, "C1|C1");
    assert_column(window, TANDEM_COLUMN_RELEASE, "|1 h 30 min");

    driver_press_cell(window, DRIVER_TITLES, ID, "click 3");
    driver_screenshot(window, "table-columns-menu");
    choose(window, "Due");
    driver_enter(window, 0, DUE, "2 h");
    driver_press_cell(window, DRIVER_TITLES, ID, "click 3");
    choose(window, "Release");
    assert_text(driver_titles_text(window),
                "Order|Processing (min)|Size|Customer|Due|Late By|Machine|Start|End|Trip|Departs");
    driver_close(window);
}

static void test_resize_column(void)
{
    TandemWindow *window = open_orders(2);
    GtkWidget *grid = GTK_WIDGET(driver_grid(window));
    TandemColumnLayout *columns = tandem_order_grid_get_columns(driver_grid(window));
    assert_column(window, ID, "J1|J2");
    int edge = tandem_column_layout_get_x(columns, 1);
    driver_move_to(grid, edge, 10);
    driver_xdotool("mousedown 1");
    driver_move_to(grid, edge + 60, 10);
    driver_xdotool("mouseup 1");
    g_assert_cmpint(tandem_column_layout_get_x(columns, 1), ==, edge + 60);
    g_assert_cmpint(driver_table(window)->query.sort_column, ==, TANDEM_UNSORTED);
    driver_close(window);
}

static void assert_numbers_whole(TandemWindow *window)
{
    TandemTableModel *model = driver_table(window);
    for (guint i = 0; i < model->n_columns; i++) {
        GtkWidget *cell = driver_cell(window, 0, model->columns[i]);
        g_autoptr(PangoLayout) layout =
            gtk_widget_create_pango_layout(cell, gtk_inscription_get_text(GTK_INSCRIPTION(cell)));
        int width;
        pango_layout_get_pixel_size(layout, &width, NULL);
        if (!tandem_order_column_is_text(model->columns[i]))
            g_assert_cmpint(width, <=, gtk_widget_get_width(cell));
    }
}

static void test_long_texts(void)
{
    g_autofree char *note = g_strnfill(100000, 'n');
    g_autoptr(TandemScenario) scenario = test_scenario_new(2, 2, 1000000000, 60);
    tandem_scenario_add_order(scenario, "订单 注文 주문 with a name that goes on and on and on and on",
                              WHOLE(123456), WHOLE(987654321) + 123456);
    test_add_order(scenario, 10, 1);
    scenario->size_unit = "pallets of the larger kind";
    scenario->orders[0].note = note;
    scenario->orders[1].note = "Two\nlines";
    TandemWindow *window = driver_open_scenario(scenario);
    driver_resize(window, 1024, 640);
    assert_numbers_whole(window);
    g_assert_cmpstr(driver_cell_text(window, DRIVER_TITLES, SIZE), ==, "Size (pallets of t…)");
    g_assert_cmpstr(driver_cell_text(window, 1, NOTE), ==, "Two lines");
    driver_screenshot(window, "table-long-texts");

    /* The last column comes into view, and the first stays. */
    driver_click_cell(window, 0, ID);
    driver_keys("End");
    GdkRectangle last =
        tandem_order_grid_get_cell(driver_grid(window), 0, driver_table(window)->cursor_column);
    g_assert_cmpint(last.x + last.width, ==, gtk_widget_get_width(GTK_WIDGET(driver_grid(window))));
    driver_set_dark(TRUE);
    driver_screenshot(window, "table-scrolled-dark");
    driver_set_dark(FALSE);
    driver_click_cell(window, 1, ID);
    assert_cursor(window, 1, ID);

    /* Opening a note and leaving it loses no line end. */
    driver_keys("Right Right Right Return Return");
    g_assert_false(tandem_document_is_modified(driver_document(window)));
    driver_close(window);
}

static void test_spoken_names(void)
{
    TandemWindow *window = open_orders(2);
    GtkWidget *entry = driver_find(window, "cell_entry");
    driver_click_cell(window, 1, ID);
    gtk_test_accessible_assert_property(entry, GTK_ACCESSIBLE_PROPERTY_LABEL, "Order J2, row 2 of 2");
    driver_keys("Right Right");
    gtk_test_accessible_assert_property(entry, GTK_ACCESSIBLE_PROPERTY_LABEL, "Size 2, order J2");
    driver_type("11\r");
    gtk_test_accessible_assert_property(entry, GTK_ACCESSIBLE_PROPERTY_LABEL, "Size, new order");
    driver_keys("Up");
    gtk_test_accessible_assert_property(entry, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                        "Too large for every vehicle: the largest takes 10.");
    gtk_test_accessible_assert_property(driver_cell(window, 1, SIZE), GTK_ACCESSIBLE_PROPERTY_LABEL, "11");
    driver_close(window);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/table/select-by-pointer", test_select_by_pointer);
    g_test_add_func("/table/select-by-keys", test_select_by_keys);
    g_test_add_func("/table/chart-shares-selection", test_chart_shares_selection);
    g_test_add_func("/table/results", test_results);
    g_test_add_func("/table/scroll-while-typing", test_scroll_while_typing);
    g_test_add_func("/table/sort", test_sort);
    g_test_add_func("/table/search", test_search);
    g_test_add_func("/table/columns-appear", test_columns_appear);
    g_test_add_func("/table/resize-column", test_resize_column);
    g_test_add_func("/table/long-texts", test_long_texts);
    g_test_add_func("/table/spoken-names", test_spoken_names);
    return driver_run();
}
