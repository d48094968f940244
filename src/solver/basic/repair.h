/* Local search at a target makespan. Loads may be too large and machines late; moves and swaps of orders
 * between trips and machines reduce the weighted excess, and a limit that stays broken gains weight. */
#pragma once

#include "assignment.h"
#include "effort.h"
#include "random.h"

/* Changes `assignment` into one within `makespan`, evaluated; or leaves it alone and returns FALSE. */
gboolean tandem_repair(TandemAssignment *assignment, gint64 makespan, TandemRandom *random,
                       TandemEffort *effort);

/* The same with no trip that the assignment does not make, nor that of `closed_bin`, which may be
 * TANDEM_NO_INDEX. */
gboolean tandem_repair_within_trips(TandemAssignment *assignment, gint64 makespan, guint closed_bin,
                                    TandemRandom *random, TandemEffort *effort);
