/* Decides a makespan by giving each order a stage: a run of rounds that all get the deadline of the lowest.
 * That is a relaxation, so if it fails the makespan is impossible. If its solution misses a true deadline,
 * the stage is split at that round and the search starts again. Few rounds ever need a stage of their own.
 *
 * Bins and machines are not branched on. A witness for each is kept, and found anew only when an order does
 * not join it as it stands. Orders that have no stage yet count for the machines in stage 0. */
#include "fit.h"
#include "packing-lp.h"
#include "searches.h"

#define MAX_ORDERS TANDEM_EXACT_ORDERS
#define MAX_CUTS 2

typedef struct {
    guint first_round, n_rounds;
    gint64 deadline;
    gint64 work;              /* of this stage and the higher ones */
    gint64 missing[MAX_CUTS]; /* the value that those still have to take */
    gint64 spare[MAX_CUTS];   /* the value that this stage can still hold */
} Stage;

typedef struct {
    const TandemProblem *problem;
    TandemEffort *effort;
    gboolean starts_stage[MAX_ORDERS]; /* by round */
    Stage stages[MAX_ORDERS];
    guint n_stages;
    TandemCut *cuts[MAX_CUTS];
    TandemCutTable tables[MAX_CUTS];
    guint stage_of[MAX_ORDERS];
    TandemAssignment *witness;
    gint64 *room; /* by bin */
} Exact;

/* Witnesses */

static gboolean load_as_it_stands(Exact *exact, guint order, const Stage *stage)
{
    guint width = exact->problem->n_vehicles;
    for (guint bin = stage->first_round * width; bin < (stage->first_round + stage->n_rounds) * width;
         bin++) {
        if (exact->room[bin] >= exact->problem->size[order]) {
            exact->room[bin] -= exact->problem->size[order];
            exact->witness->bin[order] = bin;
            return TRUE;
        }
    }
    return FALSE;
}

/* Loads the order at `position` with the earlier ones of its stage. */
static TandemVerdict load(Exact *exact, guint position)
{
    const TandemProblem *problem = exact->problem;
    guint order = problem->by_size[position];
    const Stage *stage = &exact->stages[exact->stage_of[order]];
    if (load_as_it_stands(exact, order, stage))
        return TANDEM_POSSIBLE;

    TandemFitItem items[MAX_ORDERS];
    gint64 capacity[MAX_ORDERS];
    guint count = 0;
    for (guint i = 0; i <= position; i++)
        if (exact->stage_of[problem->by_size[i]] == exact->stage_of[order])
            items[count++] =
                (TandemFitItem){.size = problem->size[problem->by_size[i]], .id = problem->by_size[i]};
    guint n_bins = MIN(stage->n_rounds * problem->n_vehicles, count);
    for (guint i = 0; i < n_bins; i++)
        capacity[i] = problem->capacity[i / stage->n_rounds];
    TandemVerdict verdict = tandem_fit(items, count, capacity, n_bins, exact->effort);
    for (guint i = 0; verdict == TANDEM_POSSIBLE && i < count; i++) {
        guint *bin = &exact->witness->bin[items[i].id];
        if (items[i].id != order)
            exact->room[*bin] += items[i].size;
        *bin = (stage->first_round + items[i].bin % stage->n_rounds) * problem->n_vehicles +
               items[i].bin / stage->n_rounds;
        exact->room[*bin] -= items[i].size;
    }
    return verdict;
}

static gboolean is_made_in_time(const Exact *exact, guint machine)
{
    gint64 work[MAX_ORDERS + 1] = {0};
    for (guint order = 0; order < exact->problem->n_orders; order++)
        work[exact->stage_of[order]] +=
            exact->witness->machine[order] == machine ? exact->problem->work[order] : 0;
    for (guint stage = exact->n_stages; stage-- > 0;) {
        work[stage] += work[stage + 1];
        if (work[stage] > exact->stages[stage].deadline)
            return FALSE;
    }
    return TRUE;
}

