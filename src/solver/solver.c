/* The one call that plans every scenario. */
#include "basic/basic.h"
#include "ha.h"
#include "shop/shop.h"

struct TandemSolver {
    TandemSettings settings;
};

TandemSolver *tandem_solver_new(void)
{
    TandemSolver *solver = g_new0(TandemSolver, 1);
    solver->settings.time_limit = TANDEM_DEFAULT_TIME_LIMIT;
    return solver;
}

void tandem_solver_free(TandemSolver *solver)
{
    g_free(solver);
}

void tandem_solver_set_method(TandemSolver *solver, TandemMethod method)
{
    g_return_if_fail(solver && (method == TANDEM_METHOD_BEST || method == TANDEM_METHOD_HA));
    solver->settings.method = method;
}

void tandem_solver_set_time_limit(TandemSolver *solver, double seconds)
{
    g_return_if_fail(solver && seconds >= 0);
    solver->settings.time_limit = seconds;
}

void tandem_solver_set_work_limit(TandemSolver *solver, guint64 units)
{
    g_return_if_fail(solver);
    solver->settings.work_limit = units;
}

void tandem_solver_set_threads(TandemSolver *solver, guint threads)
{
    g_return_if_fail(solver);
    solver->settings.threads = threads;
}

void tandem_solver_set_seed(TandemSolver *solver, guint64 seed)
{
    g_return_if_fail(solver);
    solver->settings.seed = seed;
}

void tandem_solver_set_progress_func(TandemSolver *solver, TandemProgressFunc func, gpointer user_data)
{
    g_return_if_fail(solver);
    solver->settings.progress = func;
    solver->settings.progress_data = user_data;
}

void tandem_solver_cancel(TandemSolver *solver)
{
    g_atomic_int_set(&solver->settings.cancelled, TRUE);
}

TandemSchedule *tandem_solver_run(TandemSolver *solver, TandemScenario *scenario, GError **error)
{
    g_return_val_if_fail(solver && scenario, NULL);
    if (!tandem_scenario_seal(scenario, NULL, error) || !tandem_scenario_check_orders_fit(scenario, error) ||
        (solver->settings.method == TANDEM_METHOD_HA && !tandem_ha_applies(scenario, error)))
        return NULL;

    TandemRun *run = tandem_run_new(&solver->settings, scenario);
    if (scenario->n_orders == 0) {
        g_autoptr(TandemDraft) nothing = tandem_draft_new(0);
        tandem_run_offer(run, nothing);
    } else if (solver->settings.method == TANDEM_METHOD_HA) {
        tandem_ha_solve(run);
    } else if (tandem_scenario_is_basic(scenario)) {
        tandem_basic_solve(run);
    } else {
        tandem_shop_solve(run);
    }
    return tandem_run_finish(run, error);
}
