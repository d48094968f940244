/* Orders with releases of at least r and round trips of at least T need r + (their work) / machines + T. */
#include "bounds.h"

#define MAX_THRESHOLDS 16

/* The orders that are released at `release` or later, from the longest round trip down. */
static TandemDecimal sweep_round_trips(const ShopProblem *problem, const guint *by_round_trip,
                                       TandemDecimal release)
{
    TandemDecimal work = 0;
    TandemWide best = 0;
    for (guint i = problem->n_orders; i-- > 0;) {
        const ShopOrder *order = &problem->orders[by_round_trip[i]];
        if (order->release < release)
            continue;
        work += order->processing;
        best = MAX(best, work + (TandemWide)(release + order->round_trip) * problem->n_machines);
    }
    return shop_problem_share(problem, best, problem->n_machines);
}

/* Carlier: some best plan uses every machine, and each has a first and a last order of its own. */
static TandemDecimal bound_with_idle_ends(const ShopProblem *problem, const guint *by_release,
                                          const guint *by_round_trip)
{
    TandemWide total = 0;
    for (guint i = 0; i < problem->n_orders; i++)
        total += problem->orders[i].processing;
    for (guint i = 0; i < problem->n_machines; i++)
        total += problem->orders[by_release[i]].release + problem->orders[by_round_trip[i]].round_trip;
    return shop_problem_share(problem, total, problem->n_machines);
}

static TandemDecimal sweep_releases(const ShopProblem *problem, const guint *by_release)
{
    TandemDecimal work = 0;
    TandemDecimal round_trip = G_MAXINT64;
    TandemWide best = 0;
    for (guint i = problem->n_orders; i-- > 0;) {
        const ShopOrder *order = &problem->orders[by_release[i]];
        work += order->processing;
        round_trip = MIN(round_trip, order->round_trip);
        best = MAX(best, work + (TandemWide)(order->release + round_trip) * problem->n_machines);
        best =
            MAX(best, (TandemWide)(shop_order_earliest_end(order) + order->round_trip) * problem->n_machines);
    }
    return shop_problem_share(problem, best, problem->n_machines);
}

TandemDecimal shop_bound_by_machines(const ShopProblem *problem, const TandemRun *run)
{
    g_autofree guint *by_release = shop_problem_sort(problem, shop_order_release, NULL);
    TandemDecimal bound = sweep_releases(problem, by_release);
    if (shop_is_interrupted(run))
        return bound;
    g_autofree guint *by_round_trip = shop_problem_sort(problem, shop_order_round_trip, NULL);
    TandemDecimal candidate = bound_with_idle_ends(problem, by_release, by_round_trip);
    bound = MAX(bound, candidate);

    TandemDecimal release = -1;
    for (guint i = 0; i < problem->n_orders && !shop_is_interrupted(run);
         i += problem->n_orders / MAX_THRESHOLDS + 1) {
        if (problem->orders[by_release[i]].release == release)
            continue;
        release = problem->orders[by_release[i]].release;
        candidate = sweep_round_trips(problem, by_round_trip, release);
        bound = MAX(bound, candidate);
    }
    return bound;
}
