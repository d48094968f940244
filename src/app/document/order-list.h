/* Bringing a list store of order items up to date with few announcements. */
#pragma once

#include <gio/gio.h>

/* The store holds the items of `old`, and is made to hold those of `new`. Items in both are in the same
 * order. Every item has its new position before the store announces anything. */
void tandem_order_list_update(GListStore *store, const GPtrArray *old, const GPtrArray *new);
