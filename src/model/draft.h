/* A schedule as a solver or a file proposes it. Nothing about it is trusted until the checker has seen it. */
#pragma once

#include "tandem.h"

typedef struct {
    guint order, machine;
    TandemDecimal start;
} TandemDraftOperation;

typedef struct {
    guint vehicle;
    TandemDecimal departure;
} TandemDraftTrip;

typedef struct {
    guint order, trip;
} TandemDraftLoad;

/* Each array may be in any order. */
typedef struct {
    GArray *operations; /* TandemDraftOperation */
    GArray *trips;      /* TandemDraftTrip */
    GArray *loads;      /* TandemDraftLoad */
} TandemDraft;

/* An empty draft, with room for this many orders. */
TandemDraft *tandem_draft_new(guint n_orders);
void tandem_draft_free(TandemDraft *draft);

void tandem_draft_add_operation(TandemDraft *draft, guint order, guint machine, TandemDecimal start);
/* Returns the trip's index, for tandem_draft_add_load(). */
guint tandem_draft_add_trip(TandemDraft *draft, guint vehicle, TandemDecimal departure);
void tandem_draft_add_load(TandemDraft *draft, guint trip, guint order);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemDraft, tandem_draft_free)
