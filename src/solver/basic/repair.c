#include "repair.h"

#include "overload.h"

/* One step tries so many orders of a broken limit, each against so many other orders, bins and machines. */
#define FOCUS 4
#define WINDOW 64
/* What breaking a limit costs by itself, in orders of average size or work. */
#define BREACH 0.3
#define WEIGHT_STEP 0.5
#define TIE 1e-9

typedef struct {
    TandemOverload *state;
    const TandemProblem *problem;
    const guint *bin, *machine;
    double per_size, per_work;
    TandemRandom *random;
    TandemEffort *effort;
} Repair;

typedef struct {
    guint order, bin, machine;
} Placing;

typedef struct {
    double cost;
    Placing first, second; /* an order may be TANDEM_NO_INDEX */
} Move;

static const Placing NOTHING = {TANDEM_NO_INDEX};

/* What a change costs */

static inline double limit_cost(const TandemLimit *limit, gint64 change, double per_unit)
{
    gint64 before = MAX(limit->excess, 0);
    gint64 after = MAX(limit->excess + change, 0);
    return limit->weight * ((double)(after - before) * per_unit + BREACH * ((after > 0) - (before > 0)));
}

static inline double bin_cost(const Repair *repair, guint bin, gint64 change)
{
    return limit_cost(&repair->state->limits[bin], change, repair->per_size);
}

/* The machine's work changes at the stages from `first` up to, but not including, `end`. */
static inline double stages_cost(const Repair *repair, guint machine, guint first, guint end, gint64 change)
{
    const TandemLimit *stages = tandem_overload_stages(repair->state, machine);
    double cost = 0;
    for (guint stage = first; stage < end; stage++)
        cost += limit_cost(&stages[stage], change, repair->per_work);
    return cost;
}

/* The machine loses work that counts for `lost_stages` stages, and gains other work. */
static inline double trade_cost(const Repair *repair, guint machine, gint64 lost, guint lost_stages,
                                gint64 gained, guint gained_stages)
{
    guint shared = MIN(lost_stages, gained_stages);
    return (lost == gained ? 0 : stages_cost(repair, machine, 0, shared, gained - lost)) +
           stages_cost(repair, machine, shared, MAX(lost_stages, gained_stages),
                       lost_stages > shared ? -lost : gained);
}

static inline guint stages_of(const Repair *repair, guint bin)
{
    return repair->state->stage_of[bin] + 1U;
}

/* Moves */

static inline void consider(Move *best, double cost, Placing first, Placing second)
{
    if (cost < best->cost)
        *best = (Move){cost, first, second};
}

static void try_swaps(const Repair *repair, guint a, guint b, Move *best)
{
    const gint64 *work = repair->problem->work;
    gint64 growth = repair->problem->size[b] - repair->problem->size[a];
    Placing at_a = {b, repair->bin[a], repair->machine[a]};
    Placing at_b = {a, repair->bin[b], repair->machine[b]};
    guint stages_a = stages_of(repair, at_a.bin);
    guint stages_b = stages_of(repair, at_b.bin);
    if (at_a.machine != at_b.machine && (work[a] != work[b] || stages_a != stages_b))
        consider(best,
                 trade_cost(repair, at_a.machine, work[a], stages_a, work[b], stages_b) +
                     trade_cost(repair, at_b.machine, work[b], stages_b, work[a], stages_a),
                 (Placing){a, at_a.bin, at_b.machine}, (Placing){b, at_b.bin, at_a.machine});
    if (at_a.bin == at_b.bin || (growth == 0 && stages_a == stages_b))
        return;

    double loads = bin_cost(repair, at_a.bin, growth) + bin_cost(repair, at_b.bin, -growth);
    if (at_a.machine == at_b.machine) {
        gint64 change = stages_a > stages_b ? work[b] - work[a] : work[a] - work[b];
        consider(best,
                 loads + stages_cost(repair, at_a.machine, MIN(stages_a, stages_b), MAX(stages_a, stages_b),
                                     change),
                 at_a, at_b);
        return;
    }
    consider(best,
             loads + trade_cost(repair, at_a.machine, work[a], stages_a, work[a], stages_b) +
                 trade_cost(repair, at_b.machine, work[b], stages_b, work[b], stages_a),
             (Placing){a, at_b.bin, at_a.machine}, (Placing){b, at_a.bin, at_b.machine});
    consider(best,
             loads + stages_cost(repair, at_a.machine, 0, stages_a, work[b] - work[a]) +
                 stages_cost(repair, at_b.machine, 0, stages_b, work[a] - work[b]),
             at_a, at_b);
}

/* Where a sorted list of orders first has a key of at most `key`. */
static guint find_rank(const guint *orders, guint count, const gint64 *keys, gint64 key)
{
    guint rank = 0;
    while (rank < count) {
        guint middle = (rank + count) / 2;
        if (keys[orders[middle]] > key)
            rank = middle + 1;
        else
            count = middle;
    }
    return rank;
}

