#include "order-grid.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "common/widgets.h"
#include "table-row.h"

/* So that the cursor, and a bubble beside it, never have a place that integers cannot hold. */
#define OUT_OF_VIEW 1000

struct _TandemOrderGrid {
    GtkWidget parent_instance;
    TandemTableModel *model;
    TandemColumnLayout *columns;
    GtkAdjustment *adjustments[2]; /* by GtkOrientation */
    TandemTableRow *header;
    GPtrArray *rows;         /* TandemTableRow, from the top */
    guint first_row, n_rows; /* what they show */
    TandemCellEditor *editor;

    int row_height, height;
    gboolean needs_fill, needs_sample, needs_reveal, configuring;
};

enum {
    PROP_HADJUSTMENT = 1,
    PROP_VADJUSTMENT,
    PROP_HSCROLL_POLICY,
    PROP_VSCROLL_POLICY,
};

static void scrollable_init(GtkScrollableInterface *interface);

G_DEFINE_FINAL_TYPE_WITH_CODE(TandemOrderGrid, tandem_order_grid, GTK_TYPE_WIDGET,
                              G_IMPLEMENT_INTERFACE(GTK_TYPE_SCROLLABLE, scrollable_init))

TandemTableModel *tandem_order_grid_get_model(TandemOrderGrid *self)
{
    return self->model;
}

TandemCellEditor *tandem_order_grid_get_editor(TandemOrderGrid *self)
{
    return self->editor;
}

TandemColumnLayout *tandem_order_grid_get_columns(TandemOrderGrid *self)
{
    return self->columns;
}

/* Places */

int tandem_order_grid_get_header_height(TandemOrderGrid *self)
{
    return self->row_height;
}

static double get_scroll(TandemOrderGrid *self, GtkOrientation orientation)
{
    return floor(gtk_adjustment_get_value(self->adjustments[orientation]));
}

guint tandem_order_grid_get_page(TandemOrderGrid *self)
{
    return MAX(self->height / self->row_height - 1, 1);
}

gint64 tandem_order_grid_find_row(TandemOrderGrid *self, double y)
{
    return (gint64)floor((y + get_scroll(self, GTK_ORIENTATION_VERTICAL)) / self->row_height) - 1;
}

GdkRectangle tandem_order_grid_get_cell(TandemOrderGrid *self, guint row, guint column)
{
    double y = (row + 1.0) * self->row_height - get_scroll(self, GTK_ORIENTATION_VERTICAL);
    return (GdkRectangle){tandem_column_layout_get_x(self->columns, column),
                          (int)CLAMP(y, -OUT_OF_VIEW, self->height + OUT_OF_VIEW),
                          tandem_column_layout_get_width(self->columns, column), self->row_height};
}

/* Scrolling */

/* Scrolls as little as it takes to show what lies from `start` to `end`, if the cursor is to be revealed. */
static void configure(TandemOrderGrid *self, GtkOrientation orientation, double size, double page,
                      double start, double end)
{
    double value = gtk_adjustment_get_value(self->adjustments[orientation]);
    if (self->needs_reveal)
        value = MIN(MAX(value, end - page), start);
    page = MAX(page, 0);
    self->configuring = TRUE;
    gtk_adjustment_configure(self->adjustments[orientation], value, 0, MAX(size, page), self->row_height,
                             MAX(page - self->row_height, 1), page);
    self->configuring = FALSE;
}

static void scroll_rows(TandemOrderGrid *self)
{
    double top = (double)self->model->cursor_row * self->row_height;
    configure(self, GTK_ORIENTATION_VERTICAL, (self->model->rows->len + 1.0) * self->row_height,
              self->height - self->row_height, top, top + self->row_height);
}

static void scroll_columns(TandemOrderGrid *self, int width)
{
    const int *starts = self->columns->starts;
    int frozen = tandem_column_layout_get_frozen(self->columns);
    guint column = self->model->cursor_column;
    /* The first column is always in view, so going down it leaves the others where they are. */
    int start = column > 0 ? starts[column] - frozen : G_MAXINT;
    configure(self, GTK_ORIENTATION_HORIZONTAL, starts[self->model->n_columns] - frozen, width - frozen,
              start, starts[column + 1] - frozen);
    self->columns->scroll = (int)get_scroll(self, GTK_ORIENTATION_HORIZONTAL);
}

