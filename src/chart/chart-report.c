#include "chart-report.h"

#include <cairo-pdf.h>
#include <glib/gi18n-lib.h>
#include <langinfo.h>
#include <string.h>

#include "errors.h"
#include "picture.h"

#define LETTER_WIDTH_MM 216
/* That of A5, in points. */
#define SHORTEST_PAPER_SIDE 419

static const char *const format_names[] = {
    [TANDEM_REPORT_PNG] = "png", [TANDEM_REPORT_SVG] = "svg", [TANDEM_REPORT_PDF] = "pdf"};

static const struct {
    const char *name;
    TandemPaper paper;
} papers[] = {
    {"a4", {841.89, 595.28}},
    {"a3", {1190.55, 841.89}},
    {"letter", {792, 612}},
    {"tabloid", {1224, 792}},
};

gboolean tandem_paper_from_name(const char *name, TandemPaper *paper)
{
    for (gsize i = 0; i < G_N_ELEMENTS(papers); i++) {
        if (g_ascii_strcasecmp(name, papers[i].name) == 0) {
            *paper = papers[i].paper;
            return TRUE;
        }
    }
    return FALSE;
}

const char *tandem_paper_default_name(void)
{
#ifdef __GLIBC__
    /* For this item, glibc returns a number in the place of the pointer. */
    union {
        const char *text;
        guint millimetres;
    } width = {nl_langinfo(_NL_PAPER_WIDTH)};
    if (width.millimetres == LETTER_WIDTH_MM)
        return "letter";
#endif
    return "a4";
}

TandemPaper tandem_paper_at_least_usable(TandemPaper paper)
{
    double factor = MAX(SHORTEST_PAPER_SIDE / MIN(paper.width, paper.height), 1);
    return (TandemPaper){paper.width * factor, paper.height * factor};
}

TandemReport *tandem_report_new(TandemSchedule *const *schedules, guint n_schedules, guint baseline)
{
    g_return_val_if_fail(baseline < n_schedules, NULL);
    TandemReport *report = g_new(TandemReport, 1);
    *report = (TandemReport){
        .schedules = g_new(TandemSchedule *, n_schedules),
        .n_schedules = n_schedules,
        .baseline = baseline,
        .width = TANDEM_REPORT_DEFAULT_WIDTH,
        .lists = g_ptr_array_new_with_free_func((GDestroyNotify)tandem_list_free),
    };
    for (guint i = 0; i < n_schedules; i++)
        report->schedules[i] = tandem_schedule_ref(schedules[i]);
    tandem_paper_from_name(tandem_paper_default_name(), &report->paper);
    return report;
}

void tandem_report_free(TandemReport *report)
{
    for (guint i = 0; i < report->n_schedules; i++)
        tandem_schedule_unref(report->schedules[i]);
    g_free(report->schedules);
    g_ptr_array_unref(report->lists);
    g_free(report);
}

void tandem_report_cancel(TandemReport *report)
{
    g_atomic_int_set(&report->cancelled, TRUE);
}

gboolean tandem_report_is_cancelled(const TandemReport *report)
{
    return g_atomic_int_get(&report->cancelled);
}

char *tandem_report_title(const TandemReport *report)
{
    guint count = report->n_schedules;
    if (count == 1)
        return g_strdup(report->schedules[0]->scenario->name);
    return g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE, "%u Scenario Compared", "%u Scenarios Compared", count), count);
}

const char *tandem_report_format_to_string(TandemReportFormat format)
{
    return format_names[format];
}

gboolean tandem_report_format_from_path(const char *path, TandemReportFormat *format)
{
    const char *dot = strrchr(path, '.');
    for (gsize i = 0; dot && i < G_N_ELEMENTS(format_names); i++) {
        if (g_ascii_strcasecmp(dot + 1, format_names[i]) == 0) {
            *format = i;
            return TRUE;
        }
    }
    return FALSE;
}

char *tandem_report_notice(const TandemReport *report)
{
    if (report->format == TANDEM_REPORT_PDF)
        return NULL;
    g_autoptr(TandemPicture) picture = tandem_picture_new(report);
    return tandem_picture_notice(picture);
}

/* The stream keeps its own error, which says more than cairo's would. */
static cairo_status_t write_bytes(void *stream, const unsigned char *data, unsigned int length)
{
    fwrite(data, 1, length, stream);
    return CAIRO_STATUS_SUCCESS;
}

static gboolean write_pdf(const TandemReport *report, FILE *stream, GError **error)
{
    g_autoptr(TandemPages) pages = tandem_pages_new_paper(report);
    g_autofree char *title = tandem_report_title(report);
    g_autoptr(cairo_surface_t) surface =
        cairo_pdf_surface_create_for_stream(write_bytes, stream, report->paper.width, report->paper.height);
    g_autoptr(cairo_t) cr = cairo_create(surface);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, title);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "Tandem " TANDEM_VERSION);
    for (guint page = 0;
         page < tandem_pages_count(pages) && !ferror(stream) && !tandem_report_is_cancelled(report); page++) {
        TandemPaper size = tandem_pages_get_size(pages, page);
        cairo_pdf_surface_set_size(surface, size.width, size.height);
        tandem_pages_draw(pages, page, cr);
        cairo_show_page(cr);
    }
    cairo_surface_finish(surface);
    return tandem_surface_check(surface, error);
}

static gboolean write_picture(const TandemReport *report, FILE *stream, GError **error)
{
    g_autoptr(TandemPicture) picture = tandem_picture_new(report);
    return (report->format == TANDEM_REPORT_SVG ? tandem_picture_write_svg
                                                : tandem_picture_write_png)(picture, stream, error);
}

gboolean tandem_report_write(FILE *stream, gconstpointer data, GError **error)
{
    const TandemReport *report = data;
    return (report->format == TANDEM_REPORT_PDF ? write_pdf : write_picture)(report, stream, error) &&
           (!tandem_report_is_cancelled(report) ||
            tandem_fail(error, TANDEM_ERROR_CANCELLED, _("Cancelled")));
}
