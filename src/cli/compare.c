/* tandem-cli compare: the scenarios of one or more plans side by side, against the first. */
#include <glib/gi18n-lib.h>

#include "chart-report.h"
#include "cli.h"
#include "comparison-tables.h"
#include "comparison.h"
#include "schedule-json.h"
#include "spreadsheet.h"

enum {
    FORMAT_TEXT,
    FORMAT_JSON,
    FORMAT_CSV,
};

static const char *const formats[] = {"text", "json", "csv", NULL};

typedef struct {
    char **scenarios;
    char *format, *output;
    gboolean with_ha;
    CliImport import;
} Options;

typedef struct {
    const char *path;
    TandemPlan *plan;
    guint index;
} Source;

static void options_clear(Options *options)
{
    g_strfreev(options->scenarios);
    g_free(options->format);
    g_free(options->output);
    cli_import_clear(&options->import);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Options, options_clear)

static gboolean parse_options(Options *options, char ***argv, GError **error)
{
    const GOptionEntry entries[] = {
        {"scenario", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options->scenarios,
         N_("Compare only the scenarios named, with the first as the baseline"), N_("NAME")},
        {"with-ha", 0, 0, G_OPTION_ARG_NONE, &options->with_ha,
         N_("Plan each scenario by both methods: the paper’s HA, then Best"), NULL},
        {"format", 0, 0, G_OPTION_ARG_FILENAME, &options->format,
         N_("What to write (default: by the ending of OUT, else text)"), "text|json|csv"},
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &options->output,
         N_("Write to this file; one that ends in .png, .svg or .pdf gets the charts too"), N_("OUT")},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GOptionContext) context = g_option_context_new(_("FILE…"));
    g_option_context_set_summary(context, _("Compare scenarios side by side"));
    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
    cli_import_add_options(&options->import, context, FALSE);
    return cli_parse(context, argv, TANDEM_MAX_SCENARIOS, error);
}

static GPtrArray *read_plans(char **paths, const CliImport *import, GError **error)
{
    g_autoptr(GPtrArray) plans = g_ptr_array_new_with_free_func((GDestroyNotify)tandem_plan_free);
    for (; *paths; paths++) {
        TandemPlan *plan = cli_read_input(*paths, import, error);
        if (!plan)
            return NULL;
        g_ptr_array_add(plans, plan);
    }
    return g_steal_pointer(&plans);
}

/* Adds the scenarios of this name, or all for NULL, and says whether there were any. */
static gboolean add_sources(GArray *sources, const GPtrArray *plans, char **paths, const char *name)
{
    guint before = sources->len;
    for (guint file = 0; file < plans->len; file++) {
        Source source = {paths[file], plans->pdata[file]};
        for (; source.index < source.plan->n_entries; source.index++)
            if (!name || g_str_equal(name, source.plan->entries[source.index].scenario->name))
                g_array_append_val(sources, source);
    }
    return sources->len > before;
}

static GArray *choose_sources(const GPtrArray *plans, char **paths, char **names, GError **error)
{
    g_autoptr(GArray) sources = g_array_new(FALSE, FALSE, sizeof(Source));
    if (!names)
        add_sources(sources, plans, paths, NULL);
    for (; names && *names; names++) {
        if (add_sources(sources, plans, paths, *names))
            continue;
        if (plans->len == 1)
            cli_find_scenario(plans->pdata[0], *names, error);
        else
            g_set_error(error, TANDEM_ERROR, TANDEM_ERROR_INVALID, _("None of the plans has a scenario “%s”"),
                        *names);
        return NULL;
    }
    return g_steal_pointer(&sources);
}

/* The scenario's own schedule if it is of this method, else a new one. */
static TandemSchedule *plan_by(TandemSchedule *own, TandemMethod method, GError **error)
{
    if (own->proof.method == method)
        return tandem_schedule_ref(own);
    g_autoptr(TandemSolver) solver = tandem_solver_new();
    tandem_solver_set_method(solver, method);
    tandem_solver_set_time_limit(solver, (double)own->scenario->time_limit / TANDEM_DECIMAL_ONE);
    return cli_run_solver(solver, own->scenario, error);
}

static gboolean add_schedule(GPtrArray *schedules, TandemSchedule *own, TandemMethod method, GError **error)
{
    TandemSchedule *schedule = plan_by(own, method, error);
    if (schedule)
        g_ptr_array_add(schedules, schedule);
    return schedule != NULL;
}

