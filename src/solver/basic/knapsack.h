/* The most valuable ways to fill one bin from classes of equal items, for capacities of any size.
 *
 * A table over a coarse grid of capacities, with sizes rounded down, bounds what a bin can hold; a
 * depth-first search with the true sizes follows it. Where the grid is as fine as the sizes, that search
 * never backtracks. */
#pragma once

#include "effort.h"

/* How many items of one class a bin holds. */
typedef struct {
    guint klass;
    guint count;
} TandemShare;

typedef struct TandemKnapsack TandemKnapsack;

/* Sizes are positive and fall; the array outlives the knapsack. */
TandemKnapsack *tandem_knapsack_new(guint n_classes, const gint64 *size, gint64 largest_capacity);
void tandem_knapsack_free(TandemKnapsack *knapsack);

/* Scales the prices to whole values, which it returns, and prepares for the calls below. `available` limits
 * the items of each class. */
const gint32 *tandem_knapsack_prepare(TandemKnapsack *knapsack, const double *prices, const guint *available,
                                      TandemEffort *effort);

/* The best filling that has an item of class `first` and none larger. Appends its shares to `shares`, and
 * returns a proved bound on the value of any such filling; 0 if there is none. */
gint64 tandem_knapsack_fill(TandemKnapsack *knapsack, guint first, gint64 capacity, GArray *shares,
                            TandemEffort *effort);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemKnapsack, tandem_knapsack_free)
