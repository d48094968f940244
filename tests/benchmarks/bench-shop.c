/* The solver for several customers, release and due times: how good its plans are after a tenth of a second
 * and after a second, and how soon it stops. */
#include <stdlib.h>

#include "figures.h"
#include "shop-scenarios.h"

#define MAX_OVERRUN 0.1

static const TestOrderBook books[] = {
    {12, 2, 2, 2, TRUE, 1},     {60, 4, 3, 3, TRUE, 1},        {200, 6, 3, 3, FALSE, 2},
    {1000, 20, 10, 9, TRUE, 0}, {5000, 50, 10, 9, TRUE, 0},    {5000, 50, 10, 9, FALSE, 2},
    {5000, 50, 10, 9, TRUE, 1}, {100000, 500, 10, 9, TRUE, 1},
};

typedef struct {
    gint64 began;
    double first_plan;
} Stopwatch;

static double seconds_since(gint64 moment)
{
    return (double)(g_get_monotonic_time() - moment) / G_USEC_PER_SEC;
}

static void note_first_plan(TandemSchedule *schedule, gpointer data)
{
    Stopwatch *watch = data;
    if (watch->first_plan == 0)
        watch->first_plan = seconds_since(watch->began);
}

/* NULL if the run overran its time. */
static TandemSchedule *measure(TandemScenario *scenario, double seconds)
{
    g_autoptr(TandemSolver) solver = tandem_solver_new();
    Stopwatch watch = {g_get_monotonic_time()};
    tandem_solver_set_time_limit(solver, seconds);
    tandem_solver_set_progress_func(solver, note_first_plan, &watch);
    g_autoptr(TandemSchedule) schedule = tandem_solver_run(solver, scenario, NULL);
    double taken = seconds_since(watch.began);
    TandemFigures figures = tandem_schedule_figures(schedule);
    g_print("%7u %9u %6.1f %8.0f %8.0f %10.0f %9.0f %6.2f%% %s\n", scenario->n_orders, scenario->n_customers,
            seconds, 1000 * watch.first_plan, 1000 * taken, (double)schedule->lateness / TANDEM_DECIMAL_ONE,
            (double)schedule->makespan / TANDEM_DECIMAL_ONE, 100 * figures.gap,
            schedule->proof.optimal ? "optimal" : "");
    return taken <= seconds + MAX_OVERRUN ? g_steal_pointer(&schedule) : NULL;
}

int main(void)
{
    int status = EXIT_SUCCESS;
    g_print(" orders customers  limit first ms  took ms   lateness  makespan     gap\n");
    for (guint i = 0; i < G_N_ELEMENTS(books); i++) {
        g_autoptr(TandemScenario) scenario = test_order_book(i, books[i]);
        if (!tandem_scenario_seal(scenario, NULL, NULL))
            return EXIT_FAILURE;
        g_autoptr(TandemSchedule) soon = measure(scenario, 0.1);
        g_autoptr(TandemSchedule) later = measure(scenario, 1);
        if (!soon || !later) {
            g_printerr("A run ended more than %g s after its limit.\n", MAX_OVERRUN);
            status = EXIT_FAILURE;
        } else if (books[i].orders >= 5000 && !later->proof.optimal &&
                   !tandem_schedule_is_better(later, soon)) {
            g_printerr("More time gave no better plan.\n");
            status = EXIT_FAILURE;
        }
    }
    return status;
}
