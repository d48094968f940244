/* What one window looks at in its document: the current scenario and the selected orders. None of it is
 * saved or undone. A window keeps one view state and one document for life, so a widget needs only this and
 * its signals:
 *
 *   "scenario-changed"    another scenario is current, or none. Its snapshot, orders and schedule are all
 *                         new, with no further signal, and nothing is selected.
 *   "edited"              the three signals of scenario-item.h, for whichever scenario is current
 *   "schedule-changed"
 *   "status-changed"
 *   "selection-changed"   with the `origin` that the selecting call was given, or NULL. A widget passes
 *                         itself, and scrolls to the lead order when the origin is another widget. */
#pragma once

#include "document.h"

#define TANDEM_TYPE_VIEW_STATE (tandem_view_state_get_type())
G_DECLARE_FINAL_TYPE(TandemViewState, tandem_view_state, TANDEM, VIEW_STATE, GObject)

TandemViewState *tandem_view_state_new(TandemDocument *document);
TandemDocument *tandem_view_state_get_document(TandemViewState *self);

/* NULL only while the document has no scenario. When the current one is removed, its neighbour follows. */
TandemScenarioItem *tandem_view_state_get_scenario(TandemViewState *self);
void tandem_view_state_set_scenario(TandemViewState *self, TandemScenarioItem *item);

/* The current scenario's snapshot and its schedule on screen, or NULL. */
TandemScenario *tandem_view_state_get_snapshot(TandemViewState *self);
TandemSchedule *tandem_view_state_get_schedule(TandemViewState *self);

/* Replaces the selection by orders of the current scenario. `lead` is the one of them to explain and to
 * scroll to; NULL for the first. An order that is removed leaves the selection. */
void tandem_view_state_select(TandemViewState *self, TandemOrderItem *const *orders, guint count,
                              TandemOrderItem *lead, gpointer origin);

/* In constant time. */
gboolean tandem_view_state_is_selected(TandemViewState *self, TandemOrderItem *order);

/* The selected TandemOrderItems by rising position. It lives until the selection changes. */
const GPtrArray *tandem_view_state_get_selection(TandemViewState *self);

/* NULL if nothing is selected. */
TandemOrderItem *tandem_view_state_get_lead(TandemViewState *self);
