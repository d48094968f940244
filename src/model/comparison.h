/* The figures of several schedules side by side: a row for each figure, a column for each schedule, and each
 * cell's difference from the baseline's. The scenarios may count in different time units. All text is plain.
 */
#pragma once

#include "figures.h"

typedef enum {
    TANDEM_FIGURE_MAKESPAN,
    TANDEM_FIGURE_GAP,
    TANDEM_FIGURE_LATENESS,
    TANDEM_FIGURE_LATE_ORDERS,
    TANDEM_FIGURE_TRIPS,
    TANDEM_FIGURE_FILL,
    TANDEM_FIGURE_MACHINE_USE,
    TANDEM_FIGURE_VEHICLE_USE,
    TANDEM_FIGURE_DOCK_WAIT,
    TANDEM_N_FIGURES,
} TandemFigure;

typedef enum {
    TANDEM_MEASURE_TIME,  /* in the baseline's time unit */
    TANDEM_MEASURE_SHARE, /* in percent, to two places */
    TANDEM_MEASURE_COUNT,
} TandemMeasure;

typedef enum {
    TANDEM_VERDICT_NEUTRAL, /* the same, or a figure of which more is neither good nor bad */
    TANDEM_VERDICT_BETTER,
    TANDEM_VERDICT_WORSE,
} TandemVerdict;

typedef struct {
    char *text;       /* "8 h 10 min" */
    char *difference; /* "−2 h 25 min"; NULL in the baseline's column, and where nothing differs */
    TandemVerdict verdict;
    gboolean uncertain;  /* the difference lies within the proved gap, so a longer search might undo it */
    TandemDecimal value; /* in the row's measure, for spreadsheets; at most TANDEM_MAX_TOTAL */
} TandemComparisonCell;

typedef struct {
    TandemFigure figure;
    TandemMeasure measure;
    const char *title;           /* translated */
    TandemComparisonCell *cells; /* one for each column */
} TandemComparisonRow;

typedef struct {
    TandemSchedule *schedule;
    TandemFigures figures;
    char *title;   /* the scenario's name; with the method where another column has the same name */
    char *changes; /* in the inputs: "1 more vehicle; 3 orders changed". NULL for the baseline. */
} TandemComparisonColumn;

typedef struct {
    TandemComparisonColumn *columns;
    guint n_columns;
    guint baseline;
    TandemComparisonRow rows[TANDEM_N_FIGURES]; /* lateness is left out where no scenario has due times */
    guint n_rows;
} TandemComparison;

/* Takes references to at least one schedule, and time linear in their orders. Safe in any thread. */
TandemComparison *tandem_comparison_new(TandemSchedule *const *schedules, guint count, guint baseline);
void tandem_comparison_free(TandemComparison *comparison);

/* One cell of the makespan's or the lateness's row, in constant time. */
TandemComparisonCell tandem_compare_figure(TandemFigure figure, TandemSchedule *schedule,
                                           TandemSchedule *baseline);
void tandem_comparison_cell_clear(TandemComparisonCell *cell);

/* The difference, with a word of doubt if it is uncertain; NULL if there is none. Free it with g_free(). */
char *tandem_comparison_cell_describe_difference(const TandemComparisonCell *cell);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(TandemComparisonCell, tandem_comparison_cell_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemComparison, tandem_comparison_free)
