/* A scenario in the sidebar: its name, and how long it takes. */
#pragma once

#include <gtk/gtk.h>

#include "document/view-state.h"

#define TANDEM_TYPE_SCENARIO_ROW (tandem_scenario_row_get_type())
G_DECLARE_FINAL_TYPE(TandemScenarioRow, tandem_scenario_row, TANDEM, SCENARIO_ROW, GtkListBoxRow)

GtkWidget *tandem_scenario_row_new(TandemScenarioItem *item);

/* Puts an entry in the name's place until the user is done. The row is that of the current scenario. */
void tandem_scenario_row_rename(TandemScenarioRow *self, TandemViewState *state);
