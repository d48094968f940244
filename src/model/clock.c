#include "clock.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "errors.h"

#define DATE_LENGTH (sizeof "2027-03-22" - 1)
#define MINUTES_LENGTH (sizeof "2027-03-22T06:00" - 1)
/* More than the 9,999 years of GDateTime. */
#define CALENDAR_SECONDS G_GINT64_CONSTANT(400000000000)

/* GLib also takes file paths, the other files of the zone database, and POSIX rules, in which UTC+2 lies west
 * of Greenwich. A plan must not make it open or interpret those. */
static gboolean looks_like_zone_name(const char *name)
{
    return g_ascii_isupper(*name) && !name[strspn(name, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "/_+-")] &&
           (strchr(name, '/') || !strpbrk(name, G_CSET_DIGITS));
}

static GTimeZone *find_zone(const char *name)
{
    if (!name)
        return g_time_zone_new_utc();
    return looks_like_zone_name(name) ? g_time_zone_new_identifier(name) : NULL;
}

/* In `pattern`, 0 stands for a digit. */
static gboolean starts_like(const char *text, const char *pattern)
{
    for (; *pattern; pattern++, text++)
        if (*pattern == '0' ? !g_ascii_isdigit(*text) : *text != *pattern)
            return FALSE;
    return TRUE;
}

static GDateTime *parse_day(const char *text, GTimeZone *zone, gboolean day_end)
{
    g_autofree char *midnight = g_strconcat(text, "T00:00:00Z", NULL);
    g_autoptr(GDateTime) given = g_date_time_new_from_iso8601(midnight, NULL);
    g_autoptr(GDateTime) day = given ? g_date_time_add_days(given, day_end ? 1 : 0) : NULL;
    if (!day)
        return NULL;
    return g_date_time_new(zone, g_date_time_get_year(day), g_date_time_get_month(day),
                           g_date_time_get_day_of_month(day), 0, 0, 0);
}

GDateTime *tandem_date_time_parse(const char *text, GTimeZone *zone, gboolean day_end)
{
    g_autofree char *stripped = g_strstrip(g_strdup(text));
    if (!starts_like(stripped, "0000-00-00"))
        return NULL;
    if (!stripped[DATE_LENGTH])
        return parse_day(stripped, zone, day_end);
    if (!starts_like(stripped + DATE_LENGTH + 1, "00:00"))
        return NULL;
    g_autoptr(GString) full = g_string_new(stripped);
    if (stripped[MINUTES_LENGTH] != ':')
        g_string_insert(full, MINUTES_LENGTH, ":00");
    return g_date_time_new_from_iso8601(full->str, zone);
}

char *tandem_date_time_to_string(GDateTime *date_time, GTimeZone *zone)
{
    GString *text = g_string_new(NULL);
    g_string_printf(text, "%04d-%02d-%02dT%02d:%02d", g_date_time_get_year(date_time),
                    g_date_time_get_month(date_time), g_date_time_get_day_of_month(date_time),
                    g_date_time_get_hour(date_time), g_date_time_get_minute(date_time));
    if (g_date_time_get_seconds(date_time) != 0)
        g_string_append_printf(text, ":%02d", g_date_time_get_second(date_time));
    if (g_date_time_get_microsecond(date_time) != 0)
        g_string_append_printf(text, ".%06d", g_date_time_get_microsecond(date_time));

    g_autoptr(GDateTime) read_back = tandem_date_time_parse(text->str, zone, FALSE);
    if (!read_back || !g_date_time_equal(read_back, date_time)) {
        g_autofree char *offset = g_date_time_format(date_time, "%:z");
        g_string_append(text, offset);
    }
    return g_string_free(text, FALSE);
}

gboolean tandem_scenario_set_clock(TandemScenario *scenario, const char *start, const char *time_zone,
                                   GError **error)
{
    g_return_val_if_fail(!scenario->sealed, FALSE);
    g_autoptr(GTimeZone) zone = find_zone(time_zone);
    if (!zone)
        return tandem_fail(error, TANDEM_ERROR_INVALID,
                           _("“%s” is not a known time zone, such as Europe/Berlin"), time_zone);

    g_autoptr(GDateTime) given = start ? tandem_date_time_parse(start, zone, FALSE) : NULL;
    g_autoptr(GDateTime) moment = !given      ? NULL
                                  : time_zone ? g_date_time_to_timezone(given, zone)
                                              : g_date_time_ref(given);
    if (start && !moment)
        return tandem_fail(error, TANDEM_ERROR_INVALID,
                           _("The start “%s” is not a date and time such as 2027-03-22T06:00"), start);
    g_clear_pointer(&scenario->start, g_date_time_unref);
    scenario->start = g_steal_pointer(&moment);
    scenario->time_zone = tandem_scenario_keep_text(scenario, time_zone);
    return TRUE;
}

char *tandem_scenario_start_to_string(const TandemScenario *scenario)
{
    if (!scenario->start)
        return NULL;
    g_autoptr(GTimeZone) zone = find_zone(scenario->time_zone);
    return tandem_date_time_to_string(scenario->start, zone);
}

GDateTime *tandem_scenario_time_to_date(const TandemScenario *scenario, TandemDecimal time)
{
    TandemWide seconds = tandem_divide_rounded(
        (TandemWide)time * tandem_time_unit_seconds(scenario->time_unit), TANDEM_DECIMAL_ONE);
    if (!scenario->start || seconds > CALENDAR_SECONDS || seconds < -CALENDAR_SECONDS)
        return NULL;
    return g_date_time_add(scenario->start, (gint64)seconds * G_TIME_SPAN_SECOND);
}

TandemDecimal tandem_scenario_date_to_time(const TandemScenario *scenario, GDateTime *date_time)
{
    G_STATIC_ASSERT(G_TIME_SPAN_SECOND == TANDEM_DECIMAL_ONE);
    return (TandemDecimal)tandem_divide_rounded(g_date_time_difference(date_time, scenario->start),
                                                tandem_time_unit_seconds(scenario->time_unit));
}
