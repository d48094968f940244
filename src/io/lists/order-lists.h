/* The lists that leave the planner's desk, each with a row for each order. Columns for customers, release and
 * due times, lateness and notes appear where the scenario uses them. A list keeps a reference to its source.
 */
#pragma once

#include "file.h"
#include "list.h"
#include "schedule.h"

/* What each machine makes, by time: a group for each machine that has work. */
TandemList *tandem_work_list_new(TandemSchedule *schedule);

/* What each trip carries: a group for each trip. */
TandemList *tandem_loading_list_new(TandemSchedule *schedule);

/* The orders as they were given, in a form that imports again unchanged. */
TandemList *tandem_order_list_new(TandemScenario *scenario);

/* A TandemWriteFunc for a TandemSchedule: a workbook with the work lists, the loading lists and the orders.
 */
gboolean tandem_schedule_write_xlsx(FILE *stream, gconstpointer schedule, GError **error);
