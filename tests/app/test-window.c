/* The window as a whole: its first screen, its keys, its names and its size. */
#include "chart/chart-view.h"
#include "common/widgets.h"
#include "driver.h"
#include "files/examples.h"

#define MAX_TAB_STOPS 100

static TandemWindow *open_example(void)
{
    TandemWindow *window = driver_new_window();
    driver_click(driver_find_text(window, "Press Shop"));
    driver_wait_planned(window);
    return window;
}

static void test_example_zoom_and_save(void)
{
    g_autofree char *path = test_scratch_path("mine.xml");
    TandemWindow *window = open_example();
    TandemViewport *viewport =
        tandem_chart_view_get_viewport(TANDEM_CHART_VIEW(driver_find(window, "TandemChartView")));
    double whole = tandem_span_length(tandem_viewport_get_span(viewport));
    driver_keys("ctrl+plus ctrl+plus");
    g_assert_cmpfloat_with_epsilon(tandem_span_length(tandem_viewport_get_span(viewport)),
                                   whole / TANDEM_ZOOM_STEP / TANDEM_ZOOM_STEP, 1);

    driver_click(driver_find(window, "save_button"));
    driver_choose_file(window, path);
    driver_wait_until(g_str_equal(gtk_window_get_title(GTK_WINDOW(window)), "mine.xml – Tandem"));
    g_autoptr(TestRun) run = test_run_cli("check", path, NULL);
    g_assert_cmpint(run->status, ==, 0);
    g_autofree char *saved = test_read_file(path);
    assert_contains(saved, "<trip vehicle=\"Truck 2\"");
    driver_close(window);
}

static void test_every_example_is_offered(void)
{
    g_autofree char *folder = test_example_path("");
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    for (const char *name; (name = g_dir_read_name(dir));) {
        if (!g_str_has_suffix(name, ".xml"))
            continue;
        const TandemExample *example = tandem_example_find(name);
        g_assert_nonnull(example);
        TandemWindow *window = driver_new_window();
        driver_click(driver_find_text(window, example->title));
        g_assert_cmpuint(driver_wait_planned(window)->n_trips, >, 0);
        driver_assert_accessible(window);
        driver_screenshot(window, name);
        driver_keys("alt+Page_Down alt+Page_Up");
        driver_close(window);
    }
}

