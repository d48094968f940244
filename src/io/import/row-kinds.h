/* Tells orders from the totals, repeated headers and remarks among them. A row that might be an order is
 * never skipped: it is imported, or it is a problem. */
#pragma once

#include "row-values.h"

/* Of the amounts in the orders so far. */
typedef struct {
    TandemFine amounts[TANDEM_N_FIELDS];
    guint count;
} TandemSums;

typedef struct {
    const TandemImport *import;
    TandemSums all, since_total;
    guint narrowest; /* of the rows that are as wide as the header row */
    GHashTable *titles;
} TandemRowJudge;

void tandem_row_judge_init(TandemRowJudge *judge, const TandemImport *import);
void tandem_row_judge_clear(TandemRowJudge *judge);

/* Call it for each row in turn, by its index in the sheet. `suspect` is set for a last row that is taken for
 * an order although it is the sum of the others. */
TandemRowKind tandem_row_judge(TandemRowJudge *judge, guint index, const TandemRowValues *values,
                               gboolean *suspect);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(TandemRowJudge, tandem_row_judge_clear)
