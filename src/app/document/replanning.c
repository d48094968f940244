#include "replanning.h"

#include <math.h>

#define EXTENSION_FACTOR 5
#define SHORTEST_EXTENSION_SECONDS 10
#define LONGEST_EXTENSION_SECONDS 3600

static void set_schedule(TandemSchedule **slot, TandemSchedule *schedule)
{
    g_autoptr(TandemSchedule) old = *slot;
    *slot = schedule ? tandem_schedule_ref(schedule) : NULL;
}

TandemSchedule *tandem_replanning_get_current(const TandemReplanning *self)
{
    return self->schedule && self->schedule->scenario == self->scenario ? self->schedule : NULL;
}

TandemStatus tandem_replanning_get_status(const TandemReplanning *self)
{
    if (self->search)
        return TANDEM_STATUS_SEARCHING;
    if (self->goal != TANDEM_GOAL_NONE)
        return TANDEM_STATUS_WAITING;
    return self->failure ? TANDEM_STATUS_FAILED : TANDEM_STATUS_DONE;
}

TandemGoal tandem_replanning_get_open_goal(const TandemReplanning *self)
{
    return self->improvement ? TANDEM_GOAL_APPRAISE : self->goal;
}

static void show_with_joint_proof(TandemReplanning *self, TandemSchedule *kept, const TandemSchedule *other)
{
    g_autoptr(TandemSchedule) joint = tandem_schedule_with_joint_proof(kept, other);
    set_schedule(&self->schedule, joint);
}

static void take_result(TandemReplanning *self, TandemSchedule *result)
{
    TandemSchedule *current = tandem_replanning_get_current(self);
    gboolean better = !current || tandem_schedule_is_better(result, current);
    g_clear_error(&self->failure);
    if (better && self->goal == TANDEM_GOAL_APPRAISE) {
        set_schedule(&self->improvement, result);
    } else if (better && !self->search_leads) {
        if (current && self->n_extensions > 0)
            self->improving(self, self->owner);
        self->search_leads = TRUE;
    }

    if (!current)
        set_schedule(&self->schedule, result);
    else if (self->search_leads)
        show_with_joint_proof(self, result, current);
    else
        show_with_joint_proof(self, current, result);
}

static void on_report(TandemSchedule *result, const GError *error, gboolean finished, gpointer data)
{
    TandemReplanning *self = data;
    if (result) {
        take_result(self, result);
    } else if (!tandem_replanning_get_current(self)) {
        set_schedule(&self->schedule, NULL);
        g_clear_error(&self->failure);
        self->failure = g_error_copy(error);
    }
    if (finished) {
        self->search = NULL;
        self->goal = TANDEM_GOAL_NONE;
    }
    self->reported(self, self->owner);
}

void tandem_replanning_pause(TandemReplanning *self)
{
    g_clear_pointer(&self->search, tandem_search_abandon);
}

void tandem_replanning_resume(TandemReplanning *self)
{
    if (tandem_replanning_get_status(self) != TANDEM_STATUS_WAITING)
        return;
    double seconds = (double)self->scenario->time_limit / TANDEM_DECIMAL_ONE;
    if (self->n_extensions > 0) {
        double first = MAX(seconds * EXTENSION_FACTOR, SHORTEST_EXTENSION_SECONDS);
        seconds = MAX(seconds,
                      MIN(first * pow(EXTENSION_FACTOR, self->n_extensions - 1), LONGEST_EXTENSION_SECONDS));
    }
    self->search_leads = FALSE;
    /* Another seed, or a longer search would begin by repeating the shorter one. */
    self->search = tandem_search_start(self->scenario, seconds, self->n_extensions, on_report, self);
}

void tandem_replanning_reset(TandemReplanning *self, TandemScenario *scenario, TandemSchedule *schedule,
                             TandemGoal goal)
{
    g_autoptr(TandemScenario) old = self->scenario;
    tandem_replanning_pause(self);
    self->scenario = tandem_scenario_ref(scenario);
    self->goal = schedule ? goal : TANDEM_GOAL_IMPROVE;
    self->n_extensions = 0;
    set_schedule(&self->improvement, NULL);
    if (schedule) {
        set_schedule(&self->schedule, schedule);
        g_clear_error(&self->failure);
    }
}

void tandem_replanning_follow_edit(TandemReplanning *self, TandemScenario *scenario)
{
    const TandemScenario *old = self->scenario;
    TandemSchedule *current = tandem_replanning_get_current(self);
    g_autoptr(TandemSchedule) carried = NULL;
    TandemGoal goal = tandem_replanning_get_open_goal(self);
    if (current && old->method == scenario->method && tandem_scenario_has_same_numbers(old, scenario)) {
        carried = tandem_schedule_carry_over(current, scenario, NULL);
        if (scenario->time_limit > old->time_limit && !current->proof.optimal)
            goal = TANDEM_GOAL_IMPROVE;
    }
    tandem_replanning_reset(self, scenario, carried, goal);
}

void tandem_replanning_hold(TandemReplanning *self)
{
    if (self->goal != TANDEM_GOAL_IMPROVE || !tandem_replanning_get_current(self))
        return;
    self->goal = TANDEM_GOAL_APPRAISE;
    self->search_leads = FALSE;
}

void tandem_replanning_accept_improvement(TandemReplanning *self)
{
    if (!self->improvement)
        return;
    self->improving(self, self->owner);
    g_autoptr(TandemSchedule) improvement = g_steal_pointer(&self->improvement);
    show_with_joint_proof(self, improvement, self->schedule);
    if (self->goal == TANDEM_GOAL_APPRAISE)
        self->goal = TANDEM_GOAL_IMPROVE;
    self->search_leads = TRUE;
}

void tandem_replanning_search_longer(TandemReplanning *self)
{
    tandem_replanning_accept_improvement(self);
    tandem_replanning_pause(self);
    self->goal = TANDEM_GOAL_IMPROVE;
    self->n_extensions++;
    tandem_replanning_resume(self);
}

void tandem_replanning_clear(TandemReplanning *self)
{
    tandem_replanning_pause(self);
    g_clear_pointer(&self->scenario, tandem_scenario_unref);
    set_schedule(&self->schedule, NULL);
    set_schedule(&self->improvement, NULL);
    g_clear_error(&self->failure);
}
