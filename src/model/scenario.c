#include "scenario.h"

#include <string.h>

static const char *const method_names[] = {"best", "ha"};
static const char *const time_unit_names[] = {"second", "minute", "hour", "day"};

const char *tandem_get_version(void)
{
    return TANDEM_VERSION;
}

TandemScenario *tandem_scenario_new(const char *name)
{
    g_return_val_if_fail(name, NULL);
    TandemScenario *scenario = g_atomic_rc_box_new0(TandemScenario);
    scenario->texts = g_string_chunk_new(4096);
    scenario->name = tandem_scenario_keep_text(scenario, name);
    scenario->time_unit = TANDEM_TIME_UNIT_MINUTE;
    scenario->time_limit = TANDEM_DEFAULT_TIME_LIMIT * TANDEM_DECIMAL_ONE;
    return scenario;
}

TandemScenario *tandem_scenario_copy_plant(const TandemScenario *scenario)
{
    TandemScenario *copy = tandem_scenario_new(scenario->name);
    copy->note = tandem_scenario_keep_text(copy, scenario->note);
    copy->size_unit = tandem_scenario_keep_text(copy, scenario->size_unit);
    copy->time_unit = scenario->time_unit;
    copy->time_zone = tandem_scenario_keep_text(copy, scenario->time_zone);
    copy->start = scenario->start ? g_date_time_ref(scenario->start) : NULL;
    copy->method = scenario->method;
    copy->time_limit = scenario->time_limit;
    for (guint i = 0; i < scenario->n_machines; i++)
        tandem_scenario_add_machine(copy, scenario->machines[i].name);
    for (guint i = 0; i < scenario->n_vehicles; i++)
        tandem_scenario_add_vehicle(copy, scenario->vehicles[i].name, scenario->vehicles[i].capacity);
    for (guint i = 0; i < scenario->n_customers; i++) {
        tandem_scenario_add_customer(copy, scenario->customers[i].name, scenario->customers[i].round_trip);
        copy->customers[i].one_way = scenario->customers[i].one_way;
    }
    return copy;
}

TandemScenario *tandem_scenario_copy(const TandemScenario *scenario)
{
    g_return_val_if_fail(scenario, NULL);
    TandemScenario *copy = tandem_scenario_copy_plant(scenario);
    for (guint i = 0; i < scenario->n_orders; i++)
        tandem_scenario_append_order(copy, &scenario->orders[i]);
    return copy;
}

TandemScenario *tandem_scenario_ref(TandemScenario *scenario)
{
    return g_atomic_rc_box_acquire(scenario);
}

static void scenario_clear(gpointer data)
{
    TandemScenario *scenario = data;
    g_clear_pointer(&scenario->start, g_date_time_unref);
    g_free(scenario->machines);
    g_free(scenario->vehicles);
    g_free(scenario->customers);
    g_free(scenario->orders);
    g_string_chunk_free(scenario->texts);
}

void tandem_scenario_unref(TandemScenario *scenario)
{
    g_atomic_rc_box_release_full(scenario, scenario_clear);
}

static gboolean is_printable_ascii(const char *text)
{
    while ((guchar)*text >= ' ' && (guchar)*text < 0x80)
        text++;
    return *text == '\0';
}

static gboolean xml_can_hold(gunichar c)
{
    return c >= ' ' ? c != 0xFFFE && c != 0xFFFF : c == '\t' || c == '\n' || c == '\r';
}

const char *tandem_scenario_keep_text(TandemScenario *scenario, const char *text)
{
    if (!text)
        return NULL;
    if (is_printable_ascii(text))
        return g_string_chunk_insert(scenario->texts, text);

    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autoptr(GString) clean = g_string_new(NULL);
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        g_string_append_unichar(clean, xml_can_hold(c) ? c : 0xFFFD);
    }
    return g_string_chunk_insert(scenario->texts, clean->str);
}

/* An array is full exactly when its length is zero or a power of two. */
static gpointer make_room(gpointer array, guint length, gsize element_size)
{
    return length & (length - 1) ? array : g_realloc_n(array, MAX(2 * (gsize)length, 1), element_size);
}

void tandem_scenario_set_time_unit(TandemScenario *scenario, TandemTimeUnit unit)
{
    g_return_if_fail(scenario && !scenario->sealed && unit < G_N_ELEMENTS(time_unit_names));
    scenario->time_unit = unit;
}

guint tandem_scenario_add_machine(TandemScenario *scenario, const char *name)
{
    g_return_val_if_fail(scenario && !scenario->sealed && name, 0);
    scenario->machines = make_room(scenario->machines, scenario->n_machines, sizeof(TandemMachine));
    scenario->machines[scenario->n_machines] = (TandemMachine){tandem_scenario_keep_text(scenario, name)};
    return scenario->n_machines++;
}

