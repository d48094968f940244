/* Copying and pasting in the order table. */
#include "clock.h"
#include "orders.h"
#include "table-support.h"

static GdkClipboard *get_clipboard(void)
{
    return gdk_display_get_clipboard(gdk_display_get_default());
}

static void on_text_read(GObject *clipboard, GAsyncResult *result, gpointer text)
{
    g_autoptr(GError) error = NULL;
    *(char **)text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, &error);
    g_assert_no_error(error);
}

static char *read_clipboard(void)
{
    char *text = NULL;
    gdk_clipboard_read_text_async(get_clipboard(), NULL, on_text_read, &text);
    driver_wait_until(text);
    return text;
}

static void paste(const char *text)
{
    gdk_clipboard_set_text(get_clipboard(), text);
    driver_keys("ctrl+v");
}

static void paste_step(TandemWindow *window, const char *text)
{
    guint64 revision = tandem_document_get_revision(driver_document(window));
    if (text)
        paste(text);
    else
        driver_keys("ctrl+v");
    driver_wait_until(tandem_document_get_revision(driver_document(window)) != revision);
}

static void test_copy(void)
{
    TandemWindow *window = open_orders(1);
    driver_click_cell(window, 0, ID);
    driver_type("=1+1\t12.5\r");
    driver_wait_planned(window);
    driver_keys("ctrl+a ctrl+c Delete");
    assert_text(read_clipboard(),
                "Order\tProcessing (min)\tSize\tMachine\tStart (min)\tEnd (min)\tTrip\tDeparts (min)\n"
                "'=1+1\t12.5\t1\tM1\t0\t12.5\t1\t12.5\n");
    driver_keys("ctrl+z");
    driver_click_cell(window, 0, PROCESSING);
    driver_keys("ctrl+shift+c");
    assert_text(read_clipboard(), "12.5");
    driver_close(window);
}

static TandemWindow *open_order_book(void)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(2, 2, 10, 60);
    g_assert_true(tandem_scenario_set_clock(scenario, "2027-03-22T06:00", "Europe/Berlin", NULL));
    tandem_scenario_add_customer(scenario, "Müller, Söhne", WHOLE(120));
    tandem_scenario_add_order(scenario, "=1+1", WHOLE(90), WHOLE(1234) / 1000);
    tandem_scenario_add_order(scenario, "订单 注文 주문", WHOLE(25) / 10, WHOLE(4));
    tandem_scenario_add_order(scenario, "00123", WHOLE(20), WHOLE(3));
    scenario->orders[0].note = "<b>&x\t\"two\"\nlines";
    scenario->orders[1].customer = 1;
    scenario->orders[1].due = WHOLE(30);
    scenario->orders[1].due_is_date = TRUE;
    return driver_open_scenario(scenario);
}

/* Straight back, or as the plain text that a spreadsheet has held in between, results and all. */
static void test_cut_and_paste(gconstpointer through_spreadsheet)
{
    test_use_german_locale(GPOINTER_TO_INT(through_spreadsheet));
    TandemWindow *window = open_order_book();
    g_autofree char *before = test_spell_orders(driver_snapshot(window));
    driver_click_cell(window, 0, ID);
    driver_keys("ctrl+a ctrl+x");
    g_assert_cmpuint(driver_snapshot(window)->n_orders, ==, 0);
    g_autofree char *text = through_spreadsheet ? read_clipboard() : NULL;
    paste_step(window, text);
    assert_text(test_spell_orders(driver_snapshot(window)), before);
    driver_close(window);
    test_use_german_locale(FALSE);
}

static void test_paste_rows(void)
{
    TandemWindow *window = open_orders(0);
    gdk_clipboard_set_text(get_clipboard(), "Weight\tJob\tDuration (h)\r\n3\t00123\t1.5\r\n");
    driver_click(driver_find_button(window, "Paste Rows"));
    driver_find_text(window, "1 order pasted");

    /* Without titles they follow the table's columns, from the cursor on in the last row. */
    driver_click_cell(window, 0, SIZE);
    paste_step(window, "B\t0:45\t2\nC\t20\t1\n");
    assert_selection(window, "B|C");
    driver_click_cell(window, 3, PROCESSING);
    paste_step(window, "7\t8\n");
    assert_column(window, PROCESSING, "90|45|20|7");
    assert_column(window, SIZE, "3|2|1|8");
    driver_keys("ctrl+z ctrl+z");
    assert_column(window, ID, "00123");
    driver_close(window);
}

static void test_paste_after_add(void)
{
    TandemWindow *window = open_orders(1);
    driver_click(driver_find(window, "add_order_button"));
    paste_step(window, "A\t5\t1\nB\t6\t2\n");
    assert_column(window, ID, "J1|A|B");

    driver_keys("Insert");
    driver_type("X-");
    paste("17\r\n");
    driver_wait_until(g_str_equal(get_typed(window), "X-17"));
    driver_close(window);
}

static void test_paste_values(void)
{
    TandemWindow *window = open_order_book();
    driver_click_cell(window, 0, NOTE);
    paste_step(window, "\"one\ntwo\"\r\n\r\n5\" pipe, bent\r\n");
    assert_column(window, NOTE, "one two||5\" pipe, bent");

    driver_click_cell(window, 1, SIZE);
    driver_keys("shift+Down");
    paste_step(window, "6\n");
    assert_column(window, SIZE, "1.234|6|6");

    driver_click_cell(window, 1, SIZE);
    paste("1\n2\n3\n");
    driver_find_text(window, "There is 1 value too many");
    paste("1\nmany\n");
    driver_find_text(window, "“many”");
    assert_column(window, SIZE, "1.234|6|6");
    paste("");
    driver_find_text(window, "Nothing to paste");
    driver_close(window);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/table/copy", test_copy);
    g_test_add_data_func("/table/cut-and-paste", GINT_TO_POINTER(FALSE), test_cut_and_paste);
    g_test_add_data_func("/table/through-a-spreadsheet", GINT_TO_POINTER(TRUE), test_cut_and_paste);
    g_test_add_func("/table/paste-rows", test_paste_rows);
    g_test_add_func("/table/paste-after-add", test_paste_after_add);
    g_test_add_func("/table/paste-values", test_paste_values);
    return driver_run();
}
