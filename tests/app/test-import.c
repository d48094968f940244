/* The preview of an import, and pasting. */
#include <sys/stat.h>
#include <xlsxwriter.h>

#include "driver-table.h"
#include "import/import.h"
#include "orders.h"

static TandemWindow *open_new_plan(void)
{
    TandemWindow *window = driver_new_window();
    driver_keys("ctrl+n");
    driver_wait_planned(window);
    return window;
}

static TandemWindow *open_two_orders(void)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(2, 2, 33, 90);
    test_add_order(scenario, 10, 1);
    test_add_order(scenario, 20, 2);
    return driver_open_scenario(scenario);
}

static GtkWindow *preview(TandemWindow *window, const char *name, const char *contents)
{
    g_autofree char *path = test_scratch_file(name, contents);
    tandem_import_file(GTK_WIDGET(window), tandem_window_get_view_state(window), path);
    return driver_wait_dialog(window);
}

static gboolean can_import(GtkWindow *dialog)
{
    return gtk_widget_is_sensitive(driver_find(dialog, "import_button"));
}

static void finish(TandemWindow *window, GtkWindow *dialog)
{
    driver_wait_until(can_import(dialog));
    driver_answer(window, "Import");
}

#define assert_orders(window, expected) assert_text(test_spell_orders(driver_snapshot(window)), expected)

/* The chooser over the column with this header. */
static GtkMenuButton *find_chooser(GtkWindow *dialog, const char *header)
{
    return GTK_MENU_BUTTON(gtk_widget_get_prev_sibling(driver_find_tooltip(dialog, header)));
}

static void choose_field(GtkWindow *dialog, const char *header, const char *field)
{
    GtkMenuButton *chooser = find_chooser(dialog, header);
    driver_click(GTK_WIDGET(chooser));
    driver_click(driver_find_text(gtk_menu_button_get_popover(chooser), field));
    driver_wait_until(g_str_equal(gtk_menu_button_get_label(find_chooser(dialog, header)), field));
    driver_focus(dialog);
}

/* In the sidebar's drop-down that shows `present`. */
static void choose(GtkWindow *dialog, const char *present, const char *wanted)
{
    GtkWidget *chooser = gtk_widget_get_ancestor(driver_find_text(driver_find(dialog, "sidebar"), present),
                                                 GTK_TYPE_DROP_DOWN);
    driver_click(chooser);
    driver_click(driver_find_text(driver_find(chooser, "GtkPopover"), wanted));
    driver_wait_until(!driver_lookup(chooser, "GtkPopover"));
    driver_focus(dialog);
}

static void screenshots(GtkWindow *dialog, const char *name)
{
    g_autofree char *dark = g_strconcat(name, "-dark", NULL);
    driver_screenshot(dialog, name);
    driver_set_dark(TRUE);
    driver_screenshot(dialog, dark);
    driver_set_dark(FALSE);
}

