/* Turns the packing LP's fractional bins into whole ones: fix a much-used pattern, solve again, and take back
 * some of the choices when the rest no longer fits. */
#pragma once

#include "greedy.h"
#include "packing-lp.h"
#include "random.h"

/* Packs all items that `bin` does not mark as left out into so many rounds, which are compact. TRUE on
 * success; else `bin` holds no packing. It goes on for `patience` ticks after its first dead end. The LP's
 * classes are exact or rounded up. */
gboolean tandem_dive(TandemLp *lp, guint rounds, guint *bin, gint64 patience, TandemRandom *random,
                     TandemEffort *effort);
