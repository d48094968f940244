#include "ha.h"

#include <glib/gi18n-lib.h>

#include "errors.h"
#include "integers.h"
#include "max-tree.h"
#include "sort.h"

typedef struct {
    guint count;
    guint *of_order;
    TandemDecimal *work;
} Batches;

gboolean tandem_ha_applies(const TandemScenario *scenario, GError **error)
{
    if (tandem_scenario_has_release_times(scenario) || tandem_scenario_has_due_times(scenario))
        return tandem_fail(error, TANDEM_ERROR_UNSOLVABLE,
                           _("The method HA cannot plan with release or due times. Use the best method"));
    if (!tandem_scenario_is_basic(scenario))
        return tandem_fail(error, TANDEM_ERROR_UNSOLVABLE,
                           _("The method HA cannot plan for several customers. Use the best method"));
    for (guint i = 1; i < scenario->n_vehicles; i++)
        if (scenario->vehicles[i].capacity != scenario->vehicles[0].capacity)
            return tandem_fail(error, TANDEM_ERROR_UNSOLVABLE,
                               _("The method HA needs equal vehicles, but the capacities of “%s” and “%s” "
                                 "differ. Use the best method"),
                               scenario->vehicles[0].name, scenario->vehicles[i].name);
    return TRUE;
}

static Batches first_fit_decreasing(const TandemScenario *scenario, TandemDecimal capacity)
{
    guint n_orders = scenario->n_orders;
    g_autofree gint64 *less_size = g_new(gint64, n_orders);
    for (guint i = 0; i < n_orders; i++)
        less_size[i] = -scenario->orders[i].size;
    g_autofree guint *largest_first = tandem_indices_new_sorted(n_orders, less_size);

    Batches batches = {0, g_new(guint, n_orders), g_new0(TandemDecimal, n_orders)};
    g_auto(TandemMaxTree) room;
    tandem_max_tree_init(&room, n_orders, capacity);
    for (guint i = 0; i < n_orders; i++) {
        TandemDecimal size = -less_size[largest_first[i]];
        guint batch = tandem_max_tree_find(&room, size);
        tandem_max_tree_set(&room, batch, tandem_max_tree_get(&room, batch) - size);
        batches.of_order[largest_first[i]] = batch;
        batches.count = MAX(batches.count, batch + 1);
    }
    for (guint i = 0; i < n_orders; i++)
        batches.work[batches.of_order[i]] += scenario->orders[i].processing;
    return batches;
}

/* With the batches sorted by work, the machine with the least load is always the next in turn. */
static TandemDraft *dispatch(const TandemScenario *scenario, const Batches *batches, TandemDecimal round_trip)
{
    g_autofree guint *least_work_first = tandem_indices_new_sorted(batches->count, batches->work);
    g_autofree guint *trip_of_batch = g_new(guint, batches->count);
    g_autofree TandemDecimal *next_start = g_new(TandemDecimal, batches->count);
    g_autofree TandemDecimal *machine_free = g_new0(TandemDecimal, scenario->n_machines);
    g_autofree TandemDecimal *vehicle_free = g_new0(TandemDecimal, scenario->n_vehicles);
    TandemDraft *draft = tandem_draft_new(scenario->n_orders);
    for (guint k = 0; k < batches->count; k++) {
        guint batch = least_work_first[k];
        guint machine = k % scenario->n_machines;
        guint vehicle = k % scenario->n_vehicles;
        next_start[batch] = machine_free[machine];
        machine_free[machine] += batches->work[batch];
        TandemDecimal departure = MAX(machine_free[machine], vehicle_free[vehicle]);
        vehicle_free[vehicle] = departure + round_trip;
        trip_of_batch[batch] = tandem_draft_add_trip(draft, vehicle, departure);
    }
    for (guint i = 0; i < scenario->n_orders; i++) {
        guint batch = batches->of_order[i];
        tandem_draft_add_operation(draft, i, trip_of_batch[batch] % scenario->n_machines, next_start[batch]);
        tandem_draft_add_load(draft, trip_of_batch[batch], i);
        next_start[batch] += scenario->orders[i].processing;
    }
    return draft;
}

/* Lemma 2: C* >= max(Cmax(M)* + T, ceil(b* / v) T), with bounds in place of the unknown Cmax(M)* and b*. */
static TandemDecimal lemma_2_bound(const TandemScenario *scenario, guint n_batches, TandemDecimal capacity,
                                   TandemDecimal round_trip)
{
    TandemDecimal work = 0;
    TandemDecimal longest = 0;
    TandemDecimal step = 0;
    TandemDecimal size = 0;
    gint64 over_half = 0;
    for (guint i = 0; i < scenario->n_orders; i++) {
        const TandemOrder *order = &scenario->orders[i];
        work += order->processing;
        longest = MAX(longest, order->processing);
        step = tandem_gcd(order->processing, step);
        size += order->size;
        over_half += 2 * order->size > capacity;
    }
    TandemDecimal shared = step ? tandem_divide_up(work / step, scenario->n_machines) * step : 0;
    /* Lemma 4: First Fit Decreasing needs at most 3/2 of the fewest batches. */
    gint64 trips = MAX(over_half, tandem_divide_up(2 * (gint64)n_batches, 3));
    trips = MAX(trips, size ? tandem_divide_up(size, capacity) : 0);
    return MAX(MAX(shared, longest) + round_trip, tandem_divide_up(trips, scenario->n_vehicles) * round_trip);
}

void tandem_ha_solve(TandemRun *run)
{
    const TandemScenario *scenario = tandem_run_get_scenario(run);
    TandemDecimal capacity = scenario->vehicles[0].capacity;
    TandemDecimal round_trip = scenario->customers[scenario->orders[0].customer].round_trip;
    Batches batches = first_fit_decreasing(scenario, capacity);
    g_autoptr(TandemDraft) draft = dispatch(scenario, &batches, round_trip);
    g_free(batches.of_order);
    g_free(batches.work);
    tandem_run_raise_bounds(run, lemma_2_bound(scenario, batches.count, capacity, round_trip), 0);
    tandem_run_offer(run, draft);
}
