#include "evaluator.h"

#include "sort.h"

/* Up to this many lanes, one pass without branches beats searching. */
#define FEW_LANES 8

#define READY_WEIGHT 0.25

/* Names the lanes as they change places, and writes the timetable. */
typedef struct {
    guint *owners;
    ShopTimetable *times;
} Trace;

gsize shop_state_size(const ShopProblem *problem)
{
    return sizeof(ShopState) + problem->n_lanes * sizeof(TandemDecimal);
}

ShopState *shop_state_new(const ShopProblem *problem)
{
    return g_malloc0(shop_state_size(problem));
}

static guint count_free_by(const TandemDecimal *free, guint count, TandemDecimal time)
{
    guint low = 0;
    while (low < count) {
        guint middle = (low + count) / 2;
        if (free[middle] <= time)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

static guint occupy_by_search(TandemDecimal *free, guint *owners, guint count, TandemDecimal start,
                              TandemDecimal end)
{
    guint from = count_free_by(free, count, start) - 1;
    guint to = count_free_by(free, count, end) - 1;
    memmove(free + from, free + from + 1, (to - from) * sizeof *free);
    free[to] = end;
    if (!owners)
        return TANDEM_NO_INDEX;
    guint owner = owners[from];
    memmove(owners + from, owners + from + 1, (to - from) * sizeof *owners);
    owners[to] = owner;
    return owner;
}

/* Keeps the last lane that is free at `start` busy until `end`. Returns its owner, if there are owners. */
static inline guint occupy(TandemDecimal *free, guint *owners, guint count, TandemDecimal start,
                           TandemDecimal end)
{
    if (owners || count > FEW_LANES)
        return occupy_by_search(free, owners, count, start, end);
    for (guint i = 0; i + 1 < count; i++) {
        TandemDecimal later = MAX(end, free[i]);
        TandemDecimal moved = MIN(free[i + 1], later);
        free[i] = free[i + 1] <= start ? free[i] : moved;
    }
    free[count - 1] = MAX(end, free[count - 1]);
    return TANDEM_NO_INDEX;
}

static inline const ShopFleet *choose_fleet(const ShopProblem *problem, const ShopTrip *trip,
                                            const TandemDecimal *free, TandemDecimal ready)
{
    if (trip->fleet != TANDEM_NO_INDEX && problem->fleets[trip->fleet].capacity >= trip->load)
        return &problem->fleets[trip->fleet];
    const ShopFleet *chosen = &problem->fleets[problem->n_fleets - 1];
    TandemDecimal departure = MAX(ready, free[chosen->first]);
    for (guint i = problem->n_fleets - 1; i-- > 0 && problem->fleets[i].capacity >= trip->load;) {
        if (free[problem->fleets[i].first] <= departure) {
            chosen = &problem->fleets[i];
            departure = MAX(ready, free[chosen->first]);
        }
    }
    return chosen;
}

static inline void make_order(const ShopProblem *problem, guint index, ShopState *state, TandemDecimal *ends,
                              Trace *trace)
{
    const ShopOrder *order = &problem->orders[index];
    TandemDecimal start = MAX(order->release, state->free[0]);
    ends[index] = start + order->processing;
    guint machine = occupy(state->free, trace ? trace->owners : NULL, problem->n_machines, start,
                           start + order->processing);
    if (trace) {
        trace->times->starts[index] = start;
        trace->times->machines[index] = machine;
    }
}

G_ALWAYS_INLINE static inline void send_trip(const ShopProblem *problem, const ShopSequence *sequence,
                                             const ShopTrip *trip, ShopState *state,
                                             const TandemDecimal *ends, Trace *trace)
{
    TandemDecimal ready = 0;
    TandemDecimal deadline = TANDEM_NO_DUE;
    int count = 0;
    for (guint order = trip->first; order != TANDEM_NO_INDEX; order = sequence->links[order].next) {
        ready = MAX(ready, ends[order]);
        deadline = MIN(deadline, problem->orders[order].deadline);
        count++;
    }
    const ShopFleet *fleet = choose_fleet(problem, trip, state->free, ready);
    TandemDecimal round_trip = problem->orders[trip->first].round_trip;
    TandemDecimal departure = MAX(ready, state->free[fleet->first]);
    guint vehicle = occupy(state->free + fleet->first, trace ? trace->owners + fleet->first : NULL,
                           fleet->count, departure, departure + round_trip);

    ShopScore *score = &state->score;
    if (departure > deadline)
        for (guint order = trip->first; order != TANDEM_NO_INDEX; order = sequence->links[order].next)
            score->lateness = shop_add_lateness(score->lateness, departure, problem->orders[order].deadline);
    double fill = (double)trip->load / (double)(fleet->capacity + 1);
    score->makespan = MAX(score->makespan, departure + round_trip);
    score->n_trips++;
    score->waiting += count * ((double)departure + READY_WEIGHT * (double)ready);
    score->driving += (double)round_trip;
    score->packing += (double)round_trip * fill * (2 - fill);
    if (trace) {
        trace->times->departures[trip - sequence->trips] = departure;
        trace->times->vehicles[trip - sequence->trips] = vehicle;
    }
}

G_ALWAYS_INLINE static inline gboolean take_steps(const ShopProblem *problem, const ShopSequence *sequence,
                                                  guint from, guint to, ShopState *restrict state,
                                                  TandemDecimal *restrict ends, TandemDecimal lateness_limit,
                                                  Trace *trace)
{
    for (guint position = from; position < to; position++) {
        guint step = sequence->steps[position];
        if (shop_step_is_order(sequence, step)) {
            make_order(problem, step, state, ends, trace);
            continue;
        }
        send_trip(problem, sequence, &sequence->trips[step - sequence->n_orders], state, ends, trace);
        if (state->score.lateness > lateness_limit)
            return FALSE;
    }
    return TRUE;
}

gboolean shop_evaluate_steps(const ShopProblem *problem, const ShopSequence *sequence, guint from, guint to,
                             ShopState *state, TandemDecimal *ends, TandemDecimal lateness_limit)
{
    return take_steps(problem, sequence, from, to, state, ends, lateness_limit, NULL);
}

ShopScore shop_evaluate(const ShopProblem *problem, const ShopSequence *sequence)
{
    g_autofree ShopState *state = shop_state_new(problem);
    g_autofree TandemDecimal *ends = g_new0(TandemDecimal, problem->n_orders);
    shop_evaluate_steps(problem, sequence, 0, sequence->length, state, ends, SHOP_TOO_LATE);
    return state->score;
}

ShopTimetable *shop_evaluate_to_timetable(const ShopProblem *problem, const ShopSequence *sequence)
{
    ShopTimetable *times = g_new(ShopTimetable, 1);
    *times =
        (ShopTimetable){g_new0(TandemDecimal, problem->n_orders), g_new0(TandemDecimal, sequence->n_slots),
                        g_new0(guint, problem->n_orders), g_new0(guint, sequence->n_slots)};
    g_autofree ShopState *state = shop_state_new(problem);
    g_autofree TandemDecimal *ends = g_new0(TandemDecimal, problem->n_orders);
    g_autofree guint *lanes = tandem_indices_new(problem->n_lanes);
    take_steps(problem, sequence, 0, sequence->length, state, ends, SHOP_TOO_LATE, &(Trace){lanes, times});
    return times;
}

void shop_timetable_free(ShopTimetable *times)
{
    g_free(times->starts);
    g_free(times->departures);
    g_free(times->machines);
    g_free(times->vehicles);
    g_free(times);
}

TandemDraft *shop_evaluate_to_draft(const ShopProblem *problem, const ShopSequence *sequence)
{
    g_autoptr(ShopTimetable) times = shop_evaluate_to_timetable(problem, sequence);
    g_autofree guint *drafted = g_new0(guint, sequence->n_slots);
    TandemDraft *draft = tandem_draft_new(problem->n_orders);
    for (guint i = 0; i < sequence->length; i++) {
        if (shop_step_is_order(sequence, sequence->steps[i]))
            continue;
        guint trip = shop_step_trip(sequence, sequence->steps[i]);
        drafted[trip] = tandem_draft_add_trip(draft, problem->lane_owners[times->vehicles[trip]],
                                              times->departures[trip]);
    }
    for (guint order = 0; order < problem->n_orders; order++) {
        tandem_draft_add_operation(draft, order, problem->lane_owners[times->machines[order]],
                                   times->starts[order]);
        tandem_draft_add_load(draft, drafted[sequence->links[order].trip], order);
    }
    return draft;
}

gint64 shop_ticks_per_step(const ShopProblem *problem)
{
    return 4 + MIN(problem->n_machines, 4 * FEW_LANES) + problem->n_lanes / 16 + problem->n_fleets / 2;
}

int shop_score_compare(const ShopScore *a, const ShopScore *b)
{
    if (a->lateness != b->lateness)
        return a->lateness < b->lateness ? -1 : 1;
    return (a->makespan > b->makespan) - (a->makespan < b->makespan);
}

gboolean shop_score_is_preferred(const ShopScore *a, const ShopScore *b)
{
    int order = shop_score_compare(a, b);
    if (order != 0)
        return order < 0;
    return a->n_trips != b->n_trips ? a->n_trips < b->n_trips : a->waiting < b->waiting;
}
