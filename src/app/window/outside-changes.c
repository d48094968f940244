#include "outside-changes.h"

#include <glib/gi18n-lib.h>

#include "common/messages.h"
#include "common/widgets.h"
#include "files/plan-io.h"
#include "opening.h"

#define ANNOUNCED_KEY "tandem-announced-stamp"

static void on_answer(TandemWindow *window, const char *answer)
{
    if (g_str_equal(answer, "reload"))
        tandem_reload_file(window);
}

static void reload(TandemWindow *window)
{
    tandem_commit_typing(GTK_WIDGET(window));
    if (!tandem_document_is_modified(tandem_window_get_document(window))) {
        tandem_reload_file(window);
        return;
    }
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(GTK_WINDOW(window), _("Discard Your Changes?"),
                               _("Reloading the file loses the changes that you have not saved.")));
    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), "reload", _("_Reload"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "reload", ADW_RESPONSE_DESTRUCTIVE);
    tandem_follow(dialog, "response", G_CALLBACK(on_answer), window);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void announce(TandemWindow *window, TandemPlanFile *file)
{
    g_autofree char *text =
        g_strdup_printf(_("“%s” has changed on disk"), tandem_plan_file_get_origin(file)->name);
    AdwToast *toast = tandem_show_button_toast(GTK_WIDGET(window), text, _("_Reload"), TRUE);
    tandem_follow(toast, "button-clicked", G_CALLBACK(reload), window);
    /* Saving or reloading settles the matter. */
    g_signal_connect_object(file, "changed", G_CALLBACK(adw_toast_dismiss), toast, G_CONNECT_SWAPPED);
}

typedef struct {
    TandemWindow *window;
    char *expected;
} Look;

static void on_stamp_read(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autofree Look *look = data;
    g_autoptr(TandemWindow) window = look->window;
    g_autofree char *expected = look->expected;
    g_autofree char *stamp = tandem_plan_read_stamp_finish(result);
    TandemPlanFile *file = tandem_window_get_file(window);
    /* The change may be the window's own. */
    if (!file || tandem_plan_file_is_busy(file) ||
        g_strcmp0(expected, tandem_plan_file_get_origin(file)->stamp) != 0)
        return;
    if (*stamp && g_strcmp0(stamp, expected) != 0 &&
        g_strcmp0(stamp, g_object_get_data(G_OBJECT(window), ANNOUNCED_KEY)) != 0) {
        g_object_set_data_full(G_OBJECT(window), ANNOUNCED_KEY, g_steal_pointer(&stamp), g_free);
        announce(window, file);
    }
}

static void look_at_file(TandemWindow *window)
{
    TandemPlanFile *file = tandem_window_get_file(window);
    const TandemOrigin *origin = file ? tandem_plan_file_get_origin(file) : NULL;
    if (!origin || !origin->path || !gtk_window_is_active(GTK_WINDOW(window)))
        return;
    Look *look = g_new(Look, 1);
    *look = (Look){g_object_ref(window), g_strdup(origin->stamp)};
    tandem_plan_read_stamp_async(origin->path, on_stamp_read, look);
}

void tandem_outside_changes_watch(TandemWindow *window)
{
    g_signal_connect(window, "notify::is-active", G_CALLBACK(look_at_file), NULL);
}
