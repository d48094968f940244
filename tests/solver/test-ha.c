/* Heuristic HA against the paper's claims and a brute-force optimum. */
#include "brute-force.h"
#include "figures.h"
#include "support.h"

#define N_SCENARIOS 1500

static const TestShape paper_shape = {.max_orders = 6, .machines = 2, .vehicles = 2};

static TandemScenario *scenario_of_sizes(const gint64 *sizes, guint count, gint64 processing)
{
    TandemScenario *scenario = test_scenario_new(2, 2, 10, 10);
    for (guint i = 0; i < count; i++)
        test_add_order(scenario, processing, sizes[i]);
    return scenario;
}

static void test_brute_force_on_known_optima(void)
{
    /* The light order goes first, and is back just as the other is made. */
    g_autoptr(TandemScenario) one_of_each = test_scenario_new(1, 1, 10, 5);
    test_add_order(one_of_each, 5, 6);
    test_add_order(one_of_each, 1, 6);
    g_assert_cmpint(test_brute_force_makespan(one_of_each), ==, WHOLE(11));

    /* 3 + 3 beside 2 + 2 + 2, which longest-first misses. */
    g_autoptr(TandemScenario) no_driving = test_scenario_new(2, 1, 1, 0);
    for (guint i = 0; i < 5; i++)
        test_add_order(no_driving, i < 2 ? 3 : 2, 1);
    g_assert_cmpint(test_brute_force_makespan(no_driving), ==, WHOLE(6));

    /* Only the large vehicle takes the three large orders. */
    g_autoptr(TandemScenario) mixed = scenario_of_sizes((gint64[]){8, 8, 8, 3, 3, 3}, 6, 0);
    mixed->vehicles[0].capacity = WHOLE(3);
    g_assert_cmpint(test_brute_force_makespan(mixed), ==, WHOLE(30));
}

/* Giving ties to the first machine would take 30. */
static void test_ties_go_in_turn(void)
{
    g_autoptr(TandemScenario) scenario = scenario_of_sizes((gint64[]){5, 4, 3, 3, 3, 2}, 6, 0);
    g_autoptr(TandemSchedule) schedule = test_solve(scenario, TANDEM_METHOD_HA);
    g_assert_cmpint(test_brute_force_makespan(scenario), ==, WHOLE(10));
    g_assert_cmpint(schedule->makespan, ==, WHOLE(20));
    g_assert_cmpint(schedule->proof.lower_bound, ==, WHOLE(10));
    g_assert_false(schedule->proof.optimal);
}

/* The batches are {J2, J4}, {J3, J5} and {J1}: the last has the least work, and so goes first. */
static void test_worked_example(void)
{
    g_autoptr(TandemScenario) scenario = scenario_of_sizes((gint64[]){2, 7, 6, 3, 4}, 5, 4);
    g_autoptr(TandemSchedule) schedule = test_solve(scenario, TANDEM_METHOD_HA);
    const TandemOperation expected[] = {
        {0, 4, 0, 0}, {0, 4, 1, 1}, {4, 8, 0, 2}, {4, 8, 1, 1}, {8, 12, 0, 2}};
    for (guint i = 0; i < G_N_ELEMENTS(expected); i++) {
        g_assert_cmpint(schedule->operations[i].start, ==, WHOLE(expected[i].start));
        g_assert_cmpuint(schedule->operations[i].machine, ==, expected[i].machine);
        g_assert_cmpuint(schedule->operations[i].trip, ==, expected[i].trip);
    }
    g_assert_cmpint(schedule->trips[2].departure, ==, WHOLE(14));
    g_assert_cmpint(schedule->makespan, ==, WHOLE(24));
}

static void assert_refused(TandemScenario *scenario, const char *reason)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(TandemSolver) solver = tandem_solver_new();
    tandem_solver_set_method(solver, TANDEM_METHOD_HA);
    g_assert_null(tandem_solver_run(solver, scenario, &error));
    g_assert_error(error, TANDEM_ERROR, TANDEM_ERROR_UNSOLVABLE);
    assert_contains(error->message, reason);
    tandem_scenario_unref(scenario);
}

static void test_refusals(void)
{
    g_autoptr(TandemScenario) basic = scenario_of_sizes((gint64[]){1, 1}, 2, 1);
    TandemScenario *changed = tandem_scenario_copy(basic);
    changed->vehicles[1].capacity++;
    assert_refused(changed, "“V1” and “V2” differ");
    changed = tandem_scenario_copy(basic);
    tandem_scenario_set_order_due(changed, 0, 0);
    assert_refused(changed, "release or due times");
    changed = tandem_scenario_copy(basic);
    tandem_scenario_set_order_release(changed, 0, 1);
    assert_refused(changed, "release or due times");
    changed = tandem_scenario_copy(basic);
    tandem_scenario_set_order_customer(changed, 0, tandem_scenario_add_customer(changed, "C2", 0));
    assert_refused(changed, "several customers");
    changed = tandem_scenario_copy(basic);
    changed->orders[1].size = WHOLE(10) + 1;
    assert_refused(changed, "“J2” is larger than every vehicle");
}

static void test_no_orders(void)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(2, 2, 10, 10);
    g_autoptr(TandemSchedule) schedule = test_solve(scenario, TANDEM_METHOD_HA);
    g_assert_cmpint(schedule->makespan, ==, 0);
    g_assert_true(schedule->proof.optimal);
}

/* Properties. A schedule exists only if it has passed the checker, so each also shows feasibility. */

typedef struct {
    TestShape shape;
    gboolean (*holds)(const TandemSchedule *schedule);
} Property;

