/* For plans in which the vehicles set the pace: as few rounds as possible, and then as light a first one. */
#include <string.h>

#include "bounds.h"
#include "dive.h"
#include "first-round.h"
#include "repack.h"
#include "repair.h"
#include "searches.h"

#define MAX_CLASSES 420
/* Each cut has a value for every order, and may get a table. */
#define MAX_CUT_VALUES 2000000
#define MAX_CUTS 200

typedef struct {
    TandemWorker *worker;
    const TandemProblem *problem;
    TandemEffort *effort;
    TandemLp *lp;      /* for proofs, or NULL */
    TandemLp *dive_lp; /* where `lp` has sizes rounded down, or NULL */
    GPtrArray *cuts;
    const TandemCut *sharpest;
    gint64 plausible; /* the least makespan for which `lightest` was found */
    TandemFirstRound lightest;
    TandemAssignment *assignment;
    gint64 patience;
} Fleet;

static guint fewest_rounds(const Fleet *fleet)
{
    return MAX(tandem_cut_rounds(fleet->sharpest), 1);
}

static void add_cut(Fleet *fleet, TandemCut *cut)
{
    const TandemCut *sharpest = fleet->sharpest;
    g_ptr_array_add(fleet->cuts, cut);
    if (sharpest &&
        (TandemWide)cut->total * sharpest->per_round <= (TandemWide)sharpest->total * cut->per_round)
        return;
    fleet->sharpest = cut;
    tandem_worker_raise(fleet->worker, tandem_bound_rounds(fleet->problem, cut));
}

/* Packing */

/* Packs the orders that are not left out into so many rounds. */
static gboolean pack(Fleet *fleet, guint rounds)
{
    const TandemPacking *loading = &fleet->problem->loading;
    TandemRandom *random = &fleet->worker->random;
    guint *bin = fleet->assignment->bin;
    if (!tandem_packing_is_compact(loading, rounds))
        return FALSE;
    if (fleet->lp)
        return tandem_dive(fleet->dive_lp ? fleet->dive_lp : fleet->lp, rounds, bin, fleet->patience, random,
                           fleet->effort);
    gint64 limit = tandem_effort_narrow(fleet->effort, fleet->patience);
    gboolean packed = tandem_repack(loading, rounds, bin, random, fleet->effort);
    fleet->effort->limit = limit;
    return packed;
}

/* Gives out the machines, and repairs what they miss of the target. */
static void finish(Fleet *fleet, guint kept_round, gint64 target)
{
    gint64 ticks = tandem_assignment_ticks(fleet->problem);
    tandem_assignment_settle(fleet->assignment, kept_round);
    fleet->effort->ticks += ticks;
    tandem_worker_offer(fleet->worker, fleet->assignment);
    if (tandem_worker_upper(fleet->worker) <= target)
        return;
    tandem_effort_narrow(fleet->effort, TANDEM_MILLISECOND + 10 * ticks);
    if (tandem_repair(fleet->assignment, target, &fleet->worker->random, fleet->effort))
        tandem_worker_offer(fleet->worker, fleet->assignment);
}

static gboolean pack_into(Fleet *fleet, guint rounds)
{
    TandemWorker *worker = fleet->worker;
    tandem_assignment_copy(fleet->assignment, worker->known.best);
    tandem_worker_aim(worker, MAX(rounds * fleet->problem->round_trip + fleet->problem->round_trip - 1,
                                  worker->known.lower));
    gboolean packed = pack(fleet, rounds);
    if (packed)
        finish(fleet, TANDEM_NO_INDEX, tandem_worker_upper(worker) - 1);
    return packed;
}

static gboolean pack_around(Fleet *fleet, const TandemFirstRound *first, gint64 target)
{
    TandemAssignment *assignment = fleet->assignment;
    if (!first->placed || target >= tandem_worker_upper(fleet->worker))
        return FALSE;
    tandem_worker_aim(fleet->worker, target);
    tandem_assignment_copy(assignment, fleet->worker->known.best);
    for (guint i = 0; i < first->count; i++)
        assignment->bin[first->orders[i]] = TANDEM_LEFT_OUT;
    if (!pack(fleet, first->round))
        return FALSE;
    for (guint i = 0; i < first->count; i++) {
        assignment->bin[first->orders[i]] = first->bin[i];
        assignment->machine[first->orders[i]] = first->machine[i];
    }
    finish(fleet, first->round, target);
    return tandem_worker_upper(fleet->worker) <= target;
}

