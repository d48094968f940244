/* The choices that steer the dispatcher. */
#pragma once

#include "problem.h"
#include "random.h"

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
    gboolean work_ahead;   /* machines take what is released now, though vehicles will be busy for long */
} ShopRecipe;

ShopRecipe shop_recipe_default(const ShopProblem *problem);

/* Changes one choice at random. */
void shop_recipe_vary(ShopRecipe *recipe, const ShopProblem *problem, TandemRandom *random);
