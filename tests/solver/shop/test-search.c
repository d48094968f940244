/* How the search behaves on plans that are too large to prove: repeatable, anytime, and tidy. */
#include "schedule.h"
#include "shop-scenarios.h"
#include "support.h"

static TandemSolver *solver_new(guint threads, guint64 work)
{
    TandemSolver *solver = tandem_solver_new();
    tandem_solver_set_threads(solver, threads);
    tandem_solver_set_time_limit(solver, G_MAXDOUBLE);
    tandem_solver_set_work_limit(solver, work);
    return solver;
}

static TandemSchedule *run(TandemSolver *solver, TandemScenario *scenario)
{
    g_autoptr(GError) error = NULL;
    TandemSchedule *schedule = tandem_solver_run(solver, scenario, &error);
    g_assert_no_error(error);
    return schedule;
}

static TandemSchedule *solve(TandemScenario *scenario, guint threads, guint64 work)
{
    g_autoptr(TandemSolver) solver = solver_new(threads, work);
    return run(solver, scenario);
}

static void assert_same(const TandemSchedule *a, const TandemSchedule *b)
{
    gsize size = a->scenario->n_orders * sizeof *a->operations;
    g_assert_cmpmem(a->operations, size, b->operations, size);
    for (guint i = 0; i < a->n_trips; i++) {
        g_assert_cmpint(a->trips[i].departure, ==, b->trips[i].departure);
        g_assert_cmpuint(a->trips[i].vehicle, ==, b->trips[i].vehicle);
    }
}

static void test_repeatable(void)
{
    const guint sizes[] = {14, 60, 600};
    for (guint i = 0; i < 2 * G_N_ELEMENTS(sizes); i++) {
        g_autoptr(TandemScenario) scenario =
            test_order_book(i, (TestOrderBook){sizes[i / 2], 4, 3, 3, TRUE, 1});
        g_autoptr(TandemSchedule) first = solve(scenario, 1 + 2 * (i % 2), 80);
        g_autoptr(TandemSchedule) second = solve(scenario, 1 + 2 * (i % 2), 80);
        assert_same(first, second);
    }
}

static void test_proved_plan_ignores_the_limit(void)
{
    g_autoptr(TandemScenario) scenario = test_order_book(1, (TestOrderBook){9, 3, 2, 2, TRUE, 1});
    g_autoptr(TandemSchedule) limited = solve(scenario, 2, 2000);
    g_assert_true(limited->proof.optimal);
    g_autoptr(TandemSchedule) unlimited = solve(scenario, 2, 0);
    assert_same(limited, unlimited);
}

typedef struct {
    TandemSchedule *last;
    guint reports;
    guint cancel_at;
    TandemSolver *solver;
} Watcher;

static void watch(TandemSchedule *schedule, gpointer data)
{
    Watcher *watcher = data;
    g_autoptr(TandemSchedule) last = watcher->last;
    if (last) {
        g_assert_false(tandem_schedule_is_better(last, schedule));
        g_assert_cmpint(schedule->proof.lower_bound, >=, last->proof.lower_bound);
    }
    watcher->last = tandem_schedule_ref(schedule);
    if (++watcher->reports == watcher->cancel_at)
        tandem_solver_cancel(watcher->solver);
}

/* With no other limit, only the cancel ends these runs. */
static void test_cancel_keeps_the_best(void)
{
    const guint sizes[] = {80, 1000, 20000};
    for (guint i = 0; i < 3 * G_N_ELEMENTS(sizes); i++) {
        g_autoptr(TandemScenario) scenario =
            test_order_book(i, (TestOrderBook){sizes[i / 3], 8, 4, 3, TRUE, 0.7});
        g_autoptr(TandemSolver) solver = solver_new(2, 0);
        Watcher watcher = {.cancel_at = 1 + i % 3, .solver = solver};
        tandem_solver_set_progress_func(solver, watch, &watcher);
        g_autoptr(TandemSchedule) schedule = run(solver, scenario);
        g_autoptr(TandemSchedule) last = watcher.last;
        assert_same(schedule, last);
    }
}

static void test_plan_without_any_time(void)
{
    for (guint orders = 3; orders <= 30000; orders *= 100) {
        g_autoptr(TandemScenario) scenario = test_order_book(7, (TestOrderBook){orders, 40, 5, 4, TRUE, 2});
        g_autoptr(TandemSolver) solver = solver_new(2, 0);
        tandem_solver_cancel(solver);
        g_autoptr(TandemSchedule) schedule = run(solver, scenario);
        g_assert_cmpuint(schedule->n_trips, <=, orders < 1000 ? orders : orders / 2);
    }
}

static void test_large_plan_improves(void)
{
    g_autoptr(TandemScenario) scenario = test_order_book(3, (TestOrderBook){5000, 50, 10, 9, TRUE, 1});
    g_autoptr(TandemSchedule) first = solve(scenario, 2, 1);
    g_autoptr(TandemSchedule) soon = solve(scenario, 2, 150);
    g_autoptr(TandemSchedule) later = solve(scenario, 2, 500);
    g_assert_true(tandem_schedule_is_better(soon, first));
    g_assert_true(tandem_schedule_is_better(later, soon));
    g_assert_cmpfloat((double)later->proof.lower_bound, >, 0.9 * (double)later->makespan);
}

static gboolean can_ride(const TandemSchedule *schedule, const TandemTrip *trip, guint customer,
                         TandemDecimal size, TandemDecimal ready)
{
    return trip->customer == customer && ready <= trip->departure &&
           trip->size + size <= schedule->scenario->vehicles[trip->vehicle].capacity;
}

