#include "samples.h"

#include "checker.h"

TandemScenario *sample_scenario_new(guint n_orders, guint n_machines)
{
    TandemScenario *scenario = test_scenario_new(n_machines, n_machines, 33, 90);
    g_autoptr(GRand) random = g_rand_new_with_seed(n_orders);
    for (guint i = 0; i < n_orders; i++) {
        int processing = g_rand_int_range(random, 10, 71);
        test_add_order(scenario, processing, g_rand_int_range(random, 4, 12));
    }
    return scenario;
}

TandemSchedule *sample_schedule_new(TandemScenario *scenario, guint load)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(TandemDraft) draft = tandem_draft_new(scenario->n_orders);
    g_autofree TandemDecimal *machine_free = g_new0(TandemDecimal, scenario->n_machines);
    g_autofree TandemDecimal *vehicle_free = g_new0(TandemDecimal, scenario->n_vehicles);
    for (guint order = 0; order < scenario->n_orders;) {
        guint first = order, customer = scenario->orders[first].customer, trip = draft->trips->len;
        TandemDecimal *departure = &vehicle_free[trip % scenario->n_vehicles];
        for (; order < MIN(first + load, scenario->n_orders) && scenario->orders[order].customer == customer;
             order++) {
            TandemDecimal *time = &machine_free[order % scenario->n_machines];
            *time = MAX(*time, scenario->orders[order].release);
            tandem_draft_add_operation(draft, order, order % scenario->n_machines, *time);
            tandem_draft_add_load(draft, trip, order);
            *time += scenario->orders[order].processing;
            *departure = MAX(*departure, *time);
        }
        tandem_draft_add_trip(draft, trip % scenario->n_vehicles, *departure);
        *departure += scenario->customers[customer].round_trip;
    }
    g_assert_true(tandem_scenario_seal(scenario, NULL, NULL));
    TandemSchedule *schedule = tandem_check(scenario, draft, TANDEM_METHOD_BEST, NULL, &error);
    g_assert_no_error(error);
    tandem_scenario_unref(scenario);
    return schedule;
}

TandemSchedule *sample_small_schedule_new(void)
{
    static const int sizes[] = {2, 3, 4, 4, 1, 1};
    TandemScenario *scenario = test_scenario_new(2, 2, 10, 100);
    guint second = tandem_scenario_add_customer(scenario, "C2", WHOLE(100));
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++)
        tandem_scenario_set_order_customer(scenario, test_add_order(scenario, 60, sizes[i]),
                                           i < 4 ? 0 : second);
    tandem_scenario_set_order_release(scenario, 2, WHOLE(30));
    tandem_scenario_set_order_due(scenario, 2, WHOLE(150));
    tandem_scenario_set_order_due(scenario, 3, WHOLE(200));
    return sample_schedule_new(scenario, 2);
}

TandemSchedule *sample_odd_names_schedule_new(void)
{
    static const char *const names[] = {SAMPLE_NAMES};
    TandemScenario *scenario = tandem_scenario_new("Plan <i>&amp; 计划");
    tandem_scenario_add_customer(scenario, "</svg>", WHOLE(90));
    tandem_scenario_add_vehicle(scenario, "@트럭", WHOLE(10));
    tandem_scenario_add_machine(scenario, "<script>");
    for (guint i = 0; i < G_N_ELEMENTS(names); i++)
        tandem_scenario_add_order(scenario, names[i], WHOLE(60), WHOLE(5) / 2);
    return sample_schedule_new(scenario, 2);
}

char *sample_plan_write(TandemSchedule *first, TandemSchedule *second)
{
    TandemSchedule *const schedules[] = {first, second, NULL};
    g_autoptr(TandemPlan) plan = tandem_plan_new();
    char *path = test_scratch_path("sample.xml");
    for (guint i = 0; schedules[i]; i++) {
        g_assert_true(tandem_plan_add(plan, schedules[i]->scenario, schedules[i], NULL));
        tandem_schedule_unref(schedules[i]);
    }
    g_assert_true(tandem_plan_write_file(plan, path, NULL));
    return path;
}

TandemReport *sample_report_new(TandemSchedule *schedule, TandemReportFormat format)
{
    TandemReport *report = tandem_report_new(&schedule, 1, 0);
    report->format = format;
    tandem_paper_from_name("a4", &report->paper);
    tandem_schedule_unref(schedule);
    return report;
}

static void note_text(cairo_t *cr, const char *text, double x, double y, double width, double size,
                      gpointer texts)
{
    g_string_append_c(g_string_append(texts, text), '\n');
}

SampleView *sample_view_new(TandemSchedule *schedule, int width, int height)
{
    SampleView *view = g_new0(SampleView, 1);
    TandemTypesetter *typesetter = tandem_typesetter_new(NULL, TANDEM_TEXT_SIZE, 1);
    view->chart = tandem_chart_new(schedule);
    view->image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    view->texts = g_string_new(NULL);
    view->frame = (TandemFrame){
        .chart = view->chart,
        .typesetter = typesetter,
        .theme = tandem_theme_get(FALSE),
        .span = tandem_span_whole(tandem_schedule_extent(schedule)),
        .width = width,
        .height = height,
        .names_width = tandem_names_width(typesetter, view->chart),
        .lane_height = tandem_lane_height_to_fill(typesetter, tandem_lane_count(schedule),
                                                  height - tandem_axis_height(typesetter)),
        .pixel = 1,
    };
    tandem_typesetter_listen(typesetter, note_text, view->texts);
    tandem_schedule_unref(schedule);
    return view;
}

void sample_view_draw(SampleView *view)
{
    g_autoptr(cairo_t) cr = cairo_create(view->image);
    g_string_assign(view->texts, "\n");
    tandem_frame_draw(&view->frame, cr);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
}

void sample_view_free(SampleView *view)
{
    tandem_typesetter_free(view->frame.typesetter);
    tandem_chart_free(view->chart);
    cairo_surface_destroy(view->image);
    g_string_free(view->texts, TRUE);
    g_free(view);
}
