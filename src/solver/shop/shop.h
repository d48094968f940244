/* The solver for scenarios with several customers, release times or due times. docs/solver-shop.md explains
 * it. */
#pragma once

#include "run.h"

/* The run's scenario has an order. Offers at least one draft, also if the run is over from the start. */
void tandem_shop_solve(TandemRun *run);
