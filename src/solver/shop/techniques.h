/* The steps of the search. Each gives every thread a counted amount of work, and proposes what they find. */
#pragma once

#include "dispatch.h"
#include "search.h"

/* Tries variations of the recipe, and keeps the best. */
typedef struct {
    ShopRecipe recipe;
    ShopScore score;
    guint failures; /* since the last gain */
} ShopRecipeSearch;

void shop_step_recipes(ShopSearch *search, ShopRecipeSearch *recipes);

/* Anneals the whole of the best sequence. */
void shop_step_whole(ShopSearch *search, gint64 ticks);

/* Anneals the next windows of a sequence, going round. */
typedef struct {
    ShopSequence *current; /* may be a little worse than the best */
    guint position;
    guint rounds;
} ShopSweep;

void shop_step_windows(ShopSearch *search, ShopSweep *sweep);
