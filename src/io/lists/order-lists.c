#include "order-lists.h"

#include <glib/gi18n-lib.h>

#include "format.h"
#include "list-xlsx.h"
#include "order-columns.h"

/* The orders of a schedule in the sequence of one list. */
typedef struct {
    TandemSchedule *schedule;
    const guint *orders;
} Sequence;

static void sequence_free(gpointer data)
{
    Sequence *sequence = data;
    tandem_schedule_unref(sequence->schedule);
    g_free(sequence);
}

static TandemListCell get_scheduled_cell(gconstpointer data, guint row, int field)
{
    const Sequence *sequence = data;
    return tandem_order_scheduled_cell(sequence->schedule, sequence->orders[row], field);
}

static TandemList *scheduled_list_new(const char *title, TandemSchedule *schedule, const guint *orders)
{
    Sequence *sequence = g_new(Sequence, 1);
    *sequence = (Sequence){tandem_schedule_ref(schedule), orders};
    return tandem_list_new(title, schedule->scenario->n_orders, get_scheduled_cell, sequence, sequence_free);
}

/* The first `n_grouping` columns are the same throughout a group. */
static void add_used_columns(TandemList *list, const TandemScenario *scenario,
                             const TandemOrderColumn *columns, guint count, guint n_grouping)
{
    for (guint i = 0; i < count; i++) {
        TandemListColumn column = tandem_order_column_describe(columns[i], scenario);
        column.grouping = i < n_grouping;
        if (tandem_order_column_is_used(columns[i], scenario))
            tandem_list_add_column(list, column);
    }
}

static char *get_machine_heading(gconstpointer data, guint first_row)
{
    const Sequence *sequence = data;
    const TandemSchedule *schedule = sequence->schedule;
    guint machine = schedule->operations[sequence->orders[first_row]].machine;
    const TandemLane *lane = &schedule->machines[machine];
    g_autofree char *end =
        tandem_format_time(schedule->scenario, schedule->operations[lane->items[lane->length - 1]].end);
    /* Translators: the heading of a work list: a machine, its number of orders, and a time */
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%s · %u order · done at %s",
                                       "%s · %u orders · done at %s", lane->length),
                           schedule->scenario->machines[machine].name, lane->length, end);
}

TandemList *tandem_work_list_new(TandemSchedule *schedule)
{
    static const TandemOrderColumn columns[] = {
        TANDEM_COLUMN_MACHINE,    TANDEM_COLUMN_ID,       TANDEM_COLUMN_START, TANDEM_COLUMN_END,
        TANDEM_COLUMN_PROCESSING, TANDEM_COLUMN_SIZE,     TANDEM_COLUMN_TRIP,  TANDEM_COLUMN_VEHICLE,
        TANDEM_COLUMN_DEPARTURE,  TANDEM_COLUMN_CUSTOMER, TANDEM_COLUMN_DUE,   TANDEM_COLUMN_LATENESS,
        TANDEM_COLUMN_NOTE,
    };
    TandemList *list = scheduled_list_new(_("Work Lists"), schedule, schedule->orders_by_machine);
    add_used_columns(list, schedule->scenario, columns, G_N_ELEMENTS(columns), 1);
    list->get_heading = get_machine_heading;
    for (guint i = 0; i < schedule->scenario->n_machines; i++)
        tandem_list_add_group(list, schedule->machines[i].length);
    return list;
}

static char *get_trip_heading(gconstpointer data, guint first_row)
{
    const Sequence *sequence = data;
    const TandemScenario *scenario = sequence->schedule->scenario;
    guint index = sequence->schedule->operations[sequence->orders[first_row]].trip;
    const TandemTrip *trip = &sequence->schedule->trips[index];
    const TandemVehicle *vehicle = &scenario->vehicles[trip->vehicle];
    g_autofree char *departure = tandem_format_time(scenario, trip->departure);
    g_autofree char *arrival = tandem_format_time(scenario, trip->arrival);
    g_autofree char *back = tandem_format_time(scenario, trip->back);
    g_autofree char *load = tandem_format_number(trip->size);
    g_autofree char *capacity = tandem_format_size(scenario, vehicle->capacity);
    /* Translators: the heading of a loading list, such as
     * "Trip 3 · Truck 1 to Northgate · departs 10:35, arrives 11:20, back 12:05 · 31 of 33 pallets" */
    return g_strdup_printf(_("Trip %u · %s to %s · departs %s, arrives %s, back %s · %s of %s"), index + 1,
                           vehicle->name, scenario->customers[trip->customer].name, departure, arrival, back,
                           load, capacity);
}

