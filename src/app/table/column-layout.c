#include "column-layout.h"

#include <string.h>

#include "row-text.h"

#define SAMPLED_ROWS 100
/* For the border, and because characters are measured one by one. */
#define SLACK 4
/* For the arrow beside a title, and the colour beside a trip. */
#define MARK_WIDTH 16
#define MIN_WIDTH 40
#define EDGE_REACH 4
/* Notes and names are cut to these before the table scrolls sideways. */
#define NARROW_NOTE 110
#define NARROW_NAME 170
/* Spare room is shared out up to this much for a column. */
#define BREATHING_ROOM 24

TandemColumnLayout *tandem_column_layout_new(TandemTableModel *model, GtkWidget *widget)
{
    TandemColumnLayout *self = g_new0(TandemColumnLayout, 1);
    self->model = model;
    self->widget = widget;
    self->advances = g_hash_table_new(NULL, NULL);
    return self;
}

void tandem_column_layout_free(TandemColumnLayout *self)
{
    g_hash_table_unref(self->advances);
    g_free(self);
}

void tandem_column_layout_reset(TandemColumnLayout *self)
{
    g_hash_table_remove_all(self->advances);
    memset(self->wanted, 0, sizeof self->wanted);
    memset(self->estimates, 0, sizeof self->estimates);
}

/* In Pango units. */
static int measure_text(TandemColumnLayout *self, const char *text, int length)
{
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(self->widget, NULL);
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_font_features_new("tnum"));
    pango_layout_set_attributes(layout, attributes);
    pango_layout_set_text(layout, text, length);
    int width;
    pango_layout_get_size(layout, &width, NULL);
    return width;
}

static int pad(int text_width)
{
    return PANGO_PIXELS_CEIL(text_width) + 2 * TANDEM_CELL_PADDING + SLACK;
}

/* A sum of remembered widths is cheap enough for every cell of every frame. */
static int estimate_text(TandemColumnLayout *self, const char *text)
{
    int width = 0;
    for (; *text; text = g_utf8_next_char(text)) {
        gpointer character = GUINT_TO_POINTER(g_utf8_get_char(text));
        gpointer advance;
        if (!g_hash_table_lookup_extended(self->advances, character, NULL, &advance)) {
            advance = GINT_TO_POINTER(measure_text(self, text, (int)(g_utf8_next_char(text) - text)));
            g_hash_table_insert(self->advances, character, advance);
        }
        width += GPOINTER_TO_INT(advance);
    }
    return width;
}

static void widen(TandemColumnLayout *self, TandemOrderColumn column, int width)
{
    self->wanted[column] = MAX(self->wanted[column], width);
}

/* A character can have another font in a word than alone, so a text that may be the widest is measured whole.
 */
void tandem_column_layout_meet(TandemColumnLayout *self, TandemOrderColumn column, const char *text)
{
    int estimate = estimate_text(self, text);
    if (estimate <= self->estimates[column])
        return;
    self->estimates[column] = estimate;
    int whole = measure_text(self, text, -1);
    widen(self, column, pad(MAX(estimate, whole)) + (column == TANDEM_COLUMN_TRIP ? MARK_WIDTH : 0));
}

static int measure_title(TandemColumnLayout *self, TandemOrderColumn column)
{
    g_autofree char *title = tandem_row_text_title(self->model, column);
    return pad(estimate_text(self, title)) + MARK_WIDTH / 2;
}

void tandem_column_layout_sample(TandemColumnLayout *self)
{
    TandemTableModel *model = self->model;
    guint step = model->rows->len / SAMPLED_ROWS + 1;
    for (guint i = 0; i < model->n_columns; i++) {
        widen(self, model->columns[i], measure_title(self, model->columns[i]));
        for (guint from_end = 1; from_end <= model->rows->len; from_end += step) {
            g_autofree char *text =
                tandem_row_text_cell(model, model->rows->len - from_end, model->columns[i]);
            tandem_column_layout_meet(self, model->columns[i], text);
        }
    }
}

/* With names and notes no wider than `limit`. Numbers are never cut. */
static int place_columns(TandemColumnLayout *self, int limit, int extra, int view_width)
{
    TandemTableModel *model = self->model;
    self->starts[0] = TANDEM_GUTTER_WIDTH;
    for (guint i = 0; i < model->n_columns; i++) {
        TandemOrderColumn column = model->columns[i];
        int width = self->wanted[column];
        if (tandem_order_column_is_text(column))
            width = MIN(width, column == TANDEM_COLUMN_NOTE ? limit : MAX(limit, NARROW_NAME));
        width = self->chosen[column] ? self->chosen[column] : width + extra;
        self->starts[i + 1] = self->starts[i] + (i == 0 ? MIN(width, view_width / 2) : width);
    }
    return self->starts[model->n_columns];
}

void tandem_column_layout_fit(TandemColumnLayout *self, int width)
{
    int low = NARROW_NOTE;
    for (int high = width; low < high;) {
        int middle = (low + high + 1) / 2;
        if (place_columns(self, middle, 0, width) <= width)
            low = middle;
        else
            high = middle - 1;
    }
    int spare = (width - place_columns(self, low, 0, width)) / (int)self->model->n_columns;
    place_columns(self, low, CLAMP(spare, 0, BREATHING_ROOM), width);
}

void tandem_column_layout_choose_width(TandemColumnLayout *self, guint index, int width)
{
    /* The edge follows the pointer only if the columns before it stay as they are. */
    for (guint i = 0; i < index; i++)
        self->chosen[self->model->columns[i]] = tandem_column_layout_get_width(self, i);
    self->chosen[self->model->columns[index]] = MAX(width, MIN_WIDTH);
}

void tandem_column_layout_choose_full_width(TandemColumnLayout *self, guint index)
{
    tandem_column_layout_choose_width(self, index, self->wanted[self->model->columns[index]]);
}

gboolean tandem_column_layout_cuts(TandemColumnLayout *self, guint index, const char *text)
{
    return pad(measure_text(self, text, -1)) > tandem_column_layout_get_width(self, index);
}

guint tandem_column_layout_find(const TandemColumnLayout *self, double x)
{
    if (x < tandem_column_layout_get_frozen(self))
        return 0;
    guint index = 1;
    while (index + 1 < self->model->n_columns && x >= tandem_column_layout_get_x(self, index + 1))
        index++;
    return index;
}

guint tandem_column_layout_find_edge(const TandemColumnLayout *self, double x)
{
    guint index = tandem_column_layout_find(self, x - EDGE_REACH);
    int edge = tandem_column_layout_get_x(self, index) + tandem_column_layout_get_width(self, index);
    return ABS(x - edge) <= EDGE_REACH ? index : TANDEM_NO_INDEX;
}