static void assert_no_needless_trip(const TandemSchedule *schedule, const TandemTrip *trip)
{
    TandemDecimal due = TANDEM_NO_DUE;
    for (guint i = 0; i < trip->n_orders; i++)
        due = MIN(due, schedule->scenario->orders[trip->orders[i]].due);
    for (const TandemTrip *other = schedule->trips; other < schedule->trips + schedule->n_trips; other++)
        if (other != trip && other->arrival <= MAX(due, trip->arrival))
            g_assert_false(can_ride(schedule, other, trip->customer, trip->size, trip->ready));
}

static void assert_no_missed_ride(const TandemSchedule *schedule, guint index)
{
    const TandemOrder *order = &schedule->scenario->orders[index];
    const TandemOperation *operation = &schedule->operations[index];
    for (const TandemTrip *other = schedule->trips;
         other->departure < schedule->trips[operation->trip].departure; other++)
        g_assert_false(can_ride(schedule, other, order->customer, order->size, operation->end));
}

static void assert_no_idle_vehicle(const TandemSchedule *schedule, const TandemTrip *trip)
{
    for (guint vehicle = 0; vehicle < schedule->scenario->n_vehicles; vehicle++) {
        const TandemLane *lane = &schedule->vehicles[vehicle];
        TandemDecimal start = trip->ready;
        for (guint i = 0; i < lane->length; i++) {
            const TandemTrip *other = &schedule->trips[lane->items[i]];
            if (other == trip || start + trip->back - trip->departure <= other->departure)
                break;
            start = MAX(start, other->back);
        }
        if (trip->size <= schedule->scenario->vehicles[vehicle].capacity)
            g_assert_cmpint(start, >=, trip->departure);
    }
}

static void test_nothing_silly(void)
{
    for (guint32 seed = 0; seed < 240; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        TestOrderBook book = {10 + seed * 2,    2 + seed % 5, 2 + seed % 3,
                              2 + seed / 4 % 7, seed / 8 % 2, seed / 4 % 3};
        g_autoptr(TandemScenario) scenario =
            seed % 4 == 0 ? test_order_book(seed, book) : test_random_shop(random, 24);
        g_autoptr(TandemSchedule) schedule = solve(scenario, 1, 15);
        for (const TandemTrip *trip = schedule->trips; trip < schedule->trips + schedule->n_trips; trip++) {
            assert_no_needless_trip(schedule, trip);
            assert_no_idle_vehicle(schedule, trip);
        }
        for (guint order = 0; order < scenario->n_orders; order++)
            assert_no_missed_ride(schedule, order);
    }
}

/* The checker judges each result; a draft that it refuses ends the test. */
static void test_odd_numbers_in_long_plans(void)
{
    for (guint32 seed = 0; seed < 40; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(TandemScenario) scenario = test_random_shop(random, 700);
        g_autoptr(TandemSchedule) schedule = solve(scenario, 2, 60);
        g_assert_cmpint(schedule->proof.lower_bound, <=, schedule->makespan);
        g_assert_cmpint(schedule->proof.lateness_bound, <=, schedule->lateness);
    }
}

static void test_largest_numbers(void)
{
    for (guint orders = 6; orders <= 60; orders *= 10) {
        g_autoptr(TandemScenario) scenario = test_order_book(5, (TestOrderBook){orders, 3, 2, 3, TRUE, 1});
        for (guint i = 0; i < orders; i++) {
            scenario->orders[i].processing = scenario->orders[i].size = TANDEM_MAX_INPUT - i;
            scenario->orders[i].due = i % 2 ? -TANDEM_MAX_INPUT : TANDEM_MAX_INPUT;
        }
        scenario->vehicles[0].capacity = scenario->customers[0].round_trip = TANDEM_MAX_INPUT;
        g_autoptr(TandemSchedule) schedule = solve(scenario, 1, 50);
        g_assert_cmpuint(schedule->n_trips, ==, orders);
        g_assert_cmpint(schedule->proof.lower_bound, <=, schedule->makespan);
    }
}

static void test_lateness_beyond_counting(void)
{
    g_autoptr(TandemScenario) scenario = test_order_book(5, (TestOrderBook){400, 3, 1, 3, FALSE, 1});
    for (guint i = 0; i < scenario->n_orders; i++)
        scenario->orders[i].processing = TANDEM_MAX_INPUT;
    g_autoptr(TandemSolver) solver = solver_new(1, 50);
    g_autoptr(GError) error = NULL;
    g_assert_null(tandem_solver_run(solver, scenario, &error));
    g_assert_error(error, TANDEM_ERROR, TANDEM_ERROR_LIMIT);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/shop/repeatable", test_repeatable);
    g_test_add_func("/shop/proved-plan-ignores-the-limit", test_proved_plan_ignores_the_limit);
    g_test_add_func("/shop/cancel-keeps-the-best", test_cancel_keeps_the_best);
    g_test_add_func("/shop/plan-without-any-time", test_plan_without_any_time);
    g_test_add_func("/shop/large-plan-improves", test_large_plan_improves);
    g_test_add_func("/shop/nothing-silly", test_nothing_silly);
    g_test_add_func("/shop/odd-numbers-in-long-plans", test_odd_numbers_in_long_plans);
    g_test_add_func("/shop/largest-numbers", test_largest_numbers);
    g_test_add_func("/shop/lateness-beyond-counting", test_lateness_beyond_counting);
    return g_test_run();
}
