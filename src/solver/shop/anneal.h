/* Simulated annealing on a sequence. */
#pragma once

#include "evaluator.h"
#include "random.h"
#include "run.h"

/* What it costs the rest of a plan if the machines, or the vehicles, are free later or earlier than now. */
typedef struct {
    double mean_free;
    double later, earlier; /* for each unit of time */
} ShopTailPrice;

/* The cost that annealing lowers: a weight for each part of the score. */
typedef struct {
    double lateness, makespan, trips, waiting, driving, packing;
    ShopTailPrice machines, vehicles;
    gboolean is_part;    /* more steps follow, so the best sequence is the cheapest, not the one with the best
                            score */
    gboolean keep_score; /* lateness and makespan may not rise */
    ShopScore enough;    /* the search ends at a score as good as this */
} ShopGoal;

typedef struct {
    ShopGoal goal;
    double hot, cold; /* the first and the last temperature, in units of cost */
    gint64 ticks;
} ShopAnnealing;

/* Replaces the sequence by the best that it meets, starting from the lanes of `start`. The run may be NULL.
 * Returns the ticks used. */
gint64 shop_anneal(const TandemRun *run, const ShopProblem *problem, const ShopState *start,
                   ShopSequence *sequence, const ShopAnnealing *annealing, TandemRandom *random);

double shop_mean_free(const ShopState *state, guint first_lane, guint count);
