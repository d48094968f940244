/* tandem-cli solve: plans one scenario and prints its schedule. */
#include <glib/gi18n-lib.h>
#include <unistd.h>

#include "cli.h"
#include "list-text.h"
#include "list-xlsx.h"
#include "order-lists.h"
#include "plan-xml.h"
#include "report.h"
#include "schedule-json.h"
#include "spreadsheet.h"

enum {
    FORMAT_TEXT,
    FORMAT_JSON,
    FORMAT_XML,
    FORMAT_CSV,
    FORMAT_XLSX,
};

static const char *const formats[] = {"text", "json", "xml", "csv", "xlsx", NULL};
static const char *const lists[] = {"work", "loading", "orders", NULL};

typedef struct {
    char *method, *time_limit, *work_limit, *threads, *seed, *scenario, *format, *list, *output;
    CliImport import;
} Options;

static void options_clear(Options *options)
{
    char *texts[] = {options->method,  options->time_limit, options->work_limit,
                     options->threads, options->seed,       options->scenario,
                     options->format,  options->list,       options->output};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
    cli_import_clear(&options->import);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Options, options_clear)

static gboolean parse_options(Options *options, char ***argv, GError **error)
{
    const GOptionEntry entries[] = {
        {"method", 0, 0, G_OPTION_ARG_FILENAME, &options->method,
         N_("The optimiser (default), or the paper’s heuristic"), "best|ha"},
        {"time-limit", 0, 0, G_OPTION_ARG_FILENAME, &options->time_limit,
         N_("Search at most this long (default: 2)"), N_("SECONDS")},
        {"work-limit", 0, 0, G_OPTION_ARG_FILENAME, &options->work_limit,
         N_("Stop after this much counted work, for a result that repeats"), "N"},
        {"threads", 0, 0, G_OPTION_ARG_FILENAME, &options->threads,
         N_("Use this many threads (default: every core)"), "N"},
        {"seed", 0, 0, G_OPTION_ARG_FILENAME, &options->seed, N_("Seed the search (default: 0)"), "N"},
        {"scenario", 0, 0, G_OPTION_ARG_FILENAME, &options->scenario,
         N_("Plan this scenario (default: the first)"), N_("NAME")},
        {"format", 0, 0, G_OPTION_ARG_FILENAME, &options->format,
         N_("What to write (default: by the ending of OUT, else text)"), "text|json|xml|csv|xlsx"},
        {"list", 0, 0, G_OPTION_ARG_FILENAME, &options->list,
         N_("Which list to write (default: work as CSV, all three as XLSX)"), "work|loading|orders"},
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &options->output, N_("Write to this file"), N_("OUT")},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GOptionContext) context = g_option_context_new(_("FILE"));
    g_option_context_set_summary(context, _("Plan a scenario and print its schedule"));
    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
    cli_import_add_options(&options->import, context, FALSE);
    return cli_parse(context, argv, 1, error);
}

static gboolean parse_count(const char *option, const char *text, guint64 most, guint64 *count,
                            GError **error)
{
    return !text || g_ascii_string_to_unsigned(text, 10, 0, most, count, NULL) ||
           cli_fail_usage(error, _("%s takes a whole number that is not negative, not “%s”"), option, text);
}

static gboolean configure(TandemSolver *solver, const Options *options, GError **error)
{
    TandemMethod method = TANDEM_METHOD_BEST;
    TandemDecimal seconds = TANDEM_DEFAULT_TIME_LIMIT * TANDEM_DECIMAL_ONE;
    guint64 work = 0;
    guint64 threads = 0;
    guint64 seed = 0;
    if (options->method && !tandem_method_from_string(options->method, &method))
        return cli_fail_usage(error, _("--method is best or ha, not “%s”"), options->method);
    if (options->time_limit &&
        (tandem_decimal_parse(options->time_limit, &seconds) > TANDEM_DECIMAL_ROUNDED || seconds < 0))
        return cli_fail_usage(error, _("--time-limit takes a number of seconds such as 0.5, not “%s”"),
                              options->time_limit);
    if (!parse_count("--work-limit", options->work_limit, G_MAXUINT64, &work, error) ||
        !parse_count("--threads", options->threads, G_MAXUINT, &threads, error) ||
        !parse_count("--seed", options->seed, G_MAXUINT64, &seed, error))
        return FALSE;
    tandem_solver_set_method(solver, method);
    /* The default time limit would make a result depend on the clock after all. */
    tandem_solver_set_time_limit(solver, work && !options->time_limit ? G_MAXDOUBLE
                                                                      : (double)seconds / TANDEM_DECIMAL_ONE);
    tandem_solver_set_work_limit(solver, work);
    tandem_solver_set_threads(solver, threads);
    tandem_solver_set_seed(solver, seed);
    return TRUE;
}

