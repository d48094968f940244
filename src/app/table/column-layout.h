/* Where the table's columns are, in pixels. A column is as wide as the widest text that it has met, unless
 * the user chose a width. A gutter for marks and the first column stay in place while the others scroll. */
#pragma once

#include <gtk/gtk.h>

#include "table-model.h"

#define TANDEM_GUTTER_WIDTH 28
/* Either side of a cell's text, as in table.css. */
#define TANDEM_CELL_PADDING 8

/* Read the fields freely. */
typedef struct {
    TandemTableModel *model;
    int starts[TANDEM_N_COLUMNS + 1]; /* of the model's columns before scrolling, and the end of the last */
    int scroll;

    /* private */
    GtkWidget *widget;
    GHashTable *advances;         /* the widths of characters, in Pango units */
    int wanted[TANDEM_N_COLUMNS]; /* these three by TandemOrderColumn */
    int estimates[TANDEM_N_COLUMNS];
    int chosen[TANDEM_N_COLUMNS];
} TandemColumnLayout;

/* Borrows the model, and the widget, in whose font it measures. */
TandemColumnLayout *tandem_column_layout_new(TandemTableModel *model, GtkWidget *widget);
void tandem_column_layout_free(TandemColumnLayout *self);

/* Forgets the texts, for another scenario or font. */
void tandem_column_layout_reset(TandemColumnLayout *self);

void tandem_column_layout_meet(TandemColumnLayout *self, TandemOrderColumn column, const char *text);

/* Meets the titles and rows from all over the table, so that scrolling seldom widens a column. */
void tandem_column_layout_sample(TandemColumnLayout *self);

void tandem_column_layout_fit(TandemColumnLayout *self, int width);

/* From here on, `index` counts the model's columns. */

void tandem_column_layout_choose_width(TandemColumnLayout *self, guint index, int width);
/* As wide as its texts, however long. */
void tandem_column_layout_choose_full_width(TandemColumnLayout *self, guint index);

/* The text is wider than its column. */
gboolean tandem_column_layout_cuts(TandemColumnLayout *self, guint index, const char *text);

/* The nearest column. */
guint tandem_column_layout_find(const TandemColumnLayout *self, double x);

/* The column whose right edge is at `x`, or TANDEM_NO_INDEX. */
guint tandem_column_layout_find_edge(const TandemColumnLayout *self, double x);

static inline int tandem_column_layout_get_x(const TandemColumnLayout *self, guint index)
{
    return self->starts[index] - (index > 0 ? self->scroll : 0);
}

static inline int tandem_column_layout_get_width(const TandemColumnLayout *self, guint index)
{
    return self->starts[index + 1] - self->starts[index];
}

/* Where the columns that scroll begin. */
static inline int tandem_column_layout_get_frozen(const TandemColumnLayout *self)
{
    return self->starts[1];
}
