#include "report.h"

#include <glib/gi18n-lib.h>

#include "columns.h"
#include "format.h"
#include "summary.h"

#define LINE_WIDTH 100
#define MAX_COLUMN_WIDTH 32
/* So many rows decide how wide the columns are. */
#define MEASURED_ROWS 1000
#define LOOK_AHEAD ((gsize)4)

static void write_figures(FILE *stream, const TandemSchedule *schedule)
{
    TandemFigures figures = tandem_schedule_figures(schedule);
    g_autofree char *headline = tandem_summary_headline(schedule, &figures);
    g_autofree char *pace = tandem_summary_pace(schedule, &figures);
    g_autofree char *makespan = tandem_format_number(schedule->makespan);
    g_autofree char *bound = tandem_format_number(schedule->proof.lower_bound);
    const char *unit = tandem_time_unit_symbol(schedule->scenario->time_unit);
    cli_put_padded(stream, schedule->scenario->name, 0);
    fprintf(stream, "\n%s\n", headline);
    if (pace)
        fprintf(stream, "%s\n", pace);
    /* Translators: a number and its unit, twice, then "best" or "ha" */
    fprintf(stream, _("Makespan %s %s, lower bound %s %s, method %s.\n"), makespan, unit, bound, unit,
            tandem_method_to_string(schedule->proof.method));
}

/* How wide the columns of a machine's work are. */
typedef struct {
    int time, order;
} Widths;

static Widths measure_columns(const TandemSchedule *schedule)
{
    const TandemScenario *scenario = schedule->scenario;
    Widths widths = {0};
    for (guint order = 0; order < scenario->n_orders; order += 1 + scenario->n_orders / MEASURED_ROWS) {
        g_autofree char *start = tandem_format_time(scenario, schedule->operations[order].start);
        g_autofree char *end = tandem_format_time(scenario, schedule->operations[order].end);
        widths.time = MAX(widths.time, MAX(cli_text_width(start), cli_text_width(end)));
        widths.order = MAX(widths.order, cli_text_width(scenario->orders[order].id));
    }
    widths.order = MIN(widths.order, MAX_COLUMN_WIDTH);
    return widths;
}

static void put_heading(FILE *stream, const char *heading)
{
    putc_unlocked('\n', stream);
    cli_put_padded(stream, heading, 0);
    putc_unlocked('\n', stream);
}

/* A schedule visits the orders at random, and a million of them are not in the cache. GCC drops a call
 * that only prefetches unless it is inlined. */
G_ALWAYS_INLINE static inline void fetch_ahead(const TandemSchedule *schedule, const guint *orders,
                                               gsize remaining)
{
    if (remaining <= 2 * LOOK_AHEAD)
        return;
    __builtin_prefetch(&schedule->operations[orders[2 * LOOK_AHEAD]]);
    __builtin_prefetch(&schedule->scenario->orders[orders[2 * LOOK_AHEAD]]);
    __builtin_prefetch(schedule->scenario->orders[orders[LOOK_AHEAD]].id);
}

static void put_lateness(FILE *stream, const TandemSchedule *schedule, guint order)
{
    TandemDecimal lateness = schedule->lateness ? tandem_schedule_get_order_lateness(schedule, order) : 0;
    if (lateness == 0)
        return;
    g_autofree char *duration = tandem_format_duration(schedule->scenario, lateness);
    fputs_unlocked("  ", stream);
    /* Translators: %s is a duration */
    fprintf(stream, _("%s late"), duration);
}

static void write_machine(FILE *stream, const TandemSchedule *schedule, guint machine, Widths widths)
{
    const TandemScenario *scenario = schedule->scenario;
    const TandemLane *lane = &schedule->machines[machine];
    g_autofree char *heading = g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE, "%s makes %'u order", "%s makes %'u orders", lane->length),
        scenario->machines[machine].name, lane->length);
    put_heading(stream, heading);
    g_autofree char *end = NULL;
    for (guint i = 0; i < lane->length; i++) {
        const TandemOperation *operation = &schedule->operations[lane->items[i]];
        gboolean follows_at_once = i > 0 && operation->start == schedule->operations[lane->items[i - 1]].end;
        g_autofree char *start =
            follows_at_once ? g_steal_pointer(&end) : tandem_format_time(scenario, operation->start);
        g_free(end);
        end = tandem_format_time(scenario, operation->end);
        fetch_ahead(schedule, lane->items + i, lane->length - i);
        fputs_unlocked("  ", stream);
        cli_put_padded(stream, start, widths.time);
        fputs_unlocked(" – ", stream);
        cli_put_padded(stream, end, widths.time);
        fputs_unlocked("  ", stream);
        cli_put_padded(stream, scenario->orders[lane->items[i]].id, widths.order);
        fputs_unlocked("  ", stream);
        /* Translators: ends a row of a machine's work, and says which trip takes the order */
        fprintf(stream, _("trip %u"), operation->trip + 1);
        put_lateness(stream, schedule, lane->items[i]);
        putc_unlocked('\n', stream);
    }
}

static void write_load(FILE *stream, const TandemSchedule *schedule, const TandemTrip *trip)
{
    const TandemScenario *scenario = schedule->scenario;
    const guint *end = schedule->orders_by_trip + scenario->n_orders;
    int column = LINE_WIDTH;
    for (guint i = 0; i < trip->n_orders; i++) {
        fetch_ahead(schedule, trip->orders + i, end - (trip->orders + i));
        const char *id = scenario->orders[trip->orders[i]].id;
        int width = cli_text_width(id) + 2;
        gboolean wraps = column + width > LINE_WIDTH;
        fputs(i == 0 ? "  " : wraps ? ",\n  " : ", ", stream);
        cli_put_padded(stream, id, 0);
        column = wraps ? width : column + width;
    }
    putc('\n', stream);
}

static void write_trip(FILE *stream, const TandemSchedule *schedule, guint index)
{
    const TandemScenario *scenario = schedule->scenario;
    const TandemTrip *trip = &schedule->trips[index];
    g_autofree char *departure = tandem_format_time(scenario, trip->departure);
    g_autofree char *back = tandem_format_time(scenario, trip->back);
    g_autofree char *size = tandem_format_number(trip->size);
    g_autofree char *capacity = tandem_format_size(scenario, scenario->vehicles[trip->vehicle].capacity);
    g_autofree char *heading = g_strdup_printf(
        /* Translators: "Trip 1: Truck 2 to Northgate, leaves Mon 06:35, back Mon 08:05, with 31 of 33
           pallets" */
        _("Trip %u: %s to %s, leaves %s, back %s, with %s of %s"), index + 1,
        scenario->vehicles[trip->vehicle].name, scenario->customers[trip->customer].name, departure, back,
        size, capacity);
    put_heading(stream, heading);
    write_load(stream, schedule, trip);
}

gboolean cli_write_report(FILE *stream, gconstpointer data, GError **error)
{
    const TandemSchedule *schedule = data;
    Widths widths = measure_columns(schedule);
    write_figures(stream, schedule);
    for (guint i = 0; i < schedule->scenario->n_machines; i++)
        write_machine(stream, schedule, i, widths);
    for (guint i = 0; i < schedule->n_trips; i++)
        write_trip(stream, schedule, i);
    return TRUE;
}
