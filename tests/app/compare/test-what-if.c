/* The variants of What If and the search through them, without a window. */
#include "compare/what-if.h"
#include "document/search.h"
#include "shop-scenarios.h"
#include "support.h"

static void count_change(gpointer what_if, gpointer count)
{
    ++*(guint *)count;
}

static void run_to_the_end(TandemWhatIf *what_if)
{
    double progress = 0;
    tandem_what_if_resume(what_if);
    while (!tandem_what_if_is_finished(what_if)) {
        g_main_context_iteration(NULL, TRUE);
        g_assert_cmpfloat(tandem_what_if_get_progress(what_if), >=, progress);
        progress = tandem_what_if_get_progress(what_if);
    }
    g_assert_cmpfloat_with_epsilon(progress, 1, 1e-9);
}

static void test_variants(void)
{
    g_autoptr(TandemScenario) base = test_scenario_new(2, 3, 33, 10);
    base->name = "Now";
    base->vehicles[0].capacity = WHOLE(2);
    g_autoptr(TandemScenario) fewer = tandem_variant_apply((TandemVariant){1, 2}, base);
    g_assert_cmpstr(fewer->name, ==, "Now, 1 machine, 2 vehicles");
    g_assert_cmpstr(fewer->vehicles[0].name, ==, "V2");
    g_assert_cmpstr(fewer->vehicles[1].name, ==, "V3");

    g_autoptr(TandemScenario) more = tandem_variant_apply((TandemVariant){2, 4}, base);
    g_assert_cmpstr(more->name, ==, "Now, 4 vehicles");
    g_assert_cmpstr(more->vehicles[3].name, ==, "V4");
    g_assert_cmpint(more->vehicles[3].capacity, ==, WHOLE(33));

    g_autoptr(TandemScenario) larger = tandem_variant_apply((TandemVariant){2, 3, 25}, base);
    g_assert_cmpstr(larger->name, ==, "Now, 25% more capacity");
    g_assert_cmpint(larger->vehicles[0].capacity, ==, WHOLE(5) / 2);
    g_assert_cmpint(larger->vehicles[1].capacity, ==, WHOLE(41));
}

static void test_taking_over_keeps_the_vehicles(void)
{
    g_autoptr(TandemScenario) base = test_order_book(1, (TestOrderBook){8, 2, 2, 3});
    base->vehicles[0].capacity = WHOLE(1);
    g_assert_true(tandem_scenario_seal(base, NULL, NULL));
    g_autoptr(TandemScenario) fewer = tandem_variant_apply((TandemVariant){1, 2}, base);
    g_autoptr(TandemSchedule) schedule = test_solve(fewer, TANDEM_METHOD_BEST);
    g_autoptr(TandemSchedule) taken = tandem_variant_take_over(base, schedule, base, NULL);
    g_assert_cmpint(taken->makespan, ==, schedule->makespan);
    g_assert_false(taken->proof.optimal);
    for (guint i = 0; i < taken->n_trips; i++)
        g_assert_cmpstr(base->vehicles[taken->trips[i].vehicle].name, ==,
                        fewer->vehicles[schedule->trips[i].vehicle].name);
}

/* However short the search, no claim may contradict the variant's true optimum. */
static void test_cells_agree_with_their_optima(void)
{
    for (guint32 seed = 0; seed < 30; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(TandemScenario) base = test_random_shop(random, 6);
        base->time_limit = seed % 2 ? WHOLE(60) : 1;
        g_autoptr(TandemSchedule) today = test_solve(base, TANDEM_METHOD_BEST);
        guint changes = 0;
        g_autoptr(TandemWhatIf) what_if = tandem_what_if_new(base, count_change, &changes);
        tandem_what_if_set_today(what_if, today);
        run_to_the_end(what_if);
        for (guint i = 0; i < TANDEM_WHAT_IF_CELLS; i++) {
            const TandemWhatIfCell *cell = tandem_what_if_get_cell(what_if, i);
            if (g_error_matches(cell->failure, TANDEM_ERROR, TANDEM_ERROR_LIMIT))
                continue;
            g_assert_no_error(cell->failure);
            g_autoptr(TandemScenario) variant = tandem_variant_apply(cell->variant, base);
            g_autoptr(TandemSchedule) best = test_solve(variant, TANDEM_METHOD_BEST);
            g_assert_cmpint(cell->schedule->proof.lower_bound, <=, best->makespan);
            g_assert_cmpint(cell->schedule->proof.lateness_bound, <=, best->lateness);
            g_assert_true(cell->schedule->proof.optimal || seed % 2 == 0);
            g_assert_false(cell->schedule->proof.optimal && tandem_schedule_is_better(best, cell->schedule));
        }
    }
}

