/* Schedules to draw, whose times do not depend on the solver. */
#pragma once

#include "chart-report.h"
#include "draw.h"
#include "support.h"

/* Order J<n> takes 10 to 70 minutes and a third of a vehicle or less. There are as many vehicles as machines.
 * Unsealed. */
TandemScenario *sample_scenario_new(guint n_orders, guint n_machines);

/* Machines take the orders in turn, and vehicles the trips, each with up to `load` orders in a row for one
 * customer. Takes the scenario. */
TandemSchedule *sample_schedule_new(TandemScenario *scenario, guint load);

/* Six orders of 60 minutes on two machines, in three trips of 100 minutes that leave at 60, 120 and 180 and
 * are 50%, 80% and 20% full. The first two go to C1, the last to C2. J3 is released at 30 and, being due at
 * 150, late by 20; J4 is due at 200. */
TandemSchedule *sample_small_schedule_new(void);

/* Names that are markup, formulas or in other scripts: see SAMPLE_NAMES. */
TandemSchedule *sample_odd_names_schedule_new(void);
#define SAMPLE_NAMES "订单 注文 주문", "<b>&x", "=1+1", "Größe \"5\" ]]>"

/* Writes a plan to a scratch file, and returns its path. Takes the schedules; the second may be NULL. */
char *sample_plan_write(TandemSchedule *first, TandemSchedule *second);

/* Takes the schedule. */
TandemReport *sample_report_new(TandemSchedule *schedule, TandemReportFormat format);

/* A frame of the whole schedule in the light theme, with all that it refers to. */
typedef struct {
    TandemFrame frame;
    TandemChart *chart;
    cairo_surface_t *image;
    GString *texts; /* what was last drawn, with a line feed around each */
} SampleView;

/* Takes the schedule. */
SampleView *sample_view_new(TandemSchedule *schedule, int width, int height);
void sample_view_draw(SampleView *view);
void sample_view_free(SampleView *view);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SampleView, sample_view_free)