guint tandem_scenario_add_vehicle(TandemScenario *scenario, const char *name, TandemDecimal capacity)
{
    g_return_val_if_fail(scenario && !scenario->sealed && name, 0);
    scenario->vehicles = make_room(scenario->vehicles, scenario->n_vehicles, sizeof(TandemVehicle));
    scenario->vehicles[scenario->n_vehicles] =
        (TandemVehicle){tandem_scenario_keep_text(scenario, name), capacity};
    return scenario->n_vehicles++;
}

guint tandem_scenario_add_customer(TandemScenario *scenario, const char *name, TandemDecimal round_trip)
{
    g_return_val_if_fail(scenario && !scenario->sealed && name, 0);
    scenario->customers = make_room(scenario->customers, scenario->n_customers, sizeof(TandemCustomer));
    scenario->customers[scenario->n_customers] =
        (TandemCustomer){tandem_scenario_keep_text(scenario, name), round_trip, TANDEM_HALF_WAY};
    return scenario->n_customers++;
}

guint tandem_scenario_append_order(TandemScenario *scenario, const TandemOrder *order)
{
    g_return_val_if_fail(scenario && !scenario->sealed && order->id, 0);
    TandemOrder copy = *order;
    copy.id = tandem_scenario_keep_text(scenario, order->id);
    copy.note = order->note && *order->note ? tandem_scenario_keep_text(scenario, order->note) : NULL;
    scenario->orders = make_room(scenario->orders, scenario->n_orders, sizeof(TandemOrder));
    scenario->orders[scenario->n_orders] = copy;
    return scenario->n_orders++;
}

guint tandem_scenario_add_order(TandemScenario *scenario, const char *id, TandemDecimal processing,
                                TandemDecimal size)
{
    TandemOrder order = {.id = id, .processing = processing, .size = size, .due = TANDEM_NO_DUE};
    return tandem_scenario_append_order(scenario, &order);
}

void tandem_scenario_set_customer_one_way(TandemScenario *scenario, guint customer, TandemDecimal one_way)
{
    g_return_if_fail(scenario && !scenario->sealed && customer < scenario->n_customers);
    scenario->customers[customer].one_way = one_way;
}

void tandem_scenario_set_order_customer(TandemScenario *scenario, guint order, guint customer)
{
    g_return_if_fail(scenario && !scenario->sealed && order < scenario->n_orders);
    scenario->orders[order].customer = customer;
}

void tandem_scenario_set_order_release(TandemScenario *scenario, guint order, TandemDecimal release)
{
    g_return_if_fail(scenario && !scenario->sealed && order < scenario->n_orders);
    scenario->orders[order].release = release;
    scenario->orders[order].release_is_date = FALSE;
}

void tandem_scenario_set_order_due(TandemScenario *scenario, guint order, TandemDecimal due)
{
    g_return_if_fail(scenario && !scenario->sealed && order < scenario->n_orders);
    scenario->orders[order].due = due;
    scenario->orders[order].due_is_date = FALSE;
}

const char *tandem_scenario_get_name(const TandemScenario *scenario)
{
    g_return_val_if_fail(scenario, NULL);
    return scenario->name;
}

TandemTimeUnit tandem_scenario_get_time_unit(const TandemScenario *scenario)
{
    g_return_val_if_fail(scenario, TANDEM_TIME_UNIT_MINUTE);
    return scenario->time_unit;
}

guint tandem_scenario_get_n_machines(const TandemScenario *scenario)
{
    g_return_val_if_fail(scenario, 0);
    return scenario->n_machines;
}

guint tandem_scenario_get_n_vehicles(const TandemScenario *scenario)
{
    g_return_val_if_fail(scenario, 0);
    return scenario->n_vehicles;
}

guint tandem_scenario_get_n_customers(const TandemScenario *scenario)
{
    g_return_val_if_fail(scenario, 0);
    return scenario->n_customers;
}

guint tandem_scenario_get_n_orders(const TandemScenario *scenario)
{
    g_return_val_if_fail(scenario, 0);
    return scenario->n_orders;
}

const char *tandem_scenario_get_machine_name(const TandemScenario *scenario, guint machine)
{
    g_return_val_if_fail(scenario && machine < scenario->n_machines, NULL);
    return scenario->machines[machine].name;
}

const char *tandem_scenario_get_vehicle_name(const TandemScenario *scenario, guint vehicle)
{
    g_return_val_if_fail(scenario && vehicle < scenario->n_vehicles, NULL);
    return scenario->vehicles[vehicle].name;
}

