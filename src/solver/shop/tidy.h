/* Takes the silly things out of a plan: a trip whose orders could ride on others, an order that waits while a
 * trip with room leaves, and a load that waits while a vehicle has time for it. */
#pragma once

#include "sequence.h"

/* One pass in about linear time, which raises neither lateness nor makespan. TRUE if it changed something;
 * then another pass may find more. */
gboolean shop_tidy(const ShopProblem *problem, ShopSequence *sequence);
