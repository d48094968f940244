#include "opening.h"

#include <glib/gi18n-lib.h>

#include "common/file-chooser.h"
#include "common/messages.h"
#include "common/widgets.h"
#include "document/plant-edits.h"
#include "files/examples.h"
#include "files/plan-io.h"
#include "files/recent.h"
#include "import/import.h"
#include "workbook.h"

typedef struct {
    TandemWindow *window;
    TandemOrigin origin;
    TandemRecovery *recovery; /* or NULL */
    guint64 given_up;         /* the revision that reloading replaces; else TANDEM_NO_REVISION */
} Opening;

static void opening_free(Opening *opening)
{
    g_object_unref(opening->window);
    tandem_origin_clear(&opening->origin);
    tandem_recovery_release(opening->recovery);
    g_free(opening);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Opening, opening_free)

static gboolean has_nothing_to_lose(TandemWindow *window)
{
    TandemDocument *document = tandem_window_get_document(window);
    TandemPlanFile *file = tandem_window_get_file(window);
    return !tandem_plan_file_get_origin(file)->path && !tandem_plan_file_is_saving(file) &&
           !tandem_document_is_modified(document) && !tandem_document_get_redo_label(document);
}

static TandemWindow *find_window_with(TandemWindow *window, const char *path)
{
    GList *windows = gtk_application_get_windows(gtk_window_get_application(GTK_WINDOW(window)));
    for (GList *link = windows; path && link; link = link->next)
        if (TANDEM_IS_WINDOW(link->data) &&
            g_strcmp0(tandem_plan_file_get_origin(tandem_window_get_file(link->data))->path, path) == 0)
            return link->data;
    return NULL;
}

static TandemWindow *choose_window(TandemWindow *window)
{
    return has_nothing_to_lose(window) ? window
                                       : tandem_window_new(gtk_window_get_application(GTK_WINDOW(window)));
}

/* A recovered plan takes the place of its own file, which may have been opened meanwhile. A reloaded one
 * replaces only what the user gave up, and no edit that was made while it was read. */
static TandemWindow *show_loaded(Opening *opening, TandemLoadedPlan *loaded)
{
    TandemWindow *window = find_window_with(opening->window, opening->origin.path);
    TandemDocument *document = window ? tandem_window_get_document(window) : NULL;
    if (window && !opening->recovery && tandem_document_get_revision(document) != opening->given_up)
        return window;
    if (!window || (opening->recovery && tandem_document_is_modified(document)))
        window = choose_window(opening->window);
    if (!opening->recovery)
        opening->origin.stamp = g_steal_pointer(&loaded->stamp);
    tandem_plan_file_load(tandem_window_get_file(window), loaded->items, &opening->origin,
                          g_steal_pointer(&opening->recovery));
    if (opening->origin.path)
        tandem_recent_add(opening->origin.path);
    return window;
}

static void on_loaded(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(Opening) opening = data;
    g_autoptr(GError) error = NULL;
    g_autoptr(TandemLoadedPlan) loaded = tandem_plan_load_finish(result, &error);
    if (!tandem_window_get_file(opening->window))
        return;
    if (loaded) {
        TandemWindow *window = show_loaded(opening, loaded);
        gtk_window_present(GTK_WINDOW(window));
        if (loaded->notices[0])
            tandem_show_notices(GTK_WIDGET(window), _("Opened With Warnings"),
                                (const char *const *)loaded->notices);
    } else {
        if (opening->origin.path && !g_file_test(opening->origin.path, G_FILE_TEST_EXISTS))
            tandem_recent_remove(opening->origin.path);
        tandem_show_error(GTK_WIDGET(opening->window), _("Could Not Open"), error);
    }
    tandem_window_count_loading(opening->window, -1);
}

static Opening *load(TandemWindow *window, GFile *file, const TandemOrigin *origin, TandemRecovery *recovery)
{
    Opening *opening = g_new0(Opening, 1);
    opening->window = g_object_ref(window);
    opening->recovery = recovery;
    opening->given_up = TANDEM_NO_REVISION;
    tandem_origin_set(&opening->origin, origin->name, origin->path, origin->stamp);
    tandem_window_count_loading(window, 1);
    tandem_plan_load_async(file, on_loaded, opening);
    return opening;
}

static TandemWindow *start_new_plan(TandemWindow *asking)
{
    g_autoptr(TandemPlan) plan = tandem_plan_new();
    g_autoptr(TandemScenario) scenario = tandem_starter_scenario_new();
    tandem_plan_add(plan, scenario, NULL, NULL);
    g_autoptr(GPtrArray) items = tandem_document_prepare(plan);
    TandemWindow *window = choose_window(asking);
    tandem_plan_file_load(tandem_window_get_file(window), items, &(TandemOrigin){.name = _("New Plan")},
                          NULL);
    gtk_window_present(GTK_WINDOW(window));
    return window;
}

static void import_orders(TandemWindow *window, const char *path)
{
    if (tandem_document_get_n_scenarios(tandem_window_get_document(window)) == 0)
        window = start_new_plan(window);
    tandem_commit_typing(GTK_WIDGET(window));
    tandem_import_file(GTK_WIDGET(window), tandem_window_get_view_state(window), path);
}

