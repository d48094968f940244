/* A report's charts: first over the whole span, then, on paper, in parts large enough to be read. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "draw.h"
#include "page-flow.h"
#include "sort.h"
#include "summary.h"
#include "ticks.h"

#define CAPTION_SPACE 16
/* What a picture's lanes fill if they can. */
#define PICTURE_LANES_HEIGHT 900
/* The widths at which a bar has room for its label. */
#define READABLE_ON_END 14
#define READABLE_ACROSS 40
#define READABLE_TRIP 24
#define LENGTH_SAMPLE 501
#define MOST_PARTS 96

/* Some lanes of one chart over one span. */
typedef struct {
    guint chart;
    TandemSpan span;
    guint first_lane, n_lanes;
    double names_width, lane_height;
    guint part, n_parts; /* from 1; 0 for the whole span */
} Strip;

static char *strip_details(const TandemPages *pages, const Strip *strip)
{
    const TandemSchedule *schedule = pages->report->schedules[strip->chart];
    if (strip->part == 0)
        return tandem_summary_headline(schedule, &pages->comparison->columns[strip->chart].figures);
    g_autofree char *span = tandem_span_describe(schedule->scenario, strip->span);
    /* Translators: "From Mon 06:00 to Mon 18:00 (part 1 of 4)" */
    return g_strdup_printf(_("%s (part %u of %u)"), span, strip->part, strip->n_parts);
}

static double lay_caption(const TandemPages *pages, const Strip *strip, double width, cairo_t *cr)
{
    if (!pages->comparison && strip->part == 0)
        return 0;
    double height = tandem_text_line_height(pages->typesetter, TANDEM_TEXT_HEADING);
    if (cr) {
        const char *title = pages->comparison ? pages->comparison->columns[strip->chart].title : pages->title;
        g_autofree char *details = strip_details(pages, strip);
        double title_width =
            fmin(tandem_text_width(pages->typesetter, TANDEM_TEXT_HEADING, title), width / 3);
        double x = title_width + pages->line;
        tandem_pages_text(pages, cr, TANDEM_TEXT_HEADING, pages->theme->text, title,
                          (TandemTextBox){0, CAPTION_SPACE, title_width}, 1);
        tandem_pages_text(pages, cr, TANDEM_TEXT_BODY, pages->theme->dim_text, details,
                          (TandemTextBox){x, CAPTION_SPACE + height - pages->line - 0.5, width - x}, 1);
    }
    return CAPTION_SPACE + height + 2;
}

static double lay_strip(const TandemPages *pages, const TandemBlock *block, cairo_t *cr)
{
    const Strip *strip = block->data;
    double top = round(lay_caption(pages, strip, block->width, cr) / pages->pixel) * pages->pixel;
    TandemFrame frame = {
        .chart = pages->charts[strip->chart],
        .typesetter = pages->typesetter,
        .theme = pages->theme,
        .coloring = pages->report->coloring,
        .span = strip->span,
        .width = block->width,
        .height = tandem_axis_height(pages->typesetter) + strip->n_lanes * strip->lane_height,
        .names_width = strip->names_width,
        .lane_height = strip->lane_height,
        .scroll = strip->first_lane * strip->lane_height,
        .pixel = pages->pixel,
    };
    if (cr) {
        cairo_translate(cr, 0, top);
        tandem_frame_draw(&frame, cr);
    }
    return top + frame.height;
}

/* The height of a strip without lanes. */
static double overhead(const TandemPages *pages, Strip strip)
{
    strip.n_lanes = 0;
    return tandem_pages_measure(pages, (TandemBlock){lay_strip, &strip});
}

/* Keeps a chart on one page if it can be; else fills the pages with its lanes. */
static void add_chart(TandemPages *pages, Strip strip)
{
    guint n_lanes = tandem_lane_count(pages->report->schedules[strip.chart]);
    double fixed = overhead(pages, strip);
    if (fixed + n_lanes * strip.lane_height <= pages->height)
        tandem_pages_make_room(pages, fixed + n_lanes * strip.lane_height);
    for (strip.first_lane = 0; strip.first_lane < n_lanes; strip.first_lane += strip.n_lanes) {
        tandem_pages_make_room(pages, fixed + strip.lane_height);
        double fitting = floor((pages->height - pages->used - fixed) / strip.lane_height);
        strip.n_lanes = (guint)CLAMP(fitting, 1, n_lanes - strip.first_lane);
        Strip *kept = g_memdup2(&strip, sizeof strip);
        g_ptr_array_add(pages->kept, kept);
        tandem_pages_place(pages, (TandemBlock){lay_strip, kept}, fixed + strip.n_lanes * strip.lane_height);
    }
}

static void add_each_chart(TandemPages *pages, Strip strip)
{
    for (strip.chart = 0; strip.chart < pages->report->n_schedules; strip.chart++)
        add_chart(pages, strip);
}

static guint count_lanes(const TandemPages *pages)
{
    guint count = 0;
    for (guint i = 0; i < pages->report->n_schedules; i++)
        count += tandem_lane_count(pages->report->schedules[i]);
    return count;
}

/* The height at which the lanes of all charts fill `room`. */
static double choose_lane_height(const TandemPages *pages, Strip strip, double room)
{
    return tandem_lane_height_to_fill(pages->typesetter, count_lanes(pages),
                                      room - pages->report->n_schedules * overhead(pages, strip));
}

/* The seconds that nine in ten of the bars with a length reach, or INFINITY if none has one. A few tiny ones
 * are not worth many pages, so it is at least a third of the median. */
