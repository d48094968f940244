#include "chart-input.h"

#include <math.h>

#include "explain.h"

#define DRAG_THRESHOLD 4
/* So many pixels on a touchpad count as a notch of the wheel. */
#define PIXELS_PER_NOTCH 40

typedef struct {
    TandemChartCanvas *canvas;
    double pointer_x;
    gboolean panning;
    double drag_start_seconds, drag_start_scroll;
    double pinch_scale;
} Input;

static TandemViewport *viewport_of(const Input *input)
{
    return tandem_chart_canvas_get_viewport(input->canvas);
}

static TandemBar bar_at(const Input *input, double x, double y)
{
    TandemFrame frame;
    return tandem_chart_canvas_get_frame(input->canvas, &frame) ? tandem_frame_bar_at(&frame, x, y)
                                                                : TANDEM_NO_BAR;
}

/* Hovering */

static void on_motion(Input *input, double x, double y)
{
    input->pointer_x = x;
    tandem_chart_canvas_set_hovered(input->canvas, input->panning ? TANDEM_NO_BAR : bar_at(input, x, y));
}

static void on_leave(Input *input)
{
    tandem_chart_canvas_set_hovered(input->canvas, TANDEM_NO_BAR);
}

static void set_tip(GtkTooltip *tooltip, const char *title, const char *body, TandemBox area,
                    const TandemFrame *frame)
{
    g_autofree char *markup = g_markup_printf_escaped("<b>%s</b>\n%s", title, body);
    double left = MAX(area.x, 0), right = MIN(area.x + area.width, frame->width);
    gtk_tooltip_set_markup(tooltip, markup);
    gtk_tooltip_set_tip_area(
        tooltip, &(GdkRectangle){(int)left, (int)area.y, (int)(right - left) + 1, (int)area.height});
}

static gboolean explain_lane(const TandemFrame *frame, double y, GtkTooltip *tooltip)
{
    guint lane = tandem_frame_lane_at(frame, y);
    if (lane == TANDEM_NO_INDEX)
        return FALSE;
    g_autofree char *caption = tandem_lane_caption(frame->chart, lane);
    set_tip(tooltip, tandem_lane_name(frame->chart->schedule, lane), caption,
            (TandemBox){0, tandem_frame_lane_top(frame, lane), frame->names_width, frame->lane_height},
            frame);
    return TRUE;
}

static gboolean on_query_tooltip(Input *input, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
    TandemFrame frame;
    if (input->panning || !tandem_chart_canvas_get_frame(input->canvas, &frame))
        return FALSE;
    if (!by_keyboard && x < frame.names_width)
        return explain_lane(&frame, y, tooltip);
    TandemBar bar = by_keyboard ? frame.selected : tandem_frame_bar_at(&frame, x, y);
    if (bar.kind == TANDEM_BAR_NONE)
        return FALSE;
    g_auto(GStrv) lines = tandem_bar_explain(frame.chart->schedule, bar);
    g_autofree char *body = g_strjoinv("\n", lines + 1);

    /* GTK shows a tip only inside its area, and a thin bar is also hit from beside it. */
    TandemBox box = tandem_frame_bar_box(&frame, bar);
    double left = MIN(box.x, x), right = MAX(box.x + box.width, x), gutter = tandem_frame_gutter(&frame);
    set_tip(tooltip, lines[0], body, (TandemBox){left, box.y - gutter, right - left, frame.lane_height},
            &frame);
    return TRUE;
}

/* Zooming */

static void zoom_at(const Input *input, double factor, double x)
{
    TandemFrame frame;
    if (!tandem_chart_canvas_get_frame(input->canvas, &frame))
        return;
    TandemBox plot = tandem_frame_plot(&frame);
    tandem_viewport_zoom(viewport_of(input), factor, CLAMP((x - plot.x) / plot.width, 0, 1));
}

static gboolean on_scroll(Input *input, double dx, double dy, GtkEventControllerScroll *controller)
{
    if (!(gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(controller)) & GDK_CONTROL_MASK))
        return GDK_EVENT_PROPAGATE;
    double notches = gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL
                         ? dy
                         : dy / PIXELS_PER_NOTCH;
    zoom_at(input, pow(TANDEM_ZOOM_STEP, -notches), input->pointer_x);
    return GDK_EVENT_STOP;
}

static void on_pinch_begin(Input *input, GdkEventSequence *sequence, GtkGesture *gesture)
{
    input->pinch_scale = 1;
    gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_CLAIMED);
}

static void on_pinch(Input *input, double scale, GtkGesture *gesture)
{
    double x, y;
    if (scale <= 0)
        return;
    gboolean touched = gtk_gesture_is_active(gesture) && gtk_gesture_get_bounding_box_center(gesture, &x, &y);
    zoom_at(input, scale / input->pinch_scale, touched ? x : input->pointer_x);
    input->pinch_scale = scale;
}

/* Dragging pans; a drag that goes nowhere is a click. */

