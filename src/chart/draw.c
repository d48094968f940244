#include "draw.h"

#include "painter.h"

#define NAME_MARGIN 12

TandemBox tandem_painter_box(const TandemPainter *painter, guint lane, double left, double right)
{
    const TandemFrame *frame = painter->frame;
    double gutter = tandem_frame_gutter(frame);
    return (TandemBox){left, tandem_painter_snap(painter, tandem_frame_lane_top(frame, lane) + gutter),
                       tandem_painter_snap(painter, MAX(right - left, TANDEM_THINNEST_BAR)),
                       tandem_painter_snap(painter, frame->lane_height - 2 * gutter)};
}

static TandemPainter painter_for(const TandemFrame *frame, cairo_t *cr)
{
    const TandemSchedule *schedule = frame->chart->schedule;
    TandemPainter painter = {
        .frame = frame,
        .schedule = schedule,
        .theme = frame->theme,
        .typesetter = frame->typesetter,
        .cr = cr,
        .plot = tandem_frame_plot(frame),
        .scale = tandem_frame_scale(frame),
        .time_seconds = tandem_time_to_seconds(schedule->scenario, 1),
        .line = tandem_text_line_height(frame->typesetter, TANDEM_TEXT_BODY),
        .lit_trip = frame->selected.kind == TANDEM_BAR_NONE ? TANDEM_NO_INDEX
                                                            : tandem_bar_trip(schedule, frame->selected),
    };
    tandem_frame_visible_lanes(frame, &painter.first_lane, &painter.end_lane);
    painter.plot.height =
        MIN(painter.plot.height, tandem_frame_lane_top(frame, painter.end_lane) - painter.plot.y);
    return painter;
}

/* A clip between pixels would slow down everything inside it. */
static void push_clip(const TandemPainter *painter, TandemBox box)
{
    cairo_save(painter->cr);
    cairo_rectangle(painter->cr, tandem_painter_snap(painter, box.x), tandem_painter_snap(painter, box.y),
                    tandem_painter_snap(painter, box.width), tandem_painter_snap(painter, box.height));
    cairo_clip(painter->cr);
}

static void paint_rule(const TandemPainter *painter, double y, TandemColor color)
{
    TandemBox rule = {0, tandem_painter_snap(painter, y - 1), painter->frame->width,
                      tandem_painter_snap(painter, 1)};
    tandem_fill_box(painter->cr, rule, 0, color);
}

static void paint_lane_grounds(const TandemPainter *painter)
{
    guint n_machines = painter->schedule->scenario->n_machines;
    double top =
        tandem_painter_snap(painter, MAX(tandem_frame_lane_top(painter->frame, n_machines), painter->plot.y));
    double bottom = tandem_painter_snap(painter, painter->plot.y + painter->plot.height);
    if (top < bottom)
        tandem_fill_box(painter->cr, (TandemBox){0, top, painter->frame->width, bottom - top}, 0,
                        painter->theme->band);
    for (guint lane = painter->first_lane + 1; lane <= painter->end_lane; lane++)
        paint_rule(painter, tandem_frame_lane_top(painter->frame, lane),
                   lane == n_machines || lane == tandem_lane_count(painter->schedule) ? painter->theme->rule
                                                                                      : painter->theme->grid);
}

static void paint_name(const TandemPainter *painter, guint lane)
{
    const TandemFrame *frame = painter->frame;
    const char *name = tandem_lane_name(painter->schedule, lane);
    TandemTextBox box = {NAME_MARGIN, 0, frame->names_width - 2 * NAME_MARGIN, .cut_middle = TRUE};
    guint room = MAX((guint)((frame->lane_height - 4) / painter->line), 1);
    double name_height =
        tandem_text_wrap(painter->typesetter, NULL, TANDEM_TEXT_BOLD, name, box, MIN(room, 3));
    gboolean captioned = name_height < room * painter->line;
    box.y = tandem_frame_lane_top(frame, lane) +
            (frame->lane_height - name_height + (captioned ? 0 : painter->line)) / 2;
    tandem_set_color(painter->cr, painter->theme->text);
    box.y += tandem_text_wrap(painter->typesetter, painter->cr, TANDEM_TEXT_BOLD, name, box, MIN(room, 3));
    if (captioned) {
        g_autofree char *caption = tandem_lane_caption(frame->chart, lane);
        tandem_set_color(painter->cr, painter->theme->dim_text);
        tandem_text_draw(painter->typesetter, painter->cr, TANDEM_TEXT_SMALL, caption, box);
    }
}

void tandem_frame_draw(const TandemFrame *frame, cairo_t *cr)
{
    TandemPainter painter = painter_for(frame, cr);
    TandemBox plot = painter.plot;
    double character = tandem_text_width(frame->typesetter, TANDEM_TEXT_BODY, "0");
    g_autoptr(TandemTicks) ticks = tandem_ticks_new(painter.schedule->scenario, frame->span,
                                                    character * tandem_span_length(frame->span) / plot.width);
    tandem_fill_box(cr, (TandemBox){0, 0, frame->width, frame->height}, 0, frame->theme->background);

    push_clip(&painter, (TandemBox){0, plot.y, frame->width, plot.height});
    paint_lane_grounds(&painter);
    for (guint lane = painter.first_lane; lane < painter.end_lane; lane++)
        paint_name(&painter, lane);
    cairo_restore(cr);

    push_clip(&painter, plot);
    tandem_paint_grid(&painter, ticks);
    tandem_paint_bars(&painter);
    tandem_paint_selection(&painter);
    cairo_restore(cr);

    paint_rule(&painter, plot.y, frame->theme->rule);
    push_clip(&painter, (TandemBox){plot.x, 0, plot.width, plot.y + plot.height});
    tandem_paint_axis(&painter, ticks);
    cairo_restore(cr);
}
