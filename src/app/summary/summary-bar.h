/* The line above the chart: the schedule in a planner's words, and the state of the search with its buttons.
 */
#pragma once

#include <adwaita.h>

#include "document/view-state.h"

#define TANDEM_TYPE_SUMMARY_BAR (tandem_summary_bar_get_type())
G_DECLARE_FINAL_TYPE(TandemSummaryBar, tandem_summary_bar, TANDEM, SUMMARY_BAR, AdwBin)

GtkWidget *tandem_summary_bar_new(TandemViewState *state);
