/* How pointer, touch and keys work a chart. */
#pragma once

#include "chart-canvas.h"

/* Adds the controllers and the tooltip, which live as long as the canvas. */
void tandem_chart_input_attach(TandemChartCanvas *canvas);