static gboolean check_list(const Options *options, int format, GError **error)
{
    if (options->list && !g_strv_contains(lists, options->list))
        return cli_fail_usage(error, _("--list is work, loading or orders, not “%s”"), options->list);
    if (options->list && format != FORMAT_CSV && format != FORMAT_XLSX)
        return cli_fail_usage(error, _("--list needs --format csv or xlsx"));
    if (format == FORMAT_XLSX && !options->output && isatty(STDOUT_FILENO))
        return cli_fail_usage(error, _("A workbook cannot be shown on a terminal. Name a file with -o"));
    return TRUE;
}

static gboolean check_output(const Options *options, GError **error)
{
    const char *const pictures[] = {"text", "png", "svg", "pdf", NULL};
    return options->format || cli_choose_format(pictures, NULL, options->output, NULL) == 0 ||
           cli_fail_usage(error, _("solve writes no pictures. “tandem-cli render” draws %s"),
                          options->output);
}

static gboolean write_list(TandemSchedule *schedule, TandemWriteFunc write, const Options *options,
                           GError **error)
{
    g_autoptr(TandemList) list =
        g_strcmp0(options->list, "orders") == 0    ? tandem_order_list_new(schedule->scenario)
        : g_strcmp0(options->list, "loading") == 0 ? tandem_loading_list_new(schedule)
                                                   : tandem_work_list_new(schedule);
    return cli_write(options->output, write, list, error);
}

static gboolean write_result(const TandemPlan *plan, TandemSchedule *schedule, int format,
                             const Options *options, GError **error)
{
    const char *output = options->output;
    switch (format) {
    case FORMAT_JSON:
        return cli_write(output, tandem_schedule_write_json, schedule, error);
    case FORMAT_XML:
        /* The whole plan, so that writing over the input loses no scenario. */
        return cli_write(output, tandem_plan_write, plan, error);
    case FORMAT_CSV:
        return write_list(schedule, tandem_list_write_csv, options, error);
    case FORMAT_XLSX:
        return options->list ? write_list(schedule, tandem_list_write_xlsx, options, error)
                             : cli_write(output, tandem_schedule_write_xlsx, schedule, error);
    default:
        return cli_write(output, cli_write_report, schedule, error);
    }
}

gboolean cli_solve(char ***argv, GError **error)
{
    g_auto(Options) options = {0};
    g_autoptr(TandemSolver) solver = tandem_solver_new();
    if (!parse_options(&options, argv, error) || !configure(solver, &options, error))
        return FALSE;
    int format = cli_choose_format(formats, options.format, options.output, error);
    if (format < 0 || !check_list(&options, format, error) || !check_output(&options, error))
        return FALSE;

    const char *path = (*argv)[1];
    g_autoptr(TandemPlan) plan = cli_read_input(path, &options.import, error);
    if (!plan)
        return FALSE;
    guint index = cli_find_scenario(plan, options.scenario, error);
    g_autoptr(TandemSchedule) schedule =
        index == TANDEM_NO_INDEX ? NULL : cli_run_solver(solver, plan->entries[index].scenario, error);
    if (!schedule) {
        g_prefix_error(error, "%s: ", cli_input_name(path));
        return FALSE;
    }
    tandem_plan_set_schedule(plan, index, schedule);
    return write_result(plan, schedule, format, &options, error);
}
