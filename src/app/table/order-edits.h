/* What the table does to the current scenario's orders. Each call is one undo step, or fails and changes
 * nothing. `positions` is an array of guint. */
#pragma once

#include "document/view-state.h"
#include "order-columns.h"

/* Reads typed `texts` into one column: a text for each position, or one for all. */
gboolean tandem_orders_set(TandemViewState *state, const GArray *positions, TandemOrderColumn column,
                           const char *const *texts, guint n_texts, GError **error);

/* A free id: A-010 after A-009, and after an id without a number, the count of orders. Free it with g_free().
 */
char *tandem_orders_next_id(const TandemScenario *scenario);

/* Appends an order with this one value. Unless that is its id, it is numbered after the last order, whose
 * customer it also has. */
gboolean tandem_orders_add(TandemViewState *state, TandemOrderColumn column, const char *text,
                           GError **error);

/* The positions rise in these three. */

gboolean tandem_orders_delete(TandemViewState *state, const GArray *positions, GError **error);

/* Puts the copies after the last original, and selects them. */
gboolean tandem_orders_duplicate(TandemViewState *state, const GArray *positions, GError **error);

/* Replaces each of these orders, which fit no vehicle, by full loads of the largest vehicle and a rest, and
 * selects them. They share its processing time by size. */
gboolean tandem_orders_split(TandemViewState *state, const GArray *positions, GError **error);

/* The positions of the orders that fit no vehicle. */
GArray *tandem_orders_find_too_large(TandemViewState *state, gboolean only_selected);
