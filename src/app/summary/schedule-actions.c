#include "schedule-actions.h"

#include "common/widgets.h"

gboolean tandem_can_search_longer(TandemScenarioItem *item)
{
    if (tandem_scenario_item_get_status(item) == TANDEM_STATUS_SEARCHING)
        return FALSE;
    const TandemSchedule *schedule = tandem_scenario_item_get_current_schedule(item);
    return schedule && schedule->scenario->method == TANDEM_METHOD_BEST && !schedule->proof.optimal;
}

static void stop(GSimpleAction *action, GVariant *parameter, gpointer state)
{
    tandem_scenario_item_stop(tandem_view_state_get_scenario(state));
}

static void search_longer(GSimpleAction *action, GVariant *parameter, gpointer state)
{
    tandem_scenario_item_search_longer(tandem_view_state_get_scenario(state));
}

static void accept_improvement(GSimpleAction *action, GVariant *parameter, gpointer state)
{
    tandem_scenario_item_accept_improvement(tandem_view_state_get_scenario(state));
}

static void select_next_late(GSimpleAction *action, GVariant *parameter, gpointer state)
{
    TandemScenarioItem *item = tandem_view_state_get_scenario(state);
    const TandemSchedule *schedule = tandem_scenario_item_get_schedule(item);
    const TandemOrderItem *lead = tandem_view_state_get_lead(state);
    guint count = tandem_scenario_item_get_snapshot(item)->n_orders;
    for (guint i = 0; i < count; i++) {
        TandemOrderItem *order =
            tandem_scenario_item_get_order(item, (i + (lead ? lead->position + 1 : 0)) % count);
        if (order->schedule_index != TANDEM_NO_INDEX &&
            tandem_schedule_get_order_lateness(schedule, order->schedule_index) > 0) {
            tandem_view_state_select(state, &order, 1, order, NULL);
            return;
        }
    }
}

static void update(GActionMap *actions, TandemViewState *state)
{
    TandemScenarioItem *item = tandem_view_state_get_scenario(state);
    const TandemSchedule *schedule = tandem_view_state_get_schedule(state);
    tandem_enable_action(actions, "stop",
                         item && tandem_scenario_item_get_status(item) == TANDEM_STATUS_SEARCHING);
    tandem_enable_action(actions, "search-longer", item && tandem_can_search_longer(item));
    tandem_enable_action(actions, "accept", item && tandem_scenario_item_get_improvement(item));
    tandem_enable_action(actions, "next-late", schedule && schedule->lateness > 0);
}

void tandem_schedule_actions_add(GtkWidget *window, TandemViewState *state)
{
    static const GActionEntry entries[] = {
        {"stop", stop},
        {"search-longer", search_longer},
        {"accept", accept_improvement},
        {"next-late", select_next_late},
    };
    GActionMap *actions = tandem_add_actions(window, "schedule", entries, G_N_ELEMENTS(entries), state);
    tandem_follow(state, "scenario-changed schedule-changed status-changed", G_CALLBACK(update), actions);
    update(actions, state);
}
