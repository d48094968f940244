/* What no schedule can beat, in exact integers. Each takes O(n log n), and gives a weaker answer early if the
 * run (which may be NULL) is interrupted. */
#pragma once

#include "problem.h"

/* On the makespan, whatever the lateness, from the work that the machines have. */
TandemDecimal shop_bound_by_machines(const ShopProblem *problem, const TandemRun *run);

/* Raises such a bound by the trips that the vehicles must make. */
TandemDecimal shop_bound_by_vehicles(const ShopProblem *problem, TandemDecimal bound, const TandemRun *run);

TandemDecimal shop_bound_lateness(const ShopProblem *problem, const TandemRun *run);
