/* The one place where a sequence gets its times. Step by step, an order starts as soon as it is released and
 * a machine is free, and a trip leaves as soon as its load is made and a vehicle that can carry it is back.
 * Of the lanes that are free by then, the one that came free last is taken, which wastes least. */
#pragma once

#include "draft.h"
#include "sequence.h"

/* Stands for any lateness beyond what a schedule may have. */
#define SHOP_TOO_LATE (TANDEM_MAX_TOTAL + 1)

typedef struct {
    TandemDecimal lateness;
    TandemDecimal makespan;
    guint n_trips;
    double waiting; /* grows with each order's departure, and a little with when its load is ready */
    double driving; /* all round trips */
    double packing; /* all round trips, each weighed so that a full and a light load count less than two even
                       ones */
} ShopScore;

/* Where a plan stands after some steps. */
typedef struct {
    ShopScore score;
    TandemDecimal free[]; /* when each lane is free: rising among the machines, and within each fleet */
} ShopState;

gsize shop_state_size(const ShopProblem *problem);

/* Before the first step. Free it with g_free(). */
ShopState *shop_state_new(const ShopProblem *problem);

/* Takes the steps `from` … `to` - 1. `ends` has the end of each order that is made so far. Gives up and
 * returns FALSE once the lateness is above `lateness_limit`. */
gboolean shop_evaluate_steps(const ShopProblem *problem, const ShopSequence *sequence, guint from, guint to,
                             ShopState *state, TandemDecimal *ends, TandemDecimal lateness_limit);

ShopScore shop_evaluate(const ShopProblem *problem, const ShopSequence *sequence);
TandemDraft *shop_evaluate_to_draft(const ShopProblem *problem, const ShopSequence *sequence);

/* When everything happens, and on which lane. */
typedef struct {
    TandemDecimal *starts, *departures; /* for each order; for each trip */
    guint *machines, *vehicles;
} ShopTimetable;

ShopTimetable *shop_evaluate_to_timetable(const ShopProblem *problem, const ShopSequence *sequence);
void shop_timetable_free(ShopTimetable *times);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShopTimetable, shop_timetable_free)

/* Roughly what one step costs. */
gint64 shop_ticks_per_step(const ShopProblem *problem);

/* Negative if `a` is better: less lateness, or else a smaller makespan. */
int shop_score_compare(const ShopScore *a, const ShopScore *b);

/* Better, or as good and tidier: with fewer trips, or else earlier ones. */
gboolean shop_score_is_preferred(const ShopScore *a, const ShopScore *b);

static inline TandemDecimal shop_add_lateness(TandemDecimal lateness, TandemDecimal departure,
                                              TandemDecimal deadline)
{
    return MIN(lateness + (MAX(departure, deadline) - deadline), SHOP_TOO_LATE);
}
