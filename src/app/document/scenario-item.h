/* One scenario of a document: its present snapshot, its orders as a list, and its schedule, which it keeps up
 * to date off the main thread. Change it through edit.h.
 *
 * Signals, none with arguments:
 *   "edited"            the snapshot is another one. The list of orders has announced what was inserted and
 *                       removed by then; an order whose values changed is announced only by this.
 *   "schedule-changed"  the schedule on screen is another one, or has become or stopped being current
 *   "status-changed"    replanning began or ended */
#pragma once

#include <gio/gio.h>

#include "order-item.h"
#include "schedule.h"

#define TANDEM_TYPE_SCENARIO_ITEM (tandem_scenario_item_get_type())
G_DECLARE_FINAL_TYPE(TandemScenarioItem, tandem_scenario_item, TANDEM, SCENARIO_ITEM, GObject)

typedef enum {
    TANDEM_STATUS_WAITING,   /* for its turn to be planned */
    TANDEM_STATUS_SEARCHING, /* better schedules may follow */
    TANDEM_STATUS_DONE,      /* the schedule is current */
    TANDEM_STATUS_FAILED,    /* there is no schedule; see tandem_scenario_item_get_failure() */
} TandemStatus;

/* Sealed. It lives until the next edit: take a reference to keep it, or to hand it to a thread. */
TandemScenario *tandem_scenario_item_get_snapshot(TandemScenarioItem *self);

/* A GListStore of TandemOrderItem, in the snapshot's order. Not to be changed. */
GListModel *tandem_scenario_item_get_orders(TandemScenarioItem *self);

/* The item at a position of the snapshot, in constant time and without a reference. */
TandemOrderItem *tandem_scenario_item_get_order(TandemScenarioItem *self, guint position);

/* The schedule on screen, or NULL. Between an edit and its first result this is still the earlier schedule,
 * so look its indices up in schedule->scenario, never in the snapshot. */
TandemSchedule *tandem_scenario_item_get_schedule(TandemScenarioItem *self);

/* The same if it is the snapshot's, else NULL: the one to save, export or compare. */
TandemSchedule *tandem_scenario_item_get_current_schedule(TandemScenarioItem *self);

/* The item of an order of the schedule on screen, in constant time; NULL if it has been removed since. */
TandemOrderItem *tandem_scenario_item_get_scheduled_order(TandemScenarioItem *self, guint schedule_index);

TandemStatus tandem_scenario_item_get_status(TandemScenarioItem *self);

/* Why there is no schedule, or NULL. */
const GError *tandem_scenario_item_get_failure(TandemScenarioItem *self);

/* The share of the search's time that has passed, from 0 to 1. */
double tandem_scenario_item_get_progress(TandemScenarioItem *self);

/* Starts a waiting scenario's search now. */
void tandem_scenario_item_hurry(TandemScenarioItem *self);

/* Ends the search with the best schedule so far. */
void tandem_scenario_item_stop(TandemScenarioItem *self);

/* Searches again, several times as long as before. The schedule changes only for a better one, and that
 * is an undo step. */
void tandem_scenario_item_search_longer(TandemScenarioItem *self);

/* A schedule from a file stays as stored while a search finds out how good it is. This is a better one that
 * the search came upon, or NULL; accepting it is an undo step. */
TandemSchedule *tandem_scenario_item_get_improvement(TandemScenarioItem *self);
void tandem_scenario_item_accept_improvement(TandemScenarioItem *self);
