/* A basic scenario in the smallest whole numbers, read-only.
 *
 * Rounds count from the end: round 0 is every vehicle's last trip, and the "first round" is the highest in
 * use. A makespan is reachable exactly when each order has a round, a vehicle and a machine such that every
 * load fits and every machine ends its work for round r and all higher ones by the deadline of r. */
#pragma once

#include "scenario.h"

/* Items to go into bins. Each round has one bin of each capacity; bin = round x width + position. */
typedef struct {
    guint n_items;
    const gint64 *size;
    const guint *by_size; /* items, largest first */
    guint width;
    const gint64 *capacity; /* largest first */
} TandemPacking;

typedef struct {
    guint n_orders, n_machines, n_vehicles;
    gint64 *work; /* processing times */
    gint64 *size;
    gint64 *capacity;
    guint *by_work, *by_size; /* orders, largest first; among equal sizes the least work comes first */
    guint *vehicles;          /* the scenario's index of each, since they are sorted by capacity */
    guint *first_equal;       /* for each vehicle, the first one with its capacity */
    gint64 round_trip;
    gint64 total_work, total_size;
    gint64 work_step;        /* divides every processing time */
    TandemDecimal time_step; /* one unit of time, in the scenario's terms */
    TandemPacking loading;   /* of orders into trips */
} TandemProblem;

/* The scenario is basic and has orders, each of which fits a vehicle. */
TandemProblem *tandem_problem_new(const TandemScenario *scenario);
void tandem_problem_free(TandemProblem *problem);

/* The most work that a machine can do before `round` leaves; negative if that round cannot exist. */
gint64 tandem_problem_deadline(const TandemProblem *problem, gint64 makespan, guint round);

/* The most rounds that a schedule within this makespan can use. */
guint tandem_problem_max_rounds(const TandemProblem *problem, gint64 makespan);

/* So many rounds can have a table with an entry for each bin. Very uneven fleets leave most bins empty. */
gboolean tandem_packing_is_compact(const TandemPacking *packing, guint rounds);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemProblem, tandem_problem_free)
