/* What If for the current scenario. It plans only while it is on screen, and begins anew after each edit.
 *
 * The signal "scenario-added" (TandemScenarioItem *item) says that the user made a cell a scenario. */
#pragma once

#include <adwaita.h>

#include "document/view-state.h"

#define TANDEM_TYPE_WHAT_IF_VIEW (tandem_what_if_view_get_type())
G_DECLARE_FINAL_TYPE(TandemWhatIfView, tandem_what_if_view, TANDEM, WHAT_IF_VIEW, AdwBin)

GtkWidget *tandem_what_if_view_new(TandemViewState *state);
