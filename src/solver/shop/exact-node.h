/* A node of the exact search, between two trips, and what rules it out. */
#pragma once

#include "evaluator.h"
#include "exact.h"
#include "subsets.h"

typedef struct {
    ShopSubset unmade, unshipped;
    TandemDecimal lateness;
    TandemDecimal
        free[2 * SHOP_EXACT_MAX_ORDERS]; /* as in ShopState, and no vehicle before the last departure */
} ShopNode;

/* Finds nodes from which no plan can be better than a given one. */
typedef struct ShopPruner ShopPruner;

ShopPruner *shop_pruner_new(const ShopProblem *problem, const ShopSubsets *subsets);
void shop_pruner_free(ShopPruner *pruner);

/* By bounds. The machines have `work_ahead` to do before the node's unmade orders, besides what the node
 * shows. */
gboolean shop_pruner_is_hopeless(const ShopPruner *pruner, const ShopNode *node, TandemDecimal work_ahead,
                                 const ShopScore *to_beat);

/* By a remembered node that is at least as good. Adds its effort to `ticks`. */
gboolean shop_pruner_is_dominated(const ShopPruner *pruner, const ShopNode *node, gint64 *ticks);

/* Every plan from this node has been tried. Once the memory is full this does nothing. */
void shop_pruner_remember(ShopPruner *pruner, const ShopNode *node);
