#include <glib/gi18n-lib.h>

#include "document-private.h"
#include "errors.h"
#include "history.h"
#include "scenario-item-private.h"

struct _TandemDocument {
    GObject parent_instance;
    GListStore *scenarios;
    TandemHistory *history;
    guint64 saved_revision;
    guint next_turn; /* the source that starts a waiting scenario's search */
};

enum {
    CHANGED,
    SCHEDULE_CHANGED,
    N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE(TandemDocument, tandem_document, G_TYPE_OBJECT)

GListModel *tandem_document_get_scenarios(TandemDocument *self)
{
    return G_LIST_MODEL(self->scenarios);
}

guint tandem_document_get_n_scenarios(TandemDocument *self)
{
    return g_list_model_get_n_items(G_LIST_MODEL(self->scenarios));
}

TandemScenarioItem *tandem_document_get_scenario(TandemDocument *self, guint position)
{
    g_autoptr(TandemScenarioItem) item = g_list_model_get_item(G_LIST_MODEL(self->scenarios), position);
    return item;
}

guint tandem_document_find_scenario(TandemDocument *self, TandemScenarioItem *item)
{
    guint position;
    return g_list_store_find(self->scenarios, item, &position) ? position : TANDEM_NO_INDEX;
}

static TandemScenarioItem *find_by_name(TandemDocument *self, const char *name)
{
    for (guint i = 0; i < tandem_document_get_n_scenarios(self); i++) {
        TandemScenarioItem *item = tandem_document_get_scenario(self, i);
        if (g_str_equal(tandem_scenario_item_get_snapshot(item)->name, name))
            return item;
    }
    return NULL;
}

/* Taking turns */

static TandemScenarioItem *find_by_status(TandemDocument *self, TandemStatus status)
{
    for (guint i = 0; i < tandem_document_get_n_scenarios(self); i++)
        if (tandem_scenario_item_get_status(tandem_document_get_scenario(self, i)) == status)
            return tandem_document_get_scenario(self, i);
    return NULL;
}

gboolean tandem_document_is_planning(TandemDocument *self)
{
    return find_by_status(self, TANDEM_STATUS_SEARCHING) || find_by_status(self, TANDEM_STATUS_WAITING);
}

/* A search uses every core, so scenarios that nobody looks at wait for each other. */
static gboolean give_next_turn(gpointer data)
{
    TandemDocument *self = data;
    self->next_turn = 0;
    TandemScenarioItem *waiting = find_by_status(self, TANDEM_STATUS_WAITING);
    if (waiting && !find_by_status(self, TANDEM_STATUS_SEARCHING))
        tandem_scenario_item_hurry(waiting);
    return G_SOURCE_REMOVE;
}

static void queue_next_turn(TandemDocument *self)
{
    if (!self->next_turn)
        self->next_turn = g_idle_add(give_next_turn, self);
}

static void on_planning_changed(TandemDocument *self)
{
    queue_next_turn(self);
    g_signal_emit(self, signals[SCHEDULE_CHANGED], 0);
}

void tandem_document_hold_schedules(TandemDocument *self)
{
    for (guint i = 0; i < tandem_document_get_n_scenarios(self); i++)
        tandem_scenario_item_hold(tandem_document_get_scenario(self, i));
}

static void announce_change(TandemDocument *self)
{
    if (!tandem_history_is_grouping(self->history))
        g_signal_emit(self, signals[CHANGED], 0);
}

/* A schedule that took a long search is work that must not be lost unasked. */
static void on_improving(TandemDocument *self, TandemScenarioItem *item)
{
    TandemMemento *memento = tandem_memento_new(item, tandem_scenario_item_get_snapshot(item));
    tandem_history_record(self->history, _("Use Better Schedule"), (TandemChange){item, memento});
    announce_change(self);
}

/* Items come and go only here. */
static void splice_scenarios(TandemDocument *self, guint position, guint n_removed, gpointer *added,
                             guint n_added)
{
    for (guint i = 0; i < n_removed; i++) {
        TandemScenarioItem *item = tandem_document_get_scenario(self, position + i);
        g_signal_handlers_disconnect_by_data(item, self);
        tandem_scenario_item_pause(item);
    }
    for (guint i = 0; i < n_added; i++) {
        g_signal_connect_swapped(added[i], "schedule-changed", G_CALLBACK(on_planning_changed), self);
        g_signal_connect_swapped(added[i], "status-changed", G_CALLBACK(on_planning_changed), self);
        g_signal_connect_swapped(added[i], "improving", G_CALLBACK(on_improving), self);
    }
    g_list_store_splice(self->scenarios, position, n_removed, added, n_added);
    queue_next_turn(self);
}

/* Steps */

static void apply_change(TandemChange *change, gpointer data)
{
    TandemDocument *self = data;
    if (change->memento)
        tandem_memento_swap(&change->memento, change->item);
    else if (tandem_document_get_scenario(self, change->position) == change->item)
        splice_scenarios(self, change->position, 1, NULL, 0);
    else
        splice_scenarios(self, change->position, 0, (gpointer *)&change->item, 1);
}

static void insert_or_remove(TandemDocument *self, TandemScenarioItem *item, guint position,
                             const char *label)
{
    TandemChange change = {.item = item, .position = position};
    tandem_history_record(self->history, label, change);
    apply_change(&change, self);
    announce_change(self);
}

gboolean tandem_document_change_scenario(TandemDocument *self, TandemScenarioItem *item,
                                         TandemScenario *snapshot, GPtrArray *orders, const char *label,
                                         GError **error)
{
    TandemScenarioItem *namesake = find_by_name(self, snapshot->name);
    if (namesake && namesake != item)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("Two scenarios are named “%s”"), snapshot->name);
    tandem_history_record(self->history, label, (TandemChange){item, tandem_memento_new(item, snapshot)});
    tandem_scenario_item_edit(item, snapshot, orders);
    announce_change(self);
    return TRUE;
}

