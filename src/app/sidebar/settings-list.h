/* The sidebar's sections for a scenario's clock, units and method. */
#pragma once

#include <adwaita.h>

#include "document/view-state.h"

#define TANDEM_TYPE_SETTINGS_LIST (tandem_settings_list_get_type())
G_DECLARE_FINAL_TYPE(TandemSettingsList, tandem_settings_list, TANDEM, SETTINGS_LIST, AdwBin)

/* Adds "use-best" to `actions`, the group "plant". */
GtkWidget *tandem_settings_list_new(TandemViewState *state, GActionMap *actions);
