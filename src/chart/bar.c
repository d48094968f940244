#include "bar.h"

#include <math.h>

const char *tandem_lane_name(const TandemSchedule *schedule, guint lane)
{
    const TandemScenario *scenario = schedule->scenario;
    return tandem_lane_is_machine(schedule, lane) ? scenario->machines[lane].name
                                                  : scenario->vehicles[lane - scenario->n_machines].name;
}

static gboolean ends_before(const TandemSchedule *schedule, guint lane, guint position, TandemDecimal time)
{
    return tandem_bar_end(schedule, tandem_lane_bar(schedule, lane, position)) < time;
}

guint tandem_lane_find(const TandemSchedule *schedule, guint lane, guint from, TandemDecimal time)
{
    guint length = tandem_lane_get(schedule, lane)->length;
    guint low = from, high = from;
    for (guint stride = 1; high < length && ends_before(schedule, lane, high, time); stride *= 2) {
        low = high + 1;
        high = MIN(high + stride, length);
    }
    while (low < high) {
        guint middle = low + (high - low) / 2;
        if (ends_before(schedule, lane, middle, time))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

TandemBar tandem_lane_nearest(const TandemSchedule *schedule, guint lane, double seconds, double reach)
{
    guint length = tandem_lane_get(schedule, lane)->length;
    guint after = tandem_lane_find(schedule, lane, 0, tandem_seconds_to_time(schedule->scenario, seconds));
    TandemBar nearest = TANDEM_NO_BAR;
    for (guint position = after ? after - 1 : 0; position <= after && position < length; position++) {
        TandemBar bar = tandem_lane_bar(schedule, lane, position);
        TandemSpan span = tandem_bar_span(schedule, bar);
        double distance = MAX(span.start - seconds, seconds - span.end);
        if (distance <= reach) {
            reach = distance;
            nearest = bar;
        }
    }
    return nearest;
}

guint tandem_bar_lane(const TandemSchedule *schedule, TandemBar bar)
{
    return bar.kind == TANDEM_BAR_TRIP ? schedule->scenario->n_machines + schedule->trips[bar.index].vehicle
                                       : schedule->operations[bar.index].machine;
}

TandemSpan tandem_bar_span(const TandemSchedule *schedule, TandemBar bar)
{
    return (TandemSpan){tandem_time_to_seconds(schedule->scenario, tandem_bar_start(schedule, bar)),
                        tandem_time_to_seconds(schedule->scenario, tandem_bar_end(schedule, bar))};
}

gboolean tandem_bar_exists(const TandemSchedule *schedule, TandemBar bar)
{
    return bar.kind != TANDEM_BAR_NONE &&
           bar.index < (bar.kind == TANDEM_BAR_TRIP ? schedule->n_trips : schedule->scenario->n_orders);
}

static guint position_in_lane(const TandemSchedule *schedule, guint lane, TandemBar bar)
{
    /* Bars of no length share their end with others. */
    guint position = tandem_lane_find(schedule, lane, 0, tandem_bar_end(schedule, bar));
    while (tandem_lane_get(schedule, lane)->items[position] != bar.index)
        position++;
    return position;
}

static TandemBar nearest_beyond(const TandemSchedule *schedule, int lane, int direction, double seconds,
                                TandemBar fallback)
{
    for (lane += direction; lane >= 0 && lane < (int)tandem_lane_count(schedule); lane += direction)
        if (tandem_lane_get(schedule, lane)->length > 0)
            return tandem_lane_nearest(schedule, lane, seconds, INFINITY);
    return fallback;
}

TandemBar tandem_bar_step(const TandemSchedule *schedule, TandemBar bar, TandemStep step, double seconds)
{
    if (bar.kind == TANDEM_BAR_NONE)
        return nearest_beyond(schedule, -1, 1, seconds, bar);

    guint lane = tandem_bar_lane(schedule, bar);
    guint position = position_in_lane(schedule, lane, bar);
    guint last = tandem_lane_get(schedule, lane)->length - 1;
    TandemSpan span = tandem_bar_span(schedule, bar);
    switch (step) {
    case TANDEM_STEP_EARLIER:
        return tandem_lane_bar(schedule, lane, MAX(position, 1) - 1);
    case TANDEM_STEP_LATER:
        return tandem_lane_bar(schedule, lane, MIN(position + 1, last));
    case TANDEM_STEP_FIRST:
        return tandem_lane_bar(schedule, lane, 0);
    case TANDEM_STEP_LAST:
        return tandem_lane_bar(schedule, lane, last);
    default:
        return nearest_beyond(schedule, (int)lane, step == TANDEM_STEP_UP ? -1 : 1,
                              (span.start + span.end) / 2, bar);
    }
}
