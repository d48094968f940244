/* The Export menu, with each file read back. */
#include <glib/gstdio.h>
#include <string.h>

#include "driver.h"
#include "file.h"
#include "read-back.h"
#include "samples.h"
#include "workbook-cells.h"

/* Takes the schedules. */
static TandemWindow *open_plan(TandemSchedule *first, TandemSchedule *second)
{
    g_autofree char *path = sample_plan_write(first, second);
    return driver_open(path);
}

/* What HA proves of a stored schedule does not depend on the time that it gets. */
static TandemSchedule *steady_schedule_new(void)
{
    TandemScenario *scenario = sample_scenario_new(18, 2);
    scenario->method = TANDEM_METHOD_HA;
    return sample_schedule_new(scenario, 3);
}

static void choose_in_menu(TandemWindow *window, const char *item)
{
    GtkWidget *button = driver_find(window, "export_button");
    driver_click(button);
    driver_find_text(button, item);
    driver_screenshot(window, "export-menu");
    driver_click(driver_find_text(button, item));
}

/* Answers the file chooser, waits for the file and returns its path. */
static char *save_as(TandemWindow *window, const char *typed, const char *name)
{
    g_autofree char *path = test_scratch_path(typed);
    g_autofree char *toast = g_strdup_printf("Exported “%s”", name);
    driver_choose_file(window, path);
    driver_find_text(window, toast);
    return test_scratch_path(name);
}

static GtkWindow *open_dialog(TandemWindow *window, const char *keys, const char *caption)
{
    driver_keys(keys);
    GtkWindow *dialog = driver_wait_dialog(window);
    driver_find_text(dialog, caption);
    driver_assert_accessible(dialog);
    return dialog;
}

static cairo_surface_t *render_without_window(void)
{
    g_autofree char *plan = test_scratch_path("sample.xml");
    g_autofree char *path = test_scratch_path("rendered.png");
    g_autoptr(TestRun) run = test_run_cli("render", plan, "-o", path, NULL);
    g_assert_cmpint(run->status, ==, 0);
    return test_read_png(path);
}

static void test_image_is_that_of_the_command_line(void)
{
    TandemWindow *window = open_plan(steady_schedule_new(), NULL);
    driver_set_dark(TRUE);
    driver_resize(window, 1024, 640);
    driver_keys("ctrl+plus");
    choose_in_menu(window, "Image or PDF");
    driver_find_text(driver_wait_dialog(window), "2400 × ");
    driver_screenshot(window, "export-image-dark");
    driver_answer(window, "Export");
    g_autofree char *path = save_as(window, "no-ending", "no-ending.png");
    g_autoptr(cairo_surface_t) exported = test_read_png(path);
    g_autoptr(cairo_surface_t) rendered = render_without_window();
    g_assert_true(test_images_equal(exported, rendered));
    driver_set_dark(FALSE);
    driver_close(window);
}

static void test_visible_span_as_svg(void)
{
    TandemWindow *window = open_plan(sample_small_schedule_new(), NULL);
    GtkWindow *dialog = open_dialog(window, "ctrl+plus ctrl+plus ctrl+plus ctrl+e", "pixels");
    driver_click(driver_find_button(dialog, "SVG"));
    driver_click(driver_find(dialog, "span_row"));
    driver_click(driver_find_text(dialog, "Visible Part"));
    driver_answer(window, "Export");
    g_autofree char *path = save_as(window, "part.svg", "part.svg");
    g_autofree char *svg = test_read_file(path);
    assert_contains(svg, ">From 1 h 41 min to 3 h 7 min<");
    assert_contains(svg, ">J5<");
    g_assert_null(strstr(svg, ">J1<"));

    open_dialog(window, "ctrl+e", "stays sharp");
    driver_keys("Escape");
    driver_close(window);
}

