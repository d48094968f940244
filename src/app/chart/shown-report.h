/* What a window shows, for exporting and printing. Each page with charts offers its own. */
#pragma once

#include <gtk/gtk.h>

#include "chart-report.h"
#include "viewport.h"

/* A new report of what the widget shows, or NULL while it has no current schedule. */
typedef TandemReport *(*TandemReportFunc)(GtkWidget *widget);

/* For as long as `widget` is on screen, its window's report comes from `func`, with the colours and the span
 * of `viewport`. */
void tandem_offer_report(GtkWidget *widget, TandemReportFunc func, TandemViewport *viewport);

/* A new report, or NULL. It has a span only if the charts are zoomed in. */
TandemReport *tandem_get_shown_report(GtkWidget *window);
