/* The choices for an image, a PDF or a print, beside a preview. Those of the last export are remembered. */
#pragma once

#include <adwaita.h>

#include "chart-report.h"

#define TANDEM_TYPE_REPORT_DIALOG (tandem_report_dialog_get_type())
G_DECLARE_FINAL_TYPE(TandemReportDialog, tandem_report_dialog, TANDEM, REPORT_DIALOG, AdwWindow)

/* Each takes a report of what the window shows. */
void tandem_offer_export(GtkWidget *window, TandemReport *shown);
void tandem_offer_print(GtkWidget *window, TandemReport *shown);
