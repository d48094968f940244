#include "table-row.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>

#include "common/widgets.h"
#include "row-text.h"

#define SWATCH_SIZE 10
/* As in table.css. */
#define VERTICAL_PADDING 5

struct _TandemTableRow {
    GtkWidget parent_instance;
    TandemColumnLayout *layout;
    GtkWidget *mark;                    /* an order's trouble, or the direction of sorting */
    guint mark_column;                  /* the index of the sorted column; TANDEM_NO_INDEX for the gutter */
    GtkWidget *cells[TANDEM_N_COLUMNS]; /* for the model's columns, from the left */
    guint n_cells;
    guint swatch_column, swatch_color; /* TANDEM_NO_INDEX for none */
    GtkAccessibleRole cell_role;
};

G_DEFINE_FINAL_TYPE(TandemTableRow, tandem_table_row, GTK_TYPE_WIDGET)

static void match_columns(TandemTableRow *self)
{
    guint count = self->layout->model->n_columns;
    while (self->n_cells > count)
        gtk_widget_unparent(self->cells[--self->n_cells]);
    while (self->n_cells < count) {
        GtkWidget *cell = g_object_new(GTK_TYPE_INSCRIPTION, "accessible-role", self->cell_role, "min-chars",
                                       0, "text-overflow", GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, NULL);
        gtk_widget_set_direction(cell, GTK_TEXT_DIR_LTR);
        gtk_widget_set_parent(cell, GTK_WIDGET(self));
        self->cells[self->n_cells++] = cell;
        gtk_accessible_update_relation(GTK_ACCESSIBLE(cell), GTK_ACCESSIBLE_RELATION_COL_INDEX, self->n_cells,
                                       -1);
    }
}

/* A trip's number is a name, and stands beside its colour. */
static gboolean is_numeric(const TandemTableModel *model, guint index)
{
    return !tandem_order_column_is_text(model->columns[index]) && model->columns[index] != TANDEM_COLUMN_TRIP;
}

static void show_cell(TandemTableRow *self, guint index, const char *text, gboolean alarming)
{
    const TandemTableModel *model = self->layout->model;
    GtkWidget *cell = self->cells[index];
    gtk_inscription_set_text(GTK_INSCRIPTION(cell), text);
    gtk_inscription_set_xalign(GTK_INSCRIPTION(cell), is_numeric(model, index) ? 1 : 0);
    tandem_set_css_class(cell, "result", index >= model->n_inputs);
    tandem_set_css_class(cell, "last-input", index + 1 == model->n_inputs);
    tandem_set_css_class(cell, "trouble", alarming);
}

static void show_mark(TandemTableRow *self, const char *icon, const char *name)
{
    if (g_strcmp0(gtk_image_get_icon_name(GTK_IMAGE(self->mark)), icon) == 0)
        return;
    gtk_image_set_from_icon_name(GTK_IMAGE(self->mark), icon);
    gtk_widget_set_visible(self->mark, icon != NULL);
    tandem_set_accessible_name(self->mark, name ? name : "");
}

void tandem_table_row_show_titles(TandemTableRow *self)
{
    TandemTableModel *model = self->layout->model;
    match_columns(self);
    self->mark_column = TANDEM_NO_INDEX;
    for (guint i = 0; i < self->n_cells; i++) {
        g_autofree char *title = tandem_row_text_title(model, model->columns[i]);
        show_cell(self, i, title, FALSE);
        tandem_set_css_class(self->cells[i], "sorted", model->columns[i] == model->query.sort_column);
        if (model->columns[i] == model->query.sort_column)
            self->mark_column = i;
    }
    if (self->mark_column == TANDEM_NO_INDEX)
        show_mark(self, NULL, NULL);
    else if (model->query.descending)
        show_mark(self, "pan-down-symbolic", _("Sorted descending"));
    else
        show_mark(self, "pan-up-symbolic", _("Sorted ascending"));
}

static gboolean is_alarming(TandemTrouble trouble, TandemOrderColumn column)
{
    if (trouble == TANDEM_TROUBLE_LATE)
        return column == TANDEM_COLUMN_DUE || column == TANDEM_COLUMN_LATENESS;
    return trouble == TANDEM_TROUBLE_TOO_LARGE && column == TANDEM_COLUMN_SIZE;
}

