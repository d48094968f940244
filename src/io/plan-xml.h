/* The plan file. data/tandem.xsd and docs/file-format.md describe it. */
#pragma once

#include "file.h"
#include "plan.h"

#define TANDEM_PLAN_VERSION 1

/* Errors and notices begin with `name` and the line. */
TandemPlan *tandem_plan_read_bytes(GBytes *bytes, const char *name, GError **error);

/* A TandemWriteFunc for a TandemPlan. The same plan always gives the same bytes. It refuses a plan that could
 * not be read back: one without scenarios, or above the size limit. */
gboolean tandem_plan_write(FILE *stream, gconstpointer plan, GError **error);