static TandemVerdict give_out_machines(Exact *exact)
{
    const TandemProblem *problem = exact->problem;
    TandemFitItem items[MAX_ORDERS];
    gint64 capacity[MAX_ORDERS];
    for (guint order = 0; order < problem->n_orders; order++) {
        capacity[order] = exact->stages[0].deadline;
        items[order] = (TandemFitItem){
            problem->work[order], capacity[order] - exact->stages[exact->stage_of[order]].deadline, order};
    }
    TandemVerdict verdict =
        tandem_fit(items, problem->n_orders, capacity, problem->n_machines, exact->effort);
    for (guint i = 0; verdict == TANDEM_POSSIBLE && i < problem->n_orders; i++)
        exact->witness->machine[items[i].id] = items[i].bin;
    return verdict;
}

/* The search */

static void count_order(Exact *exact, guint order, guint stage, int sign)
{
    exact->stage_of[order] = sign > 0 ? stage : 0;
    for (guint cut = 0; cut < MAX_CUTS; cut++)
        exact->stages[stage].spare[cut] -= sign * exact->cuts[cut]->value[order];
    for (guint i = 0; i <= stage; i++) {
        exact->stages[i].work += sign * exact->problem->work[order];
        for (guint cut = 0; cut < MAX_CUTS; cut++)
            exact->stages[i].missing[cut] -= sign * exact->cuts[cut]->value[order];
    }
}

/* Can the orders from `position` on bring the higher stages the value that the lower ones cannot hold? */
static gboolean is_within_reach(const Exact *exact, guint position)
{
    const TandemProblem *problem = exact->problem;
    for (guint i = 0; i < exact->n_stages; i++) {
        const Stage *stage = &exact->stages[i];
        gint64 work =
            (gint64)MIN((TandemWide)stage->deadline * problem->n_machines, problem->total_work) - stage->work;
        for (guint cut = 0; cut < MAX_CUTS; cut++)
            if (work < 0 || stage->spare[cut] < 0 ||
                (i > 0 && stage->missing[cut] > tandem_cut_table_most(&exact->tables[cut], position, work)))
                return FALSE;
    }
    return TRUE;
}

static TandemVerdict assign(Exact *exact, guint position);

static TandemVerdict try_stage(Exact *exact, guint position, guint stage)
{
    guint order = exact->problem->by_size[position];
    if (!is_within_reach(exact, position + 1))
        return TANDEM_IMPOSSIBLE;
    exact->effort->ticks += 100;
    TandemVerdict verdict = load(exact, position);
    if (verdict != TANDEM_POSSIBLE)
        return verdict;
    if (stage > 0 && !is_made_in_time(exact, exact->witness->machine[order]))
        verdict = give_out_machines(exact);
    if (verdict == TANDEM_POSSIBLE)
        verdict = assign(exact, position + 1);
    exact->room[exact->witness->bin[order]] += exact->problem->size[order];
    return verdict;
}

static TandemVerdict assign(Exact *exact, guint position)
{
    const TandemProblem *problem = exact->problem;
    if (position == problem->n_orders)
        return TANDEM_POSSIBLE;
    guint order = problem->by_size[position];
    guint before = problem->by_size[position ? position - 1 : 0];
    gboolean is_twin = position > 0 && problem->size[before] == problem->size[order] &&
                       (problem->work[before] == problem->work[order] || problem->n_machines == 1);
    guint end = problem->size[order] == 0 ? 1 : is_twin ? exact->stage_of[before] + 1 : exact->n_stages;
    for (guint stage = 0; stage < end && problem->work[order] <= exact->stages[stage].deadline; stage++) {
        if (!tandem_effort_spend(exact->effort, 30 + 15 * exact->n_stages))
            return TANDEM_UNKNOWN;
        count_order(exact, order, stage, 1);
        TandemVerdict verdict = try_stage(exact, position, stage);
        count_order(exact, order, stage, -1);
        if (verdict != TANDEM_IMPOSSIBLE)
            return verdict;
    }
    return TANDEM_IMPOSSIBLE;
}

static void make_stages(Exact *exact, gint64 makespan, guint rounds)
{
    exact->n_stages = 0;
    for (guint round = 0; round < rounds; round++) {
        if (round == 0 || exact->starts_stage[round])
            exact->stages[exact->n_stages++] =
                (Stage){round, 0, tandem_problem_deadline(exact->problem, makespan, round)};
        Stage *stage = &exact->stages[exact->n_stages - 1];
        stage->n_rounds++;
        for (guint cut = 0; cut < MAX_CUTS; cut++) {
            stage->missing[cut] = tandem_cut_excess(exact->cuts[cut], stage->first_round);
            stage->spare[cut] =
                exact->cuts[cut]->total - tandem_cut_excess(exact->cuts[cut], stage->n_rounds);
        }
    }
}

