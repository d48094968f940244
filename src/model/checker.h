/* The checker: the one gate between a draft and a schedule. It shares no logic with the solver.
 *
 * The rules: every order is made once, on a machine of the scenario, not before its release, and shipped
 * once, after it is made. A trip has a vehicle of the scenario, is not empty, serves one customer and fits
 * its vehicle. Nothing, even of zero length, happens strictly inside something else on the same machine or
 * vehicle. */
#pragma once

#include "schedule.h"

/* The entry of a draft that breaks a rule. */
typedef struct {
    enum {
        TANDEM_FAULT_WHOLE,
        TANDEM_FAULT_OPERATION,
        TANDEM_FAULT_TRIP,
        TANDEM_FAULT_LOAD,
        TANDEM_N_FAULTS,
    } kind;
    guint index;
} TandemFault;

/* The schedule, with every figure calculated anew and no bound; or TANDEM_ERROR_INFEASIBLE for the first
 * broken rule; or TANDEM_ERROR_LIMIT if its lateness overflows. The scenario is sealed. `fault` may be NULL.
 */
TandemSchedule *tandem_check(TandemScenario *scenario, const TandemDraft *draft, TandemMethod method,
                             TandemFault *fault, GError **error);
