#include "view-state.h"

struct _TandemViewState {
    GObject parent_instance;
    TandemDocument *document;
    TandemScenarioItem *scenario;
    GSignalGroup *scenario_signals;
    GPtrArray *selection;
    GHashTable *selected; /* the same items as a set */
    TandemOrderItem *lead;
};

enum {
    SCENARIO_CHANGED,
    EDITED,
    SCHEDULE_CHANGED,
    STATUS_CHANGED,
    SELECTION_CHANGED,
    N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE(TandemViewState, tandem_view_state, G_TYPE_OBJECT)

static int compare_positions(gconstpointer a, gconstpointer b)
{
    guint first = (*(TandemOrderItem *const *)a)->position;
    guint second = (*(TandemOrderItem *const *)b)->position;
    return (first > second) - (first < second);
}

/* Leaves out orders that are removed or repeated. `orders` may be the present selection. */
static void set_selection(TandemViewState *self, TandemOrderItem *const *orders, guint count,
                          TandemOrderItem *lead)
{
    g_autoptr(GPtrArray) old = self->selection;
    self->selection = g_ptr_array_new_full(count, g_object_unref);
    g_hash_table_remove_all(self->selected);
    for (guint i = 0; i < count; i++)
        if (orders[i] && orders[i]->position != TANDEM_NO_INDEX &&
            g_hash_table_add(self->selected, orders[i]))
            g_ptr_array_add(self->selection, g_object_ref(orders[i]));
    g_ptr_array_sort(self->selection, compare_positions);
    TandemOrderItem *first = self->selection->len ? self->selection->pdata[0] : NULL;
    self->lead = tandem_view_state_is_selected(self, lead) ? lead : first;
}

void tandem_view_state_select(TandemViewState *self, TandemOrderItem *const *orders, guint count,
                              TandemOrderItem *lead, gpointer origin)
{
    set_selection(self, orders, count, lead);
    g_signal_emit(self, signals[SELECTION_CHANGED], 0, origin);
}

static gboolean selects_removed_order(TandemViewState *self)
{
    for (guint i = 0; i < self->selection->len; i++)
        if (((TandemOrderItem *)self->selection->pdata[i])->position == TANDEM_NO_INDEX)
            return TRUE;
    return FALSE;
}

static void on_edited(TandemViewState *self)
{
    gboolean shrinks = selects_removed_order(self);
    if (shrinks)
        set_selection(self, (TandemOrderItem **)self->selection->pdata, self->selection->len, self->lead);
    g_signal_emit(self, signals[EDITED], 0);
    if (shrinks)
        g_signal_emit(self, signals[SELECTION_CHANGED], 0, NULL);
}

static void on_schedule_changed(TandemViewState *self)
{
    g_signal_emit(self, signals[SCHEDULE_CHANGED], 0);
}

static void on_status_changed(TandemViewState *self)
{
    g_signal_emit(self, signals[STATUS_CHANGED], 0);
}

void tandem_view_state_set_scenario(TandemViewState *self, TandemScenarioItem *item)
{
    if (item == self->scenario)
        return;
    g_autoptr(TandemScenarioItem) old = self->scenario;
    g_signal_group_set_target(self->scenario_signals, NULL);
    if (item)
        tandem_scenario_item_hurry(item);
    self->scenario = item ? g_object_ref(item) : NULL;
    g_signal_group_set_target(self->scenario_signals, item);
    set_selection(self, NULL, 0, NULL);
    g_signal_emit(self, signals[SCENARIO_CHANGED], 0);
}

static void on_scenarios_changed(TandemViewState *self, guint position)
{
    guint count = tandem_document_get_n_scenarios(self->document);
    if (self->scenario && tandem_document_find_scenario(self->document, self->scenario) != TANDEM_NO_INDEX)
        return;
    tandem_view_state_set_scenario(
        self, count ? tandem_document_get_scenario(self->document, MIN(position, count - 1)) : NULL);
}

static void tandem_view_state_finalize(GObject *object)
{
    TandemViewState *self = TANDEM_VIEW_STATE(object);
    g_object_unref(self->scenario_signals);
    g_hash_table_unref(self->selected);
    g_ptr_array_unref(self->selection);
    g_clear_object(&self->scenario);
    g_object_unref(self->document);
    G_OBJECT_CLASS(tandem_view_state_parent_class)->finalize(object);
}

static void tandem_view_state_class_init(TandemViewStateClass *class)
{
    static const char *const names[N_SIGNALS] = {"scenario-changed", "edited", "schedule-changed",
                                                 "status-changed", "selection-changed"};
    G_OBJECT_CLASS(class)->finalize = tandem_view_state_finalize;
    for (guint i = 0; i < N_SIGNALS; i++)
        signals[i] = g_signal_new(names[i], TANDEM_TYPE_VIEW_STATE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, i == SELECTION_CHANGED ? 1 : 0, G_TYPE_POINTER);
}

static void tandem_view_state_init(TandemViewState *self)
{
    self->selection = g_ptr_array_new();
    self->selected = g_hash_table_new(NULL, NULL);
    self->scenario_signals = g_signal_group_new(TANDEM_TYPE_SCENARIO_ITEM);
    g_signal_group_connect_swapped(self->scenario_signals, "edited", G_CALLBACK(on_edited), self);
    g_signal_group_connect_swapped(self->scenario_signals, "schedule-changed",
                                   G_CALLBACK(on_schedule_changed), self);
    g_signal_group_connect_swapped(self->scenario_signals, "status-changed", G_CALLBACK(on_status_changed),
                                   self);
}

TandemViewState *tandem_view_state_new(TandemDocument *document)
{
    TandemViewState *self = g_object_new(TANDEM_TYPE_VIEW_STATE, NULL);
    self->document = g_object_ref(document);
    g_signal_connect_object(tandem_document_get_scenarios(document), "items-changed",
                            G_CALLBACK(on_scenarios_changed), self, G_CONNECT_SWAPPED);
    on_scenarios_changed(self, 0);
    return self;
}

TandemDocument *tandem_view_state_get_document(TandemViewState *self)
{
    return self->document;
}

TandemScenarioItem *tandem_view_state_get_scenario(TandemViewState *self)
{
    return self->scenario;
}

TandemScenario *tandem_view_state_get_snapshot(TandemViewState *self)
{
    return self->scenario ? tandem_scenario_item_get_snapshot(self->scenario) : NULL;
}

TandemSchedule *tandem_view_state_get_schedule(TandemViewState *self)
{
    return self->scenario ? tandem_scenario_item_get_schedule(self->scenario) : NULL;
}

gboolean tandem_view_state_is_selected(TandemViewState *self, TandemOrderItem *order)
{
    return g_hash_table_contains(self->selected, order);
}

const GPtrArray *tandem_view_state_get_selection(TandemViewState *self)
{
    return self->selection;
}

TandemOrderItem *tandem_view_state_get_lead(TandemViewState *self)
{
    return self->lead;
}
