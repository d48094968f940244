#include "summary.h"

#include <glib/gi18n-lib.h>

#include "format.h"

char *tandem_summary_done(const TandemSchedule *schedule)
{
    g_autofree char *duration = tandem_format_duration(schedule->scenario, schedule->makespan);
    g_autofree char *time = tandem_format_time(schedule->scenario, schedule->makespan);
    if (g_str_equal(time, duration))
        return g_strdup_printf(_("Done after %s"), duration);
    /* Translators: a clock time, then how long after the start that is */
    return g_strdup_printf(_("Done %s (%s)"), time, duration);
}

char *tandem_summary_proof(const TandemSchedule *schedule, const TandemFigures *figures)
{
    if (schedule->proof.optimal)
        return g_strdup(_("Optimal"));
    if (!tandem_schedule_has_proof(schedule))
        /* Translators: the schedule comes from a file, and nothing is proved about how good it is */
        return g_strdup(_("As saved"));
    if (schedule->lateness > schedule->proof.lateness_bound)
        return g_strdup(_("Less lateness may be possible"));
    g_autofree char *room =
        tandem_format_duration(schedule->scenario, schedule->makespan - schedule->proof.lower_bound);
    g_autofree char *gap = tandem_format_percent(figures->gap);
    /* Translators: a duration, then the same in percent */
    return g_strdup_printf(_("Within %s (%s) of the best possible"), room, gap);
}

char *tandem_summary_trips(const TandemSchedule *schedule, const TandemFigures *figures)
{
    if (schedule->n_trips == 0)
        return g_strdup(_("No trips"));
    g_autofree char *fill = tandem_format_percent(figures->fill);
    return g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE, "%'u trip, %s full", "%'u trips, %s full", schedule->n_trips),
        schedule->n_trips, fill);
}

char *tandem_summary_lateness(const TandemSchedule *schedule, const TandemFigures *figures)
{
    if (figures->n_late == 0)
        return tandem_scenario_has_due_times(schedule->scenario) ? g_strdup(_("All on time")) : NULL;
    g_autofree char *lateness = tandem_format_duration(schedule->scenario, schedule->lateness);
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%'u order late, by %s",
                                       "%'u orders late, by %s in all", figures->n_late),
                           figures->n_late, lateness);
}

char *tandem_summary_headline(const TandemSchedule *schedule, const TandemFigures *figures)
{
    g_autofree char *done = tandem_summary_done(schedule);
    g_autofree char *proof = tandem_summary_proof(schedule, figures);
    g_autofree char *trips = tandem_summary_trips(schedule, figures);
    g_autofree char *lateness = tandem_summary_lateness(schedule, figures);
    return g_strjoin(" · ", done, proof, trips, lateness, NULL);
}

static char *describe_vehicle_pace(const TandemSchedule *schedule, const TandemFigures *figures)
{
    TandemDecimal early = schedule->trips[schedule->n_trips - 1].departure - figures->machines_end;
    if (early == 0 || figures->machines_end == 0)
        return g_strdup(_("The vehicles set the pace."));
    g_autofree char *duration = tandem_format_duration(schedule->scenario, early);
    return g_strdup_printf(_("The vehicles set the pace: the machines finish %s before the last departure."),
                           duration);
}

static char *describe_order_pace(const TandemScenario *scenario, const TandemOrder *order)
{
    if (order->release > order->processing) {
        g_autofree char *release = tandem_format_time(scenario, order->release);
        return g_strdup_printf(_("One order sets the pace: “%s” cannot start before %s."), order->id,
                               release);
    }
    g_autofree char *processing = tandem_format_duration(scenario, order->processing);
    return g_strdup_printf(_("One long order sets the pace: “%s” takes %s to make."), order->id, processing);
}

char *tandem_summary_pace(const TandemSchedule *schedule, const TandemFigures *figures)
{
    switch (figures->pace) {
    case TANDEM_PACE_MACHINES: {
        g_autofree char *use = tandem_format_percent(figures->vehicle_use);
        return g_strdup_printf(_("The machines set the pace: the vehicles are on the road %s of the time."),
                               use);
    }
    case TANDEM_PACE_VEHICLES:
        return describe_vehicle_pace(schedule, figures);
    case TANDEM_PACE_ORDER:
        return describe_order_pace(schedule->scenario, &schedule->scenario->orders[figures->pace_order]);
    case TANDEM_PACE_RELEASES:
        return g_strdup(_("The release times set the pace: machines and vehicles wait for orders."));
    default:
        return NULL;
    }
}