/* One round fewer than the bound has room for is always enough. */
static void save_rounds(Fleet *fleet)
{
    TandemWorker *worker = fleet->worker;
    for (guint failed = 0; tandem_worker_goes_on(worker);) {
        guint enough =
            MAX(fewest_rounds(fleet), tandem_problem_max_rounds(fleet->problem, worker->known.lower) - 1);
        guint rounds = worker->known.best->rounds;
        gint64 upper = tandem_worker_upper(worker);
        if (rounds <= MAX(enough, failed + 1))
            return;
        guint wanted =
            fleet->lp && failed < enough ? enough : rounds - MAX((rounds - MAX(enough, failed)) / 4, 1);
        if (!pack_into(fleet, wanted) || tandem_worker_upper(worker) == upper)
            failed = wanted;
    }
}

/* The first round */

/* TANDEM_IMPOSSIBLE if the LP shows that the rest cannot be packed; its cut is then added. */
static TandemVerdict test_rest(Fleet *fleet, const TandemFirstRound *first)
{
    if (!fleet->lp || fleet->cuts->len >= MIN(MAX_CUTS, MAX_CUT_VALUES / fleet->problem->n_orders))
        return TANDEM_POSSIBLE;
    TandemVerdict verdict = tandem_lp_solve_rounds(fleet->lp, first->round, first->orders, first->count,
                                                   TANDEM_LP_CUT, fleet->effort);
    if (verdict == TANDEM_IMPOSSIBLE)
        add_cut(fleet, tandem_lp_make_cut(fleet->lp));
    return verdict;
}

static TandemVerdict judge_lightest(const TandemFirstRound *first, gpointer data)
{
    Fleet *fleet = data;
    TandemVerdict verdict = test_rest(fleet, first);
    if (verdict == TANDEM_POSSIBLE)
        fleet->lightest = *first;
    return verdict;
}

/* Raises the bound to the least makespan that has a plausible first round, in growing steps and then by
 * halves. */
static void prove(Fleet *fleet)
{
    TandemWorker *worker = fleet->worker;
    for (gint64 step = 1; tandem_worker_goes_on(worker); step *= 2) {
        gint64 lower = worker->known.lower;
        gint64 open = MIN(fleet->plausible, tandem_worker_upper(worker)) - lower;
        if (fleet->plausible < lower)
            open = tandem_worker_upper(worker) - lower;
        if (open == 0)
            return;
        step = MIN(step, (open + 1) / 2);
        gint64 target = lower + step - 1;
        tandem_worker_aim(worker, target);
        tandem_effort_narrow(fleet->effort, 2 * fleet->patience);
        TandemVerdict verdict = tandem_first_round_search(fleet->problem, target, fewest_rounds(fleet) - 1,
                                                          fleet->cuts, judge_lightest, fleet, fleet->effort);
        if (verdict == TANDEM_IMPOSSIBLE)
            tandem_worker_raise(worker, target + 1);
        else if (verdict == TANDEM_POSSIBLE)
            fleet->plausible = target;
        else if (!fleet->effort->abandoned)
            return;
    }
}

typedef struct {
    TandemCut *wish; /* asks for more than the last set gave */
    TandemFirstRound fullest;
} Filling;

static TandemVerdict judge_fullest(const TandemFirstRound *first, gpointer data)
{
    Filling *filling = data;
    if (first->placed)
        filling->fullest = *first;
    filling->wish->total = first->round * filling->wish->per_round + 1;
    for (guint i = 0; i < first->count; i++)
        filling->wish->total += filling->wish->value[first->orders[i]];
    return TANDEM_IMPOSSIBLE;
}

/* The first round within the target that leaves the most room for the rest, as far as a short search finds
 * it. */
