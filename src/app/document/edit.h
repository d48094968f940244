/* A change to one scenario, of any size, that becomes one undo step:
 *
 *     g_autoptr(TandemEdit) edit = tandem_edit_new(document, item);
 *     edit->scenario->orders[position].size = size;
 *     return tandem_edit_commit(edit, _("Change Size"), error);
 *
 * Nothing happens to the document before the commit. Beginning and committing each take linear time, together
 * some tens of milliseconds for 100,000 orders. */
#pragma once

#include "document.h"

typedef struct {
    /* An unsealed copy of the snapshot. Change anything in it as scenario.h allows, and append to it with
     * tandem_scenario_add_*() and tandem_scenario_append_order(). Insert and remove only with the functions
     * below. */
    TandemScenario *scenario;

    /* private */
    TandemDocument *document;
    TandemScenarioItem *item;
    TandemScenario *base;
    GPtrArray *orders;
} TandemEdit;

TandemEdit *tandem_edit_new(TandemDocument *document, TandemScenarioItem *item);
void tandem_edit_free(TandemEdit *edit);

/* Inserts copies before `position`, in linear time for each call. `orders` may be the snapshot's, but not the
 * edit's own. */
void tandem_edit_insert_orders(TandemEdit *edit, guint position, const TandemOrder *orders, guint count);

/* Inserts a copy of each order before its position, counted as before the call. The positions do not fall. */
void tandem_edit_scatter_orders(TandemEdit *edit, const guint *positions, const TandemOrder *orders,
                                guint count);

/* The positions rise. */
void tandem_edit_remove_orders(TandemEdit *edit, const guint *positions, guint count);
void tandem_edit_remove_all_orders(TandemEdit *edit);

void tandem_edit_remove_machine(TandemEdit *edit, guint machine);
void tandem_edit_remove_vehicle(TandemEdit *edit, guint vehicle);
/* Its orders go to the customer `heir`, counted as before the call. */
void tandem_edit_remove_customer(TandemEdit *edit, guint customer, guint heir);

/* Validates the scenario and makes it the item's snapshot; then only tandem_edit_free() may follow. An edit
 * that changes nothing succeeds and is no step. Fails also if the item was changed since the edit began. */
gboolean tandem_edit_commit(TandemEdit *edit, const char *label, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemEdit, tandem_edit_free)
