#include "application.h"

#include <glib/gi18n-lib.h>

#include "document/search.h"
#include "window/opening.h"
#include "window/shortcuts.h"

struct _TandemApplication {
    AdwApplication parent_instance;
};

G_DEFINE_FINAL_TYPE(TandemApplication, tandem_application, ADW_TYPE_APPLICATION)

static void show_about(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    /* Translators: your names, one a line */
    const char *translators = _("translator-credits");
    GtkWindow *about = g_object_new(
        ADW_TYPE_ABOUT_WINDOW, "transient-for", gtk_application_get_active_window(data), "application-name",
        "Tandem", "application-icon", TANDEM_APP_ID, "version", TANDEM_VERSION, "license-type",
        GTK_LICENSE_MIT_X11, "developer-name", _("Production and delivery, planned together"),
        "translator-credits", translators, "comments",
        _("Tandem plans what runs on which machine and what travels together, so that the last vehicle is "
          "back as early as possible.\n\nThe heuristic HA is from Cao, Hao and Jiang, “Two Parallel Machines "
          "Scheduling with Two-Vehicle Job Delivery to Minimize Makespan” (2020)."),
        NULL);
    gtk_window_present(about);
}

static void show_shortcuts(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    tandem_shortcuts_show(gtk_application_get_active_window(data));
}

/* Each window with unsaved work asks for itself, and the process ends with the last. */
static void quit(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    g_autolist(GtkWindow) windows =
        g_list_copy_deep(gtk_application_get_windows(data), (GCopyFunc)(GCallback)g_object_ref, NULL);
    for (GList *link = windows; link; link = link->next)
        gtk_window_close(link->data);
}

static void tandem_application_startup(GApplication *application)
{
    static const GActionEntry actions[] = {
        {"about", show_about}, {"shortcuts", show_shortcuts}, {"quit", quit}};
    G_APPLICATION_CLASS(tandem_application_parent_class)->startup(application);
    g_set_application_name("Tandem");
    gtk_window_set_default_icon_name(TANDEM_APP_ID);
    g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions), application);
    tandem_shortcuts_bind(GTK_APPLICATION(application));
}

static TandemWindow *present_window(GApplication *application)
{
    for (GList *link = gtk_application_get_windows(GTK_APPLICATION(application)); link; link = link->next) {
        if (TANDEM_IS_WINDOW(link->data)) {
            gtk_window_present(link->data);
            return link->data;
        }
    }
    TandemWindow *window = tandem_window_new(GTK_APPLICATION(application));
    gtk_window_present(GTK_WINDOW(window));
    tandem_offer_recovery(window);
    return window;
}

static void tandem_application_activate(GApplication *application)
{
    present_window(application);
}

static void tandem_application_open(GApplication *application, GFile **files, int n_files, const char *hint)
{
    TandemWindow *window = present_window(application);
    for (int i = 0; i < n_files; i++)
        tandem_open_file(window, files[i]);
}

static int tandem_application_handle_local_options(GApplication *application, GVariantDict *options)
{
    if (!g_variant_dict_contains(options, "version"))
        return -1;
    g_print("tandem %s\n", TANDEM_VERSION);
    return 0;
}

static void tandem_application_shutdown(GApplication *application)
{
    tandem_search_finish_all();
    G_APPLICATION_CLASS(tandem_application_parent_class)->shutdown(application);
}

static void tandem_application_class_init(TandemApplicationClass *class)
{
    GApplicationClass *application_class = G_APPLICATION_CLASS(class);
    application_class->startup = tandem_application_startup;
    application_class->activate = tandem_application_activate;
    application_class->open = tandem_application_open;
    application_class->handle_local_options = tandem_application_handle_local_options;
    application_class->shutdown = tandem_application_shutdown;
}

static void tandem_application_init(TandemApplication *self)
{
    GApplication *application = G_APPLICATION(self);
    g_application_set_option_context_parameter_string(application, _("[FILE…]"));
    g_application_set_option_context_summary(application, _("Plan production and delivery together"));
    g_application_add_main_option(application, "version", 0, G_OPTION_FLAG_NONE, G_OPTION_ARG_NONE,
                                  _("Show the version"), NULL);
}

TandemApplication *tandem_application_new(GApplicationFlags flags)
{
    return g_object_new(TANDEM_TYPE_APPLICATION, "application-id", TANDEM_APP_ID, "flags",
                        flags | G_APPLICATION_HANDLES_OPEN, "resource-base-path", TANDEM_RESOURCE_PATH, NULL);
}
