/* What no schedule can beat, in exact integers. Each takes O(n log n), and gives a weaker answer early if the
 * run is interrupted. */
#pragma once

#include "problem.h"
#include "run.h"

/* On the makespan, whatever the lateness: from the work that the machines have, and from the trips that the
 * vehicles must make. */
TandemDecimal shop_bound_by_machines(const ShopProblem *problem, const TandemRun *run);
TandemDecimal shop_bound_by_vehicles(const ShopProblem *problem, const TandemRun *run);

TandemDecimal shop_bound_lateness(const ShopProblem *problem, const TandemRun *run);