static gboolean optimum_is_enclosed(const TandemSchedule *schedule)
{
    TandemDecimal optimum = test_brute_force_makespan(schedule->scenario);
    return schedule->proof.lower_bound <= optimum && optimum <= schedule->makespan &&
           schedule->proof.optimal == (schedule->proof.lower_bound == schedule->makespan);
}

static gboolean is_within_twice_the_optimum(const TandemSchedule *schedule)
{
    return schedule->makespan <= 2 * test_brute_force_makespan(schedule->scenario);
}

/* Cmax(M) <= P <= 2 Cmax(M)*, taken at the earliest that the machines can finish at all. */
static gboolean lemma_5_holds(const TandemSchedule *schedule)
{
    g_autoptr(TandemScenario) no_driving = tandem_scenario_copy(schedule->scenario);
    no_driving->customers[0].round_trip = 0;
    TandemDecimal work = 0;
    for (guint i = 0; i < no_driving->n_orders; i++)
        work += no_driving->orders[i].processing;
    return tandem_schedule_figures(schedule).machines_end <= work &&
           work <= 2 * test_brute_force_makespan(no_driving);
}

/* Once a vehicle's batch, other than its first, leaves the moment it is made, so do all its later ones. */
static gboolean lemma_7_holds(const TandemSchedule *schedule)
{
    for (guint vehicle = 0; vehicle < 2; vehicle++) {
        const TandemLane *lane = &schedule->vehicles[vehicle];
        for (guint i = 2; i < lane->length; i++) {
            const TandemTrip *earlier = &schedule->trips[lane->items[i - 1]];
            const TandemTrip *later = &schedule->trips[lane->items[i]];
            if (earlier->departure == earlier->ready && later->departure != later->ready)
                return FALSE;
        }
    }
    return TRUE;
}

static gboolean corollary_2_holds(const TandemSchedule *schedule)
{
    TandemDecimal round_trip = schedule->scenario->customers[0].round_trip;
    if (schedule->makespan == tandem_schedule_figures(schedule).machines_end + round_trip)
        return TRUE;
    gint64 b = schedule->n_trips;
    TandemDecimal x = schedule->trips[schedule->vehicles[0].items[0]].ready;
    TandemDecimal y = schedule->trips[schedule->vehicles[1].items[0]].ready;
    return schedule->makespan ==
           (b % 2 ? MAX(x + (b + 1) / 2 * round_trip, y + (b - 1) / 2 * round_trip) : y + b / 2 * round_trip);
}

/* First Fit Decreasing in the paper's quadratic words; the batch of each order. */
static guint *pack_plainly(const TandemScenario *scenario)
{
    guint *batch_of = g_new0(guint, scenario->n_orders);
    g_autofree gboolean *packed = g_new0(gboolean, scenario->n_orders);
    g_autofree TandemDecimal *filled = g_new0(TandemDecimal, scenario->n_orders);
    for (guint step = 0; step < scenario->n_orders; step++) {
        guint next = 0;
        for (guint i = 1; i < scenario->n_orders; i++)
            if (packed[next] || (!packed[i] && scenario->orders[i].size > scenario->orders[next].size))
                next = i;
        while (filled[batch_of[next]] + scenario->orders[next].size > scenario->vehicles[0].capacity)
            batch_of[next]++;
        filled[batch_of[next]] += scenario->orders[next].size;
        packed[next] = TRUE;
    }
    return batch_of;
}

static gboolean packs_like_the_paper(const TandemSchedule *schedule)
{
    g_autofree guint *batch_of = pack_plainly(schedule->scenario);
    for (guint a = 0; a < schedule->scenario->n_orders; a++)
        for (guint b = 0; b < a; b++)
            if ((batch_of[a] == batch_of[b]) !=
                (schedule->operations[a].trip == schedule->operations[b].trip))
                return FALSE;
    return TRUE;
}

static void test_property(gconstpointer data)
{
    const Property *property = data;
    g_autoptr(GRand) random = g_rand_new_with_seed(2020);
    for (int i = 0; i < N_SCENARIOS; i++) {
        g_autoptr(TandemScenario) scenario = test_random_scenario(random, property->shape);
        g_autoptr(TandemSchedule) schedule = test_solve(scenario, TANDEM_METHOD_HA);
        if (!property->holds(schedule))
            g_error("It fails for %s", test_describe_scenario(scenario));
    }
}

int main(int argc, char **argv)
{
    const TestShape many_orders = {.max_orders = 40, .machines = 2, .vehicles = 2};
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/ha/brute-force-on-known-optima", test_brute_force_on_known_optima);
    g_test_add_func("/ha/ties-go-in-turn", test_ties_go_in_turn);
    g_test_add_func("/ha/worked-example", test_worked_example);
    g_test_add_func("/ha/refusals", test_refusals);
    g_test_add_func("/ha/no-orders", test_no_orders);
    g_test_add_data_func("/ha/optimum-is-enclosed", &(Property){paper_shape, optimum_is_enclosed},
                         test_property);
    g_test_add_data_func("/ha/optimum-is-enclosed-in-any-plant", &(Property){{6}, optimum_is_enclosed},
                         test_property);
    g_test_add_data_func("/ha/twice-the-optimum", &(Property){paper_shape, is_within_twice_the_optimum},
                         test_property);
    g_test_add_data_func("/ha/lemma-5", &(Property){paper_shape, lemma_5_holds}, test_property);
    g_test_add_data_func("/ha/lemma-7", &(Property){many_orders, lemma_7_holds}, test_property);
    g_test_add_data_func("/ha/corollary-2", &(Property){many_orders, corollary_2_holds}, test_property);
    g_test_add_data_func("/ha/first-fit-decreasing", &(Property){{120}, packs_like_the_paper}, test_property);
    return g_test_run();
}
