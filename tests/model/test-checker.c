/* The checker: a feasible draft, and one change to it for each rule. */
#include "checker.h"
#include "support.h"

/* M1 makes J1 from 0 to 4 and J3 until 10, and M2 makes J2 from 0 to 2. V1 leaves full with J1 and J2 at 4,
 * and with J3 at 14, the moment that it is back. */
typedef struct {
    TandemScenario *scenario;
    TandemDraft *draft;
    TandemDraftOperation *operations;
    TandemDraftTrip *trips;
    TandemDraftLoad *loads;
} Fixture;

static void set_up(Fixture *f, gconstpointer data)
{
    f->scenario = test_scenario_new(2, 2, 10, 10);
    test_add_order(f->scenario, 4, 7);
    test_add_order(f->scenario, 2, 3);
    test_add_order(f->scenario, 6, 5);
    f->draft = tandem_draft_new(4);
    tandem_draft_add_operation(f->draft, 0, 0, 0);
    tandem_draft_add_operation(f->draft, 1, 1, 0);
    tandem_draft_add_operation(f->draft, 2, 0, WHOLE(4));
    guint later = tandem_draft_add_trip(f->draft, 0, WHOLE(14));
    guint earlier = tandem_draft_add_trip(f->draft, 0, WHOLE(4));
    tandem_draft_add_load(f->draft, earlier, 0);
    tandem_draft_add_load(f->draft, earlier, 1);
    tandem_draft_add_load(f->draft, later, 2);
    f->operations = (TandemDraftOperation *)f->draft->operations->data;
    f->trips = (TandemDraftTrip *)f->draft->trips->data;
    f->loads = (TandemDraftLoad *)f->draft->loads->data;
}

static void tear_down(Fixture *f, gconstpointer data)
{
    tandem_draft_free(f->draft);
    tandem_scenario_unref(f->scenario);
}

static TandemSchedule *check(const Fixture *f, TandemFault *fault, GError **error)
{
    g_autoptr(TandemScenario) scenario = tandem_scenario_copy(f->scenario);
    g_assert_true(tandem_scenario_seal(scenario, NULL, NULL));
    return tandem_check(scenario, f->draft, TANDEM_METHOD_BEST, fault, error);
}

static TandemSchedule *accepted(const Fixture *f)
{
    g_autoptr(GError) error = NULL;
    TandemSchedule *schedule = check(f, NULL, &error);
    g_assert_no_error(error);
    return schedule;
}

static void assert_refused(const Fixture *f, guint kind, guint index, const char *message)
{
    g_autoptr(GError) error = NULL;
    TandemFault fault;
    g_assert_null(check(f, &fault, &error));
    g_assert_error(error, TANDEM_ERROR, TANDEM_ERROR_INFEASIBLE);
    assert_contains(error->message, message);
    g_assert_cmpuint(fault.kind, ==, kind);
    g_assert_cmpuint(fault.index, ==, index);
}

static void test_feasible(Fixture *f, gconstpointer data)
{
    g_autoptr(TandemSchedule) schedule = accepted(f);
    const TandemTrip *first = &schedule->trips[0];
    g_assert_cmpint(schedule->makespan, ==, WHOLE(24));
    g_assert_false(schedule->proof.optimal);
    g_assert_cmpint(first->arrival, ==, WHOLE(9));
    g_assert_cmpint(first->ready, ==, WHOLE(4));
    g_assert_cmpint(first->size, ==, WHOLE(10));
    g_assert_cmpmem(first->orders, first->n_orders * sizeof(guint), ((guint[]){1, 0}), 2 * sizeof(guint));
    g_assert_cmpuint(schedule->machines[0].items[1], ==, 2);
    g_assert_cmpuint(schedule->vehicles[0].length, ==, 2);
    g_assert_cmpuint(schedule->vehicles[1].length, ==, 0);
}

