/* The time axis in two rows: ticks below; above, their days or months and the flags of the marker lines. */
#include <glib/gi18n-lib.h>

#include "format.h"
#include "painter.h"

#define LABEL_GAP 5
#define FLAG_PADDING 7
#define FLAG_GAP 4
#define MAX_FLAGS 4

typedef struct {
    TandemBox boxes[MAX_FLAGS];
    guint count;
} Flags;

static TandemBox vertical(const TandemPainter *painter, double x, double top, double bottom)
{
    top = tandem_painter_snap(painter, top);
    return (TandemBox){x, top, tandem_painter_snap(painter, 1), tandem_painter_snap(painter, bottom) - top};
}

static void paint_lines(const TandemPainter *painter, const GArray *ticks, double top, double bottom,
                        TandemColor color)
{
    for (guint i = 0; i < ticks->len; i++) {
        double x = tandem_painter_x_at_seconds(painter, g_array_index(ticks, TandemTick, i).seconds);
        tandem_fill_box(painter->cr, vertical(painter, x, top, bottom), 0, color);
    }
}

void tandem_paint_grid(const TandemPainter *painter, const TandemTicks *ticks)
{
    double top = painter->plot.y, bottom = top + painter->plot.height;
    paint_lines(painter, ticks->ticks, top, bottom, painter->theme->grid);
    paint_lines(painter, ticks->periods, top, bottom, painter->theme->rule);
    /* The bound falls within the last trips, whose labels it would strike through. */
    if (tandem_schedule_shows_bound(painter->schedule))
        tandem_draw_marker_line(painter->cr,
                                vertical(painter,
                                         tandem_painter_x(painter, painter->schedule->proof.lower_bound) - 1,
                                         top, bottom),
                                TANDEM_LINE_DASHED, painter->theme->dim_text);
}

static gboolean is_free(const TandemPainter *painter, const Flags *flags, double x, double width)
{
    for (guint i = 0; i < flags->count; i++)
        if (x < flags->boxes[i].x + flags->boxes[i].width + FLAG_GAP - 0.5 &&
            flags->boxes[i].x < x + width + FLAG_GAP - 0.5)
            return FALSE;
    return x >= painter->plot.x && x + width <= painter->frame->width;
}

/* The free place nearest to `wish`, or NAN. */
static double find_place(const TandemPainter *painter, const Flags *flags, double wish, double width)
{
    wish = fmax(fmin(wish, painter->frame->width - width - FLAG_GAP), painter->plot.x);
    double best = is_free(painter, flags, wish, width) ? wish : NAN;
    for (guint i = 0; i < 2 * flags->count; i++) {
        TandemBox other = flags->boxes[i / 2];
        double x = i % 2 ? other.x + other.width + FLAG_GAP : other.x - width - FLAG_GAP;
        if (is_free(painter, flags, x, width) && (isnan(best) || fabs(x - wish) < fabs(best - wish)))
            best = x;
    }
    return best;
}

static void paint_flag(const TandemPainter *painter, Flags *flags, const char *label, double wish_x,
                       double align, TandemLineStyle style, TandemColor color)
{
    TandemTextStyle text_style = style == TANDEM_LINE_SOLID ? TANDEM_TEXT_BOLD : TANDEM_TEXT_BODY;
    double width = ceil(tandem_text_width(painter->typesetter, text_style, label)) + 2 * FLAG_PADDING;
    double x = find_place(painter, flags, wish_x - align * width, width);
    /* A flag that has been pushed a whole width from its place would name another line. */
    if (isnan(x) || (align > 0 && x + 2 * width < wish_x))
        return;
    TandemBox box = {tandem_painter_snap(painter, x), round(painter->line / 4), width, painter->line + 4};
    gboolean solid = style == TANDEM_LINE_SOLID;
    flags->boxes[flags->count++] = box;
    tandem_fill_box(painter->cr, box, TANDEM_BAR_RADIUS,
                    solid ? color : tandem_color_mix(painter->theme->background, color, 0.14));
    tandem_set_color(painter->cr, solid ? painter->theme->background : color);
    tandem_text_draw(painter->typesetter, painter->cr, text_style, label,
                     (TandemTextBox){box.x, box.y + box.height / 2, box.width, 0.5});
}

typedef struct {
    TandemDecimal time;
    char *label;
    TandemLineStyle style;
    TandemColor color;
    gboolean always;     /* its flag waits at the edge when it is out of view */
    gboolean under_bars; /* the grid has drawn its line across the lanes */
} Marker;

/* Takes the label. */
static void paint_marker(const TandemPainter *painter, Flags *flags, Marker marker)
{
    g_autofree char *label = marker.label;
    double x = tandem_painter_x(painter, marker.time);
    if (x >= painter->plot.x && x <= painter->frame->width) {
        TandemBox line = vertical(painter, MAX(x - 1, painter->plot.x), painter->line * 1.25,
                                  painter->plot.y + (marker.under_bars ? 0 : painter->plot.height));
        tandem_draw_marker_line(painter->cr, line, marker.style, marker.color);
        paint_flag(painter, flags, label, x + 2 * TANDEM_BAR_RADIUS, 1, marker.style, marker.color);
    } else if (marker.always) {
        g_autofree char *pointer = g_strdup_printf(x < painter->plot.x ? "‹ %s" : "%s ›", label);
        paint_flag(painter, flags, pointer, x, 0, marker.style, marker.color);
    }
}

