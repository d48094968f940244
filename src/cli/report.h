/* A schedule as text that a planner can read out: the figures, each machine's work, each trip's load. */
#pragma once

#include "file.h"

/* A TandemWriteFunc for a TandemSchedule. */
gboolean cli_write_report(FILE *stream, gconstpointer data, GError **error);
