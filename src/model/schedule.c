#include "schedule.h"

#include "checker.h"

TandemSchedule *tandem_schedule_alloc(TandemScenario *scenario, guint n_trips)
{
    TandemSchedule *schedule = g_atomic_rc_box_new0(TandemSchedule);
    schedule->scenario = tandem_scenario_ref(scenario);
    schedule->operations = g_new0(TandemOperation, scenario->n_orders);
    schedule->trips = g_new0(TandemTrip, n_trips);
    schedule->n_trips = n_trips;
    schedule->machines = g_new0(TandemLane, scenario->n_machines);
    schedule->vehicles = g_new0(TandemLane, scenario->n_vehicles);
    return schedule;
}

TandemSchedule *tandem_schedule_ref(TandemSchedule *schedule)
{
    return g_atomic_rc_box_acquire(schedule);
}

static void schedule_clear(gpointer data)
{
    TandemSchedule *schedule = data;
    if (schedule->original) {
        tandem_schedule_unref(schedule->original);
        return;
    }
    tandem_scenario_unref(schedule->scenario);
    g_free(schedule->operations);
    g_free(schedule->trips);
    g_free(schedule->machines);
    g_free(schedule->vehicles);
    g_free(schedule->orders_by_trip);
    g_free(schedule->orders_by_machine);
    g_free(schedule->trips_by_vehicle);
}

void tandem_schedule_unref(TandemSchedule *schedule)
{
    g_atomic_rc_box_release_full(schedule, schedule_clear);
}

TandemSchedule *tandem_schedule_with_proof(TandemSchedule *schedule, TandemProof proof)
{
    g_return_val_if_fail(proof.lower_bound <= schedule->makespan &&
                             proof.lateness_bound <= schedule->lateness,
                         tandem_schedule_ref(schedule));
    TandemSchedule *copy = g_atomic_rc_box_dup(sizeof *schedule, schedule);
    copy->original = tandem_schedule_ref(schedule->original ? schedule->original : schedule);
    copy->proof = proof;
    if (proof.lower_bound == schedule->makespan && proof.lateness_bound == schedule->lateness)
        copy->proof.optimal = TRUE;
    return copy;
}

TandemSchedule *tandem_schedule_with_joint_proof(TandemSchedule *kept, const TandemSchedule *other)
{
    TandemProof proof = kept->proof;
    proof.lower_bound = MAX(proof.lower_bound, other->proof.lower_bound);
    proof.lateness_bound = MAX(proof.lateness_bound, other->proof.lateness_bound);
    proof.optimal |= other->proof.optimal && !tandem_schedule_is_better(other, kept);
    gboolean same = proof.lower_bound == kept->proof.lower_bound &&
                    proof.lateness_bound == kept->proof.lateness_bound &&
                    proof.optimal == kept->proof.optimal;
    return same ? tandem_schedule_ref(kept) : tandem_schedule_with_proof(kept, proof);
}

TandemDraft *tandem_schedule_to_draft(const TandemSchedule *schedule)
{
    TandemDraft *draft = tandem_draft_new(schedule->scenario->n_orders);
    for (guint i = 0; i < schedule->n_trips; i++)
        tandem_draft_add_trip(draft, schedule->trips[i].vehicle, schedule->trips[i].departure);
    for (guint i = 0; i < schedule->scenario->n_orders; i++) {
        const TandemOperation *operation = &schedule->operations[i];
        tandem_draft_add_operation(draft, i, operation->machine, operation->start);
        tandem_draft_add_load(draft, operation->trip, i);
    }
    return draft;
}

static gboolean same_order(const TandemOrder *a, const TandemOrder *b)
{
    return a->processing == b->processing && a->size == b->size && a->customer == b->customer &&
           tandem_order_release(a) == tandem_order_release(b) && a->due == b->due;
}

static gboolean same_customer(const TandemCustomer *a, const TandemCustomer *b)
{
    return a->round_trip == b->round_trip && tandem_customer_one_way(a) == tandem_customer_one_way(b);
}

gboolean tandem_scenario_has_same_numbers(const TandemScenario *a, const TandemScenario *b)
{
    gboolean same = a->n_machines == b->n_machines && a->n_vehicles == b->n_vehicles &&
                    a->n_customers == b->n_customers && a->n_orders == b->n_orders;
    for (guint i = 0; same && i < a->n_vehicles; i++)
        same = a->vehicles[i].capacity == b->vehicles[i].capacity;
    for (guint i = 0; same && i < a->n_customers; i++)
        same = same_customer(&a->customers[i], &b->customers[i]);
    for (guint i = 0; same && i < a->n_orders; i++)
        same = same_order(&a->orders[i], &b->orders[i]);
    return same;
}

