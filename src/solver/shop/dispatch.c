#include "dispatch.h"

#include "evaluator.h"
#include "max-tree.h"
#include "sort.h"

#define TICKS_PER_ORDER 500
#define STEPS_BETWEEN_POLLS 4096

/* Each order has an urgent place and a calm place in two queues: that of all orders, and its customer's. A
 * queue is a tree that holds minus the size at the place of each waiting order, and so finds the first that
 * fits. */
typedef struct {
    guint place[2], own_place[2];
    enum {
        URGENT,
        CALM
    } mood;
    enum {
        UNRELEASED,
        WAITING,
        SHIPPED
    } stage;
} Ticket;

typedef struct {
    TandemMaxTree queue;
    guint *orders; /* by place */
    guint n_orders;
} Desk;

typedef struct {
    const ShopProblem *problem;
    const ShopRecipe *recipe;
    Ticket *tickets;
    Desk all;
    Desk *customers;
    TandemMaxTree waiting_size; /* for each customer */
    guint *by_release, *by_deadline;
    guint n_released, n_urgent;
    ShopSequence *sequence;
    ShopState *state;
    TandemDecimal *ends;
    gint64 *keys;
} Dispatcher;

/* Numbers that are not negative sort as their bits do; the low ones would only cost passes. */
static gint64 key_of_number(double number)
{
    gint64 bits;
    memcpy(&bits, &number, sizeof bits);
    return bits >> 40;
}

static gint64 rank_key(const Dispatcher *dispatcher, ShopRank rank, const ShopOrder *order)
{
    const ShopProblem *problem = dispatcher->problem;
    if (rank == SHOP_RANK_DEADLINE)
        return order->deadline;
    if (rank == SHOP_RANK_LONG_TRIP)
        return -order->round_trip;
    double making = (double)order->processing / problem->n_machines;
    double driving = (double)order->round_trip * (double)order->size / (double)(problem->capacity + 1) /
                     problem->n_vehicles;
    double weight = dispatcher->recipe->machine_weight;
    return key_of_number(rank == SHOP_RANK_EFFORT ? weight * making + (1 - weight) * driving
                                                  : making / (driving + 1));
}

static void open_desk(Desk *desk)
{
    tandem_max_tree_init(&desk->queue, 2 * desk->n_orders, G_MININT64);
    desk->orders = g_new(guint, 2 * desk->n_orders);
}

static void close_desk(Desk *desk)
{
    tandem_max_tree_clear(&desk->queue);
    g_free(desk->orders);
}

static void hand_out_places(Dispatcher *dispatcher, const guint *largest_first, guint mood, ShopRank rank)
{
    const ShopProblem *problem = dispatcher->problem;
    for (guint i = 0; i < problem->n_orders; i++)
        dispatcher->keys[i] = rank_key(dispatcher, rank, &problem->orders[i]);
    guint *ranked = memcpy(dispatcher->all.orders + mood * problem->n_orders, largest_first,
                           problem->n_orders * sizeof *ranked);
    tandem_sort_by_key(ranked, problem->n_orders, dispatcher->keys);

    g_autofree guint *counts = g_new0(guint, problem->n_customers);
    for (guint i = 0; i < problem->n_orders; i++) {
        guint customer = problem->orders[ranked[i]].customer;
        Ticket *ticket = &dispatcher->tickets[ranked[i]];
        ticket->place[mood] = mood * problem->n_orders + i;
        ticket->own_place[mood] = mood * dispatcher->customers[customer].n_orders + counts[customer]++;
        ticket->mood = mood;
        dispatcher->customers[customer].orders[ticket->own_place[mood]] = ranked[i];
    }
}

static void set_waiting(Dispatcher *dispatcher, guint index, gboolean waiting)
{
    const ShopOrder *order = &dispatcher->problem->orders[index];
    const Ticket *ticket = &dispatcher->tickets[index];
    gint64 value = waiting ? -order->size : G_MININT64;
    tandem_max_tree_set(&dispatcher->all.queue, ticket->place[ticket->mood], value);
    tandem_max_tree_set(&dispatcher->customers[order->customer].queue, ticket->own_place[ticket->mood],
                        value);
    if (dispatcher->recipe->fullest) {
        gint64 total = tandem_max_tree_get(&dispatcher->waiting_size, order->customer);
        tandem_max_tree_set(&dispatcher->waiting_size, order->customer,
                            waiting ? total + order->size : total - order->size);
    }
}

