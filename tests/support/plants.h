/* Basic scenarios of any size, in the kinds that plants have. */
#pragma once

#include "scenario.h"

typedef enum {
    TEST_GOODS_PARCELS, /* many to a trip */
    TEST_GOODS_PALLETS, /* few different sizes */
    TEST_GOODS_MIXED,   /* from next to nothing up to a full load */
    TEST_GOODS_BULKY,   /* two to four to a trip */
    TEST_N_GOODS,
} TestGoods;

typedef struct {
    guint orders, machines, vehicles;
    TestGoods goods;
    double pressure;      /* the time that the fleet needs, over the time that the machines need */
    gboolean mixed_fleet; /* each further vehicle is smaller */
    gboolean weighed;     /* sizes have six places, and are otherwise whole */
} TestPlant;

/* Sealed. Times are whole. */
TandemScenario *test_plant(guint32 seed, TestPlant plant);

/* A plant of so many orders whose other traits are drawn from the seed. */
TestPlant test_any_plant(guint32 seed, guint orders);
