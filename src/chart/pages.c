#include <glib/gi18n-lib.h>
#include <math.h>

#include "format.h"
#include "page-flow.h"

/* The smallest text is then 7.35 pt. */
#define POINTS_PER_UNIT 0.7
#define PAPER_MARGIN 48
#define FOOTER_HEIGHT 22
#define PICTURE_MARGIN 28
/* Finer than anyone sees, and coarse enough to keep a file small. */
#define VECTOR_PIXEL 0.25
#define PAGE_NUMBER_WIDTH 160

typedef struct {
    guint first_block;
    gboolean upright;
} Sheet;

static TandemPaper paper_of(const TandemPages *pages, gboolean upright)
{
    TandemPaper paper = pages->report->paper;
    return upright ? (TandemPaper){MIN(paper.width, paper.height), MAX(paper.width, paper.height)} : paper;
}

double tandem_pages_width(const TandemPages *pages, gboolean upright)
{
    return floor(paper_of(pages, upright).width / POINTS_PER_UNIT) - 2 * PAPER_MARGIN;
}

void tandem_pages_break(TandemPages *pages, gboolean upright)
{
    g_array_append_vals(pages->sheets, &(Sheet){pages->blocks->len, upright}, 1);
    pages->width = tandem_pages_width(pages, upright);
    pages->height = paper_of(pages, upright).height / POINTS_PER_UNIT - 2 * PAPER_MARGIN - FOOTER_HEIGHT;
    pages->used = 0;
}

double tandem_pages_measure(const TandemPages *pages, TandemBlock block)
{
    block.width = pages->width;
    return block.lay(pages, &block, NULL);
}

gboolean tandem_pages_make_room(TandemPages *pages, double height)
{
    if (pages->used == 0 || pages->used + height <= pages->height)
        return FALSE;
    tandem_pages_break(pages, g_array_index(pages->sheets, Sheet, pages->sheets->len - 1).upright);
    return TRUE;
}

void tandem_pages_place(TandemPages *pages, TandemBlock block, double height)
{
    block.y = pages->used;
    block.width = pages->width;
    g_array_append_val(pages->blocks, block);
    pages->used += height;
}

void tandem_pages_add(TandemPages *pages, TandemBlock block)
{
    double height = tandem_pages_measure(pages, block);
    tandem_pages_make_room(pages, height);
    tandem_pages_place(pages, block, height);
}

double tandem_pages_text(const TandemPages *pages, cairo_t *cr, TandemTextStyle style, TandemColor color,
                         const char *text, TandemTextBox box, guint max_lines)
{
    if (!text || !*text)
        return 0;
    if (cr)
        tandem_set_color(cr, color);
    box.y += tandem_text_line_height(pages->typesetter, style) / 2;
    return tandem_text_wrap(pages->typesetter, cr, style, text, box, max_lines);
}

static double snap(const TandemPages *pages, double position)
{
    return round(position / pages->pixel) * pages->pixel;
}

void tandem_pages_rule(const TandemPages *pages, cairo_t *cr, const TandemBlock *block, double y,
                       TandemColor color)
{
    if (cr)
        tandem_fill_box(cr, (TandemBox){0, snap(pages, y - 1), block->width, snap(pages, 1)}, 0, color);
}

/* A span's ends are wherever a zoom left them: finer than a minute they only matter in a short one. */
static char *describe_end(const TandemScenario *scenario, TandemSpan span, double seconds)
{
    double minute = (double)tandem_time_unit_seconds(TANDEM_TIME_UNIT_MINUTE);
    if (tandem_span_length(span) >= 10 * minute)
        seconds = round(seconds / minute) * minute;
    return tandem_format_time(scenario, tandem_seconds_to_time(scenario, seconds));
}

char *tandem_span_describe(const TandemScenario *scenario, TandemSpan span)
{
    g_autofree char *start = describe_end(scenario, span, span.start);
    g_autofree char *end = describe_end(scenario, span, span.end);
    /* Translators: two points in time */
    return g_strdup_printf(_("From %s to %s"), start, end);
}

static TandemPages *pages_new(const TandemReport *report, double resolution)
{
    TandemPages *pages = g_new0(TandemPages, 1);
    double extent = 0;
    pages->report = report;
    pages->theme = tandem_theme_get(FALSE);
    pages->typesetter = tandem_typesetter_new(NULL, TANDEM_TEXT_SIZE, resolution);
    pages->line = tandem_text_line_height(pages->typesetter, TANDEM_TEXT_BODY);
    pages->pixel = resolution > 0 ? 1 / resolution : VECTOR_PIXEL;
    pages->charts = g_new(TandemChart *, report->n_schedules);
    for (guint i = 0; i < report->n_schedules; i++) {
        pages->charts[i] = tandem_chart_new(report->schedules[i]);
        extent = fmax(extent, tandem_schedule_extent(report->schedules[i]));
    }
    pages->span = tandem_span_length(report->span) > 0 ? report->span : tandem_span_whole(extent);
    if (report->n_schedules > 1)
        pages->comparison = tandem_comparison_new(report->schedules, report->n_schedules, report->baseline);
    pages->title = tandem_report_title(report);
    pages->sheets = g_array_new(FALSE, FALSE, sizeof(Sheet));
    pages->blocks = g_array_new(FALSE, FALSE, sizeof(TandemBlock));
    pages->kept = g_ptr_array_new_with_free_func(g_free);
    tandem_pages_break(pages, FALSE);
    return pages;
}