static void test_lateness(Fixture *f, gconstpointer data)
{
    tandem_scenario_set_customer_one_way(f->scenario, 0, WHOLE(3));
    tandem_scenario_set_order_due(f->scenario, 0, WHOLE(7));
    tandem_scenario_set_order_due(f->scenario, 1, -WHOLE(1));
    tandem_scenario_set_order_due(f->scenario, 2, WHOLE(15));
    g_autoptr(TandemSchedule) schedule = accepted(f);
    g_assert_cmpint(schedule->lateness, ==, WHOLE(0 + 8 + 2));
}

static void test_lateness_overflow(Fixture *f, gconstpointer data)
{
    g_autoptr(GError) error = NULL;
    for (guint i = 0; i < 3; i++)
        tandem_scenario_set_order_due(f->scenario, i, 0);
    f->trips[0] = (TandemDraftTrip){1, TANDEM_MAX_TOTAL};
    f->trips[1].departure = TANDEM_MAX_TOTAL;
    g_assert_null(check(f, NULL, &error));
    g_assert_error(error, TANDEM_ERROR, TANDEM_ERROR_LIMIT);
}

static void test_unknown_parts(Fixture *f, gconstpointer data)
{
    f->loads[2].trip = 2;
    assert_refused(f, TANDEM_FAULT_LOAD, 2, "does not exist");
    f->loads[1].order = 3;
    assert_refused(f, TANDEM_FAULT_LOAD, 1, "does not exist");
    f->trips[1].vehicle = 2;
    assert_refused(f, TANDEM_FAULT_TRIP, 1, "does not exist");
    f->operations[2].machine = 2;
    assert_refused(f, TANDEM_FAULT_OPERATION, 2, "does not exist");
    f->operations[1].order = 3;
    assert_refused(f, TANDEM_FAULT_OPERATION, 1, "does not exist");
}

static void test_times_out_of_range(Fixture *f, gconstpointer data)
{
    f->trips[0].departure = G_MAXINT64;
    assert_refused(f, TANDEM_FAULT_TRIP, 0, "outside the plan’s time");
    f->operations[1].start = -1;
    assert_refused(f, TANDEM_FAULT_OPERATION, 1, "“J2” starts outside the plan’s time");
}

static void test_made_once(Fixture *f, gconstpointer data)
{
    tandem_draft_add_operation(f->draft, 1, 1, WHOLE(2));
    assert_refused(f, TANDEM_FAULT_OPERATION, 3, "“J2” is made twice");
    g_array_set_size(f->draft->operations, 2);
    assert_refused(f, TANDEM_FAULT_WHOLE, 0, "“J3” is never made");
}

static void test_shipped_once(Fixture *f, gconstpointer data)
{
    tandem_draft_add_load(f->draft, 0, 1);
    assert_refused(f, TANDEM_FAULT_LOAD, 3, "“J2” is shipped twice");
    g_array_set_size(f->draft->loads, 2);
    assert_refused(f, TANDEM_FAULT_WHOLE, 0, "“J3” is never shipped");
}

static void test_release(Fixture *f, gconstpointer data)
{
    tandem_scenario_set_order_release(f->scenario, 2, WHOLE(4));
    tandem_schedule_unref(accepted(f));
    tandem_scenario_set_order_release(f->scenario, 2, WHOLE(4) + 1);
    assert_refused(f, TANDEM_FAULT_OPERATION, 2, "“J3” starts before its release");
}

static void test_made_before_departure(Fixture *f, gconstpointer data)
{
    f->trips[1].departure--;
    assert_refused(f, TANDEM_FAULT_LOAD, 0, "“J1” leaves before it is made");
}

static void test_one_customer(Fixture *f, gconstpointer data)
{
    tandem_scenario_set_order_customer(f->scenario, 1, tandem_scenario_add_customer(f->scenario, "C2", 0));
    assert_refused(f, TANDEM_FAULT_LOAD, 1, "another customer");
}

static void test_empty_trip(Fixture *f, gconstpointer data)
{
    tandem_draft_add_trip(f->draft, 1, 0);
    assert_refused(f, TANDEM_FAULT_TRIP, 2, "“V2” is empty");
}

