#include "scenario-import.h"

#include <glib/gi18n-lib.h>

#include "common/file-chooser.h"
#include "common/messages.h"
#include "common/widgets.h"
#include "files/plan-io.h"

#define STATE_KEY "tandem-scenario-import-state"

/* NULL once the window is closed. */
static TandemViewState *state_of(GtkWidget *window)
{
    return gtk_widget_get_realized(window) ? g_object_get_data(G_OBJECT(window), STATE_KEY) : NULL;
}

static gboolean add_all(TandemDocument *document, const GPtrArray *items, GError **error)
{
    if (tandem_document_get_n_scenarios(document) + items->len > TANDEM_MAX_SCENARIOS) {
        g_set_error(error, TANDEM_ERROR, TANDEM_ERROR_LIMIT,
                    _("Together the two plans have more than %'u scenarios"), TANDEM_MAX_SCENARIOS);
        return FALSE;
    }
    const char *label = _("Add Scenarios");
    gboolean added = TRUE;
    tandem_document_begin_group(document, label);
    for (guint i = 0; added && i < items->len; i++)
        added = tandem_document_add_scenario(document, tandem_scenario_item_get_snapshot(items->pdata[i]),
                                             tandem_scenario_item_get_current_schedule(items->pdata[i]),
                                             label, error) != NULL;
    tandem_document_end_group(document);
    return added;
}

static void on_loaded(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(GtkWidget) window = data;
    g_autoptr(GError) error = NULL;
    g_autoptr(TandemLoadedPlan) loaded = tandem_plan_load_finish(result, &error);
    TandemViewState *state = state_of(window);
    if (!state)
        return;
    if (!loaded || !add_all(tandem_view_state_get_document(state), loaded->items, &error)) {
        tandem_show_error(window, _("Could Not Add Scenarios"), error);
        return;
    }
    guint count = loaded->items->len;
    g_autofree char *text = g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE, "%'u scenario added", "%'u scenarios added", count), count);
    tandem_show_undo_toast(window, text);
    if (loaded->notices[0])
        tandem_show_notices(window, _("Added with Warnings"), (const char *const *)loaded->notices);
}

static void on_source_chosen(GtkWidget *window, const char *path, gpointer data)
{
    g_autoptr(GFile) file = path ? g_file_new_for_path(path) : NULL;
    if (file)
        tandem_plan_load_async(file, on_loaded, g_object_ref(window));
}

static void import_scenarios(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    static const char *const suffixes[] = {"xml", NULL};
    TandemFileRequest request = {_("Add Scenarios from Another Plan"), _("Tandem Plans"), suffixes};
    tandem_choose_file_to_open(window, &request, on_source_chosen, NULL, NULL);
}

static void enable_action(GtkWidget *window, TandemViewState *state)
{
    tandem_enable_action(window, "import-scenarios", tandem_view_state_get_scenario(state) != NULL);
}

void tandem_scenario_import_add_action(GtkWidget *window, TandemViewState *state)
{
    static const GActionEntry actions[] = {{"import-scenarios", import_scenarios}};
    g_object_set_data(G_OBJECT(window), STATE_KEY, state);
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
    tandem_follow(state, "scenario-changed", G_CALLBACK(enable_action), window);
    enable_action(window, state);
}
