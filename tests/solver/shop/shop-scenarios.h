/* Seeded scenarios with several customers, release and due times. All are unsealed. */
#pragma once

#include "scenario.h"

/* As test_random_scenario() with a mixed fleet, but never basic. Times before the start are frequent too. */
TandemScenario *test_random_shop(GRand *random, guint max_orders);

typedef struct {
    guint orders, customers, machines, vehicles; /* every third vehicle is a small one */
    gboolean releases;                           /* for half of the orders */
    double slack; /* due times spread over this many times the machines' work; 0 for none */
} TestOrderBook;

/* Orders of 10 to 70 minutes and up to 18 pallets, trucks of 33 and 18, round trips of 40 to 180 minutes. */
TandemScenario *test_order_book(guint32 seed, TestOrderBook book);