static void show_order(TandemTableRow *self, guint row, const TandemOrderItem *order)
{
    TandemTableModel *model = self->layout->model;
    const TandemSchedule *schedule = tandem_scenario_item_get_schedule(model->item);
    TandemTrouble trouble = tandem_row_get_trouble(model, row);
    for (guint i = 0; i < self->n_cells; i++) {
        g_autofree char *text = tandem_row_text_cell(model, row, model->columns[i]);
        tandem_column_layout_meet(self->layout, model->columns[i], text);
        show_cell(self, i, text, is_alarming(trouble, model->columns[i]));
        if (model->columns[i] == TANDEM_COLUMN_TRIP && order->schedule_index != TANDEM_NO_INDEX) {
            self->swatch_column = i;
            self->swatch_color = tandem_palette_index(
                schedule, schedule->operations[order->schedule_index].trip, model->coloring);
        }
    }
    if (trouble == TANDEM_TROUBLE_TOO_LARGE)
        show_mark(self, "dialog-warning-symbolic", _("Too large"));
    else
        show_mark(self, trouble == TANDEM_TROUBLE_LATE ? "tandem-late-symbolic" : NULL, _("Late"));
}

static void show_new_order(TandemTableRow *self)
{
    tandem_column_layout_meet(self->layout, TANDEM_COLUMN_ID, _("New order"));
    for (guint i = 0; i < self->n_cells; i++)
        show_cell(self, i, i == 0 ? _("New order") : "", FALSE);
    show_mark(self, "list-add-symbolic", _("New order"));
}

void tandem_table_row_show(TandemTableRow *self, guint row)
{
    TandemTableModel *model = self->layout->model;
    const TandemOrderItem *order = tandem_table_model_get_order(model, row);
    gboolean selected = tandem_table_model_is_selected(model, row);
    match_columns(self);
    self->swatch_column = TANDEM_NO_INDEX;
    if (order)
        show_order(self, row, order);
    else
        show_new_order(self);
    for (guint i = 0; i < self->n_cells; i++)
        tandem_set_css_class(self->cells[i], "after-swatch", i == self->swatch_column);
    tandem_set_css_class(GTK_WIDGET(self), "new-order", !order);
    tandem_set_css_class(GTK_WIDGET(self), "selected", selected);
    gtk_accessible_update_state(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_STATE_SELECTED, selected, -1);
    gtk_accessible_update_relation(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_RELATION_ROW_INDEX, row + 1, -1);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void tandem_table_row_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                     int *minimum, int *natural, int *minimum_baseline, int *natural_baseline)
{
    if (orientation != GTK_ORIENTATION_VERTICAL)
        return;
    /* No more than a cell asks for: one whose text is cut short does not centre it. */
    PangoFontMetrics *font = pango_context_get_metrics(gtk_widget_get_pango_context(widget), NULL, NULL);
    *minimum = *natural =
        PANGO_PIXELS_CEIL(pango_font_metrics_get_ascent(font) + pango_font_metrics_get_descent(font)) +
        2 * VERTICAL_PADDING;
    pango_font_metrics_unref(font);
}

static void place(GtkWidget *child, int x, int width, int height)
{
    int least_width, least_height;
    gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, &least_width, NULL, NULL, NULL);
    gtk_widget_measure(child, GTK_ORIENTATION_VERTICAL, -1, &least_height, NULL, NULL, NULL);
    gtk_widget_size_allocate(child,
                             &(GtkAllocation){x, 0, MAX(width, least_width), MAX(height, least_height)}, -1);
}

static void tandem_table_row_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    TandemTableRow *self = TANDEM_TABLE_ROW(widget);
    const TandemColumnLayout *layout = self->layout;
    for (guint i = 0; i < self->n_cells; i++)
        place(self->cells[i], tandem_column_layout_get_x(layout, i),
              tandem_column_layout_get_width(layout, i), height);
    if (self->mark_column == TANDEM_NO_INDEX) {
        place(self->mark, TANDEM_CELL_PADDING, TANDEM_GUTTER_WIDTH - TANDEM_CELL_PADDING, height);
        return;
    }
    /* The arrow follows the title, on the side that it leaves free. */
    GtkWidget *cell = self->cells[self->mark_column];
    g_autoptr(PangoLayout) title =
        gtk_widget_create_pango_layout(cell, gtk_inscription_get_text(GTK_INSCRIPTION(cell)));
    int size = 2 * TANDEM_CELL_PADDING;
    int room = tandem_column_layout_get_width(layout, self->mark_column) - size;
    int offset;
    pango_layout_get_pixel_size(title, &offset, NULL);
    offset = MIN(offset + TANDEM_CELL_PADDING + 2, room);
    int x = tandem_column_layout_get_x(layout, self->mark_column) +
            (is_numeric(layout->model, self->mark_column) ? room - offset : offset);
    place(self->mark, x, size, height);
}