static void test_order_book(void)
{
    g_autofree char *path =
        test_scratch_file("book.csv", "Order,Customer,Run Time,Pallets,Release Date,Due Date\n"
                                      "A-1,Northgate,30,20,,22/03/2027 09:30\n"
                                      "A-2,Eastfield,30,20,,22/03/2027 09:30\n"
                                      "A-3,Westport,30,20,22/03/2027 06:15,22/03/2027 10:00\n"
                                      "A-4,Northgate,1:30,5,,23/03/2027\n");
    TandemWindow *window = open_new_plan();
    driver_keys("ctrl+i");
    driver_choose_file(window, path);
    GtkWindow *dialog = driver_wait_dialog(window);
    driver_find_text(dialog, "When does the plan start?");
    driver_type("soon\r");
    driver_find_text(dialog, "“soon” is not a date");
    driver_assert_accessible(dialog);
    screenshots(dialog, "import-start");
    driver_keys("ctrl+a");
    driver_type("2027-03-22 06:00\r");
    driver_find_text(dialog, "3 new customers need a round trip");
    driver_type("4 h\r240\r");
    driver_find_text(dialog, "1 new customer needs a round trip");
    g_assert_false(can_import(dialog));
    screenshots(dialog, "import-customers");
    driver_type("4:00");
    finish(window, dialog);
    assert_orders(window,
                  "A-1|30|20|Northgate|due 2027-03-22T09:30; A-2|30|20|Eastfield|due 2027-03-22T09:30; "
                  "A-3|30|20|Westport|from 2027-03-22T06:15|due 2027-03-22T10:00; "
                  "A-4|90|5|Northgate|due 2027-03-24T00:00");
    g_assert_cmpuint(driver_snapshot(window)->n_customers, ==, 3);
    g_assert_cmpint(driver_snapshot(window)->customers[2].round_trip, ==, WHOLE(240));

    g_assert_cmpint(driver_wait_planned(window)->lateness, ==, WHOLE(150));
    driver_click(driver_find(window, "late_button"));
    assert_selection(window, "A-3");
    driver_find_text(window, "for a vehicle");
    driver_screenshot(window, "import-late");
    driver_keys("ctrl+shift+t Escape");
    g_assert_cmpuint(driver_snapshot(window)->n_vehicles, ==, 3);
    g_assert_cmpint(driver_wait_planned(window)->lateness, ==, 0);
    driver_find_text(window, "All on time");
    assert_column(window, TANDEM_COLUMN_LATENESS, "|||");
    driver_close(window);
}

static const char erp_export[] =
    "Offene Auftr\xe4ge KW 12;;;\r\n;;;\r\n"
    "Auftragsnummer;Artikel;Menge;R\xfcstzeit;Dauer pro Einheit (h);Paletten;Bemerkung\r\n"
    "00123;Blech 2 mm;5;10;0,25;4,5;<b>&x\r\n"
    "M\xfcller-7;Winkel;2;;1,5;12;\r\n"
    "A-1002;Tr\xe4ger;4;15;offen;2;\r\n"
    "A-1003;Rohr;1;5;2;;eilt\r\n"
    "Summe;;12;30;;18,5;\r\n";

static void test_problem_rows(void)
{
    TandemWindow *window = open_two_orders();
    GtkWindow *dialog = preview(window, "erp.csv", erp_export);
    driver_find_text(dialog, "2 orders · 2 rows have problems");
    driver_find_text(dialog, "Row 8 is a total");
    driver_find_text(dialog, "Western");
    driver_find_text(dialog, "Semicolon");
    g_assert_false(can_import(dialog));
    driver_click(driver_find_button(dialog, "Next Problem"));
    driver_find_tooltip(
        dialog, "Column “Dauer pro Einheit (h)”, row 6: “offen” is not a duration such as 90, 1:30 or 1.5 h");
    driver_assert_accessible(dialog);
    screenshots(dialog, "import-problems");
    driver_keys("alt+p");
    driver_find_tooltip(dialog, "Column “Paletten”, row 7: The value is missing");
    driver_click(driver_find(dialog, "skip"));
    finish(window, dialog);
    assert_orders(window, "J1|10|1; J2|20|2; 00123|85|4.5|\"<b>&x\"; Müller-7|180|12");
    driver_find_text(window, "2 orders imported · 2 rows skipped");
    driver_close(window);
}

