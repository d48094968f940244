/* Everything that a list can say about an order: what was given, and what the schedule makes of it. */
#pragma once

#include "list.h"
#include "schedule.h"

typedef enum {
    /* Inputs */
    TANDEM_COLUMN_ID,
    TANDEM_COLUMN_PROCESSING,
    TANDEM_COLUMN_SIZE,
    TANDEM_COLUMN_CUSTOMER,
    TANDEM_COLUMN_RELEASE,
    TANDEM_COLUMN_DUE,
    TANDEM_COLUMN_NOTE,
    /* Results */
    TANDEM_COLUMN_LATENESS,
    TANDEM_COLUMN_MACHINE,
    TANDEM_COLUMN_START,
    TANDEM_COLUMN_END,
    TANDEM_COLUMN_TRIP,
    TANDEM_COLUMN_VEHICLE,
    TANDEM_COLUMN_DEPARTURE,
    TANDEM_COLUMN_ARRIVAL,
    TANDEM_COLUMN_RETURN,
    TANDEM_N_COLUMNS,
} TandemOrderColumn;

static inline gboolean tandem_order_column_is_input(TandemOrderColumn column)
{
    return column <= TANDEM_COLUMN_NOTE;
}

/* It holds names or notes, not numbers or times. */
gboolean tandem_order_column_is_text(TandemOrderColumn column);

/* FALSE for customers if there is only one, and for what no order has: release times, due times and lateness,
 * notes. Takes linear time. */
gboolean tandem_order_column_is_used(TandemOrderColumn column, const TandemScenario *scenario);

/* Translated. */
const char *tandem_order_column_get_title(TandemOrderColumn column);

/* With the column as its field. Its texts live as long as the scenario. */
TandemListColumn tandem_order_column_describe(TandemOrderColumn column, const TandemScenario *scenario);

/* An input as it was given: a release or due time is a time if it was a date, and else a duration. */
TandemListCell tandem_order_input_cell(const TandemScenario *scenario, guint order, TandemOrderColumn column);

/* The same with every release and due time as a time, like the results beside it. */
TandemListCell tandem_order_timed_cell(const TandemScenario *scenario, guint order, TandemOrderColumn column);

/* A result, or an input as tandem_order_timed_cell() gives it. */
TandemListCell tandem_order_scheduled_cell(const TandemSchedule *schedule, guint order,
                                           TandemOrderColumn column);
