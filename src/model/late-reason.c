#include "late-reason.h"

#include <glib/gi18n-lib.h>

#include "format.h"

typedef enum {
    TANDEM_LATE_NONE,    /* it is on time, or has no due time */
    TANDEM_LATE_ALONE,   /* it could not be on time even as the only order */
    TANDEM_LATE_MACHINE, /* it waited for a machine */
    TANDEM_LATE_LOAD,    /* it waited for the rest of its load */
    TANDEM_LATE_VEHICLE, /* it waited for a vehicle */
} TandemLateReason;

static TandemDecimal earliest_arrival(const TandemScenario *scenario, const TandemOrder *order)
{
    return tandem_order_release(order) + order->processing +
           tandem_customer_one_way(&scenario->customers[order->customer]);
}

/* Of the three waits, the one that took most of the time after the order should have left. */
static TandemLateReason find_reason(const TandemSchedule *schedule, guint order)
{
    g_return_val_if_fail(order < schedule->scenario->n_orders, TANDEM_LATE_NONE);
    TandemDecimal lateness = tandem_schedule_get_order_lateness(schedule, order);
    if (lateness == 0)
        return TANDEM_LATE_NONE;
    if (earliest_arrival(schedule->scenario, &schedule->scenario->orders[order]) >
        schedule->scenario->orders[order].due)
        return TANDEM_LATE_ALONE;

    const TandemOperation *operation = &schedule->operations[order];
    const TandemTrip *trip = &schedule->trips[operation->trip];
    TandemDecimal last_chance = trip->departure - lateness;
    TandemDecimal made = MAX(operation->end, last_chance);
    TandemDecimal ready = MAX(trip->ready, last_chance);
    if (trip->departure - ready >= MAX(made - last_chance, ready - made))
        return TANDEM_LATE_VEHICLE;
    return made - last_chance >= ready - made ? TANDEM_LATE_MACHINE : TANDEM_LATE_LOAD;
}

static char *describe_alone(const TandemScenario *scenario, const TandemOrder *order, const char *lateness)
{
    if (order->due < 0)
        /* Translators: a duration */
        return g_strdup_printf(_("Late by %s: it was overdue before the plan starts."), lateness);
    g_autofree char *least = tandem_format_duration(scenario, earliest_arrival(scenario, order) - order->due);
    if (g_str_equal(least, lateness))
        /* Translators: a duration */
        return g_strdup_printf(_("Late by %s: it could not be on time even alone."), lateness);
    /* Translators: two durations */
    return g_strdup_printf(_("Late by %s: it could not be on time even alone, when it would be %s late."),
                           lateness, least);
}

char *tandem_late_reason_describe(const TandemSchedule *schedule, guint order)
{
    TandemLateReason reason = find_reason(schedule, order);
    if (reason == TANDEM_LATE_NONE)
        return NULL;
    const TandemScenario *scenario = schedule->scenario;
    const TandemOperation *operation = &schedule->operations[order];
    const TandemTrip *trip = &schedule->trips[operation->trip];
    g_autofree char *lateness =
        tandem_format_duration(scenario, tandem_schedule_get_order_lateness(schedule, order));
    g_autofree char *wait = NULL;
    switch (reason) {
    case TANDEM_LATE_MACHINE:
        wait = tandem_format_duration(scenario,
                                      operation->start - tandem_order_release(&scenario->orders[order]));
        /* Translators: two durations */
        return g_strdup_printf(_("Late by %s: it waited %s for a machine."), lateness, wait);
    case TANDEM_LATE_LOAD:
        wait = tandem_format_duration(scenario, trip->ready - operation->end);
        /* Translators: two durations */
        return g_strdup_printf(_("Late by %s: it waited %s for the rest of its load."), lateness, wait);
    case TANDEM_LATE_VEHICLE:
        wait = tandem_format_duration(scenario, trip->departure - trip->ready);
        /* Translators: two durations */
        return g_strdup_printf(_("Late by %s: it waited %s for a vehicle."), lateness, wait);
    default:
        return describe_alone(scenario, &scenario->orders[order], lateness);
    }
}
