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

typedef struct {
    guint position, rounds;
    gint64 ticks;
} ShopCursor;

/* The search of a long sequence. */
typedef struct {
    ShopSequence *current; /* may be a little worse than the best */
    ShopRecipe recipe;     /* the last that gained */
    ShopCursor everywhere, where_late;
} ShopSweep;

/* Anneals the next windows, going round, and more often where orders are late. */
void shop_step_windows(ShopSearch *search, ShopSweep *sweep);

/* Keeps the sequence up to some point and dispatches the rest anew, by variations of the recipe: what suits
 * an urgent beginning seldom suits the end. TRUE if that gains much. */
gboolean shop_step_tail(ShopSearch *search, ShopSweep *sweep);
