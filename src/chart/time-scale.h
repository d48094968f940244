/* Between a schedule's times and positions across a chart.
 *
 * Charts count in seconds since time 0, whatever a scenario's unit, so that any two can share a scale. */
#pragma once

#include "schedule.h"

/* A stretch of time in seconds. */
typedef struct {
    double start, end;
} TandemSpan;

/* Lays a span over `width` from `x` on. */
typedef struct {
    TandemSpan span;
    double x, width;
} TandemTimeScale;

double tandem_time_to_seconds(const TandemScenario *scenario, TandemDecimal time);

/* Within ±TANDEM_MAX_TOTAL. */
TandemDecimal tandem_seconds_to_time(const TandemScenario *scenario, double seconds);

/* The seconds that a chart of this schedule needs: its makespan, or an hour's or a few units' worth if that
 * is 0. */
double tandem_schedule_extent(const TandemSchedule *schedule);

static inline double tandem_span_length(TandemSpan span)
{
    return span.end - span.start;
}

/* All of `extent`, with a little room after it. */
TandemSpan tandem_span_whole(double extent);

/* `span` moved, and if need be cut, to lie within `limits`. */
TandemSpan tandem_span_clamp(TandemSpan span, TandemSpan limits);

/* The shortest span to which a chart of `limits` can be zoomed. */
double tandem_span_shortest(TandemSpan limits);

/* `factor` times as close. The time at `anchor`, from 0 at the span's start to 1 at its end, stays in its
 * place unless the result would leave `limits`. */
TandemSpan tandem_span_zoom(TandemSpan span, double factor, double anchor, TandemSpan limits);

static inline double tandem_time_scale_x(const TandemTimeScale *scale, double seconds)
{
    return scale->x + (seconds - scale->span.start) / tandem_span_length(scale->span) * scale->width;
}

static inline double tandem_time_scale_seconds(const TandemTimeScale *scale, double x)
{
    return scale->span.start + (x - scale->x) / scale->width * tandem_span_length(scale->span);
}
