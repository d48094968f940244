/* The values of one row, before it is known whether it is an order. */
#pragma once

#include "order-import.h"

typedef struct {
    TandemCell cells[TANDEM_N_FIELDS];

    /* Durations in seconds, and sizes in the scenario's unit */
    TandemFine amounts[TANDEM_N_FIELDS];
    gboolean has_amount[TANDEM_N_FIELDS];
    guint n_amounts;

    TandemOrder order; /* its numbers and times only */
    gboolean rounded;

    /* The first problem, or TANDEM_ROW_ORDER */
    TandemRowKind kind;
    TandemField field;
} TandemRowValues;

/* `processing` is that of the options. */
void tandem_row_values_read(TandemRowValues *values, const TandemImport *import, const TandemRow *row,
                            TandemDecimal processing);

/* Each text has been through tandem_plain_value(). */

/* Nothing, or what ERP systems write for it: "-", "00.00.0000", "31.12.9999". */
gboolean tandem_means_no_time(const char *plain);

/* 20270322 */
gboolean tandem_is_compact_date(const char *plain);

/* As a spreadsheet's count of days, it is in this century. */
gboolean tandem_is_date_serial(TandemFine number);
