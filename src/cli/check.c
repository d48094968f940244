/* tandem-cli check: is the file valid, and each stored schedule feasible? */
#include <glib/gi18n-lib.h>

#include "cli.h"
#include "errors.h"
#include "summary.h"

void cli_warn_of_large_orders(const TandemScenario *scenario)
{
    g_autoptr(GError) cause = NULL;
    if (tandem_scenario_check_orders_fit(scenario, &cause))
        return;
    g_autofree char *message =
        g_strdup_printf(_("Scenario “%s” cannot be planned. %s"), scenario->name, cause->message);
    cli_notice(message);
}

static char *describe_schedule(const TandemPlanEntry *entry)
{
    if (!entry->schedule)
        return g_strdup(entry->rejection ? _("The stored schedule fails the check.")
                                         : _("No schedule is stored."));
    g_autofree char *done = tandem_summary_done(entry->schedule);
    /* Translators: %s is "Done Mon 16:35 (10 h 35 min)" */
    return g_strdup_printf(_("The stored schedule is feasible. %s."), done);
}

static gboolean write_verdicts(FILE *stream, gconstpointer data, GError **error)
{
    const TandemPlan *plan = data;
    for (guint i = 0; i < plan->n_entries; i++) {
        const TandemScenario *scenario = plan->entries[i].scenario;
        g_autofree char *verdict = describe_schedule(&plan->entries[i]);
        fprintf(
            stream,
            g_dngettext(GETTEXT_PACKAGE, "%s: %'u order. %s\n", "%s: %'u orders. %s\n", scenario->n_orders),
            scenario->name, scenario->n_orders, verdict);
    }
    return TRUE;
}

gboolean cli_check(char ***argv, GError **error)
{
    g_autoptr(GOptionContext) context = g_option_context_new(_("FILE"));
    g_option_context_set_summary(context, _("Check a plan file and its stored schedules"));
    if (!cli_parse(context, argv, 1, error))
        return FALSE;
    g_autoptr(TandemPlan) plan = cli_read_plan((*argv)[1], error);
    if (!plan || !cli_write(NULL, write_verdicts, plan, error))
        return FALSE;

    guint failed = 0;
    for (guint i = 0; i < plan->n_entries; i++) {
        cli_warn_of_large_orders(plan->entries[i].scenario);
        failed += plan->entries[i].rejection != NULL;
    }
    return failed == 0 || tandem_fail(error, TANDEM_ERROR_INFEASIBLE,
                                      g_dngettext(GETTEXT_PACKAGE, "%u stored schedule is not feasible",
                                                  "%u stored schedules are not feasible", failed),
                                      failed);
}
