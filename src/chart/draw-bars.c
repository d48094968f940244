/* The bars of each lane in view. Those too narrow to stand alone merge into blocks, a few pixels at a time.
 */
#include "painter.h"

#define NARROWEST_BAR 4
#define MERGE_WIDTH 2
#define NARROWEST_BAR_IN_CROWD 12
/* Round corners and points cost ten times as much as boxes. */
#define MOST_ROUNDED_BARS 500
#define NARROWEST_GAUGE 20
#define GAUGE_INSET 5
#define MARK_HEIGHT 3
#define DIMMING 0.72
#define CROWD_COLOR TANDEM_PALETTE_SIZE

/* Neighbours in a lane that are drawn as one. */
typedef struct {
    guint first, end; /* positions */
    double left, right;
    guint color;
} Block;

/* Everything steps back for the trip that is lit. */
static TandemColor shade(const TandemPainter *painter, TandemColor color, gboolean lit)
{
    if (lit || painter->lit_trip == TANDEM_NO_INDEX)
        return color;
    return tandem_color_mix(color, painter->theme->background, DIMMING);
}

static TandemColor ink(const TandemPainter *painter, gboolean lit)
{
    return lit || painter->lit_trip == TANDEM_NO_INDEX ? painter->theme->bar_text : painter->theme->dim_text;
}

static guint color_index(const TandemPainter *painter, TandemBar bar)
{
    return tandem_palette_index(painter->schedule, tandem_bar_trip(painter->schedule, bar),
                                painter->frame->coloring);
}

static TandemBox visible_part(const TandemPainter *painter, TandemBox box)
{
    double left = MAX(box.x, painter->plot.x);
    return (TandemBox){left, box.y, MIN(box.x + box.width, painter->frame->width) - left, box.height};
}

static void paint_gauge(const TandemPainter *painter, guint trip, TandemBox box, TandemColor color,
                        gboolean lit)
{
    double inset = box.height < 2 * painter->line ? 0 : GAUGE_INSET;
    double height = inset ? TANDEM_GAUGE_HEIGHT : TANDEM_GAUGE_HEIGHT - 1;
    TandemBox gauge = {box.x + inset, box.y + box.height - height - MIN(inset, 3), box.width - 2 * inset,
                       height};
    TandemColor full = tandem_gauge_color(painter->theme, color);
    if (inset)
        tandem_fill_box(painter->cr, gauge, 0, shade(painter, tandem_color_mix(color, full, 0.2), lit));
    gauge.width = tandem_painter_snap(painter, gauge.width * tandem_trip_fill(painter->schedule, trip));
    tandem_fill_box(painter->cr, gauge, 0, shade(painter, full, lit));
}

static gboolean is_marked(const TandemPainter *painter, TandemBar bar)
{
    const TandemFrame *frame = painter->frame;
    return frame->is_marked && bar.kind == TANDEM_BAR_OPERATION &&
           frame->is_marked(bar.index, frame->mark_data);
}

static void paint_bar(const TandemPainter *painter, guint lane, guint position, TandemBox box, double radius)
{
    TandemBar bar = tandem_lane_bar(painter->schedule, lane, position);
    TandemColor color = painter->theme->bars[color_index(painter, bar)];
    gboolean marked = is_marked(painter, bar);
    gboolean lit = marked || tandem_bar_trip(painter->schedule, bar) == painter->lit_trip;
    TandemBox visible = visible_part(painter, box);
    if (bar.kind == TANDEM_BAR_TRIP) {
        tandem_draw_journey(
            painter->cr, box, tandem_painter_x(painter, painter->schedule->trips[bar.index].arrival), radius,
            shade(painter, color, lit), shade(painter, tandem_way_back_color(painter->theme, color), lit));
        if (visible.width >= NARROWEST_GAUGE)
            paint_gauge(painter, bar.index, visible, color, lit);
    } else {
        tandem_fill_box(painter->cr, box, radius, shade(painter, color, lit));
    }
    if (tandem_chart_has_late(painter->frame->chart, lane, position, position + 1))
        tandem_draw_late_mark(painter->cr, box, shade(painter, painter->theme->late, lit),
                              painter->theme->background);
    if (marked)
        tandem_fill_box(painter->cr,
                        (TandemBox){box.x, box.y + box.height - MARK_HEIGHT, box.width, MARK_HEIGHT}, 0,
                        painter->theme->accent);
    tandem_paint_bar_label(painter, bar, visible, ink(painter, lit));
}

