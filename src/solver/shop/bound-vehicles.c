/* Each customer needs a number of trips, and the vehicles must drive them between their first departures and
 * the makespan. In a mixed fleet each vehicle's time gets a weight, and each customer's cheapest cover is
 * counted. */
#include "bounds.h"
#include "cover.h"
#include "integers.h"

#define MAX_THRESHOLDS 8
#define MAX_COVERED_ORDERS 500
#define MAX_HALVINGS 24
/* The weight of the largest vehicles. */
#define FULL_WEIGHT 1024

typedef struct {
    const ShopProblem *problem;
    ShopDemand *demands;
    guint n_demands;
    const guint *by_end; /* the orders that count, by their earliest end */
    guint n_orders;
} Relaxation;

/* Martello and Toth's L2, and how many of the i largest fit together. The sizes fall. */
static gint64 count_trips(const TandemDecimal *sizes, guint count, TandemDecimal capacity)
{
    if (count == 0 || sizes[0] == 0)
        return count > 0;
    gint64 trips = 0;
    TandemWide total = 0;
    guint alone = 0; /* these leave no room for sizes[i] */
    for (; alone < count && 2 * sizes[alone] > capacity; alone++)
        total += capacity;
    trips = alone;
    for (guint i = alone; i < count && sizes[i] > 0; i++) {
        for (; alone > 0 && sizes[alone - 1] + sizes[i] <= capacity; alone--)
            total -= capacity - sizes[alone - 1];
        total += sizes[i];
        while (total > (TandemWide)trips * capacity)
            trips++;
        if ((TandemWide)sizes[i] * tandem_divide_up(i + 1, trips) > capacity)
            trips++;
    }
    return trips;
}

static TandemDecimal second_capacity(const ShopProblem *problem)
{
    return problem->n_fleets > 1 ? problem->fleets[problem->n_fleets - 2].capacity : -1;
}

/* `by_customer` has each customer's orders together, largest first. */
static void count_demands(Relaxation *relaxation, const guint *by_customer, TandemDecimal *sizes)
{
    const ShopProblem *problem = relaxation->problem;
    TandemDecimal from = shop_order_earliest_end(&problem->orders[relaxation->by_end[0]]);
    relaxation->n_demands = 0;
    for (guint i = 0; i < problem->n_orders;) {
        const ShopOrder *first = &problem->orders[by_customer[i]];
        ShopDemand demand = {first->round_trip, G_MAXINT64};
        guint count = 0;
        guint large = 0;
        for (; i < problem->n_orders && problem->orders[by_customer[i]].customer == first->customer; i++) {
            const ShopOrder *order = &problem->orders[by_customer[i]];
            if (shop_order_earliest_end(order) < from)
                continue;
            sizes[count++] = order->size;
            demand.first_end = MIN(demand.first_end, shop_order_earliest_end(order));
            demand.size += order->size;
            large += order->size > second_capacity(problem);
        }
        demand.trips = count_trips(sizes, count, problem->capacity);
        demand.large_trips = large == count ? demand.trips : count_trips(sizes, large, problem->capacity);
        if (count > 0)
            relaxation->demands[relaxation->n_demands++] = demand;
    }
}

/* A smaller fleet weighs `price` for each full load of the largest. A price of -1 weighs all alike. */
static gint64 fleet_weight(const ShopProblem *problem, guint fleet, gint64 price)
{
    if (price < 0 || fleet + 1 == problem->n_fleets)
        return FULL_WEIGHT;
    return (gint64)(((TandemWide)price * problem->fleets[fleet].capacity + problem->capacity - 1) /
                    problem->capacity);
}

static TandemWide cheapest_cover(const ShopProblem *problem, const ShopDemand *demand, gint64 price)
{
    TandemWide cheapest = demand->trips * FULL_WEIGHT;
    gint64 lightest = fleet_weight(problem, 0, price);
    for (gint64 large = demand->large_trips; price >= 0 && large < demand->trips; large++) {
        TandemDecimal rest = (TandemDecimal)MAX(demand->size - (TandemWide)large * problem->capacity, 0);
        gint64 others = rest > 0 ? tandem_divide_up(rest, second_capacity(problem)) : 0;
        TandemWide by_count = (TandemWide)MAX(others, demand->trips - large) * lightest;
        TandemWide by_size = (TandemWide)rest * price / problem->capacity;
        cheapest = MIN(cheapest, large * FULL_WEIGHT + MAX(by_count, by_size));
    }
    return cheapest;
}

/* At best, the heaviest vehicles leave first, each as soon as an order of its own can be made. */
static TandemDecimal spread_driving(const Relaxation *relaxation, gint64 price)
{
    const ShopProblem *problem = relaxation->problem;
    TandemWide total = 0;
    for (guint i = 0; i < relaxation->n_demands; i++)
        total += cheapest_cover(problem, &relaxation->demands[i], price) * relaxation->demands[i].round_trip;
    TandemDecimal bound = G_MAXINT64;
    gint64 weights = 0;
    guint used = 0;
    for (guint fleet = problem->n_fleets; fleet-- > 0;) {
        gint64 weight = fleet_weight(problem, fleet, price);
        for (guint i = 0; i < problem->fleets[fleet].count && used < relaxation->n_orders; i++) {
            total +=
                (TandemWide)weight * shop_order_earliest_end(&problem->orders[relaxation->by_end[used++]]);
            weights += weight;
            TandemDecimal end = shop_problem_share(problem, total, weights);
            bound = MIN(bound, end);
        }
    }
    return bound;
}

