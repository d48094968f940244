#include "time-scale.h"

#include <math.h>

#define EMPTY_EXTENT_UNITS 8
#define ROOM_AFTER_END 0.03
#define CLOSEST_SECONDS 10.0
#define LEAST_ZOOM 1e3
/* Beyond this, doubles would no longer place a bar to a fraction of a pixel. */
#define GREATEST_ZOOM 1e10

double tandem_time_to_seconds(const TandemScenario *scenario, TandemDecimal time)
{
    return (double)time * (double)tandem_time_unit_seconds(scenario->time_unit) / TANDEM_DECIMAL_ONE;
}

TandemDecimal tandem_seconds_to_time(const TandemScenario *scenario, double seconds)
{
    double time = seconds * TANDEM_DECIMAL_ONE / (double)tandem_time_unit_seconds(scenario->time_unit);
    return llround(CLAMP(time, (double)-TANDEM_MAX_TOTAL, (double)TANDEM_MAX_TOTAL));
}

double tandem_schedule_extent(const TandemSchedule *schedule)
{
    if (schedule->makespan > 0)
        return tandem_time_to_seconds(schedule->scenario, schedule->makespan);
    return MAX(tandem_time_to_seconds(schedule->scenario, EMPTY_EXTENT_UNITS * TANDEM_DECIMAL_ONE),
               (double)tandem_time_unit_seconds(TANDEM_TIME_UNIT_HOUR));
}

TandemSpan tandem_span_whole(double extent)
{
    return (TandemSpan){0, extent * (1 + ROOM_AFTER_END)};
}

TandemSpan tandem_span_clamp(TandemSpan span, TandemSpan limits)
{
    double length = tandem_span_length(span);
    if (length >= tandem_span_length(limits))
        return limits;
    if (span.start < limits.start)
        return (TandemSpan){limits.start, limits.start + length};
    if (span.end > limits.end)
        return (TandemSpan){limits.end - length, limits.end};
    return span;
}

double tandem_span_shortest(TandemSpan limits)
{
    double length = tandem_span_length(limits);
    return CLAMP(CLOSEST_SECONDS, length / GREATEST_ZOOM, length / LEAST_ZOOM);
}

TandemSpan tandem_span_zoom(TandemSpan span, double factor, double anchor, TandemSpan limits)
{
    double held = span.start + anchor * tandem_span_length(span);
    double length = MAX(tandem_span_length(span) / factor, tandem_span_shortest(limits));
    return tandem_span_clamp((TandemSpan){held - anchor * length, held + (1 - anchor) * length}, limits);
}
