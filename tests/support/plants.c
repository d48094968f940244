#include "plants.h"

#include "support.h"

static const struct {

    gint32 capacity, smallest, largest;
} goods[TEST_N_GOODS] = {
    {800, 5, 150},
    {33, 1, 20},
    {120, 1, 120},
    {1200, 250, 700},
};

TandemScenario *test_plant(guint32 seed, TestPlant plant)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    gint32 capacity = goods[plant.goods].capacity;
    gint32 largest = goods[plant.goods].largest;
    gint32 longest = g_rand_boolean(random) ? 90 : 600;
    gboolean time_follows_size = g_rand_boolean(random);
    TandemScenario *scenario = test_scenario_new(plant.machines, plant.vehicles, capacity, 0);
    double work = 0;
    double load = 0;
    for (guint i = 0; i < plant.orders; i++) {
        gint32 size = g_rand_int_range(random, goods[plant.goods].smallest, largest + 1);
        double share =
            time_follows_size ? g_rand_double_range(random, 0.7, 1) * size / largest : g_rand_double(random);
        gint32 processing = 1 + (gint32)(share * longest);
        test_add_order(scenario, processing, size);
        if (plant.weighed)
            scenario->orders[i].size -= g_rand_int_range(random, 0, TANDEM_DECIMAL_ONE);
        work += processing;
        load += (double)scenario->orders[i].size;
    }

    double fleet = 0;
    for (guint i = 0; i < plant.vehicles; i++) {
        if (plant.mixed_fleet)
            scenario->vehicles[i].capacity = WHOLE(capacity * 4 / (4 + i));
        fleet += (double)scenario->vehicles[i].capacity;
    }
    double rounds = MAX(load / fleet, 1);
    scenario->customers[0].round_trip = WHOLE(1 + (gint64)(plant.pressure * work / plant.machines / rounds));

    g_assert_true(tandem_scenario_seal(scenario, NULL, NULL));
    return scenario;
}

TestPlant test_any_plant(guint32 seed, guint orders)
{
    const double pressures[] = {0.5, 0.95, 1.7};
    g_autoptr(GRand) random = g_rand_new_with_seed(~seed);
    TestPlant plant = {orders, .goods = seed % TEST_N_GOODS,
                       .pressure = pressures[seed % G_N_ELEMENTS(pressures)]};
    plant.machines = g_rand_int_range(random, 1, 6);
    plant.vehicles = g_rand_int_range(random, 1, 5);
    plant.mixed_fleet = g_rand_int_range(random, 0, 3) == 0;
    return plant;
}
