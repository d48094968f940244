/* The shared library as another program sees it: through tandem.h alone. */
#include <tandem.h>

#define WHOLE(number) ((number)*TANDEM_DECIMAL_ONE)

static TandemPlan *read_sample(void)
{
    g_autoptr(GError) error = NULL;
    TandemPlan *plan = tandem_plan_read_file("version-1.xml", &error);
    g_assert_no_error(error);
    return plan;
}

static void test_scenario_getters(void)
{
    g_autoptr(TandemPlan) plan = read_sample();
    const TandemScenario *week = tandem_plan_get_scenario(plan, 0);
    g_assert_cmpuint(tandem_plan_get_n_scenarios(plan), ==, 2);
    g_assert_cmpstr(tandem_scenario_get_name(week), ==, "Week 12");
    g_assert_cmpint(tandem_scenario_get_time_unit(week), ==, TANDEM_TIME_UNIT_MINUTE);
    g_assert_cmpuint(tandem_scenario_get_n_machines(week), ==, 2);
    g_assert_cmpuint(tandem_scenario_get_n_vehicles(week), ==, 2);
    g_assert_cmpuint(tandem_scenario_get_n_customers(week), ==, 2);
    g_assert_cmpuint(tandem_scenario_get_n_orders(week), ==, 3);
    g_assert_cmpstr(tandem_scenario_get_machine_name(week, 0), ==, "Press 1");
    g_assert_cmpstr(tandem_scenario_get_vehicle_name(week, 1), ==, "Van");
    g_assert_cmpint(tandem_scenario_get_vehicle_capacity(week, 1), ==, 300000);
    g_assert_cmpstr(tandem_scenario_get_customer_name(week, 0), ==, "Northgate");
    g_assert_cmpint(tandem_scenario_get_customer_round_trip(week, 1), ==, WHOLE(40));
    g_assert_cmpint(tandem_scenario_get_customer_one_way(week, 1), ==, WHOLE(25));
    g_assert_cmpint(tandem_scenario_get_order_processing(week, 1), ==, 12500000);
    g_assert_cmpint(tandem_scenario_get_order_size(week, 1), ==, 100000);
    g_assert_cmpuint(tandem_scenario_get_order_customer(week, 1), ==, 1);
    g_assert_cmpint(tandem_scenario_get_order_release(week, 1), ==, WHOLE(10));
    g_assert_cmpint(tandem_scenario_get_order_due(week, 1), ==, WHOLE(120));
    g_assert_cmpint(tandem_scenario_get_order_due(week, 2), ==, TANDEM_NO_DUE);
}

static void test_schedule_outlives_its_plan(void)
{
    TandemPlan *plan = read_sample();
    g_autoptr(TandemSchedule) schedule = tandem_schedule_ref(tandem_plan_get_schedule(plan, 0));
    tandem_plan_free(plan);
    g_assert_cmpstr(tandem_scenario_get_order_id(tandem_schedule_get_scenario(schedule), 1), ==, "A-2");
    g_assert_cmpint(tandem_schedule_get_lateness(schedule), ==, WHOLE(20));
    g_assert_cmpint(tandem_schedule_get_lower_bound(schedule), ==, 0);
    g_assert_cmpuint(tandem_schedule_get_order_machine(schedule, 1), ==, 1);
    g_assert_cmpint(tandem_schedule_get_order_start(schedule, 1), ==, WHOLE(10));
    g_assert_cmpint(tandem_schedule_get_order_end(schedule, 1), ==, 22500000);
    g_assert_cmpuint(tandem_schedule_get_order_trip(schedule, 0), ==, 1);
    g_assert_cmpint(tandem_schedule_get_order_lateness(schedule, 0), ==, WHOLE(20));
    g_assert_cmpuint(tandem_schedule_get_n_trips(schedule), ==, 2);
    g_assert_cmpuint(tandem_schedule_get_trip_vehicle(schedule, 0), ==, 1);
    g_assert_cmpuint(tandem_schedule_get_trip_customer(schedule, 0), ==, 1);
    g_assert_cmpint(tandem_schedule_get_trip_departure(schedule, 0), ==, WHOLE(30));
    g_assert_cmpint(tandem_schedule_get_trip_return(schedule, 0), ==, WHOLE(70));
}

static void test_vary_a_copy(void)
{
    g_autoptr(TandemPlan) plan = read_sample();
    g_autoptr(TandemScenario) copy = tandem_scenario_copy(tandem_plan_get_scenario(plan, 0));
    g_autoptr(TandemSolver) solver = tandem_solver_new();
    g_autoptr(GError) error = NULL;
    tandem_scenario_set_time_unit(copy, TANDEM_TIME_UNIT_HOUR);
    tandem_scenario_add_order(copy, "Huge", 0, WHOLE(34));
    g_assert_null(tandem_solver_run(solver, copy, &error));
    g_assert_error(error, TANDEM_ERROR, TANDEM_ERROR_UNSOLVABLE);
    g_assert_cmpint(tandem_scenario_get_time_unit(copy), ==, TANDEM_TIME_UNIT_HOUR);
    g_assert_cmpuint(tandem_scenario_get_n_orders(tandem_plan_get_scenario(plan, 0)), ==, 3);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/library/scenario-getters", test_scenario_getters);
    g_test_add_func("/library/schedule-outlives-its-plan", test_schedule_outlives_its_plan);
    g_test_add_func("/library/vary-a-copy", test_vary_a_copy);
    return g_test_run();
}
