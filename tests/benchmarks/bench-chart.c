/* What a frame costs at every zoom, and what exports cost. Fails where a target is missed. */
#include <stdlib.h>

#include "samples.h"

#define FRAME_TARGET 16.0
#define PNG_TARGET 300.0
#define FAR_APART_TARGET 1.5
#define FRAMES_PER_ZOOM 9

static double milliseconds_since(gint64 moment)
{
    return (double)(g_get_monotonic_time() - moment) / G_TIME_SPAN_MILLISECOND;
}

static int compare_times(const void *time, const void *other)
{
    return (*(const double *)time > *(const double *)other) -
           (*(const double *)time < *(const double *)other);
}

/* The median of frames at places that were not drawn before. Like the window's, each has a new image. */
static double time_frames(SampleView *view, TandemSpan whole, double length, gboolean selecting)
{
    const TandemSchedule *schedule = view->chart->schedule;
    TandemFrame *frame = &view->frame;
    double times[FRAMES_PER_ZOOM];
    for (guint i = 0; i < FRAMES_PER_ZOOM; i++) {
        frame->span.start = (whole.end - length) * i / FRAMES_PER_ZOOM;
        frame->span.end = frame->span.start + length;
        frame->selected = selecting ? tandem_bar_step(schedule, TANDEM_NO_BAR, TANDEM_STEP_FIRST,
                                                      frame->span.start + length / 2)
                                    : TANDEM_NO_BAR;
        gint64 began = g_get_monotonic_time();
        cairo_surface_destroy(view->image);
        view->image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)frame->width, (int)frame->height);
        sample_view_draw(view);
        times[i] = milliseconds_since(began);
    }
    qsort(times, FRAMES_PER_ZOOM, sizeof *times, compare_times);
    return times[FRAMES_PER_ZOOM / 2];
}

/* Takes the scenario, and returns the time at the slowest zoom. */
static double measure_frames(const char *title, TandemScenario *scenario, int width, int height)
{
    g_autoptr(SampleView) view = sample_view_new(sample_schedule_new(scenario, 3), width, height);
    TandemSpan whole = view->frame.span;
    double slowest = 0, slowest_length = 0, total = 0, length = whole.end;
    guint n_zooms = 0;
    for (; length >= tandem_span_shortest(whole); n_zooms++) {
        double time = time_frames(view, whole, length, FALSE);
        double selected = time_frames(view, whole, length, TRUE);
        time = MAX(time, selected);
        total += time;
        slowest_length = time > slowest ? length : slowest_length;
        slowest = MAX(slowest, time);
        length /= 1.5;
    }
    g_print("%-42s %4d x %4d: mean %5.1f ms, slowest of %u zooms %5.1f ms (%.1f h in view)\n", title, width,
            height, total / n_zooms, n_zooms, slowest, slowest_length / 3600);
    return slowest;
}

static TandemScenario *large_scenario_new(guint n_machines, gboolean late)
{
    TandemScenario *scenario = sample_scenario_new(100000, n_machines);
    for (guint i = 0; late && i < scenario->n_orders; i += 7)
        tandem_scenario_set_order_due(scenario, i, WHOLE(i));
    return scenario;
}

static TandemScenario *renamed_scenario_new(const char *prefix)
{
    TandemScenario *scenario = large_scenario_new(10, FALSE);
    for (guint i = 0; i < scenario->n_orders; i++) {
        g_autofree char *id = g_strdup_printf("%s%u", prefix, i);
        scenario->orders[i].id = tandem_scenario_keep_text(scenario, id);
    }
    return scenario;
}

static TandemScenario *pair_new(gint64 minutes_apart)
{
    TandemScenario *scenario = sample_scenario_new(2, 1);
    tandem_scenario_set_order_release(scenario, 1, WHOLE(minutes_apart));
    return scenario;
}

/* The whole process, from a stored schedule. */
static double measure_render(guint n_orders, const char *name)
{
    g_autofree char *plan = sample_plan_write(sample_schedule_new(sample_scenario_new(n_orders, 2), 3), NULL);
    g_autofree char *path = test_scratch_path(name);
    double times[3];
    for (gsize i = 0; i < G_N_ELEMENTS(times); i++) {
        gint64 began = g_get_monotonic_time();
        g_autoptr(TestRun) run = test_run_cli("render", plan, "-o", path, NULL);
        times[i] = milliseconds_since(began);
        g_assert_cmpint(run->status, ==, 0);
    }
    qsort(times, G_N_ELEMENTS(times), sizeof *times, compare_times);
    g_print("tandem-cli render, %6u orders, %s: %.0f ms\n", n_orders, name, times[1]);
    return times[1];
}

int main(void)
{
    gboolean met =
        measure_frames("100,000 orders, 4 lanes", large_scenario_new(2, FALSE), 1620, 520) < FRAME_TARGET;
    met &= measure_frames("100,000 orders, 12 lanes, some late", large_scenario_new(6, TRUE), 1620, 520) <
           FRAME_TARGET;
    met &= measure_frames("100,000 orders, 20 lanes, some late", large_scenario_new(10, TRUE), 1920, 950) <
           FRAME_TARGET;
    met &= measure_frames("100,000 orders, 200 lanes, some late", large_scenario_new(100, TRUE), 1920, 950) <
           FRAME_TARGET;
    met &= measure_frames("100,000 Chinese ids, 20 lanes", renamed_scenario_new("订单"), 1920, 950) <
           FRAME_TARGET;
    met &=
        measure_frames("100,000 Arabic ids, 20 lanes", renamed_scenario_new("طلب"), 1920, 950) < FRAME_TARGET;
    double adjacent = measure_frames("Two adjacent orders", pair_new(0), 1620, 520);
    met &= measure_frames("Two orders ten years apart", pair_new((gint64)10 * 365 * 24 * 60), 1620, 520) <
           FAR_APART_TARGET * adjacent;
    met &= measure_render(200, "chart.png") < PNG_TARGET;
    measure_render(200, "chart.svg");
    measure_render(1000, "chart.pdf");
    return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
