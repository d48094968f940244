#include "plan-io.h"

#include <glib/gi18n-lib.h>
#include <stdint.h>
#include <sys/stat.h>

#include "plan-xml.h"

/* Empty where there is no file. */
static char *read_stamp(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return g_strdup("");
    return g_strdup_printf("%jd:%jd.%09ld", (intmax_t)status.st_size, (intmax_t)status.st_mtim.tv_sec,
                           status.st_mtim.tv_nsec);
}

static void read_stamp_in_thread(GTask *task, gpointer source, gpointer path, GCancellable *cancellable)
{
    g_task_return_pointer(task, read_stamp(path), g_free);
}

void tandem_plan_read_stamp_async(const char *path, GAsyncReadyCallback callback, gpointer user_data)
{
    g_autoptr(GTask) task = g_task_new(NULL, NULL, callback, user_data);
    g_task_set_task_data(task, g_strdup(path), g_free);
    g_task_run_in_thread(task, read_stamp_in_thread);
}

char *tandem_plan_read_stamp_finish(GAsyncResult *result)
{
    return g_task_propagate_pointer(G_TASK(result), NULL);
}

void tandem_loaded_plan_free(TandemLoadedPlan *loaded)
{
    g_ptr_array_unref(loaded->items);
    g_strfreev(loaded->notices);
    g_free(loaded->stamp);
    g_free(loaded);
}

static TandemPlan *read_resource(GFile *file, GError **error)
{
    g_autoptr(GBytes) bytes = g_file_load_bytes(file, NULL, NULL, error);
    g_autofree char *name = g_file_get_basename(file);
    return bytes ? tandem_plan_read_bytes(bytes, name, error) : NULL;
}

static void load(GTask *task, gpointer source, gpointer file, GCancellable *cancellable)
{
    GError *error = NULL;
    const char *path = g_file_peek_path(file);
    /* Before reading, so that a change in between is noticed later. */
    g_autofree char *stamp = path ? read_stamp(path) : NULL;
    g_autoptr(TandemPlan) plan = path ? tandem_plan_read_file(path, &error) : read_resource(file, &error);
    if (!plan) {
        g_task_return_error(task, error);
        return;
    }
    TandemLoadedPlan *loaded = g_new0(TandemLoadedPlan, 1);
    loaded->items = tandem_document_prepare(plan);
    loaded->stamp = g_steal_pointer(&stamp);
    loaded->notices = g_new0(char *, plan->notices->len + 1);
    for (guint i = 0; i < plan->notices->len; i++)
        loaded->notices[i] = g_strdup(plan->notices->pdata[i]);
    g_task_return_pointer(task, loaded, (GDestroyNotify)tandem_loaded_plan_free);
}

void tandem_plan_load_async(GFile *file, GAsyncReadyCallback callback, gpointer user_data)
{
    g_autoptr(GTask) task = g_task_new(NULL, NULL, callback, user_data);
    g_task_set_task_data(task, g_object_ref(file), g_object_unref);
    g_task_run_in_thread(task, load);
}

TandemLoadedPlan *tandem_plan_load_finish(GAsyncResult *result, GError **error)
{
    return g_task_propagate_pointer(G_TASK(result), error);
}

typedef struct {
    TandemPlan *plan;
    char *path, *stamp;
} Saving;

static void saving_free(gpointer data)
{
    Saving *saving = data;
    tandem_plan_free(saving->plan);
    g_free(saving->path);
    g_free(saving->stamp);
    g_free(saving);
}

static void save(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    const Saving *saving = data;
    GError *error = NULL;
    g_autofree char *stamp = read_stamp(saving->path);
    if (saving->stamp && *stamp && !g_str_equal(stamp, saving->stamp))
        g_task_return_new_error(task, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG, _("The file has changed on disk"));
    else if (!tandem_plan_write_file(saving->plan, saving->path, &error))
        g_task_return_error(task, error);
    else
        g_task_return_pointer(task, read_stamp(saving->path), g_free);
}

void tandem_plan_save_async(TandemDocument *document, const char *path, const char *stamp,
                            GAsyncReadyCallback callback, gpointer user_data)
{
    g_autoptr(GTask) task = g_task_new(NULL, NULL, callback, user_data);
    Saving *saving = g_new(Saving, 1);
    *saving = (Saving){tandem_document_to_plan(document), g_strdup(path), g_strdup(stamp)};
    g_task_set_task_data(task, saving, saving_free);

    GApplication *application = g_application_get_default();
    if (application) {
        g_application_hold(application);
        g_signal_connect_object(task, "notify::completed", G_CALLBACK(g_application_release), application,
                                G_CONNECT_SWAPPED);
    }
    g_task_run_in_thread(task, save);
}

char *tandem_plan_save_finish(GAsyncResult *result, GError **error)
{
    return g_task_propagate_pointer(G_TASK(result), error);
}
