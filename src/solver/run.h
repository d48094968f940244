/* One run of the solver: its limits, its threads, and the best checked schedule so far.
 *
 * A search proceeds in steps. In each, tandem_run_parallel() gives tasks a counted amount of work, and the
 * calling thread then collects their results in a fixed order. The clock only ever ends a run and never
 * steers it, so the same seed and threads walk the same path, and a schedule that is proved optimal is the
 * same every time.
 *
 * Only tandem_run_is_interrupted() may be called from a task. */
#pragma once

#include "schedule.h"

/* Effort is counted in ticks of very roughly a nanosecond. */
#define TANDEM_TICKS_PER_UNIT G_GINT64_CONSTANT(1000000)

typedef struct {
    TandemMethod method;
    double time_limit;
    guint64 work_limit;
    guint threads;
    guint64 seed;
    TandemProgressFunc progress;
    gpointer progress_data;
    gint cancelled; /* atomic */
} TandemSettings;

typedef struct TandemRun TandemRun;

/* The scenario is sealed, and every order fits a vehicle. The settings outlive the run. */
TandemRun *tandem_run_new(const TandemSettings *settings, TandemScenario *scenario);

/* Frees the run and returns its best schedule, or the checker's error if no draft passed. */
TandemSchedule *tandem_run_finish(TandemRun *run, GError **error);

const TandemScenario *tandem_run_get_scenario(const TandemRun *run);
guint64 tandem_run_get_seed(const TandemRun *run);
guint tandem_run_get_threads(const TandemRun *run);

/* The time is up or the caller cancelled. It reads the clock: ask every 0.1 to 10 ms, in every phase. */
gboolean tandem_run_is_interrupted(const TandemRun *run);

/* Interrupted, out of work, or the best schedule is proved optimal. */
gboolean tandem_run_is_over(const TandemRun *run);

/* Counts work towards the work limit. */
void tandem_run_add_ticks(TandemRun *run, gint64 ticks);

/* Calls task(0, data) … task(count - 1, data) on the run's threads, and waits for all. */
void tandem_run_parallel(TandemRun *run, guint count, void (*task)(guint index, gpointer data),
                         gpointer data);

/* Checks the draft. If it is no worse than the best so far, it takes that place and is reported, and the
 * result is TRUE. An infeasible draft is a bug. Takes linear time, about 20 ms for 100,000 orders. */
gboolean tandem_run_offer(TandemRun *run, const TandemDraft *draft);

/* The best schedule so far, or NULL. It lives until the next offer or bound. */
const TandemSchedule *tandem_run_get_best(const TandemRun *run);

/* States that no schedule has a smaller makespan, whatever its lateness, and that none has less lateness.
 * A weaker bound than one given before is ignored. */
void tandem_run_raise_bounds(TandemRun *run, TandemDecimal makespan, TandemDecimal lateness);

/* States that nothing is better than the best schedule, where the bounds alone do not show that. */
void tandem_run_prove_best(TandemRun *run);
