#include "chart-canvas.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>
#include <math.h>

#include "draw.h"
#include "explain.h"
#include "surface-texture.h"

/* Chart text is this much of the size of the window's. */
#define TEXT_SCALE 0.82
#define POINTS_PER_INCH 72.0
#define DEFAULT_DPI 96.0
/* The view's buttons sit above the names. */
#define MIN_NAMES_WIDTH 120
#define MIN_WIDTH 240
/* A few lanes grow to fill the first; many shrink to fit the second. */
#define ROOMY_HEIGHT 312
#define MAX_NATURAL_HEIGHT 520

struct _TandemChartCanvas {
    GtkWidget parent_instance;
    TandemViewport *viewport;
    TandemChart *chart; /* or NULL */
    TandemTypesetter *typesetter;
    char *font; /* for which the typesetter was made */
    TandemBar selected, hovered;
    TandemMarkFunc is_marked;
    gpointer mark_data;

    GtkAdjustment *adjustments[2]; /* by orientation, in pixels */
    gboolean adjusting;
};

G_DEFINE_FINAL_TYPE_WITH_CODE(TandemChartCanvas, tandem_chart_canvas, GTK_TYPE_WIDGET,
                              G_IMPLEMENT_INTERFACE(GTK_TYPE_SCROLLABLE, NULL))

enum {
    PROP_HADJUSTMENT = 1,
    PROP_VADJUSTMENT,
    PROP_HSCROLL_POLICY,
    PROP_VSCROLL_POLICY,
};

static guint selected_signal;

gboolean tandem_chart_canvas_get_frame(TandemChartCanvas *self, TandemFrame *frame)
{
    if (!self->chart)
        return FALSE;
    GtkWidget *widget = GTK_WIDGET(self);
    *frame = (TandemFrame){
        .chart = self->chart,
        .typesetter = self->typesetter,
        .theme = tandem_theme_get(adw_style_manager_get_dark(adw_style_manager_get_default())),
        .coloring = tandem_viewport_get_coloring(self->viewport),
        .span = tandem_viewport_get_span(self->viewport),
        .width = gtk_widget_get_width(widget),
        .height = gtk_widget_get_height(widget),
        .names_width = MAX(
            MIN(tandem_viewport_get_names_width(self->viewport), floor(gtk_widget_get_width(widget) / 4.0)),
            MIN_NAMES_WIDTH),
        .scroll = round(gtk_adjustment_get_value(self->adjustments[GTK_ORIENTATION_VERTICAL])),
        .pixel = 1.0 / gtk_widget_get_scale_factor(widget),
        .selected = self->selected,
        .hovered = self->hovered,
        .is_marked = self->is_marked,
        .mark_data = self->mark_data,
    };
    frame->lane_height = tandem_lane_height_to_fill(
        self->typesetter, tandem_lane_count(self->chart->schedule), tandem_frame_plot(frame).height);
    return TRUE;
}

/* Scrolling */

static void configure(GtkAdjustment *adjustment, double value, double upper, double page)
{
    gtk_adjustment_configure(adjustment, value, 0, MAX(upper, page), page / 10, page * 0.9, page);
}

static void update_adjustments(TandemChartCanvas *self)
{
    TandemFrame frame;
    if (!tandem_chart_canvas_get_frame(self, &frame))
        return;
    TandemBox plot = tandem_frame_plot(&frame);
    double length = tandem_span_length(frame.span);
    self->adjusting = TRUE;
    configure(self->adjustments[GTK_ORIENTATION_HORIZONTAL], frame.span.start / length * plot.width,
              tandem_viewport_get_limits(self->viewport).end / length * plot.width, plot.width);
    configure(self->adjustments[GTK_ORIENTATION_VERTICAL],
              gtk_adjustment_get_value(self->adjustments[GTK_ORIENTATION_VERTICAL]),
              frame.lane_height * tandem_lane_count(self->chart->schedule), plot.height);
    self->adjusting = FALSE;
}

