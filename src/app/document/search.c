#include "search.h"

#include <sys/resource.h>

/* A small plan is solved within this time, and then the chart moves once instead of twice. It is less than a
 * frame, so that the next one has a schedule to show. */
#define FIRST_REPORT_DELAY (12 * G_TIME_SPAN_MILLISECOND)
#define REPORT_INTERVAL (150 * G_TIME_SPAN_MILLISECOND)
#define EXTRA_NICENESS 5

struct TandemSearch {
    GSource source; /* ready whenever the main thread has something to do */
    TandemScenario *scenario;
    TandemSolver *solver;
    GThread *thread;
    TandemSearchFunc func; /* NULL once abandoned */
    gpointer user_data;
    gint64 began;
    double seconds;

    GMutex mutex; /* guards the rest, and the source's ready time */
    TandemSchedule *news;
    GError *error;
    gboolean finished;
    gint64 next_report;
};

static GList *alive;

static void take_news(TandemSearch *search, TandemSchedule *schedule, gint64 ready_time)
{
    g_clear_pointer(&search->news, tandem_schedule_unref);
    search->news = schedule;
    g_source_set_ready_time(&search->source, ready_time);
}

static void on_progress(TandemSchedule *schedule, gpointer data)
{
    TandemSearch *search = data;
    g_mutex_lock(&search->mutex);
    take_news(search, tandem_schedule_ref(schedule), search->next_report);
    g_mutex_unlock(&search->mutex);
}

/* A search uses every core, and typing must not wait for one. Linux keeps a niceness for each thread, and
 * passes it on to those that the solver starts. */
static void yield_to_window(void)
{
#ifdef __linux__
    setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + EXTRA_NICENESS);
#endif
}

static gpointer run(gpointer data)
{
    TandemSearch *search = data;
    GError *error = NULL;
    yield_to_window();
    TandemSchedule *schedule = tandem_solver_run(search->solver, search->scenario, &error);
    g_mutex_lock(&search->mutex);
    search->error = error;
    search->finished = TRUE;
    take_news(search, schedule, 0);
    g_mutex_unlock(&search->mutex);
    return NULL;
}

static gboolean report(TandemSearch *search)
{
    g_mutex_lock(&search->mutex);
    g_autoptr(TandemSchedule) news = g_steal_pointer(&search->news);
    g_autoptr(GError) error = g_steal_pointer(&search->error);
    gboolean finished = search->finished;
    search->next_report = g_get_monotonic_time() + REPORT_INTERVAL;
    g_source_set_ready_time(&search->source, -1);
    g_mutex_unlock(&search->mutex);

    if (finished)
        g_thread_join(search->thread);
    if (search->func && (news || finished))
        search->func(news, error, finished, search->user_data);
    return finished ? G_SOURCE_REMOVE : G_SOURCE_CONTINUE;
}

static gboolean dispatch(GSource *source, GSourceFunc callback, gpointer data)
{
    TandemSearch *search = (TandemSearch *)source;
    if (search->thread)
        return report(search);
    if (!search->func)
        return G_SOURCE_REMOVE;
    g_source_set_ready_time(source, -1);
    search->thread = g_thread_new("tandem-search", run, search);
    return G_SOURCE_CONTINUE;
}

static void finalize(GSource *source)
{
    TandemSearch *search = (TandemSearch *)source;
    tandem_solver_free(search->solver);
    tandem_scenario_unref(search->scenario);
    g_mutex_clear(&search->mutex);
    alive = g_list_remove(alive, search);
}

TandemSearch *tandem_search_start(TandemScenario *scenario, double seconds, guint64 seed,
                                  TandemSearchFunc func, gpointer user_data)
{
    static GSourceFuncs funcs = {.dispatch = dispatch, .finalize = finalize};
    g_autoptr(GSource) source = g_source_new(&funcs, sizeof(TandemSearch));
    TandemSearch *search = (TandemSearch *)source;
    search->scenario = tandem_scenario_ref(scenario);
    search->func = func;
    search->user_data = user_data;
    search->began = g_get_monotonic_time();
    search->next_report = search->began + FIRST_REPORT_DELAY;
    search->seconds = seconds;
    g_mutex_init(&search->mutex);

    search->solver = tandem_solver_new();
    tandem_solver_set_method(search->solver, scenario->method);
    tandem_solver_set_time_limit(search->solver, seconds);
    tandem_solver_set_seed(search->solver, seed);
    tandem_solver_set_progress_func(search->solver, on_progress, search);

    g_source_set_ready_time(source, 0);
    g_source_attach(source, NULL);
    alive = g_list_prepend(alive, search);
    return search;
}

double tandem_search_get_progress(const TandemSearch *search)
{
    double elapsed = (double)(g_get_monotonic_time() - search->began) / G_TIME_SPAN_SECOND;
    return elapsed < search->seconds ? elapsed / search->seconds : 1;
}

void tandem_search_stop(TandemSearch *search)
{
    tandem_solver_cancel(search->solver);
}

void tandem_search_abandon(TandemSearch *search)
{
    search->func = NULL;
    tandem_search_stop(search);
}

void tandem_search_finish_all(void)
{
    while (alive) {
        for (GList *link = alive; link; link = link->next)
            tandem_search_stop(link->data);
        g_main_context_iteration(NULL, TRUE);
    }
}
