/* tandem-cli render: draws one scenario's schedule, or the comparison of several. */
#include <glib/gi18n-lib.h>

#include "chart-report.h"
#include "cli.h"
#include "order-lists.h"
#include "spreadsheet.h"

typedef struct {
    char **scenarios;
    char *output, *width, *paper, *coloring;
    gboolean no_lists;
    CliImport import;
} Options;

static void options_clear(Options *options)
{
    g_strfreev(options->scenarios);
    g_free(options->output);
    g_free(options->width);
    g_free(options->paper);
    g_free(options->coloring);
    cli_import_clear(&options->import);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Options, options_clear)

static gboolean parse_options(Options *options, char ***argv, GError **error)
{
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &options->output, N_("Write to this file"),
         "OUT.png|svg|pdf"},
        {"scenario", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options->scenarios,
         N_("Draw this scenario (default: the first); several are compared with the first one named"),
         N_("NAME")},
        {"width", 0, 0, G_OPTION_ARG_FILENAME, &options->width,
         N_("The width of a PNG or SVG (default: 2400)"), N_("PIXELS")},
        {"paper", 0, 0, G_OPTION_ARG_FILENAME, &options->paper,
         N_("The paper of a PDF (default: the locale’s)"), "a4|a3|letter|tabloid"},
        {"color-by", 0, 0, G_OPTION_ARG_FILENAME, &options->coloring,
         N_("What the colors stand for (default: trip)"), "trip|customer"},
        {"no-lists", 0, 0, G_OPTION_ARG_NONE, &options->no_lists,
         N_("Leave the work and loading lists out of a PDF"), NULL},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GOptionContext) context = g_option_context_new(_("FILE"));
    g_option_context_set_summary(context, _("Draw a schedule as an image or a PDF"));
    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
    cli_import_add_options(&options->import, context, FALSE);
    return cli_parse(context, argv, 1, error);
}

/* Sets the look of a report that has no schedules yet, so that a mistake is found before any is planned. */
static gboolean choose_look(TandemReport *look, const Options *options, GError **error)
{
    guint64 width = TANDEM_REPORT_DEFAULT_WIDTH;
    if (!options->output || !tandem_report_format_from_path(options->output, &look->format))
        return cli_fail_usage(error, _("-o takes the name of a file that ends in .png, .svg or .pdf"));
    if (options->width &&
        !g_ascii_string_to_unsigned(options->width, 10, TANDEM_REPORT_MIN_WIDTH, G_MAXUINT, &width, NULL))
        return cli_fail_usage(error, _("--width takes a whole number of pixels from %d up, not “%s”"),
                              TANDEM_REPORT_MIN_WIDTH, options->width);
    if (!tandem_paper_from_name(options->paper ? options->paper : tandem_paper_default_name(), &look->paper))
        return cli_fail_usage(error, _("--paper is a4, a3, letter or tabloid, not “%s”"), options->paper);
    if (g_strcmp0(options->coloring, "customer") == 0)
        look->coloring = TANDEM_COLOR_BY_CUSTOMER;
    else if (options->coloring && !g_str_equal(options->coloring, "trip"))
        return cli_fail_usage(error, _("--color-by is trip or customer, not “%s”"), options->coloring);
    look->width = (guint)width;
    return TRUE;
}

static GPtrArray *gather_schedules(TandemPlan *plan, char **names, GError **error)
{
    g_autoptr(GPtrArray) schedules = g_ptr_array_new_with_free_func((GDestroyNotify)tandem_schedule_unref);
    guint count = names ? g_strv_length(names) : 1;
    for (guint i = 0; names && i < count; i++)
        if (cli_find_scenario(plan, names[i], error) == TANDEM_NO_INDEX)
            return NULL;
    for (guint i = 0; i < count; i++) {
        TandemSchedule *schedule =
            cli_ensure_schedule(plan, names ? tandem_plan_find(plan, names[i]) : 0, error);
        if (!schedule)
            return NULL;
        g_ptr_array_add(schedules, tandem_schedule_ref(schedule));
    }
    return g_steal_pointer(&schedules);
}

gboolean cli_render(char ***argv, GError **error)
{
    g_auto(Options) options = {0};
    TandemReport look = {0};
    if (!parse_options(&options, argv, error) || !choose_look(&look, &options, error))
        return FALSE;
    const char *path = (*argv)[1];
    g_autoptr(TandemPlan) plan = cli_read_input(path, &options.import, error);
    if (!plan)
        return FALSE;
    g_autoptr(GPtrArray) schedules = gather_schedules(plan, options.scenarios, error);
    if (!schedules) {
        g_prefix_error(error, "%s: ", cli_input_name(path));
        return FALSE;
    }

    g_autoptr(TandemReport) report =
        tandem_report_new((TandemSchedule *const *)schedules->pdata, schedules->len, 0);
    report->format = look.format;
    report->width = look.width;
    report->paper = look.paper;
    report->coloring = look.coloring;
    if (schedules->len == 1 && !options.no_lists) {
        g_ptr_array_add(report->lists, tandem_work_list_new(report->schedules[0]));
        g_ptr_array_add(report->lists, tandem_loading_list_new(report->schedules[0]));
    }
    g_autofree char *notice = tandem_report_notice(report);
    if (notice)
        cli_notice(notice);
    return cli_write(options.output, tandem_report_write, report, error);
}