static void test_more_is_never_worse(void)
{
    g_autoptr(TandemScenario) base = test_order_book(2, (TestOrderBook){60, 4, 3, 6, TRUE, 1});
    base->time_limit = 1;
    g_autoptr(TandemSchedule) today = test_solve(base, TANDEM_METHOD_BEST);
    guint changes = 0;
    g_autoptr(TandemWhatIf) what_if = tandem_what_if_new(base, count_change, &changes);
    tandem_what_if_set_today(what_if, today);
    run_to_the_end(what_if);
    for (guint i = 0; i < TANDEM_WHAT_IF_CELLS * TANDEM_WHAT_IF_CELLS; i++) {
        const TandemWhatIfCell *more = tandem_what_if_get_cell(what_if, i / TANDEM_WHAT_IF_CELLS);
        const TandemWhatIfCell *less = tandem_what_if_get_cell(what_if, i % TANDEM_WHAT_IF_CELLS);
        if (tandem_variant_covers(more->variant, less->variant))
            g_assert_false(tandem_schedule_is_better(less->schedule, more->schedule));
    }
}

static void test_pause_keeps_results_and_stops(void)
{
    g_autoptr(TandemScenario) base = test_order_book(3, (TestOrderBook){300, 6, 3, 3, TRUE, 1});
    base->time_limit = WHOLE(1000);
    g_assert_true(tandem_scenario_seal(base, NULL, NULL));
    guint changes = 0;
    g_autoptr(TandemWhatIf) what_if = tandem_what_if_new(base, count_change, &changes);
    tandem_what_if_resume(what_if);
    while (!tandem_what_if_get_cell(what_if, 1)->schedule)
        g_main_context_iteration(NULL, TRUE);
    tandem_what_if_pause(what_if);
    tandem_search_finish_all();
    while (g_main_context_iteration(NULL, FALSE))
        continue;
    g_assert_cmpuint(changes, >, 0);
    g_assert_false(tandem_what_if_is_running(what_if) || tandem_what_if_is_finished(what_if));
    g_assert_nonnull(tandem_what_if_get_cell(what_if, 0)->schedule);
    g_assert_null(tandem_what_if_get_cell(what_if, 2)->schedule);

    tandem_what_if_resume(what_if);
    while (!tandem_what_if_get_cell(what_if, TANDEM_WHAT_IF_CELLS - 1)->schedule)
        g_main_context_iteration(NULL, TRUE);
}

static void test_variant_beyond_a_limit(void)
{
    g_autoptr(TandemScenario) base = test_scenario_new(TANDEM_MAX_MACHINES, 1, 10, 10);
    test_add_order(base, 5, 5);
    g_assert_true(tandem_scenario_seal(base, NULL, NULL));
    guint changes = 0;
    g_autoptr(TandemWhatIf) what_if = tandem_what_if_new(base, count_change, &changes);
    run_to_the_end(what_if);
    g_assert_cmpint(tandem_what_if_get_cell(what_if, 0)->schedule->makespan, ==, WHOLE(15));
    g_assert_error(tandem_what_if_get_cell(what_if, 2 * TANDEM_WHAT_IF_SIDE)->failure, TANDEM_ERROR,
                   TANDEM_ERROR_LIMIT);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/what-if/variants", test_variants);
    g_test_add_func("/what-if/taking-over-keeps-the-vehicles", test_taking_over_keeps_the_vehicles);
    g_test_add_func("/what-if/cells-agree-with-their-optima", test_cells_agree_with_their_optima);
    g_test_add_func("/what-if/more-is-never-worse", test_more_is_never_worse);
    g_test_add_func("/what-if/pause-keeps-results-and-stops", test_pause_keeps_results_and_stops);
    g_test_add_func("/what-if/variant-beyond-a-limit", test_variant_beyond_a_limit);
    int status = g_test_run();
    tandem_search_finish_all();
    return status;
}