TandemList *tandem_loading_list_new(TandemSchedule *schedule)
{
    static const TandemOrderColumn of_trip[] = {
        TANDEM_COLUMN_TRIP,      TANDEM_COLUMN_VEHICLE, TANDEM_COLUMN_CUSTOMER,
        TANDEM_COLUMN_DEPARTURE, TANDEM_COLUMN_ARRIVAL, TANDEM_COLUMN_RETURN,
    };
    static const TandemOrderColumn of_order[] = {
        TANDEM_COLUMN_ID,  TANDEM_COLUMN_SIZE,     TANDEM_COLUMN_MACHINE, TANDEM_COLUMN_END,
        TANDEM_COLUMN_DUE, TANDEM_COLUMN_LATENESS, TANDEM_COLUMN_NOTE,
    };
    TandemList *list = scheduled_list_new(_("Loading Lists"), schedule, schedule->orders_by_trip);
    add_used_columns(list, schedule->scenario, of_trip, G_N_ELEMENTS(of_trip), G_N_ELEMENTS(of_trip));
    add_used_columns(list, schedule->scenario, of_order, G_N_ELEMENTS(of_order), 0);
    /* At the dock, the end of an order's operation is when it can be loaded. */
    for (guint i = 0; i < list->n_columns; i++)
        if (list->columns[i].field == TANDEM_COLUMN_END)
            list->columns[i].title = C_("column", "Ready");
    list->get_heading = get_trip_heading;
    for (guint i = 0; i < schedule->n_trips; i++)
        tandem_list_add_group(list, schedule->trips[i].n_orders);
    return list;
}

static TandemListCell get_input_cell(gconstpointer scenario, guint row, int field)
{
    return tandem_order_input_cell(scenario, row, field);
}

TandemList *tandem_order_list_new(TandemScenario *scenario)
{
    static const TandemOrderColumn columns[] = {
        TANDEM_COLUMN_ID,      TANDEM_COLUMN_PROCESSING, TANDEM_COLUMN_SIZE, TANDEM_COLUMN_CUSTOMER,
        TANDEM_COLUMN_RELEASE, TANDEM_COLUMN_DUE,        TANDEM_COLUMN_NOTE,
    };
    TandemList *list = tandem_list_new(_("Orders"), scenario->n_orders, get_input_cell,
                                       tandem_scenario_ref(scenario), (GDestroyNotify)tandem_scenario_unref);
    add_used_columns(list, scenario, columns, G_N_ELEMENTS(columns), 0);
    /* Beside a start, a release or due time can still be a bare number. */
    for (guint i = 0; i < list->n_columns; i++)
        if (list->columns[i].field == TANDEM_COLUMN_RELEASE || list->columns[i].field == TANDEM_COLUMN_DUE)
            for (guint row = 0; row < list->n_rows && !list->columns[i].unit; row++)
                if (tandem_list_get_cell(list, row, i).kind == TANDEM_LIST_DURATION)
                    list->columns[i].unit = tandem_time_unit_symbol(scenario->time_unit);
    return list;
}

gboolean tandem_schedule_write_xlsx(FILE *stream, gconstpointer schedule, GError **error)
{
    TandemSchedule *shared = (TandemSchedule *)schedule;
    g_autoptr(TandemList) work = tandem_work_list_new(shared);
    g_autoptr(TandemList) loading = tandem_loading_list_new(shared);
    g_autoptr(TandemList) orders = tandem_order_list_new(shared->scenario);
    const TandemList *lists[] = {work, loading, orders, NULL};
    return tandem_lists_write_xlsx(stream, lists, error);
}