TandemSchedule *tandem_schedule_carry_over(const TandemSchedule *schedule, TandemScenario *scenario,
                                           GError **error)
{
    if (!tandem_scenario_seal(scenario, NULL, error))
        return NULL;
    g_autoptr(TandemDraft) draft = tandem_schedule_to_draft(schedule);
    TandemSchedule *carried = tandem_check(scenario, draft, schedule->proof.method, NULL, error);
    if (carried && tandem_scenario_has_same_numbers(schedule->scenario, scenario))
        carried->proof = schedule->proof;
    return carried;
}

gboolean tandem_schedule_is_better(const TandemSchedule *schedule, const TandemSchedule *other)
{
    if (schedule->lateness != other->lateness)
        return schedule->lateness < other->lateness;
    return schedule->makespan < other->makespan;
}

TandemScenario *tandem_schedule_get_scenario(const TandemSchedule *schedule)
{
    g_return_val_if_fail(schedule, NULL);
    return schedule->scenario;
}

TandemDecimal tandem_schedule_get_makespan(const TandemSchedule *schedule)
{
    g_return_val_if_fail(schedule, 0);
    return schedule->makespan;
}

TandemDecimal tandem_schedule_get_lateness(const TandemSchedule *schedule)
{
    g_return_val_if_fail(schedule, 0);
    return schedule->lateness;
}

TandemDecimal tandem_schedule_get_lower_bound(const TandemSchedule *schedule)
{
    g_return_val_if_fail(schedule, 0);
    return schedule->proof.lower_bound;
}

gboolean tandem_schedule_is_optimal(const TandemSchedule *schedule)
{
    g_return_val_if_fail(schedule, FALSE);
    return schedule->proof.optimal;
}

guint tandem_schedule_get_n_trips(const TandemSchedule *schedule)
{
    g_return_val_if_fail(schedule, 0);
    return schedule->n_trips;
}

guint tandem_schedule_get_order_machine(const TandemSchedule *schedule, guint order)
{
    g_return_val_if_fail(schedule && order < schedule->scenario->n_orders, 0);
    return schedule->operations[order].machine;
}

TandemDecimal tandem_schedule_get_order_start(const TandemSchedule *schedule, guint order)
{
    g_return_val_if_fail(schedule && order < schedule->scenario->n_orders, 0);
    return schedule->operations[order].start;
}

TandemDecimal tandem_schedule_get_order_end(const TandemSchedule *schedule, guint order)
{
    g_return_val_if_fail(schedule && order < schedule->scenario->n_orders, 0);
    return schedule->operations[order].end;
}

guint tandem_schedule_get_order_trip(const TandemSchedule *schedule, guint order)
{
    g_return_val_if_fail(schedule && order < schedule->scenario->n_orders, 0);
    return schedule->operations[order].trip;
}

TandemDecimal tandem_schedule_get_order_lateness(const TandemSchedule *schedule, guint order)
{
    g_return_val_if_fail(schedule && order < schedule->scenario->n_orders, 0);
    TandemDecimal arrival = schedule->trips[schedule->operations[order].trip].arrival;
    TandemDecimal due = schedule->scenario->orders[order].due;
    return arrival > due ? arrival - due : 0;
}

guint tandem_schedule_get_trip_vehicle(const TandemSchedule *schedule, guint trip)
{
    g_return_val_if_fail(schedule && trip < schedule->n_trips, 0);
    return schedule->trips[trip].vehicle;
}

guint tandem_schedule_get_trip_customer(const TandemSchedule *schedule, guint trip)
{
    g_return_val_if_fail(schedule && trip < schedule->n_trips, 0);
    return schedule->trips[trip].customer;
}

TandemDecimal tandem_schedule_get_trip_departure(const TandemSchedule *schedule, guint trip)
{
    g_return_val_if_fail(schedule && trip < schedule->n_trips, 0);
    return schedule->trips[trip].departure;
}

TandemDecimal tandem_schedule_get_trip_return(const TandemSchedule *schedule, guint trip)
{
    g_return_val_if_fail(schedule && trip < schedule->n_trips, 0);
    return schedule->trips[trip].back;
}
