/* A plan without times: one list of steps, each of which makes an order or sends a trip, and the load of each
 * trip. A trip's step comes after those of its orders. evaluator.h turns the list into times. */
#pragma once

#include "problem.h"

typedef struct {
    TandemDecimal load;
    guint first; /* its first order, or TANDEM_NO_INDEX; in a spare trip, the next spare one */
    guint fleet; /* the fleet that takes it if the load fits, or TANDEM_NO_INDEX for whichever leaves first */
} ShopTrip;

typedef struct {
    guint trip;
    guint next; /* order of that trip, or TANDEM_NO_INDEX */
} ShopLink;

typedef struct {
    guint n_orders;
    guint length;
    guint n_slots; /* trips that are or were in use */
    guint spare;   /* one that was, or TANDEM_NO_INDEX */
    guint *steps;  /* an order, or n_orders + a trip */
    ShopLink *links;
    ShopTrip *trips;
} ShopSequence;

/* Without steps or trips. */
ShopSequence *shop_sequence_new(guint n_orders);
ShopSequence *shop_sequence_copy(const ShopSequence *sequence);
void shop_sequence_free(ShopSequence *sequence);

/* Both are for the same number of orders. */
void shop_sequence_assign(ShopSequence *sequence, const ShopSequence *source);

/* An empty trip without a step. */
guint shop_sequence_open_trip(ShopSequence *sequence);
/* The trip is empty and has no step. */
void shop_sequence_close_trip(ShopSequence *sequence, guint trip);

/* These change loads only, and no steps. */
void shop_sequence_load(ShopSequence *sequence, const ShopProblem *problem, guint order, guint trip);
void shop_sequence_reload(ShopSequence *sequence, const ShopProblem *problem, guint order, guint trip);

/* Writes all steps anew from a schedule's `starts`, and from its `trips` in the order they leave. If each
 * trip is tied to its fleet, nothing then happens later than in that schedule. */
void shop_sequence_arrange(ShopSequence *sequence, const ShopProblem *problem, const TandemDecimal *starts,
                           const guint *trips, guint n_trips);

/* Appends the steps `from` … `to` - 1 of `source`, which hold whole trips, with their loads. Order i of the
 * source becomes order `orders[i]`, or stays i for NULL. */
void shop_sequence_append(ShopSequence *sequence, const ShopProblem *problem, const ShopSequence *source,
                          guint from, guint to, const guint *orders);

static inline gboolean shop_step_is_order(const ShopSequence *sequence, guint step)
{
    return step < sequence->n_orders;
}

/* The trip that the step sends, or that will carry what it makes. */
static inline guint shop_step_trip(const ShopSequence *sequence, guint step)
{
    return step < sequence->n_orders ? sequence->links[step].trip : step - sequence->n_orders;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShopSequence, shop_sequence_free)
