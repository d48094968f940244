#include "checker.h"

#include <glib/gi18n-lib.h>

#include "format.h"
#include "sort.h"

typedef struct {
    const TandemScenario *scenario;
    const TandemDraft *draft;
    TandemSchedule *schedule;
    guint *draft_trips; /* for each trip of the schedule, its index in the draft */
    gint64 *keys;       /* room to sort orders or trips */
    TandemFault fault;
    GError **error;
} Checker;

#define refuse(checker, fault_kind, fault_index, ...)                                                        \
    ((checker)->fault = (TandemFault){TANDEM_FAULT_##fault_kind, (fault_index)},                             \
     g_set_error((checker)->error, TANDEM_ERROR, TANDEM_ERROR_INFEASIBLE, __VA_ARGS__), FALSE)

static gboolean is_valid_time(TandemDecimal time)
{
    return time >= 0 && time <= TANDEM_MAX_TOTAL;
}

static gboolean read_operation(Checker *checker, guint index)
{
    const TandemDraftOperation *given =
        &g_array_index(checker->draft->operations, TandemDraftOperation, index);
    if (given->order >= checker->scenario->n_orders || given->machine >= checker->scenario->n_machines)
        return refuse(checker, OPERATION, index,
                      _("An operation names an order or a machine that does not exist"));

    const TandemOrder *order = &checker->scenario->orders[given->order];
    TandemOperation *operation = &checker->schedule->operations[given->order];
    if (operation->machine != TANDEM_NO_INDEX)
        return refuse(checker, OPERATION, index, _("Order “%s” is made twice"), order->id);
    if (!is_valid_time(given->start))
        return refuse(checker, OPERATION, index, _("Order “%s” starts outside the plan’s time"), order->id);
    if (given->start < order->release)
        return refuse(checker, OPERATION, index, _("Order “%s” starts before its release"), order->id);
    operation->machine = given->machine;
    operation->start = given->start;
    operation->end = given->start + order->processing;
    return TRUE;
}

static gboolean read_operations(Checker *checker)
{
    for (guint i = 0; i < checker->scenario->n_orders; i++)
        checker->schedule->operations[i] =
            (TandemOperation){.machine = TANDEM_NO_INDEX, .trip = TANDEM_NO_INDEX};
    for (guint i = 0; i < checker->draft->operations->len; i++)
        if (!read_operation(checker, i))
            return FALSE;
    for (guint i = 0; i < checker->scenario->n_orders; i++)
        if (checker->schedule->operations[i].machine == TANDEM_NO_INDEX)
            return refuse(checker, WHOLE, 0, _("Order “%s” is never made"), checker->scenario->orders[i].id);
    return TRUE;
}

static gboolean read_trips(Checker *checker)
{
    const TandemDraftTrip *given = (const TandemDraftTrip *)checker->draft->trips->data;
    guint n_trips = checker->schedule->n_trips;
    for (guint i = 0; i < n_trips; i++) {
        if (given[i].vehicle >= checker->scenario->n_vehicles)
            return refuse(checker, TRIP, i, _("A trip names a vehicle that does not exist"));
        if (!is_valid_time(given[i].departure))
            return refuse(checker, TRIP, i, _("A trip of “%s” leaves outside the plan’s time"),
                          checker->scenario->vehicles[given[i].vehicle].name);
        checker->keys[i] = given[i].vehicle;
    }
    tandem_sort_by_key(checker->draft_trips, n_trips, checker->keys);
    for (guint i = 0; i < n_trips; i++)
        checker->keys[i] = given[i].departure;
    tandem_sort_by_key(checker->draft_trips, n_trips, checker->keys);
    for (guint i = 0; i < n_trips; i++) {
        checker->schedule->trips[i].vehicle = given[checker->draft_trips[i]].vehicle;
        checker->schedule->trips[i].departure = given[checker->draft_trips[i]].departure;
    }
    return TRUE;
}

static gboolean read_load(Checker *checker, guint index, const guint *schedule_trips)
{
    const TandemDraftLoad *load = &g_array_index(checker->draft->loads, TandemDraftLoad, index);
    if (load->order >= checker->scenario->n_orders || load->trip >= checker->schedule->n_trips)
        return refuse(checker, LOAD, index, _("A load names an order or a trip that does not exist"));

    const TandemOrder *order = &checker->scenario->orders[load->order];
    TandemOperation *operation = &checker->schedule->operations[load->order];
    TandemTrip *trip = &checker->schedule->trips[schedule_trips[load->trip]];
    if (operation->trip != TANDEM_NO_INDEX)
        return refuse(checker, LOAD, index, _("Order “%s” is shipped twice"), order->id);
    if (operation->end > trip->departure)
        return refuse(checker, LOAD, index, _("Order “%s” leaves before it is made"), order->id);
    if (trip->n_orders > 0 && trip->customer != order->customer)
        return refuse(checker, LOAD, index, _("Order “%s” shares a trip with an order for another customer"),
                      order->id);
    operation->trip = schedule_trips[load->trip];
    trip->customer = order->customer;
    trip->n_orders++;
    trip->size += order->size;
    trip->ready = MAX(trip->ready, operation->end);
    return TRUE;
}

static gboolean read_loads(Checker *checker)
{
    g_autofree guint *schedule_trips = g_new(guint, checker->schedule->n_trips);
    for (guint i = 0; i < checker->schedule->n_trips; i++)
        schedule_trips[checker->draft_trips[i]] = i;
    for (guint i = 0; i < checker->draft->loads->len; i++)
        if (!read_load(checker, i, schedule_trips))
            return FALSE;
    for (guint i = 0; i < checker->scenario->n_orders; i++)
        if (checker->schedule->operations[i].trip == TANDEM_NO_INDEX)
            return refuse(checker, WHOLE, 0, _("Order “%s” is never shipped"),
                          checker->scenario->orders[i].id);
    return TRUE;
}

static gboolean check_trips(Checker *checker)
{
    for (guint i = 0; i < checker->schedule->n_trips; i++) {
        TandemTrip *trip = &checker->schedule->trips[i];
        const TandemVehicle *vehicle = &checker->scenario->vehicles[trip->vehicle];
        const TandemCustomer *customer = &checker->scenario->customers[trip->customer];
        if (trip->n_orders == 0)
            return refuse(checker, TRIP, checker->draft_trips[i], _("A trip of “%s” is empty"),
                          vehicle->name);
        if (trip->size > vehicle->capacity) {
            g_autofree char *size = tandem_format_number(trip->size);
            g_autofree char *capacity = tandem_format_number(vehicle->capacity);
            return refuse(checker, TRIP, checker->draft_trips[i],
                          _("A trip of “%s” is overloaded: it carries %s, and the capacity is %s"),
                          vehicle->name, size, capacity);
        }
        trip->arrival = trip->departure + tandem_customer_one_way(customer);
        trip->back = trip->departure + customer->round_trip;
        checker->schedule->makespan = MAX(checker->schedule->makespan, trip->back);
    }
    return TRUE;
}

/* Lists the orders by trip and by machine. Among equal ends the earlier start comes first, which puts an
 * operation of zero length after the one that it touches. */
static void list_orders(Checker *checker)
{
    TandemSchedule *schedule = checker->schedule;
    guint n_orders = checker->scenario->n_orders;
    for (guint i = 0; i < n_orders; i++)
        checker->keys[i] =
            2 * schedule->operations[i].end + (schedule->operations[i].start == schedule->operations[i].end);
    g_autofree guint *by_end = tandem_indices_new_sorted(n_orders, checker->keys);

    schedule->orders_by_trip = g_new(guint, n_orders + 1);
    schedule->orders_by_machine = g_new0(guint, n_orders + 1);
    g_autofree guint *next_of_trip = g_new0(guint, schedule->n_trips + 1);
    g_autofree guint *next_of_machine = g_new0(guint, checker->scenario->n_machines + 1);
    for (guint i = 0; i < n_orders; i++)
        schedule->machines[schedule->operations[i].machine].length++;
    for (guint i = 0; i < schedule->n_trips; i++) {
        schedule->trips[i].orders = schedule->orders_by_trip + next_of_trip[i];
        next_of_trip[i + 1] = next_of_trip[i] + schedule->trips[i].n_orders;
    }
    for (guint i = 0; i < checker->scenario->n_machines; i++) {
        schedule->machines[i].items = schedule->orders_by_machine + next_of_machine[i];
        next_of_machine[i + 1] = next_of_machine[i] + schedule->machines[i].length;
    }
    for (guint i = 0; i < n_orders; i++) {
        const TandemOperation *operation = &schedule->operations[by_end[i]];
        schedule->orders_by_trip[next_of_trip[operation->trip]++] = by_end[i];
        schedule->orders_by_machine[next_of_machine[operation->machine]++] = by_end[i];
    }
}

static void list_trips(Checker *checker)
{
    TandemSchedule *schedule = checker->schedule;
    for (guint i = 0; i < schedule->n_trips; i++)
        checker->keys[i] = schedule->trips[i].back;
    schedule->trips_by_vehicle = tandem_indices_new_sorted(schedule->n_trips, checker->keys);
    for (guint i = 0; i < schedule->n_trips; i++) {
        checker->keys[i] = schedule->trips[i].vehicle;
        schedule->vehicles[schedule->trips[i].vehicle].length++;
    }
    tandem_sort_by_key(schedule->trips_by_vehicle, schedule->n_trips, checker->keys);
    const guint *next = schedule->trips_by_vehicle;
    for (guint i = 0; i < checker->scenario->n_vehicles; i++) {
        schedule->vehicles[i].items = next;
        next += schedule->vehicles[i].length;
    }
}

static guint find_draft_operation(const TandemDraft *draft, guint order)
{
    guint index = 0;
    while (g_array_index(draft->operations, TandemDraftOperation, index).order != order)
        index++;
    return index;
}

static gboolean check_machines(Checker *checker)
{
    const TandemScenario *scenario = checker->scenario;
    const TandemOperation *operations = checker->schedule->operations;
    for (guint machine = 0; machine < scenario->n_machines; machine++) {
        const TandemLane *lane = &checker->schedule->machines[machine];
        for (guint i = 1; i < lane->length; i++) {
            guint earlier = lane->items[i - 1];
            guint later = lane->items[i];
            if (operations[later].start < operations[earlier].end)
                return refuse(checker, OPERATION, find_draft_operation(checker->draft, later),
                              _("Orders “%s” and “%s” overlap on “%s”"), scenario->orders[earlier].id,
                              scenario->orders[later].id, scenario->machines[machine].name);
        }
    }
    return TRUE;
}

static gboolean check_vehicles(Checker *checker)
{
    const TandemTrip *trips = checker->schedule->trips;
    for (guint vehicle = 0; vehicle < checker->scenario->n_vehicles; vehicle++) {
        const TandemLane *lane = &checker->schedule->vehicles[vehicle];
        for (guint i = 1; i < lane->length; i++)
            if (trips[lane->items[i]].departure < trips[lane->items[i - 1]].back)
                return refuse(checker, TRIP, checker->draft_trips[MAX(lane->items[i - 1], lane->items[i])],
                              _("Two trips of “%s” overlap: it leaves again before it is back"),
                              checker->scenario->vehicles[vehicle].name);
    }
    return TRUE;
}

static gboolean add_up_lateness(Checker *checker)
{
    TandemWide lateness = 0;
    for (guint i = 0; i < checker->scenario->n_orders; i++)
        if (checker->scenario->orders[i].due != TANDEM_NO_DUE)
            lateness += tandem_schedule_get_order_lateness(checker->schedule, i);
    if (lateness > TANDEM_MAX_TOTAL) {
        g_set_error(checker->error, TANDEM_ERROR, TANDEM_ERROR_LIMIT,
                    _("The total lateness is too large, above 4,000,000,000,000. Use a larger time unit"));
        return FALSE;
    }
    checker->schedule->lateness = (TandemDecimal)lateness;
    return TRUE;
}

static gboolean check_all(Checker *checker)
{
    if (!read_operations(checker) || !read_trips(checker) || !read_loads(checker) || !check_trips(checker))
        return FALSE;
    list_orders(checker);
    list_trips(checker);
    return check_machines(checker) && check_vehicles(checker) && add_up_lateness(checker);
}

TandemSchedule *tandem_check(TandemScenario *scenario, const TandemDraft *draft, TandemMethod method,
                             TandemFault *fault, GError **error)
{
    g_return_val_if_fail(scenario->sealed, NULL);
    g_autoptr(TandemSchedule) schedule = tandem_schedule_alloc(scenario, draft->trips->len);
    g_autofree guint *draft_trips = tandem_indices_new(draft->trips->len);
    g_autofree gint64 *keys = g_new(gint64, MAX(scenario->n_orders, draft->trips->len) + 1);
    Checker checker = {scenario, draft, schedule, draft_trips, keys, .error = error};
    schedule->proof.method = method;
    if (check_all(&checker))
        return g_steal_pointer(&schedule);
    if (fault)
        *fault = checker.fault;
    return NULL;
}
