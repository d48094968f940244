/* Schedules as a picture or a document, with title, figures and legend. A report does not depend on any
 * window or theme, and may be written on any thread. */
#pragma once

#include <stdio.h>

#include "list.h"
#include "palette.h"
#include "time-scale.h"

#define TANDEM_REPORT_DEFAULT_WIDTH 2400
#define TANDEM_REPORT_MIN_WIDTH 400

typedef enum {
    TANDEM_REPORT_PNG,
    TANDEM_REPORT_SVG,
    TANDEM_REPORT_PDF,
} TandemReportFormat;

/* In points. */
typedef struct {
    double width, height;
} TandemPaper;

/* "a4", "a3", "letter" or "tabloid" in any letter case, lying on its side; FALSE for another name. */
gboolean tandem_paper_from_name(const char *name, TandemPaper *paper);

/* The locale's: "a4" or "letter". */
const char *tandem_paper_default_name(void);

/* `paper`, enlarged in proportion if it is too small for a page to be laid out on it. */
TandemPaper tandem_paper_at_least_usable(TandemPaper paper);

/* Set the fields from `format` to `lists` freely. */
typedef struct {
    TandemSchedule **schedules; /* several are compared, on one time scale */
    guint n_schedules;
    guint baseline; /* from which the others' differences are counted */

    TandemReportFormat format;
    TandemSpan span; /* of no length for everything */
    TandemColoring coloring;
    guint width;       /* of a PNG or SVG in pixels; the height follows from the lanes */
    TandemPaper paper; /* of a PDF */
    GPtrArray *lists;  /* of TandemList, which it owns; on paper they follow the charts */

    gint cancelled; /* only through the functions below */
} TandemReport;

/* Everything, as a PNG of the default width, or on the locale's paper lying on its side, without lists.
 * Takes references to at least one schedule. */
TandemReport *tandem_report_new(TandemSchedule *const *schedules, guint n_schedules, guint baseline);
void tandem_report_free(TandemReport *report);

/* From any thread: laying the report out ends early, and writing it fails with TANDEM_ERROR_CANCELLED. */
void tandem_report_cancel(TandemReport *report);
gboolean tandem_report_is_cancelled(const TandemReport *report);

/* The scenario's name, or what is compared. Free it with g_free(). */
char *tandem_report_title(const TandemReport *report);

/* "png", "svg" or "pdf" */
const char *tandem_report_format_to_string(TandemReportFormat format);

/* By the ending of a file's name, in any letter case; FALSE if it is none of the three. */
gboolean tandem_report_format_from_path(const char *path, TandemReportFormat *format);

/* A sentence for the user if the picture will be smaller than asked, because no PNG can be that large; else
 * NULL. */
char *tandem_report_notice(const TandemReport *report);

/* A TandemWriteFunc for a TandemReport. */
gboolean tandem_report_write(FILE *stream, gconstpointer data, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemReport, tandem_report_free)
