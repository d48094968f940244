/* Replacing a file: whatever goes wrong, it stays whole. */
#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "file.h"
#include "support.h"

#define KILLS 200
#define NOBODY 65534

static gboolean write_text(FILE *stream, gconstpointer text, GError **error)
{
    fputs(text, stream);
    return TRUE;
}

static void assert_write_fails(const char *path, const char *message)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *text = g_strnfill(100000, 'x');
    g_assert_false(tandem_file_write(path, write_text, text, &error));
    g_assert_error(error, TANDEM_ERROR, TANDEM_ERROR_FILE);
    assert_contains(error->message, path);
    assert_contains(error->message, message);
}

static void assert_no_temporary_file(void)
{
    g_autofree char *folder = test_scratch_path("");
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    for (const char *name; (name = g_dir_read_name(files));)
        g_assert_false(g_str_has_prefix(name, "."));
}

static void test_keeps_mode_and_link(void)
{
    g_autofree char *target = test_scratch_file("target", "old");
    g_autofree char *link = test_scratch_path("link");
    GStatBuf status;
    g_assert_no_errno(g_chmod(target, 0640));
    g_assert_no_errno(symlink("target", link));
    g_assert_true(tandem_file_write(link, write_text, "new", NULL));
    assert_text(test_read_file(target), "new");
    g_assert_true(g_file_test(link, G_FILE_TEST_IS_SYMLINK));
    g_assert_no_errno(g_stat(target, &status));
    g_assert_cmpint(status.st_mode & 0777, ==, 0640);
    assert_no_temporary_file();
}

static void test_no_room(void)
{
    g_autofree char *path = test_scratch_file("full", "old");
    struct rlimit usual;
    g_assert_no_errno(getrlimit(RLIMIT_FSIZE, &usual));
    signal(SIGXFSZ, SIG_IGN);
    g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &(struct rlimit){50000, usual.rlim_max}));
    assert_write_fails(path, "File too large");
    g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &usual));
    assert_text(test_read_file(path), "old");
    assert_no_temporary_file();
    assert_write_fails("/dev/full", "No space left");
}

static void test_no_place(void)
{
    g_autofree char *folder = test_scratch_path("");
    g_autofree char *missing = test_scratch_path("missing/plan.xml");
    assert_write_fails(folder, "Is a directory");
    assert_write_fails(missing, "No such file");
}

static void test_read_only(void)
{
    g_autofree char *folder = test_scratch_path("");
    g_autofree char *path = test_scratch_file("read-only", "old");
    g_assert_no_errno(g_chmod(path, 0444));
    g_assert_no_errno(g_chmod(folder, 0777));
    /* Root may write anything. */
    gboolean is_root = getuid() == 0;
    if (is_root)
        g_assert_no_errno(setresuid(NOBODY, NOBODY, 0));
    assert_write_fails(path, "Permission denied");
    if (is_root)
        g_assert_no_errno(setresuid(0, 0, 0));
    g_assert_no_errno(g_chmod(folder, 0700));
    assert_text(test_read_file(path), "old");
}

static void test_unreadable(void)
{
    g_autofree char *missing = test_scratch_path("missing.xml");
    g_autofree char *folder = test_scratch_path("");
    const char *const cases[][2] = {{missing, "missing.xml: Cannot read"}, {folder, "Is a directory"}};
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(tandem_plan_read_file(cases[i][0], &error));
        g_assert_error(error, TANDEM_ERROR, TANDEM_ERROR_FILE);
        assert_contains(error->message, cases[i][1]);
    }
}

static TandemPlan *plan_of(guint n_orders)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(2, 2, 10, 10);
    for (guint i = 0; i < n_orders; i++)
        test_add_order(scenario, i, 1);
    TandemPlan *plan = tandem_plan_new();
    g_assert_true(tandem_plan_add(plan, scenario, NULL, NULL));
    return plan;
}

/* The process does nothing but save the two plans in turn, so every kill falls into a save. */
static void kill_while_saving(TandemPlan *const plans[2], const char *path, gulong microseconds)
{
    int ready[2];
    char nothing;
    int status = 0;
    g_assert_no_errno(pipe(ready));
    pid_t saver = fork();
    g_assert_cmpint(saver, >=, 0);
    close(ready[1]);
    for (guint i = 0; saver == 0; i++)
        if (!tandem_plan_write_file(plans[i % 2], path, NULL))
            _exit(1);
    g_assert_cmpint(read(ready[0], &nothing, 1), ==, 0);
    close(ready[0]);
    g_usleep(microseconds);
    g_assert_no_errno(kill(saver, SIGKILL));
    g_assert_cmpint(waitpid(saver, &status, 0), ==, saver);
    g_assert_true(WIFSIGNALED(status));
}

static void test_killed_while_saving(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(TandemPlan) new_plan = plan_of(3000);
    g_autoptr(TandemPlan) old_plan = plan_of(2000);
    g_autofree char *path = test_scratch_path("killed.xml");
    g_test_timer_start();
    g_assert_true(tandem_plan_write_file(new_plan, path, NULL));
    g_autofree char *new_text = test_read_file(path);
    g_assert_true(tandem_plan_write_file(old_plan, path, NULL));
    g_autofree char *old_text = test_read_file(path);
    double two_saves = MIN(g_test_timer_elapsed(), 0.1) * G_USEC_PER_SEC;

    guint n_new = 0;
    for (int i = 0; i < KILLS; i++) {
        g_free(test_scratch_file("killed.xml", old_text));
        kill_while_saving((TandemPlan *[]){new_plan, old_plan}, path, g_rand_double(random) * two_saves);
        g_autofree char *text = test_read_file(path);
        g_assert_true(g_str_equal(text, old_text) || g_str_equal(text, new_text));
        n_new += g_str_equal(text, new_text);
    }
    g_test_message("%u of %d kills left the new file, the others the old one", n_new, KILLS);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/file/keeps-mode-and-link", test_keeps_mode_and_link);
    g_test_add_func("/file/no-room", test_no_room);
    g_test_add_func("/file/no-place", test_no_place);
    g_test_add_func("/file/read-only", test_read_only);
    g_test_add_func("/file/unreadable", test_unreadable);
    g_test_add_func("/file/killed-while-saving", test_killed_while_saving);
    return g_test_run();
}
