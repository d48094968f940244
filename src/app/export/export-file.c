#include "export-file.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "common/file-chooser.h"
#include "common/messages.h"

#define QUIET_MILLISECONDS 400
/* A file's name has at most 255 bytes, and a character up to four. */
#define LONGEST_NAME 60

static const struct {
    const char *suffix, *description;
} file_types[] = {
    {"png", N_("PNG Images")}, {"svg", N_("SVG Images")},       {"pdf", N_("PDF Documents")},
    {"csv", N_("CSV Files")},  {"xlsx", N_("Excel Workbooks")}, {"xml", N_("Tandem Plans")},
};

/* Counts its references. */
typedef struct {
    TandemExport export;
    char *suffix, *path;
    GtkWidget *window;  /* weak */
    AdwToast *progress; /* or NULL */
    guint progress_source;
} Job;

static void job_clear(gpointer data)
{
    Job *job = data;
    job->export.free_data(job->export.data);
    g_free(job->suffix);
    g_free(job->path);
    g_clear_weak_pointer(&job->window);
}

static void job_unref(gpointer job)
{
    g_rc_box_release_full(job, job_clear);
}

static void cancel(Job *job)
{
    job->export.cancel(job->export.data);
}

static void show_progress(gpointer data)
{
    Job *job = data;
    job->progress_source = 0;
    if (!job->window)
        return;
    g_autofree char *name = g_filename_display_basename(job->path);
    g_autofree char *text = g_strdup_printf(_("Exporting “%s”…"), name);
    g_set_object(&job->progress,
                 tandem_show_button_toast(job->window, text, job->export.cancel ? _("_Cancel") : NULL, TRUE));
    if (job->progress)
        g_signal_connect_swapped(job->progress, "button-clicked", G_CALLBACK(cancel), job);
}

static void hide_progress(Job *job)
{
    g_clear_handle_id(&job->progress_source, g_source_remove);
    if (!job->progress)
        return;
    g_signal_handlers_disconnect_by_data(job->progress, job);
    adw_toast_dismiss(job->progress);
    g_clear_object(&job->progress);
}

static void open_exported(AdwToast *toast, GtkWindow *window)
{
    g_autofree char *uri = g_file_get_uri(g_object_get_data(G_OBJECT(toast), "file"));
    gtk_show_uri(window, uri, GDK_CURRENT_TIME);
}

static void show_success(const Job *job)
{
    g_autofree char *name = g_filename_display_basename(job->path);
    g_autofree char *text = g_strdup_printf(_("Exported “%s”"), name);
    AdwToast *toast = tandem_show_button_toast(job->window, text, _("_Open"), FALSE);
    if (!toast)
        return;
    g_object_set_data_full(G_OBJECT(toast), "file", g_file_new_for_path(job->path), g_object_unref);
    g_signal_connect_object(toast, "button-clicked", G_CALLBACK(open_exported), job->window, 0);
}

static void on_written(GObject *application, GAsyncResult *result, gpointer data)
{
    Job *job = data;
    g_autoptr(GError) error = NULL;
    gboolean written = g_task_propagate_boolean(G_TASK(result), &error);
    hide_progress(job);
    if (job->window && written)
        show_success(job);
    else if (job->window)
        tandem_show_error(job->window, _("Could Not Export"), error);
    else if (!written)
        g_printerr("tandem: %s\n", error->message);
    job_unref(job);
    g_application_release(G_APPLICATION(application));
}

static void write_file(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    const Job *job = data;
    GError *error = NULL;
    if (tandem_file_write(job->path, job->export.write, job->export.data, &error))
        g_task_return_boolean(task, TRUE);
    else
        g_task_return_error(task, error);
}

/* The chooser asked only about the name as typed, so no other file may be replaced. */
static char *with_suffix(const char *path, const char *suffix)
{
    const char *dot = strrchr(path, '.');
    g_autofree char *longer = g_strconcat(path, ".", suffix, NULL);
    gboolean as_typed = (dot && g_ascii_strcasecmp(dot + 1, suffix) == 0) ||
                        g_file_test(path, G_FILE_TEST_EXISTS) || g_file_test(longer, G_FILE_TEST_EXISTS);
    return g_strdup(as_typed ? path : longer);
}

static void on_chosen(GtkWidget *window, const char *path, gpointer data)
{
    if (!path)
        return;
    Job *job = g_rc_box_acquire(data);
    job->path = with_suffix(path, job->suffix);
    g_set_weak_pointer(&job->window, window);
    job->progress_source = g_timeout_add_once(QUIET_MILLISECONDS, show_progress, job);

    /* Closing the last window does not cut the file short. */
    GApplication *application = G_APPLICATION(gtk_window_get_application(GTK_WINDOW(window)));
    g_application_hold(application);
    g_autoptr(GTask) task = g_task_new(application, NULL, on_written, job);
    g_task_set_task_data(task, job, NULL);
    g_task_run_in_thread(task, write_file);
}

void tandem_export_to_file(GtkWidget *window, const char *name, const char *suffix, TandemExport export)
{
    Job *job = g_rc_box_new0(Job);
    job->export = export;
    job->suffix = g_strdup(suffix);
    g_autofree char *stem = g_utf8_substring(name, 0, MIN(g_utf8_strlen(name, -1), LONGEST_NAME));
    g_autofree char *file_name = g_strconcat(g_strdelimit(stem, "\t\n\r", ' '), ".", suffix, NULL);
    TandemFileRequest request = {_("Export"), .suffixes = (const char *const[]){suffix, NULL},
                                 .name = file_name};
    for (gsize i = 0; i < G_N_ELEMENTS(file_types); i++)
        if (g_str_equal(file_types[i].suffix, suffix))
            request.filter_name = _(file_types[i].description);
    tandem_choose_file_to_save(window, &request, on_chosen, job, job_unref);
}