static char *make_free_name(TandemDocument *self, const char *wanted)
{
    char *name = g_strdup(wanted);
    for (guint number = 2; find_by_name(self, name); number++) {
        g_free(name);
        name = g_strdup_printf("%s (%u)", wanted, number);
    }
    return name;
}

static gboolean check_room(TandemDocument *self, GError **error)
{
    return tandem_document_get_n_scenarios(self) < TANDEM_MAX_SCENARIOS ||
           tandem_fail(error, TANDEM_ERROR_LIMIT, _("A plan can have at most 1,000 scenarios"));
}

static TandemScenarioItem *insert_copy(TandemDocument *self, TandemScenarioItem *original, guint position,
                                       const char *label, GError **error)
{
    g_autofree char *name = make_free_name(self, tandem_scenario_item_get_snapshot(original)->name);
    g_autoptr(TandemScenarioItem) copy = tandem_scenario_item_copy(original, name, error);
    if (copy)
        insert_or_remove(self, copy, position, label);
    return copy;
}

TandemScenarioItem *tandem_document_add_scenario(TandemDocument *self, TandemScenario *scenario,
                                                 TandemSchedule *schedule, const char *label, GError **error)
{
    g_return_val_if_fail(!schedule || schedule->scenario == scenario, NULL);
    if (!check_room(self, error) || !tandem_scenario_seal(scenario, NULL, error))
        return NULL;
    g_autoptr(TandemScenarioItem) item = tandem_scenario_item_new(scenario, schedule);
    guint end = tandem_document_get_n_scenarios(self);
    if (find_by_name(self, scenario->name))
        return insert_copy(self, item, end, label, error);
    insert_or_remove(self, item, end, label);
    return item;
}

TandemScenarioItem *tandem_document_duplicate_scenario(TandemDocument *self, TandemScenarioItem *item,
                                                       GError **error)
{
    guint position = tandem_document_find_scenario(self, item);
    g_return_val_if_fail(position != TANDEM_NO_INDEX, NULL);
    return check_room(self, error) ? insert_copy(self, item, position + 1, _("Duplicate Scenario"), error)
                                   : NULL;
}

gboolean tandem_document_remove_scenario(TandemDocument *self, TandemScenarioItem *item, GError **error)
{
    guint position = tandem_document_find_scenario(self, item);
    g_return_val_if_fail(position != TANDEM_NO_INDEX, FALSE);
    if (tandem_document_get_n_scenarios(self) == 1)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("A plan needs at least one scenario"));
    insert_or_remove(self, item, position, _("Delete Scenario"));
    return TRUE;
}

void tandem_document_begin_group(TandemDocument *self, const char *label)
{
    tandem_history_begin_group(self->history, label);
}

