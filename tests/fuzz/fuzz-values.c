/* Numbers, durations, dates and headers, one on each line. A value that is read is within its limits, and its
 * spelling reads back the same. */
#include "clock.h"
#include "format.h"
#include "fuzz.h"
#include "orders.h"
#include "typed-value.h"

static gboolean was_read(gboolean read, GError **error)
{
    if (!read)
        fuzz_check_message((*error)->message);
    g_clear_error(error);
    return read;
}

static void check_amount(TandemDecimal value, TandemTimeUnit unit)
{
    g_autofree char *number = tandem_format_number(value);
    g_autofree char *duration = tandem_format_amount(value, unit);
    TandemDecimal again;
    g_assert_true(value >= 0 && value <= TANDEM_MAX_INPUT);
    g_assert_true(tandem_typed_number(number, &again, NULL) && again == value);
    g_assert_true(tandem_typed_duration(unit, duration, &again, NULL) && again == value);
}

static void read_line(TandemScenario *scenario, const char *text)
{
    GError *error = NULL;
    TandemDecimal value;
    gboolean is_date;
    if (was_read(tandem_typed_size(scenario, text, &value, &error), &error))
        check_amount(value, scenario->time_unit);
    if (was_read(tandem_typed_duration(scenario->time_unit, text, &value, &error), &error))
        check_amount(value, scenario->time_unit);
    if (was_read(tandem_typed_time(scenario, text, TRUE, &value, &is_date, &error), &error))
        g_assert_cmpint(ABS(value), <=, TANDEM_MAX_INPUT);
    g_autofree char *start = tandem_typed_start(text, &error);
    if (was_read(start != NULL, &error))
        g_assert_true(tandem_scenario_set_clock(scenario, start, scenario->time_zone, NULL));
    if (g_utf8_validate(text, -1, NULL))
        g_assert_true(g_utf8_validate(tandem_header_read(text).unit, -1, NULL));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = g_strndup(size ? (const char *)data : "", size);
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    g_autoptr(TandemScenario) scenario = test_plant_new("2027-03-22T06:00");
    scenario->time_unit = size % (TANDEM_TIME_UNIT_DAY + 1);
    scenario->size_unit = "kg";
    for (char **line = lines; *line; line++)
        read_line(scenario, *line);
    return 0;
}