static void test_comparison(void)
{
    TandemWindow *window = open_plan(steady_schedule_new(), sample_odd_names_schedule_new());
    driver_keys("alt+2");
    driver_find(driver_find(window, "TandemComparisonView"), "TandemChartView");
    GtkWindow *dialog = open_dialog(window, "ctrl+e", "Export Comparison");
    driver_click(driver_find_button(dialog, "PDF"));
    driver_find_text(dialog, "Page 1 of");
    g_assert_null(driver_lookup(dialog, "lists_row"));
    driver_screenshot(dialog, "export-comparison");
    driver_click(driver_find_button(dialog, "SVG"));
    driver_answer(window, "Export");
    g_autofree char *path = save_as(window, "both.svg", "both.svg");
    g_autofree char *svg = test_read_file(path);
    assert_contains(svg, ">2 Scenarios Compared<");
    assert_contains(svg, ">M2<");
    assert_contains(svg, ">&lt;script&gt;<");
    driver_close(window);
}

/* Nothing may touch the window, or be lost, when it closes under a preview that is still being laid out. */
static void test_closing_during_a_preview(void)
{
    TandemScenario *scenario = sample_scenario_new(20000, 2);
    scenario->method = TANDEM_METHOD_HA;
    TandemWindow *window = open_plan(sample_schedule_new(scenario, 3), NULL);
    GtkWindow *dialog = open_dialog(window, "ctrl+e", "pixels");
    GtkWidget *preview = driver_find(dialog, "preview");
    g_object_add_weak_pointer(G_OBJECT(preview), (gpointer *)&preview);
    g_signal_emit_by_name(driver_find_button(dialog, "PDF"), "clicked");
    driver_close(window);
    driver_wait_until(!preview);
}

static void test_too_wide_an_image(void)
{
    TandemWindow *window = open_plan(sample_small_schedule_new(), NULL);
    GtkWindow *dialog = open_dialog(window, "ctrl+e", "2400 × ");
    driver_keys("alt+w ctrl+a");
    driver_type("40000\t");
    driver_find_text(dialog, "scaled down to 32760 ×");
    driver_screenshot(dialog, "export-too-wide");
    driver_answer(window, "Cancel");
    driver_close(window);
}

static void test_pdf(void)
{
    TandemWindow *window = open_plan(sample_odd_names_schedule_new(), NULL);
    GtkWindow *dialog = open_dialog(window, "ctrl+e", "pixels");
    driver_click(driver_find_button(dialog, "PDF"));
    driver_find_text(dialog, "Page 1 of 3");
    driver_click(driver_find_tooltip(dialog, "Next Page"));
    driver_keys("Next");
    driver_find_text(dialog, "Page 3 of 3");
    driver_screenshot(dialog, "export-pdf-lists");
    driver_click(driver_find(dialog, "lists_switch"));
    driver_click(driver_find(dialog, "paper_row"));
    driver_click(driver_find_text(dialog, "A3"));
    driver_find_text(dialog, "Page 1 of 1");
    driver_answer(window, "Export");
    g_autofree char *path = save_as(window, "chart.pdf", "chart.pdf");
    g_autofree char *text = test_pdf_text(path);
    g_autofree char *facts = test_program_output((const char *const[]){"pdfinfo", path, NULL});
    assert_contains(text, "订单 注文 주문");
    assert_contains(text, "Page 1 of 1");
    assert_contains(facts, "(A3)");
    driver_close(window);
}

static void keep_texture(GObject *clipboard, GAsyncResult *result, gpointer texture)
{
    *(GdkTexture **)texture = gdk_clipboard_read_texture_finish(GDK_CLIPBOARD(clipboard), result, NULL);
}

