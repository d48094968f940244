#include "frame.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "format.h"

#define NAME_MARGINS 24
#define MIN_NAME_LINES 4
#define MAX_NAME_LINES 12
#define POINTER_REACH 4
#define ROUNDING_SLACK 1e-6

double tandem_lane_height(const TandemTypesetter *typesetter, TandemLaneSize size)
{
    static const double lines[] = {
        [TANDEM_LANE_LOW] = 1.5, [TANDEM_LANE_TWO_LINE] = 2.75, [TANDEM_LANE_TALL] = 4.75};
    return round(lines[size] * tandem_text_line_height(typesetter, TANDEM_TEXT_BODY));
}

double tandem_lane_height_to_fill(const TandemTypesetter *typesetter, guint n_lanes, double room)
{
    return CLAMP(floor(room / n_lanes), tandem_lane_height(typesetter, TANDEM_LANE_LOW),
                 tandem_lane_height(typesetter, TANDEM_LANE_TALL));
}

double tandem_axis_height(const TandemTypesetter *typesetter)
{
    return 3 * tandem_text_line_height(typesetter, TANDEM_TEXT_BODY);
}

char *tandem_lane_caption(const TandemChart *chart, guint lane)
{
    const TandemSchedule *schedule = chart->schedule;
    const TandemScenario *scenario = schedule->scenario;
    if (tandem_lane_is_machine(schedule, lane)) {
        g_autofree char *share =
            tandem_format_percent((double)chart->lanes[lane].busy / (double)MAX(schedule->makespan, 1));
        /* Translators: a machine's share of the time, such as "92%" */
        return g_strdup_printf(_("%s busy"), share);
    }
    g_autofree char *capacity =
        tandem_format_size(scenario, scenario->vehicles[lane - scenario->n_machines].capacity);
    /* Translators: a vehicle's capacity, such as "33 pallets" */
    return g_strdup_printf(_("Holds %s"), capacity);
}

double tandem_names_width(TandemTypesetter *typesetter, const TandemChart *chart)
{
    double line = tandem_text_line_height(typesetter, TANDEM_TEXT_BODY), widest = MIN_NAME_LINES * line;
    for (guint lane = 0; lane < tandem_lane_count(chart->schedule); lane++) {
        g_autofree char *caption = tandem_lane_caption(chart, lane);
        double name =
            tandem_text_width(typesetter, TANDEM_TEXT_BOLD, tandem_lane_name(chart->schedule, lane));
        widest = fmax(fmax(widest, name), tandem_text_width(typesetter, TANDEM_TEXT_SMALL, caption));
    }
    return ceil(MIN(widest, MAX_NAME_LINES * line)) + NAME_MARGINS;
}

TandemBox tandem_frame_plot(const TandemFrame *frame)
{
    double top = tandem_axis_height(frame->typesetter);
    return (TandemBox){frame->names_width, top, MAX(frame->width - frame->names_width, 1),
                       MAX(frame->height - top, 0)};
}

TandemTimeScale tandem_frame_scale(const TandemFrame *frame)
{
    TandemBox plot = tandem_frame_plot(frame);
    return (TandemTimeScale){frame->span, plot.x, plot.width};
}

double tandem_frame_lane_top(const TandemFrame *frame, guint lane)
{
    return tandem_axis_height(frame->typesetter) + lane * frame->lane_height - frame->scroll;
}

void tandem_frame_visible_lanes(const TandemFrame *frame, guint *first, guint *end)
{
    double bottom = frame->scroll + tandem_frame_plot(frame).height;
    *end = MIN((guint)ceil(bottom / frame->lane_height - ROUNDING_SLACK),
               tandem_lane_count(frame->chart->schedule));
    *first = MIN((guint)(frame->scroll / frame->lane_height + ROUNDING_SLACK), *end);
}

double tandem_frame_gutter(const TandemFrame *frame)
{
    return CLAMP(floor(frame->lane_height / 9), 3, 6);
}

TandemBox tandem_frame_bar_box(const TandemFrame *frame, TandemBar bar)
{
    const TandemSchedule *schedule = frame->chart->schedule;
    TandemTimeScale scale = tandem_frame_scale(frame);
    TandemSpan span = tandem_bar_span(schedule, bar);
    double left = tandem_time_scale_x(&scale, span.start), gutter = tandem_frame_gutter(frame);
    return (TandemBox){left, tandem_frame_lane_top(frame, tandem_bar_lane(schedule, bar)) + gutter,
                       tandem_time_scale_x(&scale, span.end) - left, frame->lane_height - 2 * gutter};
}

guint tandem_frame_lane_at(const TandemFrame *frame, double y)
{
    double lane = floor((y - tandem_frame_lane_top(frame, 0)) / frame->lane_height);
    if (y < tandem_frame_plot(frame).y || y >= frame->height ||
        lane >= tandem_lane_count(frame->chart->schedule))
        return TANDEM_NO_INDEX;
    return (guint)lane;
}

TandemBar tandem_frame_bar_at(const TandemFrame *frame, double x, double y)
{
    TandemTimeScale scale = tandem_frame_scale(frame);
    guint lane = tandem_frame_lane_at(frame, y);
    if (lane == TANDEM_NO_INDEX || x < scale.x || x > frame->width)
        return TANDEM_NO_BAR;
    return tandem_lane_nearest(frame->chart->schedule, lane, tandem_time_scale_seconds(&scale, x),
                               POINTER_REACH * tandem_span_length(scale.span) / scale.width);
}
