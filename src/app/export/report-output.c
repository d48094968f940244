#include "report-output.h"

#include <glib/gi18n-lib.h>

#include "chart/surface-texture.h"
#include "common/messages.h"
#include "export-file.h"
#include "picture.h"

#define NOTICE_KEY "tandem-notice"

static void cancel_report(gpointer report)
{
    tandem_report_cancel(report);
}

void tandem_save_report(GtkWidget *window, TandemReport *report)
{
    g_autofree char *title = tandem_report_title(report);
    tandem_export_to_file(
        window, title, tandem_report_format_to_string(report->format),
        (TandemExport){tandem_report_write, report, (GDestroyNotify)tandem_report_free, cancel_report});
}

static void draw_texture(GTask *task, gpointer source, gpointer report, GCancellable *cancellable)
{
    GError *error = NULL;
    g_autoptr(TandemPicture) picture = tandem_picture_new(report);
    g_autoptr(cairo_surface_t) surface = tandem_picture_rasterize(picture, &error);
    g_object_set_data_full(G_OBJECT(task), NOTICE_KEY, tandem_picture_notice(picture), g_free);
    if (surface)
        g_task_return_pointer(task, tandem_texture_new_for_surface(surface), g_object_unref);
    else
        g_task_return_error(task, error);
}

static void on_drawn(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(GtkWidget) window = data;
    g_autoptr(GError) error = NULL;
    g_autoptr(GdkTexture) texture = g_task_propagate_pointer(G_TASK(result), &error);
    const char *notice = g_object_get_data(G_OBJECT(result), NOTICE_KEY);
    if (!gtk_widget_get_realized(window))
        return;
    if (!texture) {
        tandem_show_error(window, _("Could Not Copy the Chart"), error);
        return;
    }
    gdk_clipboard_set_texture(gtk_widget_get_clipboard(window), texture);
    tandem_show_toast(window, notice ? notice : _("Chart copied"));
}

void tandem_copy_report(GtkWidget *window, TandemReport *report)
{
    report->format = TANDEM_REPORT_PNG;
    /* The thread may be the last to hold the task, so the task holds no widget. */
    g_autoptr(GTask) task = g_task_new(NULL, NULL, on_drawn, g_object_ref(window));
    g_task_set_task_data(task, report, (GDestroyNotify)tandem_report_free);
    g_task_run_in_thread(task, draw_texture);
}
