/* It tries every sequence of the orders, each on the machine that is free first; and for each, vehicle after
 * vehicle, every sequence of loads. A set of orders has one bit for each. */
#include "shop-brute-force.h"

typedef struct {
    const TandemScenario *scenario;
    TandemDecimal *machine_free;
    TandemDecimal made[TEST_SHOP_MAX_ORDERS];
    TestOptimum best;
} Search;

typedef struct {
    guint vehicle;
    TandemDecimal back; /* of that vehicle */
    TandemDecimal lateness, makespan;
} Progress;

/* FALSE if the vehicle cannot take this load. */
static gboolean drive(const Search *search, guint load, Progress *progress)
{
    const TandemScenario *scenario = search->scenario;
    guint customer = scenario->orders[__builtin_ctz(load)].customer;
    TandemDecimal size = 0;
    TandemDecimal departure = progress->back;
    for (guint rest = load; rest; rest &= rest - 1) {
        const TandemOrder *order = &scenario->orders[__builtin_ctz(rest)];
        size += order->size;
        if (order->customer != customer || size > scenario->vehicles[progress->vehicle].capacity)
            return FALSE;
        departure = MAX(departure, search->made[__builtin_ctz(rest)]);
    }
    TandemDecimal arrival = departure + tandem_customer_one_way(&scenario->customers[customer]);
    for (guint rest = load; rest; rest &= rest - 1)
        progress->lateness += arrival - MIN(arrival, scenario->orders[__builtin_ctz(rest)].due);
    progress->back = departure + scenario->customers[customer].round_trip;
    progress->makespan = MAX(progress->makespan, progress->back);
    return TRUE;
}

static void deliver(Search *search, guint unshipped, Progress progress)
{
    TestOptimum *best = &search->best;
    gboolean is_better = progress.lateness < best->lateness ||
                         (progress.lateness == best->lateness && progress.makespan < best->makespan);
    if (!is_better && progress.makespan >= best->least_makespan)
        return;
    if (!unshipped) {
        best->least_makespan = MIN(best->least_makespan, progress.makespan);
        if (is_better)
            *best = (TestOptimum){progress.lateness, progress.makespan, best->least_makespan};
        return;
    }
    for (guint load = unshipped; load; load = (load - 1) & unshipped) {
        Progress next = progress;
        if (drive(search, load, &next))
            deliver(search, unshipped ^ load, next);
    }
    progress.back = 0;
    if (++progress.vehicle < search->scenario->n_vehicles)
        deliver(search, unshipped, progress);
}

static void make(Search *search, guint unmade)
{
    const TandemScenario *scenario = search->scenario;
    if (!unmade) {
        deliver(search, (1U << scenario->n_orders) - 1, (Progress){0});
        return;
    }
    TandemDecimal *machine = search->machine_free;
    for (guint i = 1; i < scenario->n_machines; i++)
        if (search->machine_free[i] < *machine)
            machine = &search->machine_free[i];
    TandemDecimal free = *machine;
    for (guint rest = unmade; rest; rest &= rest - 1) {
        guint order = __builtin_ctz(rest);
        *machine = MAX(free, scenario->orders[order].release) + scenario->orders[order].processing;
        search->made[order] = *machine;
        make(search, unmade ^ (1U << order));
    }
    *machine = free;
}

TestOptimum test_shop_brute_force(const TandemScenario *scenario)
{
    g_assert_cmpuint(scenario->n_orders, <=, TEST_SHOP_MAX_ORDERS);
    g_autofree TandemDecimal *machine_free = g_new0(TandemDecimal, scenario->n_machines);
    Search search = {scenario, machine_free, .best = {G_MAXINT64, G_MAXINT64, G_MAXINT64}};
    make(&search, (1U << scenario->n_orders) - 1);
    g_assert_cmpint(search.best.makespan, <, G_MAXINT64);
    return search.best;
}
