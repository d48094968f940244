/* What makes a scenario valid. */
#include <glib/gi18n-lib.h>

#include "errors.h"
#include "format.h"
#include "name-index.h"
#include "scenario.h"

gboolean tandem_scenario_check_counts(const TandemScenario *scenario, GError **error)
{
    if (scenario->n_orders > TANDEM_MAX_ORDERS)
        return tandem_fail(error, TANDEM_ERROR_LIMIT, _("A scenario can have at most 1,000,000 orders"));
    if (scenario->n_machines > TANDEM_MAX_MACHINES)
        return tandem_fail(error, TANDEM_ERROR_LIMIT, _("A scenario can have at most 1,000 machines"));
    if (scenario->n_vehicles > TANDEM_MAX_VEHICLES)
        return tandem_fail(error, TANDEM_ERROR_LIMIT, _("A scenario can have at most 1,000 vehicles"));
    if (scenario->n_customers > TANDEM_MAX_CUSTOMERS)
        return tandem_fail(error, TANDEM_ERROR_LIMIT, _("A scenario can have at most 10,000 customers"));
    return TRUE;
}

static gboolean check_plant(const TandemScenario *scenario, GError **error)
{
    if (!*scenario->name)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("A scenario needs a name"));
    if (scenario->n_machines == 0)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("Scenario “%s” has no machine"), scenario->name);
    if (scenario->n_vehicles == 0)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("Scenario “%s” has no vehicle"), scenario->name);
    if (scenario->n_customers == 0)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("Scenario “%s” has no customer"), scenario->name);
    return tandem_scenario_check_counts(scenario, error);
}

static gboolean check_name(const char *name, GError **error)
{
    return *name || tandem_fail(error, TANDEM_ERROR_INVALID, _("A name or an id cannot be empty"));
}

/* `what` is an untranslated name for the number, such as "The size". */
static gboolean check_number(TandemDecimal value, const char *what, const char *owner, GError **error)
{
    if (value < 0)
        /* Translators: a phrase such as "The size", then a name */
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("%s of “%s” is negative"), _(what), owner);
    if (value > TANDEM_MAX_INPUT)
        /* Translators: a phrase such as "The size", then a name */
        return tandem_fail(error, TANDEM_ERROR_LIMIT, _("%s of “%s” is above the limit of 1,000,000,000"),
                           _(what), owner);
    return TRUE;
}

static gboolean check_settings(const TandemScenario *scenario, GError **error)
{
    return check_number(scenario->time_limit, N_("The search time"), scenario->name, error);
}

static gboolean check_machine(const TandemScenario *scenario, guint index, GError **error)
{
    return check_name(scenario->machines[index].name, error);
}

static gboolean check_vehicle(const TandemScenario *scenario, guint index, GError **error)
{
    const TandemVehicle *vehicle = &scenario->vehicles[index];
    return check_name(vehicle->name, error) &&
           check_number(vehicle->capacity, N_("The capacity"), vehicle->name, error);
}

static gboolean check_customer(const TandemScenario *scenario, guint index, GError **error)
{
    const TandemCustomer *customer = &scenario->customers[index];
    if (!check_name(customer->name, error) ||
        !check_number(customer->round_trip, N_("The round trip"), customer->name, error) ||
        !check_number(tandem_customer_one_way(customer), N_("The one-way time"), customer->name, error))
        return FALSE;
    return tandem_customer_one_way(customer) <= customer->round_trip ||
           tandem_fail(error, TANDEM_ERROR_INVALID,
                       _("The one-way time of “%s” is longer than the round trip"), customer->name);
}

/* Release and due times may lie before the start. */
static TandemDecimal distance_from_start(TandemDecimal time)
{
    return time < 0 ? -MAX(time, -G_MAXINT64) : time;
}

static gboolean check_order(const TandemScenario *scenario, guint index, GError **error)
{
    const TandemOrder *order = &scenario->orders[index];
    if (order->customer >= scenario->n_customers)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("Order “%s” has no customer"), order->id);
    return check_name(order->id, error) &&
           check_number(order->processing, N_("The processing time"), order->id, error) &&
           check_number(order->size, N_("The size"), order->id, error) &&
           check_number(distance_from_start(order->release), N_("The release time"), order->id, error) &&
           (order->due == TANDEM_NO_DUE ||
            check_number(distance_from_start(order->due), N_("The due time"), order->id, error));
}

