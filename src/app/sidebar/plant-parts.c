#include "plant-parts.h"

#include <glib/gi18n-lib.h>

#include "document/plant-edits.h"
#include "value-kinds.h"

static char *remove_machine(TandemEdit *edit, guint machine)
{
    tandem_edit_remove_machine(edit, machine);
    return NULL;
}

static char *remove_vehicle(TandemEdit *edit, guint vehicle)
{
    tandem_edit_remove_vehicle(edit, vehicle);
    return NULL;
}

static char *remove_customer(TandemEdit *edit, guint customer)
{
    const TandemScenario *old = edit->base;
    guint heir = customer == 0 ? 1 : 0;
    guint n_orders = 0;
    for (guint i = 0; i < old->n_orders; i++)
        n_orders += old->orders[i].customer == customer;
    tandem_edit_remove_customer(edit, customer, heir);
    if (n_orders == 0)
        return NULL;
    return g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE, "%'u order now goes to “%s”", "%'u orders now go to “%s”", n_orders),
        n_orders, old->customers[heir].name);
}

const TandemPartKind tandem_part_machine = {
    .title = N_("Machines"),
    .add_label = N_("Add Machine"),
    .remove_label = N_("Remove Machine"),
    .search_label = N_("Find a machine"),
    .add_action = "add-machine",
    .values = {&tandem_value_machine_name},
    .count = tandem_scenario_get_n_machines,
    .add = tandem_plant_add_machine,
    .remove = remove_machine,
};

const TandemPartKind tandem_part_vehicle = {
    .title = N_("Vehicles"),
    .add_label = N_("Add Vehicle"),
    .remove_label = N_("Remove Vehicle"),
    .search_label = N_("Find a vehicle"),
    .add_action = "add-vehicle",
    .values = {&tandem_value_vehicle_name, &tandem_value_capacity},
    .count = tandem_scenario_get_n_vehicles,
    .add = tandem_plant_add_vehicle,
    .remove = remove_vehicle,
};

const TandemPartKind tandem_part_customer = {
    .title = N_("Customers"),
    .add_label = N_("Add Customer"),
    .remove_label = N_("Remove Customer"),
    .search_label = N_("Find a customer"),
    .add_action = "add-customer",
    .values = {&tandem_value_customer_name, &tandem_value_round_trip, &tandem_value_one_way},
    .count = tandem_scenario_get_n_customers,
    .add = tandem_plant_add_customer,
    .remove = remove_customer,
};
