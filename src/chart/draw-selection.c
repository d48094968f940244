/* What lies over the bars: the lit trip's bars however thin, the links to its departure, and the outlines. */
#include "painter.h"

#define OUTLINE 2
#define ARROW 4

static TandemBox box_of(const TandemPainter *painter, TandemBar bar)
{
    return tandem_painter_box(painter, tandem_bar_lane(painter->schedule, bar),
                              tandem_painter_x(painter, tandem_bar_start(painter->schedule, bar)),
                              tandem_painter_x(painter, tandem_bar_end(painter->schedule, bar)) - 1);
}

static gboolean is_in_view(const TandemPainter *painter, guint lane)
{
    return lane >= painter->first_lane && lane < painter->end_lane;
}

static void paint_outline(const TandemPainter *painter, TandemBar bar, double thickness, TandemColor color)
{
    if (bar.kind == TANDEM_BAR_NONE || !is_in_view(painter, tandem_bar_lane(painter->schedule, bar)))
        return;
    TandemBox box = box_of(painter, bar);
    tandem_trace_box(painter->cr,
                     (TandemBox){box.x - thickness / 2, box.y - thickness / 2, box.width + thickness,
                                 box.height + thickness},
                     TANDEM_BAR_RADIUS + thickness / 2);
    tandem_set_color(painter->cr, color);
    cairo_set_line_width(painter->cr, thickness);
    cairo_stroke(painter->cr);
}

/* A thin bar may have vanished in a block. `painted` is how far its lane has been painted over already. */
static void bring_forward(const TandemPainter *painter, TandemBar bar, double *painted)
{
    const TandemSchedule *schedule = painter->schedule;
    double right = tandem_painter_x(painter, tandem_bar_end(schedule, bar));
    if (right < *painted + 1)
        return;
    *painted = right;
    TandemBox box = box_of(painter, bar);
    if (box.width < TANDEM_NARROWEST_LABEL * painter->line)
        tandem_fill_box(painter->cr, box, 0,
                        painter->theme->bars[tandem_palette_index(schedule, painter->lit_trip,
                                                                  painter->frame->coloring)]);
}

static void bring_trip_forward(const TandemPainter *painter)
{
    const TandemTrip *trip = &painter->schedule->trips[painter->lit_trip];
    g_autofree double *painted = g_new0(double, tandem_lane_count(painter->schedule));
    for (guint i = 0; i <= trip->n_orders; i++) {
        TandemBar bar = i < trip->n_orders ? (TandemBar){TANDEM_BAR_OPERATION, trip->orders[i]}
                                           : (TandemBar){TANDEM_BAR_TRIP, painter->lit_trip};
        guint lane = tandem_bar_lane(painter->schedule, bar);
        if (is_in_view(painter, lane))
            bring_forward(painter, bar, &painted[lane]);
    }
}

static double within_overhang(const TandemPainter *painter, double y)
{
    return CLAMP(y, painter->plot.y - TANDEM_OVERHANG, painter->frame->height + TANDEM_OVERHANG);
}

/* From an operation's end along the gutter under its lane, where it hides no label, and down to the trip. */
static void trace_link(const TandemPainter *painter, guint order, TandemBox trip)
{
    TandemBox box = box_of(painter, (TandemBar){TANDEM_BAR_OPERATION, order});
    double x = MIN(box.x + box.width - TANDEM_BAR_RADIUS, trip.x), bottom = box.y + box.height;
    double gutter = within_overhang(painter, bottom + tandem_frame_gutter(painter->frame));
    /* An order that leaves at once needs no corner. */
    x = trip.x - x <= 2 * TANDEM_BAR_RADIUS ? trip.x : MAX(x, MIN(box.x + 1, trip.x));
    if (x == trip.x)
        bottom -= TANDEM_BAR_RADIUS;
    cairo_move_to(painter->cr, x, within_overhang(painter, bottom));
    cairo_line_to(painter->cr, x, gutter);
    cairo_line_to(painter->cr, trip.x, gutter);
    cairo_line_to(painter->cr, trip.x, within_overhang(painter, trip.y - ARROW));
}

/* The first order on each machine stands for the rest, whose links would lie on top of its own. */
static void trace_links(const TandemPainter *painter, TandemBox box)
{
    const TandemTrip *trip = &painter->schedule->trips[painter->lit_trip];
    g_autofree gboolean *linked = g_new0(gboolean, painter->schedule->scenario->n_machines);
    for (guint i = 0; i < trip->n_orders; i++) {
        guint machine = painter->schedule->operations[trip->orders[i]].machine;
        if (!linked[machine] && (i == 0 || is_in_view(painter, machine)))
            trace_link(painter, trip->orders[i], box);
        linked[machine] = TRUE;
    }
}

static void paint_links(const TandemPainter *painter)
{
    cairo_t *cr = painter->cr;
    TandemBox trip = box_of(painter, (TandemBar){TANDEM_BAR_TRIP, painter->lit_trip});
    if (painter->frame->selected.kind == TANDEM_BAR_OPERATION)
        trace_link(painter, painter->frame->selected.index, trip);
    else
        trace_links(painter, trip);
    tandem_set_color(cr, painter->theme->accent);
    cairo_set_line_width(cr, OUTLINE);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_stroke(cr);
    cairo_move_to(cr, trip.x, within_overhang(painter, trip.y + 1));
    cairo_rel_line_to(cr, -ARROW - 1, -2 * ARROW);
    cairo_rel_line_to(cr, 2 * ARROW + 2, 0);
    cairo_fill(cr);
}

void tandem_paint_selection(const TandemPainter *painter)
{
    if (painter->lit_trip != TANDEM_NO_INDEX) {
        bring_trip_forward(painter);
        paint_links(painter);
    }
    paint_outline(painter, painter->frame->hovered, 1, painter->theme->text);
    paint_outline(painter, painter->frame->selected, OUTLINE, painter->theme->accent);
}