/* Filling the rows. It resizes widgets, which GTK loses track of during an allocation, so it comes just
 * before. */

void tandem_order_grid_refresh(TandemOrderGrid *self)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(self));
    self->needs_fill = TRUE;
    if (clock)
        gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_UPDATE);
}

static int measure_height(gpointer widget)
{
    int height;
    gtk_widget_measure(widget, GTK_ORIENTATION_VERTICAL, -1, &height, NULL, NULL, NULL);
    return height;
}

static guint find_first_row(TandemOrderGrid *self)
{
    return tandem_order_grid_find_row(self, self->row_height);
}

static guint count_rows_in_view(TandemOrderGrid *self)
{
    gint64 last = MIN(tandem_order_grid_find_row(self, self->height - 1), self->model->rows->len);
    return MAX(last + 1 - find_first_row(self), 0);
}

/* A row that stays in view keeps its widget, whose texts are laid out already. */
static void rotate_rows(TandemOrderGrid *self, guint first)
{
    gint64 count = self->rows->len;
    gint64 shift = (gint64)first - self->first_row;
    for (gint64 turns = ABS(shift) < count ? (shift + count) % count : 0; turns > 0; turns--) {
        GtkWidget *row = g_ptr_array_steal_index(self->rows, 0);
        g_ptr_array_add(self->rows, row);
        gtk_widget_insert_before(row, GTK_WIDGET(self), GTK_WIDGET(self->editor));
    }
    self->first_row = first;
}

static void show_rows(TandemOrderGrid *self)
{
    rotate_rows(self, find_first_row(self));
    self->n_rows = count_rows_in_view(self);
    while (self->rows->len < self->n_rows) {
        TandemTableRow *row = tandem_table_row_new(self->columns, FALSE);
        gtk_widget_insert_before(GTK_WIDGET(row), GTK_WIDGET(self), GTK_WIDGET(self->editor));
        g_ptr_array_add(self->rows, row);
    }
    for (guint i = 0; i < self->rows->len; i++) {
        gtk_widget_set_visible(self->rows->pdata[i], i < self->n_rows);
        if (i < self->n_rows)
            tandem_table_row_show(self->rows->pdata[i], self->first_row + i);
    }
}

static void fill(TandemOrderGrid *self)
{
    if (!self->needs_fill || !self->model->snapshot)
        return;
    tandem_table_row_show_titles(self->header);
    self->row_height = MAX(measure_height(self->header), 1);
    scroll_rows(self);
    show_rows(self);
    if (self->needs_sample)
        tandem_column_layout_sample(self->columns);
    self->needs_fill = self->needs_sample = FALSE;
    /* Cells may move inside a child that stays where it is. */
    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self)); child;
         child = gtk_widget_get_next_sibling(child))
        gtk_widget_queue_allocate(child);
    gtk_widget_queue_allocate(GTK_WIDGET(self));
}

