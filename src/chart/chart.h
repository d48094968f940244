/* A schedule with what drawing it needs to know, worked out once so that a frame costs pixels, not orders. */
#pragma once

#include "bar.h"
#include "palette.h"

typedef struct {
    TandemDecimal busy; /* the length of all its bars */
    guint *n_late;      /* of the bars before each position and before its end; NULL if nothing is late */
} TandemLaneFacts;

typedef struct {
    TandemSchedule *schedule;
    TandemLaneFacts *lanes;
    /* For each colouring, the seconds for which a lane keeps one colour, on average. */
    double machine_stripe[2], vehicle_stripe[2];
} TandemChart;

/* Takes a reference, and linear time. */
TandemChart *tandem_chart_new(TandemSchedule *schedule);
void tandem_chart_free(TandemChart *chart);

/* Whether a bar from position `first` up to but not including `end` is a late order or carries one. */
static inline gboolean tandem_chart_has_late(const TandemChart *chart, guint lane, guint first, guint end)
{
    const guint *n_late = chart->lanes[lane].n_late;
    return n_late && n_late[end] > n_late[first];
}

/* Whether a lane's colours would change too fast to be seen where a pixel is `pixel_seconds` wide. All but
 * its wide bars are then drawn as one crowd. */
gboolean tandem_chart_is_crowded(const TandemChart *chart, guint lane, TandemColoring coloring,
                                 double pixel_seconds);

/* Whether the lower bound gets a line beside the makespan's. */
static inline gboolean tandem_schedule_shows_bound(const TandemSchedule *schedule)
{
    return !schedule->proof.optimal && schedule->proof.lower_bound > 0 &&
           schedule->proof.lower_bound < schedule->makespan;
}

/* The late orders that a bar is or carries. */
guint tandem_bar_count_late(const TandemSchedule *schedule, TandemBar bar);

/* The share of its vehicle's capacity that a trip uses. */
double tandem_trip_fill(const TandemSchedule *schedule, guint trip);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemChart, tandem_chart_free)
