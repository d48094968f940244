/* Opening, saving and closing. */
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>

#include "driver.h"
#include "window/opening.h"

static char *write_plan(const char *name, const char *machine)
{
    g_autofree char *text =
        g_strdup_printf("<tandem version='1'><scenario name='S'><machine name='%s'/>"
                        "<vehicle name='V1' capacity='10'/><customer name='C' round-trip='60'/>"
                        "<order id='A' processing='10' size='5'/></scenario></tandem>",
                        machine);
    return test_scratch_file(name, text);
}

static void add_vehicle(TandemWindow *window)
{
    guint count = driver_snapshot(window)->n_vehicles;
    driver_keys("ctrl+shift+t");
    g_assert_cmpuint(driver_snapshot(window)->n_vehicles, ==, count + 1);
    g_assert_true(g_str_has_prefix(gtk_window_get_title(GTK_WINDOW(window)), "• "));
}

static void wait_saved(TandemWindow *window)
{
    driver_wait_until(!tandem_document_is_modified(driver_document(window)) &&
                      !tandem_plan_file_is_saving(tandem_window_get_file(window)));
}

static void assert_file_has(const char *path, const char *part)
{
    g_autofree char *text = test_read_file(path);
    assert_contains(text, part);
}

static void assert_file_is(const char *path, const char *expected)
{
    g_autofree char *text = test_read_file(path);
    g_assert_cmpstr(text, ==, expected);
}

static void open_in(TandemWindow *window, const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    tandem_open_file(window, file);
}

static void test_fifty_undos_change_nothing(void)
{
    g_autofree char *example = test_example_path("press-shop.xml");
    g_autofree char *path = test_scratch_path("copy");
    g_autofree char *completed = test_scratch_path("copy.xml");
    TandemWindow *window = driver_open(example);
    driver_keys("ctrl+shift+s");
    driver_choose_file(window, path);
    driver_find_text(window, "copy.xml");
    driver_close(window);
    g_autofree char *saved = test_read_file(completed);
    assert_contains(saved, "<schedule");

    window = driver_open(completed);
    driver_xdotool("key --delay 2 --repeat 50 ctrl+z");
    g_assert_cmpint(g_unlink(completed), ==, 0);
    driver_keys("ctrl+s");
    wait_saved(window);
    assert_file_is(completed, saved);
    driver_close(window);
}

static void test_closing_asks(void)
{
    g_autofree char *path = write_plan("closing.xml", "M");
    g_autofree char *before = test_read_file(path);
    g_autoptr(TandemWindow) discarded = g_object_ref(driver_open(path));
    add_vehicle(discarded);
    driver_keys("ctrl+w");
    driver_find_text(driver_wait_dialog(discarded), "“closing.xml” has unsaved changes");
    driver_answer(discarded, "Cancel");
    g_assert_cmpuint(driver_snapshot(discarded)->n_vehicles, ==, 2);
    driver_keys("ctrl+q");
    driver_answer(discarded, "Discard");
    g_assert_null(driver_document(discarded));
    assert_file_is(path, before);

    /* Text that is still being typed counts. */
    g_autoptr(TandemWindow) saved = g_object_ref(driver_open(path));
    driver_click(driver_find_named(saved, "Machine name"));
    driver_keys("ctrl+a");
    driver_type("Lathe");
    driver_keys("ctrl+w");
    driver_answer(saved, "Save");
    driver_wait_until(!driver_document(saved));
    assert_file_has(path, "<machine name=\"Lathe\"");

    g_autoptr(TandemWindow) undone = g_object_ref(driver_open(path));
    add_vehicle(undone);
    driver_keys("ctrl+z ctrl+w");
    g_assert_null(driver_document(undone));
}

static void test_closing_new_plan_asks_for_place(void)
{
    g_autofree char *path = test_scratch_path("first.xml");
    g_autoptr(TandemWindow) window = g_object_ref(driver_new_window());
    driver_keys("ctrl+n");
    add_vehicle(window);
    driver_keys("ctrl+w");
    driver_answer(window, "Save As");
    driver_answer(window, "Cancel");
    g_assert_true(tandem_document_is_modified(driver_document(window)));
    driver_keys("ctrl+w");
    driver_answer(window, "Save As");
    driver_choose_file(window, path);
    driver_wait_until(!driver_document(window));
    assert_file_has(path, "Vehicle 3");
}

