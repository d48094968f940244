#include "run.h"

#include "checker.h"
#include "crew.h"

#define MAX_THREADS 64
/* About thirty years. */
#define MAX_SECONDS 1e9

struct TandemRun {
    const TandemSettings *settings;
    TandemScenario *scenario;
    gint64 started, deadline; /* monotonic microseconds */
    gint64 ticks;
    guint threads;
    TandemCrew *crew;
    TandemProof proof;
    TandemSchedule *best;
    GError *refusal; /* why the checker refused the last draft */
};

TandemRun *tandem_run_new(const TandemSettings *settings, TandemScenario *scenario)
{
    TandemRun *run = g_new0(TandemRun, 1);
    run->settings = settings;
    run->scenario = scenario;
    run->started = g_get_monotonic_time();
    run->deadline = run->started + (gint64)(MIN(settings->time_limit, MAX_SECONDS) * G_USEC_PER_SEC);
    run->threads = MIN(settings->threads ? settings->threads : tandem_count_cores(), MAX_THREADS);
    run->crew = tandem_crew_new(run->threads);
    run->proof.method = settings->method;
    return run;
}

static TandemSchedule *with_present_proof(TandemRun *run, TandemSchedule *schedule)
{
    run->proof.seconds = (double)(g_get_monotonic_time() - run->started) / G_USEC_PER_SEC;
    return tandem_schedule_with_proof(schedule, run->proof);
}

static void keep_and_report(TandemRun *run, TandemSchedule *schedule)
{
    g_autoptr(TandemSchedule) old = run->best;
    run->best = with_present_proof(run, schedule);
    if (run->settings->progress)
        run->settings->progress(run->best, run->settings->progress_data);
}

TandemSchedule *tandem_run_finish(TandemRun *run, GError **error)
{
    g_assert(run->best || run->refusal);
    tandem_crew_free(run->crew);
    TandemSchedule *best = run->best ? with_present_proof(run, run->best) : NULL;
    if (!best)
        g_propagate_error(error, g_steal_pointer(&run->refusal));
    g_clear_pointer(&run->best, tandem_schedule_unref);
    g_clear_error(&run->refusal);
    g_free(run);
    return best;
}

const TandemScenario *tandem_run_get_scenario(const TandemRun *run)
{
    return run->scenario;
}

guint64 tandem_run_get_seed(const TandemRun *run)
{
    return run->settings->seed;
}

guint tandem_run_get_threads(const TandemRun *run)
{
    return run->threads;
}

gboolean tandem_run_is_interrupted(const TandemRun *run)
{
    return g_atomic_int_get(&run->settings->cancelled) || g_get_monotonic_time() >= run->deadline;
}

gboolean tandem_run_is_over(const TandemRun *run)
{
    guint64 limit = run->settings->work_limit;
    return (run->best && run->best->proof.optimal) ||
           (limit > 0 && (guint64)(run->ticks / TANDEM_TICKS_PER_UNIT) >= limit) ||
           tandem_run_is_interrupted(run);
}

void tandem_run_add_ticks(TandemRun *run, gint64 ticks)
{
    run->ticks += ticks;
}

void tandem_run_parallel(TandemRun *run, guint count, void (*task)(guint index, gpointer data), gpointer data)
{
    tandem_crew_run(run->crew, count, task, data);
}

gboolean tandem_run_offer(TandemRun *run, const TandemDraft *draft)
{
    g_clear_error(&run->refusal);
    g_autoptr(TandemSchedule) schedule =
        tandem_check(run->scenario, draft, run->settings->method, NULL, &run->refusal);
    if (g_error_matches(run->refusal, TANDEM_ERROR, TANDEM_ERROR_INFEASIBLE))
        g_critical("The solver proposed an infeasible schedule: %s", run->refusal->message);
    if (!schedule || (run->best && tandem_schedule_is_better(run->best, schedule)))
        return FALSE;
    keep_and_report(run, schedule);
    return TRUE;
}

const TandemSchedule *tandem_run_get_best(const TandemRun *run)
{
    return run->best;
}

void tandem_run_raise_bounds(TandemRun *run, TandemDecimal makespan, TandemDecimal lateness)
{
    if (makespan <= run->proof.lower_bound && lateness <= run->proof.lateness_bound)
        return;
    run->proof.lower_bound = MAX(run->proof.lower_bound, makespan);
    run->proof.lateness_bound = MAX(run->proof.lateness_bound, lateness);
    if (run->best)
        keep_and_report(run, run->best);
}

void tandem_run_prove_best(TandemRun *run)
{
    g_return_if_fail(run->best);
    run->proof.optimal = TRUE;
    run->proof.lateness_bound = run->best->lateness;
    /* With due times, a schedule with more lateness may still end earlier. */
    if (!tandem_scenario_has_due_times(run->scenario))
        run->proof.lower_bound = run->best->makespan;
    keep_and_report(run, run->best);
}
