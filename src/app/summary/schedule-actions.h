/* What can be done about the current scenario's schedule: "schedule.stop", "schedule.search-longer",
 * "schedule.accept" for the improvement on a stored one, and "schedule.next-late". */
#pragma once

#include <gtk/gtk.h>

#include "document/view-state.h"

void tandem_schedule_actions_add(GtkWidget *window, TandemViewState *state);

/* No search is running, and another could find more. */
gboolean tandem_can_search_longer(TandemScenarioItem *item);
