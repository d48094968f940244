/* Lower bounds on the makespan that need no search. */
#pragma once

#include "cut.h"

/* The work of the busiest machine, and then a trip. */
gint64 tandem_bound_machines(const TandemProblem *problem);

/* Where the last round has fewer orders than there are machines, the others have to stop early. */
gint64 tandem_bound_last_orders(const TandemProblem *problem);

/* The rounds that the cut asks for, after the least work that the first of them can carry. */
gint64 tandem_bound_rounds(const TandemProblem *problem, const TandemCut *cut);
