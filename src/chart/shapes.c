#include "shapes.h"

#include <math.h>

#define POINT_LENGTH 7
#define LATE_STRIP 3
#define LATE_CORNER 11
#define DASH 4

void tandem_set_color(cairo_t *cr, TandemColor color)
{
    cairo_set_source_rgb(cr, color.red, color.green, color.blue);
}

void tandem_trace_box(cairo_t *cr, TandemBox box, double radius)
{
    radius = fmin(radius, fmin(box.width, box.height) / 3);
    if (radius < 1) {
        cairo_rectangle(cr, box.x, box.y, box.width, box.height);
        return;
    }
    double left = box.x + radius, right = box.x + box.width - radius;
    double top = box.y + radius, bottom = box.y + box.height - radius;
    cairo_new_sub_path(cr);
    cairo_arc(cr, right, top, radius, -G_PI_2, 0);
    cairo_arc(cr, right, bottom, radius, 0, G_PI_2);
    cairo_arc(cr, left, bottom, radius, G_PI_2, G_PI);
    cairo_arc(cr, left, top, radius, G_PI, 3 * G_PI_2);
    cairo_close_path(cr);
}

void tandem_fill_box(cairo_t *cr, TandemBox box, double radius, TandemColor color)
{
    tandem_set_color(cr, color);
    tandem_trace_box(cr, box, radius);
    cairo_fill(cr);
}

TandemColor tandem_way_back_color(const TandemTheme *theme, TandemColor color)
{
    return tandem_color_mix(color, theme->background, theme->dark ? 0.25 : 0.55);
}

TandemColor tandem_gauge_color(const TandemTheme *theme, TandemColor color)
{
    return tandem_color_mix(color, theme->bar_text, 0.55);
}

void tandem_draw_journey(cairo_t *cr, TandemBox box, double arrival, double radius, TandemColor out,
                         TandemColor back)
{
    double right = box.x + box.width, bottom = box.y + box.height;
    arrival = CLAMP(arrival, box.x, right);
    /* In grey, only its edge sets a pale way back off from the ground. */
    double edge = radius > 0 && box.width > 4 * radius ? 1 : 0;
    if (edge > 0 || arrival >= right)
        tandem_fill_box(cr, box, radius, out);
    if (arrival >= right)
        return;
    tandem_fill_box(cr, (TandemBox){box.x + edge, box.y + edge, box.width - 2 * edge, box.height - 2 * edge},
                    radius - edge, back);
    if (arrival <= box.x)
        return;
    if (radius == 0 || arrival - box.x < POINT_LENGTH + 2 * radius) {
        tandem_fill_box(cr, (TandemBox){box.x, box.y, arrival - box.x, box.height}, radius, out);
        return;
    }
    tandem_set_color(cr, out);
    cairo_move_to(cr, arrival - POINT_LENGTH, box.y);
    cairo_line_to(cr, arrival, box.y + box.height / 2);
    cairo_line_to(cr, arrival - POINT_LENGTH, bottom);
    cairo_arc(cr, box.x + radius, bottom - radius, radius, G_PI_2, G_PI);
    cairo_arc(cr, box.x + radius, box.y + radius, radius, G_PI, 3 * G_PI_2);
    cairo_fill(cr);
}

void tandem_draw_late_strip(cairo_t *cr, TandemBox box, TandemColor color)
{
    tandem_fill_box(cr, (TandemBox){box.x, box.y - LATE_STRIP, box.width, LATE_STRIP}, 0, color);
}

static void fill_late_mark(cairo_t *cr, TandemBox box, double extra, TandemColor color)
{
    tandem_fill_box(cr, (TandemBox){box.x, box.y - 1, box.width, LATE_STRIP + extra}, 0, color);
    if (box.width < 6 * LATE_CORNER || box.height < 3 * LATE_CORNER)
        return;
    double corner = LATE_CORNER + extra * G_SQRT2;
    cairo_move_to(cr, box.x + box.width - corner, box.y);
    cairo_rel_line_to(cr, corner, 0);
    cairo_rel_line_to(cr, 0, corner);
    cairo_fill(cr);
}

/* A seam of the ground sets the mark off from a reddish bar. */
void tandem_draw_late_mark(cairo_t *cr, TandemBox box, TandemColor color, TandemColor ground)
{
    fill_late_mark(cr, box, 1, ground);
    fill_late_mark(cr, box, 0, color);
}

void tandem_draw_marker_line(cairo_t *cr, TandemBox box, TandemLineStyle style, TandemColor color)
{
    cairo_save(cr);
    tandem_set_color(cr, color);
    cairo_set_line_width(cr, box.width);
    cairo_set_dash(cr, &(double){DASH}, style == TANDEM_LINE_DASHED ? 1 : 0, 0);
    cairo_move_to(cr, box.x + box.width / 2, box.y);
    cairo_rel_line_to(cr, 0, box.height);
    cairo_stroke(cr);
    cairo_restore(cr);
}