/* After the tick callbacks, which animate the scrolling. */
static void tandem_order_grid_map(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(tandem_order_grid_parent_class)->map(widget);
    g_signal_connect_data(gtk_widget_get_frame_clock(widget), "update", G_CALLBACK(fill), widget, NULL,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    tandem_order_grid_refresh(TANDEM_ORDER_GRID(widget));
}

static void tandem_order_grid_unmap(GtkWidget *widget)
{
    g_signal_handlers_disconnect_by_func(gtk_widget_get_frame_clock(widget), fill, widget);
    GTK_WIDGET_CLASS(tandem_order_grid_parent_class)->unmap(widget);
}

/* Allocation */

static void place(gpointer widget, int y, int width, int height)
{
    gtk_widget_size_allocate(widget, &(GtkAllocation){0, y, width, MAX(height, measure_height(widget))}, -1);
}

static void place_editor(TandemOrderGrid *self, int width)
{
    GdkRectangle cell = tandem_order_grid_get_cell(self, self->model->cursor_row, self->model->cursor_column);
    int hidden = tandem_column_layout_get_frozen(self->columns) - cell.x;
    if (self->model->cursor_column > 0 && hidden > 0) {
        cell.x = hidden < cell.width ? cell.x + hidden : -OUT_OF_VIEW;
        cell.width = MAX(cell.width - hidden, 0);
    }
    cell.y -= self->row_height;
    tandem_cell_editor_set_cell(self->editor, &cell);
    place(self->editor, self->row_height, width, self->height - self->row_height);
}

static gboolean shows_cursor(TandemOrderGrid *self)
{
    int y = tandem_order_grid_get_cell(self, self->model->cursor_row, 0).y;
    return y >= self->row_height && y < self->height && tandem_holds_focus(GTK_WIDGET(self));
}

static void tandem_order_grid_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    TandemOrderGrid *self = TANDEM_ORDER_GRID(widget);
    if (!self->model->snapshot)
        return;
    /* A bar that appears, or a chart that grows, must not cover the cell in which the user works. */
    gboolean covers_cursor = height < self->height && shows_cursor(self);
    self->needs_reveal |= covers_cursor;
    self->height = height;
    scroll_rows(self);

    if (covers_cursor || find_first_row(self) != self->first_row || count_rows_in_view(self) != self->n_rows)
        tandem_order_grid_refresh(self);
    tandem_column_layout_fit(self->columns, width);
    scroll_columns(self, width);

    place(self->header, 0, width, self->row_height);
    for (guint i = 0; i < self->n_rows; i++)
        place(self->rows->pdata[i], tandem_order_grid_get_cell(self, self->first_row + i, 0).y, width,
              self->row_height);
    place_editor(self, width);
    self->needs_reveal = FALSE;
}

static void tandem_order_grid_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    TandemOrderGrid *self = TANDEM_ORDER_GRID(widget);
    if (!self->model->snapshot)
        return;
    gtk_widget_snapshot_child(widget, GTK_WIDGET(self->header), snapshot);
    gtk_snapshot_push_clip(snapshot, &GRAPHENE_RECT_INIT(0, self->row_height, gtk_widget_get_width(widget),
                                                         self->height - self->row_height));
    for (guint i = 0; i < self->rows->len; i++)
        gtk_widget_snapshot_child(widget, self->rows->pdata[i], snapshot);
    gtk_widget_snapshot_child(widget, GTK_WIDGET(self->editor), snapshot);
    gtk_snapshot_pop(snapshot);
}

/* Following the model */

static void on_scrolled(TandemOrderGrid *self)
{
    if (!self->configuring)
        tandem_order_grid_refresh(self);
}

static void on_changed(TandemOrderGrid *self)
{
    self->needs_sample = TRUE;
    gtk_accessible_update_relation(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_RELATION_ROW_COUNT,
                                   self->model->rows->len + 1, GTK_ACCESSIBLE_RELATION_COL_COUNT,
                                   self->model->n_columns, -1);
    tandem_order_grid_refresh(self);
}

static void on_reveal(TandemOrderGrid *self)
{
    self->needs_reveal = TRUE;
    tandem_order_grid_refresh(self);
}

static void measure_anew(TandemOrderGrid *self)
{
    tandem_column_layout_reset(self->columns);
    on_changed(self);
}

static void on_reset(TandemOrderGrid *self)
{
    measure_anew(self);
    on_reveal(self);
}

static void tandem_order_grid_system_setting_changed(GtkWidget *widget, GtkSystemSetting setting)
{
    GTK_WIDGET_CLASS(tandem_order_grid_parent_class)->system_setting_changed(widget, setting);
    measure_anew(TANDEM_ORDER_GRID(widget));
}

static gboolean tandem_order_grid_grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(TANDEM_ORDER_GRID(widget)->editor));
}

/* GtkScrollable */

static gboolean get_border(GtkScrollable *scrollable, GtkBorder *border)
{
    *border = (GtkBorder){.top = (gint16)TANDEM_ORDER_GRID(scrollable)->row_height};
    return TRUE;
}

static void scrollable_init(GtkScrollableInterface *interface)
{
    interface->get_border = get_border;
}

static void set_adjustment(TandemOrderGrid *self, GtkAdjustment **kept, GtkAdjustment *adjustment)
{
    if (*kept)
        g_signal_handlers_disconnect_by_data(*kept, self);
    g_clear_object(kept);
    *kept = g_object_ref_sink(adjustment ? adjustment : gtk_adjustment_new(0, 0, 0, 0, 0, 0));
    tandem_follow(*kept, "value-changed", G_CALLBACK(on_scrolled), self);
}

