#include "dispatch.h"

static gint64 urgency(const ShopOrder *order)
{
    return order->deadline == TANDEM_NO_DUE ? TANDEM_MAX_INPUT + order->release
                                            : MAX(order->release, order->deadline);
}

static void send(ShopSequence *sequence, guint trip)
{
    for (guint order = sequence->trips[trip].first; order != TANDEM_NO_INDEX;
         order = sequence->links[order].next)
        sequence->steps[sequence->length++] = order;
    sequence->steps[sequence->length++] = sequence->n_orders + trip;
}

void shop_dispatch_rest(const ShopProblem *problem, ShopSequence *sequence)
{
    g_autofree guint8 *planned = g_new0(guint8, problem->n_orders);
    for (guint i = 0; i < sequence->length; i++)
        if (shop_step_is_order(sequence, sequence->steps[i]))
            planned[sequence->steps[i]] = TRUE;
    g_autofree guint *open = g_new0(guint, problem->n_customers);
    for (guint i = 0; i < problem->n_customers; i++)
        open[i] = TANDEM_NO_INDEX;

    g_autofree guint *by_urgency = shop_problem_sort(problem, urgency, NULL);
    for (guint i = 0; i < problem->n_orders; i++) {
        if (planned[by_urgency[i]])
            continue;
        const ShopOrder *order = &problem->orders[by_urgency[i]];
        guint *trip = &open[order->customer];
        if (*trip == TANDEM_NO_INDEX || sequence->trips[*trip].load + order->size > problem->capacity) {
            if (*trip != TANDEM_NO_INDEX)
                send(sequence, *trip);
            *trip = shop_sequence_open_trip(sequence);
        }
        shop_sequence_load(sequence, problem, by_urgency[i], *trip);
    }
    for (guint i = 0; i < problem->n_customers; i++)
        if (open[i] != TANDEM_NO_INDEX)
            send(sequence, open[i]);
}
