#include "tidy.h"

#include "integers.h"
#include "repair.h"
#include "sort.h"

#define TIDY_TICKS (15 * TANDEM_MILLISECOND)
#define MAX_FAILURES 2

typedef struct {
    TandemAssignment *assignment, *trial;
    gint64 makespan;
    TandemRandom *random;
    TandemEffort effort;
} Tidy;

/* Counts the trips, and finds the one with the least load but for `skipped` lesser ones. */
static guint count_trips(const TandemAssignment *assignment, guint skipped, guint *emptiest)
{
    const TandemProblem *problem = assignment->problem;
    g_autofree guint *sequence = tandem_assignment_sequence(assignment);
    g_autofree guint *bins = g_new(guint, problem->n_orders);
    g_autofree gint64 *loads = g_new0(gint64, problem->n_orders);
    guint count = 0;
    for (guint i = 0; i < problem->n_orders; i++) {
        if (count == 0 || bins[count - 1] != assignment->bin[sequence[i]])
            bins[count++] = assignment->bin[sequence[i]];
        loads[count - 1] += problem->size[sequence[i]];
    }
    g_autofree guint *least_first = tandem_indices_new_sorted(count, loads);
    if (emptiest)
        *emptiest = bins[least_first[MIN(skipped, count - 1)]];
    return count;
}

/* Takes the trial if it can be brought within the makespan with no further trip. */
static gboolean adopt_trial(Tidy *tidy, guint closed_bin)
{
    const TandemProblem *problem = tidy->trial->problem;
    gint64 limit =
        tandem_effort_narrow(&tidy->effort, TANDEM_MILLISECOND / 4 + 40 * tandem_assignment_ticks(problem));
    gboolean repaired =
        tandem_repair_within_trips(tidy->trial, tidy->makespan, closed_bin, tidy->random, &tidy->effort);
    tidy->effort.limit = limit;
    if (repaired)
        tandem_assignment_copy(tidy->assignment, tidy->trial);
    return repaired;
}

static void try_greedy_loads(Tidy *tidy)
{
    const TandemProblem *problem = tidy->trial->problem;
    tandem_assignment_construct(tidy->trial, FALSE);
    tidy->effort.ticks += 3 * tandem_assignment_ticks(problem);
    if (tidy->trial->rounds <= tandem_problem_max_rounds(problem, tidy->makespan) &&
        count_trips(tidy->trial, 0, NULL) < count_trips(tidy->assignment, 0, NULL))
        adopt_trial(tidy, TANDEM_NO_INDEX);
}

static void close_trips(Tidy *tidy)
{
    const TandemProblem *problem = tidy->trial->problem;
    gint64 fewest = problem->total_size ? tandem_divide_up(problem->total_size, problem->capacity[0]) : 1;
    for (guint failures = 0, bin; failures < MAX_FAILURES &&
                                  tandem_effort_spend(&tidy->effort, tandem_assignment_ticks(problem)) &&
                                  count_trips(tidy->assignment, failures, &bin) > fewest;) {
        tandem_assignment_copy(tidy->trial, tidy->assignment);
        failures += !adopt_trial(tidy, bin);
    }
}

/* Searching scatters each load over time. Settling gathers it, and few moves then restore the makespan. */
static void gather_loads(Tidy *tidy)
{
    tandem_assignment_copy(tidy->trial, tidy->assignment);
    tandem_assignment_settle(tidy->trial, TANDEM_NO_INDEX);
    if (adopt_trial(tidy, TANDEM_NO_INDEX))
        return;
    tandem_assignment_copy(tidy->trial, tidy->assignment);
    tandem_assignment_settle(tidy->trial, tidy->assignment->rounds - 1);
    adopt_trial(tidy, TANDEM_NO_INDEX);
}

void tandem_tidy(TandemAssignment *assignment, TandemRandom *random)
{
    g_autoptr(TandemAssignment) trial = tandem_assignment_new(assignment->problem);
    Tidy tidy = {assignment, trial, assignment->makespan, random, tandem_effort_limited(TIDY_TICKS)};
    try_greedy_loads(&tidy);
    close_trips(&tidy);
    tidy.effort = tandem_effort_limited(TIDY_TICKS / 3);
    gather_loads(&tidy);
}
