/* Packs items into a given number of rounds by exchanges between the bins and a pool of unpacked items.
 *
 * Bins always fit. An exchange is made if it adds to the worth of what is packed, and an item gains worth
 * while it waits in the pool, so that the awkward ones are placed first in the end. */
#pragma once

#include "effort.h"
#include "greedy.h"
#include "random.h"

/* Starts from `bin`, where items beyond these rounds count as unpacked. TRUE if all are packed; else `bin`
 * holds the last state. The rounds are compact. */
gboolean tandem_repack(const TandemPacking *packing, guint rounds, guint *bin, TandemRandom *random,
                       TandemEffort *effort);
