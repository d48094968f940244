/* The time scale and its ticks, and that bars agree with them. */
#include <math.h>

#include "clock.h"
#include "read-back.h"
#include "samples.h"
#include "ticks.h"

#define HOUR 3600.0
#define YEAR (365 * 24 * HOUR)

static TandemScenario *berlin_scenario_new(const char *start)
{
    TandemScenario *scenario = test_scenario_new(1, 1, 10, 60);
    g_assert_true(tandem_scenario_set_clock(scenario, start, "Europe/Berlin", NULL));
    return scenario;
}

static char *join_labels(const GArray *ticks)
{
    GString *labels = g_string_new(NULL);
    for (guint i = 0; i < ticks->len; i++)
        g_string_append_printf(labels, "%s|", g_array_index(ticks, TandemTick, i).label);
    return g_string_free(labels, FALSE);
}

static void test_zoom_holds_anchor(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (guint round = 0; round < 500; round++) {
        TandemSpan limits = tandem_span_whole(pow(10, g_rand_double_range(random, 0, 12)));
        TandemTimeScale scale = {limits, 120, 1800};
        double x = g_rand_double_range(random, 120, 1920), held = tandem_time_scale_seconds(&scale, x);
        for (guint step = 0; step < 120; step++) {
            scale.span = tandem_span_zoom(scale.span, step < 60 ? 1.5 : 1 / 1.5, (x - 120) / 1800, limits);
            g_assert_cmpfloat(tandem_span_length(scale.span), >=, tandem_span_shortest(limits) * 0.999);
            if (step < 70)
                g_assert_cmpfloat_with_epsilon(tandem_time_scale_x(&scale, held), x, 1);
        }
        g_assert_cmpfloat_with_epsilon(scale.span.end, limits.end, limits.end * 1e-4);
    }
}

static void test_round_clock_times(void)
{
    g_autoptr(TandemScenario) scenario = berlin_scenario_new("2027-03-22T20:47");
    g_autoptr(TandemTicks) axis = tandem_ticks_new(scenario, (TandemSpan){0, 8 * HOUR}, 2 * HOUR / 10);
    g_autofree char *hours = join_labels(axis->ticks);
    g_autofree char *days = join_labels(axis->periods);
    g_assert_cmpstr(hours, ==, "20:00|22:00|00:00|02:00|04:00|");
    g_assert_cmpstr(days, ==, "Mon 22 Mar|Tue 23 Mar|");
    g_assert_cmpfloat(g_array_index(axis->ticks, TandemTick, 1).seconds, ==, 73 * 60);
}

static void test_round_durations(void)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(1, 1, 10, 60);
    g_autoptr(TandemTicks) axis = tandem_ticks_new(scenario, (TandemSpan){600, 1.6 * HOUR}, 100);
    g_autofree char *labels = join_labels(axis->ticks);
    g_assert_cmpstr(labels, ==, "0 min|30 min|1 h|1 h 30 min|");
}

static void test_ticks_at_any_zoom(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    g_autoptr(TandemScenario) with_clock = berlin_scenario_new("2027-03-22T06:00");
    g_autoptr(TandemScenario) without = test_scenario_new(1, 1, 10, 60);
    for (guint round = 0; round < 1000; round++) {
        double length = pow(10, g_rand_double_range(random, -2, 13));
        double start = length * pow(10, g_rand_double_range(random, -3, 0));
        g_autoptr(TandemTicks) axis = tandem_ticks_new(round % 2 ? with_clock : without,
                                                       (TandemSpan){start, start + length}, length / 200);
        g_assert_cmpuint(axis->ticks->len, >=, 2);
        g_assert_cmpuint(axis->ticks->len, <=, 23);
        for (guint i = 1; i < axis->ticks->len; i++) {
            const TandemTick *tick = &g_array_index(axis->ticks, TandemTick, i);
            g_assert_cmpfloat(tick->seconds, >, MAX(tick[-1].seconds, start));
            g_assert_cmpstr(tick->label, !=, tick[-1].label);
        }
    }
}

/* The first order's bar, as drawn. */
static TandemBox drawn_bar(const SampleView *view, guint color)
{
    int top = (int)tandem_frame_lane_top(&view->frame, 0);
    return test_find_patch(view->image, view->frame.theme->bars[color], top,
                           top + (int)view->frame.lane_height);
}

