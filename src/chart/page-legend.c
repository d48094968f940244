/* The legend: a sample of each thing that the report's charts show, in rows. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "page-flow.h"

#define SAMPLE_WIDTH 30
#define SAMPLE_HEIGHT 14
#define SAMPLE_RADIUS 3
#define SAMPLE_GAP 7
#define ENTRY_GAP 20
#define ROW_HEIGHT 22
#define SPACE_ABOVE 12
#define WIDEST_LABEL 420
#define MOST_CUSTOMERS (3 * TANDEM_PALETTE_SIZE)

typedef enum {
    SAMPLE_BAR,
    SAMPLE_JOURNEY,
    SAMPLE_GAUGE,
    SAMPLE_LATE,
    SAMPLE_MAKESPAN,
    SAMPLE_BOUND,
} Sample;

typedef struct {
    const TandemPages *pages;
    cairo_t *cr;
    double width;
    double x, y;
} Pen;

static void draw_sample(cairo_t *cr, const TandemTheme *theme, Sample sample, TandemColor color,
                        TandemBox box)
{
    TandemBox line = {box.x + box.width - 2, box.y - 1, 1, box.height + 2};
    switch (sample) {
    case SAMPLE_JOURNEY:
        tandem_draw_journey(cr, box, box.x + box.width * 0.6, SAMPLE_RADIUS, color,
                            tandem_way_back_color(theme, color));
        return;
    case SAMPLE_MAKESPAN:
        tandem_draw_marker_line(cr, line, TANDEM_LINE_SOLID, theme->text);
        return;
    case SAMPLE_BOUND:
        tandem_draw_marker_line(cr, line, TANDEM_LINE_DASHED, theme->dim_text);
        return;
    default:
        tandem_fill_box(cr, box, SAMPLE_RADIUS, color);
    }
    if (sample == SAMPLE_LATE)
        tandem_draw_late_mark(cr, box, theme->late, theme->background);
    if (sample == SAMPLE_GAUGE)
        tandem_fill_box(cr,
                        (TandemBox){box.x + 3, box.y + box.height - 2 * TANDEM_GAUGE_HEIGHT, box.width * 0.6,
                                    TANDEM_GAUGE_HEIGHT},
                        0, tandem_gauge_color(theme, color));
}

static void add_entry(Pen *pen, Sample sample, TandemColor color, const char *label)
{
    const TandemPages *pages = pen->pages;
    double sample_width = sample >= SAMPLE_MAKESPAN ? 2 : SAMPLE_WIDTH;
    double label_width = fmin(tandem_text_width(pages->typesetter, TANDEM_TEXT_SMALL, label), WIDEST_LABEL);
    if (pen->x > 0 && pen->x + sample_width + SAMPLE_GAP + label_width > pen->width) {
        pen->x = 0;
        pen->y += ROW_HEIGHT;
    }
    if (pen->cr) {
        draw_sample(pen->cr, pages->theme, sample, color,
                    (TandemBox){pen->x, pen->y, sample_width, SAMPLE_HEIGHT});
        tandem_set_color(pen->cr, pages->theme->dim_text);
        tandem_text_draw(
            pages->typesetter, pen->cr, TANDEM_TEXT_SMALL, label,
            (TandemTextBox){pen->x + sample_width + SAMPLE_GAP, pen->y + SAMPLE_HEIGHT / 2.0, label_width});
    }
    pen->x += ceil(sample_width + SAMPLE_GAP + label_width) + ENTRY_GAP;
}

/* Colours go by a customer's place in the list, so one key serves only scenarios with the same list. */
static gboolean share_customers(const TandemReport *report)
{
    const TandemScenario *first = report->schedules[0]->scenario;
    for (guint i = 1; i < report->n_schedules; i++) {
        const TandemScenario *other = report->schedules[i]->scenario;
        if (other->n_customers != first->n_customers)
            return FALSE;
        for (guint customer = 0; customer < first->n_customers; customer++)
            if (!g_str_equal(first->customers[customer].name, other->customers[customer].name))
                return FALSE;
    }
    return TRUE;
}

static void add_colors(Pen *pen)
{
    const TandemReport *report = pen->pages->report;
    const TandemScenario *scenario = report->schedules[0]->scenario;
    const TandemColor *colors = pen->pages->theme->bars;
    if (report->coloring == TANDEM_COLOR_BY_TRIP) {
        /* Translators: T3 is the short form of "Trip 3" on narrow bars */
        add_entry(pen, SAMPLE_BAR, colors[0], _("Order, in the color of its trip (T3 is trip 3)"));
    } else if (scenario->n_customers > MOST_CUSTOMERS || !share_customers(report)) {
        add_entry(pen, SAMPLE_BAR, colors[0], _("Order, in the color of its customer"));
    } else {
        for (guint i = 0; i < scenario->n_customers; i++)
            add_entry(pen, SAMPLE_BAR, colors[i % TANDEM_PALETTE_SIZE], scenario->customers[i].name);
        pen->x = pen->width;
    }
}

static double lay_legend(const TandemPages *pages, const TandemBlock *block, cairo_t *cr)
{
    Pen pen = {pages, cr, block->width, 0, SPACE_ABOVE};
    gboolean by_trip = pages->report->coloring == TANDEM_COLOR_BY_TRIP;
    TandemColor color = by_trip ? pages->theme->bars[0] : pages->theme->rule;
    gboolean busy = FALSE, late = FALSE, bound = FALSE, crowd = FALSE;
    for (guint i = 0; i < pages->report->n_schedules; i++) {
        busy |= pages->report->schedules[i]->n_trips > 0;
        late |= pages->report->schedules[i]->lateness > 0;
        bound |= tandem_schedule_shows_bound(pages->report->schedules[i]);
        crowd |= tandem_chart_is_crowded(pages->charts[i], 0, pages->report->coloring,
                                         tandem_span_length(pages->span) / block->width);
    }
    if (!busy)
        return 0;
    add_colors(&pen);
    if (crowd)
        add_entry(&pen, SAMPLE_BAR, pages->theme->crowd, _("Too many bars to tell apart"));
    add_entry(&pen, SAMPLE_JOURNEY, color, _("Trip: way out, way back"));
    add_entry(&pen, SAMPLE_GAUGE, color, _("How full it is"));
    if (late)
        add_entry(&pen, SAMPLE_LATE, color, _("Late"));
    add_entry(&pen, SAMPLE_MAKESPAN, color, _("Last vehicle back"));
    if (bound)
        add_entry(&pen, SAMPLE_BOUND, color, _("No schedule can end sooner"));
    return pen.y + ROW_HEIGHT;
}

TandemBlock tandem_legend_block(void)
{
    return (TandemBlock){lay_legend};
}
