#include "order-list.h"
#include "scenario-item-private.h"

struct _TandemScenarioItem {
    GObject parent_instance;
    TandemReplanning replanning;
    GListStore *store;
    GPtrArray *orders;    /* the snapshot's items */
    GPtrArray *scheduled; /* the items of the schedule on screen, or NULL */

    /* As last announced. */
    TandemSchedule *announced_schedule;
    gboolean announced_current;
    TandemStatus announced_status;
};

enum {
    EDITED,
    SCHEDULE_CHANGED,
    STATUS_CHANGED,
    IMPROVING,
    N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE(TandemScenarioItem, tandem_scenario_item, G_TYPE_OBJECT)

static void number_scheduled_orders(TandemScenarioItem *self)
{
    GPtrArray *scheduled = self->replanning.schedule ? self->scheduled : NULL;
    if (tandem_replanning_get_current(&self->replanning))
        scheduled = self->orders;
    if (scheduled == self->scheduled)
        return;
    g_autoptr(GPtrArray) old = self->scheduled;
    self->scheduled = scheduled ? g_ptr_array_ref(scheduled) : NULL;
    for (guint i = 0; old && i < old->len; i++)
        ((TandemOrderItem *)old->pdata[i])->schedule_index = TANDEM_NO_INDEX;
    for (guint i = 0; scheduled && i < scheduled->len; i++)
        ((TandemOrderItem *)scheduled->pdata[i])->schedule_index = i;
}

static void announce_schedule(TandemScenarioItem *self)
{
    TandemSchedule *schedule = self->replanning.schedule;
    gboolean current = tandem_replanning_get_current(&self->replanning) != NULL;
    if (schedule == self->announced_schedule && current == self->announced_current)
        return;
    g_autoptr(TandemSchedule) old = self->announced_schedule;
    self->announced_schedule = schedule ? tandem_schedule_ref(schedule) : NULL;
    self->announced_current = current;
    g_signal_emit(self, signals[SCHEDULE_CHANGED], 0);
}

static void announce_planning(TandemScenarioItem *self)
{
    number_scheduled_orders(self);
    announce_schedule(self);
    TandemStatus status = tandem_scenario_item_get_status(self);
    if (status != self->announced_status) {
        self->announced_status = status;
        g_signal_emit(self, signals[STATUS_CHANGED], 0);
    }
}

static void on_reported(gpointer replanning, gpointer data)
{
    g_autoptr(TandemScenarioItem) self = g_object_ref(data);
    announce_planning(self);
}

static void on_improving(gpointer replanning, gpointer self)
{
    g_signal_emit(self, signals[IMPROVING], 0);
}

static void take_orders(TandemScenarioItem *self, GPtrArray *orders)
{
    g_autoptr(GPtrArray) old = self->orders;
    self->orders = g_ptr_array_ref(orders);
    number_scheduled_orders(self);
    if (old != orders)
        tandem_order_list_update(self->store, old, orders);
}

static void finish_change(TandemScenarioItem *self, GPtrArray *orders)
{
    tandem_replanning_resume(&self->replanning);
    take_orders(self, orders);
    g_signal_emit(self, signals[EDITED], 0);
    announce_planning(self);
}

void tandem_scenario_item_edit(TandemScenarioItem *self, TandemScenario *snapshot, GPtrArray *orders)
{
    tandem_replanning_follow_edit(&self->replanning, snapshot);
    finish_change(self, orders);
}

void tandem_scenario_item_restore(TandemScenarioItem *self, TandemScenario *snapshot, GPtrArray *orders,
                                  TandemSchedule *schedule, TandemGoal goal)
{
    tandem_replanning_reset(&self->replanning, snapshot, schedule, goal);
    finish_change(self, orders);
}

static TandemScenarioItem *item_new(TandemScenario *snapshot, TandemSchedule *schedule, TandemGoal goal)
{
    TandemScenarioItem *self = g_object_new(TANDEM_TYPE_SCENARIO_ITEM, NULL);
    g_autoptr(GPtrArray) orders = g_ptr_array_new_full(snapshot->n_orders, g_object_unref);
    for (guint i = 0; i < snapshot->n_orders; i++)
        g_ptr_array_add(orders, tandem_order_item_new());
    tandem_replanning_reset(&self->replanning, snapshot, schedule, goal);
    take_orders(self, orders);
    announce_planning(self);
    return self;
}

TandemScenarioItem *tandem_scenario_item_new(TandemScenario *snapshot, TandemSchedule *schedule)
{
    gboolean appraised = schedule && tandem_schedule_has_proof(schedule);
    return item_new(snapshot, schedule, appraised ? TANDEM_GOAL_NONE : TANDEM_GOAL_APPRAISE);
}

TandemScenarioItem *tandem_scenario_item_copy(TandemScenarioItem *self, const char *name, GError **error)
{
    g_autoptr(TandemScenario) copy = tandem_scenario_copy(self->replanning.scenario);
    copy->name = tandem_scenario_keep_text(copy, name);
    if (!tandem_scenario_seal(copy, NULL, error))
        return NULL;
    TandemSchedule *current = tandem_replanning_get_current(&self->replanning);
    g_autoptr(TandemSchedule) carried = current ? tandem_schedule_carry_over(current, copy, NULL) : NULL;
    return item_new(copy, carried, tandem_replanning_get_open_goal(&self->replanning));
}

static void tandem_scenario_item_finalize(GObject *object)
{
    TandemScenarioItem *self = TANDEM_SCENARIO_ITEM(object);
    tandem_replanning_clear(&self->replanning);
    g_object_unref(self->store);
    g_ptr_array_unref(self->orders);
    g_clear_pointer(&self->scheduled, g_ptr_array_unref);
    g_clear_pointer(&self->announced_schedule, tandem_schedule_unref);
    G_OBJECT_CLASS(tandem_scenario_item_parent_class)->finalize(object);
}

static void tandem_scenario_item_class_init(TandemScenarioItemClass *class)
{
    static const char *const names[N_SIGNALS] = {"edited", "schedule-changed", "status-changed", "improving"};
    G_OBJECT_CLASS(class)->finalize = tandem_scenario_item_finalize;
    for (guint i = 0; i < N_SIGNALS; i++)
        signals[i] = g_signal_new(names[i], TANDEM_TYPE_SCENARIO_ITEM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 0);
}

static void tandem_scenario_item_init(TandemScenarioItem *self)
{
    self->replanning.reported = on_reported;
    self->replanning.improving = on_improving;
    self->replanning.owner = self;
    self->store = g_list_store_new(TANDEM_TYPE_ORDER_ITEM);
    self->orders = g_ptr_array_new();
}

TandemScenario *tandem_scenario_item_get_snapshot(TandemScenarioItem *self)
{
    return self->replanning.scenario;
}

GListModel *tandem_scenario_item_get_orders(TandemScenarioItem *self)
{
    return G_LIST_MODEL(self->store);
}

GPtrArray *tandem_scenario_item_get_order_array(TandemScenarioItem *self)
{
    return self->orders;
}

TandemOrderItem *tandem_scenario_item_get_order(TandemScenarioItem *self, guint position)
{
    g_return_val_if_fail(position < self->orders->len, NULL);
    return self->orders->pdata[position];
}

const TandemReplanning *tandem_scenario_item_get_replanning(TandemScenarioItem *self)
{
    return &self->replanning;
}

TandemSchedule *tandem_scenario_item_get_schedule(TandemScenarioItem *self)
{
    return self->replanning.schedule;
}

TandemSchedule *tandem_scenario_item_get_current_schedule(TandemScenarioItem *self)
{
    return tandem_replanning_get_current(&self->replanning);
}

TandemOrderItem *tandem_scenario_item_get_scheduled_order(TandemScenarioItem *self, guint schedule_index)
{
    g_return_val_if_fail(self->scheduled && schedule_index < self->scheduled->len, NULL);
    TandemOrderItem *order = self->scheduled->pdata[schedule_index];
    return order->position == TANDEM_NO_INDEX ? NULL : order;
}

TandemStatus tandem_scenario_item_get_status(TandemScenarioItem *self)
{
    return tandem_replanning_get_status(&self->replanning);
}

const GError *tandem_scenario_item_get_failure(TandemScenarioItem *self)
{
    return self->replanning.failure;
}

double tandem_scenario_item_get_progress(TandemScenarioItem *self)
{
    return self->replanning.search ? tandem_search_get_progress(self->replanning.search) : 0;
}

TandemSchedule *tandem_scenario_item_get_improvement(TandemScenarioItem *self)
{
    return self->replanning.improvement;
}

void tandem_scenario_item_hurry(TandemScenarioItem *self)
{
    tandem_replanning_resume(&self->replanning);
    announce_planning(self);
}

void tandem_scenario_item_pause(TandemScenarioItem *self)
{
    tandem_replanning_pause(&self->replanning);
    announce_planning(self);
}

void tandem_scenario_item_hold(TandemScenarioItem *self)
{
    tandem_replanning_hold(&self->replanning);
}

void tandem_scenario_item_stop(TandemScenarioItem *self)
{
    if (self->replanning.search)
        tandem_search_stop(self->replanning.search);
}

void tandem_scenario_item_search_longer(TandemScenarioItem *self)
{
    tandem_replanning_search_longer(&self->replanning);
    announce_planning(self);
}

void tandem_scenario_item_accept_improvement(TandemScenarioItem *self)
{
    tandem_replanning_accept_improvement(&self->replanning);
    announce_planning(self);
}
