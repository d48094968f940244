/* One view of a chart, and where things are in it. The time axis lies along the top and the lanes' names down
 * the left; the rest is the plot. The origin is the top left corner. */
#pragma once

#include "chart.h"
#include "text.h"

typedef struct {
    double x, y, width, height;
} TandemBox;

/* Whether an order is selected along with the one that a frame explains. */
typedef gboolean (*TandemMarkFunc)(guint order, gpointer data);

/* It owns nothing. */
typedef struct {
    const TandemChart *chart;
    TandemTypesetter *typesetter;
    const TandemTheme *theme;
    TandemColoring coloring;
    TandemSpan span;
    double width, height;
    double names_width;
    double lane_height;
    double scroll; /* how much of the lanes lies above the plot */
    double pixel;  /* edges fall on multiples of this */
    TandemBar selected, hovered;
    TandemMarkFunc is_marked; /* or NULL */
    gpointer mark_data;
} TandemFrame;

/* Lanes are as high as this many lines of text. */
typedef enum {
    TANDEM_LANE_LOW,      /* one line in a bar */
    TANDEM_LANE_TWO_LINE, /* two */
    TANDEM_LANE_TALL,     /* an id fits a narrow bar on end */
} TandemLaneSize;

double tandem_lane_height(const TandemTypesetter *typesetter, TandemLaneSize size);

/* The height, from low to tall, at which `n_lanes` best fill `room`. */
double tandem_lane_height_to_fill(const TandemTypesetter *typesetter, guint n_lanes, double room);

double tandem_axis_height(const TandemTypesetter *typesetter);

/* Enough for the lanes' names, unless they are very long. */
double tandem_names_width(TandemTypesetter *typesetter, const TandemChart *chart);

/* The line under a lane's name: "92% busy" or "33 pallets". Free it with g_free(). */
char *tandem_lane_caption(const TandemChart *chart, guint lane);

TandemBox tandem_frame_plot(const TandemFrame *frame);
TandemTimeScale tandem_frame_scale(const TandemFrame *frame);
double tandem_frame_lane_top(const TandemFrame *frame, guint lane);

/* The lanes in view are `first` up to but not including `end`. */
void tandem_frame_visible_lanes(const TandemFrame *frame, guint *first, guint *end);

/* The free space above and below each bar. */
double tandem_frame_gutter(const TandemFrame *frame);

/* A bar's place, which may be far outside the plot. */
TandemBox tandem_frame_bar_box(const TandemFrame *frame, TandemBar bar);

/* The lane at a height, or TANDEM_NO_INDEX. */
guint tandem_frame_lane_at(const TandemFrame *frame, double y);

/* The bar at a point, or a thin one close by. */
TandemBar tandem_frame_bar_at(const TandemFrame *frame, double x, double y);
