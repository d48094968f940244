/* An open plan: its scenarios, and the history of changes to them. Main thread only.
 *
 * Every change is one undo step, and is refused whole, with an error, if it would make the plan invalid.
 * A `label` names the step for people, translated and in header capitals: "Delete Orders".
 *
 * Signals, none with arguments:
 *   "changed"           after each step, undo and redo, after loading, and when the modified mark changes
 *   "schedule-changed"  some scenario's schedule or status changed */
#pragma once

#include "plan.h"
#include "scenario-item.h"

#define TANDEM_TYPE_DOCUMENT (tandem_document_get_type())
G_DECLARE_FINAL_TYPE(TandemDocument, tandem_document, TANDEM, DOCUMENT, GObject)

/* Without scenarios, as behind the first screen. */
TandemDocument *tandem_document_new(void);

/* The items for a plan's scenarios, with their stored schedules. Safe in any thread, and worth one for a
 * large plan. */
GPtrArray *tandem_document_prepare(const TandemPlan *plan);

/* Replaces everything by prepared items. The document is then unmodified and has nothing to undo. */
void tandem_document_load(TandemDocument *self, GPtrArray *items);

/* Every snapshot with its current schedule, in time that does not grow with the orders. */
TandemPlan *tandem_document_to_plan(TandemDocument *self);

/* A GListStore of TandemScenarioItem. Not to be changed. */
GListModel *tandem_document_get_scenarios(TandemDocument *self);
guint tandem_document_get_n_scenarios(TandemDocument *self);
/* Without a reference. */
TandemScenarioItem *tandem_document_get_scenario(TandemDocument *self, guint position);
/* TANDEM_NO_INDEX if it is not in the document. */
guint tandem_document_find_scenario(TandemDocument *self, TandemScenarioItem *item);

/* Appends a scenario, which this seals, and returns its item without a reference. If its name is taken, the
 * item gets a copy with a number added. `schedule` is NULL or one of this scenario, and is shown as it is. */
TandemScenarioItem *tandem_document_add_scenario(TandemDocument *self, TandemScenario *scenario,
                                                 TandemSchedule *schedule, const char *label, GError **error);

/* Puts a copy, with the same schedule, after the original. */
TandemScenarioItem *tandem_document_duplicate_scenario(TandemDocument *self, TandemScenarioItem *item,
                                                       GError **error);

/* Refuses to remove the last one. */
gboolean tandem_document_remove_scenario(TandemDocument *self, TandemScenarioItem *item, GError **error);

/* The changes between these two are one step with this label. Groups may nest. */
void tandem_document_begin_group(TandemDocument *self, const char *label);
void tandem_document_end_group(TandemDocument *self);

/* The label of the step that would be undone or redone, or NULL if there is none. */
const char *tandem_document_get_undo_label(TandemDocument *self);
const char *tandem_document_get_redo_label(TandemDocument *self);

/* Each returns the scenario that the step changed, for showing it; NULL if that has left the document. */
TandemScenarioItem *tandem_document_undo(TandemDocument *self);
TandemScenarioItem *tandem_document_redo(TandemDocument *self);

/* Names the present state; an undo brings the earlier name back. */
guint64 tandem_document_get_revision(TandemDocument *self);

/* No revision: what is saved of a recovered draft. */
#define TANDEM_NO_REVISION 0

/* States which revision the file holds. */
void tandem_document_set_saved_revision(TandemDocument *self, guint64 revision);
gboolean tandem_document_is_modified(TandemDocument *self);

/* Keeps the present schedules on show, because they are being saved. A better one that a search still finds
 * is offered as an improvement. */
void tandem_document_hold_schedules(TandemDocument *self);

/* Some scenario is waiting or searching. */
gboolean tandem_document_is_planning(TandemDocument *self);
