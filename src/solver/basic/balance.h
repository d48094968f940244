/* Evens out the work of the machines, two at a time: some of their orders are shared out again in the best
 * way, by meeting in the middle. It serves times of any magnitude. */
#pragma once

#include "effort.h"
#include "problem.h"
#include "random.h"

/* Changes `machine` until no machine has more work than `wanted`, or the effort ends. Returns the most work
 * that one has, which never grows. There are at least two machines. */
gint64 tandem_balance(const TandemProblem *problem, guint *machine, gint64 wanted, TandemRandom *random,
                      TandemEffort *effort);
