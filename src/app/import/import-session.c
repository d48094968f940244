#include "import-session.h"

#include "clock.h"
#include "common/widgets.h"
#include "mapping-memory.h"
#include "typed-value.h"

enum {
    READ,
    CHANGED,
    N_SIGNALS,
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE(TandemImportSession, tandem_import_session, G_TYPE_OBJECT)

static void give_up(TandemImportSession *self)
{
    if (self->running)
        tandem_import_job_cancel(self->running);
    g_clear_pointer(&self->running, tandem_import_job_unref);
}

static void on_finished(TandemImportJob *job, gpointer data)
{
    g_autoptr(TandemImportSession) self = g_object_ref(data);
    g_clear_pointer(&self->done, tandem_import_job_unref);
    self->done = g_steal_pointer(&self->running);
    self->options = job->options;
    if (!self->bytes && job->bytes)
        self->bytes = g_bytes_ref(job->bytes);
    g_signal_emit(self, signals[READ], 0);
    g_signal_emit(self, signals[CHANGED], 0);
}

static void inherit(TandemImportJob *job, const TandemImportJob *earlier)
{
    job->headers_key = g_strdup(earlier->headers_key);
    job->recalled = earlier->recalled;
    if (earlier->workbook && g_strcmp0(job->text.encoding, earlier->text.encoding) == 0 &&
        job->text.separator == earlier->text.separator)
        job->workbook = tandem_workbook_ref(earlier->workbook);
}

void tandem_import_session_read(TandemImportSession *self)
{
    give_up(self);
    TandemImportJob *job = self->running = tandem_import_job_new();
    job->path = g_strdup(self->path);
    job->bytes = self->bytes ? g_bytes_ref(self->bytes) : NULL;
    job->text = self->text;
    job->options = self->options;
    job->memory = tandem_mapping_memory_get();
    job->appends = self->destination == TANDEM_IMPORT_APPEND;
    job->base = tandem_scenario_ref(tandem_view_state_get_snapshot(self->state));
    job->plant = tandem_scenario_copy_plant(job->base);
    if (self->start && !job->plant->start)
        tandem_scenario_set_clock(job->plant, self->start, job->base->time_zone, NULL);
    if (self->done)
        inherit(job, self->done);
    tandem_import_job_start(job, on_finished, self);
    g_signal_emit(self, signals[CHANGED], 0);
}

void tandem_import_session_close(TandemImportSession *self)
{
    give_up(self);
    g_signal_handlers_disconnect_by_data(self->state, self);
}

const TandemImport *tandem_import_session_get_import(TandemImportSession *self)
{
    return self->done ? self->done->import : NULL;
}

/* A total and its amount per unit exclude each other. */
static TandemField get_rival(TandemField field)
{
    static const TandemField pairs[][2] = {
        {TANDEM_FIELD_PROCESSING, TANDEM_FIELD_UNIT_PROCESSING},
        {TANDEM_FIELD_SIZE, TANDEM_FIELD_UNIT_SIZE},
    };
    for (guint i = 0; i < G_N_ELEMENTS(pairs); i++)
        if (field == pairs[i][0] || field == pairs[i][1])
            return pairs[i][field == pairs[i][0]];
    return TANDEM_FIELD_NONE;
}

void tandem_import_session_choose_field(TandemImportSession *self, int column, TandemField field)
{
    const TandemImport *import = tandem_import_session_get_import(self);
    for (TandemField other = 0; other < TANDEM_N_FIELDS; other++) {
        if (import->sources[other].column == column)
            self->options.columns[other] =
                field == TANDEM_FIELD_NONE ? TANDEM_IMPORT_NONE : TANDEM_IMPORT_FIND;
        else if (other == get_rival(field))
            self->options.columns[other] = TANDEM_IMPORT_FIND;
    }
    if (field != TANDEM_FIELD_NONE)
        self->options.columns[field] = column;
    /* What was chosen for the field's last column need not hold for this one. */
    if (field != TANDEM_FIELD_NONE && import->sources[field].column != column) {
        self->options.time_units[field] = TANDEM_IMPORT_FIND;
        self->options.date_orders[field] = TANDEM_DATE_ORDER_UNKNOWN;
        if (tandem_field_is_size(field))
            self->options.size_unit = NULL;
    }
    tandem_import_session_read(self);
}

gboolean tandem_import_session_type_start(TandemImportSession *self, const char *text, GError **error)
{
    char *start = tandem_typed_start(text, error);
    if (!start)
        return FALSE;
    g_free(self->start);
    self->start = start;
    tandem_import_session_read(self);
    return TRUE;
}

static TandemTimeUnit get_time_unit(TandemImportSession *self)
{
    return tandem_view_state_get_snapshot(self->state)->time_unit;
}

gboolean tandem_import_session_type_processing(TandemImportSession *self, const char *text, GError **error)
{
    if (!tandem_typed_duration(get_time_unit(self), text, &self->options.processing, error))
        return FALSE;
    tandem_import_session_read(self);
    return TRUE;
}

void tandem_import_session_skip_problems(TandemImportSession *self, gboolean skip)
{
    self->skips_problems = skip;
    g_signal_emit(self, signals[CHANGED], 0);
}

const char *tandem_import_session_get_round_trip_text(TandemImportSession *self, const char *customer)
{
    const char *text = g_hash_table_lookup(self->round_trips, customer);
    return text ? text : "";
}

void tandem_import_session_set_round_trip_text(TandemImportSession *self, const char *customer,
                                               const char *text)
{
    g_hash_table_insert(self->round_trips, g_strdup(customer), g_strstrip(g_strdup(text)));
    g_signal_emit(self, signals[CHANGED], 0);
}

gboolean tandem_import_session_get_round_trip(TandemImportSession *self, const char *customer,
                                              TandemDecimal *round_trip, GError **error)
{
    const char *own = tandem_import_session_get_round_trip_text(self, customer);
    return tandem_typed_duration(get_time_unit(self),
                                 *own ? own : tandem_import_session_get_round_trip_text(self, ""), round_trip,
                                 error);
}

guint tandem_import_session_count_lacking(TandemImportSession *self)
{
    const TandemScenario *scenario = self->done->import->scenario;
    guint count = 0;
    TandemDecimal round_trip;
    for (guint i = self->done->plant->n_customers; i < scenario->n_customers; i++)
        count += !tandem_import_session_get_round_trip(self, scenario->customers[i].name, &round_trip, NULL);
    return count;
}

gboolean tandem_import_session_is_ready(TandemImportSession *self)
{
    const TandemImport *import = tandem_import_session_get_import(self);
    return import && !self->running && import->questions->len == 0 && import->scenario->n_orders > 0 &&
           (import->n_problems == 0 || self->skips_problems) &&
           tandem_import_session_count_lacking(self) == 0;
}

static void tandem_import_session_finalize(GObject *object)
{
    TandemImportSession *self = TANDEM_IMPORT_SESSION(object);
    give_up(self);
    g_clear_pointer(&self->done, tandem_import_job_unref);
    g_clear_pointer(&self->bytes, g_bytes_unref);
    g_hash_table_unref(self->round_trips);
    g_object_unref(self->state);
    g_free(self->path);
    g_free(self->start);
    G_OBJECT_CLASS(tandem_import_session_parent_class)->finalize(object);
}

static void tandem_import_session_class_init(TandemImportSessionClass *class)
{
    static const char *const names[N_SIGNALS] = {"read", "changed"};
    G_OBJECT_CLASS(class)->finalize = tandem_import_session_finalize;
    for (guint i = 0; i < N_SIGNALS; i++)
        signals[i] = g_signal_new(names[i], G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 0);
}

static void tandem_import_session_init(TandemImportSession *self)
{
    self->options = tandem_import_options_default();
    self->round_trips = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
}

/* Another import may change the scenario while this one is open. */
static void on_scenario_changed(TandemImportSession *self)
{
    if (tandem_view_state_get_snapshot(self->state))
        tandem_import_session_read(self);
}

TandemImportSession *tandem_import_session_new(TandemViewState *state, const char *path, GBytes *bytes)
{
    TandemImportSession *self = g_object_new(TANDEM_TYPE_IMPORT_SESSION, NULL);
    self->state = g_object_ref(state);
    self->path = g_strdup(path);
    self->bytes = bytes ? g_bytes_ref(bytes) : NULL;
    tandem_follow(state, "scenario-changed edited", G_CALLBACK(on_scenario_changed), self);
    return self;
}
