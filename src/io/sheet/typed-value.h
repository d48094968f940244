/* What a user types into one cell or field, in their locale. The other decimal mark is understood where it
 * cannot be taken for grouping. Each function leaves its results alone when it fails; its error quotes the
 * text and says what would do. Empty text is an error, so a caller for whom it means "none" looks first. */
#pragma once

#include "scenario.h"

/* From 0 to TANDEM_MAX_INPUT: "12.5", "1,234.5", "1e3". */
gboolean tandem_typed_number(const char *text, TandemDecimal *number, GError **error);

/* A number, perhaps with the scenario's size unit or one that converts to it: "6.25 pallets", "1.2 t". */
gboolean tandem_typed_size(const TandemScenario *scenario, const char *text, TandemDecimal *size,
                           GError **error);

/* From 0 to TANDEM_MAX_INPUT in `unit`, which is also that of a bare number: "90", "1:30", "1.5 h", "1h30m",
 * and all that tandem_format_duration() prints. */
gboolean tandem_typed_duration(TandemTimeUnit unit, const char *text, TandemDecimal *duration,
                               GError **error);

/* A release or due time, negative before the start. It is a duration since the start, or, where the scenario
 * has a start, a date, a date and time, "Mon 16:35" or "16:35" (the next such moment): then `is_date` is set.
 * A date alone is that day's end if `day_end` is set, as for a due time. */
gboolean tandem_typed_time(const TandemScenario *scenario, const char *text, gboolean day_end,
                           TandemDecimal *time, gboolean *is_date, GError **error);

/* A date or a date and time, spelled for tandem_scenario_set_clock(). Free it with g_free(). */
char *tandem_typed_start(const char *text, GError **error);
