/* What a frame shows, read from its pixels and its text. */
#include <math.h>
#include <string.h>

#include "explain.h"
#include "read-back.h"
#include "samples.h"
#include "shapes.h"

#define OPERATION(order) ((TandemBar){TANDEM_BAR_OPERATION, (order)})
#define TRIP(trip) ((TandemBar){TANDEM_BAR_TRIP, (trip)})

static SampleView *small_view_new(void)
{
    SampleView *view = sample_view_new(sample_small_schedule_new(), 1200, 352);
    sample_view_draw(view);
    return view;
}

/* At shares of the bar's width and height. */
static gboolean bar_shows(const SampleView *view, TandemBar bar, double x, double y, TandemColor color)
{
    TandemBox box = tandem_frame_bar_box(&view->frame, bar);
    return test_pixel_is(view->image, box.x + x * box.width, box.y + y * box.height, color);
}

static double x_at_minute(const SampleView *view, double minute)
{
    TandemTimeScale scale = tandem_frame_scale(&view->frame);
    return round(tandem_time_scale_x(&scale, minute * 60));
}

/* The share of the lanes' height over which a line of this colour marks the minute. */
static double line_share(const SampleView *view, double minute, TandemColor color)
{
    TandemBox plot = tandem_frame_plot(&view->frame);
    guint count = 0;
    for (int y = 0; y < plot.height; y++)
        count += test_pixel_is(view->image, x_at_minute(view, minute) - 1, plot.y + y, color);
    return count / plot.height;
}

static void test_colors(void)
{
    g_autoptr(SampleView) view = small_view_new();
    for (guint round = 0; round < 4; round++) {
        const TandemTheme *theme = view->frame.theme = tandem_theme_get(round >= 2);
        view->frame.coloring = round % 2 ? TANDEM_COLOR_BY_CUSTOMER : TANDEM_COLOR_BY_TRIP;
        sample_view_draw(view);
        for (guint order = 0; order < 6; order++) {
            TandemColor color = theme->bars[round % 2 ? order / 4 : order / 2];
            g_assert_true(bar_shows(view, OPERATION(order), 0.7, 0.5, color));
            g_assert_true(bar_shows(view, TRIP(order / 2), 0.45, 0.5, color));
            g_assert_true(bar_shows(view, TRIP(order / 2), 0.55, 0.5, tandem_way_back_color(theme, color)));
        }
        /* In grey, the labels say the same. */
        assert_contains(view->texts->str, round % 2 ? "\nJ5\nTrip 3\nC2\n" : "\nJ5\nTrip 3\n");
    }
}

static void test_fill(void)
{
    static const double fills[] = {0.5, 0.8, 0.2};
    g_autoptr(SampleView) view = small_view_new();
    for (guint trip = 0; trip < G_N_ELEMENTS(fills); trip++) {
        TandemColor full = tandem_gauge_color(view->frame.theme, view->frame.theme->bars[trip]);
        g_assert_true(bar_shows(view, TRIP(trip), fills[trip] - 0.03, 0.93, full));
        g_assert_false(bar_shows(view, TRIP(trip), fills[trip] + 0.03, 0.93, full));
    }
    assert_contains(view->texts->str, "\nTrip 2\nC1\n8/10\n");
}

static void test_makespan_and_bound(void)
{
    g_autoptr(TandemSchedule) schedule = sample_small_schedule_new();
    for (gint64 bound = 250; bound <= 280; bound += 30) {
        g_autoptr(SampleView) view = sample_view_new(
            tandem_schedule_with_proof(schedule, (TandemProof){.lower_bound = WHOLE(bound)}), 1200, 352);
        sample_view_draw(view);
        g_assert_cmpfloat(line_share(view, 280, view->frame.theme->text), ==, 1);
        assert_contains(view->texts->str, "\nDone after 4 h 40 min\n");
        g_assert_cmpfloat_with_epsilon(line_share(view, 250, view->frame.theme->dim_text),
                                       bound == 250 ? 0.4 : 0, 0.05);
        g_assert_cmpuint(test_count_occurrences(view->texts->str, "Not before"), ==, bound == 250);
    }
}

static void test_late_marks(void)
{
    g_autoptr(SampleView) view = small_view_new();
    for (guint order = 0; order < 6; order++)
        g_assert_cmpint(bar_shows(view, OPERATION(order), 0.5, 0, view->frame.theme->late), ==, order == 2);
    for (guint trip = 0; trip < 3; trip++)
        g_assert_cmpint(bar_shows(view, TRIP(trip), 0.5, 0, view->frame.theme->late), ==, trip == 1);
}

