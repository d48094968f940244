#include "shop.h"

#include "bounds.h"
#include "exact.h"
#include "techniques.h"

#define MAX_RECIPE_FAILURES 32
/* Longer sequences are annealed in windows. */
#define MAX_WHOLE_ORDERS 150
#define TAIL_TRIES_PER_GAIN 12
#define WINDOW_TICKS_PER_TAIL_TICK 4
#define MAX_UNHURRIED_ORDERS 10000
/* Above this, one more schedule takes too long to check once the time is up. */
#define MAX_LAST_MINUTE_ORDERS 150000
#define MAX_STEP_TICKS (2000 * TANDEM_TICKS_PER_UNIT)

/* A plan of moderate size gets its first schedule and its bounds in full, even with no time at all. */
static const TandemRun *interrupter(const ShopSearch *search)
{
    return search->problem->n_orders > MAX_UNHURRIED_ORDERS ? search->run : NULL;
}

static void find_bounds(ShopSearch *search)
{
    const TandemRun *run = interrupter(search);
    if (shop_is_interrupted(run))
        return;
    TandemDecimal by_machines = shop_bound_by_machines(search->problem, run);
    search->bound.makespan = shop_bound_by_vehicles(search->problem, by_machines, run);
    search->bound.lateness = shop_bound_lateness(search->problem, run);
    shop_search_add_ticks(search, shop_dispatch_ticks(search->problem));
    tandem_run_raise_bounds(search->run, search->bound.makespan, search->bound.lateness);
}

/* Returns the best recipe. */
static ShopRecipe dispatch(ShopSearch *search)
{
    ShopRecipeSearch recipes = {shop_recipe_default(search->problem)};
    g_autoptr(ShopSequence) first = shop_sequence_new(search->problem->n_orders);
    if (!shop_dispatch(search->problem, &recipes.recipe, interrupter(search), first))
        shop_dispatch_rest(search->problem, first);
    shop_search_add_ticks(search, shop_dispatch_ticks(search->problem));
    shop_search_propose(search, first);
    recipes.score = search->best_score;
    shop_search_publish(search, TRUE);

    find_bounds(search);
    while (recipes.failures < MAX_RECIPE_FAILURES && !shop_search_is_over(search)) {
        shop_step_recipes(search, &recipes);
        shop_search_publish(search, FALSE);
    }
    return recipes.recipe;
}

/* Steps grow with the time spent, so a longer search cools more slowly, and little is lost when it ends. */
static gint64 next_step_ticks(const ShopSearch *search)
{
    gint64 least = (gint64)search->problem->n_orders * search->problem->n_orders * 4000;
    return CLAMP((gint64)(search->ticks * 0.15), MIN(least, 10 * TANDEM_TICKS_PER_UNIT), MAX_STEP_TICKS);
}

static gboolean prove(ShopSearch *search, ShopExact *exact, gint64 ticks)
{
    g_autoptr(ShopSequence) found = NULL;
    gboolean complete = shop_exact_search(exact, search->run, &search->best_score, &ticks, &found);
    shop_search_add_ticks(search, ticks);
    if (found)
        shop_search_propose(search, found);
    return complete;
}

static void solve_small(ShopSearch *search)
{
    g_autoptr(ShopExact) exact = NULL;
    while (!shop_search_is_over(search)) {
        gint64 ticks = next_step_ticks(search);
        shop_step_whole(search, ticks);
        if (shop_search_is_over(search))
            return;
        if (!exact)
            exact = shop_exact_new(search->problem);
        gboolean complete = prove(search, exact, 3 * ticks);
        shop_search_publish(search, complete);
        if (complete && tandem_run_get_best(search->run))
            tandem_run_prove_best(search->run);
    }
}

static void solve_medium(ShopSearch *search)
{
    while (!shop_search_is_over(search)) {
        shop_step_whole(search, next_step_ticks(search));
        shop_search_publish(search, FALSE);
    }
}

/* New tails get a share of the work that windows get, and go on for as long as they gain. */
static void solve_large(ShopSearch *search, ShopRecipe recipe)
{
    g_autoptr(ShopSequence) current = shop_sequence_copy(search->best);
    ShopSweep sweep = {current, .recipe = recipe};
    gint64 gain_credit = TAIL_TRIES_PER_GAIN * shop_dispatch_ticks(search->problem);
    gint64 tail_credit = gain_credit;
    while (!shop_search_is_over(search)) {
        gint64 before = search->ticks;
        if (tail_credit > 0) {
            gboolean gained = shop_step_tail(search, &sweep);
            tail_credit = gained ? MAX(tail_credit, gain_credit) : tail_credit - (search->ticks - before);
        } else {
            shop_step_windows(search, &sweep);
            tail_credit += (search->ticks - before) / WINDOW_TICKS_PER_TAIL_TICK;
        }
        shop_search_publish(search, FALSE);
    }
}

void tandem_shop_solve(TandemRun *run)
{
    g_autoptr(ShopProblem) problem = shop_problem_new(tandem_run_get_scenario(run));
    ShopSearch search = {run, problem, tandem_run_get_threads(run),
                         tandem_random_new(tandem_run_get_seed(run), 0), .bound.lateness = -1};
    ShopRecipe recipe = dispatch(&search);
    if (problem->n_orders <= SHOP_EXACT_MAX_ORDERS)
        solve_small(&search);
    else if (problem->n_orders <= MAX_WHOLE_ORDERS)
        solve_medium(&search);
    else
        solve_large(&search, recipe);
    if (problem->n_orders <= MAX_LAST_MINUTE_ORDERS || !tandem_run_is_interrupted(run))
        shop_search_publish(&search, TRUE);
    shop_sequence_free(search.best);
}
