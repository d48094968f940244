/* The scrollable inside of a chart view. It stays the size of what is seen, and draws the viewport's span.
 * The functions that it shares with chart-view.h are explained there.
 *
 * The signal "selected" follows tandem_chart_canvas_choose(). */
#pragma once

#include <gtk/gtk.h>

#include "frame.h"
#include "viewport.h"

#define TANDEM_TYPE_CHART_CANVAS (tandem_chart_canvas_get_type())
G_DECLARE_FINAL_TYPE(TandemChartCanvas, tandem_chart_canvas, TANDEM, CHART_CANVAS, GtkWidget)

TandemChartCanvas *tandem_chart_canvas_new(TandemViewport *viewport);
TandemViewport *tandem_chart_canvas_get_viewport(TandemChartCanvas *self);

void tandem_chart_canvas_set_schedule(TandemChartCanvas *self, TandemSchedule *schedule);
TandemSchedule *tandem_chart_canvas_get_schedule(TandemChartCanvas *self);

void tandem_chart_canvas_select(TandemChartCanvas *self, TandemBar bar, gboolean reveal);
TandemBar tandem_chart_canvas_get_selected(TandemChartCanvas *self);
void tandem_chart_canvas_set_mark_func(TandemChartCanvas *self, TandemMarkFunc func, gpointer data);
gboolean tandem_chart_canvas_get_frame(TandemChartCanvas *self, TandemFrame *frame);

/* Selects on behalf of the user. */
void tandem_chart_canvas_choose(TandemChartCanvas *self, TandemBar bar, gboolean reveal);

void tandem_chart_canvas_set_hovered(TandemChartCanvas *self, TandemBar bar);

/* Zooms around the selected bar if it is in view, else around the middle. */
void tandem_chart_canvas_zoom(TandemChartCanvas *self, double factor);
