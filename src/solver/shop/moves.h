/* Random changes to a sequence that keep it a plan. */
#pragma once

#include "random.h"
#include "sequence.h"

/* Tries one. Returns the first position from which times may differ, or TANDEM_NO_INDEX if nothing changed.
 */
guint shop_move(const ShopProblem *problem, ShopSequence *sequence, TandemRandom *random);