/* In a large plan the partners are orders of about the same size or work, or any. */
static void try_partners(const Repair *repair, guint order, Move *best)
{
    const TandemProblem *problem = repair->problem;
    guint count = problem->n_orders;
    guint choice = tandem_random_below(repair->random, 4);
    const guint *orders = choice & 1 ? problem->by_size : problem->by_work;
    const gint64 *keys = choice & 1 ? problem->size : problem->work;
    guint at = tandem_random_below(repair->random, count);
    if (count > WINDOW && choice < 2)
        at = (find_rank(orders, count, keys, keys[order] - 1) + count -
              tandem_random_below(repair->random, WINDOW / 2)) %
             count;
    for (guint i = 0; i < MIN(count, WINDOW); i++, at = at + 1 < count ? at + 1 : 0)
        try_swaps(repair, order, orders[at], best);
    repair->effort->ticks += MIN(count, WINDOW) * (14 + 4 * repair->state->n_stages);
}

static void try_bin(const Repair *repair, guint order, guint bin, guint other_machine, Move *best)
{
    gint64 work = repair->problem->work[order];
    gint64 size = repair->problem->size[order];
    guint machine = repair->machine[order];
    guint stages = stages_of(repair, repair->bin[order]);
    if (repair->state->limits[bin].weight == G_MAXFLOAT || bin == repair->bin[order])
        return;
    double loads = bin_cost(repair, repair->bin[order], -size) + bin_cost(repair, bin, size);
    consider(best, loads + trade_cost(repair, machine, work, stages, work, stages_of(repair, bin)),
             (Placing){order, bin, machine}, NOTHING);
    if (other_machine != machine)
        consider(best,
                 loads + stages_cost(repair, machine, 0, stages, -work) +
                     stages_cost(repair, other_machine, 0, stages_of(repair, bin), work),
                 (Placing){order, bin, other_machine}, NOTHING);
}

static void try_places(const Repair *repair, guint order, Move *best)
{
    guint n_machines = repair->problem->n_machines;
    guint n_bins = repair->state->n_bins;
    gint64 work = repair->problem->work[order];
    guint stages = stages_of(repair, repair->bin[order]);
    double relief = stages_cost(repair, repair->machine[order], 0, stages, -work);
    guint machine = tandem_random_below(repair->random, n_machines);
    for (guint i = 0; work > 0 && i < MIN(n_machines, WINDOW); i++, machine = (machine + 1) % n_machines)
        if (machine != repair->machine[order])
            consider(best, relief + stages_cost(repair, machine, 0, stages, work),
                     (Placing){order, repair->bin[order], machine}, NOTHING);
    guint bin = tandem_random_below(repair->random, n_bins);
    for (guint i = 0; i < MIN(n_bins, WINDOW); i++, bin = bin + 1 < n_bins ? bin + 1 : 0)
        try_bin(repair, order, bin, machine, best);
    repair->effort->ticks +=
        30 + (MIN(n_machines, WINDOW) + MIN(n_bins, WINDOW)) * (10 + 2 * repair->state->n_stages);
}

/* Steps */

/* Draws up to FOCUS orders of the bins from `first` up to `end`, on one machine or, with TANDEM_NO_INDEX, on
 * any. */
static guint draw_orders(const Repair *repair, guint first, guint end, guint machine, guint drawn[FOCUS])
{
    guint seen = 0;
    guint bin = first + tandem_random_below(repair->random, end - first);
    for (guint i = first; i < end && seen < 2 * FOCUS; i++, bin = bin + 1 < end ? bin + 1 : first) {
        for (guint order = repair->state->head[bin]; order != TANDEM_NO_INDEX;
             order = repair->state->next[order]) {
            repair->effort->ticks += 4;
            if (machine != TANDEM_NO_INDEX && repair->machine[order] != machine)
                continue;
            guint slot = seen < FOCUS ? seen : tandem_random_below(repair->random, seen + 1);
            seen++;
            if (slot < FOCUS)
                drawn[slot] = order;
        }
    }
    return MIN(seen, FOCUS);
}

static guint draw_culprits(const Repair *repair, guint limit, guint drawn[FOCUS])
{
    const TandemOverload *state = repair->state;
    if (limit < state->n_bins)
        return draw_orders(repair, limit, limit + 1, TANDEM_NO_INDEX, drawn);
    guint round = state->stage_round[(limit - state->n_bins) % TANDEM_MAX_STAGES];
    return draw_orders(repair, round * repair->problem->n_vehicles, state->n_bins,
                       (limit - state->n_bins) / TANDEM_MAX_STAGES, drawn);
}

static void place(TandemOverload *state, Placing placing)
{
    if (placing.order == TANDEM_NO_INDEX)
        return;
    tandem_overload_remove(state, placing.order);
    tandem_overload_add(state, placing.order, placing.bin, placing.machine);
}

