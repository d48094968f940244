#include "format.h"

#include <glib/gi18n-lib.h>
#include <langinfo.h>
#include <math.h>
#include <string.h>

#include "clock.h"

#define DAYS_NAMED_BY_WEEKDAY 6
#define DAYS_WITHOUT_YEAR 300

static GString *append_number(GString *text, TandemDecimal value)
{
    char buffer[TANDEM_DECIMAL_BUFFER_SIZE];
    const char *digits = tandem_decimal_print(value, buffer);
    const char *point = strchr(digits, '.');
    if (!point)
        return g_string_append(text, digits);
    g_string_append_len(text, digits, point - digits);
    g_string_append(text, nl_langinfo(RADIXCHAR));
    return g_string_append(text, point + 1);
}

char *tandem_format_number(TandemDecimal value)
{
    return g_string_free(append_number(g_string_new(NULL), value), FALSE);
}

char *tandem_format_size(const TandemScenario *scenario, TandemDecimal size)
{
    g_autofree char *number = tandem_format_number(size);
    return scenario->size_unit && *scenario->size_unit ? g_strconcat(number, " ", scenario->size_unit, NULL)
                                                       : g_steal_pointer(&number);
}

char *tandem_format_percent(double share)
{
    double percent = 100 * share;
    TandemDecimal step = TANDEM_DECIMAL_ONE;
    while (step > 1 && percent * TANDEM_DECIMAL_ONE < step)
        step /= 10;
    TandemDecimal rounded = llround(percent * TANDEM_DECIMAL_ONE / step) * step;
    if (share > 0 && share < 1)
        rounded = CLAMP(rounded, 1, 99 * TANDEM_DECIMAL_ONE);
    g_autofree char *number = tandem_format_number(rounded);
    /* Translators: a number in percent */
    return g_strdup_printf(_("%s%%"), number);
}

const char *tandem_time_unit_symbol(TandemTimeUnit unit)
{
    static const char *const symbols[] = {NC_("unit of time", "s"), NC_("unit of time", "min"),
                                          NC_("unit of time", "h"), NC_("unit of time", "d")};
    return g_dpgettext2(GETTEXT_PACKAGE, "unit of time", symbols[unit]);
}

static GString *append_amount(GString *text, TandemDecimal amount, TandemTimeUnit unit)
{
    if (text->len > 0)
        g_string_append_c(text, ' ');
    append_number(text, amount);
    g_string_append_c(text, ' ');
    return g_string_append(text, tandem_time_unit_symbol(unit));
}

char *tandem_format_amount(TandemDecimal amount, TandemTimeUnit unit)
{
    return g_string_free(append_amount(g_string_new(NULL), amount, unit), FALSE);
}

char *tandem_format_duration(const TandemScenario *scenario, TandemDecimal duration)
{
    GString *text = g_string_new(NULL);
    TandemWide microseconds = (TandemWide)ABS(duration) * tandem_time_unit_seconds(scenario->time_unit);
    gint64 seconds = (gint64)tandem_divide_rounded(microseconds, G_USEC_PER_SEC);
    if (duration == 0) {
        append_amount(text, 0, scenario->time_unit);
    } else if (seconds == 0 ||
               (microseconds < 60 * G_USEC_PER_SEC && scenario->time_unit == TANDEM_TIME_UNIT_SECOND)) {
        append_amount(text, (TandemDecimal)microseconds, TANDEM_TIME_UNIT_SECOND);
    } else {
        /* Up to two days, planners count in hours. */
        gboolean in_days = seconds >= 2 * tandem_time_unit_seconds(TANDEM_TIME_UNIT_DAY) ||
                           scenario->time_unit == TANDEM_TIME_UNIT_DAY;
        for (int unit = in_days ? TANDEM_TIME_UNIT_DAY : TANDEM_TIME_UNIT_HOUR; unit >= 0; unit--) {
            if (seconds >= tandem_time_unit_seconds(unit))
                append_amount(text, seconds / tandem_time_unit_seconds(unit) * TANDEM_DECIMAL_ONE, unit);
            seconds %= tandem_time_unit_seconds(unit);
        }
    }
    if (duration < 0)
        g_string_prepend(text, "−");
    return g_string_free(text, FALSE);
}

static const char *day_pattern(GTimeSpan since_start)
{
    if (since_start >= 0 && since_start < DAYS_NAMED_BY_WEEKDAY * G_TIME_SPAN_DAY)
        /* Translators: a g_date_time_format() pattern for "Mon", which a clock time follows */
        /* xgettext:no-c-format */
        return _("%a");
    if (ABS(since_start) < DAYS_WITHOUT_YEAR * G_TIME_SPAN_DAY)
        /* Translators: a g_date_time_format() pattern for "29 Mar" */
        /* xgettext:no-c-format */
        return _("%-d %b");
    /* Translators: a g_date_time_format() pattern for "29 Mar 2027" */
    /* xgettext:no-c-format */
    return _("%-d %b %Y");
}

char *tandem_format_time(const TandemScenario *scenario, TandemDecimal time)
{
    g_autoptr(GDateTime) moment = tandem_scenario_time_to_date(scenario, time);
    if (!moment)
        return tandem_format_duration(scenario, time);
    g_autofree char *pattern = g_strconcat(day_pattern(g_date_time_difference(moment, scenario->start)),
                                           g_date_time_get_second(moment) ? " %H:%M:%S" : " %H:%M", NULL);
    return g_date_time_format(moment, pattern);
}

GDateTime *tandem_day_ending_at(GDateTime *moment)
{
    gboolean is_midnight = moment && g_date_time_get_hour(moment) == 0 &&
                           g_date_time_get_minute(moment) == 0 && g_date_time_get_second(moment) == 0;
    return is_midnight ? g_date_time_add_seconds(moment, -1) : NULL;
}

char *tandem_format_due(const TandemScenario *scenario, TandemDecimal due)
{
    g_autoptr(GDateTime) moment = tandem_scenario_time_to_date(scenario, due);
    g_autoptr(GDateTime) day = tandem_day_ending_at(moment);
    if (!day)
        return tandem_format_time(scenario, due);
    g_autofree char *pattern =
        g_strconcat(day_pattern(g_date_time_difference(day, scenario->start)), " 24:00", NULL);
    return g_date_time_format(day, pattern);
}
