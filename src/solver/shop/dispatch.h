/* Builds a plan the way a dispatcher would, in O(n log n): take the next vehicle, pick the released order
 * that ranks first, and fill up with that customer's orders by rank. Urgent orders rank before calm ones. */
#pragma once

#include "recipe.h"
#include "sequence.h"

/* Completes a sequence that is empty or holds whole trips. FALSE if the run, which may be NULL, is
 * interrupted: then some orders are missing.
 */
gboolean shop_dispatch(const ShopProblem *problem, const ShopRecipe *recipe, const TandemRun *run,
                       ShopSequence *sequence);

/* Appends the missing orders in haste: as they fall due, on their customer's open trip until that is full. */
void shop_dispatch_rest(const ShopProblem *problem, ShopSequence *sequence);

gint64 shop_dispatch_ticks(const ShopProblem *problem);
