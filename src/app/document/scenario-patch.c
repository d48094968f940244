#include "scenario-patch.h"

#include "schedule.h"

static gboolean same_text(const char *a, const char *b)
{
    return g_strcmp0(a, b) == 0;
}

gboolean tandem_order_equal(const TandemOrder *a, const TandemOrder *b)
{
    return a->processing == b->processing && a->size == b->size && a->release == b->release &&
           a->due == b->due && a->customer == b->customer && a->release_is_date == b->release_is_date &&
           a->due_is_date == b->due_is_date && same_text(a->id, b->id) && same_text(a->note, b->note);
}

static gboolean same_start(GDateTime *a, GDateTime *b)
{
    if (!a || !b)
        return a == b;
    return g_date_time_equal(a, b) && g_date_time_get_utc_offset(a) == g_date_time_get_utc_offset(b);
}

static gboolean same_settings(const TandemScenario *a, const TandemScenario *b)
{
    return same_text(a->name, b->name) && same_text(a->note, b->note) &&
           same_text(a->size_unit, b->size_unit) && a->time_unit == b->time_unit &&
           same_text(a->time_zone, b->time_zone) && same_start(a->start, b->start) &&
           a->method == b->method && a->time_limit == b->time_limit;
}

gboolean tandem_scenario_equal(const TandemScenario *a, const TandemScenario *b)
{
    gboolean same = same_settings(a, b) && tandem_scenario_has_same_numbers(a, b);
    for (guint i = 0; same && i < a->n_machines; i++)
        same = same_text(a->machines[i].name, b->machines[i].name);
    for (guint i = 0; same && i < a->n_vehicles; i++)
        same = same_text(a->vehicles[i].name, b->vehicles[i].name);
    for (guint i = 0; same && i < a->n_customers; i++)
        same = same_text(a->customers[i].name, b->customers[i].name) &&
               a->customers[i].one_way == b->customers[i].one_way;
    for (guint i = 0; same && i < a->n_orders; i++)
        same = tandem_order_equal(&a->orders[i], &b->orders[i]);
    return same;
}

static void append_orders(TandemScenario *scenario, const TandemScenario *source, guint begin, guint end)
{
    for (guint i = begin; i < end; i++)
        tandem_scenario_append_order(scenario, &source->orders[i]);
}

TandemScenarioPatch tandem_scenario_patch_make(const TandemScenario *from, const TandemScenario *to)
{
    TandemScenarioPatch patch = {.part = tandem_scenario_copy_plant(to)};
    guint shorter = MIN(from->n_orders, to->n_orders);
    while (patch.head < shorter && tandem_order_equal(&from->orders[patch.head], &to->orders[patch.head]))
        patch.head++;
    while (patch.head + patch.tail < shorter &&
           tandem_order_equal(&from->orders[from->n_orders - 1 - patch.tail],
                              &to->orders[to->n_orders - 1 - patch.tail]))
        patch.tail++;
    append_orders(patch.part, to, patch.head, to->n_orders - patch.tail);
    return patch;
}

void tandem_scenario_patch_clear(TandemScenarioPatch *patch)
{
    g_clear_pointer(&patch->part, tandem_scenario_unref);
}

TandemScenario *tandem_scenario_patch_apply(const TandemScenarioPatch *patch, const TandemScenario *from)
{
    TandemScenario *to = tandem_scenario_copy_plant(patch->part);
    append_orders(to, from, 0, patch->head);
    append_orders(to, patch->part, 0, patch->part->n_orders);
    append_orders(to, from, from->n_orders - patch->tail, from->n_orders);
    g_autoptr(GError) error = NULL;
    if (!tandem_scenario_seal(to, NULL, &error))
        g_critical("A scenario that was valid is not: %s", error->message);
    return to;
}
