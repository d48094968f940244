#include "stored-schedule.h"

#include <glib/gi18n-lib.h>

#include "checker.h"
#include "errors.h"
#include "name-index.h"

/* The names and the line of one entry of the draft. */
typedef struct {
    const char *order;
    const char *resource;
    guint line;
} Source;

struct TandemStoredSchedule {
    TandemMethod method;
    TandemDraft *draft;
    GArray *sources[TANDEM_N_FAULTS];
    GStringChunk *names;
};

static void add_source(TandemStoredSchedule *stored, guint kind, const char *order, const char *resource,
                       guint line)
{
    Source source = {order ? g_string_chunk_insert(stored->names, order) : NULL,
                     resource ? g_string_chunk_insert_const(stored->names, resource) : NULL, line};
    g_array_append_val(stored->sources[kind], source);
}

TandemStoredSchedule *tandem_stored_schedule_new(TandemMethod method, guint line)
{
    TandemStoredSchedule *stored = g_new(TandemStoredSchedule, 1);
    stored->method = method;
    stored->draft = tandem_draft_new(0);
    stored->names = g_string_chunk_new(4096);
    for (guint kind = 0; kind < TANDEM_N_FAULTS; kind++)
        stored->sources[kind] = g_array_new(FALSE, FALSE, sizeof(Source));
    add_source(stored, TANDEM_FAULT_WHOLE, NULL, NULL, line);
    return stored;
}

void tandem_stored_schedule_free(TandemStoredSchedule *stored)
{
    tandem_draft_free(stored->draft);
    g_string_chunk_free(stored->names);
    for (guint kind = 0; kind < TANDEM_N_FAULTS; kind++)
        g_array_unref(stored->sources[kind]);
    g_free(stored);
}

void tandem_stored_schedule_add_operation(TandemStoredSchedule *stored, const char *order,
                                          const char *machine, TandemDecimal start, guint line)
{
    tandem_draft_add_operation(stored->draft, TANDEM_NO_INDEX, TANDEM_NO_INDEX, start);
    add_source(stored, TANDEM_FAULT_OPERATION, order, machine, line);
}

void tandem_stored_schedule_add_trip(TandemStoredSchedule *stored, const char *vehicle,
                                     TandemDecimal departure, guint line)
{
    tandem_draft_add_trip(stored->draft, TANDEM_NO_INDEX, departure);
    add_source(stored, TANDEM_FAULT_TRIP, NULL, vehicle, line);
}

void tandem_stored_schedule_add_load(TandemStoredSchedule *stored, const char *order, guint line)
{
    tandem_draft_add_load(stored->draft, stored->draft->trips->len - 1, TANDEM_NO_INDEX);
    add_source(stored, TANDEM_FAULT_LOAD, order, NULL, line);
}

gboolean tandem_stored_schedule_check_counts(const TandemStoredSchedule *stored, GError **error)
{
    for (guint kind = 0; kind < TANDEM_N_FAULTS; kind++)
        if (stored->sources[kind]->len > TANDEM_MAX_ORDERS)
            return tandem_fail(error, TANDEM_ERROR_LIMIT,
                               _("It has more than 1,000,000 operations, trips or loads"));
    return TRUE;
}

static gboolean find(const TandemNameIndex *names, const char *name, guint *index, GError **error)
{
    *index = tandem_name_index_find(names, name);
    return *index != TANDEM_NO_INDEX ||
           tandem_fail(error, TANDEM_ERROR_INFEASIBLE, _("It names “%s”, which the scenario does not have"),
                       name);
}

static gboolean resolve_names(TandemStoredSchedule *stored, const TandemScenario *scenario, TandemFault *at,
                              GError **error)
{
    g_autoptr(TandemNameIndex) orders =
        tandem_name_index_new(scenario->orders, scenario->n_orders, sizeof(TandemOrder));
    g_autoptr(TandemNameIndex) machines =
        tandem_name_index_new(scenario->machines, scenario->n_machines, sizeof(TandemMachine));
    g_autoptr(TandemNameIndex) vehicles =
        tandem_name_index_new(scenario->vehicles, scenario->n_vehicles, sizeof(TandemVehicle));
    const TandemDraft *draft = stored->draft;
    for (*at = (TandemFault){TANDEM_FAULT_OPERATION, 0}; at->index < draft->operations->len; at->index++) {
        const Source *source = &g_array_index(stored->sources[at->kind], Source, at->index);
        TandemDraftOperation *operation = &g_array_index(draft->operations, TandemDraftOperation, at->index);
        if (!find(orders, source->order, &operation->order, error) ||
            !find(machines, source->resource, &operation->machine, error))
            return FALSE;
    }
    for (*at = (TandemFault){TANDEM_FAULT_TRIP, 0}; at->index < draft->trips->len; at->index++)
        if (!find(vehicles, g_array_index(stored->sources[at->kind], Source, at->index).resource,
                  &g_array_index(draft->trips, TandemDraftTrip, at->index).vehicle, error))
            return FALSE;
    for (*at = (TandemFault){TANDEM_FAULT_LOAD, 0}; at->index < draft->loads->len; at->index++)
        if (!find(orders, g_array_index(stored->sources[at->kind], Source, at->index).order,
                  &g_array_index(draft->loads, TandemDraftLoad, at->index).order, error))
            return FALSE;
    return TRUE;
}

TandemSchedule *tandem_stored_schedule_check(TandemStoredSchedule *stored, TandemScenario *scenario,
                                             guint *line, GError **error)
{
    TandemFault fault = {0};
    TandemSchedule *schedule = resolve_names(stored, scenario, &fault, error)
                                   ? tandem_check(scenario, stored->draft, stored->method, &fault, error)
                                   : NULL;
    if (!schedule)
        *line = g_array_index(stored->sources[fault.kind], Source, fault.index).line;
    return schedule;
}
