/* Which orders the table shows, and in what sequence. */
#pragma once

#include "document/scenario-item.h"
#include "order-columns.h"

/* The sort column that leaves the orders as the scenario has them. */
#define TANDEM_UNSORTED TANDEM_N_COLUMNS

typedef struct {
    TandemOrderColumn sort_column;
    gboolean descending; /* empty cells come last either way */
    char *search;        /* or NULL; each word must be in the id, note, customer, machine or vehicle */
} TandemRowQuery;

/* The positions of the orders, as guint. Takes linear time. */
GArray *tandem_row_query_run(const TandemRowQuery *query, TandemScenarioItem *item);

/* Another schedule may give other rows. */
gboolean tandem_row_query_reads_results(const TandemRowQuery *query);

/* An input of the snapshot, or a result of the schedule on screen: empty if that does not have the order. */
TandemListCell tandem_order_cell_on_screen(TandemScenarioItem *item, guint position,
                                           TandemOrderColumn column);
