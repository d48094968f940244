/* A report as it will come out, page by page. It is laid out and drawn off the main thread. */
#pragma once

#include <adwaita.h>

#include "chart-report.h"

#define TANDEM_TYPE_REPORT_PREVIEW (tandem_report_preview_get_type())
G_DECLARE_FINAL_TYPE(TandemReportPreview, tandem_report_preview, TANDEM, REPORT_PREVIEW, AdwBin)

/* Takes the report, and turns to its first page. */
void tandem_report_preview_show(TandemReportPreview *self, TandemReport *report);
