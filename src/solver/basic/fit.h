/* Decides exactly whether a few items fit a few bins: orders into vehicles, or work into machines. */
#pragma once

#include "effort.h"

#define TANDEM_FIT_MAX 128

typedef struct {
    gint64 size;
    gint64 reserve; /* the room that its bin must keep after it and all items of larger reserve: an earlier
                       deadline */
    guint id;
    guint bin; /* the result */
} TandemFitItem;

/* Sorts the items, and sets their bins if they fit. `capacity` is sorted, largest first. It gives up on more
 * than TANDEM_FIT_MAX items. */
TandemVerdict tandem_fit(TandemFitItem *items, guint n_items, const gint64 *capacity, guint n_bins,
                         TandemEffort *effort);