static gboolean fail_repeat(const TandemScenario *scenario, TandemPart part, GError **error)
{
    switch (part.kind) {
    case TANDEM_PART_MACHINE:
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("Two machines are named “%s”"),
                           scenario->machines[part.index].name);
    case TANDEM_PART_VEHICLE:
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("Two vehicles are named “%s”"),
                           scenario->vehicles[part.index].name);
    case TANDEM_PART_CUSTOMER:
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("Two customers are named “%s”"),
                           scenario->customers[part.index].name);
    default:
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("Two orders have the id “%s”"),
                           scenario->orders[part.index].id);
    }
}

static gboolean check_parts(const TandemScenario *scenario, TandemPart *part, GError **error)
{
    const struct {
        gconstpointer items;
        guint count;
        gsize item_size;
        gboolean (*check)(const TandemScenario *scenario, guint index, GError **error);
    } kinds[TANDEM_N_PARTS] = {
        [TANDEM_PART_MACHINE] = {scenario->machines, scenario->n_machines, sizeof(TandemMachine),
                                 check_machine},
        [TANDEM_PART_VEHICLE] = {scenario->vehicles, scenario->n_vehicles, sizeof(TandemVehicle),
                                 check_vehicle},
        [TANDEM_PART_CUSTOMER] = {scenario->customers, scenario->n_customers, sizeof(TandemCustomer),
                                  check_customer},
        [TANDEM_PART_ORDER] = {scenario->orders, scenario->n_orders, sizeof(TandemOrder), check_order},
    };
    for (part->kind = TANDEM_PART_MACHINE; part->kind < TANDEM_N_PARTS; part->kind++) {
        for (part->index = 0; part->index < kinds[part->kind].count; part->index++)
            if (!kinds[part->kind].check(scenario, part->index, error))
                return FALSE;
        g_autoptr(TandemNameIndex) names = tandem_name_index_new(
            kinds[part->kind].items, kinds[part->kind].count, kinds[part->kind].item_size);
        part->index = tandem_name_index_get_repeat(names);
        if (part->index != TANDEM_NO_INDEX)
            return fail_repeat(scenario, *part, error);
    }
    return TRUE;
}

static gboolean check_totals(const TandemScenario *scenario, TandemPart *part, GError **error)
{
    TandemDecimal sizes = 0;
    TandemDecimal times = 0;
    TandemDecimal last_release = 0;
    for (guint i = 0; i < scenario->n_orders; i++) {
        const TandemOrder *order = &scenario->orders[i];
        *part = (TandemPart){TANDEM_PART_ORDER, i};
        sizes += order->size;
        times += order->processing + scenario->customers[order->customer].round_trip;
        last_release = MAX(last_release, order->release);
        if (sizes > TANDEM_MAX_TOTAL)
            return tandem_fail(
                error, TANDEM_ERROR_LIMIT,
                _("The total of the sizes is too large, above 4,000,000,000,000. Use a larger size unit"));
        if (times + last_release > TANDEM_MAX_TOTAL)
            return tandem_fail(error, TANDEM_ERROR_LIMIT,
                               _("The total of the processing times and round trips is too large, above "
                                 "4,000,000,000,000. Use a larger time unit"));
    }
    return TRUE;
}

gboolean tandem_scenario_seal(TandemScenario *scenario, TandemPart *culprit, GError **error)
{
    if (scenario->sealed)
        return TRUE;
    TandemPart part = {TANDEM_PART_SCENARIO, 0};
    scenario->sealed = check_plant(scenario, error) && check_settings(scenario, error) &&
                       check_parts(scenario, &part, error) && check_totals(scenario, &part, error);
    if (!scenario->sealed && culprit)
        *culprit = part;
    return scenario->sealed;
}

gboolean tandem_scenario_check_orders_fit(const TandemScenario *scenario, GError **error)
{
    TandemDecimal largest = tandem_scenario_largest_capacity(scenario);
    for (guint i = 0; i < scenario->n_orders; i++) {
        if (scenario->orders[i].size <= largest)
            continue;
        g_autofree char *size = tandem_format_size(scenario, scenario->orders[i].size);
        g_autofree char *capacity = tandem_format_size(scenario, largest);
        return tandem_fail(
            error, TANDEM_ERROR_UNSOLVABLE,
            _("Order “%s” is larger than every vehicle: its size is %s, and the largest capacity is %s"),
            scenario->orders[i].id, size, capacity);
    }
    return TRUE;
}
