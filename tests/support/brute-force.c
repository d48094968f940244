/* It works forward in time and shares no idea with the solver. Starting the orders in some sequence, each on
 * the machine that is free first, makes every order at least as early as any given schedule does. So it tries
 * every sequence, and for each every way to deal the orders to vehicles and to cut them into trips. */
#include "brute-force.h"

#include "support.h"

#define MAX_SETS (1U << TEST_BRUTE_FORCE_MAX_ORDERS)
#define NEVER (G_MAXINT64 / 2)

/* A set of orders has one bit for each. */
typedef struct {
    const TandemScenario *scenario;
    guint all;
    TandemDecimal round_trip;
    TandemDecimal *machine_free;
    TandemDecimal made[TEST_BRUTE_FORCE_MAX_ORDERS];
    TandemDecimal size[MAX_SETS];
    TandemDecimal best;
} Search;

/* For each set, when a vehicle that delivers it alone is back at the earliest. */
static void deliver_alone(const Search *search, const TandemDecimal *ready, TandemDecimal capacity,
                          TandemDecimal *back)
{
    back[0] = 0;
    for (guint set = 1; set <= search->all; set++) {
        back[set] = NEVER;
        for (guint load = set; load; load = (load - 1) & set)
            if (search->size[load] <= capacity)
                back[set] = MIN(back[set], MAX(back[set ^ load], ready[load]) + search->round_trip);
    }
}

static TandemDecimal deliver(const Search *search)
{
    TandemDecimal ready[MAX_SETS] = {0};
    TandemDecimal alone[MAX_SETS] = {0};
    TandemDecimal together[MAX_SETS] = {0};
    for (guint set = 1; set <= search->all; set++) {
        ready[set] = MAX(ready[set & (set - 1)], search->made[__builtin_ctz(set)]);
        together[set] = NEVER;
    }
    for (guint vehicle = 0; vehicle < search->scenario->n_vehicles; vehicle++) {
        deliver_alone(search, ready, search->scenario->vehicles[vehicle].capacity, alone);
        for (guint set = search->all; set; set--)
            for (guint share = set; share; share = (share - 1) & set)
                together[set] = MIN(together[set], MAX(together[set ^ share], alone[share]));
    }
    return together[search->all];
}

static void make_rest(Search *search, guint started)
{
    if (started == search->all) {
        TandemDecimal makespan = deliver(search);
        search->best = MIN(search->best, makespan);
        return;
    }
    TandemDecimal *first_free = search->machine_free;
    for (guint machine = 1; machine < search->scenario->n_machines; machine++)
        if (search->machine_free[machine] < *first_free)
            first_free = &search->machine_free[machine];

    TandemDecimal start = *first_free;
    for (guint order = 0; order < search->scenario->n_orders; order++) {
        TandemDecimal end = start + search->scenario->orders[order].processing;
        if (started & (1U << order) || end + search->round_trip >= search->best)
            continue;
        search->made[order] = *first_free = end;
        make_rest(search, started | 1U << order);
    }
    *first_free = start;
}

TandemDecimal test_brute_force_makespan(const TandemScenario *scenario)
{
    g_assert_true(tandem_scenario_is_basic(scenario));
    g_assert_cmpuint(scenario->n_orders, <=, TEST_BRUTE_FORCE_MAX_ORDERS);
    if (scenario->n_orders == 0)
        return 0;
    g_autofree TandemDecimal *machine_free = g_new0(TandemDecimal, scenario->n_machines);
    Search search = {scenario, (1U << scenario->n_orders) - 1,
                     scenario->customers[scenario->orders[0].customer].round_trip, machine_free,
                     .best = NEVER};
    for (guint set = 1; set <= search.all; set++)
        search.size[set] = search.size[set & (set - 1)] + scenario->orders[__builtin_ctz(set)].size;
    make_rest(&search, 0);
    g_assert_cmpint(search.best, <, NEVER);
    return search.best;
}

/* Numbers from 0 to `most` steps. */
typedef struct {
    gint32 most;
    TandemDecimal step;
    double share_of_zeros;
} Range;

static Range pick_range(GRand *random)
{
    static const Range ranges[] = {
        {3, WHOLE(1)}, {10, WHOLE(1)}, {12, WHOLE(1) / 10}, {20, WHOLE(5)}, {100, WHOLE(1)}, {50000000, 1},
    };
    static const double shares_of_zeros[] = {0, 0, 0, 0, 0, 0, 0, 0.2, 0.2, 0.2, 0.5, 1};
    Range range = ranges[g_rand_int_range(random, 0, G_N_ELEMENTS(ranges))];
    range.share_of_zeros = shares_of_zeros[g_rand_int_range(random, 0, G_N_ELEMENTS(shares_of_zeros))];
    return range;
}

static TandemDecimal pick(GRand *random, Range range)
{
    return g_rand_double(random) < range.share_of_zeros
               ? 0
               : range.step * g_rand_int_range(random, 1, range.most + 1);
}

static guint pick_count(GRand *random, guint given)
{
    return given ? given : (guint)g_rand_int_range(random, 1, 5);
}

TandemScenario *test_random_scenario(GRand *random, TestShape shape)
{
    Range times = pick_range(random);
    Range sizes = pick_range(random);
    guint machines = pick_count(random, shape.machines);
    guint vehicles = pick_count(random, shape.vehicles);
    TandemScenario *scenario = test_scenario_new(machines, vehicles, 0, 0);
    TandemDecimal round_trip = pick(random, (Range){times.most, times.step, 0.05});
    scenario->customers[0].round_trip = round_trip * g_rand_int_range(random, 1, 4);

    TandemDecimal capacity =
        sizes.share_of_zeros == 1 && g_rand_boolean(random) ? 0 : sizes.most * sizes.step;
    guint largest = g_rand_int_range(random, 0, (gint32)vehicles);
    for (guint i = 0; i < vehicles; i++)
        scenario->vehicles[i].capacity = shape.mixed_fleet && i != largest ? pick(random, sizes) : capacity;
    if (g_rand_boolean(random))
        sizes.most = (sizes.most + 1) / 2;

    /* The larger of two draws, since a few orders are rarely a test. */
    gint32 first_draw = g_rand_int_range(random, 0, (gint32)shape.max_orders);
    gint32 second_draw = g_rand_int_range(random, 0, (gint32)shape.max_orders);
    for (gint32 i = 0; i <= MAX(first_draw, second_draw); i++) {
        test_add_order(scenario, 0, 0);
        scenario->orders[i].processing = pick(random, times);
        scenario->orders[i].size = pick(random, sizes);
    }
    return scenario;
}

static void append_number(GString *text, const char *before, TandemDecimal value)
{
    char buffer[TANDEM_DECIMAL_BUFFER_SIZE];
    g_string_append_printf(text, "%s%s", before, tandem_decimal_print(value, buffer));
}

char *test_describe_scenario(const TandemScenario *scenario)
{
    GString *text = g_string_new(NULL);
    g_string_printf(text, "%u machines", scenario->n_machines);
    append_number(text, "; round trip ", scenario->customers[0].round_trip);
    for (guint i = 0; i < scenario->n_vehicles; i++)
        append_number(text, i == 0 ? "; capacities " : " ", scenario->vehicles[i].capacity);
    for (guint i = 0; i < scenario->n_orders; i++) {
        append_number(text, i == 0 ? "; processing/size " : " ", scenario->orders[i].processing);
        append_number(text, "/", scenario->orders[i].size);
    }
    return g_string_free(text, FALSE);
}
