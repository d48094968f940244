#include "ticks.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "clock.h"
#include "format.h"

#define MINUTE 60
#define HOUR 3600
#define DAY 86400
#define WEEK (7 * DAY)
/* The least that these can be. */
#define MONTH (28 * DAY)
#define YEAR (365.0 * DAY)

#define LAST_YEAR 9999
/* Below this many seconds a span would hold too few whole ones. */
#define SHORTEST_CLOCK_SPAN 5
#define CLOCK_LABEL_CHARACTERS 10
#define DURATION_PART_CHARACTERS 5.5

static const int steps_within_day[] = {
    1,           2,           5,           10,   15,       30,       MINUTE,   2 * MINUTE, 5 * MINUTE,
    10 * MINUTE, 15 * MINUTE, 30 * MINUTE, HOUR, 2 * HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR,
};

/* The first of … 0.5, 1, 2, 5, 10 … that is at least `least`. */
static double round_up_decimal(double least)
{
    double power = pow(10, floor(log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}

double tandem_round_up_duration(double least)
{
    for (guint i = 0; i < G_N_ELEMENTS(steps_within_day); i++)
        if (steps_within_day[i] >= least)
            return steps_within_day[i];
    return DAY * round_up_decimal(MAX(least / DAY, 1));
}

static void clear_tick(gpointer tick)
{
    g_free(((TandemTick *)tick)->label);
}

static GArray *tick_array_new(void)
{
    GArray *ticks = g_array_new(FALSE, FALSE, sizeof(TandemTick));
    g_array_set_clear_func(ticks, clear_tick);
    return ticks;
}

/* Takes the label. */
static void add_tick(GArray *ticks, TandemSpan span, double seconds, char *label)
{
    if (seconds <= span.start)
        g_array_set_size(ticks, 0);
    g_array_append_vals(ticks, &(TandemTick){seconds, label}, 1);
}

/* Durations */

/* "3 d 4 h 30 min" has a part for each unit from that of `end` down to that of `step`. */
static double duration_label_characters(double end, double step)
{
    double characters = 3 + MAX(log10(end / DAY), 0);
    for (TandemTimeUnit unit = TANDEM_TIME_UNIT_SECOND; unit <= TANDEM_TIME_UNIT_DAY; unit++) {
        gboolean is_round = unit < TANDEM_TIME_UNIT_DAY && step >= (double)tandem_time_unit_seconds(unit + 1);
        if (!is_round && end >= (double)tandem_time_unit_seconds(unit))
            characters += DURATION_PART_CHARACTERS;
    }
    return MAX(characters, CLOCK_LABEL_CHARACTERS);
}

static double choose_duration_step(TandemSpan span, double character_seconds)
{
    if (tandem_span_length(span) < SHORTEST_CLOCK_SPAN)
        return round_up_decimal(
            MAX(character_seconds * CLOCK_LABEL_CHARACTERS * 1.2, 1.0 / TANDEM_DECIMAL_ONE));
    double step = tandem_round_up_duration(character_seconds * CLOCK_LABEL_CHARACTERS);
    while (step < character_seconds * duration_label_characters(span.end, step))
        step = tandem_round_up_duration(step * 1.01);
    return step;
}

static char *duration_label(const TandemScenario *scenario, double seconds, double step)
{
    if (step >= 1)
        return tandem_format_duration(scenario, tandem_seconds_to_time(scenario, seconds));
    g_autofree char *number = tandem_format_number(llround(seconds * TANDEM_DECIMAL_ONE));
    return g_strconcat(number, " ", tandem_time_unit_symbol(TANDEM_TIME_UNIT_SECOND), NULL);
}

static void add_durations(GArray *ticks, const TandemScenario *scenario, TandemSpan span,
                          double character_seconds)
{
    double step = choose_duration_step(span, character_seconds);
    for (gint64 count = (gint64)floor(span.start / step); (double)count * step <= span.end; count++)
        add_tick(ticks, span, (double)count * step, duration_label(scenario, (double)count * step, step));
}

/* Clock times */

static double seconds_at(const TandemScenario *scenario, GDateTime *moment)
{
    return (double)g_date_time_difference(moment, scenario->start) / G_TIME_SPAN_SECOND;
}

static gint64 offset_at(GTimeZone *zone, gint64 unix_time)
{
    return g_time_zone_get_offset(zone, g_time_zone_find_interval(zone, G_TIME_TYPE_UNIVERSAL, unix_time));
}

/* The first moment after `after` that is round on a clock with this offset. */
static gint64 round_after(gint64 after, gint64 offset, gint64 step)
{
    return after + step - ((after + offset) % step + step) % step;
}

/* Where the clock jumps, the next round time may be one of the old offset or of the new. */
static gint64 next_round_time(GTimeZone *zone, gint64 after, gint64 step)
{
    gint64 old_offset = offset_at(zone, after), new_offset = offset_at(zone, after + step);
    gint64 by_old = round_after(after, old_offset, step), by_new = round_after(after, new_offset, step);
    if (offset_at(zone, by_old) == old_offset)
        return by_old;
    return offset_at(zone, by_new) == new_offset ? by_new : by_new + step;
}

static void add_times_of_day(GArray *ticks, const TandemScenario *scenario, TandemSpan span, gint64 step)
{
    GTimeZone *zone = g_date_time_get_timezone(scenario->start);
    gint64 origin = g_date_time_to_unix(scenario->start);
    double fraction = (double)g_date_time_get_microsecond(scenario->start) / G_TIME_SPAN_SECOND;
    gint64 time = origin + (gint64)span.start - 2 * step;
    while (TRUE) {
        gint64 previous = time;
        time = next_round_time(zone, time, step);
        double seconds = (double)(time - origin) - fraction;
        g_autoptr(GDateTime) moment = g_date_time_add_seconds(scenario->start, (double)(time - origin));
        if (seconds > span.end)
            return;
        /* The zone's name explains an hour that is missing or comes twice. */
        gboolean jumped = offset_at(zone, previous) != offset_at(zone, time);
        if (moment)
            add_tick(ticks, span, seconds,
                     g_date_time_format(moment, step < MINUTE ? "%H:%M:%S"
                                                : jumped      ? "%H:%M %Z"
                                                              : "%H:%M"));
    }
}

/* Marks every so many days, with weeks beginning on Monday, or else every so many months. */
static void add_dates(GArray *ticks, const TandemScenario *scenario, TandemSpan span, guint days,
                      guint months, const char *pattern)
{
    g_autoptr(GDateTime) first = g_date_time_add_seconds(scenario->start, floor(span.start));
    GDate date;
    g_date_clear(&date, 1);
    if (days) {
        g_date_set_dmy(&date, g_date_time_get_day_of_month(first), g_date_time_get_month(first),
                       g_date_time_get_year(first));
        g_date_subtract_days(&date, (g_date_get_julian(&date) - 1) % days);
    } else {
        guint month = (g_date_time_get_year(first) * 12 + g_date_time_get_month(first) - 1) / months * months;
        g_date_set_dmy(&date, 1, month % 12 + 1, month < 12 ? months / 12 : month / 12);
    }
    for (; g_date_get_year(&date) <= LAST_YEAR;
         g_date_add_days(&date, days), g_date_add_months(&date, months)) {
        g_autoptr(GDateTime) midnight =
            g_date_time_new(g_date_time_get_timezone(scenario->start), g_date_get_year(&date),
                            g_date_get_month(&date), g_date_get_day(&date), 0, 0, 0);
        if (!midnight || seconds_at(scenario, midnight) > span.end)
            return;
        add_tick(ticks, span, seconds_at(scenario, midnight), g_date_time_format(midnight, pattern));
    }
}

static void add_clock_times(TandemTicks *axis, const TandemScenario *scenario, TandemSpan span, double least)
{
    if (tandem_round_up_duration(least) < DAY) {
        add_times_of_day(axis->ticks, scenario, span, (gint64)tandem_round_up_duration(least));
        /* Translators: a g_date_time_format() pattern for "Mon 22 Mar" */
        /* xgettext:no-c-format */
        add_dates(axis->periods, scenario, span, 1, 0, _("%a %-d %b"));
    } else if (least <= 2 * WEEK) {
        guint days = least <= DAY ? 1 : least <= 2 * DAY ? 2 : least <= WEEK ? 7 : 14;
        /* Translators: a g_date_time_format() pattern for "Mon 22" */
        /* xgettext:no-c-format */
        add_dates(axis->ticks, scenario, span, days, 0, _("%a %-d"));
        /* Translators: a g_date_time_format() pattern for "March 2027" */
        /* xgettext:no-c-format */
        add_dates(axis->periods, scenario, span, 0, 1, _("%OB %Y"));
    } else if (least <= 6 * MONTH) {
        add_dates(axis->ticks, scenario, span, 0, least <= MONTH ? 1 : least <= 3 * MONTH ? 3 : 6, "%Ob");
        add_dates(axis->periods, scenario, span, 0, 12, "%Y");
    } else {
        add_dates(axis->ticks, scenario, span, 0, 12 * (guint)round_up_decimal(MAX(least / YEAR, 1)), "%Y");
    }
}

TandemTicks *tandem_ticks_new(const TandemScenario *scenario, TandemSpan span, double character_seconds)
{
    TandemTicks *axis = g_new(TandemTicks, 1);
    *axis = (TandemTicks){tick_array_new(), tick_array_new()};
    g_autoptr(GDateTime) end =
        tandem_scenario_time_to_date(scenario, tandem_seconds_to_time(scenario, span.end));
    if (end && tandem_span_length(span) >= SHORTEST_CLOCK_SPAN)
        add_clock_times(axis, scenario, span,
                        MIN(character_seconds * CLOCK_LABEL_CHARACTERS, LAST_YEAR * YEAR / 2));
    else
        add_durations(axis->ticks, scenario, span, character_seconds);
    return axis;
}

void tandem_ticks_free(TandemTicks *ticks)
{
    g_array_unref(ticks->ticks);
    g_array_unref(ticks->periods);
    g_free(ticks);
}
