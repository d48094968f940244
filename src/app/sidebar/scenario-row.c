#include "scenario-row.h"

#include <glib/gi18n-lib.h>

#include "common/widgets.h"
#include "format.h"
#include "value-kinds.h"

struct _TandemScenarioRow {
    GtkListBoxRow parent_instance;
    TandemScenarioItem *item;
    GtkWidget *entry; /* once it has been renamed */

    GtkBox *box;
    GtkWidget *line, *warning;
    GtkLabel *name, *makespan;
};

G_DEFINE_FINAL_TYPE(TandemScenarioRow, tandem_scenario_row, GTK_TYPE_LIST_BOX_ROW)

static void update(TandemScenarioRow *self)
{
    const char *name = tandem_scenario_item_get_snapshot(self->item)->name;
    const TandemSchedule *schedule = tandem_scenario_item_get_schedule(self->item);
    const GError *failure = tandem_scenario_item_get_failure(self->item);
    g_autofree char *makespan = schedule && schedule->scenario->n_orders > 0
                                    ? tandem_format_duration(schedule->scenario, schedule->makespan)
                                    : NULL;
    const char *problem = failure                              ? failure->message
                          : schedule && schedule->lateness > 0 ? _("Orders are late")
                                                               : NULL;
    g_autofree char *description =
        g_strjoin(", ", name, makespan ? makespan : problem, makespan ? problem : NULL, NULL);
    gtk_label_set_text(self->name, name);
    gtk_label_set_text(self->makespan, makespan ? makespan : "");
    gtk_widget_set_visible(self->warning, problem != NULL);
    gtk_widget_set_tooltip_text(self->line, description);
    tandem_set_accessible_name(GTK_WIDGET(self), description);
}

static void end_renaming(TandemScenarioRow *self)
{
    if (gtk_widget_get_visible(self->line))
        return;
    gtk_widget_show(self->line);
    if (tandem_holds_focus(self->entry))
        gtk_widget_grab_focus(GTK_WIDGET(self));
    gtk_widget_hide(self->entry);
}

void tandem_scenario_row_rename(TandemScenarioRow *self, TandemViewState *state)
{
    if (!self->entry) {
        GtkLabel *complaint = tandem_complaint_new();
        self->entry = tandem_value_entry_new(&tandem_value_scenario_name, state, complaint);
        g_signal_connect_swapped(self->entry, "finished", G_CALLBACK(end_renaming), self);
        gtk_box_append(self->box, self->entry);
        gtk_box_append(self->box, GTK_WIDGET(complaint));
    }
    tandem_value_entry_show(TANDEM_VALUE_ENTRY(self->entry), 0);
    gtk_widget_hide(self->line);
    gtk_widget_show(self->entry);
    gtk_widget_grab_focus(self->entry);
}

static void tandem_scenario_row_dispose(GObject *object)
{
    g_clear_object(&TANDEM_SCENARIO_ROW(object)->item);
    G_OBJECT_CLASS(tandem_scenario_row_parent_class)->dispose(object);
}

static void tandem_scenario_row_class_init(TandemScenarioRowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = tandem_scenario_row_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, TANDEM_RESOURCE_PATH "/ui/scenario-row.ui");
    gtk_widget_class_bind_template_child(widget_class, TandemScenarioRow, box);
    gtk_widget_class_bind_template_child(widget_class, TandemScenarioRow, line);
    gtk_widget_class_bind_template_child(widget_class, TandemScenarioRow, warning);
    gtk_widget_class_bind_template_child(widget_class, TandemScenarioRow, name);
    gtk_widget_class_bind_template_child(widget_class, TandemScenarioRow, makespan);
}

static void tandem_scenario_row_init(TandemScenarioRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *tandem_scenario_row_new(TandemScenarioItem *item)
{
    TandemScenarioRow *self = g_object_new(TANDEM_TYPE_SCENARIO_ROW, NULL);
    self->item = g_object_ref(item);
    tandem_follow(item, "edited schedule-changed status-changed", G_CALLBACK(update), self);
    update(self);
    return GTK_WIDGET(self);
}
