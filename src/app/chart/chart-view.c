#include "chart-view.h"

#include "chart-input.h"
#include "common/widgets.h"

struct _TandemChartView {
    AdwBin parent_instance;
    GtkScrolledWindow *scroller;
    GtkWidget *controls, *coloring_button;
    TandemChartCanvas *canvas;
};

G_DEFINE_FINAL_TYPE(TandemChartView, tandem_chart_view, ADW_TYPE_BIN)

enum {
    PROP_COLORING = 1,
};

static GParamSpec *coloring_property;
static guint selected_signal;

static void on_zoom(GtkWidget *widget, const char *action, GVariant *parameter)
{
    tandem_chart_canvas_zoom(TANDEM_CHART_VIEW(widget)->canvas,
                             g_str_equal(action, "chart.zoom-in") ? TANDEM_ZOOM_STEP : 1 / TANDEM_ZOOM_STEP);
}

static void on_show_all(GtkWidget *widget, const char *action, GVariant *parameter)
{
    tandem_viewport_show_all(tandem_chart_view_get_viewport(TANDEM_CHART_VIEW(widget)));
}

static void update_controls(TandemChartView *self)
{
    TandemViewport *viewport = tandem_chart_view_get_viewport(self);
    TandemSchedule *schedule = tandem_chart_view_get_schedule(self);
    GtkWidget *widget = GTK_WIDGET(self);
    gtk_widget_action_set_enabled(widget, "chart.zoom-in", schedule && tandem_viewport_can_zoom_in(viewport));
    gtk_widget_action_set_enabled(widget, "chart.zoom-out", schedule && !tandem_viewport_shows_all(viewport));
    gtk_widget_action_set_enabled(widget, "chart.show-all", schedule != NULL);
    gtk_widget_set_visible(self->coloring_button,
                           (schedule && schedule->scenario->n_customers > 1) ||
                               tandem_viewport_get_coloring(viewport) != TANDEM_COLOR_BY_TRIP);
    g_object_notify_by_pspec(G_OBJECT(self), coloring_property);
}

static void on_selected(TandemChartView *self)
{
    g_signal_emit(self, selected_signal, 0);
}

/* The property serves the menu's action. */
static void tandem_chart_view_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    TandemChartView *self = TANDEM_CHART_VIEW(object);
    gboolean by_customer =
        self->canvas &&
        tandem_viewport_get_coloring(tandem_chart_view_get_viewport(self)) == TANDEM_COLOR_BY_CUSTOMER;
    g_value_set_string(value, by_customer ? "customer" : "trip");
}

static void tandem_chart_view_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    tandem_viewport_set_coloring(tandem_chart_view_get_viewport(TANDEM_CHART_VIEW(object)),
                                 g_strcmp0(g_value_get_string(value), "customer") == 0
                                     ? TANDEM_COLOR_BY_CUSTOMER
                                     : TANDEM_COLOR_BY_TRIP);
}

static gboolean tandem_chart_view_grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(TANDEM_CHART_VIEW(widget)->canvas));
}

static void tandem_chart_view_dispose(GObject *object)
{
    TandemChartView *self = TANDEM_CHART_VIEW(object);
    if (self->canvas)
        g_signal_handlers_disconnect_by_data(tandem_chart_view_get_viewport(self), self);
    self->canvas = NULL;
    G_OBJECT_CLASS(tandem_chart_view_parent_class)->dispose(object);
}

static void tandem_chart_view_class_init(TandemChartViewClass *class)
{
    GObjectClass *object_class = G_OBJECT_CLASS(class);
    object_class->dispose = tandem_chart_view_dispose;
    object_class->get_property = tandem_chart_view_get_property;
    object_class->set_property = tandem_chart_view_set_property;
    coloring_property =
        g_param_spec_string("coloring", NULL, NULL, "trip", G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS);
    g_object_class_install_property(object_class, PROP_COLORING, coloring_property);
    selected_signal = g_signal_new("selected", TANDEM_TYPE_CHART_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 0);

    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    widget_class->focus = tandem_bin_move_focus;
    widget_class->grab_focus = tandem_chart_view_grab_focus;
    gtk_widget_class_set_template_from_resource(widget_class, TANDEM_RESOURCE_PATH "/ui/chart-view.ui");
    gtk_widget_class_bind_template_child(widget_class, TandemChartView, scroller);
    gtk_widget_class_bind_template_child(widget_class, TandemChartView, controls);
    gtk_widget_class_bind_template_child(widget_class, TandemChartView, coloring_button);
    gtk_widget_class_install_action(widget_class, "chart.zoom-in", NULL, on_zoom);
    gtk_widget_class_install_action(widget_class, "chart.zoom-out", NULL, on_zoom);
    gtk_widget_class_install_action(widget_class, "chart.show-all", NULL, on_show_all);
    gtk_widget_class_install_property_action(widget_class, "chart.coloring", "coloring");
}

static void tandem_chart_view_init(TandemChartView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *tandem_chart_view_new(TandemViewport *viewport)
{
    g_autoptr(TandemViewport) used = viewport ? g_object_ref(viewport) : tandem_viewport_new();
    TandemChartView *self = g_object_new(TANDEM_TYPE_CHART_VIEW, NULL);
    self->canvas = tandem_chart_canvas_new(used);
    tandem_chart_input_attach(self->canvas);
    gtk_scrolled_window_set_child(self->scroller, GTK_WIDGET(self->canvas));
    g_signal_connect_object(self->canvas, "selected", G_CALLBACK(on_selected), self, G_CONNECT_SWAPPED);
    g_signal_connect_swapped(used, "changed", G_CALLBACK(update_controls), self);
    update_controls(self);
    return GTK_WIDGET(self);
}

TandemViewport *tandem_chart_view_get_viewport(TandemChartView *self)
{
    return tandem_chart_canvas_get_viewport(self->canvas);
}

void tandem_chart_view_set_schedule(TandemChartView *self, TandemSchedule *schedule)
{
    tandem_chart_canvas_set_schedule(self->canvas, schedule);
    update_controls(self);
}

TandemSchedule *tandem_chart_view_get_schedule(TandemChartView *self)
{
    return tandem_chart_canvas_get_schedule(self->canvas);
}

void tandem_chart_view_select(TandemChartView *self, TandemBar bar, gboolean reveal)
{
    tandem_chart_canvas_select(self->canvas, bar, reveal);
}

TandemBar tandem_chart_view_get_selected(TandemChartView *self)
{
    return tandem_chart_canvas_get_selected(self->canvas);
}

void tandem_chart_view_set_mark_func(TandemChartView *self, TandemMarkFunc func, gpointer data)
{
    tandem_chart_canvas_set_mark_func(self->canvas, func, data);
}

gboolean tandem_chart_view_get_frame(TandemChartView *self, TandemFrame *frame)
{
    return tandem_chart_canvas_get_frame(self->canvas, frame);
}

void tandem_chart_view_set_show_controls(TandemChartView *self, gboolean show)
{
    gtk_widget_set_visible(self->controls, show);
}
