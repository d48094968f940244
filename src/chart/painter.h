/* What the parts of tandem_frame_draw() share. */
#pragma once

#include <math.h>

#include "shapes.h"
#include "ticks.h"

/* Shapes are cut this far outside the plot, since cairo's coordinates wrap at a few million. */
#define TANDEM_OVERHANG 24
/* No bar is drawn thinner. */
#define TANDEM_THINNEST_BAR 2
/* No thinner bar has a label; in lines of text. */
#define TANDEM_NARROWEST_LABEL 0.75

typedef struct {
    const TandemFrame *frame;
    const TandemSchedule *schedule;
    const TandemTheme *theme;
    TandemTypesetter *typesetter;
    cairo_t *cr;
    TandemBox plot; /* down to the last lane */
    TandemTimeScale scale;
    double time_seconds; /* in the smallest step of a TandemDecimal */
    double line;         /* the height of a line of text */
    guint first_lane, end_lane;
    guint lit_trip; /* of the selected bar, or TANDEM_NO_INDEX */
} TandemPainter;

static inline double tandem_painter_snap(const TandemPainter *painter, double position)
{
    return floor(position / painter->frame->pixel + 0.5) * painter->frame->pixel;
}

/* On a pixel's edge, and within the overhang. */
static inline double tandem_painter_x_at_seconds(const TandemPainter *painter, double seconds)
{
    double x = tandem_time_scale_x(&painter->scale, seconds);
    return tandem_painter_snap(
        painter, CLAMP(x, painter->plot.x - TANDEM_OVERHANG, painter->frame->width + TANDEM_OVERHANG));
}

static inline double tandem_painter_x(const TandemPainter *painter, TandemDecimal time)
{
    return tandem_painter_x_at_seconds(painter, (double)time * painter->time_seconds);
}

/* The place of a bar, or of several, that reaches from `left` to `right`. */
TandemBox tandem_painter_box(const TandemPainter *painter, guint lane, double left, double right);

/* draw-bars.c */
void tandem_paint_bars(const TandemPainter *painter);

/* draw-labels.c. The box is the visible part of the bar. */
void tandem_paint_bar_label(const TandemPainter *painter, TandemBar bar, TandemBox box, TandemColor color);
void tandem_paint_crowd_label(const TandemPainter *painter, guint lane, guint count, TandemBox box,
                              TandemColor color);

/* draw-selection.c */
void tandem_paint_selection(const TandemPainter *painter);

/* draw-axis.c: the grid lies under the bars, and the axis with its markers over them. */
void tandem_paint_grid(const TandemPainter *painter, const TandemTicks *ticks);
void tandem_paint_axis(const TandemPainter *painter, const TandemTicks *ticks);
