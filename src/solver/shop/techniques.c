#include "techniques.h"

#include <math.h>

#include "window.h"

#define MIN_WINDOW_STEPS 8
#define LATE_TICKS_PER_OTHER_TICK 4
#define LARGE_GAIN 0.003

typedef struct {
    const ShopSearch *search;
    ShopRecipe recipe;
    const ShopSequence *head; /* whose first `n_kept` steps stay */
    guint n_kept;
    ShopSequence *sequence;
} RecipeTask;

static void dispatch_task(guint index, gpointer data)
{
    RecipeTask *task = (RecipeTask *)data + index;
    const ShopProblem *problem = task->search->problem;
    task->sequence = shop_sequence_new(problem->n_orders);
    shop_sequence_append(task->sequence, problem, task->head, 0, task->n_kept, NULL);
    shop_dispatch(problem, &task->recipe, task->search->run, task->sequence);
}

/* Each task takes memory in proportion to the orders. */
static guint count_recipe_tasks(const ShopSearch *search)
{
    return CLAMP(TANDEM_MAX_ORDERS / search->problem->n_orders, 1, search->n_tasks);
}

static RecipeTask *try_variations(ShopSearch *search, const ShopRecipe *recipe, const ShopSequence *head,
                                  guint n_kept)
{
    guint count = count_recipe_tasks(search);
    RecipeTask *tasks = g_new(RecipeTask, count);
    for (guint i = 0; i < count; i++) {
        tasks[i] = (RecipeTask){search, *recipe, head, n_kept};
        do
            shop_recipe_vary(&tasks[i].recipe, search->problem, &search->random);
        while (tandem_random_below(&search->random, 5) < 3);
    }
    tandem_run_parallel(search->run, count, dispatch_task, tasks);
    shop_search_add_ticks(search, shop_dispatch_ticks(search->problem));
    return tasks;
}

void shop_step_recipes(ShopSearch *search, ShopRecipeSearch *recipes)
{
    guint count = count_recipe_tasks(search);
    g_autofree RecipeTask *tasks = try_variations(search, &recipes->recipe, search->best, 0);
    for (guint i = 0; i < count; i++) {
        g_autoptr(ShopSequence) sequence = tasks[i].sequence;
        recipes->failures++;
        if (tandem_run_is_interrupted(search->run))
            continue;
        ShopScore score = shop_evaluate(search->problem, sequence);
        if (shop_score_compare(&score, &recipes->score) < 0)
            recipes->failures = 0;
        if (shop_score_compare(&score, &recipes->score) <= 0) {
            *recipes = (ShopRecipeSearch){tasks[i].recipe, score, recipes->failures};
            shop_search_propose(search, sequence);
        }
    }
}

typedef struct {
    const ShopSearch *search;
    const ShopSequence *whole;
    guint from, to;
    ShopAnnealing annealing;
    TandemRandom random;
    ShopWindow *window;
    gint64 ticks;
} AnnealTask;

static void anneal_task(guint index, gpointer data)
{
    AnnealTask *task = (AnnealTask *)data + index;
    if (tandem_run_is_interrupted(task->search->run))
        return;
    /* On its own stack, the generator shares no cache line with another task's. */
    TandemRandom random = task->random;
    ShopWindow *window = task->window =
        shop_window_new(task->search->problem, task->whole, task->from, task->to, &task->annealing.goal);
    task->ticks = shop_anneal(task->search->run, &window->problem, window->start, window->sequence,
                              &task->annealing, &random);
}

static void run_anneal_tasks(ShopSearch *search, AnnealTask *tasks, guint count)
{
    tandem_run_parallel(search->run, count, anneal_task, tasks);
    gint64 ticks = 0;
    for (guint i = 0; i < count; i++)
        ticks = MAX(ticks, tasks[i].ticks);
    shop_search_add_ticks(search, ticks + shop_window_ticks(search->problem));
}

static AnnealTask plan_task(ShopSearch *search, const ShopSequence *whole, guint from, guint to, double heat,
                            gint64 ticks)
{
    AnnealTask task = {search, whole, from, to, shop_search_draw_annealing(search, heat, ticks)};
    task.random = shop_search_fork_random(search);
    return task;
}

/* A short makespan often needs other numbers of large and small trips, and the way there leads through plans
 * that are worse by a whole trip. Most runs are hot enough for that. */
static double draw_heat(ShopSearch *search)
{
    double heat = tandem_random_unit(&search->random);
    gboolean melts =
        search->best_score.lateness <= search->bound.lateness && tandem_random_below(&search->random, 3) > 0;
    return melts ? 1 + 0.7 * heat : heat;
}

void shop_step_whole(ShopSearch *search, gint64 ticks)
{
    g_autoptr(ShopSequence) whole = shop_sequence_copy(search->best);
    g_autofree AnnealTask *tasks = g_new(AnnealTask, search->n_tasks);
    for (guint i = 0; i < search->n_tasks; i++)
        tasks[i] = plan_task(search, whole, 0, whole->length, draw_heat(search), ticks);
    run_anneal_tasks(search, tasks, search->n_tasks);
    for (guint i = 0; i < search->n_tasks; i++) {
        g_autoptr(ShopWindow) window = tasks[i].window;
        g_autoptr(ShopSequence) pasted = window ? shop_window_paste(window, search->problem, whole) : NULL;
        if (pasted)
            shop_search_propose(search, pasted);
    }
}

static double cost_of(const ShopSearch *search, const ShopScore *score)
{
    return (double)score->lateness * 4 + (double)score->makespan +
           score->driving / search->problem->n_vehicles / 4;
}

