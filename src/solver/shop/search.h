/* What the techniques of the search share: the best sequence so far, and how it gets to the run. */
#pragma once

#include "anneal.h"

typedef struct {
    TandemRun *run;
    const ShopProblem *problem;
    guint n_tasks;
    TandemRandom random;
    gint64 ticks; /* so far, of one thread */

    ShopScore bound;
    ShopSequence *best;
    ShopScore best_score;

    gboolean is_published; /* the best sequence */
    gint64 published_at;   /* ticks */
    ShopScore shown_score; /* of what the run has */
} ShopSearch;

void shop_search_add_ticks(ShopSearch *search, gint64 ticks);

/* Keeps a copy of the sequence if it is preferred to the best, and says so. */
gboolean shop_search_propose(ShopSearch *search, const ShopSequence *sequence);

/* Offers a tidy copy of the best sequence to the run, if it is new. Unless `at_once`, it waits where that
 * would take much of the time. */
void shop_search_publish(ShopSearch *search, gboolean at_once);

/* The run is over, or the best sequence meets the bounds. */
gboolean shop_search_is_over(const ShopSearch *search);

/* A generator for one task. */
TandemRandom shop_search_fork_random(ShopSearch *search);

/* Weights and temperatures that suit the best score so far, drawn at random: no one choice suits every plan.
 * `heat`, mostly from 0 to 1, is how much of the sequence may melt. */
ShopAnnealing shop_search_draw_annealing(ShopSearch *search, double heat, gint64 ticks);