static void test_clipboard(void)
{
    TandemWindow *window = open_plan(steady_schedule_new(), NULL);
    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(window));
    g_autoptr(GdkTexture) texture = NULL;
    g_autofree char *path = test_scratch_path("pasted.png");
    driver_keys("ctrl+shift+e");
    driver_find_text(window, "Chart copied");
    g_assert_true(gdk_content_formats_contain_mime_type(gdk_clipboard_get_formats(clipboard), "image/png"));
    gdk_clipboard_read_texture_async(clipboard, NULL, keep_texture, &texture);
    driver_wait_until(texture);
    g_assert_true(gdk_texture_save_to_png(texture, path));
    g_autoptr(cairo_surface_t) pasted = test_read_png(path);
    g_autoptr(cairo_surface_t) rendered = render_without_window();
    g_assert_true(test_images_equal(pasted, rendered));
    driver_close(window);
}

static gboolean is_whole_pdf(const char *path)
{
    g_autofree char *contents = NULL;
    gsize size = 0;
    return g_file_get_contents(path, &contents, &size, NULL) && size > 6 &&
           g_str_equal(contents + size - 6, "%%EOF\n");
}

/* The only printer is "Print to File", which proposes the current folder. */
static void test_print(void)
{
    g_autofree char *folder = test_scratch_path("");
    g_autofree char *path = test_scratch_path("Test.pdf");
    g_assert_no_errno(g_chdir(folder));
    TandemWindow *window = open_plan(sample_small_schedule_new(), NULL);
    driver_screenshot(open_dialog(window, "ctrl+p", "Page 1 of 3"), "print");
    driver_answer(window, "Print");
    GtkWindow *dialog = driver_wait_dialog(window);
    driver_click(driver_find_text(dialog, "Print to File"));
    driver_wait_until(gtk_widget_is_sensitive(driver_find_button(dialog, "Print")));
    driver_screenshot(dialog, "print-system");
    /* "Print to File" loses its stream. */
    driver_excuse_gtk_leaks(TRUE);
    driver_answer(window, "Print");
    driver_wait_until(is_whole_pdf(path));
    driver_excuse_gtk_leaks(FALSE);

    g_autofree char *text = test_pdf_text(path);
    g_autofree char *facts = test_program_output((const char *const[]){"pdfinfo", "-l", "3", path, NULL});
    assert_contains(text, "Done after 4 h 40 min");
    assert_contains(text, "Loading Lists");
    assert_contains(text, "Page 3 of 3");
    g_assert_true(g_regex_match_simple("1 size: +84[12].*3 size: +595", facts, G_REGEX_DOTALL, 0));
    driver_close(window);
}

static void test_lists_and_orders(void)
{
    static const struct {
        const char *item, *name, *header;
    } exports[] = {
        {"Work Lists as CSV", "work.csv", "Machine,"},
        {"Loading Lists as CSV", "loading.csv", "Trip,"},
        {"Orders as CSV", "orders.csv", "Order,"},
        {"Work and Loading Lists for Excel", "lists.xlsx", "\"Machine\"|"},
        {"Orders for Excel", "orders.xlsx", "\"Order\"|"},
    };
    TandemWindow *window = open_plan(sample_odd_names_schedule_new(), NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(exports); i++) {
        choose_in_menu(window, exports[i].item);
        g_autofree char *path = save_as(window, exports[i].name, exports[i].name);
        g_autoptr(GBytes) bytes = tandem_file_read(path, NULL);
        gboolean csv = g_str_has_suffix(path, ".csv");
        g_autofree char *cells = csv ? test_read_file(path) : test_workbook_cells(bytes, 1);
        g_assert_true(g_str_has_prefix(csv ? g_utf8_next_char(cells) : cells, exports[i].header));
        assert_contains(cells, "订单 注文 주문");
        assert_contains(cells, csv ? "'=1+1" : "\"=1+1\"");
    }
    driver_close(window);
}

