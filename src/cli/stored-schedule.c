/* The schedule that render and compare show for a scenario. */
#include "cli.h"

/* Enough for the bounds, and for the proof of most plans. */
#define APPRAISAL_SECONDS 0.15

TandemSchedule *cli_ensure_schedule(TandemPlan *plan, guint index, GError **error)
{
    TandemScenario *scenario = plan->entries[index].scenario;
    TandemSchedule *stored = plan->entries[index].schedule;
    double seconds = (double)scenario->time_limit / TANDEM_DECIMAL_ONE;
    g_autoptr(TandemSolver) solver = tandem_solver_new();
    tandem_solver_set_method(solver, scenario->method);
    tandem_solver_set_time_limit(solver, stored ? MIN(seconds, APPRAISAL_SECONDS) : seconds);
    g_autoptr(TandemSchedule) found = cli_run_solver(solver, scenario, stored ? NULL : error);
    if (found) {
        g_autoptr(TandemSchedule) schedule = tandem_schedule_with_joint_proof(stored ? stored : found, found);
        tandem_plan_set_schedule(plan, index, schedule);
    }
    return plan->entries[index].schedule;
}
