/* Plans variants of one scenario in the background: a grid of machine and vehicle counts around today's, and
 * larger vehicles. Each first gets a short search, so that the whole grid is soon usable, and then the
 * scenario's own search time unless it is proved optimal. Main thread only.
 *
 * Variants learn from each other: one with more never ends up worse than one with less, and a bound that
 * holds with more holds with less. */
#pragma once

#include "plant-variant.h"

#define TANDEM_WHAT_IF_SIDE 3
/* The grid, with a row for each count of machines, and then a row of growing capacities. */
#define TANDEM_WHAT_IF_CELLS (TANDEM_WHAT_IF_SIDE * (TANDEM_WHAT_IF_SIDE + 1))

typedef struct {
    TandemVariant variant;
    gboolean is_today;        /* its schedule is the one given, and is not searched for */
    TandemSchedule *schedule; /* the best so far, or NULL */
    GError *failure;          /* why it has none */
} TandemWhatIfCell;

typedef struct TandemWhatIf TandemWhatIf;

/* For a sealed scenario; paused at first. `changed` gets the What If and `user_data` after each change that
 * the main loop brings. */
TandemWhatIf *tandem_what_if_new(TandemScenario *base, GFunc changed, gpointer user_data);
void tandem_what_if_free(TandemWhatIf *self);

TandemScenario *tandem_what_if_get_base(const TandemWhatIf *self);
const TandemWhatIfCell *tandem_what_if_get_cell(const TandemWhatIf *self, guint index);

/* A schedule of the base scenario, or NULL. */
void tandem_what_if_set_today(TandemWhatIf *self, TandemSchedule *schedule);

/* Pausing keeps every result; resuming repeats the search that was cut short. */
void tandem_what_if_resume(TandemWhatIf *self);
void tandem_what_if_pause(TandemWhatIf *self);
gboolean tandem_what_if_is_running(const TandemWhatIf *self);
gboolean tandem_what_if_is_finished(const TandemWhatIf *self);

/* From 0 to 1. */
double tandem_what_if_get_progress(const TandemWhatIf *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemWhatIf, tandem_what_if_free)
