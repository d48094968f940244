#include "search.h"

#include <math.h>

#include "tidy.h"

#define TICKS_PER_OFFERED_ORDER 300
/* Publishing may take one part in this many of the time. */
#define PUBLISHING_SHARE 8
/* A pass of tidying cannot be interrupted, so it has these limits. */
#define MAX_TIDY_PASSES 12
#define MAX_TIDIED_ORDERS 60000 /* over all passes */
#define MAX_HASTILY_TIDIED_ORDERS 20000
#define MAX_POLISHED_ORDERS 200
#define MAX_POLISH_TICKS (8 * TANDEM_TICKS_PER_UNIT)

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

    g_clear_pointer(&search->best, shop_sequence_free);
    search->best = shop_sequence_copy(sequence);
    search->best_score = score;
    search->is_published = FALSE;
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

static gint64 polish_ticks(const ShopProblem *problem)
{
    gint64 count = problem->n_orders;
    return count > MAX_POLISHED_ORDERS ? 0 : MIN(count * count * 8000, MAX_POLISH_TICKS);
}

/* Anneals towards fewer and earlier trips, among the sequences that are no worse. */
static void polish(ShopSearch *search, ShopSequence *sequence)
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
        .ticks = polish_ticks(problem),
    };
    g_autofree ShopState *start = shop_state_new(problem);
    shop_anneal(NULL, problem, start, sequence, &annealing, &search->random);
}

static gint64 publishing_ticks(const ShopProblem *problem)
{
    gint64 tidied = MIN(MAX_TIDY_PASSES / 2 * problem->n_orders, MAX_TIDIED_ORDERS);
    return (problem->n_orders + tidied) * TICKS_PER_OFFERED_ORDER + polish_ticks(problem);
}

static gboolean may_tidy(const ShopSearch *search, guint pass)
{
    guint most = tandem_run_is_interrupted(search->run) ? MAX_HASTILY_TIDIED_ORDERS : MAX_TIDIED_ORDERS;
    return pass < MAX_TIDY_PASSES && (pass + 1) * search->problem->n_orders <= most;
}

void shop_search_publish(ShopSearch *search, gboolean at_once)
{
    const ShopProblem *problem = search->problem;
    gint64 cost = publishing_ticks(problem);
    if (search->is_published || (!at_once && search->ticks - search->published_at < PUBLISHING_SHARE * cost))
        return;
    g_autoptr(ShopSequence) tidy = shop_sequence_copy(search->best);
    if (polish_ticks(problem) > 0)
        polish(search, tidy);
    guint passes = 0;
    while (may_tidy(search, passes) && shop_tidy(problem, tidy))
        passes++;

    ShopScore score =
        passes > 0 || polish_ticks(problem) > 0 ? shop_evaluate(problem, tidy) : search->best_score;
    if (shop_score_compare(&score, &search->best_score) < 0)
        shop_search_propose(search, tidy);
    if (!tandem_run_get_best(search->run) || shop_score_is_preferred(&score, &search->shown_score)) {
        g_autoptr(TandemDraft) draft = shop_evaluate_to_draft(problem, tidy);
        tandem_run_offer(search->run, draft);
        search->shown_score = score;
    }
    shop_search_add_ticks(search, cost);
    search->is_published = TRUE;
    search->published_at = search->ticks;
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
        annealing.hot = scale * between(0.3, 2.5, heat);
        annealing.cold = scale * 0.05;
    } else {
        goal->lateness = draw(search, 0.3, 3);
        goal->makespan = 1;
        annealing.hot = time * between(0.03, 0.3, heat);
        annealing.cold = MAX(time * 0.01, annealing.hot / 20);
    }
    goal->driving = draw(search, 0.05, 1) / problem->n_vehicles;
    goal->packing = draw(search, 0.05, 1) / problem->n_vehicles;
    goal->waiting = draw(search, 0.01, 0.3) / problem->n_orders;
    return annealing;
}
