/* The bars of a schedule, and the way from one to the next. Lanes are numbered from the top: machines, then
 * vehicles. */
#pragma once

#include "time-scale.h"

typedef struct {
    enum {
        TANDEM_BAR_NONE,
        TANDEM_BAR_OPERATION, /* `index` is its order */
        TANDEM_BAR_TRIP,
    } kind;
    guint index;
} TandemBar;

typedef enum {
    TANDEM_STEP_EARLIER,
    TANDEM_STEP_LATER,
    TANDEM_STEP_UP,
    TANDEM_STEP_DOWN,
    TANDEM_STEP_FIRST, /* of its lane */
    TANDEM_STEP_LAST,
} TandemStep;

#define TANDEM_NO_BAR ((TandemBar){TANDEM_BAR_NONE, 0})

static inline gboolean tandem_bar_equal(TandemBar bar, TandemBar other)
{
    return bar.kind == other.kind && bar.index == other.index;
}

static inline guint tandem_lane_count(const TandemSchedule *schedule)
{
    return schedule->scenario->n_machines + schedule->scenario->n_vehicles;
}

static inline gboolean tandem_lane_is_machine(const TandemSchedule *schedule, guint lane)
{
    return lane < schedule->scenario->n_machines;
}

static inline const TandemLane *tandem_lane_get(const TandemSchedule *schedule, guint lane)
{
    return tandem_lane_is_machine(schedule, lane)
               ? &schedule->machines[lane]
               : &schedule->vehicles[lane - schedule->scenario->n_machines];
}

/* The bar at a position of a lane, counted by time. */
static inline TandemBar tandem_lane_bar(const TandemSchedule *schedule, guint lane, guint position)
{
    return (TandemBar){tandem_lane_is_machine(schedule, lane) ? TANDEM_BAR_OPERATION : TANDEM_BAR_TRIP,
                       tandem_lane_get(schedule, lane)->items[position]};
}

const char *tandem_lane_name(const TandemSchedule *schedule, guint lane);

/* The first position from `from` on whose bar ends at or after `time`, or the lane's length. It takes time
 * logarithmic in the distance. */
guint tandem_lane_find(const TandemSchedule *schedule, guint lane, guint from, TandemDecimal time);

/* The bar that holds the time, else the nearest one within `reach` seconds, else none. */
TandemBar tandem_lane_nearest(const TandemSchedule *schedule, guint lane, double seconds, double reach);

/* The next five take a real bar, not TANDEM_NO_BAR. */

static inline TandemDecimal tandem_bar_start(const TandemSchedule *schedule, TandemBar bar)
{
    return bar.kind == TANDEM_BAR_TRIP ? schedule->trips[bar.index].departure
                                       : schedule->operations[bar.index].start;
}

static inline TandemDecimal tandem_bar_end(const TandemSchedule *schedule, TandemBar bar)
{
    return bar.kind == TANDEM_BAR_TRIP ? schedule->trips[bar.index].back
                                       : schedule->operations[bar.index].end;
}

/* The trip that it is or travels with. */
static inline guint tandem_bar_trip(const TandemSchedule *schedule, TandemBar bar)
{
    return bar.kind == TANDEM_BAR_TRIP ? bar.index : schedule->operations[bar.index].trip;
}

guint tandem_bar_lane(const TandemSchedule *schedule, TandemBar bar);
TandemSpan tandem_bar_span(const TandemSchedule *schedule, TandemBar bar);

/* Whether the schedule has such a bar. */
gboolean tandem_bar_exists(const TandemSchedule *schedule, TandemBar bar);

/* The neighbour of a bar, passing over empty lanes; the bar itself if it has none. From no bar, the one of
 * the topmost busy lane that is nearest to `seconds`. */
TandemBar tandem_bar_step(const TandemSchedule *schedule, TandemBar bar, TandemStep step, double seconds);
