#include "method-comparison.h"

#include <glib/gi18n-lib.h>

#include "common/widgets.h"
#include "comparison-view.h"
#include "document/search.h"
#include "ha.h"

enum {
    ROW_HA,
    ROW_BEST,
    N_ROWS,
};

struct _TandemMethodComparison {
    AdwBin parent_instance;
    TandemViewState *state;
    GtkStack *stack;
    TandemComparisonView *view;
    AdwStatusPage *refusal;
    guint baseline;

    /* The snapshot, as the method that is not its own plans it. */
    TandemScenario *snapshot;
    TandemSearch *search;
    TandemSchedule *other;
    GError *failure;
};

G_DEFINE_FINAL_TYPE(TandemMethodComparison, tandem_method_comparison, ADW_TYPE_BIN)

static void forget(TandemMethodComparison *self)
{
    g_clear_pointer(&self->search, tandem_search_abandon);
    g_clear_pointer(&self->snapshot, tandem_scenario_unref);
    g_clear_pointer(&self->other, tandem_schedule_unref);
    g_clear_error(&self->failure);
}

static void show(TandemMethodComparison *self)
{
    TandemScenarioItem *item = tandem_view_state_get_scenario(self->state);
    TandemSchedule *own = tandem_scenario_item_get_current_schedule(item);
    const GError *failure = self->failure ? self->failure : tandem_scenario_item_get_failure(item);
    gtk_stack_set_visible_child(self->stack, failure ? GTK_WIDGET(self->refusal) : GTK_WIDGET(self->view));
    if (failure) {
        g_autofree char *markup = g_markup_escape_text(
            tandem_ha_applies(self->snapshot, NULL)
                ? failure->message
                : _("The paper’s heuristic needs one customer, equal vehicles, and no release or due times."),
            -1);
        adw_status_page_set_description(self->refusal, markup);
    }
    if (!own || !self->other) {
        tandem_comparison_view_mark_stale(self->view);
        return;
    }
    gboolean own_is_ha = self->snapshot->method == TANDEM_METHOD_HA;
    TandemSchedule *schedules[N_ROWS] = {
        [ROW_HA] = own_is_ha ? own : self->other, [ROW_BEST] = own_is_ha ? self->other : own};
    tandem_comparison_view_show(self->view, schedules, N_ROWS, self->baseline);
}

static void on_reported(TandemSchedule *schedule, const GError *error, gboolean finished, gpointer data)
{
    TandemMethodComparison *self = data;
    if (finished)
        self->search = NULL;
    g_clear_pointer(&self->other, tandem_schedule_unref);
    if (schedule)
        self->other = tandem_schedule_ref(schedule);
    else
        self->failure = g_error_copy(error);
    show(self);
}

static void plan_by_other_method(TandemMethodComparison *self, TandemScenario *snapshot)
{
    forget(self);
    self->snapshot = tandem_scenario_ref(snapshot);
    g_autoptr(TandemScenario) copy = tandem_scenario_copy(snapshot);
    copy->method = snapshot->method == TANDEM_METHOD_HA ? TANDEM_METHOD_BEST : TANDEM_METHOD_HA;
    self->search =
        tandem_search_start(copy, (double)copy->time_limit / TANDEM_DECIMAL_ONE, 0, on_reported, self);
}

static void update(TandemMethodComparison *self)
{
    TandemScenario *snapshot = tandem_view_state_get_snapshot(self->state);
    if (!snapshot || !gtk_widget_get_mapped(GTK_WIDGET(self))) {
        forget(self);
        return;
    }
    if (snapshot != self->snapshot)
        plan_by_other_method(self, snapshot);
    show(self);
}

static void begin_anew(TandemMethodComparison *self)
{
    tandem_comparison_view_clear(self->view);
    update(self);
}

static void on_baseline_chosen(TandemMethodComparison *self, guint index)
{
    self->baseline = index;
    update(self);
}

static void tandem_method_comparison_dispose(GObject *object)
{
    forget(TANDEM_METHOD_COMPARISON(object));
    g_clear_object(&TANDEM_METHOD_COMPARISON(object)->state);
    G_OBJECT_CLASS(tandem_method_comparison_parent_class)->dispose(object);
}

static void tandem_method_comparison_class_init(TandemMethodComparisonClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = tandem_method_comparison_dispose;
    g_type_ensure(TANDEM_TYPE_COMPARISON_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                TANDEM_RESOURCE_PATH "/ui/method-comparison.ui");
    gtk_widget_class_bind_template_child(widget_class, TandemMethodComparison, stack);
    gtk_widget_class_bind_template_child(widget_class, TandemMethodComparison, view);
    gtk_widget_class_bind_template_child(widget_class, TandemMethodComparison, refusal);
    gtk_widget_class_bind_template_callback(widget_class, begin_anew);
    gtk_widget_class_bind_template_callback(widget_class, forget);
    gtk_widget_class_bind_template_callback(widget_class, on_baseline_chosen);
}

static void tandem_method_comparison_init(TandemMethodComparison *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *tandem_method_comparison_new(TandemViewState *state)
{
    TandemMethodComparison *self = g_object_new(TANDEM_TYPE_METHOD_COMPARISON, NULL);
    self->state = g_object_ref(state);
    tandem_follow(state, "scenario-changed", G_CALLBACK(begin_anew), self);
    tandem_follow(state, "edited schedule-changed status-changed", G_CALLBACK(update), self);
    return GTK_WIDGET(self);
}
