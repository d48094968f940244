#include <glib/gi18n-lib.h>
#include <string.h>

#include "clock.h"
#include "errors.h"
#include "name-index.h"
#include "plan-xml.h"
#include "stored-schedule.h"
#include "xml-scan.h"

#define MAX_ATTRIBUTES 8
#define MAX_WARNINGS 50
/* Topics of warnings that no element or attribute can be named. */
#define ROUNDING_TOPIC " rounding"
#define FURTHER_TOPIC " further"

typedef enum {
    DOCUMENT,
    PLAN,
    SCENARIO,
    ORDER,
    MACHINE,
    VEHICLE,
    CUSTOMER,
    SCHEDULE,
    OPERATION,
    TRIP,
    LOAD,
    N_KINDS
} Kind;

typedef struct {
    char *name;
    TandemPlan *plan;
    guint line;
    Kind kind;           /* of the innermost open element that is known */
    guint skipped_depth; /* within an element that is left out */
    GHashTable *warned;  /* a warning is given once for each topic */
    const TandemXmlElement *element;

    TandemScenario *scenario;
    GArray *lines[TANDEM_N_PARTS];
    /* By name, since a customer may follow its orders; NULL where none is given. */
    GPtrArray *order_customers;
    GStringChunk *customer_names;
    TandemStoredSchedule *stored;
    char *rejection;
} Reader;

/* Messages */

static char *locate(const Reader *reader, const char *message)
{
    /* Translators: a file name, a line number and a message */
    return g_strdup_printf(_("%s, line %u: %s"), reader->name, reader->line, message);
}

G_GNUC_PRINTF(3, 4) static void warn(Reader *reader, const char *topic, const char *format, ...)
{
    guint count = g_hash_table_size(reader->warned);
    gboolean is_one_too_many = count >= MAX_WARNINGS && strcmp(topic, ROUNDING_TOPIC) != 0;
    if (g_hash_table_contains(reader->warned, topic) ||
        !g_hash_table_add(reader->warned, g_strdup(is_one_too_many ? FURTHER_TOPIC : topic)))
        return;
    if (is_one_too_many) {
        g_ptr_array_add(
            reader->plan->notices,
            locate(reader, _("Further unknown elements and attributes are ignored without a warning")));
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_ptr_array_add(reader->plan->notices, locate(reader, message));
}

static void reject_schedule(Reader *reader, const GError *cause)
{
    g_autofree char *message =
        g_strdup_printf(_("The stored schedule of “%s” fails the check and is left out. %s"),
                        reader->scenario->name, cause->message);
    g_free(reader->rejection);
    reader->rejection = locate(reader, message);
    g_clear_pointer(&reader->stored, tandem_stored_schedule_free);
}

/* Attributes of the current element */

static const char *get_text(const Reader *reader, const char *name)
{
    for (guint i = 0; i < reader->element->n_attributes; i++)
        if (strcmp(reader->element->attributes[i].name, name) == 0)
            return reader->element->attributes[i].value;
    return NULL;
}

/* Leaves `value` alone if there is no such attribute. */
static gboolean get_signed_number(Reader *reader, const char *name, TandemDecimal *value, GError **error)
{
    const char *text = get_text(reader, name);
    TandemDecimalParse result = text ? tandem_decimal_parse(text, value) : TANDEM_DECIMAL_EXACT;
    if (result == TANDEM_DECIMAL_TOO_LARGE)
        return tandem_fail(error, TANDEM_ERROR_LIMIT, _("%s=\"%s\" is above the limit of 1,000,000,000"),
                           name, text);
    if (result == TANDEM_DECIMAL_MALFORMED && strchr(text, ','))
        return tandem_fail(
            error, TANDEM_ERROR_INVALID,
            _("%s=\"%s\" has a comma. Plan files use a decimal point and no grouping, as in 1234.5"), name,
            text);
    if (result == TANDEM_DECIMAL_MALFORMED)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("%s=\"%s\" is not a number"), name, text);
    if (result == TANDEM_DECIMAL_ROUNDED)
        warn(reader, ROUNDING_TOPIC,
             _("%s=\"%s\" is rounded to six decimal places, like any other such number"), name, text);
    return TRUE;
}

