/* Depth first over the trips in the order they leave: choose a load, then machines for its orders, then a
 * fleet.
 *
 * Some best plan has this form. Before a trip, each machine does a block that ends with an order of that
 * trip, so the trip is ready when the last machine is free. Within a block, orders run by release. An order
 * of a later trip is in the block only if it starts before the load's last release: else it can change places
 * with the load.
 *
 * A node is remembered once it is exhausted, so a search that ran out of ticks starts again at the root and
 * soon is where it was. */
#include "exact.h"

#include "exact-node.h"

#define TICKS_PER_NODE 60
#define TICKS_BETWEEN_POLLS 200000

struct ShopExact {
    const ShopProblem *problem;
    ShopSubsets subsets;
    ShopPruner *pruner;

    const TandemRun *run;
    gint64 ticks, limit, next_poll;
    gboolean stopped;
    ShopScore to_beat;
    ShopSequence *found;

    /* The path from the root. */
    TandemDecimal starts[SHOP_EXACT_MAX_ORDERS]; /* for each of the problem's orders */
    ShopSubset loads[SHOP_EXACT_MAX_ORDERS];
    guint fleets[SHOP_EXACT_MAX_ORDERS];
    guint depth;
};

static void explore(ShopExact *exact, const ShopNode *node);

ShopExact *shop_exact_new(const ShopProblem *problem)
{
    ShopExact *exact = g_new0(ShopExact, 1);
    exact->problem = problem;
    shop_subsets_init(&exact->subsets, problem);
    exact->pruner = shop_pruner_new(problem, &exact->subsets);
    return exact;
}

void shop_exact_free(ShopExact *exact)
{
    shop_pruner_free(exact->pruner);
    shop_subsets_clear(&exact->subsets);
    g_free(exact);
}

static gboolean spend(ShopExact *exact, gint64 ticks)
{
    exact->ticks += ticks;
    if (exact->ticks >= exact->next_poll && !exact->stopped) {
        exact->next_poll = exact->ticks + TICKS_BETWEEN_POLLS;
        exact->stopped = exact->ticks >= exact->limit || shop_is_interrupted(exact->run);
    }
    return !exact->stopped;
}

static void record_path(ShopExact *exact)
{
    const ShopProblem *problem = exact->problem;
    g_clear_pointer(&exact->found, shop_sequence_free);
    ShopSequence *sequence = exact->found = shop_sequence_new(problem->n_orders);
    guint trips[SHOP_EXACT_MAX_ORDERS];
    for (guint i = 0; i < exact->depth; i++) {
        trips[i] = shop_sequence_open_trip(sequence);
        sequence->trips[trips[i]].fleet = exact->fleets[i];
        for (ShopSubset rest = exact->loads[i]; rest; rest &= rest - 1)
            shop_sequence_load(sequence, problem, exact->subsets.indices[shop_subset_first(rest)], trips[i]);
    }
    shop_sequence_arrange(sequence, problem, exact->starts, trips, exact->depth);
    ShopScore score = shop_evaluate(problem, sequence);
    g_assert(shop_score_compare(&score, &exact->to_beat) < 0);
    exact->to_beat = score;
}

/* Replaces entry `lane` of rising times by `end`, which is no less. */
static void replace_lane(TandemDecimal *free, guint count, guint lane, TandemDecimal end)
{
    for (; lane + 1 < count && free[lane + 1] < end; lane++)
        free[lane] = free[lane + 1];
    free[lane] = end;
}

static void depart(const ShopExact *exact, ShopNode *node, ShopSubset load, const ShopFleet *fleet,
                   TandemDecimal ready)
{
    const ShopOrder *orders = exact->subsets.orders;
    TandemDecimal departure = MAX(ready, node->free[fleet->first]);
    for (guint lane = exact->problem->n_machines; lane < exact->problem->n_lanes; lane++)
        node->free[lane] = MAX(node->free[lane], departure);
    replace_lane(node->free + fleet->first, fleet->count, 0,
                 departure + orders[shop_subset_first(load)].round_trip);
    for (ShopSubset rest = load & exact->subsets.due; rest; rest &= rest - 1)
        node->lateness =
            shop_add_lateness(node->lateness, departure, orders[shop_subset_first(rest)].deadline);
    node->unshipped &= ~load;
}

static void copy_node(const ShopExact *exact, ShopNode *copy, const ShopNode *node)
{
    memcpy(copy, node, offsetof(ShopNode, free) + exact->problem->n_lanes * sizeof *node->free);
}

/* One load on one fleet, while its orders are given to machines. */
typedef struct {
    ShopSubset load;
    const ShopFleet *fleet;
    TandemDecimal last_release;
    TandemDecimal too_late; /* no better plan has the load ready at this time or later */
} Trip;

static void send_trip(ShopExact *exact, const ShopNode *node, const Trip *trip)
{
    ShopNode next;
    copy_node(exact, &next, node);
    depart(exact, &next, trip->load, trip->fleet, node->free[exact->problem->n_machines - 1]);
    if (!spend(exact, TICKS_PER_NODE) || shop_pruner_is_hopeless(exact->pruner, &next, 0, &exact->to_beat) ||
        shop_pruner_is_dominated(exact->pruner, &next, &exact->ticks))
        return;
    exact->loads[exact->depth] = trip->load;
    exact->fleets[exact->depth++] = trip->fleet - exact->problem->fleets;
    explore(exact, &next);
    exact->depth--;
}