static TandemFirstRound find_fullest(Fleet *fleet, guint round, gint64 target)
{
    g_autofree TandemCut *wish = tandem_cut_copy(fleet->sharpest, fleet->problem->n_orders);
    g_autoptr(GPtrArray) cuts = g_ptr_array_new();
    g_ptr_array_extend(cuts, fleet->cuts, NULL, NULL);
    g_ptr_array_add(cuts, wish);
    /* Vary the choice, in case the best one by this cut cannot be completed. */
    for (guint i = 0; i < fleet->problem->n_orders; i++)
        if (tandem_random_below(&fleet->worker->random, 8) == 0)
            wish->value[i] /= 2;
    wish->total = MIN(wish->total, round * wish->per_round + 1);
    Filling filling = {wish};
    gint64 limit = tandem_effort_narrow(fleet->effort, fleet->patience / 4);
    if ((TandemWide)(round + 1) * wish->per_round < G_MAXINT64 / 2)
        tandem_first_round_search(fleet->problem, target, round, cuts, judge_fullest, &filling,
                                  fleet->effort);
    fleet->effort->limit = limit;
    return filling.fullest;
}

static gboolean lighten_to(Fleet *fleet, gint64 target)
{
    guint rounds = MIN(fleet->worker->known.best->rounds, tandem_problem_max_rounds(fleet->problem, target));
    tandem_worker_aim(fleet->worker, target);
    TandemFirstRound first = find_fullest(fleet, rounds - 1, target);
    return pack_around(fleet, &first, target);
}

/* Tries makespans ever closer to the best. */
static void lighten(Fleet *fleet)
{
    TandemWorker *worker = fleet->worker;
    for (gint64 failed = -1; tandem_worker_goes_on(worker);) {
        const TandemProblem *problem = fleet->problem;
        gint64 upper = tandem_worker_upper(worker);
        gint64 least = MAX(worker->known.lower, worker->known.best->rounds * problem->round_trip +
                                                    problem->work[problem->by_work[problem->n_orders - 1]]);
        if (MAX(least, failed + 1) >= upper)
            return;
        gint64 target = failed < least ? least + (upper - least) / 2 : upper - MAX((upper - failed) / 4, 1);
        if (!lighten_to(fleet, target))
            failed = target;
    }
}

/* The searches */

static void solve_lp(Fleet *fleet)
{
    const TandemPacking *loading = &fleet->problem->loading;
    const guint *bin = fleet->worker->known.best->bin;
    fleet->lp = tandem_lp_new(tandem_classes_new(loading, MAX_CLASSES, TANDEM_ROUND_DOWN), bin);
    if (!tandem_lp_get_classes(fleet->lp)->exact)
        fleet->dive_lp = tandem_lp_new(tandem_classes_new(loading, MAX_CLASSES, TANDEM_ROUND_UP), bin);
    fleet->effort->ticks += tandem_assignment_ticks(fleet->problem);
    tandem_lp_solve_rounds(fleet->lp, fewest_rounds(fleet) - 1, NULL, 0, TANDEM_LP_OPTIMUM, fleet->effort);
    TandemCut *cut = tandem_lp_make_cut(fleet->lp);
    if (cut)
        add_cut(fleet, cut);
}

static void search(TandemWorker *worker, gboolean with_lp)
{
    const TandemProblem *problem = worker->problem;
    g_autoptr(GPtrArray) cuts = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(TandemAssignment) assignment = tandem_assignment_new(problem);
    Fleet fleet = {worker, problem, &worker->effort, .cuts = cuts, .plausible = -1, .assignment = assignment};
    gint64 least = (with_lp ? 10 : 1) * TANDEM_MILLISECOND + 20 * tandem_assignment_ticks(problem);
    add_cut(&fleet, tandem_cut_new_by_size(&problem->loading));
    add_cut(&fleet, tandem_cut_new_by_halves(&problem->loading));
    if (with_lp && tandem_worker_goes_on(worker))
        solve_lp(&fleet);
    for (guint turn = 1; tandem_worker_goes_on(worker); turn++) {
        fleet.patience = least * tandem_patience(turn);
        save_rounds(&fleet);
        if (problem->total_work == 0)
            continue;
        prove(&fleet);
        if (tandem_worker_goes_on(worker) && fleet.plausible >= worker->known.lower &&
            worker->known.best->rounds <= fewest_rounds(&fleet))
            pack_around(&fleet, &fleet.lightest, fleet.plausible);
        lighten(&fleet);
    }
    g_clear_pointer(&fleet.lp, tandem_lp_free);
    g_clear_pointer(&fleet.dive_lp, tandem_lp_free);
}

void tandem_search_fleet(TandemWorker *worker)
{
    search(worker, FALSE);
}

void tandem_search_fleet_with_lp(TandemWorker *worker)
{
    search(worker, TRUE);
}
