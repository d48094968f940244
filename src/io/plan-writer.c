#include <glib/gi18n-lib.h>
#include <libxml/xmlwriter.h>

#include "clock.h"
#include "errors.h"
#include "plan-xml.h"

typedef struct {
    FILE *stream;
    gsize size;
} Sink;

/* It never fails, since libxml2 would print that: the stream remembers its error. */
static int write_out(void *data, const char *buffer, int length)
{
    Sink *sink = data;
    sink->size += length;
    if (sink->size <= TANDEM_MAX_FILE_SIZE && !ferror(sink->stream))
        fwrite(buffer, 1, length, sink->stream);
    return length;
}

static void put_text(xmlTextWriter *writer, const char *name, const char *text)
{
    if (text && *text)
        xmlTextWriterWriteAttribute(writer, (const xmlChar *)name, (const xmlChar *)text);
}

static void put_number(xmlTextWriter *writer, const char *name, TandemDecimal value)
{
    char buffer[TANDEM_DECIMAL_BUFFER_SIZE];
    put_text(writer, name, tandem_decimal_print(value, buffer));
}

/* Opens an element with the attribute that identifies it. */
static void begin(xmlTextWriter *writer, const char *element, const char *name, const char *text)
{
    xmlTextWriterStartElement(writer, (const xmlChar *)element);
    put_text(writer, name, text);
}

static void put_time(xmlTextWriter *writer, const TandemScenario *scenario, const char *name,
                     TandemDecimal time, gboolean is_date)
{
    g_autoptr(GDateTime) moment = is_date ? tandem_scenario_time_to_date(scenario, time) : NULL;
    if (moment && tandem_scenario_date_to_time(scenario, moment) == time) {
        g_autofree char *text = tandem_date_time_to_string(moment, g_date_time_get_timezone(scenario->start));
        put_text(writer, name, text);
    } else {
        put_number(writer, name, time);
    }
}

static void write_order(xmlTextWriter *writer, const TandemScenario *scenario, const TandemOrder *order)
{
    begin(writer, "order", "id", order->id);
    put_number(writer, "processing", order->processing);
    put_number(writer, "size", order->size);
    if (scenario->n_customers > 1)
        put_text(writer, "customer", scenario->customers[order->customer].name);
    if (order->release != 0 || (order->release_is_date && scenario->start))
        put_time(writer, scenario, "release", order->release, order->release_is_date);
    if (order->due != TANDEM_NO_DUE)
        put_time(writer, scenario, "due", order->due, order->due_is_date);
    put_text(writer, "note", order->note);
    xmlTextWriterEndElement(writer);
}

static void write_plant(xmlTextWriter *writer, const TandemScenario *scenario)
{
    for (guint i = 0; i < scenario->n_machines; i++) {
        begin(writer, "machine", "name", scenario->machines[i].name);
        xmlTextWriterEndElement(writer);
    }
    for (guint i = 0; i < scenario->n_vehicles; i++) {
        begin(writer, "vehicle", "name", scenario->vehicles[i].name);
        put_number(writer, "capacity", scenario->vehicles[i].capacity);
        xmlTextWriterEndElement(writer);
    }
    for (guint i = 0; i < scenario->n_customers; i++) {
        begin(writer, "customer", "name", scenario->customers[i].name);
        put_number(writer, "round-trip", scenario->customers[i].round_trip);
        if (scenario->customers[i].one_way != TANDEM_HALF_WAY)
            put_number(writer, "one-way", scenario->customers[i].one_way);
        xmlTextWriterEndElement(writer);
    }
}

static void write_schedule(xmlTextWriter *writer, const TandemSchedule *schedule)
{
    const TandemScenario *scenario = schedule->scenario;
    begin(writer, "schedule", "method", tandem_method_to_string(schedule->proof.method));
    for (guint i = 0; i < scenario->n_orders; i++) {
        begin(writer, "operation", "order", scenario->orders[i].id);
        put_text(writer, "machine", scenario->machines[schedule->operations[i].machine].name);
        put_number(writer, "start", schedule->operations[i].start);
        xmlTextWriterEndElement(writer);
    }
    for (guint i = 0; i < schedule->n_trips; i++) {
        const TandemTrip *trip = &schedule->trips[i];
        begin(writer, "trip", "vehicle", scenario->vehicles[trip->vehicle].name);
        put_number(writer, "departure", trip->departure);
        for (guint k = 0; k < trip->n_orders; k++) {
            begin(writer, "load", "order", scenario->orders[trip->orders[k]].id);
            xmlTextWriterEndElement(writer);
        }
        xmlTextWriterEndElement(writer);
    }
    xmlTextWriterEndElement(writer);
}

static void write_scenario(xmlTextWriter *writer, const TandemScenario *scenario,
                           const TandemSchedule *schedule)
{
    g_autofree char *start = tandem_scenario_start_to_string(scenario);
    begin(writer, "scenario", "name", scenario->name);
    put_text(writer, "time-unit", tandem_time_unit_to_string(scenario->time_unit));
    put_text(writer, "size-unit", scenario->size_unit);
    put_text(writer, "start", start);
    put_text(writer, "time-zone", scenario->time_zone);
    if (scenario->method != TANDEM_METHOD_BEST)
        put_text(writer, "method", tandem_method_to_string(scenario->method));
    if (scenario->time_limit != TANDEM_DEFAULT_TIME_LIMIT * TANDEM_DECIMAL_ONE)
        put_number(writer, "time-limit", scenario->time_limit);
    put_text(writer, "note", scenario->note);
    write_plant(writer, scenario);
    for (guint i = 0; i < scenario->n_orders; i++)
        write_order(writer, scenario, &scenario->orders[i]);
    if (schedule)
        write_schedule(writer, schedule);
    xmlTextWriterEndElement(writer);
}

gboolean tandem_plan_write(FILE *stream, gconstpointer plan, GError **error)
{
    const TandemPlanEntry *entries = ((const TandemPlan *)plan)->entries;
    guint n_entries = tandem_plan_get_n_scenarios(plan);
    if (n_entries == 0)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("The plan has no scenario"));

    Sink sink = {stream, 0};
    xmlInitParser();
    xmlTextWriter *writer = xmlNewTextWriter(xmlOutputBufferCreateIO(write_out, NULL, &sink, NULL));
    xmlTextWriterSetIndent(writer, TRUE);
    xmlTextWriterSetIndentString(writer, (const xmlChar *)"  ");
    xmlTextWriterStartDocument(writer, NULL, "UTF-8", NULL);
    begin(writer, "tandem", "version", G_STRINGIFY(TANDEM_PLAN_VERSION));
    for (guint i = 0; i < n_entries && sink.size <= TANDEM_MAX_FILE_SIZE; i++)
        write_scenario(writer, entries[i].scenario, entries[i].schedule);
    xmlTextWriterEndDocument(writer);
    xmlFreeTextWriter(writer);
    return sink.size <= TANDEM_MAX_FILE_SIZE ||
           tandem_fail(
               error, TANDEM_ERROR_LIMIT,
               _("The plan would be larger than the limit of 256 MB. Save its scenarios as separate files"));
}

gboolean tandem_plan_write_file(const TandemPlan *plan, const char *path, GError **error)
{
    g_return_val_if_fail(plan && path, FALSE);
    return tandem_file_write(path, tandem_plan_write, plan, error);
}