static void raise_alarms(Dispatcher *dispatcher, double until)
{
    for (; dispatcher->n_urgent < dispatcher->problem->n_orders; dispatcher->n_urgent++) {
        guint order = dispatcher->by_deadline[dispatcher->n_urgent];
        TandemDecimal deadline = dispatcher->problem->orders[order].deadline;
        if (deadline == TANDEM_NO_DUE || (double)deadline > until)
            return;
        gboolean waiting = dispatcher->tickets[order].stage == WAITING;
        if (waiting)
            set_waiting(dispatcher, order, FALSE);
        dispatcher->tickets[order].mood = URGENT;
        if (waiting)
            set_waiting(dispatcher, order, TRUE);
    }
}

/* Where nothing is waiting, the time moves on to the next release. */
static void release_orders(Dispatcher *dispatcher, double now)
{
    for (; dispatcher->n_released < dispatcher->problem->n_orders; dispatcher->n_released++) {
        guint order = dispatcher->by_release[dispatcher->n_released];
        if (dispatcher->tickets[order].stage == SHIPPED)
            continue;
        double release = (double)dispatcher->problem->orders[order].release;
        if (tandem_max_tree_get_max(&dispatcher->all.queue) == G_MININT64)
            now = MAX(now, release);
        if (release > now + dispatcher->recipe->patience)
            return;
        dispatcher->tickets[order].stage = WAITING;
        set_waiting(dispatcher, order, TRUE);
    }
}

/* The fleet that can leave first with a load of at least `size`; among equals, the largest. */
static const ShopFleet *next_fleet(const Dispatcher *dispatcher, TandemDecimal size)
{
    const ShopProblem *problem = dispatcher->problem;
    const TandemDecimal *free = dispatcher->state->free;
    TandemDecimal ready = free[problem->n_machines - 1] + (TandemDecimal)problem->mean_processing;
    const ShopFleet *chosen = &problem->fleets[problem->n_fleets - 1];
    for (guint i = problem->n_fleets - 1;
         i-- > 0 && problem->fleets[i].capacity >= size && free[chosen->first] > ready;)
        if (free[problem->fleets[i].first] < free[chosen->first])
            chosen = &problem->fleets[i];
    return chosen;
}

static guint first_that_fits(const Desk *desk, TandemDecimal room)
{
    guint place = tandem_max_tree_find(&desk->queue, -room);
    return place == G_MAXUINT ? TANDEM_NO_INDEX : desk->orders[place];
}

static guint pick_first_order(const Dispatcher *dispatcher, TandemDecimal room)
{
    guint order = first_that_fits(&dispatcher->all, room);
    if (!dispatcher->recipe->fullest || dispatcher->tickets[order].mood == URGENT)
        return order;
    guint customer =
        tandem_max_tree_find(&dispatcher->waiting_size, tandem_max_tree_get_max(&dispatcher->waiting_size));
    guint other = first_that_fits(&dispatcher->customers[customer], room);
    return other == TANDEM_NO_INDEX ? order : other;
}

static void send_load(Dispatcher *dispatcher, TandemDecimal room)
{
    const ShopProblem *problem = dispatcher->problem;
    ShopSequence *sequence = dispatcher->sequence;
    guint from = sequence->length;
    guint trip = shop_sequence_open_trip(sequence);
    guint order = pick_first_order(dispatcher, room);
    const Desk *desk = &dispatcher->customers[problem->orders[order].customer];
    gboolean takes_calm = dispatcher->recipe->fill_up || dispatcher->tickets[order].mood == CALM;
    while (order != TANDEM_NO_INDEX && (takes_calm || dispatcher->tickets[order].mood == URGENT)) {
        set_waiting(dispatcher, order, FALSE);
        dispatcher->tickets[order].stage = SHIPPED;
        shop_sequence_load(sequence, problem, order, trip);
        sequence->steps[sequence->length++] = order;
        /* What is released is made first, longest first. */
        TandemDecimal release = problem->orders[order].release;
        dispatcher->keys[order] =
            release > dispatcher->state->free[0] ? release : -problem->orders[order].processing;
        order = first_that_fits(desk, room - sequence->trips[trip].load);
    }
    tandem_sort_by_key(sequence->steps + from, sequence->length - from, dispatcher->keys);
    sequence->steps[sequence->length++] = problem->n_orders + trip;
    shop_evaluate_steps(problem, sequence, from, sequence->length, dispatcher->state, dispatcher->ends,
                        SHOP_TOO_LATE);
}

