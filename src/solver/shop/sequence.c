#include "sequence.h"

#include "sort.h"

ShopSequence *shop_sequence_new(guint n_orders)
{
    ShopSequence *sequence = g_new(ShopSequence, 1);
    /* A move may open a trip before it closes another. */
    *sequence = (ShopSequence){
        .n_orders = n_orders,
        .spare = TANDEM_NO_INDEX,
        .steps = g_new(guint, 2 * n_orders + 1),
        .links = g_new0(ShopLink, n_orders),
        .trips = g_new(ShopTrip, n_orders + 1),
    };
    return sequence;
}

ShopSequence *shop_sequence_copy(const ShopSequence *sequence)
{
    ShopSequence *copy = shop_sequence_new(sequence->n_orders);
    shop_sequence_assign(copy, sequence);
    return copy;
}

void shop_sequence_free(ShopSequence *sequence)
{
    g_free(sequence->steps);
    g_free(sequence->links);
    g_free(sequence->trips);
    g_free(sequence);
}

void shop_sequence_assign(ShopSequence *sequence, const ShopSequence *source)
{
    sequence->length = source->length;
    sequence->n_slots = source->n_slots;
    sequence->spare = source->spare;
    memcpy(sequence->steps, source->steps, source->length * sizeof *source->steps);
    memcpy(sequence->links, source->links, source->n_orders * sizeof *source->links);
    memcpy(sequence->trips, source->trips, source->n_slots * sizeof *source->trips);
}

guint shop_sequence_open_trip(ShopSequence *sequence)
{
    guint trip = sequence->spare;
    if (trip == TANDEM_NO_INDEX)
        trip = sequence->n_slots++;
    else
        sequence->spare = sequence->trips[trip].first;
    sequence->trips[trip] = (ShopTrip){0, TANDEM_NO_INDEX, TANDEM_NO_INDEX};
    return trip;
}

void shop_sequence_close_trip(ShopSequence *sequence, guint trip)
{
    sequence->trips[trip].first = sequence->spare;
    sequence->spare = trip;
}

void shop_sequence_load(ShopSequence *sequence, const ShopProblem *problem, guint order, guint trip)
{
    sequence->links[order] = (ShopLink){trip, sequence->trips[trip].first};
    sequence->trips[trip].first = order;
    sequence->trips[trip].load += problem->orders[order].size;
}

void shop_sequence_reload(ShopSequence *sequence, const ShopProblem *problem, guint order, guint trip)
{
    ShopTrip *old = &sequence->trips[sequence->links[order].trip];
    guint *link = &old->first;
    while (*link != order)
        link = &sequence->links[*link].next;
    *link = sequence->links[order].next;
    old->load -= problem->orders[order].size;
    shop_sequence_load(sequence, problem, order, trip);
}

void shop_sequence_arrange(ShopSequence *sequence, const ShopProblem *problem, const TandemDecimal *starts,
                           const guint *trips, guint n_trips)
{
    g_autofree gint64 *keys = g_new(gint64, sequence->n_orders);
    g_autofree guint *unmade = g_new0(guint, sequence->n_slots);
    for (guint order = 0; order < sequence->n_orders; order++) {
        keys[order] = 2 * starts[order] + (problem->orders[order].processing > 0);
        unmade[sequence->links[order].trip]++;
    }
    g_autofree guint *by_start = tandem_indices_new_sorted(sequence->n_orders, keys);
    const guint *next = by_start;
    sequence->length = 0;
    for (guint i = 0; i < n_trips; i++) {
        for (; unmade[trips[i]] > 0; next++) {
            sequence->steps[sequence->length++] = *next;
            unmade[sequence->links[*next].trip]--;
        }
        sequence->steps[sequence->length++] = sequence->n_orders + trips[i];
    }
}

void shop_sequence_append(ShopSequence *sequence, const ShopProblem *problem, const ShopSequence *source,
                          guint from, guint to, const guint *orders)
{
    for (guint position = from; position < to; position++) {
        guint step = source->steps[position];
        if (shop_step_is_order(source, step)) {
            sequence->steps[sequence->length++] = orders ? orders[step] : step;
            continue;
        }
        const ShopTrip *given = &source->trips[shop_step_trip(source, step)];
        guint trip = shop_sequence_open_trip(sequence);
        sequence->trips[trip].fleet = given->fleet;
        for (guint order = given->first; order != TANDEM_NO_INDEX; order = source->links[order].next)
            shop_sequence_load(sequence, problem, orders ? orders[order] : order, trip);
        sequence->steps[sequence->length++] = sequence->n_orders + trip;
    }
}
