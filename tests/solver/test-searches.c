/* Each search of the optimiser alone. In the team a quick search ends the run before a slow one could go
 * wrong. */
#include "basic/searches.h"
#include "brute-force.h"
#include "plants.h"
#include "support.h"

typedef struct {
    const char *name;
    TandemSearchFunc search;
    gboolean needs_work, needs_trips, needs_machines;
    guint least_proved, least_reached; /* in percent of the small scenarios */
} Search;

static const Search searches[] = {
    {"nearby", tandem_search_nearby, TRUE, FALSE, FALSE, 0, 98},
    {"fleet", tandem_search_fleet, FALSE, TRUE, FALSE, 70, 95},
    {"fleet-with-lp", tandem_search_fleet_with_lp, FALSE, TRUE, FALSE, 75, 95},
    {"machines", tandem_search_machines, TRUE, FALSE, TRUE, 60, 80},
    {"exactly", tandem_search_exactly, FALSE, FALSE, FALSE, 100, 100},
};

/* From a greedy plan and no bound but the longest order. NULL if the search does not apply. */
static TandemSchedule *search_alone(const Search *search, TandemScenario *scenario, guint64 work_limit)
{
    g_assert_true(tandem_scenario_seal(scenario, NULL, NULL));
    g_autoptr(TandemProblem) problem = tandem_problem_new(scenario);
    if ((search->needs_work && problem->total_work == 0) ||
        (search->needs_machines && problem->n_machines == 1) ||
        (search->needs_trips && (problem->round_trip == 0 || problem->total_size == 0)))
        return NULL;

    TandemSettings settings = {.time_limit = G_MAXDOUBLE, .work_limit = work_limit, .threads = 1};
    TandemRun *run = tandem_run_new(&settings, scenario);
    g_autoptr(TandemAssignment) best = tandem_assignment_new(problem);
    TandemFindings findings = {best, problem->work[problem->by_work[0]] + problem->round_trip};
    tandem_assignment_construct(best, FALSE);
    tandem_findings_report(&findings, run);
    tandem_team_run(run, &findings, &search->search, 1);
    return tandem_run_finish(run, NULL);
}

static void assert_bound(const TandemSchedule *schedule, TandemDecimal reachable)
{
    if (schedule->proof.lower_bound > reachable)
        g_error("False bound for %s", test_describe_scenario(schedule->scenario));
}

static void test_against_brute_force(gconstpointer data)
{
    const Search *search = data;
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    guint count = 0;
    guint proved = 0;
    guint reached = 0;
    for (guint i = 0; i < (g_test_thorough() ? 30000 : 600); i++) {
        g_autoptr(TandemScenario) scenario =
            test_random_scenario(random, (TestShape){.max_orders = 6, .mixed_fleet = TRUE});
        g_autoptr(TandemSchedule) schedule = search_alone(search, scenario, 3);
        if (!schedule)
            continue;
        TandemDecimal optimum = test_brute_force_makespan(scenario);
        assert_bound(schedule, optimum);
        g_assert_cmpint(schedule->makespan, >=, optimum);
        count++;
        proved += schedule->proof.lower_bound == optimum;
        reached += schedule->makespan == optimum;
    }
    g_test_message("%u scenarios, bound tight on %u, optimum reached on %u", count, proved, reached);
    g_assert_cmpuint(100 * proved, >=, search->least_proved * count);
    g_assert_cmpuint(100 * reached, >=, search->least_reached * count);
}

/* Beyond brute force, any checked schedule still refutes a false bound. */
static void test_against_each_other(void)
{
    for (guint32 seed = 0; seed < (g_test_thorough() ? 3000 : 48); seed++) {
        TestPlant plant = test_any_plant(seed, 9 + seed % 47);
        plant.weighed = seed % 5 == 0;
        g_autoptr(TandemScenario) scenario = test_plant(seed, plant);
        g_autoptr(TandemSchedule) together = test_solve(scenario, TANDEM_METHOD_BEST);
        for (guint i = 0; i < G_N_ELEMENTS(searches); i++) {
            g_autoptr(TandemSchedule) alone = search_alone(&searches[i], scenario, 10);
            if (!alone)
                continue;
            assert_bound(alone, together->makespan);
            assert_bound(together, alone->makespan);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(searches); i++) {
        g_autofree char *path = g_strconcat("/searches/brute-force/", searches[i].name, NULL);
        g_test_add_data_func(path, &searches[i], test_against_brute_force);
    }
    g_test_add_func("/searches/each-other", test_against_each_other);
    return g_test_run();
}
