/* A list on paper: a box to tick and the cells of each row, under its group's heading. Each page repeats the
 * list's title, the columns' titles and the heading of a group that goes on. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "page-flow.h"

#define TICK_SIZE 10
#define TICK_WIDTH 26
#define COLUMN_GAP 14
#define MOST_EXTRA_WIDTH 36
#define PADDING 3
#define GROUP_SPACE 9
#define WIDEST_COLUMN 360
/* Text may wrap at this width to let a list stand upright. */
#define WRAPPED_COLUMN 130
#define UNWRAPPED_ID 280
#define MOST_CELL_LINES 12
#define WIDTH_SAMPLE 2000
#define ROWS_KEPT_TOGETHER 12

typedef struct {
    const TandemList *list;
    double widths[]; /* with the gap after each column; 0 for blank ones and those that the headings state */
} Table;

static char *column_title(const TandemList *list, guint column)
{
    /* Times are spelled with their units. */
    gboolean bare = tandem_list_get_cell(list, 0, column).kind == TANDEM_LIST_NUMBER;
    return bare ? tandem_list_column_get_header(&list->columns[column])
                : g_strdup(list->columns[column].title);
}

static gboolean is_blank(const TandemList *list, guint column)
{
    for (guint row = 0; row < list->n_rows; row++)
        if (tandem_list_get_cell(list, row, column).kind != TANDEM_LIST_EMPTY)
            return FALSE;
    return TRUE;
}

static double natural_width(const TandemPages *pages, const TandemList *list, guint column)
{
    g_autofree char *title = column_title(list, column);
    double width = tandem_text_width(pages->typesetter, TANDEM_TEXT_SMALL, title);
    for (guint row = 0; row < list->n_rows && width < WIDEST_COLUMN; row++) {
        TandemListCell cell = tandem_list_get_cell(list, row, column);
        /* Numbers and times are slow to spell, and much alike. */
        if (cell.kind != TANDEM_LIST_TEXT && row % (list->n_rows / WIDTH_SAMPLE + 1) != 0)
            continue;
        g_autofree char *text = tandem_list_cell_format(cell);
        width = fmax(width, tandem_text_width(pages->typesetter, TANDEM_TEXT_BODY, text));
    }
    return ceil(fmin(width, WIDEST_COLUMN)) + COLUMN_GAP;
}

/* The first column shown names the row, and is the last to wrap. */
static double limited_width(const Table *table, guint column, double widest)
{
    gboolean first = TRUE;
    for (guint i = 0; i < column; i++)
        first &= table->widths[i] == 0;
    return fmin(table->widths[column], first ? fmax(widest, UNWRAPPED_ID) : widest);
}

static double total_width(const Table *table, double widest)
{
    double total = TICK_WIDTH;
    for (guint i = 0; i < table->list->n_columns; i++)
        total += limited_width(table, i, widest);
    return total;
}

/* The widest columns give way first, and spare room is shared out. */
static void fit_widths(Table *table, double room)
{
    double widest = WIDEST_COLUMN + COLUMN_GAP;
    while (widest > 2 * COLUMN_GAP && total_width(table, widest) > room)
        widest--;
    double extra = CLAMP((room - total_width(table, widest)) / table->list->n_columns, 0, MOST_EXTRA_WIDTH);
    for (guint i = 0; i < table->list->n_columns; i++)
        if (table->widths[i] > 0)
            table->widths[i] = limited_width(table, i, widest) + extra;
}

/* The columns' titles for a row of TANDEM_NO_INDEX. Returns where the cells end. */
static double lay_cells(const TandemPages *pages, const Table *table, guint row, double top, cairo_t *cr)
{
    const TandemList *list = table->list;
    gboolean titles = row == TANDEM_NO_INDEX;
    double x = TICK_WIDTH, height = 0;
    for (guint i = 0; i < list->n_columns; x += table->widths[i++]) {
        if (table->widths[i] == 0)
            continue;
        g_autofree char *text =
            titles ? column_title(list, i) : tandem_list_cell_format(tandem_list_get_cell(list, row, i));
        TandemTextBox box = {x, top, table->widths[i] - COLUMN_GAP, list->columns[i].numeric};
        height = fmax(height, tandem_pages_text(pages, cr, titles ? TANDEM_TEXT_SMALL : TANDEM_TEXT_BODY,
                                                titles ? pages->theme->dim_text : pages->theme->text, text,
                                                box, MOST_CELL_LINES));
    }
    return top + height + PADDING;
}

