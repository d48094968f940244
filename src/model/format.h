/* Numbers and times for people, in their locale. Free each result with g_free(). */
#pragma once

#include "scenario.h"

/* Exact, with the locale's decimal mark and no grouping, so that it can be typed back: "1234.5". */
char *tandem_format_number(TandemDecimal value);

/* With the scenario's size unit: "6.25 pallets". */
char *tandem_format_size(const TandemScenario *scenario, TandemDecimal size);

/* Exact, with a unit of time: "90 min". */
char *tandem_format_amount(TandemDecimal amount, TandemTimeUnit unit);

/* A share from 0 to 1 in whole percent, or to its first digit if it is below 1%. Only nothing is "0%", and
 * only everything is "100%". */
char *tandem_format_percent(double share);

/* "45 min", "10 h 35 min", "3 d 4 h", "1 min 30 s". It is rounded to the second, except where that would
 * leave nothing, and below a minute in a scenario that counts in seconds. */
char *tandem_format_duration(const TandemScenario *scenario, TandemDecimal duration);

/* A point in time: "Mon 16:35" in the first six days, then "29 Mar 16:35", with the year when it is far away.
 * Without a start it is the duration since time 0. */
char *tandem_format_time(const TandemScenario *scenario, TandemDecimal time);

/* The same for a due time, where midnight belongs to the day that it ends: "Mon 24:00". */
char *tandem_format_due(const TandemScenario *scenario, TandemDecimal due);

/* The last second of the day before, if the moment is midnight; else NULL. */
GDateTime *tandem_day_ending_at(GDateTime *moment);

/* "s", "min", "h" or "d", translated. Not to be freed. */
const char *tandem_time_unit_symbol(TandemTimeUnit unit);