static void dispatch_trip(Dispatcher *dispatcher)
{
    const TandemDecimal *free = dispatcher->state->free;
    double now = (double)MAX(free[0], free[next_fleet(dispatcher, 0)->first] -
                                          (TandemDecimal)dispatcher->problem->mean_processing);
    raise_alarms(dispatcher, now + dispatcher->recipe->horizon);
    release_orders(dispatcher, dispatcher->recipe->work_ahead ? (double)free[0] : now);
    send_load(dispatcher, next_fleet(dispatcher, -tandem_max_tree_get_max(&dispatcher->all.queue))->capacity);
}

static void take_given_steps(Dispatcher *dispatcher)
{
    const ShopSequence *sequence = dispatcher->sequence;
    for (guint i = 0; i < sequence->length; i++)
        if (shop_step_is_order(sequence, sequence->steps[i]))
            dispatcher->tickets[sequence->steps[i]].stage = SHIPPED;
    shop_evaluate_steps(dispatcher->problem, sequence, 0, sequence->length, dispatcher->state,
                        dispatcher->ends, SHOP_TOO_LATE);
}

static gboolean dispatch_all(Dispatcher *dispatcher, const TandemRun *run)
{
    const ShopProblem *problem = dispatcher->problem;
    if (shop_is_interrupted(run))
        return FALSE;
    g_autofree guint *largest_first = shop_problem_sort(problem, shop_order_largest_first, NULL);
    if (problem->has_due_times && !shop_is_interrupted(run))
        hand_out_places(dispatcher, largest_first, URGENT, dispatcher->recipe->urgent);
    if (!shop_is_interrupted(run))
        hand_out_places(dispatcher, largest_first, CALM, dispatcher->recipe->calm);
    if (shop_is_interrupted(run))
        return FALSE;
    dispatcher->by_release = shop_problem_sort(problem, shop_order_release, NULL);
    dispatcher->by_deadline = shop_problem_sort(problem, shop_order_deadline, NULL);

    take_given_steps(dispatcher);
    const ShopSequence *sequence = dispatcher->sequence;
    for (guint next_poll = 0; sequence->length < problem->n_orders + sequence->n_slots;
         dispatch_trip(dispatcher)) {
        if (sequence->length < next_poll)
            continue;
        if (shop_is_interrupted(run))
            return FALSE;
        next_poll = sequence->length + STEPS_BETWEEN_POLLS;
    }
    return TRUE;
}

gboolean shop_dispatch(const ShopProblem *problem, const ShopRecipe *recipe, const TandemRun *run,
                       ShopSequence *sequence)
{
    g_autofree ShopState *state = shop_state_new(problem);
    g_autofree Ticket *tickets = g_new0(Ticket, problem->n_orders);
    g_autofree Desk *customers = g_new0(Desk, problem->n_customers);
    g_autofree gint64 *numbers = g_new(gint64, 2 * problem->n_orders);
    Dispatcher dispatcher = {problem,
                             recipe,
                             tickets,
                             {.n_orders = problem->n_orders},
                             customers,
                             .sequence = sequence,
                             .state = state,
                             .ends = numbers,
                             .keys = numbers + problem->n_orders};
    for (guint i = 0; i < problem->n_orders; i++)
        customers[problem->orders[i].customer].n_orders++;
    for (guint i = 0; i < problem->n_customers; i++)
        open_desk(&customers[i]);
    open_desk(&dispatcher.all);
    tandem_max_tree_init(&dispatcher.waiting_size, problem->n_customers, 0);

    gboolean finished = dispatch_all(&dispatcher, run);

    for (guint i = 0; i < problem->n_customers; i++)
        close_desk(&customers[i]);
    close_desk(&dispatcher.all);
    tandem_max_tree_clear(&dispatcher.waiting_size);
    g_free(dispatcher.by_release);
    g_free(dispatcher.by_deadline);
    return finished;
}

gint64 shop_dispatch_ticks(const ShopProblem *problem)
{
    return problem->n_orders * (TICKS_PER_ORDER + 2 * shop_ticks_per_step(problem));
}
