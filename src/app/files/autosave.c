#include "autosave.h"

#include "plan-io.h"

#define DELAY_MILLISECONDS 1000

struct _TandemAutosave {
    GObject parent_instance;
    TandemDocument *document; /* NULL once it has ended */
    const TandemOrigin *origin;
    TandemRecovery *recovery;
    guint64 revision; /* last written, or tried */
    guint timer;
    gboolean writing, failing;
};

static guint failed_signal;

G_DEFINE_FINAL_TYPE(TandemAutosave, tandem_autosave, G_TYPE_OBJECT)

static void catch_up(TandemAutosave *self);

static void note_result(TandemAutosave *self, const GError *error)
{
    if (error && !self->failing && self->document)
        g_signal_emit(self, failed_signal, 0, error);
    self->failing = error != NULL;
}

static void on_written(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(TandemAutosave) self = data;
    g_autoptr(GError) error = NULL;
    g_free(tandem_plan_save_finish(result, &error));
    self->writing = FALSE;
    note_result(self, error);
    catch_up(self);
}

static gboolean write_copy(gpointer data)
{
    TandemAutosave *self = data;
    g_autoptr(GError) error = NULL;
    self->timer = 0;
    self->revision = tandem_document_get_revision(self->document);
    if (!self->recovery)
        self->recovery = tandem_recovery_new(&error);
    if (!self->recovery || !tandem_recovery_set_origin(self->recovery, self->origin, &error)) {
        note_result(self, error);
        return G_SOURCE_REMOVE;
    }
    self->writing = TRUE;
    tandem_plan_save_async(self->document, tandem_recovery_get_plan_path(self->recovery), NULL, on_written,
                           g_object_ref(self));
    return G_SOURCE_REMOVE;
}

static void catch_up(TandemAutosave *self)
{
    if (self->writing)
        return;
    if (!self->document || !tandem_document_is_modified(self->document)) {
        g_clear_handle_id(&self->timer, g_source_remove);
        g_clear_pointer(&self->recovery, tandem_recovery_discard);
        self->revision = TANDEM_NO_REVISION;
    } else if (!self->timer && self->revision != tandem_document_get_revision(self->document)) {
        self->timer = g_timeout_add(DELAY_MILLISECONDS, write_copy, self);
    }
}

void tandem_autosave_adopt(TandemAutosave *self, TandemRecovery *recovery)
{
    g_clear_pointer(&self->recovery, tandem_recovery_discard);
    self->recovery = recovery;
}

void tandem_autosave_end(TandemAutosave *self)
{
    if (self->document)
        g_signal_handlers_disconnect_by_data(self->document, self);
    g_clear_object(&self->document);
    catch_up(self);
}

static void tandem_autosave_dispose(GObject *object)
{
    tandem_autosave_end(TANDEM_AUTOSAVE(object));
    G_OBJECT_CLASS(tandem_autosave_parent_class)->dispose(object);
}

static void tandem_autosave_class_init(TandemAutosaveClass *class)
{
    G_OBJECT_CLASS(class)->dispose = tandem_autosave_dispose;
    failed_signal = g_signal_new("failed", TANDEM_TYPE_AUTOSAVE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 1, G_TYPE_ERROR);
}

static void tandem_autosave_init(TandemAutosave *self)
{
}

TandemAutosave *tandem_autosave_new(TandemDocument *document, const TandemOrigin *origin)
{
    TandemAutosave *self = g_object_new(TANDEM_TYPE_AUTOSAVE, NULL);
    self->document = g_object_ref(document);
    self->origin = origin;
    g_signal_connect_swapped(document, "changed", G_CALLBACK(catch_up), self);
    return self;
}
