/* Unsaved work after the process has died. */
#include <signal.h>
#include <string.h>

#include "driver.h"

static const char plan[] = "<tandem version='1'><scenario name='S'><machine name='M'/>"
                           "<vehicle name='V1' capacity='10'/><customer name='C' round-trip='60'/>"
                           "<order id='A' processing='10' size='5'/></scenario></tandem>";

/* Without taking their locks. */
static guint count_drafts_with(const char *part)
{
    g_autofree char *folder = g_build_filename(g_get_user_state_dir(), "tandem", "drafts", NULL);
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    guint count = 0;
    for (const char *name; dir && (name = g_dir_read_name(dir));) {
        g_autofree char *path = g_build_filename(folder, name, "plan.xml", NULL);
        g_autofree char *text = NULL;
        count += g_file_get_contents(path, &text, NULL, NULL) && strstr(text, part);
    }
    return count;
}

static guint count_abandoned(void)
{
    g_autoptr(GPtrArray) found = tandem_recovery_find_abandoned();
    return found->len;
}

static gboolean focus_app_window(const char *title)
{
    const char *argv[] = {"xdotool", "search",      "--onlyvisible", "--name",
                          title,     "windowfocus", "--sync",        NULL};
    int status;
    return g_spawn_sync(NULL, (char **)argv, NULL, G_SPAWN_SEARCH_PATH | G_SPAWN_STDERR_TO_DEV_NULL, NULL,
                        NULL, NULL, NULL, &status, NULL) &&
           status == 0;
}

/* Returns the path of the plan, which had a second vehicle when the process was killed. */
static char *crash_after_edit(const char *name)
{
    char *path = test_scratch_file(name, plan);
    /* GTK loses a stream when another process selects text, as the new vehicle's name is. */
    driver_excuse_gtk_leaks(TRUE);
    g_autoptr(GSubprocess) app = driver_spawn_app(path);
    driver_wait_until(focus_app_window(name));
    driver_keys("ctrl+shift+t");
    driver_wait_until(count_drafts_with("V2") == 1);
    g_assert_cmpuint(count_abandoned(), ==, 0);
    g_subprocess_send_signal(app, SIGKILL);
    g_assert_true(g_subprocess_wait(app, NULL, NULL));
    g_assert_cmpint(g_subprocess_get_term_sig(app), ==, SIGKILL);
    driver_settle();
    driver_excuse_gtk_leaks(FALSE);
    g_autofree char *text = test_read_file(path);
    g_assert_cmpstr(text, ==, plan);
    return path;
}

static TandemWindow *start_again(const char *answer)
{
    g_application_activate(g_application_get_default());
    TandemWindow *window = gtk_application_get_windows(GTK_APPLICATION(g_application_get_default()))->data;
    driver_find_text(driver_wait_dialog(window), "Recover Unsaved Work?");
    driver_screenshot(window, "recovery");
    driver_answer(window, answer);
    return window;
}

static void test_recover_and_save(void)
{
    g_autofree char *path = crash_after_edit("monday.xml");
    driver_close(start_again("Later"));
    TandemWindow *window = start_again("Recover");
    g_assert_cmpuint(driver_wait_planned(window)->scenario->n_vehicles, ==, 2);
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "• monday.xml – Tandem");

    driver_keys("ctrl+s");
    driver_wait_until(count_drafts_with("") == 0);
    g_autofree char *saved = test_read_file(path);
    assert_contains(saved, "V2");
    driver_close(window);
}

static void test_file_changed_since_crash(void)
{
    g_free(crash_after_edit("tuesday.xml"));
    g_free(test_scratch_file("tuesday.xml", "A colleague’s work"));
    TandemWindow *window = start_again("Recover");
    driver_wait_planned(window);
    driver_keys("ctrl+s");
    driver_find_text(driver_wait_dialog(window), "File Has Changed on Disk");
    driver_answer(window, "Cancel");
    driver_close(window);
    driver_wait_until(count_drafts_with("") == 0);
}

static void test_discard(void)
{
    g_free(crash_after_edit("wednesday.xml"));
    TandemWindow *window = start_again("Discard");
    g_assert_cmpuint(count_drafts_with(""), ==, 0);
    g_assert_null(driver_snapshot(window));
    driver_close(window);
}

static void test_draft_follows_edits(void)
{
    TandemWindow *window = driver_new_window();
    driver_keys("ctrl+n");
    gtk_widget_grab_focus(driver_find_named(window, "Note"));
    driver_type("Still typing");
    driver_wait_until(count_drafts_with("Still typing") == 1);
    while (tandem_document_is_modified(driver_document(window)))
        driver_click(driver_find_named(window, "Undo"));
    driver_wait_until(count_drafts_with("") == 0);
    driver_close(window);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/recovery/recover-and-save", test_recover_and_save);
    g_test_add_func("/recovery/file-changed-since-crash", test_file_changed_since_crash);
    g_test_add_func("/recovery/discard", test_discard);
    g_test_add_func("/recovery/draft-follows-edits", test_draft_follows_edits);
    return driver_run();
}
