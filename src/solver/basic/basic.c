#include "basic.h"

#include "bounds.h"
#include "ha.h"
#include "integers.h"
#include "searches.h"
#include "tidy.h"

/* Each search keeps a few copies of the solution; this many orders in all keep the memory modest. */
#define MAX_TEAM_ORDERS 1000000

static void keep_better(TandemFindings *findings, const TandemAssignment *assignment)
{
    if (assignment->makespan < findings->best->makespan)
        tandem_assignment_copy(findings->best, assignment);
}

static void raise_cheap_bounds(TandemFindings *findings)
{
    const TandemProblem *problem = findings->best->problem;
    g_autofree TandemCut *by_size = tandem_cut_new_by_size(&problem->loading);
    g_autofree TandemCut *by_halves = tandem_cut_new_by_halves(&problem->loading);
    gint64 bounds[] = {tandem_bound_machines(problem), tandem_bound_last_orders(problem),
                       tandem_bound_rounds(problem, by_size), tandem_bound_rounds(problem, by_halves)};
    for (guint i = 0; i < G_N_ELEMENTS(bounds); i++)
        findings->lower = MAX(findings->lower, bounds[i]);
}

/* Leaves the run with a schedule, however short its time. */
static void construct(TandemRun *run, TandemFindings *findings)
{
    const TandemProblem *problem = findings->best->problem;
    const TandemSchedule *ha = tandem_run_get_best(run);
    g_autoptr(TandemAssignment) other = tandem_assignment_new(problem);
    if (ha) {
        findings->lower = tandem_divide_up(ha->proof.lower_bound, problem->time_step);
        tandem_assignment_read(findings->best, ha);
    }
    if (!ha || !tandem_run_is_interrupted(run)) {
        tandem_assignment_construct(other, FALSE);
        keep_better(findings, other);
    }
    if (problem->capacity[0] != problem->capacity[problem->n_vehicles - 1] &&
        !tandem_run_is_interrupted(run)) {
        tandem_assignment_construct(other, TRUE);
        keep_better(findings, other);
    }
    if (ha && problem->n_orders > TANDEM_MAX_TIDY_ORDERS && tandem_run_is_interrupted(run))
        return;
    raise_cheap_bounds(findings);
    tandem_findings_report(findings, run);
}

/* The same searches serve any small number of threads, so these all walk one path. Further threads repeat
 * those that gain from other random choices. */
static GArray *choose_searches(const TandemProblem *problem, guint threads)
{
    gboolean has_trips = problem->round_trip > 0 && problem->total_size > 0;
    gboolean has_machines = problem->n_machines > 1 && problem->total_work > 0;
    const struct {
        TandemSearchFunc search;
        gboolean useful, repeats;
    } all[] = {
        {tandem_search_nearby, problem->total_work > 0, TRUE},
        {tandem_search_fleet, has_trips, TRUE},
        {tandem_search_fleet_with_lp, has_trips, TRUE},
        {tandem_search_machines, has_machines, !has_trips},
        {tandem_search_exactly, problem->n_orders <= TANDEM_EXACT_ORDERS, FALSE},
    };
    GArray *searches = g_array_new(FALSE, FALSE, sizeof(TandemSearchFunc));
    guint wanted = MIN(threads, MAX_TEAM_ORDERS / problem->n_orders);
    for (guint turn = 0; turn < G_N_ELEMENTS(all) * threads; turn++) {
        guint i = turn % G_N_ELEMENTS(all);
        if (all[i].useful && (turn == i || (all[i].repeats && searches->len < wanted)))
            g_array_append_val(searches, all[i].search);
    }
    return searches;
}

static void offer_tidied(TandemRun *run, TandemAssignment *best)
{
    TandemRandom random = tandem_random_new(tandem_run_get_seed(run), G_MAXUINT);
    tandem_tidy(best, &random);
    g_autoptr(TandemDraft) draft = tandem_assignment_to_draft(best);
    tandem_run_offer(run, draft);
}

void tandem_basic_solve(TandemRun *run)
{
    const TandemScenario *scenario = tandem_run_get_scenario(run);
    gboolean is_small = scenario->n_orders <= TANDEM_MAX_TIDY_ORDERS;
    if (tandem_ha_applies(scenario, NULL))
        tandem_ha_solve(run);
    if (!is_small && tandem_run_get_best(run) && tandem_run_is_over(run))
        return;

    g_autoptr(TandemProblem) problem = tandem_problem_new(scenario);
    g_autoptr(TandemAssignment) best = tandem_assignment_new(problem);
    TandemFindings findings = {best, 0};
    construct(run, &findings);
    if (!tandem_run_is_over(run)) {
        g_autoptr(GArray) searches = choose_searches(problem, tandem_run_get_threads(run));
        tandem_team_run(run, &findings, (TandemSearchFunc *)searches->data, searches->len);
    }
    if (is_small)
        offer_tidied(run, best);
}
