#include "problem.h"

#include "integers.h"
#include "sort.h"

/* Returns what divides every size. */
static TandemDecimal read_orders(ShopProblem *problem, const TandemScenario *scenario)
{
    TandemDecimal size_grain = 0;
    for (guint i = 0; i < problem->n_orders; i++) {
        const TandemOrder *given = &scenario->orders[i];
        const TandemCustomer *customer = &scenario->customers[given->customer];
        TandemDecimal deadline =
            given->due == TANDEM_NO_DUE ? TANDEM_NO_DUE : given->due - tandem_customer_one_way(customer);
        ShopOrder *order = &problem->orders[i];
        *order = (ShopOrder){given->processing, tandem_order_release(given), deadline,
                             given->size,       customer->round_trip,        given->customer};
        problem->grain = tandem_gcd(
            order->round_trip, tandem_gcd(order->release, tandem_gcd(order->processing, problem->grain)));
        problem->has_due_times |= deadline != TANDEM_NO_DUE;
        problem->mean_processing += (double)order->processing / problem->n_orders;
        problem->mean_round_trip += (double)order->round_trip / problem->n_orders;
        size_grain = tandem_gcd(order->size, size_grain);
    }
    problem->grain = MAX(problem->grain, 1);
    return MAX(size_grain, 1);
}

static void read_vehicles(ShopProblem *problem, const TandemScenario *scenario, TandemDecimal size_grain)
{
    TandemDecimal smallest = G_MAXINT64;
    for (guint i = 0; i < problem->n_orders; i++)
        smallest = MIN(smallest, problem->orders[i].size);
    g_autofree gint64 *keys = g_new(gint64, scenario->n_vehicles);
    guint useful = 0;
    for (guint i = 0; i < scenario->n_vehicles; i++) {
        keys[i] = -(scenario->vehicles[i].capacity / size_grain * size_grain);
        useful += -keys[i] >= smallest;
    }
    g_autofree guint *largest_first = tandem_indices_new_sorted(scenario->n_vehicles, keys);
    problem->n_vehicles = MIN(useful, problem->n_orders);

    problem->n_lanes = problem->n_machines;
    for (guint rank = problem->n_vehicles; rank-- > 0;) {
        guint vehicle = largest_first[rank];
        if (problem->n_fleets == 0 || -keys[vehicle] > problem->capacity)
            problem->fleets[problem->n_fleets++] = (ShopFleet){-keys[vehicle], problem->n_lanes, 0};
        problem->capacity = -keys[vehicle];
        problem->fleets[problem->n_fleets - 1].count++;
        problem->lane_owners[problem->n_lanes++] = vehicle;
    }
}

ShopProblem *shop_problem_new(const TandemScenario *scenario)
{
    ShopProblem *problem = g_new(ShopProblem, 1);
    *problem = (ShopProblem){
        .orders = g_new(ShopOrder, scenario->n_orders),
        .n_orders = scenario->n_orders,
        .n_customers = scenario->n_customers,
        .n_machines = MIN(scenario->n_machines, scenario->n_orders),
        .fleets = g_new(ShopFleet, scenario->n_vehicles),
        .lane_owners = g_new(guint, scenario->n_machines + scenario->n_vehicles),
    };
    /* Of equally free lanes the last is taken, and that should be the scenario's first. */
    for (guint i = 0; i < problem->n_machines; i++)
        problem->lane_owners[i] = problem->n_machines - 1 - i;
    read_vehicles(problem, scenario, read_orders(problem, scenario));
    return problem;
}

void shop_problem_free(ShopProblem *problem)
{
    g_free(problem->orders);
    g_free(problem->fleets);
    g_free(problem->lane_owners);
    g_free(problem);
}

guint shop_problem_smallest_fleet(const ShopProblem *problem, TandemDecimal load)
{
    guint fleet = 0;
    while (problem->fleets[fleet].capacity < load)
        fleet++;
    return fleet;
}

TandemDecimal shop_problem_share(const ShopProblem *problem, TandemWide total, TandemWide parts)
{
    TandemWide divisor = parts * problem->grain;
    return total <= 0 ? 0 : (TandemDecimal)((total + divisor - 1) / divisor) * problem->grain;
}

guint *shop_problem_sort(const ShopProblem *problem, gint64 (*key)(const ShopOrder *order), const guint *ties)
{
    g_autofree gint64 *keys = g_new(gint64, problem->n_orders);
    for (guint i = 0; i < problem->n_orders; i++)
        keys[i] = key(&problem->orders[i]);
    guint *sorted =
        ties ? g_memdup2(ties, problem->n_orders * sizeof *ties) : tandem_indices_new(problem->n_orders);
    tandem_sort_by_key(sorted, problem->n_orders, keys);
    return sorted;
}

gint64 shop_order_processing(const ShopOrder *order)
{
    return order->processing;
}

gint64 shop_order_release(const ShopOrder *order)
{
    return order->release;
}

gint64 shop_order_deadline(const ShopOrder *order)
{
    return order->deadline;
}

gint64 shop_order_customer(const ShopOrder *order)
{
    return order->customer;
}

gint64 shop_order_round_trip(const ShopOrder *order)
{
    return order->round_trip;
}

gint64 shop_order_earliest_end(const ShopOrder *order)
{
    return order->release + order->processing;
}

gint64 shop_order_largest_first(const ShopOrder *order)
{
    return -order->size;
}
