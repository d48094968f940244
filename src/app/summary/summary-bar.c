#include "summary-bar.h"

#include <glib/gi18n-lib.h>

#include "common/widgets.h"
#include "format.h"
#include "late-reason.h"
#include "schedule-actions.h"
#include "summary.h"

/* Most searches are over before this, and then nothing flashes. */
#define TICK_MILLISECONDS 100
#define TICKS_BEFORE_PROGRESS 3

struct _TandemSummaryBar {
    AdwBin parent_instance;
    TandemViewState *state;
    TandemFigures figures; /* of the schedule on screen */
    guint ticker, n_ticks;

    GtkLabel *headline, *proof, *lateness, *details;
    GtkWidget *figures_box, *late_button, *stop_button, *longer_button, *improve_button;
    GtkProgressBar *progress;
};

G_DEFINE_FINAL_TYPE(TandemSummaryBar, tandem_summary_bar, ADW_TYPE_BIN)

static void set_label(GtkLabel *label, const char *text)
{
    gtk_label_set_text(label, text ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(label), text != NULL);
}

/* The schedule to speak of. */
static TandemSchedule *get_schedule(TandemSummaryBar *self)
{
    TandemSchedule *schedule = tandem_view_state_get_schedule(self->state);
    return schedule && schedule->scenario->n_orders > 0 ? schedule : NULL;
}

static char *describe_selection(TandemSummaryBar *self, const TandemSchedule *schedule)
{
    TandemOrderItem *lead = tandem_view_state_get_lead(self->state);
    guint order = lead ? lead->schedule_index : TANDEM_NO_INDEX;
    g_autofree char *reason = order != TANDEM_NO_INDEX ? tandem_late_reason_describe(schedule, order) : NULL;
    return reason ? g_strconcat(schedule->scenario->orders[order].id, " · ", reason, NULL) : NULL;
}

static char *describe_improvement(const TandemSchedule *stored, const TandemSchedule *better)
{
    if (better->lateness < stored->lateness)
        return g_strdup(_("There is a schedule with less lateness."));
    g_autofree char *saving = tandem_format_duration(stored->scenario, stored->makespan - better->makespan);
    return g_strdup_printf(_("There is a schedule that is done %s earlier."), saving);
}

static void update_details(TandemSummaryBar *self)
{
    TandemSchedule *schedule = get_schedule(self);
    if (!schedule)
        return;
    TandemSchedule *better =
        tandem_scenario_item_get_improvement(tandem_view_state_get_scenario(self->state));
    g_autofree char *trips = tandem_summary_trips(schedule, &self->figures);
    g_autofree char *remark =
        better ? describe_improvement(schedule, better) : tandem_summary_pace(schedule, &self->figures);
    g_autofree char *overview = g_strjoin(" · ", trips, remark, NULL);
    g_autofree char *selection = describe_selection(self, schedule);
    set_label(self->details, selection ? selection : overview);
    tandem_set_css_class(GTK_WIDGET(self->details), "error", selection != NULL);
}

static gboolean show_whole_text(GtkLabel *label, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
    gtk_tooltip_set_text(tooltip, gtk_label_get_text(label));
    return pango_layout_is_ellipsized(gtk_label_get_layout(label));
}

static void show_proof(TandemSummaryBar *self, const TandemSchedule *schedule)
{
    g_autofree char *proof = tandem_summary_proof(schedule, &self->figures);
    g_autofree char *bound = tandem_format_duration(schedule->scenario, schedule->proof.lower_bound);
    g_autofree char *explanation =
        schedule->proof.optimal ? g_strdup(_("It is proved that no schedule is better."))
                                : g_strdup_printf(_("No schedule can be done in less than %s."), bound);
    g_autofree char *tooltip = g_strjoin("\n", proof, explanation, NULL);
    set_label(self->proof, proof);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->proof),
                                tandem_schedule_has_proof(schedule) ? tooltip : NULL);
    tandem_set_css_class(GTK_WIDGET(self->proof), "success", schedule->proof.optimal);
}

static void show_schedule(TandemSummaryBar *self, const TandemSchedule *schedule)
{
    self->figures = tandem_schedule_figures(schedule);
    g_autofree char *done = tandem_summary_done(schedule);
    g_autofree char *lateness = tandem_summary_lateness(schedule, &self->figures);
    set_label(self->headline, done);
    show_proof(self, schedule);
    set_label(self->lateness, self->figures.n_late == 0 ? lateness : NULL);
    gtk_widget_set_visible(self->late_button, self->figures.n_late > 0);
    if (self->figures.n_late > 0)
        gtk_label_set_text(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(self->late_button))), lateness);
    update_details(self);
}

