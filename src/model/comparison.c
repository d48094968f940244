#include "comparison.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "changes.h"
#include "format.h"

static const struct {
    const char *title;
    TandemMeasure measure;
    gboolean less_is_better;
} FIGURES[TANDEM_N_FIGURES] = {
    [TANDEM_FIGURE_MAKESPAN] = {N_("Done after"), TANDEM_MEASURE_TIME, TRUE},
    [TANDEM_FIGURE_GAP] = {N_("Proved gap"), TANDEM_MEASURE_SHARE},
    [TANDEM_FIGURE_LATENESS] = {N_("Lateness"), TANDEM_MEASURE_TIME, TRUE},
    [TANDEM_FIGURE_LATE_ORDERS] = {N_("Late orders"), TANDEM_MEASURE_COUNT, TRUE},
    [TANDEM_FIGURE_TRIPS] = {N_("Trips"), TANDEM_MEASURE_COUNT, TRUE},
    /* Translators: how full the vehicles are */
    [TANDEM_FIGURE_FILL] = {N_("Fill"), TANDEM_MEASURE_SHARE},
    [TANDEM_FIGURE_MACHINE_USE] = {N_("Machine use"), TANDEM_MEASURE_SHARE},
    [TANDEM_FIGURE_VEHICLE_USE] = {N_("Vehicle use"), TANDEM_MEASURE_SHARE},
    [TANDEM_FIGURE_DOCK_WAIT] = {N_("Average wait at the dock"), TANDEM_MEASURE_TIME, TRUE},
};

/* "−2 h 25 min" or "+5 min" */
static char *format_time_difference(const TandemScenario *scenario, TandemDecimal difference)
{
    g_autofree char *duration = tandem_format_duration(scenario, difference);
    return g_strconcat(difference > 0 ? "+" : "", duration, NULL);
}

/* The seconds of an average of many minutes are only noise. */
static TandemDecimal round_average(const TandemScenario *scenario, TandemDecimal time)
{
    const gint64 minute = 60 * TANDEM_DECIMAL_ONE;
    gint64 unit = tandem_time_unit_seconds(scenario->time_unit);
    TandemWide minutes = tandem_divide_rounded((TandemWide)time * unit, minute);
    return minutes < 10 ? time : (TandemDecimal)tandem_divide_rounded(minutes * minute, unit);
}

static TandemDecimal read_time(const TandemComparisonColumn *column, TandemFigure figure)
{
    if (figure == TANDEM_FIGURE_DOCK_WAIT)
        return round_average(column->schedule->scenario, column->figures.dock_wait);
    return figure == TANDEM_FIGURE_MAKESPAN ? column->schedule->makespan : column->schedule->lateness;
}

static double read_share(const TandemComparisonColumn *column, TandemFigure figure)
{
    if (figure == TANDEM_FIGURE_GAP)
        return column->schedule->proof.optimal ? 0 : column->figures.gap;
    if (figure == TANDEM_FIGURE_FILL)
        return column->figures.fill;
    return figure == TANDEM_FIGURE_MACHINE_USE ? column->figures.machine_use : column->figures.vehicle_use;
}

static guint read_count(const TandemComparisonColumn *column, TandemFigure figure)
{
    return figure == TANDEM_FIGURE_TRIPS ? column->schedule->n_trips : column->figures.n_late;
}

/* The least that a longer search might reach. */
static TandemDecimal read_bound(const TandemComparisonColumn *column, TandemFigure figure)
{
    const TandemProof *proof = &column->schedule->proof;
    if (proof->optimal)
        return read_time(column, figure);
    return figure == TANDEM_FIGURE_MAKESPAN ? proof->lower_bound : proof->lateness_bound;
}

static TandemWide microseconds(const TandemComparisonColumn *column, TandemDecimal time)
{
    return (TandemWide)time * tandem_time_unit_seconds(column->schedule->scenario->time_unit);
}

static TandemDecimal in_unit_of(const TandemComparisonColumn *column, TandemWide time)
{
    TandemWide converted = tandem_divide_rounded(time, microseconds(column, 1));
    return (TandemDecimal)CLAMP(converted, -TANDEM_MAX_TOTAL, TANDEM_MAX_TOTAL);
}

