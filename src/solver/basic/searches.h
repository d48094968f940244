/* The searches of a team. Each attacks the problem from one side, and returns when it has nothing more to
 * add. */
#pragma once

#include "team.h"

/* Repairs the best solution towards a smaller makespan. */
void tandem_search_nearby(TandemWorker *worker);

/* Packs into fewer rounds and lightens the first, by exchanges; proves bounds from sizes. */
void tandem_search_fleet(TandemWorker *worker);

/* The same with the packing LP, for its sharper bounds and its dives. */
void tandem_search_fleet_with_lp(TandemWorker *worker);

/* Balances the machines as if there were no vehicles, and proves how far that can go. */
void tandem_search_machines(TandemWorker *worker);

#define TANDEM_EXACT_ORDERS 64

/* Decides makespans exactly, for at most TANDEM_EXACT_ORDERS orders. */
void tandem_search_exactly(TandemWorker *worker);
