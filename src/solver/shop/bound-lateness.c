/* Of any set of orders, the k-th to leave cannot leave before the k shortest are made, nor before the k that
 * are easiest to carry are on their way. The lateness is least if it has the k-th deadline. The sets tried
 * are the orders that are due by some time. */
#include "bounds.h"
#include "evaluator.h"
#include "sort.h"

#define MAX_SETS 16

typedef struct {
    const ShopProblem *problem;
    guint *by_deadline, *by_processing, *by_end, *by_carriage;
    guint *ranks; /* of each order in by_deadline */
} Rankings;

/* Lateness that the order would have alone is counted apart. */
static gint64 reachable_deadline(const ShopOrder *order)
{
    return MAX(order->deadline, shop_order_earliest_end(order));
}

/* The round trip times the share of the largest vehicle that the order fills, rounded down. */
static TandemDecimal carriage(const ShopProblem *problem, const ShopOrder *order)
{
    return (TandemDecimal)((TandemWide)order->size * order->round_trip / (problem->capacity + 1));
}

static const ShopOrder *next_of_set(const Rankings *rankings, const guint **cursor, guint set_size)
{
    while (rankings->ranks[**cursor] >= set_size)
        ++*cursor;
    return &rankings->problem->orders[*(*cursor)++];
}

static TandemDecimal bound_set(const Rankings *rankings, guint set_size)
{
    const ShopProblem *problem = rankings->problem;
    TandemWide room = 0;
    for (guint i = 0; i < problem->n_fleets; i++)
        room += (TandemWide)problem->fleets[i].count * (problem->fleets[i].capacity + 1);
    TandemDecimal longest_trip = 0;
    TandemDecimal first_release = G_MAXINT64;
    TandemDecimal first_end = G_MAXINT64;
    for (guint i = 0; i < set_size; i++) {
        const ShopOrder *order = &problem->orders[rankings->by_deadline[i]];
        longest_trip = MAX(longest_trip, order->round_trip);
        first_release = MIN(first_release, order->release);
        first_end = MIN(first_end, shop_order_earliest_end(order));
    }

    const guint *shortest = rankings->by_processing;
    const guint *earliest = rankings->by_end;
    const guint *easiest = rankings->by_carriage;
    TandemDecimal work = 0;
    TandemWide carried = 0;
    TandemDecimal lateness = 0;
    for (guint i = 0; i < set_size; i++) {
        work += next_of_set(rankings, &shortest, set_size)->processing;
        carried += (TandemWide)carriage(problem, next_of_set(rankings, &easiest, set_size)) *
                   (problem->capacity + 1);
        TandemDecimal alone = shop_order_earliest_end(next_of_set(rankings, &earliest, set_size));
        TandemDecimal made = first_release + shop_problem_share(problem, work, problem->n_machines);
        /* A vehicle that has left by then is back one trip later. */
        TandemDecimal driven = first_end + shop_problem_share(problem, carried, room) - longest_trip;
        lateness = shop_add_lateness(lateness, MAX(alone, MAX(made, driven)),
                                     reachable_deadline(&problem->orders[rankings->by_deadline[i]]));
    }
    return lateness;
}

static guint *sort_by_carriage(const ShopProblem *problem)
{
    g_autofree gint64 *keys = g_new(gint64, problem->n_orders);
    for (guint i = 0; i < problem->n_orders; i++)
        keys[i] = carriage(problem, &problem->orders[i]);
    return tandem_indices_new_sorted(problem->n_orders, keys);
}

static TandemDecimal bound_queueing(const ShopProblem *problem, guint n_due, const TandemRun *run)
{
    g_autofree guint *by_deadline = shop_problem_sort(problem, reachable_deadline, NULL);
    g_autofree guint *by_processing = shop_problem_sort(problem, shop_order_processing, NULL);
    if (shop_is_interrupted(run))
        return 0;
    g_autofree guint *by_end = shop_problem_sort(problem, shop_order_earliest_end, NULL);
    g_autofree guint *by_carriage = sort_by_carriage(problem);
    g_autofree guint *ranks = g_new(guint, problem->n_orders);
    for (guint i = 0; i < problem->n_orders; i++)
        ranks[by_deadline[i]] = i;
    Rankings rankings = {problem, by_deadline, by_processing, by_end, by_carriage, ranks};

    TandemDecimal bound = 0;
    guint stride = n_due / MAX_SETS + 1;
    for (guint size = n_due; size > 0 && !shop_is_interrupted(run); size -= MIN(size, stride)) {
        TandemDecimal candidate = bound_set(&rankings, size);
        bound = MAX(bound, candidate);
    }
    return bound;
}

TandemDecimal shop_bound_lateness(const ShopProblem *problem, const TandemRun *run)
{
    TandemDecimal alone = 0;
    guint n_due = 0;
    for (guint i = 0; i < problem->n_orders; i++) {
        alone = shop_add_lateness(alone, shop_order_earliest_end(&problem->orders[i]),
                                  problem->orders[i].deadline);
        n_due += problem->orders[i].deadline != TANDEM_NO_DUE;
    }
    return n_due == 0 || shop_is_interrupted(run) ? alone : alone + bound_queueing(problem, n_due, run);
}