static double short_length(const TandemSchedule *schedule, TandemBar bar, guint count)
{
    gint64 lengths[LENGTH_SAMPLE];
    guint n_lengths = 0;
    for (bar.index = 0; bar.index < count; bar.index += count / LENGTH_SAMPLE + 1) {
        lengths[n_lengths] = tandem_bar_end(schedule, bar) - tandem_bar_start(schedule, bar);
        n_lengths += lengths[n_lengths] > 0;
    }
    if (n_lengths == 0)
        return INFINITY;
    g_autofree guint *sorted = tandem_indices_new_sorted(n_lengths, lengths);
    return tandem_time_to_seconds(schedule->scenario,
                                  MAX(lengths[sorted[n_lengths / 10]], lengths[sorted[n_lengths / 2]] / 3));
}

static gboolean is_tall(const TandemPages *pages, double lane_height)
{
    return lane_height >= tandem_lane_height(pages->typesetter, TANDEM_LANE_TALL) - pages->line;
}

/* The longest span over which most bars have room for their labels. */
static double readable_length(const TandemPages *pages, Strip strip)
{
    gboolean tall = is_tall(pages, strip.lane_height);
    double unit_seconds = INFINITY;
    for (guint i = 0; i < pages->report->n_schedules; i++) {
        const TandemSchedule *schedule = pages->report->schedules[i];
        double operation =
            short_length(schedule, (TandemBar){TANDEM_BAR_OPERATION}, schedule->scenario->n_orders);
        double trip = short_length(schedule, (TandemBar){TANDEM_BAR_TRIP}, schedule->n_trips);
        unit_seconds = fmin(
            unit_seconds, fmin(operation / (tall ? READABLE_ON_END : READABLE_ACROSS), trip / READABLE_TRIP));
    }
    return unit_seconds * (pages->width - strip.names_width);
}

/* The first moment after `seconds` at which any lane is busy, or INFINITY. */
static double next_activity(const TandemPages *pages, double seconds)
{
    double next = INFINITY;
    for (guint i = 0; i < pages->report->n_schedules; i++) {
        const TandemSchedule *schedule = pages->report->schedules[i];
        for (guint lane = 0; lane < tandem_lane_count(schedule); lane++) {
            guint position =
                tandem_lane_find(schedule, lane, 0, tandem_seconds_to_time(schedule->scenario, seconds) + 1);
            if (position < tandem_lane_get(schedule, lane)->length)
                next = fmin(next, tandem_bar_span(schedule, tandem_lane_bar(schedule, lane, position)).start);
        }
    }
    return fmax(next, seconds);
}

/* Fills `starts` with those of the parts of `length` in which something happens; 0 if there are above `most`.
 */
static guint find_parts(const TandemPages *pages, double length, guint most, double *starts)
{
    guint count = 0;
    double start = pages->span.start;
    while (TRUE) {
        start += floor((next_activity(pages, start) - start) / length) * length;
        if (start >= pages->span.end)
            return count;
        if (count == most)
            return 0;
        starts[count++] = start;
        start += length;
    }
}

/* Two parts share a page if their lanes stay tall. */
static double choose_part_lane_height(const TandemPages *pages, Strip strip)
{
    double shared = choose_lane_height(pages, strip, pages->height / 2);
    if (is_tall(pages, shared))
        return shared;
    return fmax(choose_lane_height(pages, strip, pages->height),
                tandem_lane_height(pages->typesetter, TANDEM_LANE_TWO_LINE));
}

static void add_parts(TandemPages *pages, Strip strip)
{
    strip.part = 1;
    strip.lane_height = choose_part_lane_height(pages, strip);
    guint most = MOST_PARTS / (guint)ceil(count_lanes(pages) * strip.lane_height / pages->height);
    double whole = tandem_span_length(pages->span), starts[MOST_PARTS];
    double length = tandem_round_up_duration(fmin(readable_length(pages, strip) / 2, whole));
    while (length < whole && !(strip.n_parts = find_parts(pages, length, most, starts)))
        length = tandem_round_up_duration(length * 1.01);
    if (length >= whole)
        return;
    for (strip.part = 1; strip.part <= strip.n_parts; strip.part++) {
        strip.span = (TandemSpan){starts[strip.part - 1], starts[strip.part - 1] + length};
        add_each_chart(pages, strip);
    }
}

void tandem_pages_add_charts(TandemPages *pages)
{
    Strip strip = {.span = pages->span};
    for (guint i = 0; i < pages->report->n_schedules; i++)
        strip.names_width = fmax(strip.names_width, tandem_names_width(pages->typesetter, pages->charts[i]));
    strip.names_width = fmin(strip.names_width, floor(pages->width / 3));

    double legend = tandem_pages_measure(pages, tandem_legend_block());
    double room = pages->on_paper ? pages->height - pages->used - legend : PICTURE_LANES_HEIGHT;
    strip.lane_height = choose_lane_height(pages, strip, room);
    /* Where the charts run over the page, the legend comes first. */
    double needed =
        pages->report->n_schedules * overhead(pages, strip) + count_lanes(pages) * strip.lane_height;
    gboolean legend_first = pages->on_paper && needed > room;
    if (legend_first)
        tandem_pages_add(pages, tandem_legend_block());
    add_each_chart(pages, strip);
    if (!legend_first)
        tandem_pages_add(pages, tandem_legend_block());

    if (pages->on_paper && readable_length(pages, strip) < tandem_span_length(pages->span))
        add_parts(pages, strip);
}