/* Makes the best move of these orders unless it costs something. TRUE if it gained. */
static gboolean move_one_of(const Repair *repair, const guint *orders, guint count)
{
    Move best = {TIE, NOTHING, NOTHING};
    for (guint i = 0; i < count && best.cost > -TIE; i++) {
        try_partners(repair, orders[i], &best);
        try_places(repair, orders[i], &best);
    }
    place(repair->state, best.first);
    place(repair->state, best.second);
    return best.cost < -TIE;
}

static void step(const Repair *repair)
{
    TandemOverload *state = repair->state;
    guint limit = state->broken[tandem_random_below(repair->random, state->n_broken)];
    guint orders[FOCUS];
    if (move_one_of(repair, orders, draw_culprits(repair, limit, orders)))
        return;
    state->limits[limit].weight += WEIGHT_STEP;
    /* A move that costs nothing elsewhere may open a way. */
    orders[0] = tandem_random_below(repair->random, repair->problem->n_orders);
    move_one_of(repair, orders, 1);
}

static gboolean search(const Repair *repair)
{
    TandemOverload *state = repair->state;
    for (;;) {
        if (state->n_broken > 0) {
            if (!tandem_effort_spend(repair->effort, 100))
                return FALSE;
            step(repair);
            continue;
        }
        guint round = tandem_assignment_evaluate(state->assignment);
        if (state->assignment->makespan <= state->makespan)
            return TRUE;
        if (!tandem_effort_spend(repair->effort, tandem_assignment_ticks(repair->problem) / 2) ||
            !tandem_overload_watch(state, round))
            return FALSE;
    }
}

/* Starting */

static gboolean is_open(const TandemOverload *state, guint bin)
{
    return bin < state->n_bins && state->limits[bin].weight != G_MAXFLOAT;
}

/* An order whose bin is gone takes the next open one in turn. FALSE if there is none. */
static gboolean load_orders(TandemOverload *state, const TandemAssignment *start)
{
    guint spare = state->n_bins;
    for (guint order = 0; order < state->problem->n_orders; order++) {
        guint bin = start->bin[order];
        for (guint tried = 0; !is_open(state, bin); tried++) {
            if (tried == state->n_bins)
                return FALSE;
            bin = spare = (spare ? spare : state->n_bins) - 1;
        }
        tandem_overload_add(state, order, bin, start->machine[order]);
    }
    return TRUE;
}

static gboolean repair_from(TandemOverload *state, TandemAssignment *assignment, TandemRandom *random,
                            TandemEffort *effort)
{
    const TandemProblem *problem = assignment->problem;
    Repair repair = {
        state,
        problem,
        state->assignment->bin,
        state->assignment->machine,
        (double)problem->n_orders / (double)MAX(problem->total_size, 1),
        (double)problem->n_orders / (double)MAX(problem->total_work, 1),
        random,
        effort,
    };
    guint first_round = state->n_bins / problem->n_vehicles - 1;
    effort->ticks += tandem_assignment_ticks(problem) / 2;
    if (!load_orders(state, assignment))
        return FALSE;
    if (first_round > 0 && problem->round_trip > 0)
        tandem_overload_watch(state, first_round);
    if (!search(&repair))
        return FALSE;
    tandem_assignment_copy(assignment, state->assignment);
    return TRUE;
}

/* NULL if there can be no search. */
static TandemOverload *make_state(const TandemProblem *problem, gint64 makespan, guint most_rounds)
{
    guint rounds = MIN(tandem_problem_max_rounds(problem, makespan), most_rounds);
    return rounds > 0 && tandem_packing_is_compact(&problem->loading, rounds)
               ? tandem_overload_new(problem, makespan, rounds)
               : NULL;
}

gboolean tandem_repair(TandemAssignment *assignment, gint64 makespan, TandemRandom *random,
                       TandemEffort *effort)
{
    g_autoptr(TandemOverload) state = make_state(assignment->problem, makespan, assignment->rounds + 1);
    return state && repair_from(state, assignment, random, effort);
}

gboolean tandem_repair_within_trips(TandemAssignment *assignment, gint64 makespan, guint closed_bin,
                                    TandemRandom *random, TandemEffort *effort)
{
    g_autoptr(TandemOverload) state = make_state(assignment->problem, makespan, assignment->rounds);
    if (!state)
        return FALSE;
    g_autofree gboolean *used = g_new0(gboolean, state->n_bins);
    for (guint order = 0; order < assignment->problem->n_orders; order++)
        if (assignment->bin[order] < state->n_bins)
            used[assignment->bin[order]] = TRUE;
    for (guint bin = 0; bin < state->n_bins; bin++)
        if (!used[bin] || bin == closed_bin)
            tandem_overload_close(state, bin);
    return repair_from(state, assignment, random, effort);
}
