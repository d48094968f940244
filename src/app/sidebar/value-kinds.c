#include "value-kinds.h"

#include <glib/gi18n-lib.h>

#include "clock.h"
#include "document/plant-edits.h"
#include "errors.h"
#include "format.h"
#include "time-zones.h"
#include "typed-value.h"

static gboolean write_text(TandemEdit *edit, const char **field, const char *text)
{
    *field = tandem_scenario_keep_text(edit->scenario, text);
    return TRUE;
}

/* Settings */

static char *read_scenario_name(const TandemScenario *scenario, guint index)
{
    return g_strdup(scenario->name);
}

static gboolean write_scenario_name(TandemEdit *edit, guint index, const char *text, GError **error)
{
    return write_text(edit, &edit->scenario->name, text);
}

const TandemValueKind tandem_value_scenario_name = {N_("Scenario name"), N_("Rename Scenario"),
                                                    read_scenario_name, write_scenario_name};

static char *read_start(const TandemScenario *scenario, guint index)
{
    char *text = tandem_scenario_start_to_string(scenario);
    return text ? g_strdelimit(text, "T", ' ') : NULL;
}

static gboolean write_start(TandemEdit *edit, guint index, const char *text, GError **error)
{
    g_autofree char *start = *text ? tandem_typed_start(text, error) : NULL;
    return (start || !*text) &&
           tandem_plant_set_clock(edit->scenario, edit->base, start, edit->base->time_zone, error);
}

static char *describe_no_start(const TandemScenario *scenario, guint index)
{
    return g_strdup(_("Date and time"));
}

const TandemValueKind tandem_value_start = {N_("Start"), N_("Change Start"), read_start, write_start,
                                            describe_no_start};

static char *read_time_zone(const TandemScenario *scenario, guint index)
{
    return g_strdup(scenario->time_zone);
}

static gboolean write_time_zone(TandemEdit *edit, guint index, const char *text, GError **error)
{
    GDateTime *old_start = edit->base->start;
    g_autofree char *zone = *text ? tandem_time_zone_complete(text) : NULL;
    /* The wall clock's reading, without an offset that belongs to the old zone. */
    g_autofree char *start =
        old_start ? tandem_date_time_to_string(old_start, g_date_time_get_timezone(old_start)) : NULL;
    return tandem_plant_set_clock(edit->scenario, edit->base, start, zone, error);
}

static char *describe_no_time_zone(const TandemScenario *scenario, guint index)
{
    return g_strdup(_("City or zone"));
}

const TandemValueKind tandem_value_time_zone = {N_("Time zone"), N_("Change Time Zone"), read_time_zone,
                                                write_time_zone, describe_no_time_zone};

static char *read_size_unit(const TandemScenario *scenario, guint index)
{
    return g_strdup(scenario->size_unit);
}

static gboolean write_size_unit(TandemEdit *edit, guint index, const char *text, GError **error)
{
    return write_text(edit, &edit->scenario->size_unit, *text ? text : NULL);
}

static char *describe_no_size_unit(const TandemScenario *scenario, guint index)
{
    return g_strdup(_("pallets, kg, …"));
}

const TandemValueKind tandem_value_size_unit = {N_("Size unit"), N_("Change Size Unit"), read_size_unit,
                                                write_size_unit, describe_no_size_unit};

static char *read_search_time(const TandemScenario *scenario, guint index)
{
    return tandem_format_amount(scenario->time_limit, TANDEM_TIME_UNIT_SECOND);
}

static gboolean write_search_time(TandemEdit *edit, guint index, const char *text, GError **error)
{
    TandemDecimal *limit = &edit->scenario->time_limit;
    return tandem_typed_duration(TANDEM_TIME_UNIT_SECOND, text, limit, error) &&
           (*limit > 0 ||
            tandem_fail(error, TANDEM_ERROR_INVALID, _("The search time must be more than zero")));
}

const TandemValueKind tandem_value_search_time = {N_("Search time"), N_("Change Search Time"),
                                                  read_search_time, write_search_time};

/* Machines and vehicles */

static char *read_machine_name(const TandemScenario *scenario, guint machine)
{
    return g_strdup(scenario->machines[machine].name);
}

static gboolean write_machine_name(TandemEdit *edit, guint machine, const char *text, GError **error)
{
    return write_text(edit, &edit->scenario->machines[machine].name, text);
}

const TandemValueKind tandem_value_machine_name = {N_("Machine name"), N_("Rename Machine"),
                                                   read_machine_name, write_machine_name};

static char *read_vehicle_name(const TandemScenario *scenario, guint vehicle)
{
    return g_strdup(scenario->vehicles[vehicle].name);
}

static gboolean write_vehicle_name(TandemEdit *edit, guint vehicle, const char *text, GError **error)
{
    return write_text(edit, &edit->scenario->vehicles[vehicle].name, text);
}

const TandemValueKind tandem_value_vehicle_name = {N_("Vehicle name"), N_("Rename Vehicle"),
                                                   read_vehicle_name, write_vehicle_name};

static char *read_capacity(const TandemScenario *scenario, guint vehicle)
{
    return tandem_format_size(scenario, scenario->vehicles[vehicle].capacity);
}

static gboolean write_capacity(TandemEdit *edit, guint vehicle, const char *text, GError **error)
{
    return tandem_typed_size(edit->base, text, &edit->scenario->vehicles[vehicle].capacity, error);
}

const TandemValueKind tandem_value_capacity = {N_("Capacity"), N_("Change Capacity"), read_capacity,
                                               write_capacity, .is_number = TRUE};

/* Customers */

static char *read_customer_name(const TandemScenario *scenario, guint customer)
{
    return g_strdup(scenario->customers[customer].name);
}

static gboolean write_customer_name(TandemEdit *edit, guint customer, const char *text, GError **error)
{
    return write_text(edit, &edit->scenario->customers[customer].name, text);
}

const TandemValueKind tandem_value_customer_name = {N_("Customer name"), N_("Rename Customer"),
                                                    read_customer_name, write_customer_name};

static char *read_round_trip(const TandemScenario *scenario, guint customer)
{
    return tandem_format_amount(scenario->customers[customer].round_trip, scenario->time_unit);
}

static gboolean write_round_trip(TandemEdit *edit, guint customer, const char *text, GError **error)
{
    return tandem_typed_duration(edit->base->time_unit, text, &edit->scenario->customers[customer].round_trip,
                                 error);
}

const TandemValueKind tandem_value_round_trip = {N_("Round trip"), N_("Change Round Trip"), read_round_trip,
                                                 write_round_trip, .is_number = TRUE};

static char *read_one_way(const TandemScenario *scenario, guint customer)
{
    TandemDecimal one_way = scenario->customers[customer].one_way;
    return one_way == TANDEM_HALF_WAY ? NULL : tandem_format_amount(one_way, scenario->time_unit);
}

static gboolean write_one_way(TandemEdit *edit, guint customer, const char *text, GError **error)
{
    TandemDecimal *one_way = &edit->scenario->customers[customer].one_way;
    *one_way = TANDEM_HALF_WAY;
    return !*text || tandem_typed_duration(edit->base->time_unit, text, one_way, error);
}

static char *describe_half_way(const TandemScenario *scenario, guint customer)
{
    TandemCustomer half = {.round_trip = scenario->customers[customer].round_trip,
                           .one_way = TANDEM_HALF_WAY};
    return tandem_format_amount(tandem_customer_one_way(&half), scenario->time_unit);
}

const TandemValueKind tandem_value_one_way = {N_("One way"), N_("Change One Way"), read_one_way,
                                              write_one_way, describe_half_way,    .is_number = TRUE};