static TandemVerdict solve_relaxation(Exact *exact, gint64 makespan)
{
    const TandemProblem *problem = exact->problem;
    guint rounds = tandem_problem_max_rounds(problem, makespan);
    make_stages(exact, makespan, rounds);
    for (guint bin = 0; bin < rounds * problem->n_vehicles; bin++)
        exact->room[bin] = problem->capacity[bin % problem->n_vehicles];
    TandemVerdict verdict = rounds ? give_out_machines(exact) : TANDEM_IMPOSSIBLE;
    return verdict == TANDEM_POSSIBLE ? assign(exact, 0) : verdict;
}

/* If the makespan is possible, the witness reaches it. */
static TandemVerdict decide(Exact *exact, gint64 makespan)
{
    for (;;) {
        TandemVerdict verdict = solve_relaxation(exact, makespan);
        if (verdict != TANDEM_POSSIBLE)
            return verdict;
        guint late_round = tandem_assignment_evaluate(exact->witness);
        if (exact->witness->makespan <= makespan)
            return verdict;
        tandem_assignment_sort_loads(exact->witness, TANDEM_NO_INDEX);
        guint sorted_late_round = tandem_assignment_evaluate(exact->witness);
        if (exact->witness->makespan <= makespan)
            return verdict;
        exact->starts_stage[sorted_late_round == 0 || exact->starts_stage[sorted_late_round]
                                ? late_round
                                : sorted_late_round] = TRUE;
    }
}

static TandemCut *make_lp_cut(TandemWorker *worker)
{
    const TandemPacking *loading = &worker->problem->loading;
    TandemCut *cut = NULL;
    if (worker->problem->total_size > 0 && worker->problem->round_trip > 0) {
        g_autoptr(TandemLp) lp = tandem_lp_new(tandem_classes_new(loading, MAX_ORDERS, TANDEM_ROUND_DOWN),
                                               worker->known.best->bin);
        tandem_effort_narrow(&worker->effort, 20 * TANDEM_MILLISECOND);
        tandem_lp_solve_rounds(lp, 0, NULL, 0, TANDEM_LP_OPTIMUM, &worker->effort);
        cut = tandem_lp_make_cut(lp);
    }
    return cut ? cut : tandem_cut_new_by_halves(loading);
}

static void set_cut(Exact *exact, guint index, TandemCut *cut)
{
    const TandemProblem *problem = exact->problem;
    tandem_cut_table_clear(&exact->tables[index]);
    g_free(exact->cuts[index]);
    exact->cuts[index] = cut;
    if (cut)
        exact->effort->ticks += tandem_cut_table_init(&exact->tables[index], cut, problem, problem->by_size,
                                                      problem->n_orders, problem->total_work);
}

/* Tries just below the best, which is the proof if the other searches have done well; and after a success,
 * halves. */
void tandem_search_exactly(TandemWorker *worker)
{
    const TandemProblem *problem = worker->problem;
    g_autoptr(TandemAssignment) witness = tandem_assignment_new(problem);
    g_autofree gint64 *room = g_new(gint64, problem->n_orders * problem->n_vehicles);
    Exact exact = {problem, &worker->effort, .witness = witness, .room = room};
    set_cut(&exact, 0, tandem_cut_new_by_size(&problem->loading));
    set_cut(&exact, 1,
            problem->n_orders > 12 ? make_lp_cut(worker) : tandem_cut_new_by_halves(&problem->loading));
    for (gboolean halve = FALSE; tandem_worker_goes_on(worker);) {
        gint64 target = tandem_worker_upper(worker) - 1;
        target -= halve ? (target - worker->known.lower) / 2 : 0;
        tandem_worker_aim(worker, target);
        TandemVerdict verdict = decide(&exact, target);
        if (verdict == TANDEM_POSSIBLE)
            tandem_worker_offer(worker, witness);
        else if (verdict == TANDEM_IMPOSSIBLE)
            tandem_worker_raise(worker, target + 1);
        halve = verdict == TANDEM_POSSIBLE && !halve;
    }
    for (guint cut = 0; cut < MAX_CUTS; cut++)
        set_cut(&exact, cut, NULL);
}
