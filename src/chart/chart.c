#include "chart.h"

#define NARROWEST_STRIPE 5

guint tandem_bar_count_late(const TandemSchedule *schedule, TandemBar bar)
{
    if (bar.kind == TANDEM_BAR_OPERATION)
        return tandem_schedule_get_order_lateness(schedule, bar.index) > 0;
    const TandemTrip *trip = &schedule->trips[bar.index];
    guint count = 0;
    for (guint i = 0; i < trip->n_orders; i++)
        count += tandem_schedule_get_order_lateness(schedule, trip->orders[i]) > 0;
    return count;
}

double tandem_trip_fill(const TandemSchedule *schedule, guint trip)
{
    TandemDecimal capacity = schedule->scenario->vehicles[schedule->trips[trip].vehicle].capacity;
    return capacity > 0 ? (double)schedule->trips[trip].size / (double)capacity : 1;
}

static guint *count_late(const TandemSchedule *schedule, guint lane)
{
    guint length = tandem_lane_get(schedule, lane)->length;
    guint *n_late = g_new0(guint, length + 1);
    for (guint position = 0; position < length; position++)
        n_late[position + 1] =
            n_late[position] +
            (tandem_bar_count_late(schedule, tandem_lane_bar(schedule, lane, position)) > 0);
    return n_late;
}

static void survey_lanes(TandemChart *chart, guint first, guint end, double stripe[2])
{
    const TandemSchedule *schedule = chart->schedule;
    double busy = 0;
    guint n_stripes[2] = {0, 0};
    for (guint lane = first; lane < end; lane++) {
        guint colors[2] = {TANDEM_NO_INDEX, TANDEM_NO_INDEX};
        for (guint position = 0; position < tandem_lane_get(schedule, lane)->length; position++) {
            TandemBar bar = tandem_lane_bar(schedule, lane, position);
            chart->lanes[lane].busy += tandem_bar_end(schedule, bar) - tandem_bar_start(schedule, bar);
            for (TandemColoring coloring = 0; coloring <= TANDEM_COLOR_BY_CUSTOMER; coloring++) {
                guint color = tandem_palette_index(schedule, tandem_bar_trip(schedule, bar), coloring);
                n_stripes[coloring] += color != colors[coloring];
                colors[coloring] = color;
            }
        }
        busy += tandem_time_to_seconds(schedule->scenario, chart->lanes[lane].busy);
        if (schedule->lateness > 0)
            chart->lanes[lane].n_late = count_late(schedule, lane);
    }
    for (TandemColoring coloring = 0; coloring <= TANDEM_COLOR_BY_CUSTOMER; coloring++)
        stripe[coloring] = busy / MAX(n_stripes[coloring], 1);
}

TandemChart *tandem_chart_new(TandemSchedule *schedule)
{
    TandemChart *chart = g_new0(TandemChart, 1);
    chart->schedule = tandem_schedule_ref(schedule);
    chart->lanes = g_new0(TandemLaneFacts, tandem_lane_count(schedule));
    survey_lanes(chart, 0, schedule->scenario->n_machines, chart->machine_stripe);
    survey_lanes(chart, schedule->scenario->n_machines, tandem_lane_count(schedule), chart->vehicle_stripe);
    return chart;
}

void tandem_chart_free(TandemChart *chart)
{
    for (guint lane = 0; lane < tandem_lane_count(chart->schedule); lane++)
        g_free(chart->lanes[lane].n_late);
    g_free(chart->lanes);
    tandem_schedule_unref(chart->schedule);
    g_free(chart);
}

gboolean tandem_chart_is_crowded(const TandemChart *chart, guint lane, TandemColoring coloring,
                                 double pixel_seconds)
{
    const double *stripe =
        tandem_lane_is_machine(chart->schedule, lane) ? chart->machine_stripe : chart->vehicle_stripe;
    return stripe[coloring] > 0 && stripe[coloring] < NARROWEST_STRIPE * pixel_seconds;
}
