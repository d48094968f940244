/* A run of whole trips, cut out of a long sequence as a small problem of its own. Annealing one costs little
 * for each move, and several can be annealed at once. */
#pragma once

#include "anneal.h"

typedef struct {
    guint from, to;      /* its steps in the whole sequence */
    guint *orders;       /* for each of its orders, the whole problem's */
    ShopProblem problem; /* owns the orders only */
    ShopSequence *sequence;
    ShopState *start;
} ShopWindow;

/* A position near `target`, and after `from`, before which every trip is complete. Orders that are made ahead
 * for later trips are put back to make one. Position `from`, before the target, is such a cut. */
guint shop_window_cut(ShopSequence *whole, guint from, guint target);

/* `from` and `to` are cuts. Adds to the goal what the window's end means for the steps after it. */
ShopWindow *shop_window_new(const ShopProblem *problem, const ShopSequence *whole, guint from, guint to,
                            ShopGoal *goal);
void shop_window_free(ShopWindow *window);

/* A copy of the whole sequence with the window's steps in place of the old ones. */
ShopSequence *shop_window_paste(const ShopWindow *window, const ShopProblem *problem,
                                const ShopSequence *whole);

/* What making and pasting a window costs. */
gint64 shop_window_ticks(const ShopProblem *problem);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShopWindow, shop_window_free)
