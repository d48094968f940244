/* A scenario as the search reads it: numbers only, and without what cannot matter. Read-only once made. */
#pragma once

#include "run.h"

typedef struct {
    TandemDecimal processing;
    TandemDecimal release;
    TandemDecimal deadline; /* the last departure that is on time, or TANDEM_NO_DUE */
    TandemDecimal size;
    TandemDecimal round_trip;
    guint customer;
} ShopOrder;

/* The vehicles of one capacity. */
typedef struct {
    TandemDecimal capacity; /* rounded down to what sizes can add up to */
    guint first, count;     /* its lanes */
} ShopFleet;

/* A lane is a machine or a vehicle. The machines come first, then the fleets from the smallest capacity up.
 * No plan needs more machines or vehicles than orders, so the spare ones are left out. */
typedef struct {
    ShopOrder *orders;
    guint n_orders, n_customers;
    guint n_machines, n_vehicles, n_lanes;
    ShopFleet *fleets;
    guint n_fleets;
    guint *lane_owners;     /* for each lane, the scenario's machine or vehicle */
    TandemDecimal capacity; /* the largest */
    TandemDecimal grain;    /* divides every time of a schedule in which nothing waits without a cause */
    gboolean has_due_times;
    double mean_processing, mean_round_trip;
} ShopProblem;

/* The scenario has an order, and every order fits a vehicle. */
ShopProblem *shop_problem_new(const TandemScenario *scenario);
void shop_problem_free(ShopProblem *problem);

/* The first fleet that can carry this load, which fits the largest. */
guint shop_problem_smallest_fleet(const ShopProblem *problem, TandemDecimal load);

/* The first multiple of the grain that is at least `total` / `parts`. */
TandemDecimal shop_problem_share(const ShopProblem *problem, TandemWide total, TandemWide parts);

/* The orders by a rising key, ties in the order of `ties`, or of the file for NULL. Free it with g_free(). */
guint *shop_problem_sort(const ShopProblem *problem, gint64 (*key)(const ShopOrder *order),
                         const guint *ties);

gint64 shop_order_processing(const ShopOrder *order);
gint64 shop_order_release(const ShopOrder *order);
gint64 shop_order_deadline(const ShopOrder *order);
gint64 shop_order_customer(const ShopOrder *order);
gint64 shop_order_round_trip(const ShopOrder *order);
gint64 shop_order_earliest_end(const ShopOrder *order);
gint64 shop_order_largest_first(const ShopOrder *order);

/* Work that must be finished has no run. */
static inline gboolean shop_is_interrupted(const TandemRun *run)
{
    return run && tandem_run_is_interrupted(run);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShopProblem, shop_problem_free)
