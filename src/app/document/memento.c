#include "memento.h"

#include "checker.h"
#include "scenario-item-private.h"
#include "scenario-patch.h"

struct TandemMemento {
    TandemScenarioPatch patch;
    GPtrArray *orders;
    /* A schedule would keep its whole snapshot alive. */
    TandemDraft *draft; /* or NULL */
    TandemProof proof;
    TandemGoal goal;
};

TandemMemento *tandem_memento_new(TandemScenarioItem *item, const TandemScenario *next)
{
    TandemMemento *memento = g_new0(TandemMemento, 1);
    memento->patch = tandem_scenario_patch_make(next, tandem_scenario_item_get_snapshot(item));
    memento->orders = g_ptr_array_ref(tandem_scenario_item_get_order_array(item));
    TandemSchedule *schedule = tandem_scenario_item_get_current_schedule(item);
    if (schedule) {
        memento->draft = tandem_schedule_to_draft(schedule);
        memento->proof = schedule->proof;
        memento->goal = tandem_replanning_get_open_goal(tandem_scenario_item_get_replanning(item));
    }
    return memento;
}

void tandem_memento_free(TandemMemento *memento)
{
    tandem_scenario_patch_clear(&memento->patch);
    g_ptr_array_unref(memento->orders);
    g_clear_pointer(&memento->draft, tandem_draft_free);
    g_free(memento);
}

static TandemSchedule *restore_schedule(const TandemMemento *memento, TandemScenario *snapshot)
{
    if (!memento->draft)
        return NULL;
    g_autoptr(TandemSchedule) checked =
        tandem_check(snapshot, memento->draft, memento->proof.method, NULL, NULL);
    g_return_val_if_fail(checked, NULL);
    return tandem_schedule_with_proof(checked, memento->proof);
}

void tandem_memento_swap(TandemMemento **memento, TandemScenarioItem *item)
{
    TandemMemento *wanted = *memento;
    g_autoptr(TandemScenario) snapshot =
        tandem_scenario_patch_apply(&wanted->patch, tandem_scenario_item_get_snapshot(item));
    g_autoptr(TandemSchedule) schedule = restore_schedule(wanted, snapshot);
    *memento = tandem_memento_new(item, snapshot);
    /* A search that was under way is not taken up again, so that the schedule stays the one that was on
     * screen. */
    tandem_scenario_item_restore(item, snapshot, wanted->orders, schedule,
                                 wanted->goal == TANDEM_GOAL_IMPROVE ? TANDEM_GOAL_APPRAISE : wanted->goal);
    tandem_memento_free(wanted);
}

gsize tandem_memento_get_size(const TandemMemento *memento)
{
    const TandemScenario *part = memento->patch.part;
    gsize n_parts = (gsize)part->n_orders + part->n_machines + part->n_vehicles + part->n_customers;
    gsize per_order =
        sizeof(gpointer) + (memento->draft ? sizeof(TandemDraftOperation) + sizeof(TandemDraftLoad) : 0);
    /* Twice the struct leaves room for text and for the arrays' spare capacity. */
    return n_parts * 2 * sizeof(TandemOrder) + memento->orders->len * per_order;
}
