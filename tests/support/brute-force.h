/* Small basic scenarios at random, and their optimum by trying everything. */
#pragma once

#include "scenario.h"

/* Seven orders take some ten milliseconds, and each one more about twenty times as long. */
#define TEST_BRUTE_FORCE_MAX_ORDERS 9

/* The smallest makespan of a basic scenario whose orders all fit a vehicle. */
TandemDecimal test_brute_force_makespan(const TandemScenario *scenario);

typedef struct {
    guint max_orders;
    guint machines, vehicles; /* 0 for one to four, at random */
    gboolean mixed_fleet;     /* capacities may differ */
} TestShape;

/* An unsealed basic scenario with at least one order, all of which fit a vehicle. Zero times, sizes,
 * capacities and round trips, ties, full loads and numbers with six places are all frequent. */
TandemScenario *test_random_scenario(GRand *random, TestShape shape);

/* The numbers of a scenario on one line, for the message of a failing test. Free it with g_free(). */
char *test_describe_scenario(const TandemScenario *scenario);
