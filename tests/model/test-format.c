/* Numbers and times for people. */
#include "clock.h"
#include "format.h"
#include "support.h"

static void test_numbers(void)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(1, 1, 1, 1);
    assert_text(tandem_format_size(scenario, 1234500000), "1234.5");
    scenario->size_unit = tandem_scenario_keep_text(scenario, "kg");
    test_use_german_locale(TRUE);
    assert_text(tandem_format_size(scenario, 1234500000), "1234,5 kg");
    assert_text(tandem_format_number(-1), "-0,000001");
    assert_text(tandem_format_amount(1500000, TANDEM_TIME_UNIT_HOUR), "1,5 h");
    test_use_german_locale(FALSE);
}

static void test_percent(void)
{
    assert_text(tandem_format_percent(0), "0%");
    assert_text(tandem_format_percent(1e-12), "0.000001%");
    assert_text(tandem_format_percent(0.00034), "0.03%");
    assert_text(tandem_format_percent(0.0097), "1%");
    assert_text(tandem_format_percent(0.946), "95%");
    assert_text(tandem_format_percent(0.9999), "99%");
    assert_text(tandem_format_percent(1), "100%");
}

static void test_durations(void)
{
    static const struct {
        TandemTimeUnit unit;
        TandemDecimal duration;
        const char *text;
    } cases[] = {
        {TANDEM_TIME_UNIT_MINUTE, 0, "0 min"},
        {TANDEM_TIME_UNIT_MINUTE, 1, "0.00006 s"},
        {TANDEM_TIME_UNIT_MINUTE, 1500000, "1 min 30 s"},
        {TANDEM_TIME_UNIT_MINUTE, WHOLE(635), "10 h 35 min"},
        {TANDEM_TIME_UNIT_MINUTE, -WHOLE(45), "−45 min"},
        {TANDEM_TIME_UNIT_SECOND, 2250000, "2.25 s"},
        {TANDEM_TIME_UNIT_SECOND, 59700000, "59.7 s"},
        {TANDEM_TIME_UNIT_SECOND, 60200000, "1 min"},
        {TANDEM_TIME_UNIT_HOUR, 333333, "20 min"},
        {TANDEM_TIME_UNIT_HOUR, WHOLE(47), "47 h"},
        {TANDEM_TIME_UNIT_HOUR, WHOLE(76), "3 d 4 h"},
        {TANDEM_TIME_UNIT_DAY, 1500000, "1 d 12 h"},
        {TANDEM_TIME_UNIT_DAY, TANDEM_MAX_TOTAL, "4000000000000 d"},
    };
    g_autoptr(TandemScenario) scenario = test_scenario_new(1, 1, 1, 1);
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        scenario->time_unit = cases[i].unit;
        assert_text(tandem_format_duration(scenario, cases[i].duration), cases[i].text);
    }
}

static void test_times(void)
{
    const TandemDecimal day = WHOLE(24 * 60);
    g_autoptr(TandemScenario) scenario = test_scenario_new(1, 1, 1, 1);
    assert_text(tandem_format_time(scenario, WHOLE(90)), "1 h 30 min");
    g_assert_true(tandem_scenario_set_clock(scenario, "2027-03-22T06:00", NULL, NULL));
    assert_text(tandem_format_time(scenario, WHOLE(635)), "Mon 16:35");
    assert_text(tandem_format_time(scenario, 500000), "Mon 06:00:30");
    assert_text(tandem_format_time(scenario, WHOLE(18 * 60)), "Tue 00:00");
    assert_text(tandem_format_due(scenario, WHOLE(18 * 60)), "Mon 24:00");
    assert_text(tandem_format_due(scenario, WHOLE(18 * 60 + 1)), "Tue 00:01");
    assert_text(tandem_format_time(scenario, 7 * day), "29 Mar 06:00");
    assert_text(tandem_format_time(scenario, -day), "21 Mar 06:00");
    assert_text(tandem_format_time(scenario, 366 * day), "22 Mar 2028 06:00");
    assert_text(tandem_format_time(scenario, 4000000 * day), "4000000 d");
    test_use_german_locale(TRUE);
    assert_text(tandem_format_time(scenario, day), "Di 06:00");
    test_use_german_locale(FALSE);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/format/numbers", test_numbers);
    g_test_add_func("/format/percent", test_percent);
    g_test_add_func("/format/durations", test_durations);
    g_test_add_func("/format/times", test_times);
    return g_test_run();
}