static void on_drag_begin(Input *input)
{
    gtk_widget_grab_focus(GTK_WIDGET(input->canvas));
    input->drag_start_seconds = tandem_viewport_get_span(viewport_of(input)).start;
    input->drag_start_scroll =
        gtk_adjustment_get_value(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(input->canvas)));
}

static void on_drag_update(Input *input, double dx, double dy)
{
    TandemFrame frame;
    if ((!input->panning && hypot(dx, dy) < DRAG_THRESHOLD) ||
        !tandem_chart_canvas_get_frame(input->canvas, &frame))
        return;
    input->panning = TRUE;
    gtk_widget_set_cursor_from_name(GTK_WIDGET(input->canvas), "grabbing");
    tandem_viewport_scroll_to(viewport_of(input),
                              input->drag_start_seconds -
                                  dx / tandem_frame_plot(&frame).width * tandem_span_length(frame.span));
    gtk_adjustment_set_value(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(input->canvas)),
                             input->drag_start_scroll - dy);
}

/* A pinch or the scrolled window has taken the touch over. */
static void on_drag_cancel(Input *input)
{
    input->panning = TRUE;
}

static void on_drag_end(Input *input, double dx, double dy, GtkGestureDrag *gesture)
{
    double x, y;
    if (!input->panning && gtk_gesture_drag_get_start_point(gesture, &x, &y))
        tandem_chart_canvas_choose(input->canvas, bar_at(input, x, y), FALSE);
    input->panning = FALSE;
    gtk_widget_set_cursor(GTK_WIDGET(input->canvas), NULL);
}

/* Keys */

static const struct {
    guint key, keypad_key;
    TandemStep step;
} step_keys[] = {
    {GDK_KEY_Left, GDK_KEY_KP_Left, TANDEM_STEP_EARLIER},
    {GDK_KEY_Right, GDK_KEY_KP_Right, TANDEM_STEP_LATER},
    {GDK_KEY_Up, GDK_KEY_KP_Up, TANDEM_STEP_UP},
    {GDK_KEY_Down, GDK_KEY_KP_Down, TANDEM_STEP_DOWN},
    {GDK_KEY_Home, GDK_KEY_KP_Home, TANDEM_STEP_FIRST},
    {GDK_KEY_End, GDK_KEY_KP_End, TANDEM_STEP_LAST},
};

static gboolean on_key(Input *input, guint key, guint code, GdkModifierType modifiers)
{
    TandemFrame frame;
    if (modifiers & gtk_accelerator_get_default_mod_mask() ||
        !tandem_chart_canvas_get_frame(input->canvas, &frame))
        return GDK_EVENT_PROPAGATE;
    if (key == GDK_KEY_Escape && frame.selected.kind != TANDEM_BAR_NONE) {
        tandem_chart_canvas_choose(input->canvas, TANDEM_NO_BAR, FALSE);
        return GDK_EVENT_STOP;
    }
    for (gsize i = 0; i < G_N_ELEMENTS(step_keys); i++) {
        if (key == step_keys[i].key || key == step_keys[i].keypad_key) {
            TandemBar next =
                tandem_bar_step(frame.chart->schedule, frame.selected, step_keys[i].step, frame.span.start);
            tandem_chart_canvas_choose(input->canvas, next, TRUE);
            return GDK_EVENT_STOP;
        }
    }
    return GDK_EVENT_PROPAGATE;
}

static gpointer add_controller(Input *input, gpointer controller)
{
    gtk_widget_add_controller(GTK_WIDGET(input->canvas), controller);
    return controller;
}

void tandem_chart_input_attach(TandemChartCanvas *canvas)
{
    Input *input = g_new0(Input, 1);
    input->canvas = canvas;
    g_object_set_data_full(G_OBJECT(canvas), "tandem-chart-input", input, g_free);
    gtk_widget_set_has_tooltip(GTK_WIDGET(canvas), TRUE);
    g_signal_connect_swapped(canvas, "query-tooltip", G_CALLBACK(on_query_tooltip), input);

    gpointer motion = add_controller(input, gtk_event_controller_motion_new());
    g_signal_connect_swapped(motion, "enter", G_CALLBACK(on_motion), input);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), input);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), input);

    gpointer scroll =
        add_controller(input, gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL));
    g_signal_connect_swapped(scroll, "scroll", G_CALLBACK(on_scroll), input);

    gpointer pinch = add_controller(input, gtk_gesture_zoom_new());
    g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_pinch_begin), input);
    g_signal_connect_swapped(pinch, "scale-changed", G_CALLBACK(on_pinch), input);

    gpointer drag = add_controller(input, gtk_gesture_drag_new());
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), input);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), input);
    g_signal_connect_swapped(drag, "cancel", G_CALLBACK(on_drag_cancel), input);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), input);

    g_signal_connect_swapped(add_controller(input, gtk_event_controller_key_new()), "key-pressed",
                             G_CALLBACK(on_key), input);
}
