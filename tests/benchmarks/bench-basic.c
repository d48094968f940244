/* The optimiser for basic scenarios: what it proves in a second, how it does on large plans, and how soon it
 * stops. Given a folder, it writes the plans that peers.py compares on instead. */
#include <stdlib.h>
#include <sys/resource.h>

#include "figures.h"
#include "plants.h"

#define PLANS_PER_ROW 36
#define PEER_PLANS_PER_SIZE 6
#define MAX_STOP_MS 100
#define MAX_LARGE_GAP 0.01

static TandemSchedule *solve(TandemScenario *scenario, TandemMethod method, double seconds)
{
    g_autoptr(TandemSolver) solver = tandem_solver_new();
    tandem_solver_set_method(solver, method);
    tandem_solver_set_time_limit(solver, seconds);
    return tandem_solver_run(solver, scenario, NULL);
}

static int compare_doubles(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void measure_row(guint orders, gboolean weighed)
{
    double seconds[PLANS_PER_ROW];
    double gaps = 0;
    double worst_gap = 0;
    double ha_excess = 0;
    guint n_ha = 0;
    guint proved = 0;
    for (guint32 i = 0; i < PLANS_PER_ROW; i++) {
        TestPlant plant = test_any_plant(orders + i, orders);
        plant.weighed = weighed;
        g_autoptr(TandemScenario) scenario = test_plant(orders + i, plant);
        g_autoptr(TandemSchedule) best = solve(scenario, TANDEM_METHOD_BEST, 1);
        g_autoptr(TandemSchedule) ha = solve(scenario, TANDEM_METHOD_HA, 1);
        double gap = tandem_schedule_figures(best).gap;
        seconds[i] = best->proof.seconds;
        proved += best->proof.optimal;
        gaps += gap;
        worst_gap = MAX(worst_gap, gap);
        n_ha += ha != NULL;
        ha_excess += ha ? (double)ha->makespan / (double)best->makespan - 1 : 0;
    }
    qsort(seconds, PLANS_PER_ROW, sizeof *seconds, compare_doubles);
    g_print("%7u %-8s %4u/%u %10.1f %8.3f%% %8.3f%% %7.1f%%\n", orders, weighed ? "weighed" : "whole", proved,
            PLANS_PER_ROW, 1000 * seconds[PLANS_PER_ROW / 2], 100 * gaps / PLANS_PER_ROW, 100 * worst_gap,
            100 * ha_excess / n_ha);
}

static TandemScenario *new_large_scenario(guint orders, guint32 seed)
{
    TestPlant plant = test_any_plant(seed, orders);
    plant.weighed = seed % 2;
    return test_plant(seed, plant);
}

static gboolean measure_large(void)
{
    double worst_gap = 0;
    guint proved = 0;
    const guint count = 12;
    for (guint32 seed = 0; seed < count; seed++) {
        g_autoptr(TandemScenario) scenario = new_large_scenario(100000, seed);
        g_autoptr(TandemSchedule) schedule = solve(scenario, TANDEM_METHOD_BEST, 2);
        double gap = tandem_schedule_figures(schedule).gap;
        g_debug("seed %u: gap %.4f%% after %.2f s", seed, 100 * gap, schedule->proof.seconds);
        worst_gap = MAX(worst_gap, gap);
        proved += schedule->proof.optimal;
    }
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    g_print("100,000 orders, 2 s: %u/%u proved, worst gap %.3f%%, %ld MB\n", proved, count, 100 * worst_gap,
            usage.ru_maxrss / 1024);
    return worst_gap <= MAX_LARGE_GAP;
}

/* Limits that fall into every phase, on plans that are not proved by then. */
static gboolean measure_stopping(guint orders)
{
    double worst = 0;
    for (guint32 seed = 0; seed < 12; seed++) {
        g_autoptr(TandemScenario) scenario =
            test_plant(seed, (TestPlant){orders, 3, 2, seed % TEST_N_GOODS, 1.7, seed % 3 == 0, TRUE});
        double limit = 0.005 * seed * seed;
        gint64 began = g_get_monotonic_time();
        g_autoptr(TandemSchedule) schedule = solve(scenario, TANDEM_METHOD_BEST, limit);
        double over = (double)(g_get_monotonic_time() - began) / 1000 - 1000 * limit;
        g_debug("seed %u: %.0f ms over %.3f s", seed, over, limit);
        worst = MAX(worst, over);
    }
    g_print("%u orders: stops at most %.0f ms after its limit\n", orders, worst);
    return worst <= MAX_STOP_MS;
}

static int write_peer_plans(const char *folder)
{
    const guint sizes[] = {10, 20, 50, 100};
    for (guint32 seed = 0; seed < G_N_ELEMENTS(sizes) * PEER_PLANS_PER_SIZE; seed++) {
        guint orders = sizes[seed / PEER_PLANS_PER_SIZE];
        g_autoptr(TandemScenario) scenario = test_plant(seed, test_any_plant(seed, orders));
        g_autoptr(TandemPlan) plan = tandem_plan_new();
        g_autoptr(GError) error = NULL;
        g_autofree char *path = g_strdup_printf("%s/%03u-orders-%02u.xml", folder, orders, seed);
        if (!tandem_plan_add(plan, scenario, NULL, &error) || !tandem_plan_write_file(plan, path, &error)) {
            g_printerr("%s\n", error->message);
            return EXIT_FAILURE;
        }
    }
    return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
    const guint sizes[] = {10, 50, 200, 1000};
    if (argc > 1)
        return write_peer_plans(argv[1]);
    g_print(" orders sizes     proved  median ms  mean gap worst gap HA above\n");
    for (guint i = 0; i < 2 * G_N_ELEMENTS(sizes); i++)
        measure_row(sizes[i / 2], i % 2 == 1);
    gboolean met = measure_large();
    for (guint orders = 1000; orders <= 100000; orders *= 10)
        met &= measure_stopping(orders);
    return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