/* Pastes the windows from the last to the first, so that each is still where it was. */
static void merge_windows(ShopSearch *search, ShopSweep *sweep, const AnnealTask *tasks, guint count)
{
    ShopScore score = shop_evaluate(search->problem, sweep->current);
    for (guint i = count; i-- > 0;) {
        g_autoptr(ShopWindow) window = tasks[i].window;
        if (!window || tandem_run_is_interrupted(search->run))
            continue;
        g_autoptr(ShopSequence) pasted = shop_window_paste(window, search->problem, sweep->current);
        ShopScore trial = shop_evaluate(search->problem, pasted);
        if (cost_of(search, &trial) > cost_of(search, &score))
            continue;
        score = trial;
        shop_sequence_assign(sweep->current, pasted);
        shop_search_propose(search, pasted);
    }
}

/* The first step from `from` on that sends a late order, or the sequence's length. */
static guint find_late_step(const ShopProblem *problem, const ShopSequence *sequence, guint from)
{
    g_autofree ShopState *state = shop_state_new(problem);
    g_autofree TandemDecimal *ends = g_new(TandemDecimal, problem->n_orders);
    guint position = MIN(from, sequence->length);
    shop_evaluate_steps(problem, sequence, 0, position, state, ends, SHOP_TOO_LATE);
    state->score.lateness = 0;
    while (position < sequence->length &&
           shop_evaluate_steps(problem, sequence, position, position + 1, state, ends, 0))
        position++;
    return position;
}

static void begin_round(ShopCursor *cursor)
{
    cursor->position = 0;
    cursor->rounds++;
}

/* Moves one of the cursors to where the next window of about `steps` begins. */
static ShopCursor *choose_cursor(ShopSearch *search, ShopSweep *sweep, double steps)
{
    const ShopSequence *current = sweep->current;
    if (search->best_score.lateness <= search->bound.lateness ||
        sweep->where_late.ticks > LATE_TICKS_PER_OTHER_TICK * sweep->everywhere.ticks) {
        if (sweep->everywhere.position + MIN_WINDOW_STEPS >= current->length)
            begin_round(&sweep->everywhere);
        return &sweep->everywhere;
    }
    ShopCursor *cursor = &sweep->where_late;
    guint late = find_late_step(search->problem, current, cursor->position);
    if (late == current->length) {
        begin_round(cursor);
        late = find_late_step(search->problem, current, 0);
    }
    guint lead = (guint)(steps * (0.2 + 0.6 * tandem_random_unit(&search->random)));
    cursor->position = late - MIN(late, lead);
    return cursor;
}

void shop_step_windows(ShopSearch *search, ShopSweep *sweep)
{
    const ShopProblem *problem = search->problem;
    double steps = MIN(60 + 4 * MIN(problem->n_customers, 100) + 2 * MIN(problem->n_lanes, 200), 1000) *
                   pow(2, 2 * tandem_random_unit(&search->random) - 1);
    ShopCursor *cursor = choose_cursor(search, sweep, steps);
    gint64 ticks = (gint64)(8 * (1 + cursor->rounds) * steps * steps * (double)shop_ticks_per_step(problem));
    ticks = CLAMP(ticks, 4 * shop_window_ticks(problem),
                  100 * TANDEM_TICKS_PER_UNIT + 4 * shop_window_ticks(problem));

    g_autofree AnnealTask *tasks = g_new(AnnealTask, search->n_tasks);
    guint count = 0;
    guint from = cursor->position == 0 ? 0 : shop_window_cut(sweep->current, 0, cursor->position);
    for (; count < search->n_tasks && from < sweep->current->length; count++) {
        guint to = shop_window_cut(sweep->current, from, from + (guint)steps);
        tasks[count] = plan_task(search, sweep->current, from, to,
                                 0.5 * tandem_random_unit(&search->random) - 0.3, ticks);
        from = to;
    }
    run_anneal_tasks(search, tasks, count);
    guint remaining = sweep->current->length - from;
    merge_windows(search, sweep, tasks, count);
    cursor->position = sweep->current->length - remaining;
    cursor->ticks += ticks;
}

static gboolean is_much_better(const ShopScore *score, const ShopScore *old)
{
    return (double)score->lateness < (1 - LARGE_GAIN) * (double)old->lateness ||
           (double)score->makespan < (1 - LARGE_GAIN) * (double)old->makespan;
}

gboolean shop_step_tail(ShopSearch *search, ShopSweep *sweep)
{
    const ShopProblem *problem = search->problem;
    ShopSequence *current = sweep->current;
    guint target = tandem_random_below(&search->random, 2) ? sweep->everywhere.position : 0;
    target += (guint)(pow(tandem_random_unit(&search->random), 2) *
                      (current->length - MIN(target, current->length)));
    guint n_kept = target == 0 ? 0 : shop_window_cut(current, 0, target);
    ShopRecipe start = tandem_random_below(&search->random, 4) ? sweep->recipe : shop_recipe_default(problem);
    g_autofree RecipeTask *tasks = try_variations(search, &start, current, n_kept);
    ShopScore score = shop_evaluate(problem, current);
    gboolean gained = FALSE;
    for (guint i = 0; i < count_recipe_tasks(search); i++) {
        g_autoptr(ShopSequence) sequence = tasks[i].sequence;
        if (tandem_run_is_interrupted(search->run))
            continue;
        ShopScore trial = shop_evaluate(problem, sequence);
        if (shop_score_compare(&trial, &score) >= 0)
            continue;
        gained = gained || is_much_better(&trial, &score);
        score = trial;
        sweep->recipe = tasks[i].recipe;
        shop_sequence_assign(current, sequence);
        shop_search_propose(search, sequence);
    }
    return gained;
}