static void judge(TandemComparisonCell *cell, TandemFigure figure, gboolean is_less)
{
    if (FIGURES[figure].less_is_better)
        cell->verdict = is_less ? TANDEM_VERDICT_BETTER : TANDEM_VERDICT_WORSE;
}

static void fill_time(TandemComparisonCell *cell, TandemFigure figure, const TandemComparisonColumn *column,
                      const TandemComparisonColumn *baseline)
{
    TandemWide time = microseconds(column, read_time(column, figure));
    TandemWide baseline_time = microseconds(baseline, read_time(baseline, figure));
    cell->text = tandem_format_duration(column->schedule->scenario, read_time(column, figure));
    cell->value = in_unit_of(baseline, time);

    const TandemComparisonColumn *finer =
        microseconds(column, 1) < microseconds(baseline, 1) ? column : baseline;
    /* A time in days is exact to 0.09 s only: what is the same in the coarser unit is the same. */
    if (in_unit_of(finer == column ? baseline : column, time - baseline_time) == 0)
        return;
    cell->difference =
        format_time_difference(finer->schedule->scenario, in_unit_of(finer, time - baseline_time));
    judge(cell, figure, time < baseline_time);

    /* HA's result is what it is: no search will improve it. */
    const TandemComparisonColumn *worse = time < baseline_time ? baseline : column;
    if (figure != TANDEM_FIGURE_DOCK_WAIT && worse->schedule->proof.method == TANDEM_METHOD_BEST)
        cell->uncertain = microseconds(worse, read_bound(worse, figure)) <= MIN(time, baseline_time);
}

TandemComparisonCell tandem_compare_figure(TandemFigure figure, TandemSchedule *schedule,
                                           TandemSchedule *baseline)
{
    TandemComparisonCell cell = {0};
    g_return_val_if_fail(figure == TANDEM_FIGURE_MAKESPAN || figure == TANDEM_FIGURE_LATENESS, cell);
    fill_time(&cell, figure, &(TandemComparisonColumn){schedule}, &(TandemComparisonColumn){baseline});
    return cell;
}

void tandem_comparison_cell_clear(TandemComparisonCell *cell)
{
    g_clear_pointer(&cell->text, g_free);
    g_clear_pointer(&cell->difference, g_free);
}

char *tandem_comparison_cell_describe_difference(const TandemComparisonCell *cell)
{
    /* Translators: a difference, such as "−5 min", that a longer search might undo */
    return cell->uncertain ? g_strdup_printf(_("%s (uncertain)"), cell->difference)
                           : g_strdup(cell->difference);
}

static char *describe_gap(const TandemComparisonColumn *column)
{
    if (column->schedule->proof.optimal)
        return g_strdup(_("Optimal"));
    if (column->schedule->proof.lower_bound == 0 && column->schedule->makespan > 0)
        /* Translators: nothing is proved about how good a schedule is */
        return g_strdup(_("Unknown"));
    return tandem_format_percent(column->figures.gap);
}

static void fill_share(TandemComparisonCell *cell, TandemFigure figure, const TandemComparisonColumn *column,
                       const TandemComparisonColumn *baseline)
{
    double share = read_share(column, figure);
    cell->value = llround(10000 * share) * (TANDEM_DECIMAL_ONE / 100);
    if (figure == TANDEM_FIGURE_GAP) {
        cell->text = describe_gap(column);
        return;
    }
    cell->text = tandem_format_percent(share);
    int points = (int)(lround(100 * share) - lround(100 * read_share(baseline, figure)));
    if (points != 0)
        /* Translators: a sign, then a difference between two percentages */
        cell->difference =
            g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%s%d point", "%s%d points", ABS(points)),
                            points < 0 ? "−" : "+", ABS(points));
}

static void fill_count(TandemComparisonCell *cell, TandemFigure figure, const TandemComparisonColumn *column,
                       const TandemComparisonColumn *baseline)
{
    guint count = read_count(column, figure);
    int difference = (int)count - (int)read_count(baseline, figure);
    cell->text = g_strdup_printf("%'u", count);
    cell->value = count * TANDEM_DECIMAL_ONE;
    if (difference == 0)
        return;
    cell->difference = g_strdup_printf("%s%'d", difference < 0 ? "−" : "+", ABS(difference));
    judge(cell, figure, difference < 0);
}

