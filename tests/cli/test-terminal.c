/* On a terminal, solve shows its progress, and Ctrl+C prints the best schedule so far. */
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support.h"

#define CLEAR_LINE "\r\033[K"

/* Far too many late orders for a proof, so the search goes on until it is stopped. */
static char *write_hard_plan(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(TandemScenario) scenario = test_scenario_new(3, 2, 33, 90);
    for (guint i = 0; i < 300; i++) {
        test_add_order(scenario, g_rand_int_range(random, 10, 70), 1 + i % 18);
        tandem_scenario_set_order_due(scenario, i, WHOLE(g_rand_int_range(random, 0, 2000)));
    }
    g_autoptr(TandemPlan) plan = tandem_plan_new();
    char *path = test_scratch_path("hard.xml");
    g_assert_true(tandem_plan_add(plan, scenario, NULL, NULL) && tandem_plan_write_file(plan, path, NULL));
    return path;
}

static gboolean read_more(int terminal, GString *shown)
{
    char buffer[256];
    gssize length = read(terminal, buffer, sizeof buffer);
    g_string_append_len(shown, buffer, MAX(length, 0));
    return length > 0;
}

static void test_progress_and_interrupt(void)
{
    g_autofree char *plan = write_hard_plan();
    g_autofree char *result = test_scratch_path("result.json");
    int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    g_assert_true(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
    int screen = open(ptsname(terminal), O_RDWR | O_NOCTTY | O_CLOEXEC);
    const char *argv[] = {test_cli_path(), "solve", plan, "--time-limit", "1000", "-o", result, NULL};
    GPid solver = 0;
    g_setenv("TERM", "xterm", TRUE);
    g_assert_true(g_spawn_async_with_fds(NULL, (char **)argv, NULL, G_SPAWN_DO_NOT_REAP_CHILD, NULL, NULL,
                                         &solver, -1, -1, screen, NULL));
    close(screen);

    g_autoptr(GString) shown = g_string_new(NULL);
    while (!strstr(shown->str, "orders late"))
        g_assert_true(read_more(terminal, shown));
    g_assert_no_errno(kill(solver, SIGINT));
    while (read_more(terminal, shown))
        continue;
    int status = 0;
    g_assert_cmpint(waitpid(solver, &status, 0), ==, solver);
    close(terminal);

    g_assert_true(g_spawn_check_wait_status(status, NULL));
    g_assert_true(g_str_has_suffix(shown->str, CLEAR_LINE));
    g_assert_null(strchr(shown->str, '\n'));
    g_autofree char *json = test_read_file(result);
    assert_contains(json, "\"status\": \"feasible\"");
    assert_contains(json, "\"order\": \"J300\"");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/terminal/progress-and-interrupt", test_progress_and_interrupt);
    return g_test_run();
}
