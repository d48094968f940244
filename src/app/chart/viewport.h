/* How charts are looked at: the visible span and what the colours stand for. Charts that share a viewport
 * zoom and scroll together, and their time axes line up.
 *
 * The signal "changed" follows every change. */
#pragma once

#include <glib-object.h>

#include "palette.h"
#include "time-scale.h"

/* The factor of one step of zoom. */
#define TANDEM_ZOOM_STEP 1.5

#define TANDEM_TYPE_VIEWPORT (tandem_viewport_get_type())
G_DECLARE_FINAL_TYPE(TandemViewport, tandem_viewport, TANDEM, VIEWPORT, GObject)

TandemViewport *tandem_viewport_new(void);

TandemSpan tandem_viewport_get_span(TandemViewport *self);

/* What can be scrolled to. */
TandemSpan tandem_viewport_get_limits(TandemViewport *self);

TandemColoring tandem_viewport_get_coloring(TandemViewport *self);
void tandem_viewport_set_coloring(TandemViewport *self, TandemColoring coloring);

/* Whether everything is in view. Then it stays so when schedules change. */
gboolean tandem_viewport_shows_all(TandemViewport *self);
gboolean tandem_viewport_can_zoom_in(TandemViewport *self);

void tandem_viewport_show_all(TandemViewport *self);

/* See tandem_span_zoom(). */
void tandem_viewport_zoom(TandemViewport *self, double factor, double anchor);

/* Moves the span to begin at `seconds`, or as near as the limits allow. */
void tandem_viewport_scroll_to(TandemViewport *self, double seconds);

/* Scrolls no further than it takes to bring `span` into view. */
void tandem_viewport_reveal(TandemViewport *self, TandemSpan span);

/* For the charts themselves: each states the seconds and the width for lane names that it needs, and
 * withdraws before it goes. The viewport provides for the most demanding. */
void tandem_viewport_request(TandemViewport *self, gconstpointer chart, double extent, double names_width);
void tandem_viewport_withdraw(TandemViewport *self, gconstpointer chart);
double tandem_viewport_get_names_width(TandemViewport *self);
