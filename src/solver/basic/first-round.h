/* Which orders can travel in the first round?
 *
 * With loads sorted by work, only two deadlines can bind on the machines taken together: the last and the
 * first. So where the vehicles set the pace, all turns on a light first round that leaves a rest which can
 * still be packed. This search lists the sets that fit the vehicles and the deadline, and leave no more than
 * any cut allows. */
#pragma once

#include "cut.h"
#include "fit.h"

typedef struct {
    guint round;
    guint count;
    guint orders[TANDEM_FIT_MAX];
    gboolean placed; /* bins and machines were found; else they were only not ruled out */
    guint bin[TANDEM_FIT_MAX], machine[TANDEM_FIT_MAX];
} TandemFirstRound;

/* Returns TANDEM_IMPOSSIBLE to go on, after adding a cut or raising one's total so that this set breaks it.
 * Any other verdict ends the search. */
typedef TandemVerdict (*TandemFirstRoundJudge)(const TandemFirstRound *first, gpointer data);

/* Searches the sets for `round` and all above it. With true cuts, TANDEM_IMPOSSIBLE rules the makespan out.
 */
TandemVerdict tandem_first_round_search(const TandemProblem *problem, gint64 makespan, guint round,
                                        GPtrArray *cuts, TandemFirstRoundJudge judge, gpointer data,
                                        TandemEffort *effort);
