#include "crew.h"

#include <sched.h>

struct TandemCrew {
    guint size;
    GPtrArray *threads;
    GMutex mutex; /* guards all below */
    GCond work_ready, work_done;
    void (*task)(guint index, gpointer data);
    gpointer data;
    guint count, started, finished;
    gboolean dismissed;
};

guint tandem_count_cores(void)
{
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? (guint)CPU_COUNT(&cores)
                                                           : g_get_num_processors();
}

TandemCrew *tandem_crew_new(guint threads)
{
    TandemCrew *crew = g_new0(TandemCrew, 1);
    crew->size = threads;
    crew->threads = g_ptr_array_new();
    g_mutex_init(&crew->mutex);
    g_cond_init(&crew->work_ready);
    g_cond_init(&crew->work_done);
    return crew;
}

void tandem_crew_free(TandemCrew *crew)
{
    g_mutex_lock(&crew->mutex);
    crew->dismissed = TRUE;
    g_cond_broadcast(&crew->work_ready);
    g_mutex_unlock(&crew->mutex);
    for (guint i = 0; i < crew->threads->len; i++)
        g_thread_join(crew->threads->pdata[i]);
    g_ptr_array_unref(crew->threads);
    g_mutex_clear(&crew->mutex);
    g_cond_clear(&crew->work_ready);
    g_cond_clear(&crew->work_done);
    g_free(crew);
}

/* The mutex is held before and after. */
static void take_tasks(TandemCrew *crew)
{
    while (crew->started < crew->count) {
        guint index = crew->started++;
        g_mutex_unlock(&crew->mutex);
        crew->task(index, crew->data);
        g_mutex_lock(&crew->mutex);
        if (++crew->finished == crew->count)
            g_cond_signal(&crew->work_done);
    }
}

static gpointer work(gpointer data)
{
    TandemCrew *crew = data;
    g_mutex_lock(&crew->mutex);
    for (take_tasks(crew); !crew->dismissed; take_tasks(crew))
        g_cond_wait(&crew->work_ready, &crew->mutex);
    g_mutex_unlock(&crew->mutex);
    return NULL;
}

/* Where the system grants no more threads, those at hand do all the tasks. */
static void hire(TandemCrew *crew, guint count)
{
    while (crew->threads->len + 1 < MIN(crew->size, count)) {
        GThread *thread = g_thread_try_new("tandem-solver", work, crew, NULL);
        if (thread)
            g_ptr_array_add(crew->threads, thread);
        else
            crew->size = crew->threads->len + 1;
    }
}

void tandem_crew_run(TandemCrew *crew, guint count, void (*task)(guint index, gpointer data), gpointer data)
{
    hire(crew, count);
    g_mutex_lock(&crew->mutex);
    crew->task = task;
    crew->data = data;
    crew->count = count;
    crew->started = crew->finished = 0;
    g_cond_broadcast(&crew->work_ready);
    for (take_tasks(crew); crew->finished < count;)
        g_cond_wait(&crew->work_done, &crew->mutex);
    g_mutex_unlock(&crew->mutex);
}
