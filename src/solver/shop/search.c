#include "search.h"

#include <math.h>

#define TICKS_PER_OFFERED_ORDER 300
/* Offers may take one part in this many of the time. */
#define OFFER_SHARE 10
#define MAX_TIDIED_ORDERS 2000
#define MAX_TIDY_TICKS (8 * TANDEM_TICKS_PER_UNIT)

void shop_search_add_ticks(ShopSearch *search, gint64 ticks)
{
    search->ticks += ticks;
    tandem_run_add_ticks(search->run, ticks);
}

gboolean shop_search_propose(ShopSearch *search, const ShopSequence *sequence)
{
    ShopScore score = shop_evaluate(search->problem, sequence);
    if (search->best && !shop_score_is_preferred(&score, &search->best_score))
        return FALSE;
    if (!search->best || shop_score_compare(&score, &search->best_score) < 0)
        search->is_tidy = FALSE;
    g_clear_pointer(&search->best, shop_sequence_free);
    search->best = shop_sequence_copy(sequence);
    search->best_score = score;
    search->is_offered = FALSE;
    return TRUE;
}

TandemRandom shop_search_fork_random(ShopSearch *search)
{
    return tandem_random_new(tandem_random_next(&search->random), 0);
}

/* About what one move changes. */
static double typical_time(const ShopProblem *problem)
{
    return (problem->mean_processing / problem->n_machines + problem->mean_round_trip / problem->n_vehicles) /
               2 +
           1;
}

static void tidy(ShopSearch *search)
{
    const ShopProblem *problem = search->problem;
    double time = typical_time(problem);
    ShopAnnealing annealing = {
        .goal = {.trips = 4 * time * problem->n_orders,
                 .waiting = 1,
                 .keep_score = TRUE,
                 .enough = {.lateness = -1}},
        .hot = time,
        .cold = time / 50,
        .ticks = MIN((gint64)problem->n_orders * problem->n_orders * 8000, MAX_TIDY_TICKS),
    };
    g_autofree ShopState *start = shop_state_new(problem);
    g_autoptr(ShopSequence) sequence = shop_sequence_copy(search->best);
    shop_search_add_ticks(search,
                          shop_anneal(search->run, problem, start, sequence, &annealing, &search->random));
    shop_search_propose(search, sequence);
    search->is_tidy = TRUE;
}

void shop_search_publish(ShopSearch *search, gboolean at_once)
{
    gint64 cost = (gint64)search->problem->n_orders * TICKS_PER_OFFERED_ORDER;
    if (search->is_offered || (!at_once && search->ticks - search->offered_at < OFFER_SHARE * cost))
        return;
    /* The first plan is shown without delay. */
    gboolean is_final = shop_score_compare(&search->best_score, &search->bound) <= 0;
    if (!search->is_tidy && search->problem->n_orders <= MAX_TIDIED_ORDERS &&
        (tandem_run_get_best(search->run) || is_final))
        tidy(search);
    g_autoptr(TandemDraft) draft = shop_evaluate_to_draft(search->problem, search->best);
    tandem_run_offer(search->run, draft);
    shop_search_add_ticks(search, cost);
    search->is_offered = TRUE;
    search->offered_at = search->ticks;
}

gboolean shop_search_is_over(const ShopSearch *search)
{
    return tandem_run_is_over(search->run) || shop_score_compare(&search->best_score, &search->bound) <= 0;
}

/* Evenly on a logarithmic scale. */
static double between(double low, double high, double share)
{
    return low * pow(high / low, share);
}

static double draw(ShopSearch *search, double low, double high)
{
    return between(low, high, tandem_random_unit(&search->random));
}

ShopAnnealing shop_search_draw_annealing(ShopSearch *search, double heat, gint64 ticks)
{
    const ShopProblem *problem = search->problem;
    double time = typical_time(problem);
    ShopAnnealing annealing = {.goal.enough = search->bound, .ticks = ticks};
    ShopGoal *goal = &annealing.goal;
    if (search->best_score.lateness > search->bound.lateness) {
        /* Moving one order shifts all that are late after it. */
        double scale =
            time *
            sqrt(1 + MIN((double)(search->best_score.lateness - search->bound.lateness) / time, 400) / 20);
        goal->lateness = 1;
        goal->makespan = draw(search, 0.02, 0.5);
        annealing.hot = scale * between(0.15, 1, heat);
        annealing.cold = scale * 0.03;
    } else {
        goal->lateness = draw(search, 0.3, 3);
        goal->makespan = 1;
        annealing.hot = time * between(0.03, 0.3, heat);
        annealing.cold = time * 0.01;
    }
    goal->driving = draw(search, 0.05, 0.5) / problem->n_vehicles;
    goal->packing = draw(search, 0.05, 1) / problem->n_vehicles;
    goal->waiting = draw(search, 0.01, 0.3) / problem->n_orders;
    return annealing;
}
