#include "process-cost.h"

#include <glib.h>
#include <sys/resource.h>
#include <sys/wait.h>

static Cost run(const char *const *argv, int exit_status)
{
    gint64 start = g_get_monotonic_time();
    GPid child = 0;
    int status = 0;
    struct rusage usage;
    g_assert_true(
        g_spawn_async(NULL, (char **)argv, NULL,
                      G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_STDOUT_TO_DEV_NULL | G_SPAWN_STDERR_TO_DEV_NULL,
                      NULL, NULL, &child, NULL));
    g_assert_cmpint(wait4(child, &status, 0, &usage), ==, child);
    g_assert_true(WIFEXITED(status));
    g_assert_cmpint(WEXITSTATUS(status), ==, exit_status);
    return (Cost){(double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC, (double)usage.ru_maxrss / 1024};
}

Cost measure_process(const char *const *argv, int exit_status)
{
    Cost best = run(argv, exit_status);
    for (int i = 1; i < RUNS; i++) {
        Cost cost = run(argv, exit_status);
        best = cost.seconds < best.seconds ? cost : best;
    }
    return best;
}
