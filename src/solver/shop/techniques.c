#include "techniques.h"

#include <math.h>

#include "window.h"

typedef struct {
    const ShopSearch *search;
    ShopRecipe recipe;
    ShopSequence *sequence;
} RecipeTask;

static void dispatch_task(guint index, gpointer data)
{
    RecipeTask *task = (RecipeTask *)data + index;
    task->sequence = shop_sequence_new(task->search->problem->n_orders);
    shop_dispatch(task->search->problem, &task->recipe, task->search->run, task->sequence);
}

void shop_step_recipes(ShopSearch *search, ShopRecipeSearch *recipes)
{
    /* Each takes memory in proportion to the orders. */
    guint count = CLAMP(TANDEM_MAX_ORDERS / search->problem->n_orders, 1, search->n_tasks);
    g_autofree RecipeTask *tasks = g_new(RecipeTask, count);
    for (guint i = 0; i < count; i++) {
        tasks[i] = (RecipeTask){search, recipes->recipe};
        do
            shop_recipe_vary(&tasks[i].recipe, search->problem, &search->random);
        while (tandem_random_below(&search->random, 5) < 3);
    }
    tandem_run_parallel(search->run, count, dispatch_task, tasks);
    shop_search_add_ticks(search, shop_dispatch_ticks(search->problem));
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

void shop_step_whole(ShopSearch *search, gint64 ticks)
{
    g_autoptr(ShopSequence) whole = shop_sequence_copy(search->best);
    g_autofree AnnealTask *tasks = g_new(AnnealTask, search->n_tasks);
    for (guint i = 0; i < search->n_tasks; i++)
        tasks[i] = plan_task(search, whole, 0, whole->length, tandem_random_unit(&search->random), ticks);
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

void shop_step_windows(ShopSearch *search, ShopSweep *sweep)
{
    const ShopProblem *problem = search->problem;
    if (!sweep->current)
        sweep->current = shop_sequence_copy(search->best);
    if (sweep->position + 8 >= sweep->current->length) {
        sweep->position = 0;
        sweep->rounds++;
    }
    double steps = MIN(60 + 4 * MIN(problem->n_customers, 100) + 2 * MIN(problem->n_lanes, 200), 1000) *
                   pow(2, 2 * tandem_random_unit(&search->random) - 1);
    gint64 ticks = (gint64)(8 * (1 + sweep->rounds) * steps * steps * (double)shop_ticks_per_step(problem));
    ticks = CLAMP(ticks, 4 * shop_window_ticks(problem),
                  100 * TANDEM_TICKS_PER_UNIT + 4 * shop_window_ticks(problem));

    g_autofree AnnealTask *tasks = g_new(AnnealTask, search->n_tasks);
    guint count = 0;
    guint from = sweep->position == 0 ? 0 : shop_window_cut(sweep->current, 0, sweep->position);
    for (; count < search->n_tasks && from < sweep->current->length; count++) {
        guint to = shop_window_cut(sweep->current, from, from + (guint)steps);
        tasks[count] = plan_task(search, sweep->current, from, to,
                                 0.5 * tandem_random_unit(&search->random) - 0.3, ticks);
        from = to;
    }
    run_anneal_tasks(search, tasks, count);
    guint remaining = sweep->current->length - from;
    merge_windows(search, sweep, tasks, count);
    sweep->position = sweep->current->length - remaining;
}
