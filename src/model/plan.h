/* A plan's inside: its scenarios, and what reading it found. */
#pragma once

#include "schedule.h"

#define TANDEM_MAX_SCENARIOS 1000

typedef struct {
    TandemScenario *scenario; /* sealed, with a name of its own in the plan */
    TandemSchedule *schedule; /* or NULL */
    char *rejection;          /* why the file's schedule was dropped, or NULL; it is among the notices too */
} TandemPlanEntry;

struct TandemPlan {
    TandemPlanEntry *entries;
    guint n_entries;
    GPtrArray *notices; /* owned strings */
};

/* The index of the scenario with this name, or TANDEM_NO_INDEX. */
guint tandem_plan_find(const TandemPlan *plan, const char *name);

/* Takes a reference. The schedule is one of that scenario. */
void tandem_plan_set_schedule(TandemPlan *plan, guint index, TandemSchedule *schedule);
