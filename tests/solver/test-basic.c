/* The optimiser for basic scenarios, through the solver's public calls. */
#include "brute-force.h"
#include "figures.h"
#include "plants.h"
#include "support.h"

#define LARGEST_NUMBER 1000000000

static guint repeats(guint count)
{
    return g_test_thorough() ? 40 * count : count;
}

static TandemSolver *new_solver(guint threads, guint64 work_limit)
{
    TandemSolver *solver = tandem_solver_new();
    tandem_solver_set_threads(solver, threads);
    tandem_solver_set_time_limit(solver, G_MAXDOUBLE);
    tandem_solver_set_work_limit(solver, work_limit);
    return solver;
}

static TandemSchedule *solve(TandemScenario *scenario, guint threads, guint64 work_limit)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(TandemSolver) solver = new_solver(threads, work_limit);
    TandemSchedule *schedule = tandem_solver_run(solver, scenario, &error);
    g_assert_no_error(error);
    return schedule;
}

static TandemSchedule *prove(TandemScenario *scenario)
{
    TandemSchedule *schedule = solve(scenario, 2, 2000);
    if (!schedule->proof.optimal)
        g_error("No proof for %s", test_describe_scenario(scenario));
    g_assert_cmpint(schedule->proof.lower_bound, ==, schedule->makespan);
    return schedule;
}

/* Optimality */

static void test_matches_brute_force(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (guint i = 0; i < repeats(800); i++) {
        TestShape shape = {.max_orders = i % 8 ? 6 : 7, .mixed_fleet = TRUE};
        g_autoptr(TandemScenario) scenario = test_random_scenario(random, shape);
        g_autoptr(TandemSchedule) schedule = prove(scenario);
        if (schedule->makespan != test_brute_force_makespan(scenario))
            g_error("Not the optimum for %s", test_describe_scenario(scenario));
    }
}

static void test_proves_ten_orders(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (guint i = 0; i < repeats(300); i++) {
        g_autoptr(TandemScenario) odd =
            test_random_scenario(random, (TestShape){.max_orders = 10, .mixed_fleet = TRUE});
        g_autoptr(TandemScenario) ordinary = test_plant(i, test_any_plant(i, 10));
        tandem_schedule_unref(prove(odd));
        tandem_schedule_unref(prove(ordinary));
    }
}

/* Forty loads of three that fill a vehicle to the gram. First Fit Decreasing needs several more. */
static void test_finds_hidden_full_loads(void)
{
    const gint32 capacity = 24000000;
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    g_autoptr(TandemScenario) scenario = test_scenario_new(2, 2, capacity, 100);
    for (guint load = 0; load < 40; load++) {
        gint32 first = g_rand_int_range(random, capacity / 4, capacity * 3 / 8);
        gint32 second = g_rand_int_range(random, capacity / 4, capacity * 3 / 8);
        test_add_order(scenario, 0, first);
        test_add_order(scenario, 0, second);
        test_add_order(scenario, 0, capacity - first - second);
    }
    g_autoptr(TandemSchedule) schedule = prove(scenario);
    g_assert_cmpint(schedule->makespan, ==, WHOLE(20 * 100));
}

/* With an odd number of orders, only the average work of a machine gives the bound. */
static void test_bounds_by_average_work(void)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(3, 1, 1000, 7);
    for (guint i = 1; i <= 200; i++)
        test_add_order(scenario, i, 1);
    g_autoptr(TandemSchedule) schedule = solve(scenario, 1, 1);
    g_assert_cmpint(schedule->proof.lower_bound, ==, WHOLE(200 * 201 / 2 / 3 + 7));
}

/* One order to a trip: the four machines end a trip apart, and share the 800 of work and 100 of waiting. */
static void test_bounds_by_last_orders(void)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(4, 1, 10, 10);
    for (guint i = 0; i < 8; i++)
        test_add_order(scenario, 93 + 2 * i, 10);
    g_autoptr(TandemSolver) solver = tandem_solver_new();
    tandem_solver_set_time_limit(solver, 0);
    g_autoptr(TandemSchedule) schedule = tandem_solver_run(solver, scenario, NULL);
    g_assert_cmpint(schedule->proof.lower_bound, ==, WHOLE((800 + 100) / 4));
}

