#include "explain.h"

#include <glib/gi18n-lib.h>

#include "chart.h"
#include "format.h"
#include "late-reason.h"

#define MOST_LISTED_ORDERS 8
#define LONGEST_TEXT 200

/* Cuts a line that a very long name or note would make too long for a tooltip. */
G_GNUC_PRINTF(2, 3) static void add_line(GStrvBuilder *lines, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *line = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *head = g_utf8_substring(line, 0, MIN(g_utf8_strlen(line, -1), LONGEST_TEXT));
    g_autofree char *cut = g_strconcat(head, g_str_equal(head, line) ? "" : "…", NULL);
    g_strv_builder_add(lines, cut);
}

static void explain_deadlines(GStrvBuilder *lines, const TandemSchedule *schedule, guint index)
{
    const TandemOrder *order = &schedule->scenario->orders[index];
    if (order->release > 0) {
        g_autofree char *release = tandem_format_time(schedule->scenario, order->release);
        add_line(lines, _("Released %s"), release);
    }
    if (order->due != TANDEM_NO_DUE) {
        g_autofree char *due = tandem_format_due(schedule->scenario, order->due);
        add_line(lines, _("Due %s"), due);
    }
    g_autofree char *reason = tandem_late_reason_describe(schedule, index);
    if (reason)
        add_line(lines, "%s", reason);
}

static void explain_operation(GStrvBuilder *lines, const TandemSchedule *schedule, guint index)
{
    const TandemScenario *scenario = schedule->scenario;
    const TandemOrder *order = &scenario->orders[index];
    const TandemOperation *operation = &schedule->operations[index];
    const TandemTrip *trip = &schedule->trips[operation->trip];
    g_autofree char *size = tandem_format_size(scenario, order->size);
    g_autofree char *start = tandem_format_time(scenario, operation->start);
    g_autofree char *end = tandem_format_time(scenario, operation->end);
    g_autofree char *processing = tandem_format_duration(scenario, order->processing);
    g_autofree char *departure = tandem_format_time(scenario, trip->departure);
    g_autofree char *arrival = tandem_format_time(scenario, trip->arrival);

    add_line(lines, _("Order %s"), order->id);
    /* Translators: "Press 1: Mon 06:00 to Mon 06:35 (35 min)" */
    add_line(lines, _("%s: %s to %s (%s)"), scenario->machines[operation->machine].name, start, end,
             processing);
    add_line(lines, _("Size: %s"), size);
    /* Translators: "Leaves Mon 07:10 with trip 3 on Truck 1" */
    add_line(lines, _("Leaves %s with trip %u on %s"), departure, operation->trip + 1,
             scenario->vehicles[trip->vehicle].name);
    /* Translators: "Reaches Northgate Mon 07:55" */
    add_line(lines, _("Reaches %s %s"), scenario->customers[trip->customer].name, arrival);
    explain_deadlines(lines, schedule, index);
    if (order->note && *order->note)
        add_line(lines, _("Note: %s"), order->note);
}

static char *list_orders(const TandemSchedule *schedule, const TandemTrip *trip)
{
    GString *ids = g_string_new(NULL);
    for (guint i = 0; i < MIN(trip->n_orders, MOST_LISTED_ORDERS); i++)
        g_string_append_printf(ids, "%s%s", i ? ", " : "", schedule->scenario->orders[trip->orders[i]].id);
    return g_string_free(g_string_append(ids, trip->n_orders > MOST_LISTED_ORDERS ? ", …" : ""), FALSE);
}

static void explain_trip(GStrvBuilder *lines, const TandemSchedule *schedule, guint index)
{
    const TandemScenario *scenario = schedule->scenario;
    const TandemTrip *trip = &schedule->trips[index];
    g_autofree char *departure = tandem_format_time(scenario, trip->departure);
    g_autofree char *arrival = tandem_format_time(scenario, trip->arrival);
    g_autofree char *back = tandem_format_time(scenario, trip->back);
    g_autofree char *size = tandem_format_number(trip->size);
    g_autofree char *capacity = tandem_format_size(scenario, scenario->vehicles[trip->vehicle].capacity);
    g_autofree char *fill = tandem_format_percent(tandem_trip_fill(schedule, index));
    g_autofree char *ids = list_orders(schedule, trip);
    guint n_late = tandem_bar_count_late(schedule, (TandemBar){TANDEM_BAR_TRIP, index});

    /* Translators: "Trip 3: Truck 1 to Northgate" */
    add_line(lines, _("Trip %u: %s to %s"), index + 1, scenario->vehicles[trip->vehicle].name,
             scenario->customers[trip->customer].name);
    add_line(lines, _("Leaves %s, arrives %s, back %s"), departure, arrival, back);
    /* Translators: "Carries 31 of 33 pallets (94%)" */
    add_line(lines, _("Carries %s of %s (%s)"), size, capacity, fill);
    add_line(lines, g_dngettext(GETTEXT_PACKAGE, "%u order: %s", "%u orders: %s", trip->n_orders),
             trip->n_orders, ids);
    if (n_late > 0)
        add_line(lines,
                 g_dngettext(GETTEXT_PACKAGE, "%u order arrives late", "%u orders arrive late", n_late),
                 n_late);
}

char **tandem_bar_explain(const TandemSchedule *schedule, TandemBar bar)
{
    g_return_val_if_fail(tandem_bar_exists(schedule, bar), NULL);
    g_autoptr(GStrvBuilder) lines = g_strv_builder_new();
    (bar.kind == TANDEM_BAR_TRIP ? explain_trip : explain_operation)(lines, schedule, bar.index);
    return g_strv_builder_end(lines);
}
