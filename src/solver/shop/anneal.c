#include "anneal.h"

#include <math.h>

#include "moves.h"

#define TICKS_PER_MOVE 80
#define TICKS_PER_STAGE 100000
#define MIN_STAGES 32
#define MIN_STRIDE 8

typedef struct {
    const ShopProblem *problem;
    const ShopGoal *goal;
    TandemRandom *random;
    ShopSequence *current, *trial, *best;
    TandemDecimal *ends, *trial_ends;
    double cost, best_cost;
    TandemDecimal lateness;
    ShopScore best_score;

    /* The state of the current sequence before every `stride` steps, so that a trial skips what it left
     * alone. */
    char *marks;
    guint n_marks, stride;
    gsize state_size;
    ShopState *state;

    gint64 ticks, ticks_per_step;
} Annealer;

double shop_mean_free(const ShopState *state, guint first_lane, guint count)
{
    double total = 0;
    for (guint i = 0; i < count; i++)
        total += (double)state->free[first_lane + i];
    return total / count;
}

static double tail_cost(const ShopTailPrice *price, const ShopState *state, guint first_lane, guint count)
{
    double delay = shop_mean_free(state, first_lane, count) - price->mean_free;
    return delay * (delay > 0 ? price->later : price->earlier);
}

static double state_cost(const Annealer *annealer)
{
    const ShopGoal *goal = annealer->goal;
    const ShopProblem *problem = annealer->problem;
    const ShopScore *score = &annealer->state->score;
    return goal->lateness * (double)score->lateness + goal->makespan * (double)score->makespan +
           goal->trips * score->n_trips + goal->waiting * score->waiting + goal->driving * score->driving +
           goal->packing * score->packing +
           tail_cost(&goal->machines, annealer->state, 0, problem->n_machines) +
           tail_cost(&goal->vehicles, annealer->state, problem->n_machines, problem->n_vehicles);
}

/* Sets the state to the last mark at or before `position`, and returns where that is. */
static guint rewind_to(Annealer *annealer, guint position)
{
    guint mark = MIN(position, annealer->current->length - 1) / annealer->stride;
    memcpy(annealer->state, annealer->marks + MIN(mark, annealer->n_marks - 1) * annealer->state_size,
           annealer->state_size);
    for (; annealer->n_marks <= mark; annealer->n_marks++) {
        guint to = annealer->n_marks * annealer->stride;
        shop_evaluate_steps(annealer->problem, annealer->current, to - annealer->stride, to, annealer->state,
                            annealer->ends, SHOP_TOO_LATE);
        memcpy(annealer->marks + annealer->n_marks * annealer->state_size, annealer->state,
               annealer->state_size);
        annealer->ticks += annealer->stride * annealer->ticks_per_step;
    }
    return mark * annealer->stride;
}

static void accept_trial(Annealer *annealer, guint from, double cost)
{
    const ShopScore *score = &annealer->state->score;
    shop_sequence_assign(annealer->current, annealer->trial);
    memcpy(annealer->ends, annealer->trial_ends, annealer->problem->n_orders * sizeof *annealer->ends);
    annealer->n_marks = from / annealer->stride + 1;
    annealer->cost = cost;
    annealer->lateness = score->lateness;
    if (annealer->goal->is_part ? cost < annealer->best_cost
                                : shop_score_is_preferred(score, &annealer->best_score)) {
        shop_sequence_assign(annealer->best, annealer->current);
        annealer->best_cost = cost;
        annealer->best_score = *score;
    }
}

/* Beyond this a trial is hopeless, unless its other costs fall by more than about a trip's worth. */
static TandemDecimal lateness_limit(const Annealer *annealer, double allowance)
{
    const ShopGoal *goal = annealer->goal;
    if (goal->keep_score)
        return annealer->best_score.lateness;
    double hope = (goal->makespan + goal->machines.later + goal->vehicles.later) *
                  (annealer->problem->mean_round_trip + annealer->problem->mean_processing) / 2;
    return (TandemDecimal)fmin((double)annealer->lateness + (allowance + hope) / goal->lateness + 1,
                               (double)SHOP_TOO_LATE * 1.01);
}

static void run_stage(Annealer *annealer, double temperature, gint64 until)
{
    while (annealer->ticks < until) {
        annealer->ticks += TICKS_PER_MOVE;
        guint changed = shop_move(annealer->problem, annealer->trial, annealer->random);
        if (changed == TANDEM_NO_INDEX)
            continue;
        double allowance = -temperature * log(1 - tandem_random_unit(annealer->random));
        guint from = rewind_to(annealer, changed);
        memcpy(annealer->trial_ends, annealer->ends, annealer->problem->n_orders * sizeof *annealer->ends);
        gboolean allowed =
            shop_evaluate_steps(annealer->problem, annealer->trial, from, annealer->trial->length,
                                annealer->state, annealer->trial_ends, lateness_limit(annealer, allowance));
        allowed = allowed && !(annealer->goal->keep_score &&
                               shop_score_compare(&annealer->state->score, &annealer->best_score) > 0);
        annealer->ticks += (annealer->trial->length - from) * annealer->ticks_per_step;
        double cost = allowed ? state_cost(annealer) : INFINITY;
        if (cost <= annealer->cost + allowance)
            accept_trial(annealer, from, cost);
        else
            shop_sequence_assign(annealer->trial, annealer->current);
    }
}

static void cool(Annealer *annealer, const TandemRun *run, const ShopAnnealing *annealing)
{
    shop_evaluate_steps(annealer->problem, annealer->current, 0, annealer->current->length, annealer->state,
                        annealer->ends, SHOP_TOO_LATE);
    annealer->cost = annealer->best_cost = state_cost(annealer);
    annealer->best_score = annealer->state->score;
    annealer->lateness = annealer->best_score.lateness;
    gint64 stage = CLAMP(annealing->ticks / MIN_STAGES, 1, TICKS_PER_STAGE);
    while (annealer->ticks < annealing->ticks && !shop_is_interrupted(run) &&
           shop_score_compare(&annealer->best_score, &annealer->goal->enough) > 0) {
        double progress = (double)annealer->ticks / (double)annealing->ticks;
        run_stage(annealer, annealing->hot * pow(annealing->cold / annealing->hot, progress),
                  annealer->ticks + stage);
    }
}

gint64 shop_anneal(const TandemRun *run, const ShopProblem *problem, const ShopState *start,
                   ShopSequence *sequence, const ShopAnnealing *annealing, TandemRandom *random)
{
    g_autoptr(ShopSequence) current = shop_sequence_copy(sequence);
    g_autoptr(ShopSequence) trial = shop_sequence_copy(sequence);
    g_autofree TandemDecimal *ends = g_new0(TandemDecimal, 2 * problem->n_orders);
    guint stride = MAX(MIN_STRIDE, problem->n_lanes / 2);
    gsize state_size = shop_state_size(problem);
    g_autofree char *marks = g_malloc_n(2 * problem->n_orders / stride + 1, state_size);
    g_autofree ShopState *state = g_memdup2(start, state_size);
    memcpy(marks, start, state_size);
    Annealer annealer = {
        .problem = problem,
        .goal = &annealing->goal,
        .random = random,
        .current = current,
        .trial = trial,
        .best = sequence,
        .ends = ends,
        .trial_ends = ends + problem->n_orders,
        .marks = marks,
        .n_marks = 1,
        .stride = stride,
        .state_size = state_size,
        .state = state,
        .ticks_per_step = shop_ticks_per_step(problem),
    };
    cool(&annealer, run, annealing);
    return annealer.ticks;
}
