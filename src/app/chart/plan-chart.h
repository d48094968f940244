/* The chart of a window's current scenario, whose selection keeps in step with the view state's. */
#pragma once

#include "chart-view.h"
#include "document/view-state.h"

TandemChartView *tandem_plan_chart_new(TandemViewState *state);
