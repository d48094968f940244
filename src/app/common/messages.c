#include "messages.h"

#include <glib/gi18n-lib.h>

#include "tandem.h"

#define MAX_NOTICES 200

/* The window's content is a toast overlay. A dialog's toasts go to the window that it belongs to. */
static AdwToastOverlay *find_overlay(GtkWidget *widget)
{
    GtkWindow *window = GTK_WINDOW(gtk_widget_get_root(widget));
    while (window && !ADW_IS_APPLICATION_WINDOW(window))
        window = gtk_window_get_transient_for(window);
    return window ? ADW_TOAST_OVERLAY(adw_application_window_get_content(ADW_APPLICATION_WINDOW(window)))
                  : NULL;
}

static void forget_toast(AdwToastOverlay *overlay, AdwToast *toast)
{
    if (g_object_get_data(G_OBJECT(overlay), "toast") == toast)
        g_object_set_data(G_OBJECT(overlay), "toast", NULL);
}

/* A new toast replaces the one on show: toasts that queue up report what is long past. */
static AdwToast *add_toast(GtkWidget *widget, const char *text, gboolean lasting)
{
    AdwToastOverlay *overlay = find_overlay(widget);
    if (!overlay)
        return NULL;
    AdwToast *old = g_object_get_data(G_OBJECT(overlay), "toast");
    if (old)
        adw_toast_dismiss(old);
    g_autofree char *markup = g_markup_escape_text(text, -1);
    AdwToast *toast = adw_toast_new(markup);
    if (lasting)
        adw_toast_set_timeout(toast, 0);
    g_object_set_data(G_OBJECT(overlay), "toast", toast);
    g_signal_connect_object(toast, "dismissed", G_CALLBACK(forget_toast), overlay, G_CONNECT_SWAPPED);
    adw_toast_overlay_add_toast(overlay, toast);
    return toast;
}

void tandem_show_toast(GtkWidget *widget, const char *text)
{
    add_toast(widget, text, FALSE);
}

AdwToast *tandem_show_button_toast(GtkWidget *widget, const char *text, const char *button, gboolean lasting)
{
    AdwToast *toast = add_toast(widget, text, lasting);
    if (toast)
        adw_toast_set_button_label(toast, button);
    return toast;
}

void tandem_show_undo_toast(GtkWidget *widget, const char *text)
{
    AdwToast *toast = tandem_show_button_toast(widget, text, _("_Undo"), FALSE);
    if (toast)
        adw_toast_set_action_name(toast, "win.undo");
}

void tandem_dismiss_undo_toast(GtkWidget *widget)
{
    AdwToastOverlay *overlay = find_overlay(widget);
    AdwToast *toast = overlay ? g_object_get_data(G_OBJECT(overlay), "toast") : NULL;
    if (toast && adw_toast_get_action_name(toast))
        adw_toast_dismiss(toast);
}

static AdwMessageDialog *message_new(GtkWidget *widget, const char *heading, const char *body)
{
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(gtk_widget_get_root(widget)), heading, body));
    adw_message_dialog_add_response(dialog, "close", _("_Close"));
    adw_message_dialog_set_default_response(dialog, "close");
    return dialog;
}

void tandem_show_error(GtkWidget *widget, const char *heading, const GError *error)
{
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED) ||
        g_error_matches(error, TANDEM_ERROR, TANDEM_ERROR_CANCELLED))
        return;
    g_autofree char *body = g_utf8_make_valid(error->message, -1);
    gtk_window_present(GTK_WINDOW(message_new(widget, heading, body)));
}

static GtkWidget *notice_row_new(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    return g_object_new(GTK_TYPE_LABEL, "label", valid, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                        "xalign", 0.0, "max-width-chars", 60, NULL);
}

void tandem_show_notices(GtkWidget *widget, const char *heading, const char *const *notices)
{
    GtkWidget *list = gtk_box_new(GTK_ORIENTATION_VERTICAL, 12);
    guint count = g_strv_length((char **)notices);
    for (guint i = 0; i < MIN(count, MAX_NOTICES); i++)
        gtk_box_append(GTK_BOX(list), notice_row_new(notices[i]));
    if (count > MAX_NOTICES) {
        guint rest = count - MAX_NOTICES;
        g_autofree char *more =
            g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "And %'u more.", "And %'u more.", rest), rest);
        gtk_box_append(GTK_BOX(list), notice_row_new(more));
    }
    AdwMessageDialog *dialog = message_new(widget, heading, NULL);
    adw_message_dialog_set_extra_child(
        dialog, g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", list, "hscrollbar-policy", GTK_POLICY_NEVER,
                             "propagate-natural-height", TRUE, "max-content-height", 280, "width-request",
                             400, NULL));
    gtk_window_present(GTK_WINDOW(dialog));
}