TandemDecimal tandem_scenario_get_vehicle_capacity(const TandemScenario *scenario, guint vehicle)
{
    g_return_val_if_fail(scenario && vehicle < scenario->n_vehicles, 0);
    return scenario->vehicles[vehicle].capacity;
}

const char *tandem_scenario_get_customer_name(const TandemScenario *scenario, guint customer)
{
    g_return_val_if_fail(scenario && customer < scenario->n_customers, NULL);
    return scenario->customers[customer].name;
}

TandemDecimal tandem_scenario_get_customer_round_trip(const TandemScenario *scenario, guint customer)
{
    g_return_val_if_fail(scenario && customer < scenario->n_customers, 0);
    return scenario->customers[customer].round_trip;
}

TandemDecimal tandem_scenario_get_customer_one_way(const TandemScenario *scenario, guint customer)
{
    g_return_val_if_fail(scenario && customer < scenario->n_customers, 0);
    return tandem_customer_one_way(&scenario->customers[customer]);
}

const char *tandem_scenario_get_order_id(const TandemScenario *scenario, guint order)
{
    g_return_val_if_fail(scenario && order < scenario->n_orders, NULL);
    return scenario->orders[order].id;
}

TandemDecimal tandem_scenario_get_order_processing(const TandemScenario *scenario, guint order)
{
    g_return_val_if_fail(scenario && order < scenario->n_orders, 0);
    return scenario->orders[order].processing;
}

TandemDecimal tandem_scenario_get_order_size(const TandemScenario *scenario, guint order)
{
    g_return_val_if_fail(scenario && order < scenario->n_orders, 0);
    return scenario->orders[order].size;
}

guint tandem_scenario_get_order_customer(const TandemScenario *scenario, guint order)
{
    g_return_val_if_fail(scenario && order < scenario->n_orders, 0);
    return scenario->orders[order].customer;
}

TandemDecimal tandem_scenario_get_order_release(const TandemScenario *scenario, guint order)
{
    g_return_val_if_fail(scenario && order < scenario->n_orders, 0);
    return tandem_order_release(&scenario->orders[order]);
}

TandemDecimal tandem_scenario_get_order_due(const TandemScenario *scenario, guint order)
{
    g_return_val_if_fail(scenario && order < scenario->n_orders, 0);
    return scenario->orders[order].due;
}

gboolean tandem_scenario_has_release_times(const TandemScenario *scenario)
{
    for (guint i = 0; i < scenario->n_orders; i++)
        if (scenario->orders[i].release > 0)
            return TRUE;
    return FALSE;
}

gboolean tandem_scenario_has_due_times(const TandemScenario *scenario)
{
    for (guint i = 0; i < scenario->n_orders; i++)
        if (scenario->orders[i].due != TANDEM_NO_DUE)
            return TRUE;
    return FALSE;
}

gboolean tandem_scenario_is_basic(const TandemScenario *scenario)
{
    for (guint i = 1; i < scenario->n_orders; i++)
        if (scenario->orders[i].customer != scenario->orders[0].customer)
            return FALSE;
    return !tandem_scenario_has_release_times(scenario) && !tandem_scenario_has_due_times(scenario);
}

TandemDecimal tandem_scenario_largest_capacity(const TandemScenario *scenario)
{
    TandemDecimal largest = 0;
    for (guint i = 0; i < scenario->n_vehicles; i++)
        largest = MAX(largest, scenario->vehicles[i].capacity);
    return largest;
}

static int find_name(const char *const *names, int count, const char *text)
{
    while (count-- > 0 && strcmp(names[count], text) != 0)
        continue;
    return count;
}

const char *tandem_method_to_string(TandemMethod method)
{
    return method_names[method];
}

gboolean tandem_method_from_string(const char *text, TandemMethod *method)
{
    int found = find_name(method_names, G_N_ELEMENTS(method_names), text);
    if (found >= 0)
        *method = found;
    return found >= 0;
}

const char *tandem_time_unit_to_string(TandemTimeUnit unit)
{
    return time_unit_names[unit];
}

gboolean tandem_time_unit_from_string(const char *text, TandemTimeUnit *unit)
{
    int found = find_name(time_unit_names, G_N_ELEMENTS(time_unit_names), text);
    if (found >= 0)
        *unit = found;
    return found >= 0;
}

gint64 tandem_time_unit_seconds(TandemTimeUnit unit)
{
    static const gint64 seconds[] = {1, 60, 3600, 86400};
    return seconds[unit];
}
