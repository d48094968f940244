/* An exact search for small plans: it finds a best sequence or proves that there is none better than a given
 * one. */
#pragma once

#include "evaluator.h"
#include "run.h"

#define SHOP_EXACT_MAX_ORDERS 18

typedef struct ShopExact ShopExact;

/* The problem has at most SHOP_EXACT_MAX_ORDERS, and outlives the search. */
ShopExact *shop_exact_new(const ShopProblem *problem);
void shop_exact_free(ShopExact *exact);

/* Goes on looking for a plan that is better than `to_beat`, which is no worse than in any earlier call. Sets
 * `found` to a new sequence or to NULL, and `ticks` to those used of the ones given. TRUE if the search is
 * complete: nothing is better than what it found, or else than `to_beat`. */
gboolean shop_exact_search(ShopExact *exact, const TandemRun *run, const ShopScore *to_beat, gint64 *ticks,
                           ShopSequence **found);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShopExact, shop_exact_free)
