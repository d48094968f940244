/* The shapes that charts and their legends share. */
#pragma once

#include "frame.h"

#define TANDEM_BAR_RADIUS 4
#define TANDEM_GAUGE_HEIGHT 3

typedef enum {
    TANDEM_LINE_SOLID,
    TANDEM_LINE_DASHED,
} TandemLineStyle;

void tandem_set_color(cairo_t *cr, TandemColor color);

/* Adds a box to the path. The radius may be 0, and shrinks to fit. */
void tandem_trace_box(cairo_t *cr, TandemBox box, double radius);
void tandem_fill_box(cairo_t *cr, TandemBox box, double radius, TandemColor color);

/* The paler colour of a trip's way back, and the dark one of its gauge. */
TandemColor tandem_way_back_color(const TandemTheme *theme, TandemColor color);
TandemColor tandem_gauge_color(const TandemTheme *theme, TandemColor color);

/* A trip's way out, up to `arrival`, in full colour, and its way back. With a radius, the way out ends in a
 * point. */
void tandem_draw_journey(cairo_t *cr, TandemBox box, double arrival, double radius, TandemColor out,
                         TandemColor back);

/* Lateness in a block of merged bars: a strip in the gutter above `box`. */
void tandem_draw_late_strip(cairo_t *cr, TandemBox box, TandemColor color);

/* A late bar has the strip on its upper edge, and a folded corner if there is room. Both show in grey too. */
void tandem_draw_late_mark(cairo_t *cr, TandemBox box, TandemColor color, TandemColor ground);

/* A vertical line that fills `box`. */
void tandem_draw_marker_line(cairo_t *cr, TandemBox box, TandemLineStyle style, TandemColor color);