static void test_largest_numbers(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    for (guint i = 0; i < repeats(30); i++) {
        g_autoptr(TandemScenario) scenario =
            test_scenario_new(1 + i % 3, 1 + i % 2, LARGEST_NUMBER, LARGEST_NUMBER >> i % 4);
        guint count = i % 3 ? 6 : 60 * (1 + i % 30);
        for (guint order = 0; order < count; order++) {
            test_add_order(scenario, g_rand_int_range(random, 1, LARGEST_NUMBER),
                           g_rand_int_range(random, 1, LARGEST_NUMBER));
            scenario->orders[order].processing -= order;
            scenario->orders[order].size -= order;
        }
        g_autoptr(TandemSchedule) schedule = solve(scenario, 2, 30);
        g_assert_cmpint(schedule->proof.lower_bound, <=, schedule->makespan);
        if (count == 6)
            g_assert_cmpint(schedule->makespan, ==, test_brute_force_makespan(scenario));
    }
}

static void test_never_worse_than_ha(void)
{
    for (guint32 seed = 0; seed < repeats(60); seed++) {
        TestPlant plant = test_any_plant(seed, 5 + 7 * (seed % 60));
        plant.mixed_fleet = FALSE;
        g_autoptr(TandemScenario) scenario = test_plant(seed, plant);
        g_autoptr(TandemSchedule) ha = test_solve(scenario, TANDEM_METHOD_HA);
        g_autoptr(TandemSolver) solver = tandem_solver_new();
        tandem_solver_set_time_limit(solver, 0);
        g_autoptr(TandemSchedule) hurried = tandem_solver_run(solver, scenario, NULL);
        g_assert_cmpint(hurried->makespan, <=, ha->makespan);
        g_assert_cmpint(hurried->proof.lower_bound, >=, ha->proof.lower_bound);
    }
}

/* Running */

/* Takes far more work to prove than the tests allow. */
static TandemScenario *new_hard_scenario(void)
{
    return test_plant(1, (TestPlant){600, 2, 2, TEST_GOODS_BULKY, 1.7, .weighed = TRUE});
}

static void assert_same(const TandemSchedule *a, const TandemSchedule *b)
{
    gsize size = a->scenario->n_orders * sizeof *a->operations;
    g_assert_cmpmem(a->operations, size, b->operations, size);
    g_assert_cmpint(a->makespan, ==, b->makespan);
    g_assert_cmpint(a->proof.lower_bound, ==, b->proof.lower_bound);
}

static void test_work_limit_repeats(void)
{
    g_autoptr(TandemScenario) scenario = new_hard_scenario();
    for (guint threads = 1; threads <= 16; threads *= 4) {
        g_autoptr(TandemSchedule) first = solve(scenario, threads, 60);
        g_autoptr(TandemSchedule) second = solve(scenario, threads, 60);
        g_assert_false(first->proof.optimal);
        assert_same(first, second);
    }
}

static void test_proved_plan_repeats(void)
{
    for (guint32 seed = 0; seed < 12; seed++) {
        g_autoptr(TandemScenario) scenario = test_plant(seed, test_any_plant(seed, 40));
        g_autoptr(TandemSchedule) first = prove(scenario);
        g_autoptr(TandemSchedule) second = prove(scenario);
        assert_same(first, second);
    }
}

typedef struct {
    TandemSolver *solver;
    GThread *thread;
    TandemSchedule *last;
    guint count, cancel_at;
} Watch;

static void watch_progress(TandemSchedule *schedule, gpointer data)
{
    Watch *watch = data;
    g_assert_true(watch->thread == g_thread_self());
    if (watch->last) {
        g_assert_cmpint(schedule->makespan, <=, watch->last->makespan);
        g_assert_cmpint(schedule->proof.lower_bound, >=, watch->last->proof.lower_bound);
        tandem_schedule_unref(watch->last);
    }
    watch->last = tandem_schedule_ref(schedule);
    if (++watch->count == watch->cancel_at)
        tandem_solver_cancel(watch->solver);
}

static void test_cancel_keeps_the_best(void)
{
    g_autoptr(TandemScenario) scenario = new_hard_scenario();
    for (guint cancel_at = 1; cancel_at <= 6; cancel_at++) {
        g_autoptr(TandemSolver) solver = new_solver(2, 0);
        Watch watch = {solver, g_thread_self(), .cancel_at = cancel_at};
        tandem_solver_set_progress_func(solver, watch_progress, &watch);
        g_autoptr(TandemSchedule) schedule = tandem_solver_run(solver, scenario, NULL);
        g_autoptr(TandemSchedule) last = watch.last;
        g_assert_cmpuint(watch.count, >=, cancel_at);
        g_assert_false(schedule->proof.optimal);
        assert_same(schedule, last);
    }
}

/* Tidiness */

