/* A schedule's figures, and the words for them. */
#include "checker.h"
#include "clock.h"
#include "summary.h"
#include "support.h"

/* One machine makes the orders in turn, and one vehicle takes each alone as early as it can. */
static TandemSchedule *one_by_one(TandemScenario *scenario)
{
    g_autoptr(TandemDraft) draft = tandem_draft_new(scenario->n_orders);
    TandemDecimal made = 0;
    TandemDecimal back = 0;
    for (guint i = 0; i < scenario->n_orders; i++) {
        TandemDecimal start = MAX(made, scenario->orders[i].release);
        made = start + scenario->orders[i].processing;
        tandem_draft_add_operation(draft, i, 0, start);
        tandem_draft_add_load(draft, tandem_draft_add_trip(draft, 0, MAX(made, back)), i);
        back = MAX(made, back) + scenario->customers[0].round_trip;
    }
    g_assert_true(tandem_scenario_seal(scenario, NULL, NULL));
    TandemSchedule *schedule = tandem_check(scenario, draft, TANDEM_METHOD_BEST, NULL, NULL);
    tandem_scenario_unref(scenario);
    return schedule;
}

static TandemScenario *equal_orders(guint count, gint64 processing, gint64 round_trip)
{
    TandemScenario *scenario = test_scenario_new(1, 1, 10, round_trip);
    for (guint i = 0; i < count; i++)
        test_add_order(scenario, processing, 8);
    return scenario;
}

static void assert_headline(TandemSchedule *schedule, TandemProof proof, const char *expected)
{
    g_autoptr(TandemSchedule) judged = tandem_schedule_with_proof(schedule, proof);
    TandemFigures figures = tandem_schedule_figures(judged);
    assert_text(tandem_summary_headline(judged, &figures), expected);
}

static void assert_pace(TandemScenario *scenario, const char *expected)
{
    g_autoptr(TandemSchedule) schedule = one_by_one(scenario);
    TandemFigures figures = tandem_schedule_figures(schedule);
    assert_text(tandem_summary_pace(schedule, &figures), expected);
}

static void test_figures(void)
{
    /* Made at 10, 20 and 30; leaving at 10, 40 and 70. */
    g_autoptr(TandemSchedule) schedule = one_by_one(equal_orders(3, 10, 30));
    g_autoptr(TandemSchedule) bounded =
        tandem_schedule_with_proof(schedule, (TandemProof){.lower_bound = WHOLE(95)});
    TandemFigures figures = tandem_schedule_figures(bounded);
    g_assert_cmpfloat_with_epsilon(figures.gap, 0.05, 1e-12);
    g_assert_cmpfloat_with_epsilon(figures.fill, 0.8, 1e-12);
    g_assert_cmpfloat_with_epsilon(figures.machine_use, 0.3, 1e-12);
    g_assert_cmpfloat_with_epsilon(figures.vehicle_use, 0.9, 1e-12);
    g_assert_cmpint(figures.dock_wait, ==, WHOLE(20));
    g_assert_cmpint(figures.machines_end, ==, WHOLE(30));
    g_assert_cmpuint(figures.n_late, ==, 0);
}

static void test_proof(void)
{
    g_autoptr(TandemSchedule) schedule = one_by_one(equal_orders(3, 10, 30));
    assert_headline(schedule, (TandemProof){0}, "Done after 1 h 40 min · As saved · 3 trips, 80% full");
    assert_headline(schedule, (TandemProof){.lower_bound = WHOLE(95)},
                    "Done after 1 h 40 min · Within 5 min (5%) of the best possible · 3 trips, 80% full");
    assert_headline(schedule, (TandemProof){.lower_bound = WHOLE(100)},
                    "Done after 1 h 40 min · Optimal · 3 trips, 80% full");
}

static void test_lateness(void)
{
    TandemScenario *scenario = equal_orders(1, 10, 30);
    g_assert_true(tandem_scenario_set_clock(scenario, "2027-03-22T06:00", NULL, NULL));
    tandem_scenario_set_order_due(scenario, 0, WHOLE(25));
    TandemScenario *tighter = tandem_scenario_copy(scenario);
    tandem_scenario_set_order_due(tighter, 0, WHOLE(20));
    g_autoptr(TandemSchedule) on_time = one_by_one(scenario);
    g_autoptr(TandemSchedule) late = one_by_one(tighter);
    TandemProof proof = {.lower_bound = WHOLE(40)};
    assert_headline(on_time, proof, "Done Mon 06:40 (40 min) · Optimal · 1 trip, 80% full · All on time");
    assert_headline(late, proof,
                    "Done Mon 06:40 (40 min) · Less lateness may be possible · 1 trip, 80% full · "
                    "1 order late, by 5 min");
}

static void test_no_orders(void)
{
    g_autoptr(TandemSchedule) schedule = one_by_one(equal_orders(0, 0, 30));
    assert_headline(schedule, (TandemProof){0}, "Done after 0 min · Optimal · No trips");
    assert_pace(equal_orders(0, 0, 30), NULL);
}

static void test_pace(void)
{
    assert_pace(equal_orders(3, 10, 30),
                "The vehicles set the pace: the machines finish 40 min before the last departure.");
    assert_pace(equal_orders(3, 0, 30), "The vehicles set the pace.");
    assert_pace(equal_orders(3, 30, 10),
                "The machines set the pace: the vehicles are on the road 30% of the time.");
    assert_pace(equal_orders(1, 90, 10), "One long order sets the pace: “J1” takes 1 h 30 min to make.");

    TandemScenario *one_late = equal_orders(3, 10, 10);
    tandem_scenario_set_order_release(one_late, 2, WHOLE(120));
    TandemScenario *two_late = tandem_scenario_copy(one_late);
    tandem_scenario_set_order_release(two_late, 1, WHOLE(120));
    assert_pace(one_late, "One order sets the pace: “J3” cannot start before 2 h.");
    assert_pace(two_late, "The release times set the pace: machines and vehicles wait for orders.");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/summary/figures", test_figures);
    g_test_add_func("/summary/proof", test_proof);
    g_test_add_func("/summary/lateness", test_lateness);
    g_test_add_func("/summary/no-orders", test_no_orders);
    g_test_add_func("/summary/pace", test_pace);
    return g_test_run();
}
