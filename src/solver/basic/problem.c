#include "problem.h"

#include "integers.h"
#include "sort.h"

static void sort_falling(guint *indices, guint count, const gint64 *keys)
{
    g_autofree gint64 *negated = g_new(gint64, count);
    for (guint i = 0; i < count; i++)
        negated[i] = -keys[i];
    tandem_sort_by_key(indices, count, negated);
}

static void scale_times(TandemProblem *problem, const TandemScenario *scenario)
{
    TandemDecimal round_trip = scenario->customers[scenario->orders[0].customer].round_trip;
    TandemDecimal work_step = 0;
    for (guint i = 0; i < problem->n_orders; i++)
        work_step = tandem_gcd(scenario->orders[i].processing, work_step);
    problem->time_step = MAX(tandem_gcd(work_step, round_trip), 1);
    problem->work_step = MAX(work_step / problem->time_step, 1);
    problem->round_trip = round_trip / problem->time_step;
    problem->work = g_new(gint64, problem->n_orders);
    for (guint i = 0; i < problem->n_orders; i++) {
        problem->work[i] = scenario->orders[i].processing / problem->time_step;
        problem->total_work += problem->work[i];
    }
}

static void scale_sizes(TandemProblem *problem, const TandemScenario *scenario)
{
    TandemDecimal step = 0;
    for (guint i = 0; i < problem->n_orders; i++)
        step = tandem_gcd(scenario->orders[i].size, step);
    step = MAX(step, 1);
    problem->size = g_new(gint64, problem->n_orders);
    for (guint i = 0; i < problem->n_orders; i++) {
        problem->size[i] = scenario->orders[i].size / step;
        problem->total_size += problem->size[i];
    }
    problem->capacity = g_new(gint64, problem->n_vehicles);
    for (guint k = 0; k < problem->n_vehicles; k++)
        problem->capacity[k] = scenario->vehicles[k].capacity;
    problem->vehicles = tandem_indices_new(problem->n_vehicles);
    sort_falling(problem->vehicles, problem->n_vehicles, problem->capacity);
    problem->first_equal = g_new(guint, problem->n_vehicles);
    for (guint k = 0; k < problem->n_vehicles; k++) {
        problem->capacity[k] =
            MIN(scenario->vehicles[problem->vehicles[k]].capacity / step, problem->total_size);
        problem->first_equal[k] =
            k > 0 && problem->capacity[k] == problem->capacity[k - 1] ? problem->first_equal[k - 1] : k;
    }
}

TandemProblem *tandem_problem_new(const TandemScenario *scenario)
{
    TandemProblem *problem = g_new0(TandemProblem, 1);
    guint n_orders = problem->n_orders = scenario->n_orders;
    problem->n_machines = MIN(scenario->n_machines, n_orders);
    problem->n_vehicles = scenario->n_vehicles;
    scale_times(problem, scenario);
    scale_sizes(problem, scenario);
    problem->n_vehicles = MIN(problem->n_vehicles, n_orders);

    problem->by_work = tandem_indices_new(n_orders);
    sort_falling(problem->by_work, n_orders, problem->work);
    problem->by_size = g_new(guint, n_orders);
    for (guint i = 0; i < n_orders; i++)
        problem->by_size[i] = problem->by_work[n_orders - 1 - i];
    sort_falling(problem->by_size, n_orders, problem->size);
    problem->loading =
        (TandemPacking){n_orders, problem->size, problem->by_size, problem->n_vehicles, problem->capacity};
    return problem;
}

void tandem_problem_free(TandemProblem *problem)
{
    g_free(problem->work);
    g_free(problem->size);
    g_free(problem->capacity);
    g_free(problem->by_work);
    g_free(problem->by_size);
    g_free(problem->vehicles);
    g_free(problem->first_equal);
    g_free(problem);
}

gint64 tandem_problem_deadline(const TandemProblem *problem, gint64 makespan, guint round)
{
    gint64 time = makespan - ((gint64)round + 1) * problem->round_trip;
    return time < 0 ? -1 : time - time % problem->work_step;
}

guint tandem_problem_max_rounds(const TandemProblem *problem, gint64 makespan)
{
    gint64 driving = makespan - problem->work[problem->by_work[problem->n_orders - 1]];
    if (driving < 0)
        return 0;
    return problem->round_trip ? (guint)MIN(driving / problem->round_trip, problem->n_orders)
                               : problem->n_orders;
}

gboolean tandem_packing_is_compact(const TandemPacking *packing, guint rounds)
{
    return (guint64)rounds * packing->width <= 4 * (guint64)packing->n_items + 100000;
}