static gboolean get_number(Reader *reader, const char *name, TandemDecimal *value, GError **error)
{
    const char *text = get_text(reader, name);
    return !text || (get_signed_number(reader, name, value, error) &&
                     (*value >= 0 ||
                      tandem_fail(error, TANDEM_ERROR_INVALID, _("%s=\"%s\" is negative"), name, text)));
}

/* A number from the start, negative for what lies before it, or a date. */
static gboolean get_time(Reader *reader, const char *name, TandemDecimal *time, guint8 *is_date,
                         GError **error)
{
    const char *text = get_text(reader, name);
    if (!text || !*text || tandem_decimal_parse(text, time) == TANDEM_DECIMAL_EXACT)
        return TRUE;
    if (!strchr(text + 1, '-') || tandem_decimal_parse(text, time) != TANDEM_DECIMAL_MALFORMED)
        return get_signed_number(reader, name, time, error);
    if (!reader->scenario->start)
        return tandem_fail(error, TANDEM_ERROR_INVALID,
                           _("%s=\"%s\" is not a number, and a date needs a start on the scenario"), name,
                           text);

    g_autoptr(GDateTime) moment = tandem_date_time_parse(
        text, g_date_time_get_timezone(reader->scenario->start), g_str_equal(name, "due"));
    if (!moment)
        return tandem_fail(error, TANDEM_ERROR_INVALID,
                           _("%s=\"%s\" is neither a number nor a date and time such as 2027-03-22T14:30"),
                           name, text);
    *time = tandem_scenario_date_to_time(reader->scenario, moment);
    *is_date = TRUE;
    return TRUE;
}

static TandemMethod get_method(Reader *reader)
{
    const char *text = get_text(reader, "method");
    TandemMethod method = TANDEM_METHOD_BEST;
    if (text && !tandem_method_from_string(text, &method))
        warn(reader, "method", _("The method “%s” is unknown, and is read as “best”"), text);
    return method;
}

/* Elements */

static gboolean start_plan(Reader *reader, GError **error)
{
    const char *text = get_text(reader, "version");
    TandemDecimal version = 0;
    if (tandem_decimal_parse(text, &version) == TANDEM_DECIMAL_TOO_LARGE ||
        version > TANDEM_PLAN_VERSION * TANDEM_DECIMAL_ONE)
        return tandem_fail(
            error, TANDEM_ERROR_VERSION,
            _("The file has version %s, and this Tandem reads up to version %d. Open it with a newer Tandem"),
            text, TANDEM_PLAN_VERSION);
    return version == TANDEM_PLAN_VERSION * TANDEM_DECIMAL_ONE ||
           tandem_fail(error, TANDEM_ERROR_INVALID, _("“%s” is not a version of the plan file"), text);
}

static gboolean end_plan(Reader *reader, GError **error)
{
    return reader->plan->n_entries > 0 ||
           tandem_fail(error, TANDEM_ERROR_INVALID, _("The plan has no scenario"));
}

static gboolean note_part(Reader *reader, guint kind, GError **error)
{
    g_array_append_val(reader->lines[kind], reader->line);
    return tandem_scenario_check_counts(reader->scenario, error);
}

static gboolean start_scenario(Reader *reader, GError **error)
{
    TandemScenario *scenario = reader->scenario = tandem_scenario_new(get_text(reader, "name"));
    const char *unit = get_text(reader, "time-unit");
    if (unit && !tandem_time_unit_from_string(unit, &scenario->time_unit))
        return tandem_fail(error, TANDEM_ERROR_INVALID,
                           _("time-unit=\"%s\" is none of second, minute, hour and day"), unit);
    scenario->size_unit = tandem_scenario_keep_text(scenario, get_text(reader, "size-unit"));
    scenario->note = tandem_scenario_keep_text(scenario, get_text(reader, "note"));
    scenario->method = get_method(reader);
    return get_number(reader, "time-limit", &scenario->time_limit, error) &&
           tandem_scenario_set_clock(scenario, get_text(reader, "start"), get_text(reader, "time-zone"),
                                     error) &&
           note_part(reader, TANDEM_PART_SCENARIO, error);
}

