/* tandem-cli import: makes a plan of a list of orders. */
#include <glib/gi18n-lib.h>

#include "cli.h"
#include "plan-xml.h"
#include "spreadsheet.h"
#include "workbook.h"

gboolean cli_import(char ***argv, GError **error)
{
    g_auto(CliImport) import = {0};
    g_autofree char *output = NULL;
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output, N_("Write the plan to this file"), N_("PLAN.xml")},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GOptionContext) context = g_option_context_new(_("ORDERS"));
    g_option_context_set_summary(context, _("Make a plan of the orders in a CSV, XLSX or ODS file"));
    cli_import_add_options(&import, context, TRUE);
    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
    if (!cli_parse(context, argv, 1, error))
        return FALSE;
    if (output && tandem_path_is_spreadsheet(output))
        return cli_fail_usage(error, _("A plan is XML, so -o takes a name such as plan.xml, not “%s”"),
                              output);

    g_autoptr(TandemPlan) plan = cli_read_orders((*argv)[1], &import, error);
    if (!plan)
        return FALSE;
    cli_warn_of_large_orders(plan->entries[0].scenario);
    return cli_write(output, tandem_plan_write, plan, error);
}