static void limit_file_size(rlim_t bytes)
{
    struct rlimit limit;
    g_assert_cmpint(getrlimit(RLIMIT_FSIZE, &limit), ==, 0);
    limit.rlim_cur = MIN(bytes, limit.rlim_max);
    g_assert_true(signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    g_assert_cmpint(setrlimit(RLIMIT_FSIZE, &limit), ==, 0);
}

static void test_failed_save_loses_nothing(void)
{
    g_autofree char *path = write_plan("full-disk.xml", "M");
    g_autofree char *before = test_read_file(path);
    TandemWindow *window = driver_open(path);
    add_vehicle(window);
    driver_keys("ctrl+w");
    limit_file_size(100);
    driver_answer(window, "Save");
    GtkWindow *dialog = driver_wait_dialog(window);
    limit_file_size(RLIM_INFINITY);
    driver_find_text(dialog, "Could Not Save");
    driver_find_text(dialog, "full-disk.xml");
    driver_screenshot(window, "could-not-save");
    driver_answer(window, "Close");
    assert_file_is(path, before);
    g_assert_true(tandem_document_is_modified(driver_document(window)));

    driver_keys("ctrl+s");
    wait_saved(window);
    assert_file_has(path, "V2");
    driver_close(window);
}

static void test_changed_file_is_not_overwritten_unasked(void)
{
    g_autofree char *path = write_plan("shared.xml", "M");
    TandemWindow *window = driver_open(path);
    add_vehicle(window);
    g_free(write_plan("shared.xml", "A colleague’s"));
    driver_keys("ctrl+s");
    driver_find_text(driver_wait_dialog(window), "File Has Changed on Disk");
    driver_answer(window, "Cancel");
    assert_file_has(path, "A colleague’s");
    g_assert_true(tandem_document_is_modified(driver_document(window)));

    driver_keys("ctrl+s");
    driver_answer(window, "Overwrite");
    wait_saved(window);
    assert_file_has(path, "V2");
    driver_wait_until(!driver_lookup_text(window, "has changed on disk"));

    /* The window's own save is no such change. */
    add_vehicle(window);
    driver_keys("ctrl+s");
    wait_saved(window);
    assert_file_has(path, "V3");
    driver_close(window);
}

static void change_while_away(TandemWindow *window, const char *machine)
{
    TandemWindow *other = driver_new_window();
    g_free(write_plan("reloaded.xml", machine));
    driver_close(other);
    driver_focus(window);
    driver_find_text(window, "“reloaded.xml” has changed on disk");
    driver_click(driver_find_button(window, "Reload"));
}

static void test_changed_file_can_be_reloaded(void)
{
    g_autofree char *path = write_plan("reloaded.xml", "M");
    TandemWindow *window = driver_open(path);
    change_while_away(window, "Second");
    driver_wait_until(g_str_equal(driver_snapshot(window)->machines[0].name, "Second"));

    add_vehicle(window);
    change_while_away(window, "The third");
    driver_find_text(driver_wait_dialog(window), "Discard Your Changes?");
    driver_answer(window, "Reload");
    driver_wait_until(g_str_equal(driver_snapshot(window)->machines[0].name, "The third"));
    g_assert_cmpuint(driver_snapshot(window)->n_vehicles, ==, 1);
    g_assert_false(tandem_document_is_modified(driver_document(window)));
    driver_close(window);
}

static void test_bad_files_are_explained(void)
{
    g_autofree char *newer = test_scratch_file("newer.xml", "<tandem version='7'/>");
    g_autofree char *odd = test_scratch_file(
        "odd.xml", "<tandem version='1'><scenario name='&lt;b&gt;&amp;'><machine name='M' colour='red'/>"
                   "<vehicle name='V' capacity='1'/><customer name='C' round-trip='1'/></scenario></tandem>");
    TandemWindow *window = driver_new_window();
    driver_keys("ctrl+o");
    driver_choose_file(window, newer);
    driver_find_text(driver_wait_dialog(window), "newer.xml");
    driver_answer(window, "Close");
    driver_find(window, "new_button");

    open_in(window, odd);
    driver_find_text(driver_wait_dialog(window), "colour");
    driver_answer(window, "Close");
    driver_find_text(window, "<b>&");
    driver_close(window);
}

static TandemWindow *lookup_other_window(TandemWindow *window)
{
    GList *link = gtk_application_get_windows(gtk_window_get_application(GTK_WINDOW(window)));
    while (link && link->data == window)
        link = link->next;
    return link ? link->data : NULL;
}

static void test_second_plan_gets_own_window(void)
{
    g_autofree char *first = write_plan("one.xml", "One");
    g_autofree char *second = write_plan("two.xml", "Two");
    TandemWindow *window = driver_open(first);
    open_in(window, first);
    open_in(window, second);
    driver_wait_until(lookup_other_window(window));
    TandemWindow *other = lookup_other_window(window);
    driver_focus(other);
    g_assert_cmpstr(driver_snapshot(window)->machines[0].name, ==, "One");
    g_assert_cmpstr(driver_snapshot(other)->machines[0].name, ==, "Two");
    driver_close(other);
    g_assert_null(lookup_other_window(window));
    driver_close(window);
}

static void test_recent_files(void)
{
    g_autofree char *kept = write_plan("a&b_c.xml", "Kept");
    g_autofree char *gone = write_plan("gone.xml", "Gone");
    /* Under the sanitizers the driver turns the file history off. */
    g_object_set(gtk_settings_get_default(), "gtk-recent-files-enabled", TRUE, NULL);
    gtk_window_destroy(GTK_WINDOW(driver_open(kept)));
    gtk_window_destroy(GTK_WINDOW(driver_open(gone)));
    g_object_set(gtk_settings_get_default(), "gtk-recent-files-enabled", FALSE, NULL);
    g_assert_cmpint(g_unlink(gone), ==, 0);

    TandemWindow *window = driver_new_window();
    driver_screenshot(window, "welcome");
    driver_assert_accessible(window);
    driver_click(driver_find_text(window, "gone.xml"));
    driver_answer(window, "Close");
    g_assert_null(driver_lookup_text(window, "gone.xml"));
    gtk_widget_grab_focus(
        gtk_widget_get_ancestor(driver_find_text(window, "a&b_c.xml"), ADW_TYPE_ACTION_ROW));
    driver_keys("Return");
    g_assert_cmpstr(driver_wait_planned(window)->scenario->machines[0].name, ==, "Kept");
    driver_close(window);
}

/* From a small window beside it, as from a file manager. */
static void drop_file(TandemWindow *window, const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GdkContentProvider) content = gdk_content_provider_new_typed(G_TYPE_FILE, file);
    GtkWidget *icon = gtk_label_new("File");
    gtk_widget_add_controller(icon, g_object_new(GTK_TYPE_DRAG_SOURCE, "content", content, NULL));
    GtkWindow *manager = g_object_new(GTK_TYPE_WINDOW, "child", icon, "decorated", FALSE, NULL);
    gtk_window_present(manager);
    driver_focus(manager);
    driver_move_to(icon, 5, 5);
    /* On X11, GTK loses the object that stands for the drop. */
    driver_excuse_gtk_leaks(TRUE);
    driver_xdotool("mousedown 1 sleep 0.2");
    for (int step = 1; step <= 6; step++)
        driver_move_to(icon, 5 + 70 * step, 5 + 50 * step);
    driver_xdotool("mouseup 1");
    driver_wait_until(driver_snapshot(window));
    driver_excuse_gtk_leaks(FALSE);
    gtk_window_destroy(manager);
}

