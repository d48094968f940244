#include "plan.h"

#include <glib/gi18n-lib.h>

#include "errors.h"

TandemPlan *tandem_plan_new(void)
{
    TandemPlan *plan = g_new0(TandemPlan, 1);
    plan->notices = g_ptr_array_new_with_free_func(g_free);
    return plan;
}

void tandem_plan_free(TandemPlan *plan)
{
    if (!plan)
        return;
    for (guint i = 0; i < plan->n_entries; i++) {
        tandem_scenario_unref(plan->entries[i].scenario);
        g_clear_pointer(&plan->entries[i].schedule, tandem_schedule_unref);
        g_free(plan->entries[i].rejection);
    }
    g_free(plan->entries);
    g_ptr_array_unref(plan->notices);
    g_free(plan);
}

guint tandem_plan_find(const TandemPlan *plan, const char *name)
{
    for (guint i = 0; i < plan->n_entries; i++)
        if (g_str_equal(plan->entries[i].scenario->name, name))
            return i;
    return TANDEM_NO_INDEX;
}

gboolean tandem_plan_add(TandemPlan *plan, TandemScenario *scenario, TandemSchedule *schedule, GError **error)
{
    g_return_val_if_fail(plan && scenario && (!schedule || schedule->scenario == scenario), FALSE);
    if (plan->n_entries == TANDEM_MAX_SCENARIOS)
        return tandem_fail(error, TANDEM_ERROR_LIMIT, _("A plan can have at most 1,000 scenarios"));
    if (tandem_plan_find(plan, scenario->name) != TANDEM_NO_INDEX)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("Two scenarios are named “%s”"), scenario->name);
    if (!tandem_scenario_seal(scenario, NULL, error))
        return FALSE;
    plan->entries = g_renew(TandemPlanEntry, plan->entries, plan->n_entries + 1);
    plan->entries[plan->n_entries++] =
        (TandemPlanEntry){tandem_scenario_ref(scenario), schedule ? tandem_schedule_ref(schedule) : NULL};
    return TRUE;
}

void tandem_plan_set_schedule(TandemPlan *plan, guint index, TandemSchedule *schedule)
{
    g_return_if_fail(index < plan->n_entries && schedule->scenario == plan->entries[index].scenario);
    g_autoptr(TandemSchedule) old = plan->entries[index].schedule;
    plan->entries[index].schedule = tandem_schedule_ref(schedule);
}

guint tandem_plan_get_n_scenarios(const TandemPlan *plan)
{
    g_return_val_if_fail(plan, 0);
    return plan->n_entries;
}

TandemScenario *tandem_plan_get_scenario(const TandemPlan *plan, guint index)
{
    g_return_val_if_fail(plan && index < plan->n_entries, NULL);
    return plan->entries[index].scenario;
}

TandemSchedule *tandem_plan_get_schedule(const TandemPlan *plan, guint index)
{
    g_return_val_if_fail(plan && index < plan->n_entries, NULL);
    return plan->entries[index].schedule;
}

guint tandem_plan_get_n_notices(const TandemPlan *plan)
{
    g_return_val_if_fail(plan, 0);
    return plan->notices->len;
}

const char *tandem_plan_get_notice(const TandemPlan *plan, guint index)
{
    g_return_val_if_fail(plan && index < plan->notices->len, NULL);
    return plan->notices->pdata[index];
}
