/* First Fit Decreasing for bins of several capacities. */
#pragma once

#include "problem.h"

/* An item that has no bin yet. */
#define TANDEM_UNPACKED TANDEM_NO_INDEX
/* An item that is not to be packed. */
#define TANDEM_LEFT_OUT (TANDEM_NO_INDEX - 1)

/* Packs the unpacked items into empty rounds, filling one bin after the other with the largest
 * items that fit. Within a round the small bins choose first if `small_first` is set. Takes O(n log n). */
void tandem_pack_greedily(const TandemPacking *packing, guint *bin, gboolean small_first);