void tandem_open_file(TandemWindow *window, GFile *file)
{
    g_autofree char *path = g_file_get_path(file);
    TandemWindow *open = find_window_with(window, path);
    if (!path)
        tandem_show_toast(GTK_WIDGET(window),
                          _("Only files on this computer or on a mounted drive can be used"));
    else if (open)
        gtk_window_present(GTK_WINDOW(open));
    else if (tandem_path_is_spreadsheet(path))
        import_orders(window, path);
    else
        load(window, file, &(TandemOrigin){.path = path}, NULL);
}

void tandem_reload_file(TandemWindow *window)
{
    char *path = tandem_plan_file_get_origin(tandem_window_get_file(window))->path;
    g_autoptr(GFile) file = g_file_new_for_path(path);
    Opening *opening = load(window, file, &(TandemOrigin){.path = path}, NULL);
    opening->given_up = tandem_document_get_revision(tandem_window_get_document(window));
}

static void on_file_chosen(GtkWidget *window, const char *path, gpointer data)
{
    g_autoptr(GFile) file = path ? g_file_new_for_path(path) : NULL;
    if (file)
        tandem_open_file(TANDEM_WINDOW(window), file);
}

static void new_plan(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    start_new_plan(window);
}

static void choose_file(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, "xml");
    g_strv_builder_addv(builder, (const char **)tandem_spreadsheet_suffixes);
    g_auto(GStrv) suffixes = g_strv_builder_end(builder);
    TandemFileRequest request = {_("Open"), _("Plans and Spreadsheets"), (const char *const *)suffixes};
    tandem_choose_file_to_open(window, &request, on_file_chosen, NULL, NULL);
}

static void open_path(GSimpleAction *action, GVariant *path, gpointer window)
{
    on_file_chosen(window, g_variant_get_bytestring(path), NULL);
}

static void open_example(GSimpleAction *action, GVariant *name, gpointer window)
{
    const TandemExample *example = tandem_example_find(g_variant_get_string(name, NULL));
    g_return_if_fail(example);
    g_autoptr(GFile) file = tandem_example_get_file(example);
    load(window, file, &(TandemOrigin){.name = _(example->title)}, NULL);
}

static gboolean on_drop(TandemWindow *window, const GValue *value)
{
    g_autoptr(GSList) files = gdk_file_list_get_files(g_value_get_boxed(value));
    for (GSList *link = files; link; link = link->next)
        tandem_open_file(window, link->data);
    return files != NULL;
}

void tandem_opening_add_actions(TandemWindow *window)
{
    static const GActionEntry actions[] = {
        {"new", new_plan},
        {"open", choose_file},
        {"open-path", open_path, "ay"},
        {"open-example", open_example, "s"},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);

    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), window);
    gtk_widget_add_controller(adw_application_window_get_content(ADW_APPLICATION_WINDOW(window)),
                              GTK_EVENT_CONTROLLER(target));
}

/* Recovery */

static void on_recovery_answer(AdwMessageDialog *dialog, const char *answer, TandemWindow *window)
{
    g_autoptr(GPtrArray) found = g_object_steal_data(G_OBJECT(dialog), "found");
    while (found && found->len > 0 && !g_str_equal(answer, "later")) {
        TandemRecovery *recovery = g_ptr_array_steal_index(found, 0);
        g_autoptr(GFile) file = g_file_new_for_path(tandem_recovery_get_plan_path(recovery));
        if (g_str_equal(answer, "recover"))
            load(window, file, tandem_recovery_get_origin(recovery), recovery);
        else
            tandem_recovery_discard(recovery);
    }
}

static char *describe_recoveries(const GPtrArray *found)
{
    GString *text = g_string_new(_("Tandem ended before this work was saved:"));
    g_string_append_c(text, '\n');
    for (guint i = 0; i < found->len; i++) {
        /* Translators: a g_date_time_format() pattern for "29 Mar, 16:35" */
        /* xgettext:no-c-format */
        g_autofree char *time =
            g_date_time_format(tandem_recovery_get_time(found->pdata[i]), _("%-d %b, %H:%M"));
        g_string_append_printf(text, "\n%s (%s)", tandem_recovery_get_origin(found->pdata[i])->name, time);
    }
    return g_string_free(text, FALSE);
}

void tandem_offer_recovery(TandemWindow *window)
{
    g_autoptr(GPtrArray) found = tandem_recovery_find_abandoned();
    if (found->len == 0)
        return;
    g_autofree char *body = describe_recoveries(found);
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(window), _("Recover Unsaved Work?"), body));
    adw_message_dialog_add_responses(dialog, "later", _("_Later"), "discard", _("_Discard"), "recover",
                                     _("_Recover"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "recover", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "recover");
    adw_message_dialog_set_close_response(dialog, "later");
    g_object_set_data_full(G_OBJECT(dialog), "found", g_steal_pointer(&found),
                           (GDestroyNotify)g_ptr_array_unref);
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_recovery_answer), window, 0);
    gtk_window_present(GTK_WINDOW(dialog));
}