static gboolean start_machine(Reader *reader, GError **error)
{
    tandem_scenario_add_machine(reader->scenario, get_text(reader, "name"));
    return note_part(reader, TANDEM_PART_MACHINE, error);
}

static gboolean start_vehicle(Reader *reader, GError **error)
{
    guint index = tandem_scenario_add_vehicle(reader->scenario, get_text(reader, "name"), 0);
    return get_number(reader, "capacity", &reader->scenario->vehicles[index].capacity, error) &&
           note_part(reader, TANDEM_PART_VEHICLE, error);
}

static gboolean start_customer(Reader *reader, GError **error)
{
    guint index = tandem_scenario_add_customer(reader->scenario, get_text(reader, "name"), 0);
    TandemCustomer *customer = &reader->scenario->customers[index];
    return get_number(reader, "round-trip", &customer->round_trip, error) &&
           get_number(reader, "one-way", &customer->one_way, error) &&
           note_part(reader, TANDEM_PART_CUSTOMER, error);
}

static gboolean start_order(Reader *reader, GError **error)
{
    TandemOrder order = {
        .id = get_text(reader, "id"), .note = get_text(reader, "note"), .due = TANDEM_NO_DUE};
    if (!get_number(reader, "processing", &order.processing, error) ||
        !get_number(reader, "size", &order.size, error) ||
        !get_time(reader, "release", &order.release, &order.release_is_date, error) ||
        !get_time(reader, "due", &order.due, &order.due_is_date, error))
        return FALSE;
    const char *customer = get_text(reader, "customer");
    g_ptr_array_add(reader->order_customers,
                    customer ? g_string_chunk_insert_const(reader->customer_names, customer) : NULL);
    tandem_scenario_append_order(reader->scenario, &order);
    return note_part(reader, TANDEM_PART_ORDER, error);
}

static gboolean start_schedule(Reader *reader, GError **error)
{
    if (reader->stored || reader->rejection)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("A scenario can have only one schedule"));
    reader->stored = tandem_stored_schedule_new(get_method(reader), reader->line);
    return TRUE;
}

static gboolean start_operation(Reader *reader, GError **error)
{
    TandemDecimal start = 0;
    if (!get_number(reader, "start", &start, error))
        return FALSE;
    tandem_stored_schedule_add_operation(reader->stored, get_text(reader, "order"),
                                         get_text(reader, "machine"), start, reader->line);
    return tandem_stored_schedule_check_counts(reader->stored, error);
}

static gboolean start_trip(Reader *reader, GError **error)
{
    TandemDecimal departure = 0;
    if (!get_number(reader, "departure", &departure, error))
        return FALSE;
    tandem_stored_schedule_add_trip(reader->stored, get_text(reader, "vehicle"), departure, reader->line);
    return tandem_stored_schedule_check_counts(reader->stored, error);
}

static gboolean start_load(Reader *reader, GError **error)
{
    tandem_stored_schedule_add_load(reader->stored, get_text(reader, "order"), reader->line);
    return tandem_stored_schedule_check_counts(reader->stored, error);
}

static gboolean resolve_customers(Reader *reader, TandemPart *culprit, GError **error)
{
    TandemScenario *scenario = reader->scenario;
    g_autoptr(TandemNameIndex) customers =
        tandem_name_index_new(scenario->customers, scenario->n_customers, sizeof(TandemCustomer));
    for (guint i = 0; i < scenario->n_orders; i++) {
        TandemOrder *order = &scenario->orders[i];
        const char *name = reader->order_customers->pdata[i];
        *culprit = (TandemPart){TANDEM_PART_ORDER, i};
        if (!name && scenario->n_customers > 1 && tandem_name_index_get_repeat(customers) == TANDEM_NO_INDEX)
            return tandem_fail(error, TANDEM_ERROR_INVALID,
                               _("Order “%s” names no customer, and the scenario has several"), order->id);
        order->customer = name ? tandem_name_index_find(customers, name) : 0;
        if (order->customer == TANDEM_NO_INDEX)
            return tandem_fail(error, TANDEM_ERROR_INVALID,
                               _("Order “%s” is for the customer “%s”, which the scenario does not have"),
                               order->id, name);
    }
    return TRUE;
}