static void on_scrolled(TandemChartCanvas *self, GtkAdjustment *adjustment)
{
    double page = gtk_adjustment_get_page_size(adjustment);
    if (!self->adjusting && adjustment == self->adjustments[GTK_ORIENTATION_HORIZONTAL] && page > 0)
        tandem_viewport_scroll_to(self->viewport,
                                  gtk_adjustment_get_value(adjustment) / page *
                                      tandem_span_length(tandem_viewport_get_span(self->viewport)));
    self->hovered = TANDEM_NO_BAR;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void set_adjustment(TandemChartCanvas *self, GtkOrientation orientation, GtkAdjustment *adjustment)
{
    GtkAdjustment *old = self->adjustments[orientation];
    self->adjustments[orientation] =
        g_object_ref_sink(adjustment ? adjustment : gtk_adjustment_new(0, 0, 0, 0, 0, 0));
    if (old) {
        g_signal_handlers_disconnect_by_data(old, self);
        g_object_unref(old);
    }
    g_signal_connect_object(self->adjustments[orientation], "value-changed", G_CALLBACK(on_scrolled), self,
                            G_CONNECT_SWAPPED);
    gtk_widget_queue_allocate(GTK_WIDGET(self));
}

static void on_viewport_changed(TandemChartCanvas *self)
{
    update_adjustments(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void tandem_chart_canvas_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
        g_value_set_object(value, TANDEM_CHART_CANVAS(object)->adjustments[id - PROP_HADJUSTMENT]);
    else
        g_value_set_enum(value, GTK_SCROLL_MINIMUM);
}

static void tandem_chart_canvas_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
        set_adjustment(TANDEM_CHART_CANVAS(object), id - PROP_HADJUSTMENT, g_value_get_object(value));
}

/* Size and drawing */

static void request_room(TandemChartCanvas *self)
{
    if (self->chart)
        tandem_viewport_request(self->viewport, self, tandem_schedule_extent(self->chart->schedule),
                                tandem_names_width(self->typesetter, self->chart));
    else
        tandem_viewport_withdraw(self->viewport, self);
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

/* Follows the window's font and the screen's scale. */
static void update_typesetter(TandemChartCanvas *self)
{
    PangoContext *context = gtk_widget_get_pango_context(GTK_WIDGET(self));
    const PangoFontDescription *description = pango_context_get_font_description(context);
    double dpi = pango_cairo_context_get_resolution(context);
    double size = pango_units_to_double(pango_font_description_get_size(description));
    if (!pango_font_description_get_size_is_absolute(description))
        size *= (dpi > 0 ? dpi : DEFAULT_DPI) / POINTS_PER_INCH;
    size = MAX(round(size * TEXT_SCALE), TANDEM_TEXT_SIZE);
    int scale = gtk_widget_get_scale_factor(GTK_WIDGET(self));
    g_autofree char *font =
        g_strdup_printf("%s %g %d", pango_font_description_get_family(description), size, scale);
    if (g_strcmp0(font, self->font) == 0)
        return;
    g_free(self->font);
    self->font = g_steal_pointer(&font);
    g_clear_pointer(&self->typesetter, tandem_typesetter_free);
    self->typesetter = tandem_typesetter_new(pango_font_description_get_family(description), size, scale);
    request_room(self);
}

static void tandem_chart_canvas_css_changed(GtkWidget *widget, GtkCssStyleChange *change)
{
    GTK_WIDGET_CLASS(tandem_chart_canvas_parent_class)->css_changed(widget, change);
    update_typesetter(TANDEM_CHART_CANVAS(widget));
}

static void tandem_chart_canvas_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                        int *minimum, int *natural, int *minimum_baseline,
                                        int *natural_baseline)
{
    TandemChartCanvas *self = TANDEM_CHART_CANVAS(widget);
    if (orientation == GTK_ORIENTATION_HORIZONTAL) {
        *minimum = *natural = MIN_WIDTH;
        return;
    }
    guint n_lanes = self->chart ? tandem_lane_count(self->chart->schedule) : 2;
    double axis = tandem_axis_height(self->typesetter);
    double roomy = MAX(tandem_lane_height_to_fill(self->typesetter, n_lanes, ROOMY_HEIGHT - axis),
                       tandem_lane_height(self->typesetter, TANDEM_LANE_TWO_LINE));
    double lane =
        MIN(tandem_lane_height_to_fill(self->typesetter, n_lanes, MAX_NATURAL_HEIGHT - axis), roomy);
    *minimum = (int)(axis + tandem_lane_height(self->typesetter, TANDEM_LANE_LOW));
    *natural = MAX((int)MIN(axis + n_lanes * lane, MAX_NATURAL_HEIGHT), *minimum);
}

static void tandem_chart_canvas_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    update_adjustments(TANDEM_CHART_CANVAS(widget));
}

