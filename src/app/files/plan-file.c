#include "plan-file.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "autosave.h"
#include "common/file-chooser.h"
#include "common/messages.h"
#include "common/widgets.h"
#include "plan-io.h"
#include "recent.h"

#define SUFFIX ".xml"
/* A save that follows an edit waits this long for replanning, so that the file has the new schedule. */
#define PLANNING_PATIENCE (400 * G_TIME_SPAN_MILLISECOND)
#define POLL_MILLISECONDS 10

struct _TandemPlanFile {
    GObject parent_instance;
    GtkWidget *window; /* NULL once it is closed */
    TandemDocument *document;
    TandemAutosave *autosave;
    TandemOrigin origin;

    char *saving_path;    /* while a save is under way */
    gboolean overwriting; /* whatever has happened to that file */
    gint64 saving_began;
    guint64 saving_revision;
    gboolean save_again; /* Save was chosen again in that time */
    gboolean closing;    /* the window is to close once the plan is saved */
    gboolean asking;     /* a question is on screen */
};

static guint changed_signal;

G_DEFINE_FINAL_TYPE(TandemPlanFile, tandem_plan_file, G_TYPE_OBJECT)

static void write_file(TandemPlanFile *self, const char *path, gboolean overwrite);

/* Every question here has Cancel, a way that loses something, and a way that saves. */
static void ask(TandemPlanFile *self, const char *heading, const char *body, const char *lose,
                const char *save, GCallback on_answer)
{
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(self->window), heading, body));
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "lose", lose, "save", save, NULL);
    adw_message_dialog_set_response_appearance(dialog, "lose", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    adw_message_dialog_set_close_response(dialog, "cancel");
    g_signal_connect_object(dialog, "response", on_answer, self, G_CONNECT_SWAPPED);
    self->asking = TRUE;
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_conflict_answer(TandemPlanFile *self, const char *answer)
{
    self->asking = FALSE;
    if (g_str_equal(answer, "lose"))
        write_file(self, self->origin.path, TRUE);
    else if (g_str_equal(answer, "save"))
        tandem_plan_file_save_as(self);
    else
        self->closing = FALSE;
}

static void report_failure(TandemPlanFile *self, const GError *error)
{
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG)) {
        g_autofree char *body = g_strdup_printf(
            _("“%s” was changed by someone else or by another program. Overwriting it loses those changes."),
            self->origin.name);
        ask(self, _("File Has Changed on Disk"), body, _("_Overwrite"), _("Save _As…"),
            G_CALLBACK(on_conflict_answer));
        return;
    }
    self->closing = FALSE;
    g_autoptr(GError) explained = g_error_new(
        error->domain, error->code, "%s\n\n%s", error->message,
        _("No file was changed, and your work is still open. Try Save As to keep it somewhere else."));
    tandem_show_error(self->window, _("Could Not Save"), explained);
}

static void on_saved(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(TandemPlanFile) self = data;
    g_autoptr(GError) error = NULL;
    g_autofree char *stamp = tandem_plan_save_finish(result, &error);
    g_autofree char *path = g_steal_pointer(&self->saving_path);
    gboolean again = self->save_again;
    self->save_again = FALSE;
    if (!self->window)
        return;
    if (stamp) {
        tandem_origin_set(&self->origin, NULL, path, stamp);
        tandem_document_set_saved_revision(self->document, self->saving_revision);
        tandem_recent_add(path);
    }
    g_signal_emit(self, changed_signal, 0);
    if (!stamp) {
        report_failure(self, error);
    } else if (again) {
        tandem_plan_file_save(self);
    } else if (self->closing) {
        self->closing = FALSE;
        gtk_window_close(GTK_WINDOW(self->window));
    }
}

static gboolean write_when_planned(gpointer data)
{
    TandemPlanFile *self = data;
    if (tandem_document_is_planning(self->document) &&
        g_get_monotonic_time() - self->saving_began < PLANNING_PATIENCE)
        return G_SOURCE_CONTINUE;
    tandem_document_hold_schedules(self->document);
    self->saving_revision = tandem_document_get_revision(self->document);
    tandem_plan_save_async(self->document, self->saving_path, self->overwriting ? NULL : self->origin.stamp,
                           on_saved, self);
    return G_SOURCE_REMOVE;
}

static void write_file(TandemPlanFile *self, const char *path, gboolean overwrite)
{
    self->saving_path = g_strdup(path);
    self->overwriting = overwrite;
    self->saving_began = g_get_monotonic_time();
    g_timeout_add(POLL_MILLISECONDS, write_when_planned, g_object_ref(self));
    g_signal_emit(self, changed_signal, 0);
}

void tandem_plan_file_save(TandemPlanFile *self)
{
    tandem_commit_typing(self->window);
    if (self->saving_path)
        self->save_again = TRUE;
    else if (self->origin.path)
        write_file(self, self->origin.path, FALSE);
    else
        tandem_plan_file_save_as(self);
}

