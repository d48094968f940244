#include "shop-scenarios.h"

#include "brute-force.h"
#include "support.h"

static void add_customer(TandemScenario *scenario, TandemDecimal round_trip)
{
    g_autofree char *name = g_strdup_printf("C%u", scenario->n_customers + 1);
    tandem_scenario_add_customer(scenario, name, round_trip);
}

/* A sum of the scenario's own times, so that it is of their scale and ties are frequent. */
static TandemDecimal pick_time(GRand *random, const TandemScenario *scenario, gint32 max_terms)
{
    TandemDecimal time = 0;
    for (gint32 terms = g_rand_int_range(random, 0, max_terms + 1); terms > 0; terms--) {
        guint index = g_rand_int_range(random, 0, (gint32)scenario->n_orders + 1);
        time += index < scenario->n_orders ? scenario->orders[index].processing
                                           : scenario->customers[0].round_trip;
    }
    return g_rand_int_range(random, 0, 12) == 0 ? -time : time;
}

TandemScenario *test_random_shop(GRand *random, guint max_orders)
{
    TestShape shape = {max_orders, g_rand_int_range(random, 1, 4), g_rand_int_range(random, 1, 4),
                       g_rand_boolean(random)};
    TandemScenario *scenario = test_random_scenario(random, shape);
    for (gint32 more = g_rand_int_range(random, 0, 3); more > 0; more--) {
        TandemDecimal round_trip = pick_time(random, scenario, 5);
        add_customer(scenario, ABS(round_trip));
    }
    for (guint i = 0; i < scenario->n_customers; i++)
        if (g_rand_int_range(random, 0, 4) == 0)
            scenario->customers[i].one_way =
                scenario->customers[i].round_trip * g_rand_int_range(random, 0, 4) / 3;

    double share_released = g_rand_int_range(random, 0, 3) / 2.0;
    double share_due = g_rand_int_range(random, 0, 3) / 2.0;
    for (TandemOrder *order = scenario->orders; order < scenario->orders + scenario->n_orders; order++) {
        order->customer = g_rand_int_range(random, 0, (gint32)scenario->n_customers);
        if (g_rand_double(random) < share_released)
            order->release = pick_time(random, scenario, 3);
        if (g_rand_double(random) < share_due)
            order->due = pick_time(random, scenario, 8);
        if (order > scenario->orders && g_rand_int_range(random, 0, 8) == 0) {
            const char *id = order->id;
            *order = order[-1];
            order->id = id;
        }
    }
    if (tandem_scenario_is_basic(scenario))
        scenario->orders[0].due = pick_time(random, scenario, 8);
    return scenario;
}

TandemScenario *test_order_book(guint32 seed, TestOrderBook book)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    TandemScenario *scenario = test_scenario_new(book.machines, book.vehicles, 33, 100);
    for (guint i = 2; i < book.vehicles; i += 3)
        scenario->vehicles[i].capacity = WHOLE(18);
    while (scenario->n_customers < book.customers)
        add_customer(scenario, WHOLE(2 * g_rand_int_range(random, 20, 91)));

    gint32 span = (gint32)(40 * book.orders / book.machines) + 2;
    for (guint i = 0; i < book.orders; i++) {
        gint32 processing = g_rand_int_range(random, 10, 71);
        test_add_order(scenario, processing, g_rand_int_range(random, 1, 19));
        TandemOrder *order = &scenario->orders[i];
        order->customer = g_rand_int_range(random, 0, (gint32)book.customers);
        if (book.releases && g_rand_boolean(random))
            order->release = WHOLE(g_rand_int_range(random, 0, span / 2));
        if (book.slack > 0)
            order->due = order->release + order->processing +
                         tandem_customer_one_way(&scenario->customers[order->customer]) +
                         WHOLE(g_rand_double(random) * book.slack * span);
    }
    return scenario;
}
