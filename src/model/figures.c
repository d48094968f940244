#include "figures.h"

/* Machines and vehicles that are both busy for less than this share of the makespan wait for something else.
 */
#define BUSY_SHARE 0.85

static double share(double part, double whole)
{
    return whole > 0 ? part / whole : 0;
}

/* How long the busiest machine works, and then the shortest trip takes. */
static TandemDecimal time_for_machines(const TandemSchedule *schedule)
{
    TandemDecimal busiest = 0;
    TandemDecimal shortest_trip = G_MAXINT64;
    for (guint machine = 0; machine < schedule->scenario->n_machines; machine++) {
        const TandemLane *lane = &schedule->machines[machine];
        TandemDecimal busy = 0;
        for (guint i = 0; i < lane->length; i++)
            busy += schedule->scenario->orders[lane->items[i]].processing;
        busiest = MAX(busiest, busy);
    }
    for (guint i = 0; i < schedule->n_trips; i++)
        shortest_trip = MIN(shortest_trip, schedule->trips[i].back - schedule->trips[i].departure);
    return busiest + shortest_trip;
}

/* How long the busiest vehicle is on the road. */
static TandemDecimal time_for_vehicles(const TandemSchedule *schedule)
{
    TandemDecimal longest = 0;
    for (guint vehicle = 0; vehicle < schedule->scenario->n_vehicles; vehicle++) {
        const TandemLane *lane = &schedule->vehicles[vehicle];
        TandemDecimal busy = 0;
        for (guint i = 0; i < lane->length; i++)
            busy += schedule->trips[lane->items[i]].back - schedule->trips[lane->items[i]].departure;
        longest = MAX(longest, busy);
    }
    return longest;
}

/* The last load waits for a vehicle longer than that vehicle ever stood idle after its first departure. */
static gboolean fleet_lags(const TandemSchedule *schedule, const TandemFigures *figures)
{
    const TandemTrip *last = &schedule->trips[schedule->n_trips - 1];
    const TandemLane *lane = &schedule->vehicles[last->vehicle];
    TandemDecimal idle = 0;
    for (guint i = 1; i < lane->length; i++)
        idle += schedule->trips[lane->items[i]].departure - schedule->trips[lane->items[i - 1]].back;
    return last->departure - figures->machines_end > idle;
}

static guint find_pacing_order(const TandemSchedule *schedule)
{
    const TandemScenario *scenario = schedule->scenario;
    for (guint i = 0; i < scenario->n_orders; i++) {
        const TandemOrder *order = &scenario->orders[i];
        TandemDecimal made = tandem_order_release(order) + order->processing;
        if (made > 0 && made + scenario->customers[order->customer].round_trip == schedule->makespan)
            return i;
    }
    return TANDEM_NO_INDEX;
}

static TandemPace find_pace(const TandemSchedule *schedule, const TandemFigures *figures)
{
    if (schedule->makespan == 0)
        return TANDEM_PACE_NONE;
    if (figures->pace_order != TANDEM_NO_INDEX)
        return TANDEM_PACE_ORDER;
    TandemDecimal machines = time_for_machines(schedule);
    TandemDecimal vehicles = time_for_vehicles(schedule);
    if (MAX(machines, vehicles) < BUSY_SHARE * schedule->makespan &&
        tandem_scenario_has_release_times(schedule->scenario))
        return TANDEM_PACE_RELEASES;
    return vehicles >= machines || fleet_lags(schedule, figures) ? TANDEM_PACE_VEHICLES
                                                                 : TANDEM_PACE_MACHINES;
}

TandemFigures tandem_schedule_figures(const TandemSchedule *schedule)
{
    const TandemScenario *scenario = schedule->scenario;
    TandemFigures figures = {0};
    TandemDecimal work = 0;
    TandemWide waiting = 0;
    for (guint i = 0; i < scenario->n_orders; i++) {
        const TandemOperation *operation = &schedule->operations[i];
        work += operation->end - operation->start;
        waiting += schedule->trips[operation->trip].departure - operation->end;
        figures.machines_end = MAX(figures.machines_end, operation->end);
        figures.n_late += tandem_schedule_get_order_lateness(schedule, i) > 0;
    }
    TandemDecimal driving = 0;
    TandemDecimal carried = 0;
    TandemWide room = 0;
    for (guint i = 0; i < schedule->n_trips; i++) {
        driving += schedule->trips[i].back - schedule->trips[i].departure;
        carried += schedule->trips[i].size;
        room += scenario->vehicles[schedule->trips[i].vehicle].capacity;
    }
    figures.gap = share(schedule->makespan - schedule->proof.lower_bound, schedule->makespan);
    figures.fill = share(carried, room);
    figures.machine_use = share(work, (double)schedule->makespan * scenario->n_machines);
    figures.vehicle_use = share(driving, (double)schedule->makespan * scenario->n_vehicles);
    figures.dock_wait = (TandemDecimal)tandem_divide_rounded(waiting, MAX(scenario->n_orders, 1));
    figures.pace_order = find_pacing_order(schedule);
    figures.pace = find_pace(schedule, &figures);
    return figures;
}
