/* A solution of a basic problem: a bin (round and vehicle) and a machine for each order. */
#pragma once

#include "problem.h"
#include "schedule.h"

typedef struct {
    const TandemProblem *problem;
    guint *bin;
    guint *machine;
    /* Set by tandem_assignment_evaluate(): */
    gint64 makespan;
    guint rounds;
} TandemAssignment;

/* Everything in the first bin and on the first machine, with the largest possible makespan. */
TandemAssignment *tandem_assignment_new(const TandemProblem *problem);
void tandem_assignment_free(TandemAssignment *assignment);
void tandem_assignment_copy(TandemAssignment *to, const TandemAssignment *from);

/* Sets the makespan and the number of rounds. Returns the round whose deadline decides the makespan. */
guint tandem_assignment_evaluate(TandemAssignment *assignment);

/* Lets the loads with the most work travel last. Loads in `kept_round` and above stay; it may be
 * TANDEM_NO_INDEX. */
void tandem_assignment_sort_loads(TandemAssignment *assignment, guint kept_round);

/* Completes a packing into bins: sorts the loads, gives out machines from the end backwards, longest order
 * first, and evaluates. Orders in `kept_round` and above keep their bin and machine. */
void tandem_assignment_settle(TandemAssignment *assignment, guint kept_round);

/* Packs all orders as tandem_pack_greedily() does, and settles them. */
void tandem_assignment_construct(TandemAssignment *assignment, gboolean small_first);

/* The decisions of a schedule of HA, evaluated. */
void tandem_assignment_read(TandemAssignment *assignment, const TandemSchedule *schedule);

/* The ticks that settling takes. */
gint64 tandem_assignment_ticks(const TandemProblem *problem);

/* The orders as they are made: from the highest bin down, the longest first. Free it with g_free(). */
guint *tandem_assignment_sequence(const TandemAssignment *assignment);

/* Machines never stand idle, and each trip leaves as early as it can. Equal machines and vehicles begin in
 * the scenario's order. */
TandemDraft *tandem_assignment_to_draft(const TandemAssignment *assignment);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemAssignment, tandem_assignment_free)