static void draw_swatch(TandemTableRow *self, GtkSnapshot *snapshot)
{
    gboolean dark = adw_style_manager_get_dark(adw_style_manager_get_default());
    TandemColor color = tandem_theme_get(dark)->bars[self->swatch_color];
    int x = tandem_column_layout_get_x(self->layout, self->swatch_column) + TANDEM_CELL_PADDING;
    int y = (gtk_widget_get_height(GTK_WIDGET(self)) - SWATCH_SIZE) / 2;
    GskRoundedRect shape;
    gsk_rounded_rect_init_from_rect(&shape, &GRAPHENE_RECT_INIT(x, y, SWATCH_SIZE, SWATCH_SIZE), 3);
    gtk_snapshot_push_rounded_clip(snapshot, &shape);
    gtk_snapshot_append_color(snapshot, &(GdkRGBA){color.red, color.green, color.blue, 1}, &shape.bounds);
    gtk_snapshot_pop(snapshot);
}

static void tandem_table_row_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    TandemTableRow *self = TANDEM_TABLE_ROW(widget);
    if (self->n_cells == 0)
        return;
    gboolean mark_scrolls = self->mark_column != TANDEM_NO_INDEX && self->mark_column > 0;
    int frozen = tandem_column_layout_get_frozen(self->layout);
    gtk_snapshot_push_clip(snapshot, &GRAPHENE_RECT_INIT(frozen, 0, gtk_widget_get_width(widget) - frozen,
                                                         gtk_widget_get_height(widget)));
    for (guint i = 1; i < self->n_cells; i++)
        gtk_widget_snapshot_child(widget, self->cells[i], snapshot);
    if (self->swatch_column != TANDEM_NO_INDEX)
        draw_swatch(self, snapshot);
    if (mark_scrolls)
        gtk_widget_snapshot_child(widget, self->mark, snapshot);
    gtk_snapshot_pop(snapshot);
    gtk_widget_snapshot_child(widget, self->cells[0], snapshot);
    if (!mark_scrolls)
        gtk_widget_snapshot_child(widget, self->mark, snapshot);
}

static void tandem_table_row_dispose(GObject *object)
{
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(object)));)
        gtk_widget_unparent(child);
    G_OBJECT_CLASS(tandem_table_row_parent_class)->dispose(object);
}

static void tandem_table_row_class_init(TandemTableRowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = tandem_table_row_dispose;
    widget_class->measure = tandem_table_row_measure;
    widget_class->size_allocate = tandem_table_row_size_allocate;
    widget_class->snapshot = tandem_table_row_snapshot;
    gtk_widget_class_set_css_name(widget_class, "tablerow");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_ROW);
}

static void tandem_table_row_init(TandemTableRow *self)
{
    self->mark_column = self->swatch_column = TANDEM_NO_INDEX;
    self->mark = g_object_new(GTK_TYPE_IMAGE, "visible", FALSE, NULL);
    gtk_widget_set_parent(self->mark, GTK_WIDGET(self));
    gtk_widget_set_can_target(GTK_WIDGET(self), FALSE);
}

TandemTableRow *tandem_table_row_new(TandemColumnLayout *layout, gboolean is_header)
{
    TandemTableRow *self = g_object_new(TANDEM_TYPE_TABLE_ROW, NULL);
    self->layout = layout;
    self->cell_role = is_header ? GTK_ACCESSIBLE_ROLE_COLUMN_HEADER : GTK_ACCESSIBLE_ROLE_GRID_CELL;
    tandem_set_css_class(GTK_WIDGET(self), "header", is_header);
    return self;
}
