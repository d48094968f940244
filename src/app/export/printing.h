/* Printing through the system's dialog. */
#pragma once

#include <gtk/gtk.h>

#include "chart-report.h"

/* Takes the report. Its paper is proposed, and the pages are laid out for the one that the user settles on.
 */
void tandem_print_report(GtkWidget *window, TandemReport *report);