static double lay_titles(const TandemPages *pages, const TandemBlock *block, cairo_t *cr)
{
    const Table *table = block->data;
    double top =
        tandem_pages_text(pages, cr, block->index == 0 ? TANDEM_TEXT_TITLE : TANDEM_TEXT_HEADING,
                          pages->theme->text, table->list->title, (TandemTextBox){0, 0, block->width}, 1);
    double height = lay_cells(pages, table, TANDEM_NO_INDEX, top + GROUP_SPACE, cr) + PADDING;
    tandem_pages_rule(pages, cr, block, height, pages->theme->dim_text);
    return height;
}

static double lay_heading_text(const TandemPages *pages, const TandemBlock *block, const char *text,
                               cairo_t *cr)
{
    TandemTextBox box = {2 * PADDING, GROUP_SPACE + PADDING, block->width - 4 * PADDING};
    double height =
        tandem_pages_text(pages, NULL, TANDEM_TEXT_BOLD, pages->theme->text, text, box, MOST_CELL_LINES) +
        2 * PADDING;
    if (cr) {
        tandem_fill_box(cr, (TandemBox){0, GROUP_SPACE, block->width, height}, PADDING, pages->theme->grid);
        tandem_pages_text(pages, cr, TANDEM_TEXT_BOLD, pages->theme->text, text, box, MOST_CELL_LINES);
    }
    return GROUP_SPACE + height;
}

static double lay_heading(const TandemPages *pages, const TandemBlock *block, cairo_t *cr)
{
    g_autofree char *heading = tandem_list_get_heading(((const Table *)block->data)->list, block->index);
    return lay_heading_text(pages, block, heading, cr);
}

static double lay_continued_heading(const TandemPages *pages, const TandemBlock *block, cairo_t *cr)
{
    g_autofree char *heading = tandem_list_get_heading(((const Table *)block->data)->list, block->index);
    /* Translators: a heading, repeated on the next page */
    g_autofree char *continued = g_strdup_printf(_("%s (continued)"), heading);
    return lay_heading_text(pages, block, continued, cr);
}

static double lay_row(const TandemPages *pages, const TandemBlock *block, cairo_t *cr)
{
    double height = lay_cells(pages, block->data, block->index, PADDING, cr);
    if (cr) {
        tandem_set_color(cr, pages->theme->dim_text);
        cairo_set_line_width(cr, 0.75);
        cairo_rectangle(cr, 2 * PADDING, PADDING + (pages->line - TICK_SIZE) / 2, TICK_SIZE, TICK_SIZE);
        cairo_stroke(cr);
    }
    tandem_pages_rule(pages, cr, block, height, pages->theme->grid);
    return height;
}

static void add_group(TandemPages *pages, const Table *table, guint index)
{
    TandemListGroup group = g_array_index(table->list->groups, TandemListGroup, index);
    TandemBlock heading = {lay_heading, table, index}, titles = {lay_titles, table, 1};
    double height = tandem_pages_measure(pages, heading);
    double first_rows[ROWS_KEPT_TOGETHER], together = height;
    for (guint i = 0; i < MIN(group.n_rows, ROWS_KEPT_TOGETHER); i++) {
        first_rows[i] = tandem_pages_measure(pages, (TandemBlock){lay_row, table, group.first_row + i});
        together += first_rows[i];
    }
    if (index > 0 && tandem_pages_make_room(pages, together))
        tandem_pages_add(pages, titles);
    tandem_pages_place(pages, heading, height);

    for (guint i = 0; i < group.n_rows && !tandem_report_is_cancelled(pages->report); i++) {
        TandemBlock row = {lay_row, table, group.first_row + i};
        height = i < ROWS_KEPT_TOGETHER ? first_rows[i] : tandem_pages_measure(pages, row);
        if (tandem_pages_make_room(pages, height)) {
            tandem_pages_add(pages, titles);
            tandem_pages_add(pages, (TandemBlock){lay_continued_heading, table, index});
        }
        tandem_pages_place(pages, row, height);
    }
}

void tandem_pages_add_list(TandemPages *pages, const TandemList *list)
{
    if (list->n_rows == 0)
        return;
    g_return_if_fail(list->groups->len > 0);
    Table *table = g_malloc0(sizeof(Table) + list->n_columns * sizeof(double));
    g_ptr_array_add(pages->kept, table);
    table->list = list;
    for (guint i = 0; i < list->n_columns; i++)
        if (!list->columns[i].grouping && !is_blank(list, i))
            table->widths[i] = natural_width(pages, list, i);

    tandem_pages_break(pages, total_width(table, WRAPPED_COLUMN) <= tandem_pages_width(pages, TRUE));
    fit_widths(table, pages->width);
    tandem_pages_add(pages, (TandemBlock){lay_titles, table, 0});
    for (guint group = 0; group < list->groups->len && !tandem_report_is_cancelled(pages->report); group++)
        add_group(pages, table, group);
}