static void forget_scenario(Reader *reader)
{
    g_clear_pointer(&reader->scenario, tandem_scenario_unref);
    g_clear_pointer(&reader->stored, tandem_stored_schedule_free);
    g_clear_pointer(&reader->rejection, g_free);
    g_ptr_array_set_size(reader->order_customers, 0);
    for (guint kind = 0; kind < TANDEM_N_PARTS; kind++)
        g_array_set_size(reader->lines[kind], 0);
}

static gboolean end_scenario(Reader *reader, GError **error)
{
    TandemPart culprit = {0};
    if (!resolve_customers(reader, &culprit, error) ||
        !tandem_scenario_seal(reader->scenario, &culprit, error)) {
        reader->line = g_array_index(reader->lines[culprit.kind], guint, culprit.index);
        return FALSE;
    }
    g_autoptr(GError) cause = NULL;
    g_autoptr(TandemSchedule) schedule =
        reader->stored ? tandem_stored_schedule_check(reader->stored, reader->scenario, &reader->line, &cause)
                       : NULL;
    if (cause)
        reject_schedule(reader, cause);
    reader->line = g_array_index(reader->lines[TANDEM_PART_SCENARIO], guint, 0);
    if (!tandem_plan_add(reader->plan, reader->scenario, schedule, error))
        return FALSE;
    if (reader->rejection)
        g_ptr_array_add(reader->plan->notices, g_strdup(reader->rejection));
    reader->plan->entries[reader->plan->n_entries - 1].rejection = g_steal_pointer(&reader->rejection);
    forget_scenario(reader);
    return TRUE;
}

static const struct {
    const char *name;
    Kind parent;
    guint n_required; /* the first so many attributes */
    const char *attributes[MAX_ATTRIBUTES + 1];
    gboolean (*start)(Reader *reader, GError **error);
    gboolean (*end)(Reader *reader, GError **error);
} grammar[N_KINDS] = {
    [PLAN] = {"tandem", DOCUMENT, 1, {"version"}, start_plan, end_plan},
    [SCENARIO] = {"scenario",
                  PLAN,
                  1,
                  {"name", "time-unit", "size-unit", "start", "time-zone", "note", "method", "time-limit"},
                  start_scenario,
                  end_scenario},
    [ORDER] = {"order",
               SCENARIO,
               3,
               {"id", "processing", "size", "customer", "release", "due", "note"},
               start_order},
    [MACHINE] = {"machine", SCENARIO, 1, {"name"}, start_machine},
    [VEHICLE] = {"vehicle", SCENARIO, 2, {"name", "capacity"}, start_vehicle},
    [CUSTOMER] = {"customer", SCENARIO, 2, {"name", "round-trip", "one-way"}, start_customer},
    [SCHEDULE] = {"schedule", SCENARIO, 0, {"method"}, start_schedule},
    [OPERATION] = {"operation", SCHEDULE, 3, {"order", "machine", "start"}, start_operation},
    [TRIP] = {"trip", SCHEDULE, 2, {"vehicle", "departure"}, start_trip},
    [LOAD] = {"load", TRIP, 1, {"order"}, start_load},
};

/* The walk */

static gboolean check_attributes(Reader *reader, Kind kind, GError **error)
{
    const TandemXmlElement *element = reader->element;
    const char *unknown = NULL;
    for (guint i = 0; i < element->n_attributes; i++) {
        if (g_strv_contains(grammar[kind].attributes, element->attributes[i].name))
            continue;
        unknown = element->attributes[i].name;
        g_autofree char *topic = g_strconcat(element->name, " ", unknown, NULL);
        warn(reader, topic, _("The attribute “%s” of <%s> is unknown and is left out"), unknown,
             element->name);
    }
    for (guint i = 0; i < grammar[kind].n_required; i++) {
        const char *name = grammar[kind].attributes[i];
        if (get_text(reader, name))
            continue;
        if (unknown)
            return tandem_fail(error, TANDEM_ERROR_INVALID,
                               _("<%s> lacks the attribute “%s”, and “%s” is unknown"), element->name, name,
                               unknown);
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("<%s> lacks the attribute “%s”"), element->name,
                           name);
    }
    return TRUE;
}

