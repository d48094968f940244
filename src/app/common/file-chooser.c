#include "file-chooser.h"

#include <glib/gi18n-lib.h>

#include "messages.h"

typedef struct {
    GtkFileChooserNative *chooser;
    GtkWidget *widget;
    TandemFileChosenFunc chosen;
    gpointer user_data;
    GDestroyNotify destroy;
} Question;

static char *last_folder;

static void question_free(Question *question)
{
    g_signal_handlers_disconnect_by_data(question->widget, question);
    g_signal_handlers_disconnect_by_data(question->chooser, question);
    gtk_native_dialog_destroy(GTK_NATIVE_DIALOG(question->chooser));
    g_object_unref(question->chooser);
    if (question->destroy)
        question->destroy(question->user_data);
    g_free(question);
}

static void on_response(Question *question, int response)
{
    g_autoptr(GtkWidget) widget = g_object_ref(question->widget);
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(question->chooser))
                                : NULL;
    g_autofree char *path = file ? g_file_get_path(file) : NULL;
    if (path) {
        g_free(last_folder);
        last_folder = g_path_get_dirname(path);
    } else if (file) {
        tandem_show_toast(widget, _("Only files on this computer or on a mounted drive can be used"));
    }
    /* The answer may close the window. */
    g_signal_handlers_disconnect_by_data(widget, question);
    question->chosen(widget, path, question->user_data);
    question_free(question);
}

static void add_filters(GtkFileChooser *chooser, const TandemFileRequest *request)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    gtk_file_filter_set_name(filter, request->filter_name);
    for (const char *const *suffix = request->suffixes; *suffix; suffix++)
        gtk_file_filter_add_suffix(filter, *suffix);
    gtk_file_chooser_add_filter(chooser, filter);

    g_autoptr(GtkFileFilter) all = gtk_file_filter_new();
    gtk_file_filter_set_name(all, _("All Files"));
    gtk_file_filter_add_pattern(all, "*");
    gtk_file_chooser_add_filter(chooser, all);
}

static void ask(Question model, GtkFileChooserAction action, const TandemFileRequest *request)
{
    Question *question = g_memdup2(&model, sizeof model);
    question->chooser = gtk_file_chooser_native_new(
        request->title, GTK_WINDOW(gtk_widget_get_root(model.widget)), action, NULL, NULL);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(question->chooser);
    if (request->suffixes)
        add_filters(chooser, request);
    const char *folder_path = request->folder ? request->folder : last_folder;
    if (folder_path && g_file_test(folder_path, G_FILE_TEST_IS_DIR)) {
        g_autoptr(GFile) folder = g_file_new_for_path(folder_path);
        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    }
    if (action == GTK_FILE_CHOOSER_ACTION_SAVE && request->name) {
        g_autofree char *name = g_strdelimit(g_strdup(request->name), "/", '-');
        gtk_file_chooser_set_current_name(chooser, name);
    }
    g_signal_connect_swapped(chooser, "response", G_CALLBACK(on_response), question);
    g_signal_connect_swapped(model.widget, "destroy", G_CALLBACK(question_free), question);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

void tandem_choose_file_to_open(GtkWidget *widget, const TandemFileRequest *request,
                                TandemFileChosenFunc chosen, gpointer user_data, GDestroyNotify destroy)
{
    ask((Question){NULL, widget, chosen, user_data, destroy}, GTK_FILE_CHOOSER_ACTION_OPEN, request);
}

void tandem_choose_file_to_save(GtkWidget *widget, const TandemFileRequest *request,
                                TandemFileChosenFunc chosen, gpointer user_data, GDestroyNotify destroy)
{
    ask((Question){NULL, widget, chosen, user_data, destroy}, GTK_FILE_CHOOSER_ACTION_SAVE, request);
}
