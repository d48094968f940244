#include "compare-page.h"

#include <glib/gi18n-lib.h>

#include "common/widgets.h"
#include "comparison-view.h"
#include "method-comparison.h"
#include "scenario-picker.h"
#include "what-if-view.h"

struct _TandemComparePage {
    AdwBin parent_instance;
    TandemViewState *state;
    TandemScenarioPicker *picker;
    TandemComparisonView *view;
    GtkStack *views, *scenario_screens;
    GtkLabel *missing_label;
    AdwBin *picker_slot, *methods_slot, *what_if_slot;
};

G_DEFINE_FINAL_TYPE(TandemComparePage, tandem_compare_page, ADW_TYPE_BIN)

/* The chosen scenarios that have something to show, which may be the schedule from before an edit. */
static GPtrArray *list_planned(TandemComparePage *self)
{
    GPtrArray *items = tandem_scenario_picker_list(self->picker);
    for (guint i = items->len; i-- > 0;)
        if (!tandem_scenario_item_get_schedule(items->pdata[i]))
            g_ptr_array_remove_index(items, i);
    return items;
}

static void explain_missing(TandemComparePage *self, const GPtrArray *chosen)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < chosen->len; i++) {
        const char *name = tandem_scenario_item_get_snapshot(chosen->pdata[i])->name;
        const GError *failure = tandem_scenario_item_get_failure(chosen->pdata[i]);
        if (!failure)
            continue;
        g_string_append(text, text->len ? "\n" : "");
        /* Translators: a scenario's name, then the reason */
        g_string_append_printf(text, _("“%s” has no schedule. %s"), name, failure->message);
    }
    gtk_label_set_text(self->missing_label, text->str);
    gtk_widget_set_visible(GTK_WIDGET(self->missing_label), text->len > 0);
}

static void show_planned(TandemComparePage *self, const GPtrArray *planned)
{
    g_autoptr(GPtrArray) schedules = g_ptr_array_sized_new(planned->len);
    guint baseline = 0;
    for (guint i = 0; i < planned->len; i++) {
        g_ptr_array_add(schedules, tandem_scenario_item_get_schedule(planned->pdata[i]));
        if (planned->pdata[i] == tandem_scenario_picker_get_baseline(self->picker))
            baseline = i;
    }
    tandem_comparison_view_show(self->view, (TandemSchedule *const *)schedules->pdata, schedules->len,
                                baseline);
}

static gboolean is_awaited(TandemScenarioItem *item)
{
    return !tandem_scenario_item_get_current_schedule(item) && !tandem_scenario_item_get_failure(item);
}

static void update(TandemComparePage *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self->scenario_screens)))
        return;
    g_autoptr(GPtrArray) chosen = tandem_scenario_picker_list(self->picker);
    g_autoptr(GPtrArray) planned = list_planned(self);
    gtk_stack_set_visible_child_name(self->scenario_screens, chosen->len < 2 ? "empty" : "comparison");
    explain_missing(self, chosen);
    if (chosen->len < 2 || planned->len == 0) {
        tandem_comparison_view_clear(self->view);
        return;
    }
    show_planned(self, planned);
    for (guint i = 0; i < chosen->len; i++)
        if (is_awaited(chosen->pdata[i]))
            tandem_comparison_view_mark_stale(self->view);
}

static void on_baseline_chosen(TandemComparePage *self, guint index)
{
    g_autoptr(GPtrArray) planned = list_planned(self);
    tandem_scenario_picker_set_baseline(self->picker, planned->pdata[index]);
}

static void on_view_changed(TandemComparePage *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self->picker_slot),
                           gtk_stack_get_visible_child(self->views) == GTK_WIDGET(self->scenario_screens));
}

static void show_what_if(TandemComparePage *self)
{
    gtk_stack_set_visible_child(self->views, GTK_WIDGET(self->what_if_slot));
}

static void on_variant_added(TandemComparePage *self, TandemScenarioItem *variant)
{
    TandemScenarioItem *today = tandem_view_state_get_scenario(self->state);
    tandem_scenario_picker_choose(self->picker, today, TRUE);
    tandem_scenario_picker_choose(self->picker, variant, TRUE);
    tandem_scenario_picker_set_baseline(self->picker, today);
    gtk_stack_set_visible_child(self->views, GTK_WIDGET(self->scenario_screens));
}

static void tandem_compare_page_dispose(GObject *object)
{
    g_clear_object(&TANDEM_COMPARE_PAGE(object)->state);
    G_OBJECT_CLASS(tandem_compare_page_parent_class)->dispose(object);
}

static void tandem_compare_page_class_init(TandemComparePageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = tandem_compare_page_dispose;
    g_type_ensure(TANDEM_TYPE_COMPARISON_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, TANDEM_RESOURCE_PATH "/ui/compare-page.ui");
    gtk_widget_class_bind_template_child(widget_class, TandemComparePage, view);
    gtk_widget_class_bind_template_child(widget_class, TandemComparePage, views);
    gtk_widget_class_bind_template_child(widget_class, TandemComparePage, scenario_screens);
    gtk_widget_class_bind_template_child(widget_class, TandemComparePage, missing_label);
    gtk_widget_class_bind_template_child(widget_class, TandemComparePage, picker_slot);
    gtk_widget_class_bind_template_child(widget_class, TandemComparePage, methods_slot);
    gtk_widget_class_bind_template_child(widget_class, TandemComparePage, what_if_slot);
    gtk_widget_class_bind_template_callback(widget_class, update);
    gtk_widget_class_bind_template_callback(widget_class, on_baseline_chosen);
    gtk_widget_class_bind_template_callback(widget_class, show_what_if);
}

static void tandem_compare_page_init(TandemComparePage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *tandem_compare_page_new(TandemViewState *state)
{
    TandemComparePage *self = g_object_new(TANDEM_TYPE_COMPARE_PAGE, NULL);
    TandemDocument *document = tandem_view_state_get_document(state);
    GtkWidget *what_if = tandem_what_if_view_new(state);
    self->state = g_object_ref(state);
    self->picker = tandem_scenario_picker_new(document);
    adw_bin_set_child(self->picker_slot, GTK_WIDGET(self->picker));
    adw_bin_set_child(self->methods_slot, tandem_method_comparison_new(state));
    adw_bin_set_child(self->what_if_slot, what_if);
    tandem_follow(self->views, "notify::visible-child", G_CALLBACK(on_view_changed), self);
    tandem_follow(what_if, "scenario-added", G_CALLBACK(on_variant_added), self);
    tandem_follow(self->picker, "changed", G_CALLBACK(update), self);
    tandem_follow(document, "changed schedule-changed", G_CALLBACK(update), self);
    return GTK_WIDGET(self);
}
