/* The sidebar's list of scenarios, whose selected row is the current one. */
#pragma once

#include <adwaita.h>

#include "document/view-state.h"

#define TANDEM_TYPE_SCENARIO_LIST (tandem_scenario_list_get_type())
G_DECLARE_FINAL_TYPE(TandemScenarioList, tandem_scenario_list, TANDEM, SCENARIO_LIST, AdwBin)

/* Gives `window` the actions "scenario.new", ".duplicate", ".rename", ".delete", ".previous" and ".next". */
GtkWidget *tandem_scenario_list_new(TandemViewState *state, GtkWidget *window);
