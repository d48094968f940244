/* Bounds, the exact search and claims of optimality against a brute force. `-m slow` tries many more. */
#include "shop-brute-force.h"
#include "shop-scenarios.h"
#include "shop/bounds.h"
#include "shop/exact.h"
#include "support.h"

static void test_brute_force_on_known_optima(void)
{
    /* Alone, the urgent order is on time, and the other leaves when the vehicle is back. Together they would
     * be done sooner, but late. */
    g_autoptr(TandemScenario) scenario = test_scenario_new(1, 1, 10, 10);
    test_add_order(scenario, 2, 5);
    test_add_order(scenario, 3, 5);
    scenario->orders[0].due = WHOLE(7);
    TestOptimum optimum = test_shop_brute_force(scenario);
    g_assert_cmpint(optimum.lateness, ==, 0);
    g_assert_cmpint(optimum.makespan, ==, WHOLE(22));
    g_assert_cmpint(optimum.least_makespan, ==, WHOLE(15));

    scenario->orders[0].release = WHOLE(4);
    optimum = test_shop_brute_force(scenario);
    g_assert_cmpint(optimum.lateness, ==, WHOLE(4));
    g_assert_cmpint(optimum.makespan, ==, WHOLE(16));

    scenario->orders[1].customer = tandem_scenario_add_customer(scenario, "Near", WHOLE(3));
    g_assert_cmpint(test_shop_brute_force(scenario).makespan, ==, WHOLE(16));
    scenario->customers[1].round_trip = WHOLE(4);
    g_assert_cmpint(test_shop_brute_force(scenario).makespan, ==, WHOLE(20));
}

static void check_bounds(const ShopProblem *problem, TestOptimum optimum)
{
    g_assert_cmpint(shop_bound_by_machines(problem, NULL), <=, optimum.least_makespan);
    g_assert_cmpint(shop_bound_by_vehicles(problem, 0, NULL), <=, optimum.least_makespan);
    g_assert_cmpint(shop_bound_lateness(problem, NULL), <=, optimum.lateness);
}

/* Annealing finds these optima anyway, so only the exact search alone shows that it prunes nothing it needs.
 * It gets its ticks in small portions, as it must resume where it stopped. */
static void check_exact_search(const ShopProblem *problem, TestOptimum optimum, ShopScore to_beat)
{
    g_autoptr(ShopExact) exact = shop_exact_new(problem);
    for (gint64 portion = 1; TRUE; portion *= 4) {
        g_autoptr(ShopSequence) found = NULL;
        gint64 ticks = portion;
        gboolean complete = shop_exact_search(exact, NULL, &to_beat, &ticks, &found);
        if (found)
            to_beat = shop_evaluate(problem, found);
        if (complete)
            break;
    }
    g_assert_cmpint(to_beat.lateness, ==, optimum.lateness);
    g_assert_cmpint(to_beat.makespan, ==, optimum.makespan);
}

static void check_solver(TandemScenario *scenario, TestOptimum optimum)
{
    g_autoptr(TandemSchedule) schedule = test_solve(scenario, TANDEM_METHOD_BEST);
    g_assert_true(schedule->proof.optimal);
    g_assert_cmpint(schedule->lateness, ==, optimum.lateness);
    g_assert_cmpint(schedule->makespan, ==, optimum.makespan);
    g_assert_cmpint(schedule->proof.lateness_bound, ==, optimum.lateness);
    g_assert_cmpint(schedule->proof.lower_bound, <=, optimum.least_makespan);
    if (!tandem_scenario_has_due_times(scenario))
        g_assert_cmpint(schedule->proof.lower_bound, ==, schedule->makespan);
}

static void test_against_brute_force(void)
{
    for (guint32 seed = 0; seed < (g_test_slow() ? 30000 : 1500); seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(TandemScenario) scenario = test_random_shop(random, seed % 32 == 0 ? 6 : 5);
        if (g_test_verbose())
            g_test_message("Seed %u", seed);
        g_assert_true(tandem_scenario_seal(scenario, NULL, NULL));
        TestOptimum optimum = test_shop_brute_force(scenario);
        g_autoptr(ShopProblem) problem = shop_problem_new(scenario);
        check_bounds(problem, optimum);
        check_exact_search(problem, optimum, (ShopScore){SHOP_TOO_LATE, TANDEM_MAX_INPUT});
        check_exact_search(problem, optimum,
                           (ShopScore){optimum.lateness, optimum.makespan + problem->grain});
        check_solver(scenario, optimum);
    }
}

/* Beyond the brute force, the bounds, the exact search and annealing still check one another. */
static void test_larger_plans_agree(void)
{
    for (guint32 seed = 0; seed < (g_test_slow() ? 3000 : 150); seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(TandemScenario) scenario = test_random_shop(random, 8);
        g_autoptr(TandemSchedule) schedule = test_solve(scenario, TANDEM_METHOD_BEST);
        TestOptimum optimum = {schedule->lateness, schedule->makespan, schedule->makespan};
        g_autoptr(ShopProblem) problem = shop_problem_new(scenario);
        check_bounds(problem, optimum);
        if (schedule->proof.optimal)
            check_exact_search(problem, optimum, (ShopScore){SHOP_TOO_LATE, TANDEM_MAX_INPUT});
    }
}

static void test_eight_orders_are_proved(void)
{
    for (guint32 seed = 0; seed < 36; seed++) {
        TestOrderBook book = {8, 2, 2 + seed % 2, 3 - seed / 18, seed / 2 % 2, seed % 3};
        g_autoptr(TandemScenario) scenario = test_order_book(seed, book);
        g_autoptr(TandemSchedule) schedule = test_solve(scenario, TANDEM_METHOD_BEST);
        g_assert_true(schedule->proof.optimal);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/shop/brute-force-on-known-optima", test_brute_force_on_known_optima);
    g_test_add_func("/shop/against-brute-force", test_against_brute_force);
    g_test_add_func("/shop/larger-plans-agree", test_larger_plans_agree);
    g_test_add_func("/shop/eight-orders-are-proved", test_eight_orders_are_proved);
    return g_test_run();
}
