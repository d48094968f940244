/* A schedule as a plan file gives it: by names, which mean something only once the whole scenario is read. */
#pragma once

#include "schedule.h"

typedef struct TandemStoredSchedule TandemStoredSchedule;

/* Each `line` is where the element stands in the file. */
TandemStoredSchedule *tandem_stored_schedule_new(TandemMethod method, guint line);
void tandem_stored_schedule_free(TandemStoredSchedule *stored);

void tandem_stored_schedule_add_operation(TandemStoredSchedule *stored, const char *order,
                                          const char *machine, TandemDecimal start, guint line);
void tandem_stored_schedule_add_trip(TandemStoredSchedule *stored, const char *vehicle,
                                     TandemDecimal departure, guint line);
/* Adds to the last trip. */
void tandem_stored_schedule_add_load(TandemStoredSchedule *stored, const char *order, guint line);

/* Refuses more entries than any scenario could need, so that a reader can stop collecting them. */
gboolean tandem_stored_schedule_check_counts(const TandemStoredSchedule *stored, GError **error);

/* The checked schedule, or an error and the line at fault. The scenario is sealed. */
TandemSchedule *tandem_stored_schedule_check(TandemStoredSchedule *stored, TandemScenario *scenario,
                                             guint *line, GError **error);