static void update_buttons(TandemSummaryBar *self)
{
    TandemScenarioItem *item = tandem_view_state_get_scenario(self->state);
    gboolean slow = self->n_ticks >= TICKS_BEFORE_PROGRESS;
    gboolean improvable = item && tandem_scenario_item_get_improvement(item);
    gboolean stale = item && !tandem_scenario_item_get_current_schedule(item);
    gtk_widget_set_visible(self->stop_button, slow && !improvable);
    gtk_widget_set_visible(self->improve_button, improvable);
    /* In the moments after an edit it stays as it was. */
    if (!self->ticker || slow)
        gtk_widget_set_visible(self->longer_button,
                               !improvable && get_schedule(self) && tandem_can_search_longer(item));
    gtk_widget_set_visible(GTK_WIDGET(self->progress), slow);
    gtk_progress_bar_set_fraction(self->progress, slow ? tandem_scenario_item_get_progress(item) : 0);
    tandem_set_css_class(self->figures_box, "stale", slow && stale);
}

static gboolean tick(gpointer data)
{
    TandemSummaryBar *self = data;
    self->n_ticks++;
    update_buttons(self);
    return G_SOURCE_CONTINUE;
}

static void update_status(TandemSummaryBar *self)
{
    TandemScenarioItem *item = tandem_view_state_get_scenario(self->state);
    if (!item || tandem_scenario_item_get_status(item) != TANDEM_STATUS_SEARCHING) {
        g_clear_handle_id(&self->ticker, g_source_remove);
        self->n_ticks = 0;
    } else if (!self->ticker) {
        self->ticker = g_timeout_add(TICK_MILLISECONDS, tick, self);
    }
    update_buttons(self);
    update_details(self);
}

static void update(TandemSummaryBar *self)
{
    TandemSchedule *schedule = get_schedule(self);
    gtk_widget_set_visible(self->figures_box, schedule != NULL);
    if (schedule)
        show_schedule(self, schedule);
    update_status(self);
}

static void tandem_summary_bar_dispose(GObject *object)
{
    TandemSummaryBar *self = TANDEM_SUMMARY_BAR(object);
    g_clear_handle_id(&self->ticker, g_source_remove);
    g_clear_object(&self->state);
    G_OBJECT_CLASS(tandem_summary_bar_parent_class)->dispose(object);
}

static void tandem_summary_bar_class_init(TandemSummaryBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = tandem_summary_bar_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, TANDEM_RESOURCE_PATH "/ui/summary-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, TandemSummaryBar, headline);
    gtk_widget_class_bind_template_child(widget_class, TandemSummaryBar, proof);
    gtk_widget_class_bind_template_child(widget_class, TandemSummaryBar, lateness);
    gtk_widget_class_bind_template_child(widget_class, TandemSummaryBar, details);
    gtk_widget_class_bind_template_child(widget_class, TandemSummaryBar, figures_box);
    gtk_widget_class_bind_template_child(widget_class, TandemSummaryBar, late_button);
    gtk_widget_class_bind_template_child(widget_class, TandemSummaryBar, stop_button);
    gtk_widget_class_bind_template_child(widget_class, TandemSummaryBar, longer_button);
    gtk_widget_class_bind_template_child(widget_class, TandemSummaryBar, improve_button);
    gtk_widget_class_bind_template_child(widget_class, TandemSummaryBar, progress);
    gtk_widget_class_bind_template_callback(widget_class, show_whole_text);
}

static void tandem_summary_bar_init(TandemSummaryBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *tandem_summary_bar_new(TandemViewState *state)
{
    TandemSummaryBar *self = g_object_new(TANDEM_TYPE_SUMMARY_BAR, NULL);
    self->state = g_object_ref(state);
    tandem_follow(state, "scenario-changed schedule-changed", G_CALLBACK(update), self);
    tandem_follow(state, "status-changed", G_CALLBACK(update_status), self);
    tandem_follow(state, "selection-changed", G_CALLBACK(update_details), self);
    update(self);
    return GTK_WIDGET(self);
}
