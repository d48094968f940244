/* The figures of a comparison: a row for each schedule, with a radio button that makes it the baseline.
 *
 * The signal "baseline-chosen" (guint row) says that the user chose one. */
#pragma once

#include <adwaita.h>

#include "comparison.h"

#define TANDEM_TYPE_FIGURE_TABLE (tandem_figure_table_get_type())
G_DECLARE_FINAL_TYPE(TandemFigureTable, tandem_figure_table, TANDEM, FIGURE_TABLE, AdwBin)

void tandem_figure_table_show(TandemFigureTable *self, const TandemComparison *comparison);

/* Colours a widget by whether the cell's difference is surely for the better or for the worse. */
void tandem_show_verdict(GtkWidget *widget, const TandemComparisonCell *cell);