static void test_destinations(void)
{
    static const struct {
        const char *button, *orders, *name;
        guint n_scenarios;
    } cases[] = {
        {"append", "J1|10|1; J2|20|2; J2 (2)|5|3; K|6|4", NULL, 1},
        {"replace", "J2|5|3; K|6|4", NULL, 1},
        {"new_scenario", "J2|5|3; K|6|4", "Week 13", 2},
    };
    TandemWindow *window = open_two_orders();
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        GtkWindow *dialog = preview(window, "Week 13.csv", "Order,Duration,Weight (t)\nJ2,5,3\nK,6,4\n");
        driver_click(driver_find(dialog, cases[i].button));
        finish(window, dialog);
        assert_orders(window, cases[i].orders);
        g_assert_cmpstr(driver_snapshot(window)->size_unit, ==, "t");
        g_assert_cmpuint(tandem_document_get_n_scenarios(driver_document(window)), ==, cases[i].n_scenarios);
        if (cases[i].name)
            g_assert_cmpstr(driver_snapshot(window)->name, ==, cases[i].name);
        driver_keys("ctrl+z");
        assert_orders(window, "J1|10|1; J2|20|2");
        g_assert_null(driver_snapshot(window)->size_unit);
        g_assert_false(tandem_document_is_modified(driver_document(window)));
    }
    driver_close(window);
}

static void test_questions(void)
{
    TandemWindow *window = open_new_plan();
    GtkWindow *dialog =
        preview(window, "ask.csv", "Order;Processing time;Weight;Volume\nA;1,234;4;2\nB;2,500;6;1\n");
    driver_find_text(dialog, "Which column has the size");
    g_assert_false(can_import(dialog));
    screenshots(dialog, "import-question");
    driver_click(driver_find_button(dialog, "“Volume”"));
    driver_find_text(dialog, "Which is the decimal mark?");
    driver_keys("Tab space");
    finish(window, dialog);
    assert_orders(window, "A|1.234|2; B|2.5|1");
    driver_close(window);
}

static void test_mapping_is_remembered(void)
{
    TandemWindow *window = open_new_plan();
    GtkWindow *dialog = preview(window, "monday.csv", "Lfd,Takt,Plz,Note\nA,2,4,x\n");
    choose_field(dialog, "Plz", "Size");
    choose_field(dialog, "Takt", "Processing");
    choose_field(dialog, "Lfd", "Order");
    choose_field(dialog, "Note", "Not Imported");
    choose(dialog, "Minutes", "Hours");
    finish(window, dialog);
    assert_orders(window, "A|120|4");

    dialog = preview(window, "tuesday.csv", "Lfd,Takt,Plz,Note\nB,3,5,y\n");
    driver_find_text(dialog, "from the last list with these headers");
    finish(window, dialog);
    assert_orders(window, "A|120|4; B|180|5");

    dialog = preview(window, "other.csv", "Lfd,Plz,Takt,Note\nC,3,5,y\n");
    driver_find_text(dialog, "2 questions");
    driver_answer(window, "Cancel");
    assert_orders(window, "A|120|4; B|180|5");
    driver_close(window);
}

static void test_one_time_for_all(void)
{
    TandemWindow *window = open_new_plan();
    GtkWindow *dialog = preview(window, "sizes.csv", "Pallets\n4\n6\n");
    driver_find_text(dialog, "No header names the processing time");
    driver_type("1:30\r");
    driver_find_text(dialog, "90 min");
    driver_screenshot(dialog, "import-one-time");
    finish(window, dialog);
    assert_orders(window, "1|90|4; 2|90|6");
    driver_close(window);
}

static void test_file_settings(void)
{
    TandemWindow *window = open_new_plan();
    GtkWindow *dialog = preview(window, "text.csv",
                                "Order;p;s\nR\xe8"
                                "gle;1;2\n");
    choose(dialog, "Western", "UTF-8");
    driver_find_text(dialog, "row 2 is not in the encoding UTF-8");
    g_assert_false(can_import(dialog));
    choose(dialog, "UTF-8", "Central European");
    choose(dialog, "Semicolon", "Tab");
    driver_find_text(dialog, "No header names the size");
    choose(dialog, "Tab", "Semicolon");
    finish(window, dialog);
    assert_orders(window, "Rčgle|1|2");
    driver_close(window);
}

