/* Builds a plan the way a dispatcher would, in O(n log n): take the next vehicle, pick the released order
 * that ranks first, and fill up with that customer's orders by rank. Urgent orders rank before calm ones. */
#pragma once

#include "random.h"
#include "run.h"
#include "sequence.h"

typedef enum {
    SHOP_RANK_DEADLINE,
    SHOP_RANK_EFFORT, /* what takes least of machines and vehicles, which suits orders that are late anyway */
    SHOP_RANK_LONG_TRIP, /* far customers, then large orders: first fit decreasing */
    SHOP_RANK_DRIVING,   /* much driving for little making, as in Johnson's rule */
    SHOP_N_RANKS,
} ShopRank;

typedef struct {
    ShopRank urgent, calm;
    double horizon;        /* an order is urgent this long before its deadline */
    double patience;       /* a load waits this long for an order's release */
    double machine_weight; /* from 0 to 1, against the vehicles, for SHOP_RANK_EFFORT */
    gboolean fill_up;      /* calm orders ride along with urgent ones */
    gboolean fullest;      /* when nothing is urgent, serve the customer for whom most is waiting */
} ShopRecipe;

ShopRecipe shop_recipe_default(const ShopProblem *problem);

/* Changes one choice at random. */
void shop_recipe_vary(ShopRecipe *recipe, const ShopProblem *problem, TandemRandom *random);

/* NULL if the run is interrupted; without a run it always finishes. */
ShopSequence *shop_dispatch(const ShopProblem *problem, const ShopRecipe *recipe, const TandemRun *run);

gint64 shop_dispatch_ticks(const ShopProblem *problem);
