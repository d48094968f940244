/* tandem-cli compare. */
#include <string.h>

#include "support.h"

#define ORDERS(unit)                                                                                         \
    "<order id='a' processing='" unit "' size='6'/><order id='b' processing='" unit "' size='6'/>"
#define PLANT(round_trip)                                                                                    \
    "<machine name='M'/><customer name='C' round-trip='" round_trip "'/><vehicle name='V1' capacity='10'/>"
#define SECOND_VEHICLE "<vehicle name='V2' capacity='10'/>"

/* One vehicle is back after 30 + 2 x 120 minutes, and two after 60 + 120. */
static char *write_plan(void)
{
    return test_scratch_file("plan.xml",
                             "<tandem version='1'>"
                             "<scenario name='Today'>" PLANT("120")
                                 ORDERS("30") "</scenario>"
                                              "<scenario name='=订单'>" PLANT("120")
                                                  SECOND_VEHICLE ORDERS("30") "</scenario></tandem>");
}

static void test_text(void)
{
    g_autofree char *plan = write_plan();
    g_autoptr(TestRun) run = test_run_cli("compare", plan, NULL);
    g_assert_cmpint(run->status, ==, 0);
    g_assert_cmpstr(run->err, ==, "");
    assert_contains(run->out,
                    "   Today        =订单\nDone after                 4 h 30 min   3 h (−1 h 30 min)\n");
    assert_contains(run->out, "\nToday: Baseline\n=订单: 1 more vehicle\n");
    g_assert_null(strstr(run->out, "Lateness"));

    g_autoptr(TestRun) reversed =
        test_run_cli("compare", plan, "--scenario", "=订单", "--scenario", "Today", NULL);
    assert_contains(reversed->out, "4 h 30 min (+1 h 30 min)\n");
    assert_contains(reversed->out, "Today: 1 vehicle fewer\n");
}

static void test_json(void)
{
    g_autofree char *plan = write_plan();
    g_autoptr(TestRun) run = test_run_cli("compare", plan, "--format", "json", NULL);
    g_assert_true(g_str_has_prefix(run->out, "[\n{\"scenario\": \"Today\", \"method\": \"best\", \"status\": "
                                             "\"optimal\", \"makespan\": 270,"));
    assert_contains(run->out, "}\n,\n{\"scenario\": \"=订单\"");
    assert_contains(run->out, "\"makespan\": 180,");
    g_assert_true(g_str_has_suffix(run->out, "}\n]\n"));
}

static void test_csv_in_any_locale(void)
{
    g_autofree char *plan = write_plan();
    g_autofree char *path = test_scratch_path("figures.csv");
    test_use_german_locale(TRUE);
    g_autoptr(TestRun) run = test_run_cli("compare", plan, "-o", path, NULL);
    test_use_german_locale(FALSE);
    g_assert_cmpstr(run->out, ==, "");
    g_autofree char *csv = test_read_file(path);
    assert_contains(csv, "\nToday,,270,0,0,0,2,0,60,0,22.22,0,");
    assert_contains(csv, ",180,-90,0,0,2,0,60,0,33.33,11.11,");
    assert_contains(csv, "'=订单");
}

static void test_files_with_other_units(void)
{
    g_autofree char *plan = write_plan();
    g_autofree char *hours =
        test_scratch_file("hours.xml", "<tandem version='1'><scenario name='Today' time-unit='hour'>" PLANT(
                                           "2") SECOND_VEHICLE ORDERS("0.5") "</scenario></tandem>");
    g_autoptr(TestRun) run = test_run_cli("compare", plan, hours, "--scenario", "Today", NULL);
    assert_contains(run->out, "3 h (−1 h 30 min)\n");
    assert_contains(run->out, "plan.xml): Baseline\n");
    assert_contains(run->out, "hours.xml): 1 more vehicle\n");
}

static void test_stored_schedule_is_used(void)
{
    g_autofree char *plan = test_scratch_file(
        "stored.xml",
        "<tandem version='1'><scenario name='Slow'>" PLANT(
            "120") "<order id='a' processing='30' size='6' due='100'/><schedule method='best'>"
                   "<operation order='a' machine='M' start='0'/><trip vehicle='V1' departure='60'><load "
                   "order='a'/></trip>"
                   "</schedule></scenario><scenario name='Fresh'>" PLANT(
                       "120") "<order id='a' processing='30' size='6' due='100'/></scenario></tandem>");
    g_autoptr(TestRun) run = test_run_cli("compare", plan, NULL);
    assert_contains(run->out, "2 h 30 min (−30 min, uncertain)\n");
    assert_contains(run->out, "(−20 min, uncertain)\nLate orders");
    assert_contains(run->out, "Fresh: Same inputs\n");
}

static void test_with_ha(void)
{
    g_autofree char *plan = test_example_path("press-shop.xml");
    g_autoptr(TestRun) run = test_run_cli("compare", plan, "--scenario", "As today", "--with-ha", NULL);
    assert_contains(run->out, "13 h 15 min");
    assert_contains(run->out, "As today (HA): Baseline\nAs today (Best): Same inputs; planned by Best\n");

    g_autofree char *shop = test_example_path("four-customers.xml");
    g_autoptr(TestRun) refused = test_run_cli("compare", shop, "--with-ha", NULL);
    g_assert_cmpint(refused->status, ==, 1);
    assert_contains(refused->err, "four-customers.xml: scenario “Tuesday”: ");
}

static void test_picture(void)
{
    g_autofree char *plan = write_plan();
    g_autofree char *path = test_scratch_path("both.svg");
    g_autoptr(TestRun) quiet = test_run_cli("compare", plan, "-o", path, NULL);
    g_assert_cmpint(quiet->status, ==, 0);
    g_assert_cmpstr(quiet->out, ==, "");
    g_autofree char *svg = test_read_file(path);
    assert_contains(svg, "1 more vehicle");
    g_autoptr(TestRun) both = test_run_cli("compare", plan, "-o", path, "--format", "json", NULL);
    assert_contains(both->out, "\"makespan\": 180,");
}

static void test_mistakes(void)
{
    g_autofree char *plan = write_plan();
    g_autofree char *missing = test_scratch_path("missing/plan.xml");
    const struct {
        const char *arguments[3];
        int status;
        const char *message;
    } cases[] = {
        {{NULL}, 2, "Name a file"},
        {{plan, "--format=xml"}, 2, "text, json, csv"},
        {{plan, "--scenario=Nope"}, 1, "“Nope”, only “Today”"},
        {{plan, plan, "--scenario=Nope"}, 1, "None of the plans has a scenario “Nope”"},
        {{plan, missing}, 1, "missing/plan.xml"},
        {{plan, "-o", missing}, 1, "missing/plan.xml"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        const char *const *arguments = cases[i].arguments;
        g_autoptr(TestRun) run = test_run_cli("compare", arguments[0], arguments[1], arguments[2], NULL);
        g_assert_cmpint(run->status, ==, cases[i].status);
        g_assert_cmpstr(run->out, ==, "");
        assert_contains(run->err, cases[i].message);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/compare/text", test_text);
    g_test_add_func("/compare/json", test_json);
    g_test_add_func("/compare/csv-in-any-locale", test_csv_in_any_locale);
    g_test_add_func("/compare/files-with-other-units", test_files_with_other_units);
    g_test_add_func("/compare/stored-schedule-is-used", test_stored_schedule_is_used);
    g_test_add_func("/compare/with-ha", test_with_ha);
    g_test_add_func("/compare/picture", test_picture);
    g_test_add_func("/compare/mistakes", test_mistakes);
    return g_test_run();
}