static void test_nothing_to_import(void)
{
    static const char *const cases[][3] = {
        {"old.xls", "\xd0\xcf\x11\xe0\xa1\xb1", "old Excel workbook"},
        {"empty.csv", "", "the file is empty"},
        {"headers.csv", "Order,Duration,Size\n", "no orders below the headers"},
    };
    TandemWindow *window = open_two_orders();
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        GtkWindow *dialog = preview(window, cases[i][0], cases[i][1]);
        driver_find_text(dialog, cases[i][2]);
        g_assert_false(can_import(dialog));
        driver_screenshot(dialog, cases[i][0]);
        driver_keys("Return");
        driver_answer(window, "Cancel");
    }
    g_assert_false(tandem_document_is_modified(driver_document(window)));
    driver_close(window);
}

static void paste(TandemWindow *window, const char *text)
{
    static const TandemField fields[] = {TANDEM_FIELD_ID, TANDEM_FIELD_PROCESSING, TANDEM_FIELD_SIZE};
    tandem_import_paste(GTK_WIDGET(window), tandem_window_get_view_state(window), text, fields,
                        G_N_ELEMENTS(fields));
}

static void test_paste(void)
{
    TandemWindow *window = open_two_orders();
    paste(window, "00123\t1:30\t4.5\nJ1\t5\t1\n");
    driver_find_text(window, "2 orders pasted · 1 repeated id got a suffix");
    assert_selection(window, "00123|J1 (2)");
    paste(window, "Size\tOrder\tDuration (h)\n7\tB\t2\n");
    driver_find_text(window, "1 order pasted");
    assert_orders(window, "J1|10|1; J2|20|2; 00123|90|4.5; J1 (2)|5|1; B|120|7");

    paste(window, "C\t5\t1\nD\ttbd\t1\n");
    driver_find_text(driver_wait_dialog(window), "1 row has a problem");
    driver_answer(window, "Cancel");
    paste(window, "C\t5\t1\tNorthgate\n");
    driver_find_text(driver_wait_dialog(window), "Column D is not imported");
    driver_answer(window, "Cancel");
    driver_keys("ctrl+z ctrl+z");
    assert_orders(window, "J1|10|1; J2|20|2");
    driver_close(window);
}

static void test_sheets(void)
{
    g_autofree char *path = test_scratch_path("months.xlsx");
    lxw_workbook *workbook = workbook_new(path);
    for (guint i = 1; i <= 5; i++) {
        g_autofree char *name = g_strdup_printf("Week_%u", i);
        lxw_worksheet *sheet = workbook_add_worksheet(workbook, name);
        for (guint column = 0; column < 2; column++) {
            worksheet_write_string(sheet, 0, column, column ? "Size" : "Duration", NULL);
            worksheet_write_number(sheet, 1, column, i, NULL);
        }
    }
    g_assert_cmpint(workbook_close(workbook), ==, LXW_NO_ERROR);
    TandemWindow *window = open_new_plan();
    tandem_import_file(GTK_WIDGET(window), tandem_window_get_view_state(window), path);
    GtkWindow *dialog = driver_wait_dialog(window);
    driver_find_text(dialog, "Which sheet has the orders");
    GtkWidget *menu = driver_find(dialog, "menu_button");
    driver_click(menu);
    driver_click(driver_find_text(gtk_menu_button_get_popover(GTK_MENU_BUTTON(menu)), "Week_2"));
    driver_focus(dialog);
    choose(dialog, "Week_2", "Week_4");
    finish(window, dialog);
    assert_orders(window, "1|4|4");
    driver_close(window);
}

