/* Keeps a schedule for a scenario that changes: decides when to search, and which results to show. */
#pragma once

#include "scenario-item.h"
#include "search.h"

/* What remains to be done for a current schedule. */
typedef enum {
    TANDEM_GOAL_NONE,
    TANDEM_GOAL_IMPROVE,
    TANDEM_GOAL_APPRAISE, /* it is saved, or was undone to: find out how good it is, but leave it alone */
} TandemGoal;

/* Read the fields freely. */
typedef struct {
    TandemScenario *scenario;
    TandemSchedule *schedule;    /* of this or an earlier scenario, or NULL */
    TandemSchedule *improvement; /* a better one that appraising found, or NULL */
    GError *failure;             /* kept until the next result */
    TandemGoal goal;

    TandemSearch *search;
    gboolean search_leads; /* the schedule is this search's own */
    guint n_extensions;    /* how often the user asked to search longer */

    /* Each is called with this and `owner`. */
    GFunc reported;  /* after each report of a search */
    GFunc improving; /* before the schedule gives way to a better one that the user asked for */
    gpointer owner;
} TandemReplanning;

/* Begins anew for a scenario, and waits. Without a schedule of that scenario, the earlier one stays on show.
 */
void tandem_replanning_reset(TandemReplanning *self, TandemScenario *scenario, TandemSchedule *schedule,
                             TandemGoal goal);

/* The same after an edit: keeps the schedule if the edit touched nothing that it depends on. */
void tandem_replanning_follow_edit(TandemReplanning *self, TandemScenario *scenario);

void tandem_replanning_clear(TandemReplanning *self);

/* NULL unless it is the present scenario's. */
TandemSchedule *tandem_replanning_get_current(const TandemReplanning *self);
TandemStatus tandem_replanning_get_status(const TandemReplanning *self);

/* The goal for a copy of the current schedule, which has no improvement until it is appraised again. */
TandemGoal tandem_replanning_get_open_goal(const TandemReplanning *self);

/* From waiting to searching, and back. */
void tandem_replanning_resume(TandemReplanning *self);
void tandem_replanning_pause(TandemReplanning *self);

void tandem_replanning_search_longer(TandemReplanning *self);

/* Keeps the current schedule on show: what the search finds from now on is an improvement. */
void tandem_replanning_hold(TandemReplanning *self);

/* Shows the improvement, if there is one. */
void tandem_replanning_accept_improvement(TandemReplanning *self);