/* A name without an ending gets one, unless that would replace a file which the chooser did not ask about. */
static char *complete_path(const char *path)
{
    g_autofree char *name = g_path_get_basename(path);
    g_autofree char *completed = g_strconcat(path, SUFFIX, NULL);
    if (strchr(name, '.') || g_file_test(path, G_FILE_TEST_EXISTS) ||
        g_file_test(completed, G_FILE_TEST_EXISTS))
        return g_strdup(path);
    return g_steal_pointer(&completed);
}

static void on_place_chosen(GtkWidget *window, const char *path, gpointer data)
{
    TandemPlanFile *self = data;
    self->asking = FALSE;
    if (!path) {
        self->closing = FALSE;
        return;
    }
    g_autofree char *completed = complete_path(path);
    write_file(self, completed, TRUE);
}

void tandem_plan_file_save_as(TandemPlanFile *self)
{
    static const char *const suffixes[] = {"xml", NULL};
    if (tandem_plan_file_is_busy(self))
        return;
    tandem_commit_typing(self->window);
    g_autofree char *folder = self->origin.path ? g_path_get_dirname(self->origin.path) : NULL;
    g_autofree char *name = g_strconcat(self->origin.name, self->origin.path ? "" : SUFFIX, NULL);
    TandemFileRequest request = {_("Save Plan"), _("Tandem Plans"), suffixes, name, folder};
    self->asking = TRUE;
    tandem_choose_file_to_save(self->window, &request, on_place_chosen, g_object_ref(self), g_object_unref);
}

static void on_close_answer(TandemPlanFile *self, const char *answer)
{
    self->asking = FALSE;
    if (g_str_equal(answer, "lose")) {
        gtk_window_destroy(GTK_WINDOW(self->window));
    } else if (g_str_equal(answer, "save")) {
        self->closing = TRUE;
        tandem_plan_file_save(self);
    }
}

gboolean tandem_plan_file_request_close(TandemPlanFile *self)
{
    if (self->asking)
        return FALSE;
    tandem_commit_typing(self->window);
    if (self->saving_path) {
        self->closing = TRUE;
        return FALSE;
    }
    if (!tandem_document_is_modified(self->document))
        return TRUE;
    g_autofree char *body = g_strdup_printf(
        _("“%s” has unsaved changes. Changes that are not saved will be lost."), self->origin.name);
    ask(self, _("Save Changes?"), body, _("_Discard"), self->origin.path ? _("_Save") : _("_Save As…"),
        G_CALLBACK(on_close_answer));
    return FALSE;
}

void tandem_plan_file_load(TandemPlanFile *self, GPtrArray *items, const TandemOrigin *origin,
                           TandemRecovery *recovery)
{
    tandem_origin_set(&self->origin, origin->name, origin->path, origin->stamp);
    tandem_document_load(self->document, items);
    if (recovery) {
        tandem_document_set_saved_revision(self->document, TANDEM_NO_REVISION);
        tandem_autosave_adopt(self->autosave, recovery);
    }
    g_signal_emit(self, changed_signal, 0);
}

const TandemOrigin *tandem_plan_file_get_origin(TandemPlanFile *self)
{
    return &self->origin;
}

gboolean tandem_plan_file_is_saving(TandemPlanFile *self)
{
    return self->saving_path != NULL;
}

gboolean tandem_plan_file_is_busy(TandemPlanFile *self)
{
    return self->saving_path || self->asking;
}

void tandem_plan_file_close(TandemPlanFile *self)
{
    self->window = NULL;
    tandem_autosave_end(self->autosave);
}

static void on_autosave_failed(TandemPlanFile *self, const GError *error)
{
    g_autofree char *text = g_strdup_printf(_("Unsaved work could not be backed up: %s"), error->message);
    tandem_show_toast(self->window, text);
}

static void tandem_plan_file_finalize(GObject *object)
{
    TandemPlanFile *self = TANDEM_PLAN_FILE(object);
    g_object_unref(self->autosave);
    g_object_unref(self->document);
    tandem_origin_clear(&self->origin);
    G_OBJECT_CLASS(tandem_plan_file_parent_class)->finalize(object);
}

static void tandem_plan_file_class_init(TandemPlanFileClass *class)
{
    G_OBJECT_CLASS(class)->finalize = tandem_plan_file_finalize;
    changed_signal = g_signal_new("changed", TANDEM_TYPE_PLAN_FILE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 0);
}

static void tandem_plan_file_init(TandemPlanFile *self)
{
}

TandemPlanFile *tandem_plan_file_new(GtkWindow *window, TandemDocument *document)
{
    TandemPlanFile *self = g_object_new(TANDEM_TYPE_PLAN_FILE, NULL);
    self->window = GTK_WIDGET(window);
    self->document = g_object_ref(document);
    self->autosave = tandem_autosave_new(document, &self->origin);
    g_signal_connect_object(self->autosave, "failed", G_CALLBACK(on_autosave_failed), self,
                            G_CONNECT_SWAPPED);
    return self;
}
