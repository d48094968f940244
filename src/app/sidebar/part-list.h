/* The sidebar's section for the machines, the vehicles or the customers. Of a long list it shows the first
 * few, and a search for the rest. */
#pragma once

#include <adwaita.h>

#include "plant-parts.h"

#define TANDEM_TYPE_PART_LIST (tandem_part_list_get_type())
G_DECLARE_FINAL_TYPE(TandemPartList, tandem_part_list, TANDEM, PART_LIST, AdwBin)

/* Adds the kind's action to `actions`, the group "plant". */
GtkWidget *tandem_part_list_new(const TandemPartKind *kind, TandemViewState *state, GActionMap *actions);
