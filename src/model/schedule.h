/* A schedule's inside, read-only. tandem_check() in checker.h is the only way to make one. */
#pragma once

#include "draft.h"
#include "scenario.h"

typedef struct {
    TandemDecimal start, end;
    guint machine;
    guint trip;
} TandemOperation;

typedef struct {
    TandemDecimal departure, arrival, back;
    TandemDecimal ready; /* when the last order of its load is made */
    TandemDecimal size;  /* of its load */
    guint vehicle, customer;
    guint n_orders;
    const guint *orders; /* in the order they are finished */
} TandemTrip;

/* What one machine or vehicle does, by time: both starts and ends rise. */
typedef struct {
    guint length;
    const guint *items; /* orders on a machine, trips on a vehicle */
} TandemLane;

/* What is known about a schedule besides its times. */
typedef struct {
    TandemMethod method;
    TandemDecimal lower_bound;    /* on the makespan of every schedule; 0 if none is known */
    TandemDecimal lateness_bound; /* on the lateness of every schedule */
    gboolean optimal;
    double seconds; /* that solving took */
} TandemProof;

struct TandemSchedule {
    TandemScenario *scenario;    /* sealed */
    TandemOperation *operations; /* one for each order, at the order's index */
    TandemTrip *trips;           /* by departure, then vehicle. People count them from 1. */
    guint n_trips;
    TandemLane *machines;
    TandemLane *vehicles;
    TandemDecimal makespan;
    TandemDecimal lateness;
    TandemProof proof;

    guint *orders_by_trip, *orders_by_machine, *trips_by_vehicle; /* what trips and lanes point into */
    TandemSchedule *original;                                     /* if set, it owns all of the above */
};

/* An empty shell for the checker to fill. */
TandemSchedule *tandem_schedule_alloc(TandemScenario *scenario, guint n_trips);

/* The same times with another proof, in constant time. It is optimal if the proof says so or if it meets
 * both bounds. */
TandemSchedule *tandem_schedule_with_proof(TandemSchedule *schedule, TandemProof proof);

/* A solver has judged it. That is not so for a schedule from a file. */
static inline gboolean tandem_schedule_has_proof(const TandemSchedule *schedule)
{
    return schedule->proof.optimal || schedule->proof.lower_bound > 0;
}

/* `kept`, with all that either of two schedules of one scenario proves; itself if that is nothing new.
 * Returns a reference. */
TandemSchedule *tandem_schedule_with_joint_proof(TandemSchedule *kept, const TandemSchedule *other);

/* The same decisions as a draft. */
TandemDraft *tandem_schedule_to_draft(const TandemSchedule *schedule);

/* The two differ in nothing but text and settings, so they have the same schedules. */
gboolean tandem_scenario_has_same_numbers(const TandemScenario *a, const TandemScenario *b);

/* The same decisions, checked against another scenario, which this seals. The proof carries over only where
 * the two differ in nothing but text and settings. */
TandemSchedule *tandem_schedule_carry_over(const TandemSchedule *schedule, TandemScenario *scenario,
                                           GError **error);

/* Less lateness, or the same and a smaller makespan. */
gboolean tandem_schedule_is_better(const TandemSchedule *schedule, const TandemSchedule *other);
