#include "exact-node.h"

#define MAX_REMEMBERED_BYTES (48 << 20)
#define BYTES_PER_FRONT 256

struct ShopPruner {
    const ShopProblem *problem;
    const ShopSubsets *subsets;
    guint by_processing[SHOP_EXACT_MAX_ORDERS], by_deadline[SHOP_EXACT_MAX_ORDERS],
        by_round_trip[SHOP_EXACT_MAX_ORDERS]; /* bits */
    GHashTable *fronts; /* from the two subsets to a GArray with the lateness and the lanes of each node */
    gsize bytes;
};

static void sort_bits(const ShopPruner *pruner, gint64 (*key)(const ShopOrder *order), guint *bits)
{
    ShopProblem by_bit = {.orders = pruner->subsets->orders, .n_orders = pruner->problem->n_orders};
    g_autofree guint *sorted = shop_problem_sort(&by_bit, key, NULL);
    memcpy(bits, sorted, by_bit.n_orders * sizeof *bits);
}

static guint hash_key(gconstpointer key)
{
    return (guint)((*(const guint64 *)key * G_GUINT64_CONSTANT(0x9e3779b97f4a7c15)) >> 32);
}

ShopPruner *shop_pruner_new(const ShopProblem *problem, const ShopSubsets *subsets)
{
    ShopPruner *pruner = g_new(ShopPruner, 1);
    *pruner = (ShopPruner){
        problem, subsets,
        .fronts = g_hash_table_new_full(hash_key, g_int64_equal, g_free, (GDestroyNotify)g_array_unref)};
    sort_bits(pruner, shop_order_processing, pruner->by_processing);
    sort_bits(pruner, shop_order_deadline, pruner->by_deadline);
    sort_bits(pruner, shop_order_round_trip, pruner->by_round_trip);
    return pruner;
}

void shop_pruner_free(ShopPruner *pruner)
{
    g_hash_table_unref(pruner->fronts);
    g_free(pruner);
}

/* What both bounds need to know of a node. With so few orders, no sum or product of times overflows. */
typedef struct {
    TandemDecimal machine_time, vehicle_time; /* when each lane is free, summed */
    TandemDecimal next_departure;             /* at the earliest */
    TandemDecimal last_return;
} Outlook;

static Outlook look_ahead(const ShopProblem *problem, const ShopNode *node, TandemDecimal work_ahead)
{
    Outlook outlook = {work_ahead, 0, G_MAXINT64, 0};
    for (guint lane = 0; lane < problem->n_machines; lane++)
        outlook.machine_time += node->free[lane];
    for (guint lane = problem->n_machines; lane < problem->n_lanes; lane++) {
        outlook.vehicle_time += node->free[lane];
        outlook.next_departure = MIN(outlook.next_departure, node->free[lane]);
        outlook.last_return = MAX(outlook.last_return, node->free[lane]);
    }
    return outlook;
}

static TandemDecimal earliest_departure(const ShopPruner *pruner, const ShopNode *node,
                                        const Outlook *outlook, guint bit)
{
    const ShopOrder *order = &pruner->subsets->orders[bit];
    TandemDecimal end = node->unmade >> bit & 1 ? MAX(order->release, node->free[0]) + order->processing : 0;
    return MAX(end, outlook->next_departure);
}

/* Whether the makespan could be at most `limit`. */
static gboolean may_end_by(const ShopPruner *pruner, const ShopNode *node, const Outlook *outlook,
                           TandemDecimal limit)
{
    const ShopProblem *problem = pruner->problem;
    if (outlook->last_return > limit ||
        outlook->vehicle_time + pruner->subsets->facts[node->unshipped].driving > limit * problem->n_vehicles)
        return FALSE;
    TandemDecimal machine_time = outlook->machine_time;
    for (guint i = problem->n_orders; i-- > 0;) {
        guint bit = pruner->by_round_trip[i];
        const ShopOrder *order = &pruner->subsets->orders[bit];
        if (!(node->unshipped >> bit & 1))
            continue;
        machine_time += node->unmade >> bit & 1 ? order->processing : 0;
        if (earliest_departure(pruner, node, outlook, bit) + order->round_trip > limit ||
            machine_time > (limit - order->round_trip) * problem->n_machines)
            return FALSE;
    }
    return TRUE;
}

