/* An assignment that may break its limits, with the excess over each kept up to date: the state of repair.c.
 *
 * A limit is a bin's capacity, or a machine's deadline at one stage. Stages are the rounds whose deadlines
 * are watched. Most deadlines have slack, so a round only becomes a stage when it is found to be late. */
#pragma once

#include "assignment.h"

#define TANDEM_MAX_STAGES 48

typedef struct {
    gint64 excess; /* negative where there is room */
    double weight;
    guint place; /* in the list of broken limits */
} TandemLimit;

typedef struct {
    const TandemProblem *problem;
    TandemAssignment *assignment;
    gint64 makespan;
    guint n_bins, n_stages;
    guint stage_round[TANDEM_MAX_STAGES]; /* rising from 0 */
    guint8 *stage_of;                     /* by bin: the last stage that its orders count for */
    TandemLimit *limits;                  /* the bins, then TANDEM_MAX_STAGES for each machine */
    guint *broken, n_broken;
    guint *head, *next; /* the orders of each bin */
} TandemOverload;

/* All bins are empty, and round 0 is the only stage. The rounds are compact and within the makespan. */
TandemOverload *tandem_overload_new(const TandemProblem *problem, gint64 makespan, guint rounds);
void tandem_overload_free(TandemOverload *state);

/* Makes an empty bin too small for every order. */
void tandem_overload_close(TandemOverload *state, guint bin);

void tandem_overload_add(TandemOverload *state, guint order, guint bin, guint machine);
void tandem_overload_remove(TandemOverload *state, guint order);

/* Makes a round a stage, once all orders are added. FALSE if there are too many. */
gboolean tandem_overload_watch(TandemOverload *state, guint round);

static inline TandemLimit *tandem_overload_stages(const TandemOverload *state, guint machine)
{
    return state->limits + state->n_bins + machine * TANDEM_MAX_STAGES;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemOverload, tandem_overload_free)
