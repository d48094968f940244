/* A cut values the items so that no round can hold more than a known value. Sizes are one such valuation; the
 * duals of the packing LP give sharper ones. Every proof about packing is a comparison of these whole
 * numbers. */
#pragma once

#include "problem.h"

typedef struct {
    gint64 total;     /* of all items */
    gint64 per_round; /* positive */
    gint64 value[];
} TandemCut;

/* All values zero. Free it with g_free(). */
TandemCut *tandem_cut_new(guint n_items);

TandemCut *tandem_cut_copy(const TandemCut *cut, guint n_items);

TandemCut *tandem_cut_new_by_size(const TandemPacking *packing);

/* Counts the items of which no two share a bin. */
TandemCut *tandem_cut_new_by_halves(const TandemPacking *packing);

/* The value that is left over when so many rounds are full. */
gint64 tandem_cut_excess(const TandemCut *cut, guint rounds);

/* The rounds that all items need at least. */
guint tandem_cut_rounds(const TandemCut *cut);

/* Bounds the value that the orders from some position of a list on can reach within an amount of work. */
typedef struct {
    const TandemCut *cut;
    guint shift; /* work is rounded down to multiples of 2^shift */
    gsize width;
    gint64 *most;
} TandemCutTable;

/* For amounts of work up to `work`. Returns the ticks that it took. */
gint64 tandem_cut_table_init(TandemCutTable *table, const TandemCut *cut, const TandemProblem *problem,
                             const guint *orders, guint count, gint64 work);
void tandem_cut_table_clear(TandemCutTable *table);

static inline gint64 tandem_cut_table_most(const TandemCutTable *table, guint position, gint64 work)
{
    return table->most[position * table->width + (work >> table->shift)];
}