/* Each order alone; or the k-th to leave after the k shortest are made, with the k-th deadline. */
static TandemDecimal bound_lateness(const ShopPruner *pruner, const ShopNode *node, const Outlook *outlook)
{
    const ShopProblem *problem = pruner->problem;
    const ShopOrder *orders = pruner->subsets->orders;
    ShopSubset due = node->unshipped & pruner->subsets->due;
    TandemDecimal alone = node->lateness;
    TandemDecimal queued = node->lateness;
    TandemDecimal machine_time = outlook->machine_time;
    guint made = __builtin_popcount(due & ~node->unmade);
    const guint *shortest = pruner->by_processing;
    for (guint i = 0; due != 0 && i < problem->n_orders; i++) {
        guint bit = pruner->by_deadline[i];
        if (!(due >> bit & 1))
            continue;
        if (made > 0) {
            made--;
        } else {
            while (!((due & node->unmade) >> *shortest & 1))
                shortest++;
            machine_time += orders[*shortest++].processing;
        }
        alone =
            shop_add_lateness(alone, earliest_departure(pruner, node, outlook, bit), orders[bit].deadline);
        queued = shop_add_lateness(queued, MAX(machine_time / problem->n_machines, outlook->next_departure),
                                   orders[bit].deadline);
    }
    return MAX(alone, queued);
}

gboolean shop_pruner_is_hopeless(const ShopPruner *pruner, const ShopNode *node, TandemDecimal work_ahead,
                                 const ShopScore *to_beat)
{
    Outlook outlook = look_ahead(pruner->problem, node, work_ahead);
    gboolean may_end_sooner = may_end_by(pruner, node, &outlook, to_beat->makespan - pruner->problem->grain);
    if (!may_end_sooner && node->lateness >= to_beat->lateness)
        return TRUE;
    TandemDecimal lateness = bound_lateness(pruner, node, &outlook);
    return lateness > to_beat->lateness || (lateness == to_beat->lateness && !may_end_sooner);
}

static guint64 key_of(const ShopNode *node)
{
    return (guint64)node->unmade << 32 | node->unshipped;
}

/* A node that is behind by some time adds at most that to each order's lateness, and may still be the better
 * one. An entry is a lateness followed by the lanes. */
static gboolean dominates(const TandemDecimal *entry, TandemDecimal lateness, const TandemDecimal *free,
                          guint n_lanes, guint n_due)
{
    if (entry[0] > lateness)
        return FALSE;
    TandemDecimal behind = 0;
    for (guint lane = 0; lane < n_lanes; lane++)
        behind = MAX(behind, entry[lane + 1] - free[lane]);
    return behind == 0 || behind * n_due < lateness - entry[0];
}

gboolean shop_pruner_is_dominated(const ShopPruner *pruner, const ShopNode *node, gint64 *ticks)
{
    guint64 key = key_of(node);
    const GArray *front = g_hash_table_lookup(pruner->fronts, &key);
    guint n_lanes = pruner->problem->n_lanes;
    guint n_due = __builtin_popcount(node->unshipped & pruner->subsets->due);
    for (guint end = front ? front->len : 0; end > 0; end -= n_lanes + 1) {
        *ticks += n_lanes;
        if (dominates(&g_array_index(front, TandemDecimal, end - n_lanes - 1), node->lateness, node->free,
                      n_lanes, n_due))
            return TRUE;
    }
    return FALSE;
}

void shop_pruner_remember(ShopPruner *pruner, const ShopNode *node)
{
    if (pruner->bytes > MAX_REMEMBERED_BYTES)
        return;
    guint64 key = key_of(node);
    GArray *front = g_hash_table_lookup(pruner->fronts, &key);
    if (!front) {
        front = g_array_new(FALSE, FALSE, sizeof(TandemDecimal));
        g_hash_table_insert(pruner->fronts, g_memdup2(&key, sizeof key), front);
        pruner->bytes += BYTES_PER_FRONT;
    }
    guint n_lanes = pruner->problem->n_lanes;
    guint n_due = __builtin_popcount(node->unshipped & pruner->subsets->due);
    TandemDecimal added[2 * SHOP_EXACT_MAX_ORDERS + 1] = {node->lateness};
    memcpy(added + 1, node->free, n_lanes * sizeof *added);
    guint kept = 0;
    for (guint start = 0; start < front->len; start += n_lanes + 1) {
        const TandemDecimal *entry = &g_array_index(front, TandemDecimal, start);
        if (dominates(added, entry[0], entry + 1, n_lanes, n_due))
            continue;
        memmove(&g_array_index(front, TandemDecimal, kept), entry, (n_lanes + 1) * sizeof *entry);
        kept += n_lanes + 1;
    }
    pruner->bytes += (kept + n_lanes + 1) * sizeof *added;
    pruner->bytes -= front->len * sizeof *added;
    g_array_set_size(front, kept);
    g_array_append_vals(front, added, n_lanes + 1);
}