/* GTK's own cairo nodes record every shape and play it back, which doubles the cost of a busy frame. */
static void tandem_chart_canvas_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    TandemFrame frame;
    if (!tandem_chart_canvas_get_frame(TANDEM_CHART_CANVAS(widget), &frame) || frame.width < 1 ||
        frame.height < 1)
        return;
    int scale = gtk_widget_get_scale_factor(widget);
    g_autoptr(cairo_surface_t) surface =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)frame.width * scale, (int)frame.height * scale);
    g_autoptr(cairo_t) cr = cairo_create(surface);
    cairo_scale(cr, scale, scale);
    tandem_frame_draw(&frame, cr);
    g_autoptr(GdkTexture) texture = tandem_texture_new_for_surface(surface);
    if (texture)
        gtk_snapshot_append_texture(snapshot, texture, &GRAPHENE_RECT_INIT(0, 0, frame.width, frame.height));
}

/* The object */

static void tandem_chart_canvas_dispose(GObject *object)
{
    TandemChartCanvas *self = TANDEM_CHART_CANVAS(object);
    g_clear_pointer(&self->chart, tandem_chart_free);
    tandem_viewport_withdraw(self->viewport, self);
    G_OBJECT_CLASS(tandem_chart_canvas_parent_class)->dispose(object);
}

static void tandem_chart_canvas_finalize(GObject *object)
{
    TandemChartCanvas *self = TANDEM_CHART_CANVAS(object);
    g_object_unref(self->viewport);
    g_object_unref(self->adjustments[GTK_ORIENTATION_HORIZONTAL]);
    g_object_unref(self->adjustments[GTK_ORIENTATION_VERTICAL]);
    tandem_typesetter_free(self->typesetter);
    g_free(self->font);
    G_OBJECT_CLASS(tandem_chart_canvas_parent_class)->finalize(object);
}

static void tandem_chart_canvas_class_init(TandemChartCanvasClass *class)
{
    GObjectClass *object_class = G_OBJECT_CLASS(class);
    object_class->dispose = tandem_chart_canvas_dispose;
    object_class->finalize = tandem_chart_canvas_finalize;
    object_class->get_property = tandem_chart_canvas_get_property;
    object_class->set_property = tandem_chart_canvas_set_property;
    g_object_class_override_property(object_class, PROP_HADJUSTMENT, "hadjustment");
    g_object_class_override_property(object_class, PROP_VADJUSTMENT, "vadjustment");
    g_object_class_override_property(object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
    g_object_class_override_property(object_class, PROP_VSCROLL_POLICY, "vscroll-policy");

    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    widget_class->css_changed = tandem_chart_canvas_css_changed;
    widget_class->measure = tandem_chart_canvas_measure;
    widget_class->size_allocate = tandem_chart_canvas_size_allocate;
    widget_class->snapshot = tandem_chart_canvas_snapshot;
    gtk_widget_class_set_css_name(widget_class, "chart");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);

    selected_signal = g_signal_new("selected", TANDEM_TYPE_CHART_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 0);
}

