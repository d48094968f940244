/* The top of a report: its title, then one schedule's summary or a table with a row for each that is
 * compared. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "page-flow.h"
#include "summary.h"

#define GAP 4
#define SPACE_BELOW 14
#define CELL_PADDING 6
#define NAME_SHARE 0.2
#define WIDEST_TITLE 80

static const TandemColor better_color = {0.08, 0.47, 0.27};

static double lay_title(const TandemPages *pages, const TandemBlock *block, cairo_t *cr)
{
    const TandemTheme *theme = pages->theme;
    const TandemSchedule *schedule = pages->report->schedules[pages->report->baseline];
    TandemTextBox box = {0, 0, block->width};
    box.y += tandem_pages_text(pages, cr, TANDEM_TEXT_TITLE, theme->text, pages->title, box, 2) + GAP;
    if (!pages->comparison) {
        TandemFigures figures = tandem_schedule_figures(schedule);
        g_autofree char *headline = tandem_summary_headline(schedule, &figures);
        g_autofree char *pace = tandem_summary_pace(schedule, &figures);
        box.y += tandem_pages_text(pages, cr, TANDEM_TEXT_HEADING, theme->text, headline, box, 3) + GAP;
        box.y += tandem_pages_text(pages, cr, TANDEM_TEXT_BODY, theme->dim_text, pace, box, 2);
        box.y +=
            tandem_pages_text(pages, cr, TANDEM_TEXT_BODY, theme->dim_text, schedule->scenario->note, box, 3);
    }
    if (tandem_span_length(pages->report->span) > 0) {
        g_autofree char *span = tandem_span_describe(schedule->scenario, pages->span);
        box.y += tandem_pages_text(pages, cr, TANDEM_TEXT_BODY, theme->dim_text, span, box, 1);
    }
    return box.y + (pages->comparison ? 0 : SPACE_BELOW);
}

/* Where each figure's column ends, as a share of the room for all: each has room in step with its text. */
static double *share_out_columns(const TandemPages *pages)
{
    const TandemComparison *comparison = pages->comparison;
    double *ends = g_new(double, comparison->n_rows), total = 0;
    for (guint i = 0; i < comparison->n_rows; i++) {
        const TandemComparisonRow *row = &comparison->rows[i];
        double width =
            fmin(tandem_text_width(pages->typesetter, TANDEM_TEXT_SMALL, row->title), WIDEST_TITLE);
        for (guint column = 0; column < comparison->n_columns; column++) {
            const TandemComparisonCell *cell = &row->cells[column];
            width = fmax(width, tandem_text_width(pages->typesetter, TANDEM_TEXT_BODY, cell->text));
            if (cell->difference)
                width = fmax(width, tandem_text_width(pages->typesetter, TANDEM_TEXT_BOLD, cell->difference));
        }
        ends[i] = total += width + 3 * CELL_PADDING;
    }
    for (guint i = 0; i < comparison->n_rows; i++)
        ends[i] /= total;
    return ends;
}

static TandemTextBox figure_box(const TandemBlock *block, guint figure)
{
    const double *ends = block->data;
    double room = block->width * (1 - NAME_SHARE), start = figure ? ends[figure - 1] : 0;
    return (TandemTextBox){block->width * NAME_SHARE + start * room + CELL_PADDING, CELL_PADDING,
                           (ends[figure] - start) * room - CELL_PADDING, 1};
}

static double lay_figure_titles(const TandemPages *pages, const TandemBlock *block, cairo_t *cr)
{
    double height = 0;
    for (guint i = 0; i < pages->comparison->n_rows; i++) {
        double cell = tandem_pages_text(pages, cr, TANDEM_TEXT_SMALL, pages->theme->dim_text,
                                        pages->comparison->rows[i].title, figure_box(block, i), 3);
        height = MAX(height, cell + 2 * CELL_PADDING);
    }
    tandem_pages_rule(pages, cr, block, height, pages->theme->rule);
    return height;
}

static double lay_figure(const TandemPages *pages, const TandemComparisonCell *cell, TandemTextBox box,
                         cairo_t *cr)
{
    const TandemTheme *theme = pages->theme;
    box.y += tandem_pages_text(pages, cr, TANDEM_TEXT_BODY, theme->text, cell->text, box, 3);
    if (!cell->difference)
        return box.y;
    g_autofree char *difference = tandem_comparison_cell_describe_difference(cell);
    TandemColor color = cell->uncertain || cell->verdict == TANDEM_VERDICT_NEUTRAL ? theme->dim_text
                        : cell->verdict == TANDEM_VERDICT_BETTER                   ? better_color
                                                                                   : theme->late;
    return box.y + tandem_pages_text(pages, cr, TANDEM_TEXT_BOLD, color, difference, box, 3);
}

static double lay_figures(const TandemPages *pages, const TandemBlock *block, cairo_t *cr)
{
    const TandemComparison *comparison = pages->comparison;
    const TandemComparisonColumn *scenario = &comparison->columns[block->index];
    TandemTextBox name = {0, CELL_PADDING, block->width * NAME_SHARE};
    name.y += tandem_pages_text(pages, cr, TANDEM_TEXT_BOLD, pages->theme->text, scenario->title, name, 3);
    double height =
        name.y + tandem_pages_text(pages, cr, TANDEM_TEXT_SMALL, pages->theme->dim_text,
                                   block->index == comparison->baseline ? _("Baseline") : scenario->changes,
                                   name, 4);
    for (guint i = 0; i < comparison->n_rows; i++) {
        double cell = lay_figure(pages, &comparison->rows[i].cells[block->index], figure_box(block, i), cr);
        height = MAX(height, cell);
    }
    height += CELL_PADDING;
    tandem_pages_rule(pages, cr, block, height, pages->theme->grid);
    return height;
}

void tandem_pages_add_headings(TandemPages *pages)
{
    tandem_pages_add(pages, (TandemBlock){lay_title});
    if (!pages->comparison)
        return;
    double *ends = share_out_columns(pages);
    g_ptr_array_add(pages->kept, ends);
    for (guint i = 0; i < pages->comparison->n_columns; i++) {
        TandemBlock row = {lay_figures, ends, i};
        double height = tandem_pages_measure(pages, row);
        if (tandem_pages_make_room(pages, height) || i == 0)
            tandem_pages_add(pages, (TandemBlock){lay_figure_titles, ends});
        tandem_pages_place(pages, row, height);
    }
}
