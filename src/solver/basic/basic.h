/* The best method for basic scenarios: one customer, and no release or due times. docs/solver.md explains it.
 */
#pragma once

#include "run.h"

/* Offers ever better schedules and bounds until they meet or the run is over. The scenario has orders. */
void tandem_basic_solve(TandemRun *run);