/* With some trips left over after whole rounds, some vehicle makes one more, and at best the shortest trips.
 */
static TandemDecimal count_rounds(const Relaxation *relaxation)
{
    const ShopProblem *problem = relaxation->problem;
    gint64 trips = 0;
    for (guint i = 0; i < relaxation->n_demands; i++)
        trips += relaxation->demands[i].trips;
    gint64 rounds = tandem_divide_up(trips, problem->n_vehicles);
    gint64 busiest = trips - (rounds - 1) * problem->n_vehicles;
    TandemDecimal driving = 0;
    for (gint64 i = 0, left = rounds; left > 0; i++) {
        gint64 taken = MIN(left, relaxation->demands[i].trips);
        driving += taken * relaxation->demands[i].round_trip;
        left -= taken;
    }
    /* Either that many vehicles make so many trips, or one makes even more. */
    TandemDecimal first = shop_order_earliest_end(&problem->orders[relaxation->by_end[0]]);
    TandemDecimal last = shop_order_earliest_end(&problem->orders[relaxation->by_end[busiest - 1]]);
    return driving + MIN(last, first + relaxation->demands[0].round_trip);
}

static TandemDecimal bound_relaxation(const Relaxation *relaxation)
{
    const ShopProblem *problem = relaxation->problem;
    TandemDecimal by_rounds = count_rounds(relaxation);
    TandemDecimal bound = spread_driving(relaxation, -1);
    /* The price stops where a smaller vehicle would outweigh a larger one. */
    for (gint64 price = 0; second_capacity(problem) > 0 && price <= 2 * FULL_WEIGHT &&
                           fleet_weight(problem, problem->n_fleets - 2, price) <= FULL_WEIGHT;
         price += FULL_WEIGHT / 8) {
        TandemDecimal candidate = spread_driving(relaxation, price);
        bound = MAX(bound, candidate);
    }
    return MAX(bound, by_rounds);
}

/* Trips cannot be split. Where there are few, that is worth up to a trip beyond `bound`. */
static TandemDecimal raise_by_whole_trips(const Relaxation *relaxation, TandemDecimal bound)
{
    const ShopProblem *problem = relaxation->problem;
    const ShopDemand *demands = relaxation->demands;
    guint count = relaxation->n_demands;
    if (problem->n_vehicles > SHOP_COVER_MAX_VEHICLES || count > SHOP_COVER_MAX_DEMANDS ||
        relaxation->n_orders > MAX_COVERED_ORDERS || shop_cover_is_possible(problem, demands, count, bound))
        return bound;
    gint64 low = bound / problem->grain + 1;
    gint64 high = low + demands[count - 1].round_trip / problem->grain;
    for (guint i = 0; low < high && i < MAX_HALVINGS; i++) {
        gint64 middle = low + (high - low) / 2;
        if (shop_cover_is_possible(problem, demands, count, middle * problem->grain))
            high = middle;
        else
            low = middle + 1;
    }
    return low * problem->grain;
}

TandemDecimal shop_bound_by_vehicles(const ShopProblem *problem, TandemDecimal bound, const TandemRun *run)
{
    gint64 (*const keys[])(const ShopOrder *) = {shop_order_largest_first, shop_order_customer,
                                                 shop_order_round_trip};
    g_autofree guint *by_customer = NULL;
    for (guint i = 0; i < G_N_ELEMENTS(keys); i++) {
        if (shop_is_interrupted(run))
            return bound;
        g_autofree guint *ties = by_customer;
        by_customer = shop_problem_sort(problem, keys[i], ties);
    }
    g_autofree guint *by_end = shop_problem_sort(problem, shop_order_earliest_end, NULL);
    g_autofree TandemDecimal *sizes = g_new(TandemDecimal, problem->n_orders);
    g_autofree ShopDemand *demands = g_new0(ShopDemand, problem->n_customers);

    /* The orders that cannot be made before some time need their trips after it. */
    TandemDecimal previous = -1;
    for (guint i = 0, next = 0; i < problem->n_orders; i++) {
        TandemDecimal end = shop_order_earliest_end(&problem->orders[by_end[i]]);
        gboolean is_threshold = i >= next && end > previous;
        previous = end;
        if (!is_threshold)
            continue;
        if (shop_is_interrupted(run))
            break;
        next = i + problem->n_orders / MAX_THRESHOLDS + 1;
        Relaxation relaxation = {problem, demands, 0, by_end + i, problem->n_orders - i};
        count_demands(&relaxation, by_customer, sizes);
        TandemDecimal candidate = bound_relaxation(&relaxation);
        bound = raise_by_whole_trips(&relaxation, MAX(bound, candidate));
    }
    return bound;
}