static void tandem_chart_canvas_init(TandemChartCanvas *self)
{
    gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
    gtk_accessible_update_property(
        GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
        _("The arrow keys go from bar to bar. Plus and minus zoom, and zero shows everything."), -1);
    g_signal_connect(self, "notify::scale-factor", G_CALLBACK(update_typesetter), NULL);
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                            G_CALLBACK(gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
}

TandemChartCanvas *tandem_chart_canvas_new(TandemViewport *viewport)
{
    TandemChartCanvas *self = g_object_new(TANDEM_TYPE_CHART_CANVAS, NULL);
    self->viewport = g_object_ref(viewport);
    g_signal_connect_object(viewport, "changed", G_CALLBACK(on_viewport_changed), self, G_CONNECT_SWAPPED);
    update_typesetter(self);
    tandem_chart_canvas_select(self, TANDEM_NO_BAR, FALSE);
    return self;
}

TandemViewport *tandem_chart_canvas_get_viewport(TandemChartCanvas *self)
{
    return self->viewport;
}

TandemSchedule *tandem_chart_canvas_get_schedule(TandemChartCanvas *self)
{
    return self->chart ? self->chart->schedule : NULL;
}

void tandem_chart_canvas_set_schedule(TandemChartCanvas *self, TandemSchedule *schedule)
{
    if (schedule == tandem_chart_canvas_get_schedule(self))
        return;
    g_autoptr(TandemChart) old = self->chart;
    self->chart = schedule ? tandem_chart_new(schedule) : NULL;
    self->hovered = TANDEM_NO_BAR;
    /* An index means the same order only within one scenario, and never surely the same trip. */
    gboolean same_order = old && schedule && old->schedule->scenario == schedule->scenario &&
                          self->selected.kind == TANDEM_BAR_OPERATION;
    tandem_chart_canvas_select(self, same_order ? self->selected : TANDEM_NO_BAR, FALSE);
    request_room(self);
}

/* Selection */

/* A screen reader speaks when the label of the focused widget changes. */
static void describe_selection(TandemChartCanvas *self)
{
    g_auto(GStrv) lines = self->selected.kind == TANDEM_BAR_NONE
                              ? NULL
                              : tandem_bar_explain(self->chart->schedule, self->selected);
    g_autofree char *label = lines ? g_strjoinv("\n", lines) : g_strdup(_("Schedule Chart"));
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
}

static void reveal_selection(TandemChartCanvas *self)
{
    TandemFrame frame;
    if (self->selected.kind == TANDEM_BAR_NONE || !tandem_chart_canvas_get_frame(self, &frame))
        return;
    double top = tandem_bar_lane(self->chart->schedule, self->selected) * frame.lane_height;
    gtk_adjustment_clamp_page(self->adjustments[GTK_ORIENTATION_VERTICAL], top, top + frame.lane_height);
    tandem_viewport_reveal(self->viewport, tandem_bar_span(self->chart->schedule, self->selected));
}

void tandem_chart_canvas_select(TandemChartCanvas *self, TandemBar bar, gboolean reveal)
{
    g_return_if_fail(bar.kind == TANDEM_BAR_NONE ||
                     (self->chart && tandem_bar_exists(self->chart->schedule, bar)));
    self->selected = bar;
    describe_selection(self);
    if (reveal)
        reveal_selection(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

TandemBar tandem_chart_canvas_get_selected(TandemChartCanvas *self)
{
    return self->selected;
}

void tandem_chart_canvas_choose(TandemChartCanvas *self, TandemBar bar, gboolean reveal)
{
    tandem_chart_canvas_select(self, bar, reveal);
    g_signal_emit(self, selected_signal, 0);
}

void tandem_chart_canvas_set_mark_func(TandemChartCanvas *self, TandemMarkFunc func, gpointer data)
{
    self->is_marked = func;
    self->mark_data = data;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void tandem_chart_canvas_set_hovered(TandemChartCanvas *self, TandemBar bar)
{
    if (!tandem_bar_equal(bar, self->hovered))
        gtk_widget_queue_draw(GTK_WIDGET(self));
    self->hovered = bar;
}

void tandem_chart_canvas_zoom(TandemChartCanvas *self, double factor)
{
    TandemSpan span = tandem_viewport_get_span(self->viewport);
    double anchor = -1;
    if (self->selected.kind != TANDEM_BAR_NONE) {
        TandemSpan bar = tandem_bar_span(self->chart->schedule, self->selected);
        anchor = ((bar.start + bar.end) / 2 - span.start) / tandem_span_length(span);
    }
    tandem_viewport_zoom(self->viewport, factor, anchor >= 0 && anchor <= 1 ? anchor : 0.5);
}
