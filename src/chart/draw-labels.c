/* What bars say: as much as fits, so that a chart can be read without its colours. */
#include <glib/gi18n-lib.h>

#include "format.h"
#include "painter.h"

#define PADDING 5
#define TIGHT_PADDING 1.5
#define LABEL_SIZE 256
/* In lines of text. */
#define TIGHT_LINE 0.75
#define NARROWEST_CUT_LABEL 2.5
#define NARROWEST_CROWD_LABEL 6

static double width_of(const TandemPainter *painter, TandemTextStyle style, const char *text)
{
    return tandem_text_width(painter->typesetter, style, text);
}

/* Draws the text if it fits: at the left, or centred where it is tight. */
static gboolean try_line(const TandemPainter *painter, TandemTextStyle style, const char *text, TandemBox box,
                         double y)
{
    double spare = box.width - width_of(painter, style, text);
    if (spare < 2 * TIGHT_PADDING)
        return FALSE;
    tandem_text_draw(painter->typesetter, painter->cr, style, text,
                     (TandemTextBox){box.x + MIN(PADDING, spare / 2), y, box.width});
    return TRUE;
}

static void print_trip_tag(char tag[LABEL_SIZE], guint trip)
{
    /* Translators: "Trip 3" where there is hardly any room */
    g_snprintf(tag, LABEL_SIZE, _("T%u"), trip + 1);
}

/* NULL where there is only one. */
static const char *customer_of(const TandemPainter *painter, guint trip)
{
    const TandemScenario *scenario = painter->schedule->scenario;
    return scenario->n_customers > 1 ? scenario->customers[painter->schedule->trips[trip].customer].name
                                     : NULL;
}

/* Whether a bar gives its customer a third line. */
static gboolean has_customer_line(const TandemPainter *painter, const char *customer, TandemBox box)
{
    return customer && box.height >= 3 * painter->line + TANDEM_GAUGE_HEIGHT;
}

static void paint_customer_line(const TandemPainter *painter, const char *customer, TandemBox box, double y)
{
    if (!try_line(painter, TANDEM_TEXT_SMALL, customer, box, y) &&
        box.width >= NARROWEST_CUT_LABEL * painter->line)
        tandem_text_draw(painter->typesetter, painter->cr, TANDEM_TEXT_SMALL, customer,
                         (TandemTextBox){box.x + PADDING, y, box.width - PADDING - TIGHT_PADDING});
}

/* "Trip 3 · Northgate", "Trip 3" or "T3"; FALSE if none fits. */
static gboolean paint_trip_name(const TandemPainter *painter, TandemTextStyle style, guint trip,
                                const char *customer, TandemBox box, double y)
{
    char name[LABEL_SIZE];
    if (box.width >= 2 * painter->line) {
        g_snprintf(name, sizeof name, _("Trip %u"), trip + 1);
        double spare = box.width - 2 * PADDING - width_of(painter, style, name);
        if (customer && spare >= NARROWEST_CUT_LABEL * painter->line) {
            g_autofree char *full = g_strconcat(name, " · ", customer, NULL);
            tandem_text_draw(painter->typesetter, painter->cr, style, full,
                             (TandemTextBox){box.x + PADDING, y, box.width - 2 * PADDING});
            return TRUE;
        }
        if (try_line(painter, style, name, box, y))
            return TRUE;
    }
    print_trip_tag(name, trip);
    return try_line(painter, TANDEM_TEXT_SMALL, name, box, y);
}

/* At the right end of a single line, if that leaves `taken` free. Returns the width that it used. */
static double paint_aside(const TandemPainter *painter, const char *text, TandemBox box, double y,
                          double taken)
{
    double width = width_of(painter, TANDEM_TEXT_SMALL, text) + 2 * PADDING;
    if (box.width - width < taken + PADDING)
        return 0;
    tandem_text_draw(painter->typesetter, painter->cr, TANDEM_TEXT_SMALL, text,
                     (TandemTextBox){box.x, y, box.width - PADDING, 1});
    return width;
}

/* The id reads upwards, with the trip's tag under or beside it if there is room for both. */
static void paint_on_end(const TandemPainter *painter, const char *id, const char *tag, TandemBox box)
{
    double length = width_of(painter, TANDEM_TEXT_SMALL, id), bottom = box.y + box.height;
    double row = ceil(painter->line * TIGHT_LINE);
    guint n_rows = box.width >= 2 * row + 2 * TIGHT_PADDING ? 2 : 1;
    if (n_rows == 1 && length + painter->line + 2 <= box.height &&
        try_line(painter, TANDEM_TEXT_SMALL, tag, box, bottom - painter->line / 2))
        box.height -= painter->line - 2;
    TandemTextBox text = {0, MIN((box.width - n_rows * row) / 2, PADDING) + row / 2, box.height, 0.5};
    cairo_save(painter->cr);
    cairo_translate(painter->cr, box.x, tandem_painter_snap(painter, box.y + box.height));
    cairo_transform(painter->cr, &(cairo_matrix_t){.yx = -1, .xy = 1});
    tandem_text_draw(painter->typesetter, painter->cr, TANDEM_TEXT_SMALL, id, text);
    text.y += row;
    if (n_rows == 2)
        tandem_text_draw(painter->typesetter, painter->cr, TANDEM_TEXT_SMALL, tag, text);
    cairo_restore(painter->cr);
}

