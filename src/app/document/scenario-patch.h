/* The difference between two scenarios, kept in little memory where few orders differ. */
#pragma once

#include "scenario.h"

typedef struct {
    TandemScenario
        *part;        /* the whole plant, and the orders that take the place of those between head and tail */
    guint head, tail; /* how many orders stay at either end */
} TandemScenarioPatch;

/* What turns `from` into `to`. */
TandemScenarioPatch tandem_scenario_patch_make(const TandemScenario *from, const TandemScenario *to);
void tandem_scenario_patch_clear(TandemScenarioPatch *patch);

/* A sealed scenario equal to the patch's `to`. */
TandemScenario *tandem_scenario_patch_apply(const TandemScenarioPatch *patch, const TandemScenario *from);

/* They would be saved as the same bytes. */
gboolean tandem_scenario_equal(const TandemScenario *a, const TandemScenario *b);
gboolean tandem_order_equal(const TandemOrder *a, const TandemOrder *b);