TandemPages *tandem_pages_new_picture(const TandemReport *report, double width, double resolution)
{
    TandemPages *pages = pages_new(report, resolution);
    pages->width = width - 2 * PICTURE_MARGIN;
    pages->height = INFINITY;
    tandem_pages_add_headings(pages);
    tandem_pages_add_charts(pages);
    return pages;
}

TandemPages *tandem_pages_new_paper(const TandemReport *report)
{
    TandemPages *pages = pages_new(report, 0);
    pages->on_paper = TRUE;
    tandem_pages_add_headings(pages);
    tandem_pages_add_charts(pages);
    for (guint i = 0; i < report->lists->len; i++)
        tandem_pages_add_list(pages, report->lists->pdata[i]);
    return pages;
}

void tandem_pages_free(TandemPages *pages)
{
    for (guint i = 0; i < pages->report->n_schedules; i++)
        tandem_chart_free(pages->charts[i]);
    g_free(pages->charts);
    g_clear_pointer(&pages->comparison, tandem_comparison_free);
    tandem_typesetter_free(pages->typesetter);
    g_free(pages->title);
    g_array_unref(pages->sheets);
    g_array_unref(pages->blocks);
    g_ptr_array_unref(pages->kept);
    g_free(pages);
}

guint tandem_pages_count(const TandemPages *pages)
{
    return pages->sheets->len;
}

TandemPaper tandem_pages_get_size(const TandemPages *pages, guint page)
{
    if (pages->on_paper)
        return paper_of(pages, g_array_index(pages->sheets, Sheet, page).upright);
    return (TandemPaper){pages->width + 2 * PICTURE_MARGIN, pages->used + 2 * PICTURE_MARGIN};
}

TandemTypesetter *tandem_pages_get_typesetter(TandemPages *pages)
{
    return pages->typesetter;
}

/* Lists give times as "Mon 16:35", and their pages travel alone. */
static char *footer_text(const TandemPages *pages)
{
    GDateTime *start = pages->report->schedules[pages->report->baseline]->scenario->start;
    /* Translators: a g_date_time_format() pattern for "Starts Mon 22 Mar 2027" */
    /* xgettext:no-c-format */
    g_autofree char *date = start ? g_date_time_format(start, _("Starts %a %-d %b %Y")) : NULL;
    return g_strjoin(" · ", pages->title, date, NULL);
}

static void draw_footer(const TandemPages *pages, guint page, cairo_t *cr)
{
    TandemPaper paper = tandem_pages_get_size(pages, page);
    double width = paper.width / POINTS_PER_UNIT - 2 * PAPER_MARGIN;
    double y = paper.height / POINTS_PER_UNIT - PAPER_MARGIN - pages->line / 2;
    g_autofree char *number = g_strdup_printf(_("Page %u of %u"), page + 1, pages->sheets->len);
    g_autofree char *text = footer_text(pages);
    tandem_set_color(cr, pages->theme->dim_text);
    tandem_text_draw(pages->typesetter, cr, TANDEM_TEXT_SMALL, text,
                     (TandemTextBox){PAPER_MARGIN, y, width - PAGE_NUMBER_WIDTH, .cut_middle = TRUE});
    tandem_text_draw(pages->typesetter, cr, TANDEM_TEXT_SMALL, number,
                     (TandemTextBox){PAPER_MARGIN, y, width, 1});
}

void tandem_pages_draw(TandemPages *pages, guint page, cairo_t *cr)
{
    g_return_if_fail(page < pages->sheets->len);
    const Sheet *sheet = &g_array_index(pages->sheets, Sheet, page);
    guint end = page + 1 < pages->sheets->len ? sheet[1].first_block : pages->blocks->len;
    double margin = pages->on_paper ? PAPER_MARGIN : PICTURE_MARGIN;
    cairo_save(cr);
    if (pages->on_paper)
        cairo_scale(cr, POINTS_PER_UNIT, POINTS_PER_UNIT);
    for (guint i = sheet->first_block; i < end; i++) {
        const TandemBlock *block = &g_array_index(pages->blocks, TandemBlock, i);
        cairo_save(cr);
        cairo_translate(cr, snap(pages, margin), snap(pages, margin + block->y));
        block->lay(pages, block, cr);
        cairo_restore(cr);
    }
    if (pages->on_paper)
        draw_footer(pages, page, cr);
    cairo_restore(cr);
}

cairo_surface_t *tandem_pages_rasterize(TandemPages *pages, guint page, double scale)
{
    TandemPaper size = tandem_pages_get_size(pages, page);
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)fmax(round(size.width * scale), 1),
                                   (int)fmax(round(size.height * scale), 1));
    g_autoptr(cairo_t) cr = cairo_create(surface);
    tandem_set_color(cr, pages->theme->background);
    cairo_paint(cr);
    cairo_scale(cr, scale, scale);
    tandem_pages_draw(pages, page, cr);
    return surface;
}