static void test_wide_list_in_small_window(void)
{
    g_autoptr(GString) list = g_string_new("订单号,客户,标准工时");
    for (guint i = 0; i < 40; i++)
        g_string_append_printf(list, ",A spare column with a very long header %u", i);
    g_string_append(list, ",运输重量\n");
    for (guint row = 1; row <= 300; row++) {
        g_string_append_printf(list, "订单 注文 주문 %u,上海钢铁 Heavy Industries and Trading Company %u,30",
                               row, row % 70);
        for (guint i = 0; i < 40; i++)
            g_string_append(list, ",x");
        g_string_append(list, row == 200 ? ",?\n" : ",4\n");
    }
    TandemWindow *window = open_two_orders();
    driver_resize(window, 1024, 640);
    GtkWindow *dialog = preview(window, "wide.csv", list->str);
    driver_find_text(dialog, "70 new customers need a round trip");
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(dialog)), <=, 1024);
    g_assert_cmpint(gtk_widget_get_height(GTK_WIDGET(dialog)), <=, 640);
    driver_screenshot(dialog, "import-small");
    driver_type("45");
    driver_keys("shift+Tab");
    driver_type("2 h");

    driver_keys("alt+p");
    driver_find_tooltip(dialog, "Column “运输重量”, row 201: “?” is not a number");
    driver_settle();
    driver_screenshot(dialog, "import-small-problem");
    graphene_rect_t bounds;
    GtkWidget *rows = driver_find(dialog, "rows");
    g_assert_true(gtk_widget_compute_bounds(GTK_WIDGET(find_chooser(dialog, "运输重量")), rows, &bounds));
    g_assert_cmpfloat(bounds.origin.x + bounds.size.width, <=, gtk_widget_get_width(rows));
    driver_keys("alt+s");
    finish(window, dialog);
    const TandemScenario *scenario = driver_snapshot(window);
    g_assert_cmpuint(scenario->n_orders, ==, 2 + 299);
    g_assert_cmpint(scenario->customers[1].round_trip, ==, WHOLE(45));
    g_assert_cmpint(scenario->customers[70].round_trip, ==, WHOLE(120));
    driver_close(window);
}

/* A pipe keeps the reading from ending until the test lets it. */
static void test_cancel(void)
{
    g_autofree char *path = test_scratch_path("slow.csv");
    g_assert_no_errno(mkfifo(path, 0600));
    TandemWindow *window = open_two_orders();
    tandem_import_file(GTK_WIDGET(window), tandem_window_get_view_state(window), path);
    GtkWindow *dialog = driver_wait_dialog(window);
    g_object_add_weak_pointer(G_OBJECT(dialog), (gpointer *)&dialog);
    driver_find(dialog, "first_progress");
    g_assert_false(can_import(dialog));
    driver_screenshot(dialog, "import-reading");
    driver_keys("Escape");
    driver_wait_until(!dialog);
    FILE *pipe = fopen(path, "we");
    fputs("Order,Duration,Size\nA,1,1\n", pipe);
    g_assert_no_errno(fclose(pipe));

    driver_focus(window);
    finish(window, preview(window, "quick.csv", "Order,Duration,Size\nB,1,1\n"));
    assert_orders(window, "J1|10|1; J2|20|2; B|1|1");
    driver_close(window);
}

static void test_window_closes(void)
{
    TandemWindow *window = open_two_orders();
    paste(window, "A\t1\t1\n");
    driver_close(window);
    window = open_two_orders();
    driver_find_text(preview(window, "erp.csv", erp_export), "2 orders");
    driver_close(window);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/import/order-book", test_order_book);
    g_test_add_func("/import/problem-rows", test_problem_rows);
    g_test_add_func("/import/destinations", test_destinations);
    g_test_add_func("/import/questions", test_questions);
    g_test_add_func("/import/mapping-is-remembered", test_mapping_is_remembered);
    g_test_add_func("/import/one-time-for-all", test_one_time_for_all);
    g_test_add_func("/import/file-settings", test_file_settings);
    g_test_add_func("/import/nothing-to-import", test_nothing_to_import);
    g_test_add_func("/import/paste", test_paste);
    g_test_add_func("/import/sheets", test_sheets);
    g_test_add_func("/import/wide-list-in-small-window", test_wide_list_in_small_window);
    g_test_add_func("/import/cancel", test_cancel);
    g_test_add_func("/import/window-closes", test_window_closes);
    return driver_run();
}
