/* Between a scenario's times and the calendar. */
#include "clock.h"
#include "support.h"

static TandemScenario *starting_at(const char *start, const char *zone)
{
    TandemScenario *scenario = test_scenario_new(1, 1, 1, 1);
    g_assert_true(tandem_scenario_set_clock(scenario, start, zone, NULL));
    return scenario;
}

static char *date_after(const TandemScenario *scenario, gint64 time)
{
    g_autoptr(GDateTime) moment = tandem_scenario_time_to_date(scenario, WHOLE(time));
    g_assert_cmpint(tandem_scenario_date_to_time(scenario, moment), ==, WHOLE(time));
    return tandem_date_time_to_string(moment, g_date_time_get_timezone(scenario->start));
}

static void test_spellings(void)
{
    static const char *const cases[][2] = {
        {"2027-03-22T06:00", "2027-03-22T06:00"},
        {" 2027-03-22 06:00:00 ", "2027-03-22T06:00"},
        {"2027-03-22", "2027-03-22T00:00"},
        {"2027-03-22T06:00:30", "2027-03-22T06:00:30"},
        {"2027-03-22T06:00:00.5", "2027-03-22T06:00:00.500000"},
        {"2027-03-22T06:00Z", "2027-03-22T07:00"},
        {"2027-07-22T06:00-04:00", "2027-07-22T12:00"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(TandemScenario) scenario = starting_at(cases[i][0], "Europe/Berlin");
        assert_text(tandem_scenario_start_to_string(scenario), cases[i][1]);
    }
}

static void test_offset_without_zone(void)
{
    g_autoptr(TandemScenario) scenario = starting_at("2027-03-22T06:00+08:00", NULL);
    assert_text(tandem_scenario_start_to_string(scenario), "2027-03-22T06:00+08:00");
    assert_text(date_after(scenario, 90), "2027-03-22T07:30");
}

static void test_refusals(void)
{
    static const char *const cases[][2] = {
        {""},
        {"22.03.2027"},
        {"2027-02-30T06:00"},
        {"2027-03-22T25:00"},
        {"2027-03-22T6:00"},
        {"2027-03-22T"},
        {"2027-03-22T06:00 sharp"},
        {NULL, "Europe/Atlantis"},
        {NULL, "/usr/share/zoneinfo/UTC"},
        {NULL, "Europe/../UTC"},
        {NULL, "+01:00"},
        {NULL, "Europe"},
        {NULL, "leapseconds"},
        /* As POSIX rules, these would be read with the opposite sign. */
        {NULL, "UTC+2"},
        {NULL, "GMT-5"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(TandemScenario) scenario = starting_at("2027-01-01", NULL);
        g_autoptr(GError) error = NULL;
        if (tandem_scenario_set_clock(scenario, cases[i][0], cases[i][1], &error))
            g_error("Case %u is accepted", i);
        g_assert_error(error, TANDEM_ERROR, TANDEM_ERROR_INVALID);
        assert_contains(error->message, cases[i][0] ? cases[i][0] : cases[i][1]);
        assert_text(tandem_scenario_start_to_string(scenario), "2027-01-01T00:00");
    }
}

static void test_zone_names(void)
{
    static const char *const names[] = {"UTC", "Etc/GMT+5", "America/Port-au-Prince", "America/New_York"};
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(TandemScenario) scenario = starting_at("2027-03-22T06:00", names[i]);
        assert_text(tandem_scenario_start_to_string(scenario), "2027-03-22T06:00");
    }
}

static void test_daylight_saving(void)
{
    g_autoptr(TandemScenario) spring = starting_at("2027-03-28T00:00", "Europe/Berlin");
    g_autoptr(TandemScenario) autumn = starting_at("2027-10-31T00:00", "Europe/Berlin");
    g_autoptr(TandemScenario) no_zone = starting_at("2027-03-28T00:00", NULL);
    assert_text(date_after(spring, 240), "2027-03-28T05:00");
    assert_text(date_after(autumn, 240), "2027-10-31T03:00");
    assert_text(date_after(no_zone, 240), "2027-03-28T04:00");
    /* The clock shows 02:30 twice. */
    assert_text(date_after(autumn, 150), "2027-10-31T02:30+02:00");
    assert_text(date_after(autumn, 210), "2027-10-31T02:30");
}

static void test_day_end(void)
{
    g_autoptr(TandemScenario) scenario = starting_at("2027-03-28T00:00", "Europe/Berlin");
    g_autoptr(GDateTime) end =
        tandem_date_time_parse("2027-03-28", g_date_time_get_timezone(scenario->start), TRUE);
    g_assert_cmpint(tandem_scenario_date_to_time(scenario, end), ==, WHOLE(23 * 60));
}

static void test_beyond_the_calendar(void)
{
    g_autoptr(TandemScenario) scenario = starting_at("2027-03-22T06:00", NULL);
    scenario->time_unit = TANDEM_TIME_UNIT_DAY;
    assert_text(date_after(scenario, -22), "2027-02-28T06:00");
    g_assert_null(tandem_scenario_time_to_date(scenario, WHOLE(3000000)));
    g_assert_null(tandem_scenario_time_to_date(scenario, TANDEM_MAX_TOTAL));
    g_assert_null(tandem_scenario_time_to_date(scenario, -TANDEM_MAX_INPUT));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/clock/spellings", test_spellings);
    g_test_add_func("/clock/offset-without-zone", test_offset_without_zone);
    g_test_add_func("/clock/refusals", test_refusals);
    g_test_add_func("/clock/zone-names", test_zone_names);
    g_test_add_func("/clock/daylight-saving", test_daylight_saving);
    g_test_add_func("/clock/day-end", test_day_end);
    g_test_add_func("/clock/beyond-the-calendar", test_beyond_the_calendar);
    return g_test_run();
}
