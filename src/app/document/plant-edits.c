#include "plant-edits.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "clock.h"
#include "name-index.h"

#define STARTER_CAPACITY (33 * TANDEM_DECIMAL_ONE)
#define STARTER_ROUND_TRIP (120 * TANDEM_DECIMAL_ONE)
#define MAX_DIGITS 9

/* `items` is as for tandem_name_index_new(). Where the last name ends in no number, `stem` gets one. */
static char *next_name(gconstpointer items, guint count, gsize item_size, const char *stem)
{
    const char *last = count ? *(const char *const *)((const char *)items + (count - 1) * item_size) : "";
    const char *digits = last + strlen(last);
    while (digits > last && g_ascii_isdigit(digits[-1]) && strlen(digits) < MAX_DIGITS)
        digits--;
    g_autofree char *prefix = *digits ? g_strndup(last, digits - last) : g_strconcat(stem, " ", NULL);
    guint number = *digits ? (guint)g_ascii_strtoull(digits, NULL, 10) : count;

    g_autoptr(TandemNameIndex) names = tandem_name_index_new(items, count, item_size);
    for (;;) {
        g_autofree char *name = g_strdup_printf("%s%0*u", prefix, (int)strlen(digits), ++number);
        if (tandem_name_index_find(names, name) == TANDEM_NO_INDEX)
            return g_steal_pointer(&name);
    }
}

void tandem_plant_add_machine(TandemScenario *scenario)
{
    g_autofree char *name =
        next_name(scenario->machines, scenario->n_machines, sizeof(TandemMachine), _("Machine"));
    tandem_scenario_add_machine(scenario, name);
}

void tandem_plant_add_vehicle(TandemScenario *scenario)
{
    guint count = scenario->n_vehicles;
    g_autofree char *name = next_name(scenario->vehicles, count, sizeof(TandemVehicle), _("Vehicle"));
    tandem_scenario_add_vehicle(scenario, name,
                                count ? scenario->vehicles[count - 1].capacity : STARTER_CAPACITY);
}

void tandem_plant_add_customer(TandemScenario *scenario)
{
    guint count = scenario->n_customers;
    g_autofree char *name = next_name(scenario->customers, count, sizeof(TandemCustomer), _("Customer"));
    tandem_scenario_add_customer(scenario, name,
                                 count ? scenario->customers[count - 1].round_trip : STARTER_ROUND_TRIP);
}

TandemScenario *tandem_starter_scenario_new(void)
{
    TandemScenario *scenario = tandem_scenario_new(_("Scenario 1"));
    for (int i = 0; i < 2; i++) {
        tandem_plant_add_machine(scenario);
        tandem_plant_add_vehicle(scenario);
    }
    tandem_plant_add_customer(scenario);
    return scenario;
}

/* Leaves a time alone that is not a date, or cannot stay one. */
static void keep_date(const TandemScenario *scenario, const TandemScenario *old, TandemDecimal old_time,
                      TandemDecimal *time, guint8 *is_date)
{
    g_autoptr(GDateTime) date =
        *is_date && scenario->start ? tandem_scenario_time_to_date(old, old_time) : NULL;
    if (date && g_strcmp0(scenario->time_zone, old->time_zone) != 0) {
        g_autoptr(GDateTime) wall = date;
        date = g_date_time_new(g_date_time_get_timezone(scenario->start), g_date_time_get_year(wall),
                               g_date_time_get_month(wall), g_date_time_get_day_of_month(wall),
                               g_date_time_get_hour(wall), g_date_time_get_minute(wall),
                               g_date_time_get_seconds(wall));
    }
    *is_date = date != NULL;
    if (date)
        *time = tandem_scenario_date_to_time(scenario, date);
}

static void keep_dates(TandemScenario *scenario, const TandemScenario *old)
{
    for (guint i = 0; i < scenario->n_orders; i++) {
        TandemOrder *order = &scenario->orders[i];
        keep_date(scenario, old, old->orders[i].release, &order->release, &order->release_is_date);
        keep_date(scenario, old, old->orders[i].due, &order->due, &order->due_is_date);
    }
}

gboolean tandem_plant_set_clock(TandemScenario *scenario, const TandemScenario *old, const char *start,
                                const char *time_zone, GError **error)
{
    if (!tandem_scenario_set_clock(scenario, start, time_zone, error))
        return FALSE;
    keep_dates(scenario, old);
    return TRUE;
}

void tandem_plant_rename_time_unit(TandemScenario *scenario, const TandemScenario *old, TandemTimeUnit unit)
{
    scenario->time_unit = unit;
    keep_dates(scenario, old);
}

typedef struct {
    gint64 from_seconds, to_seconds;
    gboolean exact;
} Conversion;

static void convert(Conversion *conversion, TandemDecimal *time)
{
    TandemWide microseconds = (TandemWide)*time * conversion->from_seconds;
    TandemWide converted = tandem_divide_rounded(microseconds, conversion->to_seconds);
    /* A time in whole seconds that was rounded on its way to a larger unit is whole again on its way back. */
    TandemWide whole = tandem_divide_rounded(microseconds, G_USEC_PER_SEC) * G_USEC_PER_SEC;
    if (conversion->to_seconds < conversion->from_seconds &&
        tandem_divide_rounded(whole, conversion->from_seconds) == *time)
        converted = tandem_divide_rounded(whole, conversion->to_seconds);
    conversion->exact &= microseconds % conversion->to_seconds == 0;
    /* Beyond the limit, for sealing to refuse by name. */
    *time = (TandemDecimal)CLAMP(converted, -TANDEM_MAX_TOTAL, TANDEM_MAX_TOTAL);
}

gboolean tandem_plant_convert_time_unit(TandemScenario *scenario, const TandemScenario *old,
                                        TandemTimeUnit unit)
{
    Conversion conversion = {tandem_time_unit_seconds(old->time_unit), tandem_time_unit_seconds(unit), TRUE};
    for (guint i = 0; i < scenario->n_customers; i++) {
        convert(&conversion, &scenario->customers[i].round_trip);
        if (scenario->customers[i].one_way != TANDEM_HALF_WAY)
            convert(&conversion, &scenario->customers[i].one_way);
    }
    for (guint i = 0; i < scenario->n_orders; i++) {
        TandemOrder *order = &scenario->orders[i];
        convert(&conversion, &order->processing);
        if (!order->release_is_date)
            convert(&conversion, &order->release);
        if (!order->due_is_date && order->due != TANDEM_NO_DUE)
            convert(&conversion, &order->due);
    }
    tandem_plant_rename_time_unit(scenario, old, unit);
    return conversion.exact;
}