static void test_capacity(Fixture *f, gconstpointer data)
{
    f->scenario->orders[0].size = 100000;
    f->scenario->orders[1].size = 200000;
    f->scenario->orders[2].size = 0;
    f->scenario->vehicles[0].capacity = 300000;
    tandem_schedule_unref(accepted(f));
    f->scenario->orders[1].size++;
    assert_refused(f, TANDEM_FAULT_TRIP, 1, "carries 0.300001, and the capacity is 0.3");
}

static void test_machine_overlap(Fixture *f, gconstpointer data)
{
    f->operations[2].start--;
    assert_refused(f, TANDEM_FAULT_OPERATION, 2, "“J1” and “J3” overlap on “M1”");
}

static void test_vehicle_overlap(Fixture *f, gconstpointer data)
{
    f->trips[0].departure--;
    assert_refused(f, TANDEM_FAULT_TRIP, 0, "Two trips of “V1” overlap");
}

static void test_operation_of_zero_length(Fixture *f, gconstpointer data)
{
    f->scenario->orders[1].processing = 0;
    f->operations[1].machine = 0;
    tandem_schedule_unref(accepted(f));
    f->operations[1].start = WHOLE(4);
    tandem_schedule_unref(accepted(f));
    f->operations[1].start = WHOLE(2);
    assert_refused(f, TANDEM_FAULT_OPERATION, 0, "“J2” and “J1” overlap");
}

static void test_trip_of_zero_length(Fixture *f, gconstpointer data)
{
    tandem_scenario_set_order_customer(f->scenario, 2, tandem_scenario_add_customer(f->scenario, "C2", 0));
    tandem_schedule_unref(accepted(f));
    f->trips[1].departure = WHOLE(14);
    tandem_schedule_unref(accepted(f));
    f->trips[1].departure = WHOLE(13);
    assert_refused(f, TANDEM_FAULT_TRIP, 0, "Two trips of “V1” overlap");
}

static void test_carry_over(Fixture *f, gconstpointer data)
{
    g_autoptr(TandemSchedule) checked = accepted(f);
    g_autoptr(TandemSchedule) proved = tandem_schedule_with_proof(checked, (TandemProof){.optimal = TRUE});
    g_autoptr(TandemScenario) renamed = tandem_scenario_copy(f->scenario);
    renamed->orders[0].id = tandem_scenario_keep_text(renamed, "Other");
    g_autoptr(TandemSchedule) same = tandem_schedule_carry_over(proved, renamed, NULL);
    g_assert_true(same->proof.optimal);

    g_autoptr(TandemScenario) roomier = tandem_scenario_copy(f->scenario);
    roomier->vehicles[1].capacity++;
    g_autoptr(TandemSchedule) unproved = tandem_schedule_carry_over(proved, roomier, NULL);
    g_assert_false(unproved->proof.optimal);

    f->scenario->vehicles[0].capacity--;
    g_assert_null(tandem_schedule_carry_over(proved, f->scenario, NULL));
}

#define add(name, test) g_test_add("/checker/" name, Fixture, NULL, set_up, test, tear_down)

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add("feasible", test_feasible);
    add("lateness", test_lateness);
    add("lateness-overflow", test_lateness_overflow);
    add("unknown-parts", test_unknown_parts);
    add("times-out-of-range", test_times_out_of_range);
    add("made-once", test_made_once);
    add("shipped-once", test_shipped_once);
    add("release", test_release);
    add("made-before-departure", test_made_before_departure);
    add("one-customer", test_one_customer);
    add("empty-trip", test_empty_trip);
    add("capacity", test_capacity);
    add("machine-overlap", test_machine_overlap);
    add("vehicle-overlap", test_vehicle_overlap);
    add("operation-of-zero-length", test_operation_of_zero_length);
    add("trip-of-zero-length", test_trip_of_zero_length);
    add("carry-over", test_carry_over);
    return g_test_run();
}
