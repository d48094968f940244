/* A comparison as a table. Both are TandemWriteFuncs for a TandemComparison. */
#pragma once

#include "file.h"

/* For people: a column for each scenario, then what differs in the inputs. */
gboolean cli_write_comparison_text(FILE *stream, gconstpointer data, GError **error);

/* For spreadsheets: a row for each scenario, with bare numbers in the baseline's time unit. */
gboolean cli_write_comparison_csv(FILE *stream, gconstpointer data, GError **error);
