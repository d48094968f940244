/* The place of the chart. Where the current scenario has nothing to draw, it says why, and offers what helps.
 */
#pragma once

#include <adwaita.h>

#include "document/view-state.h"

#define TANDEM_TYPE_CHART_FRAME (tandem_chart_frame_get_type())
G_DECLARE_FINAL_TYPE(TandemChartFrame, tandem_chart_frame, TANDEM, CHART_FRAME, AdwBin)

GtkWidget *tandem_chart_frame_new(TandemViewState *state, GtkWidget *chart);