void tandem_document_end_group(TandemDocument *self)
{
    tandem_history_end_group(self->history);
    announce_change(self);
}

const char *tandem_document_get_undo_label(TandemDocument *self)
{
    return tandem_history_get_label(self->history, TANDEM_HISTORY_UNDO);
}

const char *tandem_document_get_redo_label(TandemDocument *self)
{
    return tandem_history_get_label(self->history, TANDEM_HISTORY_REDO);
}

static TandemScenarioItem *travel(TandemDocument *self, TandemDirection direction)
{
    TandemScenarioItem *item = tandem_history_travel(self->history, direction, apply_change, self);
    if (!item)
        return NULL;
    announce_change(self);
    return tandem_document_find_scenario(self, item) == TANDEM_NO_INDEX ? NULL : item;
}

TandemScenarioItem *tandem_document_undo(TandemDocument *self)
{
    return travel(self, TANDEM_HISTORY_UNDO);
}

TandemScenarioItem *tandem_document_redo(TandemDocument *self)
{
    return travel(self, TANDEM_HISTORY_REDO);
}

guint64 tandem_document_get_revision(TandemDocument *self)
{
    return tandem_history_get_revision(self->history);
}

void tandem_document_set_saved_revision(TandemDocument *self, guint64 revision)
{
    self->saved_revision = revision;
    announce_change(self);
}

gboolean tandem_document_is_modified(TandemDocument *self)
{
    return tandem_document_get_revision(self) != self->saved_revision &&
           tandem_document_get_n_scenarios(self) > 0;
}

/* To and from plans */

GPtrArray *tandem_document_prepare(const TandemPlan *plan)
{
    GPtrArray *items = g_ptr_array_new_full(plan->n_entries, g_object_unref);
    for (guint i = 0; i < plan->n_entries; i++)
        g_ptr_array_add(items,
                        tandem_scenario_item_new(plan->entries[i].scenario, plan->entries[i].schedule));
    return items;
}

void tandem_document_load(TandemDocument *self, GPtrArray *items)
{
    tandem_history_clear(self->history);
    self->saved_revision = tandem_document_get_revision(self);
    splice_scenarios(self, 0, tandem_document_get_n_scenarios(self), items->pdata, items->len);
    announce_change(self);
}

TandemPlan *tandem_document_to_plan(TandemDocument *self)
{
    TandemPlan *plan = tandem_plan_new();
    for (guint i = 0; i < tandem_document_get_n_scenarios(self); i++) {
        TandemScenarioItem *item = tandem_document_get_scenario(self, i);
        g_autoptr(GError) error = NULL;
        if (!tandem_plan_add(plan, tandem_scenario_item_get_snapshot(item),
                             tandem_scenario_item_get_current_schedule(item), &error))
            g_critical("The document is no valid plan: %s", error->message);
    }
    return plan;
}

static void tandem_document_dispose(GObject *object)
{
    TandemDocument *self = TANDEM_DOCUMENT(object);
    for (guint i = 0; i < tandem_document_get_n_scenarios(self); i++)
        g_signal_handlers_disconnect_by_data(tandem_document_get_scenario(self, i), self);
    g_clear_handle_id(&self->next_turn, g_source_remove);
    G_OBJECT_CLASS(tandem_document_parent_class)->dispose(object);
}

static void tandem_document_finalize(GObject *object)
{
    TandemDocument *self = TANDEM_DOCUMENT(object);
    tandem_history_free(self->history);
    g_object_unref(self->scenarios);
    G_OBJECT_CLASS(tandem_document_parent_class)->finalize(object);
}

static void tandem_document_class_init(TandemDocumentClass *class)
{
    static const char *const names[N_SIGNALS] = {"changed", "schedule-changed"};
    G_OBJECT_CLASS(class)->dispose = tandem_document_dispose;
    G_OBJECT_CLASS(class)->finalize = tandem_document_finalize;
    for (guint i = 0; i < N_SIGNALS; i++)
        signals[i] = g_signal_new(names[i], TANDEM_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 0);
}

static void tandem_document_init(TandemDocument *self)
{
    self->scenarios = g_list_store_new(TANDEM_TYPE_SCENARIO_ITEM);
    self->history = tandem_history_new();
    self->saved_revision = tandem_document_get_revision(self);
}

TandemDocument *tandem_document_new(void)
{
    return g_object_new(TANDEM_TYPE_DOCUMENT, NULL);
}