static gboolean has_namesake(const GArray *sources, const Source *source)
{
    for (guint i = 0; i < sources->len; i++) {
        const Source *other = &g_array_index(sources, Source, i);
        if (other->plan != source->plan && g_str_equal(other->plan->entries[other->index].scenario->name,
                                                       source->plan->entries[source->index].scenario->name))
            return TRUE;
    }
    return FALSE;
}

static TandemSchedule *name_after_file(const TandemSchedule *schedule, const char *path, GError **error)
{
    g_autoptr(TandemScenario) copy = tandem_scenario_copy(schedule->scenario);
    g_autofree char *name = g_strdup_printf("%s (%s)", copy->name, cli_input_name(path));
    copy->name = tandem_scenario_keep_text(copy, name);
    return tandem_schedule_carry_over(schedule, copy, error);
}

static gboolean add_schedules(GPtrArray *schedules, const Source *source, gboolean with_ha,
                              gboolean name_file, GError **error)
{
    TandemSchedule *stored = cli_ensure_schedule(source->plan, source->index, error);
    if (!stored)
        return FALSE;
    g_autoptr(TandemSchedule) own =
        name_file ? name_after_file(stored, source->path, error) : tandem_schedule_ref(stored);
    if (!own || (with_ha && !add_schedule(schedules, own, TANDEM_METHOD_HA, error)))
        return FALSE;
    return add_schedule(schedules, own, with_ha ? TANDEM_METHOD_BEST : own->proof.method, error);
}

/* Programs that read JSON get the names as they are in the plans. */
static GPtrArray *gather_schedules(const GArray *sources, gboolean with_ha, int format, GError **error)
{
    g_autoptr(GPtrArray) schedules = g_ptr_array_new_with_free_func((GDestroyNotify)tandem_schedule_unref);
    for (guint i = 0; i < sources->len; i++) {
        const Source *source = &g_array_index(sources, Source, i);
        if (!add_schedules(schedules, source, with_ha, format != FORMAT_JSON && has_namesake(sources, source),
                           error)) {
            g_prefix_error(error, _("%s: scenario “%s”: "), cli_input_name(source->path),
                           source->plan->entries[source->index].scenario->name);
            return NULL;
        }
    }
    return g_steal_pointer(&schedules);
}

static gboolean write_json(FILE *stream, gconstpointer data, GError **error)
{
    const GPtrArray *schedules = data;
    for (guint i = 0; i < schedules->len; i++) {
        fputs(i == 0 ? "[\n" : ",\n", stream);
        if (!tandem_schedule_write_json(stream, schedules->pdata[i], error))
            return FALSE;
    }
    fputs("]\n", stream);
    return TRUE;
}

static gboolean write_figures(const GPtrArray *schedules, int format, const char *output, GError **error)
{
    if (format == FORMAT_JSON)
        return cli_write(output, write_json, schedules, error);
    g_autoptr(TandemComparison) comparison =
        tandem_comparison_new((TandemSchedule *const *)schedules->pdata, schedules->len, 0);
    return cli_write(output, format == FORMAT_CSV ? cli_write_comparison_csv : cli_write_comparison_text,
                     comparison, error);
}

static gboolean write_results(const GPtrArray *schedules, int format, const Options *options, GError **error)
{
    g_autoptr(TandemReport) report =
        tandem_report_new((TandemSchedule *const *)schedules->pdata, schedules->len, 0);
    if (!options->output || !tandem_report_format_from_path(options->output, &report->format))
        return write_figures(schedules, format, options->output, error);
    g_autofree char *notice = tandem_report_notice(report);
    if (notice)
        cli_notice(notice);
    return cli_write(options->output, tandem_report_write, report, error) &&
           (!options->format || write_figures(schedules, format, NULL, error));
}

gboolean cli_compare(char ***argv, GError **error)
{
    g_auto(Options) options = {.import.beside_plans = TRUE};
    if (!parse_options(&options, argv, error))
        return FALSE;
    int format = cli_choose_format(formats, options.format, options.output, error);
    char **paths = *argv + 1;
    g_autoptr(GPtrArray) plans = format < 0 ? NULL : read_plans(paths, &options.import, error);
    g_autoptr(GArray) sources = plans ? choose_sources(plans, paths, options.scenarios, error) : NULL;
    g_autoptr(GPtrArray) schedules =
        sources ? gather_schedules(sources, options.with_ha, format, error) : NULL;
    return schedules && write_results(schedules, format, &options, error);
}