static void add_row(TandemComparison *comparison, TandemFigure figure)
{
    static void (*const fill[])(TandemComparisonCell *, TandemFigure, const TandemComparisonColumn *,
                                const TandemComparisonColumn *) = {[TANDEM_MEASURE_TIME] = fill_time,
                                                                   [TANDEM_MEASURE_SHARE] = fill_share,
                                                                   [TANDEM_MEASURE_COUNT] = fill_count};
    TandemComparisonRow *row = &comparison->rows[comparison->n_rows++];
    *row = (TandemComparisonRow){figure, FIGURES[figure].measure, _(FIGURES[figure].title),
                                 g_new0(TandemComparisonCell, comparison->n_columns)};
    for (guint i = 0; i < comparison->n_columns; i++)
        fill[row->measure](&row->cells[i], figure, &comparison->columns[i],
                           &comparison->columns[comparison->baseline]);
}

static const char *method_title(const TandemSchedule *schedule)
{
    return schedule->proof.method == TANDEM_METHOD_HA ? _("HA") : _("Best");
}

static char *make_title(TandemSchedule *const *schedules, guint count, const TandemSchedule *schedule)
{
    for (guint i = 0; i < count; i++)
        if (schedules[i]->proof.method != schedule->proof.method &&
            g_str_equal(schedules[i]->scenario->name, schedule->scenario->name))
            /* Translators: a scenario's name, then the method that planned it */
            return g_strdup_printf(C_("scenario and method", "%s (%s)"), schedule->scenario->name,
                                   method_title(schedule));
    return g_strdup(schedule->scenario->name);
}

static char *describe_changes(const TandemSchedule *baseline, const TandemSchedule *schedule)
{
    g_autofree char *changes = tandem_describe_changes(baseline->scenario, schedule->scenario);
    if (baseline->proof.method == schedule->proof.method)
        return changes ? g_steal_pointer(&changes) : g_strdup(_("Same inputs"));
    const char *inputs = changes ? changes : _("Same inputs");
    /* Translators: what differs between two scenarios, then the name of a method */
    return g_strdup_printf(_("%s; planned by %s"), inputs, method_title(schedule));
}

TandemComparison *tandem_comparison_new(TandemSchedule *const *schedules, guint count, guint baseline)
{
    g_return_val_if_fail(baseline < count, NULL);
    TandemComparison *comparison = g_new(TandemComparison, 1);
    *comparison = (TandemComparison){g_new(TandemComparisonColumn, count), count, baseline};
    gboolean has_due_times = FALSE;
    for (guint i = 0; i < count; i++) {
        comparison->columns[i] = (TandemComparisonColumn){
            .schedule = tandem_schedule_ref(schedules[i]),
            .figures = tandem_schedule_figures(schedules[i]),
            .title = make_title(schedules, count, schedules[i]),
            .changes = i == baseline ? NULL : describe_changes(schedules[baseline], schedules[i]),
        };
        has_due_times = has_due_times || tandem_scenario_has_due_times(schedules[i]->scenario);
    }
    for (TandemFigure figure = 0; figure < TANDEM_N_FIGURES; figure++)
        if (has_due_times || (figure != TANDEM_FIGURE_LATENESS && figure != TANDEM_FIGURE_LATE_ORDERS))
            add_row(comparison, figure);
    return comparison;
}

void tandem_comparison_free(TandemComparison *comparison)
{
    for (guint row = 0; row < comparison->n_rows; row++) {
        for (guint i = 0; i < comparison->n_columns; i++)
            tandem_comparison_cell_clear(&comparison->rows[row].cells[i]);
        g_free(comparison->rows[row].cells);
    }
    for (guint i = 0; i < comparison->n_columns; i++) {
        tandem_schedule_unref(comparison->columns[i].schedule);
        g_free(comparison->columns[i].title);
        g_free(comparison->columns[i].changes);
    }
    g_free(comparison->columns);
    g_free(comparison);
}
