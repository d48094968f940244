/* Heuristic HA and Lemma 2 of Cao, Hao and Jiang, "Two Parallel Machines Scheduling with Two-Vehicle Job
 * Delivery to Minimize Makespan" (2020). docs/solver.md says how the paper is read. */
#pragma once

#include "run.h"

/* Refuses a scenario that is not basic or has unequal vehicles, and says why. */
gboolean tandem_ha_applies(const TandemScenario *scenario, GError **error);

/* Offers HA's schedule and Lemma 2's bound, in O(n log n). The scenario is basic and has orders. */
void tandem_ha_solve(TandemRun *run);
