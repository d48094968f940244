/* Bars in words, for tooltips and screen readers. */
#pragma once

#include "bar.h"

/* Lines of plain text, the first of which names the bar. Free them with g_strfreev(). */
char **tandem_bar_explain(const TandemSchedule *schedule, TandemBar bar);
