/* The linear relaxation of bin packing, solved by column generation on COIN-OR CLP.
 *
 * A column is a pattern: one way to fill one kind of bin. The LP covers the demand of each class with the
 * bins that are available and as few further rounds as possible. Floating point only guides it: "impossible"
 * rests on whole values and an exact knapsack. */
#pragma once

#include "classes.h"
#include "cut.h"
#include "knapsack.h"

typedef struct {
    guint kind;
    guint length;
    TandemShare shares[];
} TandemPattern;

typedef struct TandemLp TandemLp;

/* Owns the classes, of which there is at least one. `bin` is a packing to start from, or NULL. */
TandemLp *tandem_lp_new(TandemClasses *classes, const guint *bin);
void tandem_lp_free(TandemLp *lp);

const TandemClasses *tandem_lp_get_classes(const TandemLp *lp);

/* How far to solve. */
typedef enum {
    TANDEM_LP_DECIDE,  /* until the verdict is clear */
    TANDEM_LP_CUT,     /* until it is possible, or else to the end; the cut holds for all items */
    TANDEM_LP_OPTIMUM, /* to the end; the cut holds for all items */
} TandemLpGoal;

/* Do `demand` items of each class fit into `available` bins of each kind, if bins may be split? */
TandemVerdict tandem_lp_solve(TandemLp *lp, const guint *demand, const guint *available, TandemLpGoal goal,
                              TandemEffort *effort);

/* The same for so many rounds and all items but `n_left_out` given ones. */
TandemVerdict tandem_lp_solve_rounds(TandemLp *lp, guint rounds, const guint *left_out, guint n_left_out,
                                     TandemLpGoal goal, TandemEffort *effort);

/* The sharpest cut of the last solving, or NULL. It is a true cut only for classes that are not rounded up.
 */
TandemCut *tandem_lp_make_cut(const TandemLp *lp);

/* The last solution: each pattern, and how often it is used. Valid until the next solving. */
guint tandem_lp_get_n_patterns(const TandemLp *lp);
const TandemPattern *tandem_lp_get_pattern(const TandemLp *lp, guint index);
const double *tandem_lp_get_usage(const TandemLp *lp);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemLp, tandem_lp_free)