static void tandem_order_grid_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    TandemOrderGrid *self = TANDEM_ORDER_GRID(object);
    if (id <= PROP_VADJUSTMENT)
        set_adjustment(self, &self->adjustments[id - PROP_HADJUSTMENT], g_value_get_object(value));
}

static void tandem_order_grid_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    if (id <= PROP_VADJUSTMENT)
        g_value_set_object(value, TANDEM_ORDER_GRID(object)->adjustments[id - PROP_HADJUSTMENT]);
    else
        g_value_set_enum(value, GTK_SCROLL_MINIMUM);
}

static void tandem_order_grid_dispose(GObject *object)
{
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(object)));)
        gtk_widget_unparent(child);
    G_OBJECT_CLASS(tandem_order_grid_parent_class)->dispose(object);
}

static void tandem_order_grid_finalize(GObject *object)
{
    TandemOrderGrid *self = TANDEM_ORDER_GRID(object);
    g_object_unref(self->adjustments[GTK_ORIENTATION_HORIZONTAL]);
    g_object_unref(self->adjustments[GTK_ORIENTATION_VERTICAL]);
    g_ptr_array_unref(self->rows);
    tandem_column_layout_free(self->columns);
    g_object_unref(self->model);
    G_OBJECT_CLASS(tandem_order_grid_parent_class)->finalize(object);
}

static void tandem_order_grid_class_init(TandemOrderGridClass *class)
{
    GObjectClass *object_class = G_OBJECT_CLASS(class);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    object_class->set_property = tandem_order_grid_set_property;
    object_class->get_property = tandem_order_grid_get_property;
    object_class->dispose = tandem_order_grid_dispose;
    object_class->finalize = tandem_order_grid_finalize;
    widget_class->map = tandem_order_grid_map;
    widget_class->unmap = tandem_order_grid_unmap;
    widget_class->size_allocate = tandem_order_grid_size_allocate;
    widget_class->snapshot = tandem_order_grid_snapshot;
    widget_class->grab_focus = tandem_order_grid_grab_focus;
    widget_class->system_setting_changed = tandem_order_grid_system_setting_changed;
    g_object_class_override_property(object_class, PROP_HADJUSTMENT, "hadjustment");
    g_object_class_override_property(object_class, PROP_VADJUSTMENT, "vadjustment");
    g_object_class_override_property(object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
    g_object_class_override_property(object_class, PROP_VSCROLL_POLICY, "vscroll-policy");
    g_signal_new("menu", TANDEM_TYPE_ORDER_GRID, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                 GDK_TYPE_RECTANGLE, G_TYPE_BOOLEAN);
    gtk_widget_class_set_css_name(widget_class, "ordergrid");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GRID);
}

static void tandem_order_grid_init(TandemOrderGrid *self)
{
    self->rows = g_ptr_array_new();
    self->row_height = 1;
    gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, _("Orders"),
                                   GTK_ACCESSIBLE_PROPERTY_MULTI_SELECTABLE, TRUE, -1);
}

TandemOrderGrid *tandem_order_grid_new(TandemTableModel *model)
{
    TandemOrderGrid *self = g_object_new(TANDEM_TYPE_ORDER_GRID, NULL);
    self->model = g_object_ref(model);
    self->columns = tandem_column_layout_new(model, GTK_WIDGET(self));
    self->header = tandem_table_row_new(self->columns, TRUE);
    self->editor = tandem_cell_editor_new(model);
    gtk_widget_set_parent(GTK_WIDGET(self->header), GTK_WIDGET(self));
    gtk_widget_set_parent(GTK_WIDGET(self->editor), GTK_WIDGET(self));
    tandem_follow(model, "reset", G_CALLBACK(on_reset), self);
    tandem_follow(model, "changed", G_CALLBACK(on_changed), self);
    tandem_follow(model, "cursor-moved", G_CALLBACK(tandem_order_grid_refresh), self);
    tandem_follow(model, "reveal", G_CALLBACK(on_reveal), self);
    on_reset(self);
    return self;
}
