/* The Gantt chart of one schedule, with its scrollbars and its buttons for zoom and colours. Its natural
 * height shows every lane, up to a screenful; given less, it scrolls.
 *
 * The signal "selected" says that the user chose another bar, or none. */
#pragma once

#include <adwaita.h>

#include "frame.h"
#include "viewport.h"

#define TANDEM_TYPE_CHART_VIEW (tandem_chart_view_get_type())
G_DECLARE_FINAL_TYPE(TandemChartView, tandem_chart_view, TANDEM, CHART_VIEW, AdwBin)

/* With a viewport of its own for NULL. */
GtkWidget *tandem_chart_view_new(TandemViewport *viewport);

TandemViewport *tandem_chart_view_get_viewport(TandemChartView *self);

/* Takes a reference; NULL leaves the chart blank. The view stays where it is: for an unrelated schedule,
 * follow this with tandem_viewport_show_all(). */
void tandem_chart_view_set_schedule(TandemChartView *self, TandemSchedule *schedule);
TandemSchedule *tandem_chart_view_get_schedule(TandemChartView *self);

/* Selects a bar without the signal, and scrolls to it if `reveal` is set. */
void tandem_chart_view_select(TandemChartView *self, TandemBar bar, gboolean reveal);
TandemBar tandem_chart_view_get_selected(TandemChartView *self);

/* Marks further orders as selected; NULL for none. */
void tandem_chart_view_set_mark_func(TandemChartView *self, TandemMarkFunc func, gpointer data);

/* Where things are in the chart as it is shown now, for as long as nothing changes; FALSE if it is blank. */
gboolean tandem_chart_view_get_frame(TandemChartView *self, TandemFrame *frame);

/* The buttons are shown unless this hides them. Of charts that share a viewport, one is enough. */
void tandem_chart_view_set_show_controls(TandemChartView *self, gboolean show);