static void paint_operation_label(const TandemPainter *painter, guint order, TandemBox box)
{
    const char *id = painter->schedule->scenario->orders[order].id;
    guint trip = painter->schedule->operations[order].trip;
    gboolean two_lines = box.height >= 2 * painter->line - 2;
    const char *customer =
        painter->frame->coloring == TANDEM_COLOR_BY_CUSTOMER ? customer_of(painter, trip) : NULL;
    gboolean three_lines = has_customer_line(painter, customer, box);
    double step = painter->line - 1, y = box.y + (box.height - (two_lines + three_lines) * step) / 2;
    char tag[LABEL_SIZE];
    print_trip_tag(tag, trip);

    double length = width_of(painter, TANDEM_TEXT_SMALL, id);
    if (length < box.width && (try_line(painter, TANDEM_TEXT_BODY, id, box, y) ||
                               try_line(painter, TANDEM_TEXT_SMALL, id, box, y))) {
        if (!two_lines)
            paint_aside(painter, tag, box, y, width_of(painter, TANDEM_TEXT_BODY, id));
    } else if (two_lines && length <= box.height - 4) {
        paint_on_end(painter, id, tag, box);
        return;
    } else if (box.width >= NARROWEST_CUT_LABEL * painter->line) {
        tandem_text_draw(painter->typesetter, painter->cr, TANDEM_TEXT_SMALL, id,
                         (TandemTextBox){box.x + 3, y, box.width - 6, .cut_middle = TRUE});
    } else {
        try_line(painter, TANDEM_TEXT_SMALL, tag, box, two_lines ? y + step : y);
        return;
    }
    if (two_lines)
        paint_trip_name(painter, TANDEM_TEXT_SMALL, trip, three_lines ? NULL : customer, box, y + step);
    if (three_lines)
        paint_customer_line(painter, customer, box, y + 2 * step);
}

/* "31/33 pallets", "31/33" or "94%". */
static void paint_load(const TandemPainter *painter, guint trip, const char *share, TandemBox box, double y)
{
    const TandemScenario *scenario = painter->schedule->scenario;
    TandemDecimal capacity = scenario->vehicles[painter->schedule->trips[trip].vehicle].capacity;
    g_autofree char *size = tandem_format_number(painter->schedule->trips[trip].size);
    g_autofree char *long_capacity = tandem_format_size(scenario, capacity);
    g_autofree char *short_capacity = tandem_format_number(capacity);
    g_autofree char *long_load = g_strconcat(size, "/", long_capacity, NULL);
    g_autofree char *short_load = g_strconcat(size, "/", short_capacity, NULL);
    if (!try_line(painter, TANDEM_TEXT_SMALL, long_load, box, y) &&
        !try_line(painter, TANDEM_TEXT_SMALL, short_load, box, y))
        try_line(painter, TANDEM_TEXT_SMALL, share, box, y);
}

static void paint_trip_label(const TandemPainter *painter, guint trip, TandemBox box)
{
    const char *customer = customer_of(painter, trip);
    gboolean two_lines = box.height >= 2 * painter->line + 2,
             three_lines = has_customer_line(painter, customer, box);
    double step = painter->line - 1, below = (two_lines + three_lines) * step;
    double y = box.y + (box.height - TANDEM_GAUGE_HEIGHT - below - 1) / 2;
    g_autofree char *share = tandem_format_percent(tandem_trip_fill(painter->schedule, trip));
    if (!two_lines && box.width >= NARROWEST_CROWD_LABEL * painter->line)
        box.width -= paint_aside(painter, share, box, y, 0);
    if (!paint_trip_name(painter, TANDEM_TEXT_BOLD, trip, three_lines ? NULL : customer, box, y))
        return;
    if (three_lines)
        paint_customer_line(painter, customer, box, y + step);
    if (two_lines)
        paint_load(painter, trip, share, box, y + below);
}

void tandem_paint_bar_label(const TandemPainter *painter, TandemBar bar, TandemBox box, TandemColor color)
{
    if (box.width < TANDEM_NARROWEST_LABEL * painter->line)
        return;
    tandem_set_color(painter->cr, color);
    if (bar.kind == TANDEM_BAR_TRIP)
        paint_trip_label(painter, bar.index, box);
    else
        paint_operation_label(painter, bar.index, box);
}

void tandem_paint_crowd_label(const TandemPainter *painter, guint lane, guint count, TandemBox box,
                              TandemColor color)
{
    if (box.width < NARROWEST_CROWD_LABEL * painter->line)
        return;
    g_autofree char *label =
        g_strdup_printf(tandem_lane_is_machine(painter->schedule, lane)
                            ? g_dngettext(GETTEXT_PACKAGE, "%'u order", "%'u orders", count)
                            : g_dngettext(GETTEXT_PACKAGE, "%'u trip", "%'u trips", count),
                        count);
    tandem_set_color(painter->cr, color);
    try_line(painter, TANDEM_TEXT_BODY, label, box, box.y + box.height / 2);
}
