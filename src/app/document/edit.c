#include "edit.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "document-private.h"
#include "errors.h"
#include "scenario-item-private.h"
#include "scenario-patch.h"

TandemEdit *tandem_edit_new(TandemDocument *document, TandemScenarioItem *item)
{
    TandemEdit *edit = g_new0(TandemEdit, 1);
    edit->document = g_object_ref(document);
    edit->item = g_object_ref(item);
    edit->base = tandem_scenario_ref(tandem_scenario_item_get_snapshot(item));
    edit->scenario = tandem_scenario_copy(edit->base);
    edit->orders = g_ptr_array_ref(tandem_scenario_item_get_order_array(item));
    return edit;
}

void tandem_edit_free(TandemEdit *edit)
{
    g_ptr_array_unref(edit->orders);
    tandem_scenario_unref(edit->scenario);
    tandem_scenario_unref(edit->base);
    g_object_unref(edit->item);
    g_object_unref(edit->document);
    g_free(edit);
}

/* An item for each of the scenario's orders, also those just appended, in an array that may be changed. */
static gpointer *own_order_items(TandemEdit *edit)
{
    g_autoptr(GPtrArray) shared = edit->orders;
    edit->orders = g_ptr_array_new_full(edit->scenario->n_orders, g_object_unref);
    for (guint i = 0; i < edit->scenario->n_orders; i++)
        g_ptr_array_add(edit->orders,
                        i < shared->len ? g_object_ref(shared->pdata[i]) : tandem_order_item_new());
    return edit->orders->pdata;
}

void tandem_edit_scatter_orders(TandemEdit *edit, const guint *positions, const TandemOrder *orders,
                                guint count)
{
    TandemScenario *scenario = edit->scenario;
    guint n_unmoved = scenario->n_orders;
    if (count == 0)
        return;
    g_return_if_fail(positions[count - 1] <= n_unmoved);
    for (guint i = 0; i < count; i++)
        tandem_scenario_append_order(scenario, &orders[i]);
    gpointer *items = own_order_items(edit);
    g_autofree TandemOrder *new_orders = g_memdup2(scenario->orders + n_unmoved, count * sizeof *new_orders);
    g_autofree gpointer *new_items = g_memdup2(items + n_unmoved, count * sizeof *new_items);

    /* From the back, so that everything moves once. */
    for (guint i = count; i-- > 0; n_unmoved = positions[i]) {
        guint from = positions[i];
        memmove(scenario->orders + from + i + 1, scenario->orders + from,
                (n_unmoved - from) * sizeof *new_orders);
        memmove(items + from + i + 1, items + from, (n_unmoved - from) * sizeof *items);
        scenario->orders[from + i] = new_orders[i];
        items[from + i] = new_items[i];
    }
}

void tandem_edit_insert_orders(TandemEdit *edit, guint position, const TandemOrder *orders, guint count)
{
    g_autofree guint *positions = g_new(guint, count);
    for (guint i = 0; i < count; i++)
        positions[i] = position;
    tandem_edit_scatter_orders(edit, positions, orders, count);
}

void tandem_edit_remove_orders(TandemEdit *edit, const guint *positions, guint count)
{
    TandemScenario *scenario = edit->scenario;
    g_return_if_fail(count == 0 || positions[count - 1] < scenario->n_orders);
    gpointer *items = own_order_items(edit);
    guint n_kept = 0;
    for (guint i = 0; i < scenario->n_orders; i++) {
        guint n_removed = i - n_kept;
        if (n_removed < count && positions[n_removed] == i)
            continue;
        /* Swapped to the end, where shortening the array releases them. */
        gpointer removed = items[n_kept];
        items[n_kept] = items[i];
        items[i] = removed;
        scenario->orders[n_kept++] = scenario->orders[i];
    }
    scenario->n_orders = n_kept;
    g_ptr_array_set_size(edit->orders, (gint)n_kept);
}

void tandem_edit_remove_all_orders(TandemEdit *edit)
{
    edit->scenario->n_orders = 0;
    own_order_items(edit);
}

static void remove_element(gpointer array, guint *length, gsize element_size, guint index)
{
    g_return_if_fail(index < *length);
    char *element = (char *)array + index * element_size;
    memmove(element, element + element_size, (--*length - index) * element_size);
}

void tandem_edit_remove_machine(TandemEdit *edit, guint machine)
{
    remove_element(edit->scenario->machines, &edit->scenario->n_machines, sizeof(TandemMachine), machine);
}

void tandem_edit_remove_vehicle(TandemEdit *edit, guint vehicle)
{
    remove_element(edit->scenario->vehicles, &edit->scenario->n_vehicles, sizeof(TandemVehicle), vehicle);
}

void tandem_edit_remove_customer(TandemEdit *edit, guint customer, guint heir)
{
    TandemScenario *scenario = edit->scenario;
    remove_element(scenario->customers, &scenario->n_customers, sizeof(TandemCustomer), customer);
    for (guint i = 0; i < scenario->n_orders; i++) {
        guint old = scenario->orders[i].customer == customer ? heir : scenario->orders[i].customer;
        scenario->orders[i].customer = old > customer ? old - 1 : old;
    }
}

/* An empty note is saved as none, and a copy has none. */
static void drop_empty_notes(TandemScenario *scenario)
{
    for (guint i = 0; i < scenario->n_orders; i++)
        if (scenario->orders[i].note && !*scenario->orders[i].note)
            scenario->orders[i].note = NULL;
}

gboolean tandem_edit_commit(TandemEdit *edit, const char *label, GError **error)
{
    if (tandem_scenario_item_get_snapshot(edit->item) != edit->base ||
        tandem_document_find_scenario(edit->document, edit->item) == TANDEM_NO_INDEX)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("Scenario “%s” has changed in the meantime"),
                           edit->base->name);
    drop_empty_notes(edit->scenario);
    if (!tandem_scenario_seal(edit->scenario, NULL, error))
        return FALSE;
    if (tandem_scenario_equal(edit->base, edit->scenario))
        return TRUE;
    if (edit->orders->len != edit->scenario->n_orders)
        own_order_items(edit);
    return tandem_document_change_scenario(edit->document, edit->item, edit->scenario, edit->orders, label,
                                           error);
}
