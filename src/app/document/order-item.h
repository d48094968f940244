/* An order's identity: the item in a scenario's list of orders.
 *
 * The item stays the same while the order is edited, and comes back with an undo. It holds no values: they
 * are snapshot->orders[position], and its results are schedule->operations[schedule index]. */
#pragma once

#include <glib-object.h>

#include "scenario.h"

#define TANDEM_TYPE_ORDER_ITEM (tandem_order_item_get_type())
G_DECLARE_FINAL_TYPE(TandemOrderItem, tandem_order_item, TANDEM, ORDER_ITEM, GObject)

/* Only the document writes these. */
struct _TandemOrderItem {
    GObject parent_instance;
    /* In the scenario's list and in its snapshot; TANDEM_NO_INDEX once the order is removed. A view can still
     * meet a removed item while the list is announcing a change. */
    guint position;
    /* In the schedule on screen; TANDEM_NO_INDEX if there is none or the order is newer than it. */
    guint schedule_index;
};

/* An item that belongs to no scenario yet. */
TandemOrderItem *tandem_order_item_new(void);
