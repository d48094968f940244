#include "chart-frame.h"

#include <glib/gi18n-lib.h>

#include "common/widgets.h"

struct _TandemChartFrame {
    AdwBin parent_instance;
    TandemViewState *state;

    GtkStack *stack;
    AdwBin *chart_slot;
    GtkImage *icon;
    GtkLabel *title, *description;
    GtkWidget *oversize_button, *method_button;
};

G_DEFINE_FINAL_TYPE(TandemChartFrame, tandem_chart_frame, ADW_TYPE_BIN)

/* Borrowed items. */
static GPtrArray *find_oversize_orders(TandemScenarioItem *item)
{
    const TandemScenario *scenario = tandem_scenario_item_get_snapshot(item);
    TandemDecimal capacity = tandem_scenario_largest_capacity(scenario);
    GPtrArray *orders = g_ptr_array_new();
    for (guint i = 0; i < scenario->n_orders; i++)
        if (scenario->orders[i].size > capacity)
            g_ptr_array_add(orders, tandem_scenario_item_get_order(item, i));
    return orders;
}

static void select_oversize_orders(TandemChartFrame *self)
{
    g_autoptr(GPtrArray) orders = find_oversize_orders(tandem_view_state_get_scenario(self->state));
    tandem_view_state_select(self->state, (TandemOrderItem **)orders->pdata, orders->len, NULL, self);
}

static void show_message(TandemChartFrame *self, const char *icon, const char *title, const char *description,
                         GtkWidget *button)
{
    gtk_image_set_from_icon_name(self->icon, icon);
    gtk_label_set_text(self->title, title);
    gtk_label_set_text(self->description, description);
    gtk_widget_set_visible(self->oversize_button, button == self->oversize_button);
    gtk_widget_set_visible(self->method_button, button == self->method_button);
    gtk_stack_set_visible_child_name(self->stack, "message");
}

static void show_failure(TandemChartFrame *self, TandemScenarioItem *item, const GError *failure)
{
    const char *icon = "dialog-warning-symbolic";
    g_autoptr(GPtrArray) oversize = find_oversize_orders(item);
    if (oversize->len > 0) {
        g_autofree char *title = g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%'u Order Fits No Vehicle",
                                                             "%'u Orders Fit No Vehicle", oversize->len),
                                                 oversize->len);
        show_message(self, icon, title, failure->message, self->oversize_button);
    } else if (tandem_scenario_item_get_snapshot(item)->method == TANDEM_METHOD_HA) {
        show_message(self, icon, _("HA Cannot Plan This Scenario"), failure->message, self->method_button);
    } else {
        show_message(self, icon, _("No Schedule"), failure->message, NULL);
    }
}

static void update(TandemChartFrame *self)
{
    TandemScenarioItem *item = tandem_view_state_get_scenario(self->state);
    if (!item)
        return;
    const TandemSchedule *schedule = tandem_scenario_item_get_schedule(item);
    const GError *failure = tandem_scenario_item_get_failure(item);
    if (tandem_scenario_item_get_snapshot(item)->n_orders == 0)
        show_message(
            self, "tandem-plan-symbolic", _("Nothing to Plan Yet"),
            _("Describe your machines and vehicles in the sidebar, and add orders below. The schedule "
              "appears here as you type."),
            NULL);
    else if (schedule && schedule->scenario->n_orders > 0)
        gtk_stack_set_visible_child_name(self->stack, "chart");
    else if (!failure)
        show_message(self, "tandem-plan-symbolic", _("Planning…"), _("The first schedule is on its way"),
                     NULL);
    else if (tandem_scenario_item_get_status(item) == TANDEM_STATUS_FAILED)
        show_failure(self, item, failure);
}

static gboolean tandem_chart_frame_grab_focus(GtkWidget *widget)
{
    GtkWidget *chart = adw_bin_get_child(TANDEM_CHART_FRAME(widget)->chart_slot);
    return chart && gtk_widget_get_mapped(chart) && gtk_widget_grab_focus(chart);
}

static void tandem_chart_frame_dispose(GObject *object)
{
    g_clear_object(&TANDEM_CHART_FRAME(object)->state);
    G_OBJECT_CLASS(tandem_chart_frame_parent_class)->dispose(object);
}

static void tandem_chart_frame_class_init(TandemChartFrameClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = tandem_chart_frame_dispose;
    widget_class->focus = tandem_bin_move_focus;
    widget_class->grab_focus = tandem_chart_frame_grab_focus;
    gtk_widget_class_set_template_from_resource(widget_class, TANDEM_RESOURCE_PATH "/ui/chart-frame.ui");
    gtk_widget_class_bind_template_child(widget_class, TandemChartFrame, stack);
    gtk_widget_class_bind_template_child(widget_class, TandemChartFrame, chart_slot);
    gtk_widget_class_bind_template_child(widget_class, TandemChartFrame, icon);
    gtk_widget_class_bind_template_child(widget_class, TandemChartFrame, title);
    gtk_widget_class_bind_template_child(widget_class, TandemChartFrame, description);
    gtk_widget_class_bind_template_child(widget_class, TandemChartFrame, oversize_button);
    gtk_widget_class_bind_template_child(widget_class, TandemChartFrame, method_button);
    gtk_widget_class_bind_template_callback(widget_class, select_oversize_orders);
}

static void tandem_chart_frame_init(TandemChartFrame *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *tandem_chart_frame_new(TandemViewState *state, GtkWidget *chart)
{
    TandemChartFrame *self = g_object_new(TANDEM_TYPE_CHART_FRAME, NULL);
    self->state = g_object_ref(state);
    adw_bin_set_child(self->chart_slot, chart);
    tandem_follow(state, "scenario-changed edited schedule-changed status-changed", G_CALLBACK(update), self);
    update(self);
    return GTK_WIDGET(self);
}
