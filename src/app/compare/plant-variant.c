#include "plant-variant.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "checker.h"
#include "document/plant-edits.h"

static guint find_smallest_vehicle(const TandemScenario *scenario)
{
    guint smallest = 0;
    for (guint i = 1; i < scenario->n_vehicles; i++)
        if (scenario->vehicles[i].capacity <= scenario->vehicles[smallest].capacity)
            smallest = i;
    return smallest;
}

static void remove_smallest_vehicle(TandemScenario *scenario)
{
    guint gone = find_smallest_vehicle(scenario);
    scenario->n_vehicles--;
    memmove(&scenario->vehicles[gone], &scenario->vehicles[gone + 1],
            (scenario->n_vehicles - gone) * sizeof(TandemVehicle));
}

/* A truck for 33 pallets grows to 41, not to 41.25; but a small capacity would not grow at all that way. */
static TandemDecimal grow(TandemDecimal capacity, guint percent)
{
    TandemDecimal grown = capacity + capacity * percent / 100;
    gboolean in_whole_units = capacity % TANDEM_DECIMAL_ONE == 0 && capacity >= 10 * TANDEM_DECIMAL_ONE;
    return in_whole_units ? grown - grown % TANDEM_DECIMAL_ONE : grown;
}

char *tandem_variant_describe_machines(TandemVariant variant)
{
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%'u machine", "%'u machines", variant.machines),
                           variant.machines);
}

char *tandem_variant_describe_vehicles(TandemVariant variant)
{
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%'u vehicle", "%'u vehicles", variant.vehicles),
                           variant.vehicles);
}

char *tandem_variant_describe_growth(TandemVariant variant)
{
    return g_strdup_printf(_("%u%% more capacity"), variant.growth);
}

static char *make_name(TandemVariant variant, const TandemScenario *base)
{
    g_autoptr(GPtrArray) parts = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    g_ptr_array_add(parts, g_strdup(base->name));
    if (variant.machines != base->n_machines)
        g_ptr_array_add(parts, tandem_variant_describe_machines(variant));
    if (variant.vehicles != base->n_vehicles)
        g_ptr_array_add(parts, tandem_variant_describe_vehicles(variant));
    if (variant.growth > 0)
        g_ptr_array_add(parts, tandem_variant_describe_growth(variant));
    return g_strjoinv(", ", (char **)parts->pdata);
}

TandemScenario *tandem_variant_apply(TandemVariant variant, const TandemScenario *base)
{
    TandemScenario *scenario = tandem_scenario_copy(base);
    g_autofree char *name = make_name(variant, base);
    scenario->name = tandem_scenario_keep_text(scenario, name);
    scenario->note = NULL;
    scenario->n_machines = MIN(scenario->n_machines, variant.machines);
    while (scenario->n_machines < variant.machines)
        tandem_plant_add_machine(scenario);
    if (scenario->n_vehicles > variant.vehicles)
        remove_smallest_vehicle(scenario);
    while (scenario->n_vehicles < variant.vehicles)
        tandem_plant_add_vehicle(scenario);
    for (guint i = 0; i < scenario->n_vehicles; i++)
        scenario->vehicles[i].capacity = grow(scenario->vehicles[i].capacity, variant.growth);
    return scenario;
}

gboolean tandem_variant_covers(TandemVariant variant, TandemVariant other)
{
    return variant.machines >= other.machines && variant.vehicles >= other.vehicles &&
           variant.growth >= other.growth;
}

TandemSchedule *tandem_variant_take_over(TandemScenario *scenario, const TandemSchedule *schedule,
                                         const TandemScenario *base, GError **error)
{
    g_autoptr(TandemDraft) draft = tandem_schedule_to_draft(schedule);
    if (schedule->scenario->n_vehicles < base->n_vehicles && scenario->n_vehicles >= base->n_vehicles) {
        guint returned = find_smallest_vehicle(base);
        for (guint i = 0; i < draft->trips->len; i++) {
            TandemDraftTrip *trip = &g_array_index(draft->trips, TandemDraftTrip, i);
            trip->vehicle += trip->vehicle >= returned;
        }
    }
    return tandem_check(scenario, draft, scenario->method, NULL, error);
}
