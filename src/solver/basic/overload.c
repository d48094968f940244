#include "overload.h"

static void shift(TandemOverload *state, TandemLimit *limit, gint64 change)
{
    gboolean was_broken = limit->excess > 0;
    limit->excess += change;
    if (was_broken == (limit->excess > 0))
        return;
    if (was_broken) {
        guint moved = state->broken[limit->place] = state->broken[--state->n_broken];
        state->limits[moved].place = limit->place;
    } else {
        limit->place = state->n_broken++;
        state->broken[limit->place] = (guint)(limit - state->limits);
    }
}

static void add_work(TandemOverload *state, guint order, gint64 work)
{
    TandemLimit *stages = tandem_overload_stages(state, state->assignment->machine[order]);
    for (guint stage = 0; stage <= state->stage_of[state->assignment->bin[order]]; stage++)
        shift(state, &stages[stage], work);
}

static void clear_machines(TandemOverload *state)
{
    for (guint machine = 0; machine < state->problem->n_machines; machine++) {
        for (guint stage = 0; stage < state->n_stages; stage++) {
            TandemLimit *limit = &tandem_overload_stages(state, machine)[stage];
            shift(state, limit,
                  -tandem_problem_deadline(state->problem, state->makespan, state->stage_round[stage]) -
                      limit->excess);
            limit->weight = 1;
        }
    }
}

TandemOverload *tandem_overload_new(const TandemProblem *problem, gint64 makespan, guint rounds)
{
    TandemOverload *state = g_new0(TandemOverload, 1);
    state->problem = problem;
    state->assignment = tandem_assignment_new(problem);
    state->makespan = makespan;
    state->n_bins = rounds * problem->n_vehicles;
    state->n_stages = 1;
    guint n_limits = state->n_bins + problem->n_machines * TANDEM_MAX_STAGES;
    state->stage_of = g_new0(guint8, state->n_bins);
    state->limits = g_new0(TandemLimit, n_limits);
    state->broken = g_new(guint, n_limits);
    state->head = g_new(guint, state->n_bins);
    state->next = g_new(guint, problem->n_orders);
    for (guint bin = 0; bin < state->n_bins; bin++) {
        state->limits[bin] =
            (TandemLimit){.excess = -problem->capacity[bin % problem->n_vehicles], .weight = 1};
        state->head[bin] = TANDEM_NO_INDEX;
    }
    clear_machines(state);
    return state;
}

void tandem_overload_free(TandemOverload *state)
{
    tandem_assignment_free(state->assignment);
    g_free(state->stage_of);
    g_free(state->limits);
    g_free(state->broken);
    g_free(state->head);
    g_free(state->next);
    g_free(state);
}

void tandem_overload_close(TandemOverload *state, guint bin)
{
    state->limits[bin] = (TandemLimit){.weight = G_MAXFLOAT};
}

void tandem_overload_add(TandemOverload *state, guint order, guint bin, guint machine)
{
    state->assignment->bin[order] = bin;
    state->assignment->machine[order] = machine;
    state->next[order] = state->head[bin];
    state->head[bin] = order;
    shift(state, &state->limits[bin], state->problem->size[order]);
    add_work(state, order, state->problem->work[order]);
}

void tandem_overload_remove(TandemOverload *state, guint order)
{
    guint bin = state->assignment->bin[order];
    guint *link = &state->head[bin];
    while (*link != order)
        link = &state->next[*link];
    *link = state->next[order];
    shift(state, &state->limits[bin], -state->problem->size[order]);
    add_work(state, order, -state->problem->work[order]);
}

gboolean tandem_overload_watch(TandemOverload *state, guint round)
{
    if (state->n_stages == TANDEM_MAX_STAGES)
        return FALSE;
    guint stage = state->n_stages++;
    for (; state->stage_round[stage - 1] > round; stage--)
        state->stage_round[stage] = state->stage_round[stage - 1];
    state->stage_round[stage] = round;
    for (guint bin = round * state->problem->n_vehicles; bin < state->n_bins; bin++)
        state->stage_of[bin]++;
    clear_machines(state);
    for (guint order = 0; order < state->problem->n_orders; order++)
        add_work(state, order, state->problem->work[order]);
    return TRUE;
}
