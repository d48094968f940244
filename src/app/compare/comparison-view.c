#include "comparison-view.h"

#include "chart/chart-view.h"
#include "chart/shown-report.h"
#include "figure-table.h"

/* Charts give up height before the page scrolls, but not so much that their lanes would scroll too. */
#define AXIS_HEIGHT 52
#define LANE_HEIGHT 28
#define MAX_LANES_IN_VIEW 12

struct _TandemComparisonView {
    AdwBin parent_instance;
    TandemFigureTable *figures;
    GtkBox *charts; /* a heading and a chart for each schedule */
    TandemViewport *viewport;

    TandemReport *wanted; /* the latest schedules, or NULL */
    gboolean current;
    gboolean working, outdated; /* a thread is at work, and on something other than what is wanted */
};

G_DEFINE_FINAL_TYPE(TandemComparisonView, tandem_comparison_view, ADW_TYPE_BIN)

static guint baseline_chosen_signal;

static void start_work(TandemComparisonView *self);

static TandemReport *copy_report(const TandemReport *report)
{
    return tandem_report_new(report->schedules, report->n_schedules, report->baseline);
}

static GtkWidget *add_chart(TandemComparisonView *self)
{
    GtkWidget *heading = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                                      "accessible-role", GTK_ACCESSIBLE_ROLE_HEADING, NULL);
    GtkWidget *chart = tandem_chart_view_new(self->viewport);
    gtk_widget_add_css_class(heading, "heading");
    tandem_chart_view_set_show_controls(TANDEM_CHART_VIEW(chart),
                                        !gtk_widget_get_first_child(GTK_WIDGET(self->charts)));
    gtk_box_append(self->charts, heading);
    gtk_box_append(self->charts, chart);
    return heading;
}

static void remove_charts_from(TandemComparisonView *self, GtkWidget *first)
{
    while (first) {
        GtkWidget *next = gtk_widget_get_next_sibling(first);
        gtk_box_remove(self->charts, first);
        first = next;
    }
}

static void show_charts(TandemComparisonView *self, const TandemComparison *comparison)
{
    GtkWidget *heading = gtk_widget_get_first_child(GTK_WIDGET(self->charts));
    for (guint i = 0; i < comparison->n_columns; i++) {
        heading = heading ? heading : add_chart(self);
        GtkWidget *chart = gtk_widget_get_next_sibling(heading);
        TandemSchedule *schedule = comparison->columns[i].schedule;
        int n_lanes = (int)MIN(tandem_lane_count(schedule), MAX_LANES_IN_VIEW);
        gtk_label_set_text(GTK_LABEL(heading), comparison->columns[i].title);
        gtk_widget_set_size_request(chart, -1, AXIS_HEIGHT + n_lanes * LANE_HEIGHT);
        tandem_chart_view_set_schedule(TANDEM_CHART_VIEW(chart), schedule);
        heading = gtk_widget_get_next_sibling(chart);
    }
    remove_charts_from(self, heading);
}

/* The thread holds no widget, since it may be the last to let go of what it holds. */
static void compare(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    const TandemReport *report = data;
    g_task_return_pointer(task,
                          tandem_comparison_new(report->schedules, report->n_schedules, report->baseline),
                          (GDestroyNotify)tandem_comparison_free);
}

static void on_compared(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(TandemComparisonView) self = data;
    g_autoptr(TandemComparison) comparison = g_task_propagate_pointer(G_TASK(result), NULL);
    self->working = FALSE;
    if (!self->wanted)
        return;
    /* Slightly old figures are better than none during a search, but the rows must be those that are wanted.
     */
    if (comparison->n_columns == self->wanted->n_schedules &&
        comparison->baseline == self->wanted->baseline) {
        tandem_figure_table_show(self->figures, comparison);
        show_charts(self, comparison);
        gtk_widget_set_visible(GTK_WIDGET(self->figures), TRUE);
    }
    if (self->outdated)
        start_work(self);
}

static void start_work(TandemComparisonView *self)
{
    self->outdated = self->working;
    if (self->working)
        return;
    self->working = TRUE;
    g_autoptr(GTask) task = g_task_new(NULL, NULL, on_compared, g_object_ref(self));
    g_task_set_task_data(task, copy_report(self->wanted), (GDestroyNotify)tandem_report_free);
    g_task_run_in_thread(task, compare);
}

static gboolean is_wanted(const TandemReport *wanted, TandemSchedule *const *schedules, guint count,
                          guint baseline)
{
    gboolean same = wanted && wanted->n_schedules == count && wanted->baseline == baseline;
    for (guint i = 0; same && i < count; i++)
        same = wanted->schedules[i] == schedules[i];
    return same;
}

void tandem_comparison_view_show(TandemComparisonView *self, TandemSchedule *const *schedules, guint count,
                                 guint baseline)
{
    self->current = TRUE;
    if (is_wanted(self->wanted, schedules, count, baseline))
        return;
    g_clear_pointer(&self->wanted, tandem_report_free);
    self->wanted = tandem_report_new(schedules, count, baseline);
    start_work(self);
}

void tandem_comparison_view_mark_stale(TandemComparisonView *self)
{
    self->current = FALSE;
}

void tandem_comparison_view_clear(TandemComparisonView *self)
{
    g_clear_pointer(&self->wanted, tandem_report_free);
    gtk_widget_set_visible(GTK_WIDGET(self->figures), FALSE);
    remove_charts_from(self, gtk_widget_get_first_child(GTK_WIDGET(self->charts)));
    tandem_viewport_show_all(self->viewport);
}

static TandemReport *report_new(GtkWidget *widget)
{
    TandemComparisonView *self = TANDEM_COMPARISON_VIEW(widget);
    return self->wanted && self->current ? copy_report(self->wanted) : NULL;
}

static void on_baseline_chosen(TandemComparisonView *self, guint index)
{
    if (self->wanted && index < self->wanted->n_schedules)
        g_signal_emit(self, baseline_chosen_signal, 0, index);
}

static void tandem_comparison_view_dispose(GObject *object)
{
    TandemComparisonView *self = TANDEM_COMPARISON_VIEW(object);
    g_clear_pointer(&self->wanted, tandem_report_free);
    g_clear_object(&self->viewport);
    G_OBJECT_CLASS(tandem_comparison_view_parent_class)->dispose(object);
}

static void tandem_comparison_view_class_init(TandemComparisonViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = tandem_comparison_view_dispose;
    baseline_chosen_signal = g_signal_new("baseline-chosen", TANDEM_TYPE_COMPARISON_VIEW, G_SIGNAL_RUN_LAST,
                                          0, NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
    g_type_ensure(TANDEM_TYPE_FIGURE_TABLE);
    gtk_widget_class_set_template_from_resource(widget_class, TANDEM_RESOURCE_PATH "/ui/comparison-view.ui");
    gtk_widget_class_bind_template_child(widget_class, TandemComparisonView, figures);
    gtk_widget_class_bind_template_child(widget_class, TandemComparisonView, charts);
    gtk_widget_class_bind_template_callback(widget_class, on_baseline_chosen);
}

static void tandem_comparison_view_init(TandemComparisonView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->viewport = tandem_viewport_new();
    tandem_offer_report(GTK_WIDGET(self), report_new, self->viewport);
}