static void test_due_time_of_selection(void)
{
    g_autoptr(SampleView) view = small_view_new();
    g_assert_null(strstr(view->texts->str, "Due"));
    view->frame.selected = OPERATION(2);
    sample_view_draw(view);
    g_assert_cmpfloat(line_share(view, 150, view->frame.theme->late), ==, 1);
    assert_contains(view->texts->str, "\nDue 2 h 30 min\nReleased 30 min\n");

    view->frame.selected = OPERATION(3);
    sample_view_draw(view);
    g_assert_cmpfloat(line_share(view, 200, view->frame.theme->accent), ==, 1);
    view->frame.span = (TandemSpan){0, 6000};
    sample_view_draw(view);
    assert_contains(view->texts->str, "\nDue 3 h 20 min ›\n");
}

static void test_selection_lights_its_trip(void)
{
    g_autoptr(SampleView) view = small_view_new();
    const TandemTheme *theme = view->frame.theme;
    const TandemBar selections[] = {OPERATION(4), TRIP(2)};
    for (guint i = 0; i < G_N_ELEMENTS(selections); i++) {
        view->frame.selected = selections[i];
        sample_view_draw(view);
        for (guint order = 0; order < 6; order++)
            g_assert_cmpint(bar_shows(view, OPERATION(order), 0.7, 0.5, theme->bars[order / 2]), ==,
                            order >= 4);
        for (guint trip = 0; trip < 3; trip++)
            g_assert_cmpint(bar_shows(view, TRIP(trip), 0.45, 0.5, theme->bars[trip]), ==, trip == 2);
        /* The link crosses the lane between the two. */
        g_assert_true(test_pixel_is(view->image, x_at_minute(view, 180),
                                    tandem_frame_lane_top(&view->frame, 1) + 30, theme->accent));
    }
}

static void test_crowds(void)
{
    TandemScenario *scenario = sample_scenario_new(20000, 2);
    tandem_scenario_set_order_due(scenario, 12345, 0);
    g_autoptr(SampleView) view = sample_view_new(sample_schedule_new(scenario, 3), 1200, 352);
    sample_view_draw(view);
    g_assert_cmpuint(test_count_occurrences(view->texts->str, "\n10000 orders\n"), ==, 2);
    TandemBox box = tandem_frame_bar_box(&view->frame, OPERATION(12345));
    g_assert_true(test_pixel_is(view->image, box.x, box.y + 5, view->frame.theme->crowd));
    int top = (int)box.y - 3;
    guint n_late_pixels = 0;
    for (int x = 0; x < view->frame.width; x++) {
        if (test_pixel_is(view->image, x, top + 1, view->frame.theme->late)) {
            g_assert_cmpfloat_with_epsilon(x, box.x, 4);
            n_late_pixels++;
        }
    }
    g_assert_cmpuint(n_late_pixels, >, 0);
}

static void test_names_and_axis_stay_in_view(void)
{
    g_autoptr(SampleView) view =
        sample_view_new(sample_schedule_new(sample_scenario_new(900, 100), 3), 800, 300);
    view->frame.scroll = 200 * view->frame.lane_height - tandem_frame_plot(&view->frame).height;
    view->frame.span = (TandemSpan){3500, 7500};
    sample_view_draw(view);
    assert_contains(view->texts->str, "\nV100\n");
    assert_contains(view->texts->str, "\n1 h 30 min\n");
    g_assert_null(strstr(view->texts->str, "\nM"));
}

/* Zero times make bars that lie on top of each other. */
static void test_every_bar_can_be_reached(void)
{
    TandemScenario *scenario = test_scenario_new(3, 5, 10, 0);
    for (guint i = 0; i < 12; i++)
        test_add_order(scenario, i % 4 ? 0 : 10, 0);
    g_autoptr(TandemSchedule) schedule = sample_schedule_new(scenario, 4);
    guint count = 0;
    for (TandemBar bar = TANDEM_NO_BAR, next;; count++) {
        bar = tandem_bar_step(schedule, bar, TANDEM_STEP_FIRST, 0);
        while (!tandem_bar_equal(next = tandem_bar_step(schedule, bar, TANDEM_STEP_LATER, 0), bar)) {
            bar = next;
            count++;
        }
        next = tandem_bar_step(schedule, bar, TANDEM_STEP_DOWN, 0);
        if (tandem_bar_equal(next, bar))
            break;
        bar = next;
    }
    g_assert_cmpuint(count + 1, ==, 12 + 3);
}