static Kind find_kind(Kind parent, const char *name)
{
    Kind kind = PLAN;
    while (kind < N_KINDS && (grammar[kind].parent != parent || strcmp(grammar[kind].name, name) != 0))
        kind++;
    return kind;
}

static gboolean on_start(const TandemXmlElement *element, gpointer data, GError **error)
{
    Reader *reader = data;
    reader->element = element;
    reader->line = element->line;
    if (reader->skipped_depth > 0 || (reader->kind >= SCHEDULE && !reader->stored)) {
        reader->skipped_depth++;
        return TRUE;
    }
    Kind kind = find_kind(reader->kind, element->name);
    if (kind == N_KINDS && reader->kind == DOCUMENT)
        return tandem_fail(error, TANDEM_ERROR_INVALID,
                           _("This is not a plan file: it begins with <%s>, not <tandem>"), element->name);
    if (kind == N_KINDS) {
        g_autofree char *topic = g_strconcat(grammar[reader->kind].name, "/", element->name, NULL);
        warn(reader, topic, _("The element <%s> is unknown within <%s> and is left out"), element->name,
             grammar[reader->kind].name);
        reader->skipped_depth++;
        return TRUE;
    }

    g_autoptr(GError) cause = NULL;
    reader->kind = kind;
    if (check_attributes(reader, kind, &cause) && grammar[kind].start(reader, &cause))
        return TRUE;
    /* A fault within the schedule must not cost the orders. */
    if (kind >= SCHEDULE)
        reject_schedule(reader, cause);
    else
        g_propagate_error(error, g_steal_pointer(&cause));
    return kind >= SCHEDULE;
}

static gboolean on_end(gpointer data, GError **error)
{
    Reader *reader = data;
    if (reader->skipped_depth > 0) {
        reader->skipped_depth--;
        return TRUE;
    }
    Kind kind = reader->kind;
    reader->kind = grammar[kind].parent;
    return !grammar[kind].end || grammar[kind].end(reader, error);
}

static void on_text(guint line, gpointer data)
{
    Reader *reader = data;
    reader->line = line;
    if (reader->skipped_depth == 0)
        warn(reader, "text", _("Text within <%s> is left out"), grammar[reader->kind].name);
}

static void reader_clear(Reader *reader)
{
    forget_scenario(reader);
    for (guint kind = 0; kind < TANDEM_N_PARTS; kind++)
        g_array_unref(reader->lines[kind]);
    g_ptr_array_unref(reader->order_customers);
    g_string_chunk_free(reader->customer_names);
    g_hash_table_unref(reader->warned);
    tandem_plan_free(reader->plan);
    g_free(reader->name);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reader, reader_clear)

TandemPlan *tandem_plan_read_bytes(GBytes *bytes, const char *name, GError **error)
{
    static const TandemXmlHandlers handlers = {on_start, on_end, on_text};
    g_auto(Reader) reader = {
        .name = g_filename_display_name(name),
        .plan = tandem_plan_new(),
        .warned = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        .order_customers = g_ptr_array_new(),
        .customer_names = g_string_chunk_new(4096),
    };
    for (guint kind = 0; kind < TANDEM_N_PARTS; kind++)
        reader.lines[kind] = g_array_new(FALSE, FALSE, sizeof(guint));

    g_autoptr(GError) cause = NULL;
    if (tandem_xml_scan(bytes, &handlers, &reader, &reader.line, &cause))
        return g_steal_pointer(&reader.plan);
    g_autofree char *message = locate(&reader, cause->message);
    g_set_error_literal(error, cause->domain, cause->code, message);
    return NULL;
}

TandemPlan *tandem_plan_read_file(const char *path, GError **error)
{
    g_return_val_if_fail(path, NULL);
    g_autoptr(GBytes) bytes = tandem_file_read(path, error);
    return bytes ? tandem_plan_read_bytes(bytes, path, error) : NULL;
}
