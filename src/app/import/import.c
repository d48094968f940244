#include "import.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "common/file-chooser.h"
#include "common/widgets.h"
#include "import-commit.h"
#include "import-dialog.h"

/* More takes long enough to want progress and Cancel. */
#define MOST_BYTES_PASTED_UNSEEN 500000
#define PASTES "tandem-pastes"

void tandem_import_file(GtkWidget *widget, TandemViewState *state, const char *path)
{
    g_autoptr(TandemImportSession) session = tandem_import_session_new(state, path, NULL);
    tandem_import_session_read(session);
    tandem_import_dialog_show(widget, session);
}

static void on_file_chosen(GtkWidget *widget, const char *path, gpointer state)
{
    if (path)
        tandem_import_file(widget, state, path);
}

static void ask_for_file(GtkWidget *widget, TandemViewState *state)
{
    TandemFileRequest request = {_("Import Orders"), _("Spreadsheets"), tandem_spreadsheet_suffixes};
    tandem_commit_typing(widget);
    tandem_choose_file_to_open(widget, &request, on_file_chosen, g_object_ref(state), g_object_unref);
}

/* The sessions of pastes that are being read belong to the widget, and end with it. */
static GPtrArray *get_pastes(GtkWidget *widget)
{
    if (!g_object_get_data(G_OBJECT(widget), PASTES))
        g_object_set_data_full(G_OBJECT(widget), PASTES, g_ptr_array_new_with_free_func(g_object_unref),
                               (GDestroyNotify)g_ptr_array_unref);
    return g_object_get_data(G_OBJECT(widget), PASTES);
}

static void on_paste_read(TandemImportSession *session, GtkWidget *widget)
{
    g_signal_handlers_disconnect_by_data(session, widget);
    g_ptr_array_remove(get_pastes(widget), session);
    if (!gtk_widget_get_realized(widget))
        return;
    if (tandem_import_session_is_ready(session) && !tandem_import_session_get_import(session)->doubtful)
        tandem_import_commit(session, widget);
    else
        tandem_import_dialog_show(widget, session);
}

void tandem_import_paste(GtkWidget *widget, TandemViewState *state, const char *text,
                         const TandemField *fields, guint n_fields)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    g_autoptr(TandemImportSession) session = tandem_import_session_new(state, NULL, bytes);
    session->text = (TandemTextOptions){"UTF-8", strchr(text, '\t') ? '\t' : '\0'};
    for (guint i = 0; i < n_fields; i++)
        if (fields[i] != TANDEM_FIELD_NONE)
            session->options.bare_columns[fields[i]] = (int)i;
    tandem_import_session_read(session);
    if (g_bytes_get_size(bytes) > MOST_BYTES_PASTED_UNSEEN) {
        tandem_import_dialog_show(widget, session);
        return;
    }
    g_signal_connect(session, "read", G_CALLBACK(on_paste_read), widget);
    g_ptr_array_add(get_pastes(widget), g_steal_pointer(&session));
}

static void choose_file(GtkWidget *window, GVariant *parameter, GSimpleAction *action)
{
    ask_for_file(window, g_object_get_data(G_OBJECT(action), "state"));
}

static void enable(GSimpleAction *action, TandemViewState *state)
{
    g_simple_action_set_enabled(action, tandem_view_state_get_scenario(state) != NULL);
}

void tandem_import_add_action(GtkWidget *window, TandemViewState *state)
{
    g_autoptr(GSimpleAction) action = g_simple_action_new("import", NULL);
    g_object_set_data(G_OBJECT(action), "state", state);
    g_signal_connect_swapped(action, "activate", G_CALLBACK(choose_file), window);
    g_action_map_add_action(G_ACTION_MAP(window), G_ACTION(action));
    tandem_follow(state, "scenario-changed", G_CALLBACK(enable), action);
    enable(action, state);
}
