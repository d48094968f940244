#include "cut.h"

#include <string.h>

#include "integers.h"

#define MAX_TABLE_CELLS 131072
#define MAX_TABLE_WIDTH 1024

TandemCut *tandem_cut_new(guint n_items)
{
    return g_malloc0(sizeof(TandemCut) + n_items * sizeof(gint64));
}

TandemCut *tandem_cut_copy(const TandemCut *cut, guint n_items)
{
    return g_memdup2(cut, sizeof(TandemCut) + n_items * sizeof(gint64));
}

TandemCut *tandem_cut_new_by_size(const TandemPacking *packing)
{
    TandemCut *cut = tandem_cut_new(packing->n_items);
    gint64 smallest = G_MAXINT64;
    for (guint i = 0; i < packing->n_items; i++) {
        cut->total += cut->value[i] = packing->size[i];
        smallest = packing->size[i] ? MIN(smallest, packing->size[i]) : smallest;
    }
    for (guint k = 0; k < packing->width && packing->capacity[k] >= smallest; k++)
        cut->per_round += packing->capacity[k];
    cut->per_round = MAX(cut->per_round, 1);
    return cut;
}

TandemCut *tandem_cut_new_by_halves(const TandemPacking *packing)
{
    TandemCut *cut = tandem_cut_new(packing->n_items);
    gint64 smallest = packing->capacity[0];
    for (guint i = 0; i < packing->n_items; i++) {
        cut->total += cut->value[i] = 2 * packing->size[i] > packing->capacity[0];
        smallest = cut->value[i] ? MIN(smallest, packing->size[i]) : smallest;
    }
    for (guint k = 0; k < packing->width; k++)
        cut->per_round += packing->capacity[k] >= smallest;
    return cut;
}

gint64 tandem_cut_excess(const TandemCut *cut, guint rounds)
{
    return (gint64)MAX(cut->total - (TandemWide)rounds * cut->per_round, 0);
}

guint tandem_cut_rounds(const TandemCut *cut)
{
    return (guint)tandem_divide_up(cut->total, cut->per_round);
}

gint64 tandem_cut_table_init(TandemCutTable *table, const TandemCut *cut, const TandemProblem *problem,
                             const guint *orders, guint count, gint64 work)
{
    gint64 max_width = MIN(MAX_TABLE_CELLS / (count + 1) + 16, MAX_TABLE_WIDTH);
    *table = (TandemCutTable){.cut = cut};
    while (work >> table->shift >= max_width)
        table->shift++;
    gsize width = table->width = (work >> table->shift) + 1;
    table->most = g_new(gint64, (count + 1) * width);
    memset(table->most + count * width, 0, width * sizeof(gint64));
    for (guint position = count; position-- > 0;) {
        gint64 *row = table->most + position * width;
        const gint64 *next = row + width;
        gsize needed = MIN((gsize)(problem->work[orders[position]] >> table->shift), width);
        gint64 value = cut->value[orders[position]];
        memcpy(row, next, needed * sizeof *row);
        for (gsize cell = needed; cell < width; cell++)
            row[cell] = MAX(next[cell], next[cell - needed] + value);
    }
    return 200 + (gint64)(count * width);
}

void tandem_cut_table_clear(TandemCutTable *table)
{
    g_free(table->most);
}
