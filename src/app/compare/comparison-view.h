/* Schedules side by side: their figures, and below them their charts, which zoom and scroll together. While
 * it is on screen, it is what the window exports.
 *
 * The signal "baseline-chosen" (guint index) says that the user chose another of the schedules as the
 * baseline.
 */
#pragma once

#include <adwaita.h>

#include "schedule.h"

#define TANDEM_TYPE_COMPARISON_VIEW (tandem_comparison_view_get_type())
G_DECLARE_FINAL_TYPE(TandemComparisonView, tandem_comparison_view, TANDEM, COMPARISON_VIEW, AdwBin)

/* Takes references to at least one schedule. They appear once a thread has worked their figures out. */
void tandem_comparison_view_show(TandemComparisonView *self, TandemSchedule *const *schedules, guint count,
                                 guint baseline);

/* What it shows is about to be replaced, and is not exported until then. */
void tandem_comparison_view_mark_stale(TandemComparisonView *self);

/* Lets the schedules go. */
void tandem_comparison_view_clear(TandemComparisonView *self);
