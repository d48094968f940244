/* A schedule as the JSON object of `tandem-cli solve`. */
#pragma once

#include "file.h"
#include "schedule.h"

/* A TandemWriteFunc for a TandemSchedule. */
gboolean tandem_schedule_write_json(FILE *stream, gconstpointer schedule, GError **error);