/* Decides on the `candidates` by release: each order of the load is made, and any other may be. */
static void make_block(ShopExact *exact, const ShopNode *node, const Trip *trip, ShopSubset candidates)
{
    if (!(candidates & trip->load)) {
        send_trip(exact, node, trip);
        return;
    }
    guint bit = shop_subset_first(candidates);
    const ShopOrder *order = &exact->subsets.orders[bit];
    gboolean is_load = trip->load >> bit & 1;
    guint n_machines = exact->problem->n_machines;
    if (!is_load)
        make_block(exact, node, trip, candidates & (candidates - 1));
    for (guint lane = 0; lane < n_machines && spend(exact, TICKS_PER_NODE / 4); lane++) {
        TandemDecimal start = MAX(order->release, node->free[lane]);
        if (start + order->processing >= trip->too_late || (!is_load && start >= trip->last_release))
            return;
        if (lane + 1 < n_machines && node->free[lane + 1] <= start)
            continue;
        ShopNode next;
        copy_node(exact, &next, node);
        replace_lane(next.free, n_machines, lane, start + order->processing);
        next.unmade &= ~(1U << bit);
        exact->starts[exact->subsets.indices[bit]] = start;
        make_block(exact, &next, trip, candidates & (candidates - 1));
    }
}

static TandemDecimal earliest_ready(const ShopExact *exact, const ShopNode *node, ShopSubset unmade)
{
    guint n_machines = exact->problem->n_machines;
    g_assert(n_machines > 0);
    TandemDecimal total = exact->subsets.facts[unmade].work;
    for (guint lane = 0; lane < n_machines; lane++)
        total += node->free[lane];
    TandemDecimal ready = MAX(total / n_machines, node->free[n_machines - 1]);
    for (; unmade; unmade &= unmade - 1) {
        const ShopOrder *order = &exact->subsets.orders[shop_subset_first(unmade)];
        ready = MAX(ready, MAX(order->release, node->free[0]) + order->processing);
    }
    return ready;
}

static gboolean is_hopeless_from(ShopExact *exact, const ShopNode *node, const Trip *trip,
                                 TandemDecimal ready)
{
    ShopNode next;
    copy_node(exact, &next, node);
    next.unmade &= ~trip->load;
    depart(exact, &next, trip->load, trip->fleet, ready);
    return !spend(exact, TICKS_PER_NODE) ||
           shop_pruner_is_hopeless(exact->pruner, &next, exact->subsets.facts[node->unmade & trip->load].work,
                                   &exact->to_beat);
}

static void try_trip(ShopExact *exact, const ShopNode *node, ShopSubset load, const ShopFleet *fleet)
{
    ShopSubset unmade = node->unmade & load;
    Trip trip = {load, fleet, unmade ? exact->subsets.orders[shop_subset_last(unmade)].release : 0,
                 G_MAXINT64};
    TandemDecimal ready = earliest_ready(exact, node, unmade);
    if (is_hopeless_from(exact, node, &trip, ready))
        return;
    /* Most ways to share out the work end too late. Knowing roughly when that is spares trying them. */
    TandemDecimal work = exact->subsets.facts[unmade].work;
    for (TandemDecimal delay = work / 2;
         delay > work / 32 && is_hopeless_from(exact, node, &trip, ready + delay); delay /= 2)
        trip.too_late = ready + delay;
    make_block(exact, node, &trip, node->free[0] < trip.last_release ? node->unmade : unmade);
}

/* Tries `load` with each set of the `candidates` that fits, the fuller ones first. */
static void extend_load(ShopExact *exact, const ShopNode *node, ShopSubset load, ShopSubset candidates)
{
    const ShopProblem *problem = exact->problem;
    const ShopSubsets *subsets = &exact->subsets;
    for (; candidates && !exact->stopped; candidates &= candidates - 1) {
        guint bit = shop_subset_first(candidates);
        ShopSubset larger = load | 1U << bit;
        /* Of equal orders, the first goes first. */
        if (subsets->facts[larger].size > problem->capacity || subsets->twins[bit] & node->unshipped & ~load)
            continue;
        extend_load(exact, node, larger, candidates & (candidates - 1) & subsets->same_customer[bit]);
        for (guint fleet = shop_problem_smallest_fleet(problem, subsets->facts[larger].size);
             fleet < problem->n_fleets; fleet++)
            try_trip(exact, node, larger, &problem->fleets[fleet]);
    }
}

static void explore(ShopExact *exact, const ShopNode *node)
{
    if (node->unshipped == 0) {
        record_path(exact);
        return;
    }
    extend_load(exact, node, 0, node->unshipped);
    if (!exact->stopped)
        shop_pruner_remember(exact->pruner, node);
}

gboolean shop_exact_search(ShopExact *exact, const TandemRun *run, const ShopScore *to_beat, gint64 *ticks,
                           ShopSequence **found)
{
    exact->run = run;
    exact->ticks = exact->next_poll = 0;
    exact->limit = *ticks;
    exact->stopped = FALSE;
    exact->to_beat = *to_beat;
    ShopNode root = {exact->subsets.all, exact->subsets.all};
    explore(exact, &root);
    *ticks = exact->ticks;
    *found = g_steal_pointer(&exact->found);
    return !exact->stopped;
}
