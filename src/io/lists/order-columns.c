#include "order-columns.h"

#include <glib/gi18n-lib.h>

#include "format.h"

#define TITLE_CONTEXT "column"

static const char *const titles[TANDEM_N_COLUMNS] = {
    [TANDEM_COLUMN_ID] = NC_("column", "Order"),
    /* Translators: the time that an order takes on a machine */
    [TANDEM_COLUMN_PROCESSING] = NC_("column", "Processing"),
    [TANDEM_COLUMN_SIZE] = NC_("column", "Size"),
    [TANDEM_COLUMN_CUSTOMER] = NC_("column", "Customer"),
    /* Translators: the earliest time at which an order can start */
    [TANDEM_COLUMN_RELEASE] = NC_("column", "Release"),
    [TANDEM_COLUMN_DUE] = NC_("column", "Due"),
    [TANDEM_COLUMN_NOTE] = NC_("column", "Note"),
    [TANDEM_COLUMN_MACHINE] = NC_("column", "Machine"),
    [TANDEM_COLUMN_START] = NC_("column", "Start"),
    [TANDEM_COLUMN_END] = NC_("column", "End"),
    [TANDEM_COLUMN_TRIP] = NC_("column", "Trip"),
    [TANDEM_COLUMN_VEHICLE] = NC_("column", "Vehicle"),
    [TANDEM_COLUMN_DEPARTURE] = NC_("column", "Departs"),
    [TANDEM_COLUMN_ARRIVAL] = NC_("column", "Arrives"),
    /* Translators: when the vehicle is back at the plant */
    [TANDEM_COLUMN_RETURN] = NC_("column", "Back"),
    /* Translators: how long after its due time an order arrives */
    [TANDEM_COLUMN_LATENESS] = NC_("column", "Late By"),
};

gboolean tandem_order_column_is_text(TandemOrderColumn column)
{
    return column == TANDEM_COLUMN_ID || column == TANDEM_COLUMN_CUSTOMER || column == TANDEM_COLUMN_NOTE ||
           column == TANDEM_COLUMN_MACHINE || column == TANDEM_COLUMN_VEHICLE;
}

static gboolean any_order_has(const TandemScenario *scenario, TandemOrderColumn column)
{
    for (guint i = 0; i < scenario->n_orders; i++)
        if (tandem_order_input_cell(scenario, i, column).kind != TANDEM_LIST_EMPTY)
            return TRUE;
    return FALSE;
}

gboolean tandem_order_column_is_used(TandemOrderColumn column, const TandemScenario *scenario)
{
    switch (column) {
    case TANDEM_COLUMN_CUSTOMER:
        return scenario->n_customers > 1;
    case TANDEM_COLUMN_RELEASE:
    case TANDEM_COLUMN_NOTE:
        return any_order_has(scenario, column);
    case TANDEM_COLUMN_DUE:
    case TANDEM_COLUMN_LATENESS:
        return tandem_scenario_has_due_times(scenario);
    default:
        return TRUE;
    }
}

static gboolean holds_durations(TandemOrderColumn column, const TandemScenario *scenario)
{
    return !scenario->start || column == TANDEM_COLUMN_PROCESSING || column == TANDEM_COLUMN_LATENESS;
}

const char *tandem_order_column_get_title(TandemOrderColumn column)
{
    return g_dpgettext2(GETTEXT_PACKAGE, TITLE_CONTEXT, titles[column]);
}

TandemListColumn tandem_order_column_describe(TandemOrderColumn column, const TandemScenario *scenario)
{
    TandemListColumn described = {
        .title = tandem_order_column_get_title(column),
        .field = (int)column,
        .numeric = !tandem_order_column_is_text(column),
    };
    if (column == TANDEM_COLUMN_SIZE)
        described.unit = scenario->size_unit && *scenario->size_unit ? scenario->size_unit : NULL;
    else if (described.numeric && column != TANDEM_COLUMN_TRIP && holds_durations(column, scenario))
        described.unit = tandem_time_unit_symbol(scenario->time_unit);
    return described;
}