static void check_clock_change(const char *start, const char *labels)
{
    TandemScenario *scenario = berlin_scenario_new(start);
    test_add_order(scenario, 240, 1);
    test_add_order(scenario, 240, 1);
    g_autoptr(SampleView) view = sample_view_new(sample_schedule_new(scenario, 1), 1000, 200);
    sample_view_draw(view);
    assert_contains(view->texts->str, labels);
    double hour = tandem_frame_plot(&view->frame).width * HOUR / tandem_span_length(view->frame.span);
    for (guint order = 0; order < 2; order++)
        g_assert_cmpfloat_with_epsilon(drawn_bar(view, order).width, 4 * hour - 1, 1.01);
}

static void test_daylight_saving(void)
{
    check_clock_change("2027-03-28T00:00", "\n00:00\n01:00\n03:00 CEST\n04:00\n05:00\n");
    check_clock_change("2027-10-31T00:00", "\n00:00\n01:00\n02:00\n02:00 CET\n03:00\n");
}

/* Every order takes an hour, so each bar must begin right on a tick's mark. */
static void test_bars_meet_ticks(void)
{
    TandemScenario *scenario = berlin_scenario_new("2027-03-22T06:00");
    for (guint i = 0; i < 20000; i++)
        test_add_order(scenario, 60, 1);
    g_autoptr(SampleView) view = sample_view_new(sample_schedule_new(scenario, 1), 900, 200);
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    TandemFrame *frame = &view->frame;
    TandemBox plot = tandem_frame_plot(frame);
    double y = plot.y + tandem_frame_gutter(frame) + 7;
    for (guint round = 0; round < 100; round++) {
        frame->span.start = g_rand_double_range(random, 0, 19990 * HOUR);
        frame->span.end = frame->span.start + g_rand_double_range(random, 1.2, 8) * HOUR;
        sample_view_draw(view);
        guint n_starts = 0;
        for (int x = (int)plot.x + 2; x < frame->width; x++) {
            for (guint color = 0; color < TANDEM_PALETTE_SIZE; color++) {
                if (!test_pixel_is(view->image, x, y, frame->theme->bars[color]) ||
                    test_pixel_is(view->image, x - 1, y, frame->theme->bars[color]))
                    continue;
                n_starts++;
                g_assert_true(test_pixel_is(view->image, x, plot.y - 3, frame->theme->rule));
            }
        }
        g_assert_cmpuint(n_starts, >=, 1);
    }
}

/* At this zoom the far bar lies billions of pixels away, where cairo's coordinates have long wrapped. */
static void test_ten_years_apart(void)
{
    TandemScenario *scenario = berlin_scenario_new("2027-03-22T06:00");
    test_add_order(scenario, 60, 1);
    tandem_scenario_set_order_release(scenario, test_add_order(scenario, 60, 1), WHOLE(10 * YEAR / 60));
    g_autoptr(SampleView) view = sample_view_new(sample_schedule_new(scenario, 1), 900, 200);
    sample_view_draw(view);
    assert_contains(view->texts->str, "\n2032\n");
    double y = tandem_frame_lane_top(&view->frame, 0) + 20;
    g_assert_true(test_pixel_is(view->image, view->frame.names_width, y, view->frame.theme->bars[0]));

    view->frame.span = (TandemSpan){10 * YEAR + 60, 10 * YEAR + 70};
    sample_view_draw(view);
    g_assert_cmpfloat(drawn_bar(view, 1).width, ==, tandem_frame_plot(&view->frame).width);
    view->frame.span = (TandemSpan){5 * YEAR, 5 * YEAR + 10};
    sample_view_draw(view);
    g_assert_cmpfloat(drawn_bar(view, 0).width + drawn_bar(view, 1).width, ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/axis/zoom-holds-anchor", test_zoom_holds_anchor);
    g_test_add_func("/axis/round-clock-times", test_round_clock_times);
    g_test_add_func("/axis/round-durations", test_round_durations);
    g_test_add_func("/axis/ticks-at-any-zoom", test_ticks_at_any_zoom);
    g_test_add_func("/axis/daylight-saving", test_daylight_saving);
    g_test_add_func("/axis/bars-meet-ticks", test_bars_meet_ticks);
    g_test_add_func("/axis/ten-years-apart", test_ten_years_apart);
    return g_test_run();
}