static void collect_controls(GtkWidget *widget, GHashTable *controls)
{
    if (!gtk_widget_get_mapped(widget) || !gtk_widget_is_sensitive(widget) ||
        !gtk_widget_get_can_focus(widget))
        return;
    if (gtk_widget_get_focusable(widget) && (GTK_IS_BUTTON(widget) || GTK_IS_TEXT(widget)))
        g_hash_table_add(controls, widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        collect_controls(child, controls);
}

static void report_unreached(gpointer widget, gpointer value, gpointer data)
{
    g_printerr("Tab does not reach a %s in a %s\n", G_OBJECT_TYPE_NAME(widget),
               G_OBJECT_TYPE_NAME(gtk_widget_get_parent(widget)));
    g_test_fail();
}

/* Among the table's cells it takes Ctrl+Tab to leave. */
static void test_tab_reaches_every_control(void)
{
    TandemWindow *window = open_example();
    g_autoptr(GHashTable) unreached = g_hash_table_new(NULL, NULL);
    collect_controls(GTK_WIDGET(window), unreached);
    g_assert_cmpuint(g_hash_table_size(unreached), >, 20);
    for (int i = 0; i < MAX_TAB_STOPS && g_hash_table_size(unreached) > 0; i++) {
        driver_keys(tandem_holds_focus(driver_find(window, "TandemOrderGrid")) ? "ctrl+Tab" : "Tab");
        g_hash_table_remove(unreached, gtk_window_get_focus(GTK_WINDOW(window)));
    }
    g_hash_table_foreach(unreached, report_unreached, NULL);
    g_assert_false(tandem_document_is_modified(driver_document(window)));
    g_assert_cmpstr(driver_snapshot(window)->name, ==, "As today");
    driver_close(window);
}

static void test_next_pane(void)
{
    static const char *const panes[] = {"table_slot", "sidebar_slot", "chart_slot", "table_slot"};
    TandemWindow *window = open_example();
    for (guint i = 0; i < G_N_ELEMENTS(panes); i++) {
        g_assert_true(tandem_holds_focus(driver_find(window, panes[i])));
        driver_keys("F6");
    }
    driver_close(window);
}

static void test_shortcuts(void)
{
    TandemWindow *window = driver_new_window();
    driver_keys("ctrl+question");
    GtkWindow *dialog = driver_wait_dialog(window);
    driver_find_text(dialog, "Search longer");
    driver_screenshot(dialog, "shortcuts");
    driver_keys("Escape");

    /* No key does two things. */
    GtkApplication *application = gtk_window_get_application(GTK_WINDOW(window));
    g_auto(GStrv) actions = gtk_application_list_action_descriptions(application);
    g_assert_cmpuint(g_strv_length(actions), >, 15);
    for (guint i = 0; actions[i]; i++) {
        g_auto(GStrv) keys = gtk_application_get_accels_for_action(application, actions[i]);
        g_auto(GStrv) rivals = gtk_application_get_actions_for_accel(application, keys[0]);
        g_assert_cmpuint(g_strv_length(rivals), ==, 1);
    }
    driver_close(window);
}

static void test_about(void)
{
    TandemWindow *window = open_example();
    driver_keys("F10");
    driver_screenshot(window, "main-menu");
    driver_click(driver_find_text(window, "About Tandem"));
    GtkWindow *dialog = driver_wait_dialog(window);
    driver_find_text(dialog, TANDEM_VERSION);
    driver_screenshot(dialog, "about");
    driver_keys("Escape");
    driver_close(window);
}

/* Returns its new position. */
static int drag_divider(GtkPaned *paned, int dx, int dy)
{
    int before = gtk_paned_get_position(paned);
    int x = dx ? before : 300;
    int y = dy ? before : 300;
    driver_move_to(GTK_WIDGET(paned), x, y);
    driver_xdotool("mousedown 1");
    driver_move_to(GTK_WIDGET(paned), x + dx, y + dy);
    driver_xdotool("mouseup 1");
    g_assert_cmpint(gtk_paned_get_position(paned), >, before + 30);
    return gtk_paned_get_position(paned);
}

static void test_sizes_are_remembered(void)
{
    TandemWindow *window = open_example();
    driver_resize(window, 1400, 900);
    int sidebar_width = drag_divider(GTK_PANED(driver_find(window, "columns")), 50, 0);
    int chart_height = drag_divider(GTK_PANED(driver_find(window, "rows")), 0, 70);
    int width = gtk_widget_get_width(GTK_WIDGET(window));
    gtk_window_destroy(GTK_WINDOW(window));

    window = open_example();
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(window)), ==, width);
    g_assert_cmpint(gtk_paned_get_position(GTK_PANED(driver_find(window, "columns"))), ==, sidebar_width);
    g_assert_cmpint(gtk_paned_get_position(GTK_PANED(driver_find(window, "rows"))), ==, chart_height);
    driver_keys("F9");
    gtk_window_destroy(GTK_WINDOW(window));

    window = open_example();
    g_assert_null(driver_lookup(window, "sidebar_slot"));
    driver_find_text(window, "Press Shop");
    driver_screenshot(window, "no-sidebar");
    driver_close(window);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/window/example-zoom-and-save", test_example_zoom_and_save);
    g_test_add_func("/window/every-example-is-offered", test_every_example_is_offered);
    g_test_add_func("/window/tab-reaches-every-control", test_tab_reaches_every_control);
    g_test_add_func("/window/next-pane", test_next_pane);
    g_test_add_func("/window/shortcuts", test_shortcuts);
    g_test_add_func("/window/about", test_about);
    g_test_add_func("/window/sizes-are-remembered", test_sizes_are_remembered);
    return driver_run();
}
