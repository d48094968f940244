/* What only the document may do to a scenario item.
 *
 * The signal "improving" comes before the schedule gives way to a better one that the user asked for. */
#pragma once

#include "replanning.h"

/* Waits to be planned, or for a schedule that has no proof to be appraised. `schedule` may be NULL. */
TandemScenarioItem *tandem_scenario_item_new(TandemScenario *snapshot, TandemSchedule *schedule);

/* The same with another name. Fails if that name is empty. */
TandemScenarioItem *tandem_scenario_item_copy(TandemScenarioItem *self, const char *name, GError **error);

/* The order items. An array is never changed once an item has it. */
GPtrArray *tandem_scenario_item_get_order_array(TandemScenarioItem *self);

const TandemReplanning *tandem_scenario_item_get_replanning(TandemScenarioItem *self);

/* Takes a sealed snapshot with an item for each order, and replans if need be. */
void tandem_scenario_item_edit(TandemScenarioItem *self, TandemScenario *snapshot, GPtrArray *orders);

/* The same, back to a state that had this schedule, or none. */
void tandem_scenario_item_restore(TandemScenarioItem *self, TandemScenario *snapshot, GPtrArray *orders,
                                  TandemSchedule *schedule, TandemGoal goal);

/* See tandem_replanning_hold(). */
void tandem_scenario_item_hold(TandemScenarioItem *self);

/* Makes a search wait, for an item that leaves the document. */
void tandem_scenario_item_pause(TandemScenarioItem *self);