static void paint_order_markers(const TandemPainter *painter, Flags *flags, guint index)
{
    const TandemScenario *scenario = painter->schedule->scenario;
    const TandemOrder *order = &scenario->orders[index];
    if (order->due != TANDEM_NO_DUE) {
        g_autofree char *due = tandem_format_due(scenario, order->due);
        gboolean late = tandem_schedule_get_order_lateness(painter->schedule, index) > 0;
        paint_marker(painter, flags,
                     (Marker){order->due, g_strdup_printf(_("Due %s"), due), TANDEM_LINE_SOLID,
                              late ? painter->theme->late : painter->theme->accent, TRUE});
    }
    if (order->release > 0) {
        g_autofree char *release = tandem_format_time(scenario, order->release);
        paint_marker(painter, flags,
                     (Marker){order->release, g_strdup_printf(_("Released %s"), release), TANDEM_LINE_DASHED,
                              painter->theme->accent, TRUE});
    }
}

static void paint_end_marker(const TandemPainter *painter, Flags *flags)
{
    const TandemSchedule *schedule = painter->schedule;
    if (schedule->n_trips > 0) {
        g_autofree char *end = tandem_format_time(schedule->scenario, schedule->makespan);
        /* Translators: when the last vehicle is back, such as "Mon 16:35" or, after the start, "10 h 35 min"
         */
        char *label = g_strdup_printf(schedule->scenario->start ? _("Done %s") : _("Done after %s"), end);
        paint_marker(painter, flags,
                     (Marker){schedule->makespan, label, TANDEM_LINE_SOLID, painter->theme->text});
    }
}

static void paint_bound_marker(const TandemPainter *painter, Flags *flags)
{
    const TandemSchedule *schedule = painter->schedule;
    if (tandem_schedule_shows_bound(schedule)) {
        g_autofree char *bound = tandem_format_time(schedule->scenario, schedule->proof.lower_bound);
        /* Translators: no schedule can be done before this time */
        char *label = g_strdup_printf(_("Not before %s"), bound);
        paint_marker(painter, flags,
                     (Marker){schedule->proof.lower_bound, label, TANDEM_LINE_DASHED,
                              painter->theme->dim_text, .under_bars = TRUE});
    }
}

/* A period's label stays in view for as long as the period has room for it. */
static void paint_periods(const TandemPainter *painter, const GArray *periods, const Flags *flags)
{
    tandem_set_color(painter->cr, painter->theme->text);
    for (guint i = 0; i < periods->len; i++) {
        const TandemTick *period = &g_array_index(periods, TandemTick, i);
        double x = MAX(tandem_painter_x_at_seconds(painter, period->seconds), painter->plot.x) + LABEL_GAP;
        double end = i + 1 < periods->len ? tandem_painter_x_at_seconds(painter, period[1].seconds)
                                          : painter->frame->width;
        double width = tandem_text_width(painter->typesetter, TANDEM_TEXT_BOLD, period->label);
        if (x + width + LABEL_GAP <= end && is_free(painter, flags, x, width))
            tandem_text_draw(painter->typesetter, painter->cr, TANDEM_TEXT_BOLD, period->label,
                             (TandemTextBox){x, round(painter->line * 0.75) + 2, width});
    }
}

/* Each label has a ground of its own, for which marker lines break off. */
static void paint_tick_labels(const TandemPainter *painter, const GArray *ticks)
{
    double y = painter->plot.y - painter->line * 0.75,
           free_from = tandem_painter_snap(painter, painter->plot.x);
    for (guint i = 0; i < ticks->len; i++) {
        const TandemTick *tick = &g_array_index(ticks, TandemTick, i);
        double x = tandem_painter_x_at_seconds(painter, tick->seconds);
        double width = tandem_text_width(painter->typesetter, TANDEM_TEXT_BODY, tick->label);
        if (x < free_from || x + LABEL_GAP + width > painter->frame->width)
            continue;
        x += LABEL_GAP;
        free_from = x + width;
        tandem_fill_box(painter->cr,
                        (TandemBox){x - 1, round(y - painter->line / 2), ceil(width) + 2, painter->line}, 0,
                        painter->theme->background);
        tandem_set_color(painter->cr, painter->theme->dim_text);
        tandem_text_draw(painter->typesetter, painter->cr, TANDEM_TEXT_BODY, tick->label,
                         (TandemTextBox){x, y, width});
    }
}

void tandem_paint_axis(const TandemPainter *painter, const TandemTicks *ticks)
{
    Flags flags = {0};
    paint_lines(painter, ticks->ticks, painter->plot.y - painter->line * 1.1, painter->plot.y,
                painter->theme->rule);
    paint_lines(painter, ticks->periods, painter->line / 2, painter->plot.y - painter->line * 1.25,
                painter->theme->rule);
    paint_end_marker(painter, &flags);
    if (painter->frame->selected.kind == TANDEM_BAR_OPERATION)
        paint_order_markers(painter, &flags, painter->frame->selected.index);
    paint_bound_marker(painter, &flags);
    paint_periods(painter, ticks->periods, &flags);
    paint_tick_labels(painter, ticks->ticks);
}