static void test_pointing_and_explaining(void)
{
    g_autoptr(SampleView) view = small_view_new();
    const TandemFrame *frame = &view->frame;
    double y = tandem_frame_lane_top(frame, 0) + 20;
    g_assert_true(tandem_bar_equal(tandem_frame_bar_at(frame, x_at_minute(view, 61), y), OPERATION(2)));
    g_assert_true(tandem_bar_equal(tandem_frame_bar_at(frame, x_at_minute(view, 200), y), TANDEM_NO_BAR));
    g_assert_true(tandem_bar_equal(tandem_frame_bar_at(frame, 10, y), TANDEM_NO_BAR));

    g_auto(GStrv) order_lines = tandem_bar_explain(view->chart->schedule, OPERATION(2));
    g_autofree char *order = g_strjoinv("\n", order_lines);
    assert_contains(order_lines[0], "J3");
    assert_contains(order, "Due 2 h 30 min\nLate by 20 min");
    g_auto(GStrv) trip_lines = tandem_bar_explain(view->chart->schedule, TRIP(1));
    g_autofree char *trip = g_strjoinv("\n", trip_lines);
    assert_contains(trip, "Trip 2: V2 to C1");
    assert_contains(trip, "Carries 8 of 10 (80%)\n2 orders: J3, J4\n1 order arrives late");
}

static double linear(double channel)
{
    return channel <= 0.04045 ? channel / 12.92 : pow((channel + 0.055) / 1.055, 2.4);
}

static double weigh(const double weights[3], TandemColor color)
{
    return weights[0] * linear(color.red) + weights[1] * linear(color.green) +
           weights[2] * linear(color.blue);
}

/* As WCAG 2 defines it. */
static double contrast(TandemColor color, TandemColor other)
{
    static const double luminance[] = {0.2126, 0.7152, 0.0722};
    double ratio = (weigh(luminance, color) + 0.05) / (weigh(luminance, other) + 0.05);
    return fmax(ratio, 1 / ratio);
}

/* The least distance, in steps of sRGB, to a reader who lacks one kind of cone. The matrices are those of
 * Machado, Oliveira and Fernandes (2009). */
static double color_blind_distance(TandemColor color, TandemColor other)
{
    static const double visions[][3][3] = {
        {{0.152, 1.053, -0.205}, {0.115, 0.786, 0.099}, {-0.004, -0.048, 1.052}},
        {{0.367, 0.861, -0.228}, {0.280, 0.673, 0.047}, {-0.012, 0.043, 0.969}},
        {{1.256, -0.077, -0.179}, {-0.078, 0.931, 0.148}, {0.005, 0.691, 0.304}},
    };
    double least = INFINITY;
    for (gsize vision = 0; vision < G_N_ELEMENTS(visions); vision++) {
        double distance = 0;
        for (guint i = 0; i < 3; i++)
            distance = hypot(distance, pow(fmax(weigh(visions[vision][i], color), 0), 1 / 2.2) -
                                           pow(fmax(weigh(visions[vision][i], other), 0), 1 / 2.2));
        least = fmin(least, 255 * distance);
    }
    return least;
}

static void test_palette(void)
{
    for (int dark = FALSE; dark <= TRUE; dark++) {
        const TandemTheme *theme = tandem_theme_get(dark);
        g_assert_cmpfloat(contrast(theme->dim_text, theme->band), >=, 4.5);
        g_assert_cmpfloat(contrast(theme->late, theme->background), >=, 4.5);
        g_assert_cmpfloat(contrast(theme->bar_text, theme->crowd), >=, 4.5);
        for (guint i = 0; i < TANDEM_PALETTE_SIZE; i++) {
            g_assert_cmpfloat(contrast(theme->bar_text, theme->bars[i]), >=, 4.5);
            g_assert_cmpfloat(contrast(theme->bar_text, tandem_way_back_color(theme, theme->bars[i])), >=,
                              4.5);
            for (guint other = 0; other < i; other++)
                g_assert_cmpfloat(color_blind_distance(theme->bars[i], theme->bars[other]), >=,
                                  i - other == 1 ? 60 : 30);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/drawing/colors", test_colors);
    g_test_add_func("/drawing/fill", test_fill);
    g_test_add_func("/drawing/makespan-and-bound", test_makespan_and_bound);
    g_test_add_func("/drawing/late-marks", test_late_marks);
    g_test_add_func("/drawing/due-time-of-selection", test_due_time_of_selection);
    g_test_add_func("/drawing/selection-lights-its-trip", test_selection_lights_its_trip);
    g_test_add_func("/drawing/crowds", test_crowds);
    g_test_add_func("/drawing/names-and-axis-stay-in-view", test_names_and_axis_stay_in_view);
    g_test_add_func("/drawing/every-bar-can-be-reached", test_every_bar_can_be_reached);
    g_test_add_func("/drawing/pointing-and-explaining", test_pointing_and_explaining);
    g_test_add_func("/drawing/palette", test_palette);
    return g_test_run();
}
