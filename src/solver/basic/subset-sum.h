/* Fills a room as exactly as a few items allow, by meeting in the middle. The size of the numbers does not
 * matter. */
#pragma once

#include "effort.h"

#define TANDEM_SUBSET_MAX 26

typedef struct TandemSubsetSum TandemSubsetSum;

/* Working space. Free it with g_free(). */
TandemSubsetSum *tandem_subset_sum_new(void);

/* The subset of at most TANDEM_SUBSET_MAX items with the largest amount up to `room`, a bit for each. */
guint tandem_subset_sum_fill(TandemSubsetSum *space, const gint64 *amount, const guint *items, guint count,
                             gint64 room, TandemEffort *effort);

/* How many items to take in this turn, counted from 1: twice as many sums are tried half as often. */
static inline guint tandem_subset_sum_items(guint turn)
{
    return MIN(10 + 2 * (guint)g_bit_nth_lsf(turn, -1), TANDEM_SUBSET_MAX);
}
