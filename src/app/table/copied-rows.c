#include "copied-rows.h"

#include <string.h>

#include "list-text.h"
#include "order-lists.h"

struct _TandemCopiedRows {
    GdkContentProvider parent_instance;
    TandemScenario *scenario;
    TandemSchedule *schedule; /* or NULL */
    GArray *positions;
    guint *schedule_indices;
    TandemOrderColumn columns[TANDEM_N_COLUMNS];
    guint n_columns;
};

G_DEFINE_FINAL_TYPE(TandemCopiedRows, tandem_copied_rows, GDK_TYPE_CONTENT_PROVIDER)

static TandemListCell get_shown_cell(gconstpointer data, guint row, int column)
{
    const TandemCopiedRows *self = data;
    if (tandem_order_column_is_input(column))
        return tandem_order_timed_cell(self->scenario, g_array_index(self->positions, guint, row), column);
    guint index = self->schedule_indices[row];
    return index == TANDEM_NO_INDEX ? tandem_list_text(NULL)
                                    : tandem_order_scheduled_cell(self->schedule, index, column);
}

static TandemList *list_as_shown(TandemCopiedRows *self)
{
    TandemList *list = tandem_list_new("", self->positions->len, get_shown_cell, self, NULL);
    for (guint i = 0; i < self->n_columns; i++)
        tandem_list_add_column(list, tandem_order_column_describe(self->columns[i], self->scenario));
    return list;
}

static TandemList *list_inputs(TandemCopiedRows *self)
{
    g_autoptr(TandemScenario) part = tandem_scenario_copy_plant(self->scenario);
    for (guint i = 0; i < self->positions->len; i++)
        tandem_scenario_append_order(part, &self->scenario->orders[g_array_index(self->positions, guint, i)]);
    return tandem_order_list_new(part);
}

static void make_text(GTask *task, gpointer self, gpointer inputs_only, GCancellable *cancellable)
{
    g_autoptr(TandemList) list = inputs_only ? list_inputs(self) : list_as_shown(self);
    GError *error = NULL;
    GBytes *text = tandem_file_write_memory(tandem_list_write_tsv, list, &error);
    if (text)
        g_task_return_pointer(task, text, (GDestroyNotify)g_bytes_unref);
    else
        g_task_return_error(task, error);
}

static void on_written(GObject *stream, GAsyncResult *result, gpointer data)
{
    g_autoptr(GTask) request = data;
    GError *error = NULL;
    if (g_output_stream_splice_finish(G_OUTPUT_STREAM(stream), result, &error) < 0)
        g_task_return_error(request, error);
    else
        g_task_return_boolean(request, TRUE);
}

/* The clipboard's streams belong to the main thread. */
static void on_text_made(GObject *self, GAsyncResult *result, gpointer data)
{
    g_autoptr(GTask) request = data;
    GError *error = NULL;
    g_autoptr(GBytes) text = g_task_propagate_pointer(G_TASK(result), &error);
    if (!text) {
        g_task_return_error(request, error);
        return;
    }
    g_autoptr(GInputStream) source = g_memory_input_stream_new_from_bytes(text);
    g_output_stream_splice_async(g_task_get_task_data(request), source, G_OUTPUT_STREAM_SPLICE_NONE,
                                 G_PRIORITY_DEFAULT_IDLE, g_task_get_cancellable(request), on_written,
                                 g_object_ref(request));
}

static void write_mime_type_async(GdkContentProvider *provider, const char *mime_type, GOutputStream *stream,
                                  int priority, GCancellable *cancellable, GAsyncReadyCallback callback,
                                  gpointer data)
{
    GTask *request = g_task_new(provider, cancellable, callback, data);
    g_task_set_task_data(request, g_object_ref(stream), g_object_unref);
    g_autoptr(GTask) making = g_task_new(provider, cancellable, on_text_made, request);
    g_task_set_task_data(making, GINT_TO_POINTER(g_str_equal(mime_type, TANDEM_ORDERS_MIME_TYPE)), NULL);
    g_task_run_in_thread(making, make_text);
}

static gboolean write_mime_type_finish(GdkContentProvider *provider, GAsyncResult *result, GError **error)
{
    return g_task_propagate_boolean(G_TASK(result), error);
}

static GdkContentFormats *ref_formats(GdkContentProvider *provider)
{
    const char *types[] = {"text/plain;charset=utf-8", TANDEM_ORDERS_MIME_TYPE};
    return gdk_content_formats_new(types, G_N_ELEMENTS(types));
}

static void tandem_copied_rows_finalize(GObject *object)
{
    TandemCopiedRows *self = TANDEM_COPIED_ROWS(object);
    tandem_scenario_unref(self->scenario);
    g_clear_pointer(&self->schedule, tandem_schedule_unref);
    g_array_unref(self->positions);
    g_free(self->schedule_indices);
    G_OBJECT_CLASS(tandem_copied_rows_parent_class)->finalize(object);
}

static void tandem_copied_rows_class_init(TandemCopiedRowsClass *class)
{
    GdkContentProviderClass *provider_class = GDK_CONTENT_PROVIDER_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = tandem_copied_rows_finalize;
    provider_class->ref_formats = ref_formats;
    provider_class->write_mime_type_async = write_mime_type_async;
    provider_class->write_mime_type_finish = write_mime_type_finish;
}

static void tandem_copied_rows_init(TandemCopiedRows *self)
{
}

GdkContentProvider *tandem_copied_rows_new(TandemTableModel *model)
{
    TandemCopiedRows *self = g_object_new(TANDEM_TYPE_COPIED_ROWS, NULL);
    TandemSchedule *schedule = tandem_scenario_item_get_schedule(model->item);
    self->scenario = tandem_scenario_ref(model->snapshot);
    self->schedule = schedule ? tandem_schedule_ref(schedule) : NULL;
    self->positions = tandem_table_model_get_selected(model);
    self->schedule_indices = g_new(guint, self->positions->len);
    for (guint i = 0; i < self->positions->len; i++)
        self->schedule_indices[i] =
            tandem_scenario_item_get_order(model->item, g_array_index(self->positions, guint, i))
                ->schedule_index;
    memcpy(self->columns, model->columns, sizeof self->columns);
    self->n_columns = model->n_columns;
    return GDK_CONTENT_PROVIDER(self);
}