static void paint_block(const TandemPainter *painter, guint lane, const Block *block)
{
    guint count = block->end - block->first;
    if (count == 0)
        return;
    guint index = count == 1 ? color_index(painter, tandem_lane_bar(painter->schedule, lane, block->first))
                             : block->color;
    TandemColor color = index == CROWD_COLOR ? painter->theme->crowd : painter->theme->bars[index];
    TandemBox box = tandem_painter_box(painter, lane, block->left, block->right);
    tandem_fill_box(painter->cr, box, 0, shade(painter, color, FALSE));
    if (count > 1)
        tandem_paint_crowd_label(painter, lane, count, visible_part(painter, box), ink(painter, FALSE));
}

/* Lateness has blocks of its own, which need not agree with those of the colours. */
static void paint_late_block(const TandemPainter *painter, guint lane, const Block *block)
{
    if (block->end > block->first)
        tandem_draw_late_strip(painter->cr, tandem_painter_box(painter, lane, block->left, block->right),
                               shade(painter, painter->theme->late, FALSE));
}

/* Adds `piece` to `block` if it continues it; else paints the block and begins anew. */
static void extend(const TandemPainter *painter, guint lane, Block *block, Block piece,
                   void (*paint)(const TandemPainter *, guint, const Block *))
{
    if (piece.first == block->end && block->end > block->first && piece.color == block->color &&
        piece.left <= block->right + 1) {
        block->end = piece.end;
        block->right = piece.right;
    } else {
        paint(painter, lane, block);
        *block = piece;
    }
}

static TandemDecimal time_at(const TandemPainter *painter, double x)
{
    return tandem_seconds_to_time(painter->schedule->scenario, tandem_time_scale_seconds(&painter->scale, x));
}

static void paint_lane(const TandemPainter *painter, guint lane, double radius)
{
    const TandemSchedule *schedule = painter->schedule;
    guint length = tandem_lane_get(schedule, lane)->length;
    gboolean crowded =
        tandem_chart_is_crowded(painter->frame->chart, lane, painter->frame->coloring,
                                tandem_span_length(painter->scale.span) / painter->scale.width);
    double gap = tandem_painter_snap(painter, 1);
    Block block = {0}, late = {0};
    for (guint position = tandem_lane_find(schedule, lane, 0, time_at(painter, painter->plot.x));
         position < length;) {
        TandemBar bar = tandem_lane_bar(schedule, lane, position);
        double left = tandem_painter_x(painter, tandem_bar_start(schedule, bar));
        double right = tandem_painter_x(painter, tandem_bar_end(schedule, bar));
        if (left >= painter->frame->width)
            break;
        if (right - left >= (crowded ? NARROWEST_BAR_IN_CROWD : NARROWEST_BAR)) {
            paint_bar(painter, lane, position++, tandem_painter_box(painter, lane, left, right - gap),
                      radius);
            continue;
        }
        Block piece = {position,
                       tandem_lane_find(schedule, lane, position + 1, time_at(painter, left + MERGE_WIDTH)),
                       left, .color = crowded ? CROWD_COLOR : color_index(painter, bar)};
        piece.right = tandem_painter_x(
            painter, tandem_bar_end(schedule, tandem_lane_bar(schedule, lane, piece.end - 1)));
        extend(painter, lane, &block, piece, paint_block);
        position = piece.end;
        piece.color = 0;
        if (tandem_chart_has_late(painter->frame->chart, lane, piece.first, piece.end))
            extend(painter, lane, &late, piece, paint_late_block);
    }
    paint_block(painter, lane, &block);
    paint_late_block(painter, lane, &late);
}

static guint count_visible_bars(const TandemPainter *painter)
{
    guint count = 0;
    for (guint lane = painter->first_lane; lane < painter->end_lane; lane++) {
        guint first = tandem_lane_find(painter->schedule, lane, 0, time_at(painter, painter->plot.x));
        count +=
            tandem_lane_find(painter->schedule, lane, first, time_at(painter, painter->frame->width)) - first;
    }
    return count;
}

void tandem_paint_bars(const TandemPainter *painter)
{
    double radius = count_visible_bars(painter) <= MOST_ROUNDED_BARS ? TANDEM_BAR_RADIUS : 0;
    for (guint lane = painter->first_lane; lane < painter->end_lane; lane++)
        paint_lane(painter, lane, radius);
}
