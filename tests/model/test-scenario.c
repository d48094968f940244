/* What makes a scenario valid, for a program that builds one. */
#include "support.h"

static TandemScenario *valid_scenario(void)
{
    TandemScenario *scenario = test_scenario_new(2, 2, 10, 30);
    test_add_order(scenario, 5, 4);
    test_add_order(scenario, 0, 0);
    return scenario;
}

static void assert_refused(TandemScenario *scenario, TandemError code, TandemPart part, const char *message)
{
    g_autoptr(GError) error = NULL;
    TandemPart culprit;
    g_assert_false(tandem_scenario_seal(scenario, &culprit, &error));
    g_assert_error(error, TANDEM_ERROR, (int)code);
    assert_contains(error->message, message);
    g_assert_cmpuint(culprit.kind, ==, part.kind);
    g_assert_cmpuint(culprit.index, ==, part.index);
    g_assert_false(scenario->sealed);
}

/* Each fault is found before the ones that were made earlier. */
static void test_faults(void)
{
    g_autoptr(TandemScenario) scenario = valid_scenario();
    const TandemPart second_order = {TANDEM_PART_ORDER, 1};
    const TandemPart customer = {TANDEM_PART_CUSTOMER, 0};
    tandem_scenario_add_order(scenario, "J1", 0, 0);
    assert_refused(scenario, TANDEM_ERROR_INVALID, (TandemPart){TANDEM_PART_ORDER, 2}, "the id “J1”");
    tandem_scenario_set_order_due(scenario, 1, G_MININT64);
    assert_refused(scenario, TANDEM_ERROR_LIMIT, second_order, "due time of “J2”");
    tandem_scenario_set_order_release(scenario, 1, TANDEM_MAX_INPUT + 1);
    assert_refused(scenario, TANDEM_ERROR_LIMIT, second_order, "release time of “J2”");
    scenario->orders[1].size = -1;
    assert_refused(scenario, TANDEM_ERROR_INVALID, second_order, "size of “J2” is negative");
    tandem_scenario_set_order_customer(scenario, 1, 1);
    assert_refused(scenario, TANDEM_ERROR_INVALID, second_order, "“J2” has no customer");
    tandem_scenario_set_customer_one_way(scenario, 0, WHOLE(30) + 1);
    assert_refused(scenario, TANDEM_ERROR_INVALID, customer, "longer than the round trip");
    scenario->customers[0].round_trip = -1;
    assert_refused(scenario, TANDEM_ERROR_INVALID, customer, "round trip of “C1” is negative");
    tandem_scenario_add_vehicle(scenario, "V2", 0);
    assert_refused(scenario, TANDEM_ERROR_INVALID, (TandemPart){TANDEM_PART_VEHICLE, 2}, "named “V2”");
    tandem_scenario_add_machine(scenario, "");
    assert_refused(scenario, TANDEM_ERROR_INVALID, (TandemPart){TANDEM_PART_MACHINE, 2}, "cannot be empty");
}

static void test_plant_is_needed(void)
{
    g_autoptr(TandemScenario) scenario = tandem_scenario_new("Bare");
    assert_refused(scenario, TANDEM_ERROR_INVALID, (TandemPart){0}, "no machine");
    tandem_scenario_add_machine(scenario, "Same");
    assert_refused(scenario, TANDEM_ERROR_INVALID, (TandemPart){0}, "no vehicle");
    tandem_scenario_add_vehicle(scenario, "Same", 0);
    assert_refused(scenario, TANDEM_ERROR_INVALID, (TandemPart){0}, "no customer");
    tandem_scenario_add_customer(scenario, "Same", 0);
    g_autoptr(TandemSchedule) schedule = test_solve(scenario, TANDEM_METHOD_BEST);
    g_assert_cmpint(tandem_schedule_get_makespan(schedule), ==, 0);
    g_assert_true(tandem_schedule_is_optimal(schedule));
}

static void test_text_can_be_saved(void)
{
    g_autoptr(TandemScenario) scenario = valid_scenario();
    g_assert_cmpstr(tandem_scenario_keep_text(scenario, "订单\t<&>\r\n"), ==, "订单\t<&>\r\n");
    g_assert_cmpstr(tandem_scenario_keep_text(scenario, "a\001b\377c\xEF\xBF\xBF"), ==, "a�b�c�");
}

static void test_copy_stands_alone(void)
{
    TandemScenario *original = valid_scenario();
    tandem_scenario_set_order_release(original, 0, -WHOLE(5));
    g_assert_true(tandem_scenario_seal(original, NULL, NULL));
    g_autoptr(TandemScenario) copy = tandem_scenario_copy(original);
    g_assert_true(tandem_scenario_has_same_numbers(original, copy));
    tandem_scenario_unref(original);
    g_assert_true(tandem_scenario_is_basic(copy));
    g_assert_cmpint(tandem_scenario_get_order_release(copy, 0), ==, 0);
    g_assert_cmpint(tandem_scenario_get_customer_one_way(copy, 0), ==, WHOLE(15));
    tandem_scenario_set_order_due(copy, 1, 0);
    g_assert_false(tandem_scenario_is_basic(copy));
    g_assert_cmpstr(tandem_scenario_get_order_id(copy, 1), ==, "J2");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/scenario/faults", test_faults);
    g_test_add_func("/scenario/plant-is-needed", test_plant_is_needed);
    g_test_add_func("/scenario/text-can-be-saved", test_text_can_be_saved);
    g_test_add_func("/scenario/copy-stands-alone", test_copy_stands_alone);
    return g_test_run();
}
