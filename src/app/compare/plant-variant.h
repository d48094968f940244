/* A scenario with more or fewer machines and vehicles, or with larger vehicles. */
#pragma once

#include "schedule.h"

typedef struct {
    guint machines, vehicles; /* at least one of each, and at most one fewer than the scenario has */
    guint growth;             /* of every vehicle's capacity, in percent */
} TandemVariant;

/* An unsealed copy, named after what differs: "As today, 3 vehicles". A new vehicle is like the last one, and
 * the one that goes is the smallest, so that every order still fits. */
TandemScenario *tandem_variant_apply(TandemVariant variant, const TandemScenario *base);

/* "3 machines", "3 vehicles" and "25% more capacity". Free each with g_free(). */
char *tandem_variant_describe_machines(TandemVariant variant);
char *tandem_variant_describe_vehicles(TandemVariant variant);
char *tandem_variant_describe_growth(TandemVariant variant);

/* `variant` has all that `other` has, so it can run every schedule of `other`. */
gboolean tandem_variant_covers(TandemVariant variant, TandemVariant other);

/* The same decisions, checked against `scenario` and without a proof. Both are variants of `base`, and
 * `scenario`, which is sealed, covers the schedule's. */
TandemSchedule *tandem_variant_take_over(TandemScenario *scenario, const TandemSchedule *schedule,
                                         const TandemScenario *base, GError **error);
