/* Between a scenario's times and the calendar. A time counts elapsed units from the start, so a 4 h order
 * takes 4 h also in the night when the clocks change. Without a time zone the clock never jumps. */
#pragma once

#include "scenario.h"

/* `start` is an ISO date-time such as 2027-03-22T06:00, on the clock of `time_zone`; either may be NULL.
 * The orders' times stay as they are. */
gboolean tandem_scenario_set_clock(TandemScenario *scenario, const char *start, const char *time_zone,
                                   GError **error);

/* Reads YYYY-MM-DD[THH:MM[:SS[.fraction]][Z|±HH:MM]] on the clock of `zone`; NULL if it is no such thing.
 * A date alone is that day's end if `day_end` is set, else its beginning. */
GDateTime *tandem_date_time_parse(const char *text, GTimeZone *zone, gboolean day_end);

/* The shortest text that tandem_date_time_parse() reads back in `zone`: with an offset only where needed. */
char *tandem_date_time_to_string(GDateTime *date_time, GTimeZone *zone);

/* The start as files spell it, or NULL. */
char *tandem_scenario_start_to_string(const TandemScenario *scenario);

/* The moment at `time`, to the nearest second, on the scenario's clock. NULL if the scenario has no start or
 * the moment is beyond the calendar. */
GDateTime *tandem_scenario_time_to_date(const TandemScenario *scenario, TandemDecimal time);

/* The time at a moment, negative before the start, within ±TANDEM_MAX_TOTAL. The scenario has a start. */
TandemDecimal tandem_scenario_date_to_time(const TandemScenario *scenario, GDateTime *date_time);
