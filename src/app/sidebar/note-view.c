#include "note-view.h"

#include <glib/gi18n-lib.h>

#include "common/messages.h"
#include "common/widgets.h"
#include "document/edit.h"

/* What is typed becomes an edit after this pause, and so reaches the recovery copy. */
#define PAUSE_MILLISECONDS 2000

struct _TandemNoteView {
    AdwBin parent_instance;
    TandemViewState *state;
    char *shown; /* the note that the buffer was last given */
    guint pause;
    GtkTextBuffer *buffer;
};

G_DEFINE_FINAL_TYPE(TandemNoteView, tandem_note_view, ADW_TYPE_BIN)

static const char *get_note(TandemNoteView *self)
{
    const TandemScenario *scenario = tandem_view_state_get_snapshot(self->state);
    return scenario && scenario->note ? scenario->note : "";
}

static void show_note(TandemNoteView *self)
{
    g_free(self->shown);
    self->shown = g_strdup(get_note(self));
    gtk_text_buffer_set_text(self->buffer, self->shown, -1);
    gtk_text_buffer_set_modified(self->buffer, FALSE);
}

static void on_edited(TandemNoteView *self)
{
    if (!g_str_equal(self->shown, get_note(self)))
        show_note(self);
}

static void commit(TandemNoteView *self)
{
    if (!self->state || !gtk_text_buffer_get_modified(self->buffer))
        return;
    g_autoptr(GError) error = NULL;
    g_autofree char *text = NULL;
    g_object_get(self->buffer, "text", &text, NULL);
    g_autoptr(TandemEdit) edit = tandem_edit_new(tandem_view_state_get_document(self->state),
                                                 tandem_view_state_get_scenario(self->state));
    edit->scenario->note = *text ? tandem_scenario_keep_text(edit->scenario, text) : NULL;
    /* So that the cursor stays where it is. */
    g_free(self->shown);
    self->shown = g_steal_pointer(&text);
    gtk_text_buffer_set_modified(self->buffer, FALSE);
    if (!tandem_edit_commit(edit, _("Change Note"), &error))
        tandem_show_toast(GTK_WIDGET(self), error->message);
}

static void on_pause(gpointer data)
{
    TandemNoteView *self = data;
    self->pause = 0;
    commit(self);
}

static void on_typed(TandemNoteView *self)
{
    g_clear_handle_id(&self->pause, g_source_remove);
    self->pause = g_timeout_add_once(PAUSE_MILLISECONDS, on_pause, self);
}

static void tandem_note_view_dispose(GObject *object)
{
    TandemNoteView *self = TANDEM_NOTE_VIEW(object);
    g_clear_handle_id(&self->pause, g_source_remove);
    g_clear_object(&self->state);
    g_clear_pointer(&self->shown, g_free);
    G_OBJECT_CLASS(tandem_note_view_parent_class)->dispose(object);
}

static void tandem_note_view_class_init(TandemNoteViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = tandem_note_view_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, TANDEM_RESOURCE_PATH "/ui/note-view.ui");
    gtk_widget_class_bind_template_child(widget_class, TandemNoteView, buffer);
    gtk_widget_class_bind_template_callback(widget_class, commit);
    gtk_widget_class_bind_template_callback(widget_class, on_typed);
}

static void tandem_note_view_init(TandemNoteView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *tandem_note_view_new(TandemViewState *state)
{
    TandemNoteView *self = g_object_new(TANDEM_TYPE_NOTE_VIEW, NULL);
    self->state = g_object_ref(state);
    tandem_follow(state, "scenario-changed", G_CALLBACK(show_note), self);
    tandem_follow(state, "edited", G_CALLBACK(on_edited), self);
    show_note(self);
    return GTK_WIDGET(self);
}
