#include "import-job.h"

#include "file.h"
#include "mapping-memory.h"

/* Of the time that a first reading takes. */
#define SHARE_OF_CELLS 0.7

typedef struct {
    TandemImportJob *job;
    TandemImportJobFunc finished;
    gpointer user_data;
} Call;

TandemImportJob *tandem_import_job_new(void)
{
    return g_atomic_rc_box_new0(TandemImportJob);
}

TandemImportJob *tandem_import_job_ref(TandemImportJob *job)
{
    return g_atomic_rc_box_acquire(job);
}

static void job_clear(gpointer data)
{
    TandemImportJob *job = data;
    g_free(job->path);
    g_free(job->headers_key);
    g_clear_pointer(&job->bytes, g_bytes_unref);
    g_clear_pointer(&job->workbook, tandem_workbook_unref);
    g_clear_pointer(&job->plant, tandem_scenario_unref);
    g_clear_pointer(&job->base, tandem_scenario_unref);
    g_clear_pointer(&job->memory, g_variant_unref);
    g_clear_pointer(&job->import, tandem_import_free);
    g_clear_error(&job->error);
}

void tandem_import_job_unref(TandemImportJob *job)
{
    g_atomic_rc_box_release_full(job, job_clear);
}

static gboolean read_cells(TandemImportJob *job)
{
    if (!job->bytes)
        job->bytes = tandem_file_read(job->path, &job->error);
    if (job->bytes && !job->workbook)
        job->workbook = tandem_workbook_read(job->bytes, job->text, &job->progress, &job->error);
    return job->workbook != NULL;
}

static void read_rows(TandemImportJob *job)
{
    g_atomic_int_set(&job->progress.permille, 0);
    g_atomic_int_set(&job->reads_rows, TRUE);
    g_autoptr(TandemImport) import = tandem_import_new(job->workbook, &job->options, &job->error);
    if (!import)
        return;
    g_autofree char *key = tandem_mapping_key(import);
    if (g_strcmp0(key, job->headers_key) != 0) {
        job->recalled = tandem_mapping_recall(job->memory, key, &job->options);
        g_free(job->headers_key);
        job->headers_key = g_steal_pointer(&key);
    }
    TandemImportOptions options = job->options;
    options.existing = job->appends ? job->base : NULL;
    if (tandem_import_read(import, job->plant, &options, &job->progress, &job->error))
        job->import = g_steal_pointer(&import);
}

static void run(GTask *task, gpointer source, gpointer job, GCancellable *cancellable)
{
    if (read_cells(job))
        read_rows(job);
    g_task_return_boolean(task, TRUE);
}

static void on_done(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autofree Call *call = data;
    if (!g_atomic_int_get(&call->job->progress.cancelled))
        call->finished(call->job, call->user_data);
    tandem_import_job_unref(call->job);
}

void tandem_import_job_start(TandemImportJob *job, TandemImportJobFunc finished, gpointer user_data)
{
    Call *call = g_new(Call, 1);
    *call = (Call){tandem_import_job_ref(job), finished, user_data};
    g_autoptr(GTask) task = g_task_new(NULL, NULL, on_done, call);
    g_task_set_task_data(task, job, NULL);
    g_task_run_in_thread(task, run);
}

void tandem_import_job_cancel(TandemImportJob *job)
{
    g_atomic_int_set(&job->progress.cancelled, TRUE);
}

double tandem_import_job_get_progress(TandemImportJob *job)
{
    gboolean reads_rows = g_atomic_int_get(&job->reads_rows);
    double share = g_atomic_int_get(&job->progress.permille) / 1000.0;
    return reads_rows ? SHARE_OF_CELLS + (1 - SHARE_OF_CELLS) * share : SHARE_OF_CELLS * share;
}
