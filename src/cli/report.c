#include "report.h"

#include <glib/gi18n-lib.h>

#include "format.h"
#include "summary.h"

#define LINE_WIDTH 100
#define MAX_COLUMN_WIDTH 32
/* So many rows of a machine decide how wide its columns are. */
#define MEASURED_ROWS 1000

static int character_width(gunichar c)
{
    return g_unichar_iszerowidth(c) ? 0 : g_unichar_iswide(c) ? 2 : 1;
}

static int text_width(const char *text)
{
    int width = 0;
    for (; *text; text = g_utf8_next_char(text))
        width += (guchar)*text < 0x80 ? 1 : character_width(g_utf8_get_char(text));
    return width;
}

/* Line ends and tabs in a name become blanks, so that a row stays a row. */
static void put_padded(FILE *stream, const char *text, int width)
{
    for (const char *at = text; *at; at++)
        putc_unlocked((guchar)*at < ' ' ? ' ' : *at, stream);
    for (int i = width > 0 ? text_width(text) : 0; i < width; i++)
        putc_unlocked(' ', stream);
}

static void write_figures(FILE *stream, const TandemSchedule *schedule)
{
    TandemFigures figures = tandem_schedule_figures(schedule);
    g_autofree char *headline = tandem_summary_headline(schedule, &figures);
    g_autofree char *pace = tandem_summary_pace(schedule, &figures);
    g_autofree char *makespan = tandem_format_number(schedule->makespan);
    g_autofree char *bound = tandem_format_number(schedule->proof.lower_bound);
    const char *unit = tandem_time_unit_symbol(schedule->scenario->time_unit);
    put_padded(stream, schedule->scenario->name, 0);
    fprintf(stream, "\n%s\n", headline);
    if (pace)
        fprintf(stream, "%s\n", pace);
    /* Translators: a number and its unit, twice, then "best" or "ha" */
    fprintf(stream, _("Makespan %s %s, lower bound %s %s, method %s.\n"), makespan, unit, bound, unit,
            tandem_method_to_string(schedule->proof.method));
}

enum {
    COLUMN_START,
    COLUMN_END,
    COLUMN_ORDER,
    N_COLUMNS
};

static void format_row(const TandemSchedule *schedule, guint order, char *cells[N_COLUMNS])
{
    cells[COLUMN_START] = tandem_format_time(schedule->scenario, schedule->operations[order].start);
    cells[COLUMN_END] = tandem_format_time(schedule->scenario, schedule->operations[order].end);
    cells[COLUMN_ORDER] = g_strdup(schedule->scenario->orders[order].id);
}

static void measure_columns(const TandemSchedule *schedule, int widths[N_COLUMNS])
{
    guint n_orders = schedule->scenario->n_orders;
    for (guint order = 0; order < n_orders; order += 1 + n_orders / MEASURED_ROWS) {
        char *cells[N_COLUMNS];
        format_row(schedule, order, cells);
        for (int column = 0; column < N_COLUMNS; column++) {
            widths[column] = CLAMP(text_width(cells[column]), widths[column], MAX_COLUMN_WIDTH);
            g_free(cells[column]);
        }
    }
}

static void write_machine(FILE *stream, const TandemSchedule *schedule, guint machine,
                          const int widths[N_COLUMNS])
{
    static const char *const separators[N_COLUMNS] = {"  ", " – ", "  "};
    const TandemLane *lane = &schedule->machines[machine];
    /* Translators: a number follows */
    const char *trip_word = _("trip");
    putc('\n', stream);
    put_padded(stream, schedule->scenario->machines[machine].name, 0);
    fprintf(stream, g_dngettext(GETTEXT_PACKAGE, " makes %'u order\n", " makes %'u orders\n", lane->length),
            lane->length);
    for (guint i = 0; i < lane->length; i++) {
        char *cells[N_COLUMNS];
        format_row(schedule, lane->items[i], cells);
        for (int column = 0; column < N_COLUMNS; column++) {
            fputs(separators[column], stream);
            put_padded(stream, cells[column], widths[column]);
            g_free(cells[column]);
        }
        fprintf(stream, "  %s %u\n", trip_word, schedule->operations[lane->items[i]].trip + 1);
    }
}

static void write_load(FILE *stream, const TandemScenario *scenario, const TandemTrip *trip)
{
    int column = LINE_WIDTH;
    for (guint i = 0; i < trip->n_orders; i++) {
        const char *id = scenario->orders[trip->orders[i]].id;
        int width = text_width(id) + 2;
        gboolean wraps = column + width > LINE_WIDTH;
        fputs(i == 0 ? "  " : wraps ? ",\n  " : ", ", stream);
        put_padded(stream, id, 0);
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
    /* Translators: "Trip 1: Truck 2 to Northgate, leaves Mon 06:35, back Mon 08:05, with 31 of 33 pallets" */
    g_autofree char *heading =
        g_strdup_printf(_("Trip %u: %s to %s, leaves %s, back %s, with %s of %s"), index + 1,
                        scenario->vehicles[trip->vehicle].name, scenario->customers[trip->customer].name,
                        departure, back, size, capacity);
    putc('\n', stream);
    put_padded(stream, heading, 0);
    putc('\n', stream);
    write_load(stream, scenario, trip);
}

static void write_report(FILE *stream, const TandemSchedule *schedule)
{
    int widths[N_COLUMNS] = {0};
    measure_columns(schedule, widths);
    write_figures(stream, schedule);
    for (guint i = 0; i < schedule->scenario->n_machines; i++)
        write_machine(stream, schedule, i, widths);
    for (guint i = 0; i < schedule->n_trips; i++)
        write_trip(stream, schedule, i);
}

gboolean cli_write_report(FILE *stream, gconstpointer schedule, GError **error)
{
    write_report(stream, schedule);
    return TRUE;
}
