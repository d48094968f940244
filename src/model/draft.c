#include "draft.h"

TandemDraft *tandem_draft_new(guint n_orders)
{
    TandemDraft *draft = g_new(TandemDraft, 1);
    draft->operations = g_array_sized_new(FALSE, FALSE, sizeof(TandemDraftOperation), n_orders);
    draft->trips = g_array_new(FALSE, FALSE, sizeof(TandemDraftTrip));
    draft->loads = g_array_sized_new(FALSE, FALSE, sizeof(TandemDraftLoad), n_orders);
    return draft;
}

void tandem_draft_free(TandemDraft *draft)
{
    g_array_unref(draft->operations);
    g_array_unref(draft->trips);
    g_array_unref(draft->loads);
    g_free(draft);
}

void tandem_draft_add_operation(TandemDraft *draft, guint order, guint machine, TandemDecimal start)
{
    TandemDraftOperation operation = {order, machine, start};
    g_array_append_val(draft->operations, operation);
}

guint tandem_draft_add_trip(TandemDraft *draft, guint vehicle, TandemDecimal departure)
{
    TandemDraftTrip trip = {vehicle, departure};
    g_array_append_val(draft->trips, trip);
    return draft->trips->len - 1;
}

void tandem_draft_add_load(TandemDraft *draft, guint trip, guint order)
{
    TandemDraftLoad load = {order, trip};
    g_array_append_val(draft->loads, load);
}