static void test_one_scenario(void)
{
    TandemWindow *window = open_plan(sample_small_schedule_new(), sample_odd_names_schedule_new());
    tandem_view_state_set_scenario(tandem_window_get_view_state(window),
                                   tandem_document_get_scenario(driver_document(window), 1));
    TandemDecimal makespan = driver_wait_planned(window)->makespan;
    choose_in_menu(window, "Scenario as Its Own Plan");
    g_autofree char *path = save_as(window, "one.xml", "one.xml");
    g_autoptr(TandemPlan) plan = tandem_plan_read_file(path, NULL);
    g_assert_cmpuint(plan->n_entries, ==, 1);
    g_assert_cmpstr(plan->entries[0].scenario->name, ==, "Plan <i>&amp; 计划");
    g_assert_cmpint(plan->entries[0].schedule->makespan, ==, makespan);
    assert_contains(gtk_window_get_title(GTK_WINDOW(window)), "sample.xml");
    driver_close(window);
}

static void test_full_disk(void)
{
    TandemWindow *window = open_plan(sample_small_schedule_new(), NULL);
    g_autofree char *path = test_scratch_path("full.png");
    open_dialog(window, "ctrl+e", "pixels");
    driver_answer(window, "Export");
    driver_wait_dialog(window);
    test_limit_file_size(16384);
    driver_choose_file(window, path);
    driver_find_text(driver_wait_dialog(window), "full.png: Cannot write the file");
    test_limit_file_size(0);
    driver_answer(window, "Close");
    g_assert_false(g_file_test(path, G_FILE_TEST_EXISTS));
    driver_close(window);
}

/* No search proves a schedule for so many due times. */
static void test_waits_for_the_search(void)
{
    g_autoptr(TandemScenario) scenario = sample_scenario_new(150, 3);
    scenario->time_limit = WHOLE(250);
    for (guint i = 0; i < scenario->n_orders; i++)
        tandem_scenario_set_order_due(scenario, i, WHOLE(i * 7 % 900));
    TandemWindow *window = open_plan(sample_small_schedule_new(), NULL);
    tandem_view_state_set_scenario(
        tandem_window_get_view_state(window),
        tandem_document_add_scenario(driver_document(window), scenario, NULL, "Add", NULL));
    driver_find(window, "TandemChartCanvas");
    driver_keys("ctrl+shift+e");
    driver_find_text(window, "Waiting for the search");
    driver_screenshot(window, "export-waiting");
    driver_click(driver_find_button(window, "Use Best So Far"));
    driver_find_text(window, "Chart copied");
    g_assert_false(tandem_document_is_planning(driver_document(window)));
    driver_close(window);
}

static void test_orders_without_a_schedule(void)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(1, 1, 10, 60);
    test_add_order(scenario, 5, 11);
    TandemWindow *window = driver_open_scenario(scenario);
    GtkWidget *button = driver_find(window, "export_button");
    driver_click(button);
    g_assert_false(gtk_widget_is_sensitive(driver_find_text(button, "Image or PDF")));
    g_assert_false(gtk_widget_is_sensitive(driver_find_text(button, "Work Lists")));
    g_assert_true(gtk_widget_is_sensitive(driver_find_text(button, "Orders as CSV")));
    driver_keys("Escape");
    driver_close(window);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_object_set(gtk_settings_get_default(), "gtk-print-backends", "file", NULL);
    g_test_add_func("/export/image-is-that-of-the-command-line", test_image_is_that_of_the_command_line);
    g_test_add_func("/export/visible-span-as-svg", test_visible_span_as_svg);
    g_test_add_func("/export/comparison", test_comparison);
    g_test_add_func("/export/closing-during-a-preview", test_closing_during_a_preview);
    g_test_add_func("/export/too-wide-an-image", test_too_wide_an_image);
    g_test_add_func("/export/pdf", test_pdf);
    g_test_add_func("/export/clipboard", test_clipboard);
    g_test_add_func("/export/print", test_print);
    g_test_add_func("/export/lists-and-orders", test_lists_and_orders);
    g_test_add_func("/export/one-scenario", test_one_scenario);
    g_test_add_func("/export/full-disk", test_full_disk);
    g_test_add_func("/export/waits-for-the-search", test_waits_for_the_search);
    g_test_add_func("/export/orders-without-a-schedule", test_orders_without_a_schedule);
    return driver_run();
}
