/* Written directly: JSON libraries hold numbers as doubles, and the whole document in memory. */
#include "schedule-json.h"

#include <math.h>

static void put_text(FILE *stream, const char *before, const char *text)
{
    fputs_unlocked(before, stream);
    putc_unlocked('"', stream);
    for (; *text; text++) {
        if (*text == '"' || *text == '\\')
            putc_unlocked('\\', stream);
        if ((guchar)*text < ' ')
            fprintf(stream, "\\u%04x", *text);
        else
            putc_unlocked(*text, stream);
    }
    putc_unlocked('"', stream);
}

static void put_number(FILE *stream, const char *before, TandemDecimal value)
{
    char buffer[TANDEM_DECIMAL_BUFFER_SIZE];
    fputs_unlocked(before, stream);
    fputs_unlocked(tandem_decimal_print(value, buffer), stream);
}

static void write_operation(FILE *stream, const TandemSchedule *schedule, guint order)
{
    const TandemOperation *operation = &schedule->operations[order];
    put_text(stream, "\n  {\"order\": ", schedule->scenario->orders[order].id);
    put_text(stream, ", \"machine\": ", schedule->scenario->machines[operation->machine].name);
    put_number(stream, ", \"start\": ", operation->start);
    put_number(stream, ", \"end\": ", operation->end);
    fputs_unlocked(order + 1 < schedule->scenario->n_orders ? "}," : "}", stream);
}

static void write_trip(FILE *stream, const TandemSchedule *schedule, guint index)
{
    const TandemScenario *scenario = schedule->scenario;
    const TandemTrip *trip = &schedule->trips[index];
    put_text(stream, "\n  {\"vehicle\": ", scenario->vehicles[trip->vehicle].name);
    put_text(stream, ", \"customer\": ", scenario->customers[trip->customer].name);
    put_number(stream, ", \"departure\": ", trip->departure);
    put_number(stream, ", \"return\": ", trip->back);
    for (guint i = 0; i < trip->n_orders; i++)
        put_text(stream, i == 0 ? ", \"orders\": [" : ", ", scenario->orders[trip->orders[i]].id);
    fputs_unlocked(index + 1 < schedule->n_trips ? "]}," : "]}", stream);
}

static void write_object(FILE *stream, const TandemSchedule *schedule)
{
    put_text(stream, "{\"scenario\": ", schedule->scenario->name);
    put_text(stream, ", \"method\": ", tandem_method_to_string(schedule->proof.method));
    put_text(stream, ", \"status\": ", schedule->proof.optimal ? "optimal" : "feasible");
    put_number(stream, ", \"makespan\": ", schedule->makespan);
    put_number(stream, ", \"lower_bound\": ", schedule->proof.lower_bound);
    put_number(stream, ", \"lateness\": ", schedule->lateness);
    put_number(stream, ", \"seconds\": ", llround(schedule->proof.seconds * TANDEM_DECIMAL_ONE));
    fputs_unlocked(",\n \"operations\": [", stream);
    for (guint i = 0; i < schedule->scenario->n_orders; i++)
        write_operation(stream, schedule, i);
    fputs_unlocked("],\n \"trips\": [", stream);
    for (guint i = 0; i < schedule->n_trips; i++)
        write_trip(stream, schedule, i);
    fputs_unlocked("]}\n", stream);
}

gboolean tandem_schedule_write_json(FILE *stream, gconstpointer schedule, GError **error)
{
    write_object(stream, schedule);
    return TRUE;
}