static void test_no_needless_trips(void)
{
    for (guint round_trip = 0; round_trip <= 1; round_trip++) {
        g_autoptr(TandemScenario) scenario = test_scenario_new(2, 3, 12, round_trip);
        for (guint i = 0; i < 12; i++)
            test_add_order(scenario, 20 + 7 * i, 2 + i % 3);
        g_autoptr(TandemSchedule) schedule = prove(scenario);
        g_assert_cmpuint(schedule->n_trips, ==, 3);
    }
}

static void assert_nothing_waits(const TandemSchedule *schedule)
{
    for (guint machine = 0; machine < schedule->scenario->n_machines; machine++) {
        TandemDecimal free = 0;
        for (guint i = 0; i < schedule->machines[machine].length; i++) {
            const TandemOperation *operation = &schedule->operations[schedule->machines[machine].items[i]];
            g_assert_cmpint(operation->start, ==, free);
            free = operation->end;
        }
    }
    for (guint vehicle = 0; vehicle < schedule->scenario->n_vehicles; vehicle++) {
        TandemDecimal back = 0;
        for (guint i = 0; i < schedule->vehicles[vehicle].length; i++) {
            const TandemTrip *trip = &schedule->trips[schedule->vehicles[vehicle].items[i]];
            g_assert_cmpint(trip->departure, ==, MAX(back, trip->ready));
            back = trip->back;
        }
    }
}

/* No machine comes back to a load that it has left. */
static void assert_loads_made_together(const TandemSchedule *schedule)
{
    for (guint machine = 0; machine < schedule->scenario->n_machines; machine++) {
        g_autofree gboolean *seen = g_new0(gboolean, schedule->n_trips);
        for (guint i = 0, last = TANDEM_NO_INDEX; i < schedule->machines[machine].length; i++) {
            guint trip = schedule->operations[schedule->machines[machine].items[i]].trip;
            g_assert_true(trip == last || !seen[trip]);
            seen[last = trip] = TRUE;
        }
    }
}

static void test_plans_are_tidy(void)
{
    for (guint32 seed = 0; seed < repeats(24); seed++) {
        g_autoptr(TandemScenario) scenario = test_plant(seed, test_any_plant(seed, 60));
        g_autoptr(TandemSchedule) schedule = solve(scenario, 2, 50);
        assert_nothing_waits(schedule);
        assert_loads_made_together(schedule);
    }
}

static TandemPace pace_of(TandemScenario *scenario)
{
    g_autoptr(TandemSchedule) schedule = solve(scenario, 2, 50);
    tandem_scenario_unref(scenario);
    return tandem_schedule_figures(schedule).pace;
}

static void test_names_the_pace(void)
{
    TandemScenario *long_order = test_scenario_new(2, 2, 10, 5);
    for (guint i = 0; i < 6; i++)
        test_add_order(long_order, i ? 3 : 500, 4);
    g_assert_cmpint(pace_of(long_order), ==, TANDEM_PACE_ORDER);
    for (TestGoods goods = 0; goods < TEST_N_GOODS; goods++) {
        g_assert_cmpint(pace_of(test_plant(goods, (TestPlant){80, 3, 2, goods, 0.5})), ==,
                        TANDEM_PACE_MACHINES);
        g_assert_cmpint(pace_of(test_plant(goods, (TestPlant){80, 3, 2, goods, 1.7})), ==,
                        TANDEM_PACE_VEHICLES);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/basic/matches-brute-force", test_matches_brute_force);
    g_test_add_func("/basic/proves-ten-orders", test_proves_ten_orders);
    g_test_add_func("/basic/finds-hidden-full-loads", test_finds_hidden_full_loads);
    g_test_add_func("/basic/bounds-by-average-work", test_bounds_by_average_work);
    g_test_add_func("/basic/bounds-by-last-orders", test_bounds_by_last_orders);
    g_test_add_func("/basic/largest-numbers", test_largest_numbers);
    g_test_add_func("/basic/never-worse-than-ha", test_never_worse_than_ha);
    g_test_add_func("/basic/work-limit-repeats", test_work_limit_repeats);
    g_test_add_func("/basic/proved-plan-repeats", test_proved_plan_repeats);
    g_test_add_func("/basic/cancel-keeps-the-best", test_cancel_keeps_the_best);
    g_test_add_func("/basic/no-needless-trips", test_no_needless_trips);
    g_test_add_func("/basic/plans-are-tidy", test_plans_are_tidy);
    g_test_add_func("/basic/names-the-pace", test_names_the_pace);
    return g_test_run();
}
