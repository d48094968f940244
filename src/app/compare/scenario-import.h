/* Adding the scenarios of another plan file. */
#pragma once

#include <gtk/gtk.h>

#include "document/view-state.h"

/* Gives the window "win.import-scenarios", which adds them all in one undo step. */
void tandem_scenario_import_add_action(GtkWidget *window, TandemViewState *state);