static TandemListCell given_time(const TandemScenario *scenario, TandemDecimal time, gboolean is_date)
{
    return is_date ? tandem_list_time(scenario, time) : tandem_list_duration(scenario, time);
}

static TandemListCell due_cell(const TandemScenario *scenario, const TandemOrder *order)
{
    if (order->due == TANDEM_NO_DUE)
        return tandem_list_text(NULL);
    TandemListCell cell = given_time(scenario, order->due, order->due_is_date);
    cell.is_due = TRUE;
    return cell;
}

TandemListCell tandem_order_input_cell(const TandemScenario *scenario, guint order, TandemOrderColumn column)
{
    const TandemOrder *given = &scenario->orders[order];
    switch (column) {
    case TANDEM_COLUMN_ID:
        return tandem_list_text(given->id);
    case TANDEM_COLUMN_PROCESSING:
        return tandem_list_duration(scenario, given->processing);
    case TANDEM_COLUMN_SIZE:
        return tandem_list_number(given->size);
    case TANDEM_COLUMN_CUSTOMER:
        return tandem_list_text(scenario->customers[given->customer].name);
    case TANDEM_COLUMN_RELEASE:
        if (given->release == 0 && !given->release_is_date)
            return tandem_list_text(NULL);
        return given_time(scenario, given->release, given->release_is_date);
    case TANDEM_COLUMN_DUE:
        return due_cell(scenario, given);
    case TANDEM_COLUMN_NOTE:
        return tandem_list_text(given->note);
    default:
        g_return_val_if_reached(tandem_list_text(NULL));
    }
}

TandemListCell tandem_order_timed_cell(const TandemScenario *scenario, guint order, TandemOrderColumn column)
{
    TandemListCell cell = tandem_order_input_cell(scenario, order, column);
    if (cell.kind == TANDEM_LIST_DURATION && column != TANDEM_COLUMN_PROCESSING)
        cell.kind = TANDEM_LIST_TIME;
    return cell;
}

static TandemListCell result_cell(const TandemSchedule *schedule, guint order, TandemOrderColumn column)
{
    const TandemScenario *scenario = schedule->scenario;
    const TandemOperation *operation = &schedule->operations[order];
    const TandemTrip *trip = &schedule->trips[operation->trip];
    switch (column) {
    case TANDEM_COLUMN_MACHINE:
        return tandem_list_text(scenario->machines[operation->machine].name);
    case TANDEM_COLUMN_START:
        return tandem_list_time(scenario, operation->start);
    case TANDEM_COLUMN_END:
        return tandem_list_time(scenario, operation->end);
    case TANDEM_COLUMN_TRIP:
        return tandem_list_number((operation->trip + 1) * TANDEM_DECIMAL_ONE);
    case TANDEM_COLUMN_VEHICLE:
        return tandem_list_text(scenario->vehicles[trip->vehicle].name);
    case TANDEM_COLUMN_DEPARTURE:
        return tandem_list_time(scenario, trip->departure);
    case TANDEM_COLUMN_ARRIVAL:
        return tandem_list_time(scenario, trip->arrival);
    case TANDEM_COLUMN_RETURN:
        return tandem_list_time(scenario, trip->back);
    default: {
        TandemDecimal lateness = tandem_schedule_get_order_lateness(schedule, order);
        return lateness > 0 ? tandem_list_duration(scenario, lateness) : tandem_list_text(NULL);
    }
    }
}

TandemListCell tandem_order_scheduled_cell(const TandemSchedule *schedule, guint order,
                                           TandemOrderColumn column)
{
    return tandem_order_column_is_input(column) ? tandem_order_timed_cell(schedule->scenario, order, column)
                                                : result_cell(schedule, order, column);
}
