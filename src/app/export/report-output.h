/* Sending a report to a file or to the clipboard. Both take the report, and tell the outcome in the window.
 */
#pragma once

#include <gtk/gtk.h>

#include "chart-report.h"

void tandem_save_report(GtkWidget *window, TandemReport *report);

/* As an image, whatever the report's format. */
void tandem_copy_report(GtkWidget *window, TandemReport *report);