static void test_dropped_plan_opens(void)
{
    g_autofree char *path = write_plan("dropped.xml", "Dropped");
    TandemWindow *window = driver_new_window();
    drop_file(window, path);
    g_assert_cmpstr(driver_wait_planned(window)->scenario->machines[0].name, ==, "Dropped");
    driver_close(window);
}

static void test_dropped_spreadsheet_starts_plan(void)
{
    g_autofree char *path = test_scratch_file("orders.csv", "Order,Duration,Size\nA,30,20\nB,45,10\n");
    TandemWindow *window = driver_new_window();
    drop_file(window, path);
    driver_find_text(driver_wait_dialog(window), "2 orders");
    driver_answer(window, "Import");
    driver_wait_until(driver_snapshot(window)->n_orders == 2);
    g_assert_cmpint(driver_wait_planned(window)->makespan, ==, WHOLE(165));
    g_assert_null(tandem_plan_file_get_origin(tandem_window_get_file(window))->path);
    driver_close(window);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/files/fifty-undos-change-nothing", test_fifty_undos_change_nothing);
    g_test_add_func("/files/closing-asks", test_closing_asks);
    g_test_add_func("/files/closing-new-plan-asks-for-place", test_closing_new_plan_asks_for_place);
    g_test_add_func("/files/failed-save-loses-nothing", test_failed_save_loses_nothing);
    g_test_add_func("/files/changed-file-is-not-overwritten", test_changed_file_is_not_overwritten_unasked);
    g_test_add_func("/files/changed-file-can-be-reloaded", test_changed_file_can_be_reloaded);
    g_test_add_func("/files/bad-files-are-explained", test_bad_files_are_explained);
    g_test_add_func("/files/second-plan-gets-own-window", test_second_plan_gets_own_window);
    g_test_add_func("/files/recent-files", test_recent_files);
    g_test_add_func("/files/dropped-plan-opens", test_dropped_plan_opens);
    g_test_add_func("/files/dropped-spreadsheet-starts-plan", test_dropped_spreadsheet_starts_plan);
    return driver_run();
}
