#include "bounds.h"

#include "integers.h"

static gint64 share_out(const TandemProblem *problem, gint64 work, guint machines)
{
    return tandem_divide_up(work / problem->work_step, machines) * problem->work_step;
}

/* The average; and of the qm + r longest orders, the r machines with the most have at least r(q + 1). */
gint64 tandem_bound_machines(const TandemProblem *problem)
{
    g_autofree gint64 *longest = g_new(gint64, problem->n_orders + 1); /* the sum of so many */
    gint64 busiest = share_out(problem, problem->total_work, problem->n_machines);
    longest[0] = 0;
    for (guint count = 1; count <= problem->n_orders; count++) {
        longest[count] = longest[count - 1] + problem->work[problem->by_work[count - 1]];
        guint machines = (count - 1) % problem->n_machines + 1;
        guint orders = machines * ((count - 1) / problem->n_machines + 1);
        busiest = MAX(busiest, share_out(problem, longest[count] - longest[count - orders], machines));
    }
    return busiest + problem->round_trip;
}

/* The most orders that one round can carry, up to the number of machines. */
static guint most_in_round(const TandemProblem *problem)
{
    guint count = 0;
    for (guint vehicle = 0; vehicle < problem->n_vehicles && count < problem->n_machines; vehicle++) {
        gint64 room = problem->capacity[vehicle];
        for (guint i = problem->n_orders;
             i-- > 0 && count < problem->n_machines && (room -= problem->size[problem->by_size[i]]) >= 0;)
            count++;
    }
    return count;
}

/* Each machine in use ends with an order of its own. Those orders need rounds, even if they are the smallest.
 */
gint64 tandem_bound_last_orders(const TandemProblem *problem)
{
    guint per_round = most_in_round(problem);
    TandemWide round_room = 0;
    for (guint vehicle = 0; vehicle < problem->n_vehicles; vehicle++)
        round_room += problem->capacity[vehicle];
    TandemWide time = problem->total_work; /* of the machines in use, until the makespan */
    TandemWide bound = G_MAXINT64;
    gint64 size = 0;
    for (guint used = 1, rounds = 1; used <= problem->n_machines; used++) {
        size += problem->size[problem->by_size[problem->n_orders - used]];
        while (size > rounds * round_room || used > rounds * per_round)
            rounds++;
        time += (TandemWide)rounds * problem->round_trip;
        bound = MIN(bound, (time + used - 1) / used);
    }
    return (gint64)bound;
}

typedef struct {
    gint64 work, value;
} Offer;

static int compare_prices(const Offer *a, const Offer *b)
{
    TandemWide difference = (TandemWide)a->work * b->value - (TandemWide)b->work * a->value;
    return (difference > 0) - (difference < 0);
}

/* The fractional knapsack, by partitioning around a price instead of sorting. The offers reach `value`. */
static gint64 least_work_for(Offer *offers, guint count, gint64 value)
{
    gint64 work = 0;
    for (;;) {
        Offer pivot = offers[count / 2];
        Offer sums[2] = {0}; /* of the cheaper offers, and of those at the pivot's price */
        for (guint i = 0; i < count; i++) {
            int side = compare_prices(&offers[i], &pivot);
            if (side <= 0)
                sums[side + 1] =
                    (Offer){sums[side + 1].work + offers[i].work, sums[side + 1].value + offers[i].value};
        }
        int kept_side = sums[0].value >= value ? -1 : 1;
        if (kept_side > 0) {
            if (sums[0].value + sums[1].value >= value)
                return work + sums[0].work +
                       (gint64)(((TandemWide)(value - sums[0].value) * pivot.work + pivot.value - 1) /
                                pivot.value);
            work += sums[0].work + sums[1].work;
            value -= sums[0].value + sums[1].value;
        }
        guint kept = 0;
        for (guint i = 0; i < count; i++)
            if (compare_prices(&offers[i], &pivot) == kept_side)
                offers[kept++] = offers[i];
        count = kept;
    }
}

/* The orders from that round up are made before it leaves, also if there are more rounds than the cut asks
 * for. */
gint64 tandem_bound_rounds(const TandemProblem *problem, const TandemCut *cut)
{
    guint rounds = tandem_cut_rounds(cut);
    if (rounds == 0)
        return 0;
    gint64 excess = tandem_cut_excess(cut, rounds - 1);
    g_autofree Offer *offers = g_new(Offer, problem->n_orders);
    guint count = 0;
    gint64 longest = 0;
    for (gint64 i = problem->n_orders - 1, value = 0; i >= 0; i--) {
        guint order = problem->by_work[i];
        if (value < excess)
            longest = problem->work[order];
        value += cut->value[order];
        if (cut->value[order] > 0)
            offers[count++] = (Offer){problem->work[order], cut->value[order]};
    }
    gint64 work =
        tandem_divide_up(least_work_for(offers, count, excess), problem->work_step) * problem->work_step;
    return MAX(longest, share_out(problem, work, problem->n_machines)) + rounds * problem->round_trip;
}
