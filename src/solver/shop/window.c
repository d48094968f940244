#include "window.h"

#define PASSES_PER_WINDOW 8

guint shop_window_cut(ShopSequence *whole, guint from, guint target)
{
    while (target < whole->length && shop_step_is_order(whole, whole->steps[target - 1]))
        target++;
    if (target >= whole->length)
        return whole->length;
    g_autofree guint8 *sent = g_new0(guint8, whole->n_slots);
    for (guint position = from; position < target; position++)
        if (!shop_step_is_order(whole, whole->steps[position]))
            sent[shop_step_trip(whole, whole->steps[position])] = TRUE;

    g_autofree guint *ahead = g_new(guint, target - from);
    guint cut = from;
    for (guint position = from; position < target; position++) {
        guint step = whole->steps[position];
        if (sent[shop_step_trip(whole, step)])
            whole->steps[cut++] = step;
        else
            ahead[position - cut] = step;
    }
    memcpy(whole->steps + cut, ahead, (target - cut) * sizeof *ahead);
    return cut;
}

/* The steps after a window. */
typedef struct {
    const ShopProblem *problem;
    const ShopSequence *whole;
    const ShopGoal *goal;
    guint from;
    const ShopState *start;
    TandemDecimal *ends;
} Tail;

static double cost_of_tail(const Tail *tail, TandemDecimal machine_delay, TandemDecimal vehicle_delay)
{
    g_autofree ShopState *state = g_memdup2(tail->start, shop_state_size(tail->problem));
    state->score = (ShopScore){0};
    for (guint lane = 0; lane < tail->problem->n_lanes; lane++)
        state->free[lane] += lane < tail->problem->n_machines ? machine_delay : vehicle_delay;
    shop_evaluate_steps(tail->problem, tail->whole, tail->from, tail->whole->length, state, tail->ends,
                        SHOP_TOO_LATE);
    return tail->goal->lateness * (double)state->score.lateness +
           tail->goal->makespan * (double)state->score.makespan;
}

/* Tries the tail with everything a trip earlier, and with the machines or the vehicles a trip later. The gain
 * of being early is shared out by what each costs when late. */
static void price_tail(const Tail *tail, ShopGoal *goal)
{
    const ShopProblem *problem = tail->problem;
    TandemDecimal shift = (TandemDecimal)(problem->mean_processing + problem->mean_round_trip) + 1;
    double now = cost_of_tail(tail, 0, 0);
    double machines = (cost_of_tail(tail, shift, 0) - now) / (double)shift;
    double vehicles = (cost_of_tail(tail, 0, shift) - now) / (double)shift;
    double gain = (now - cost_of_tail(tail, -shift, -shift)) / (double)shift;
    machines = MAX(machines, 0) + goal->makespan / 8;
    vehicles = MAX(vehicles, 0) + goal->makespan / 8;
    double share = CLAMP((gain + goal->makespan / 4) / (machines + vehicles), 0, 1);
    goal->machines =
        (ShopTailPrice){shop_mean_free(tail->start, 0, problem->n_machines), machines, share * machines};
    goal->vehicles = (ShopTailPrice){shop_mean_free(tail->start, problem->n_machines, problem->n_vehicles),
                                     vehicles, share * vehicles};
    goal->makespan = 0;
    goal->is_part = TRUE;
    goal->enough = (ShopScore){.lateness = -1};
}

static void copy_steps(ShopWindow *window, const ShopProblem *problem, const ShopSequence *whole)
{
    g_autofree guint *inner = g_new(guint, problem->n_orders);
    window->orders = g_new(guint, window->to - window->from);
    window->problem = *problem;
    window->problem.orders = g_new(ShopOrder, window->to - window->from);
    window->problem.n_orders = 0;
    for (guint position = window->from; position < window->to; position++) {
        guint order = whole->steps[position];
        if (!shop_step_is_order(whole, order))
            continue;
        inner[order] = window->problem.n_orders++;
        window->orders[inner[order]] = order;
        window->problem.orders[inner[order]] = problem->orders[order];
    }
    window->sequence = shop_sequence_new(window->problem.n_orders);
    shop_sequence_append(window->sequence, &window->problem, whole, window->from, window->to, inner);
}

ShopWindow *shop_window_new(const ShopProblem *problem, const ShopSequence *whole, guint from, guint to,
                            ShopGoal *goal)
{
    ShopWindow *window = g_new(ShopWindow, 1);
    *window = (ShopWindow){from, to, .start = shop_state_new(problem)};
    copy_steps(window, problem, whole);

    g_autofree TandemDecimal *ends = g_new(TandemDecimal, problem->n_orders);
    shop_evaluate_steps(problem, whole, 0, from, window->start, ends, SHOP_TOO_LATE);
    if (to < whole->length) {
        g_autofree ShopState *end = g_memdup2(window->start, shop_state_size(problem));
        shop_evaluate_steps(problem, whole, from, to, end, ends, SHOP_TOO_LATE);
        price_tail(&(Tail){problem, whole, goal, to, end, ends}, goal);
    }
    return window;
}

void shop_window_free(ShopWindow *window)
{
    g_free(window->orders);
    g_free(window->problem.orders);
    shop_sequence_free(window->sequence);
    g_free(window->start);
    g_free(window);
}

ShopSequence *shop_window_paste(const ShopWindow *window, const ShopProblem *problem,
                                const ShopSequence *whole)
{
    ShopSequence *pasted = shop_sequence_new(problem->n_orders);
    shop_sequence_append(pasted, problem, whole, 0, window->from, NULL);
    shop_sequence_append(pasted, problem, window->sequence, 0, window->sequence->length, window->orders);
    shop_sequence_append(pasted, problem, whole, window->to, whole->length, NULL);
    return pasted;
}

gint64 shop_window_ticks(const ShopProblem *problem)
{
    return PASSES_PER_WINDOW * 2 * problem->n_orders * shop_ticks_per_step(problem);
}
