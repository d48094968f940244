/* The optimum of a tiny scenario with customers, release and due times, by trying everything. */
#pragma once

#include "scenario.h"

#define TEST_SHOP_MAX_ORDERS 7

typedef struct {
    TandemDecimal lateness, makespan; /* of the best schedule */
    TandemDecimal least_makespan;     /* whatever the lateness */
} TestOptimum;

/* Every order fits a vehicle. */
TestOptimum test_shop_brute_force(const TandemScenario *scenario);
