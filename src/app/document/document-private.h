/* What only an edit may do to a document. */
#pragma once

#include "document.h"

/* Gives the item a sealed snapshot and its order items, as one step. Refuses a name that another scenario
 * has. */
gboolean tandem_document_change_scenario(TandemDocument *self, TandemScenarioItem *item,
                                         TandemScenario *snapshot, GPtrArray *orders, const char *label,
                                         GError **error);
