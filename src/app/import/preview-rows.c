#include "preview-rows.h"

#include "preview-table.h"

#define LINE_SPACING 11
#define DIM 0.55F

typedef struct {
    guint row : 31;
    guint is_cause : 1;
} Line;

struct _TandemPreviewRows {
    GtkWidget parent_instance;
    GtkAdjustment *adjustments[2];
    TandemImportJob *job;
    GArray *columns, *lines;
    int gutter;
    guint visited; /* the line after the problem that was last asked for, or 0 */
};

enum {
    PROP_HADJUSTMENT = 1,
    PROP_VADJUSTMENT,
    PROP_HSCROLL_POLICY,
    PROP_VSCROLL_POLICY,
};

G_DEFINE_FINAL_TYPE_WITH_CODE(TandemPreviewRows, tandem_preview_rows, GTK_TYPE_WIDGET,
                              G_IMPLEMENT_INTERFACE(GTK_TYPE_SCROLLABLE, NULL))

static int get_line_height(TandemPreviewRows *self)
{
    PangoFontMetrics *metrics =
        pango_context_get_metrics(gtk_widget_get_pango_context(GTK_WIDGET(self)), NULL, NULL);
    int height = PANGO_PIXELS(pango_font_metrics_get_height(metrics));
    pango_font_metrics_unref(metrics);
    return height + LINE_SPACING;
}

static const TandemImportRow *get_row(TandemPreviewRows *self, guint line)
{
    return &g_array_index(self->job->import->rows, TandemImportRow,
                          g_array_index(self->lines, Line, line).row);
}

/* Drawing */

PangoLayout *tandem_preview_layout_new(GtkWidget *widget)
{
    PangoLayout *layout = gtk_widget_create_pango_layout(widget, NULL);
    g_autoptr(PangoAttrList) figures = pango_attr_list_new();
    pango_attr_list_insert(figures, pango_attr_font_features_new("tnum"));
    pango_layout_set_attributes(layout, figures);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    pango_layout_set_single_paragraph_mode(layout, TRUE);
    pango_layout_set_auto_dir(layout, FALSE);
    return layout;
}

typedef struct {
    GtkSnapshot *snapshot;
    PangoLayout *layout;
    GdkRGBA text, dim, error;
    int width, line_height, y;
} Pen;

static GdkRGBA fade(GdkRGBA color, float share)
{
    color.alpha *= share;
    return color;
}

static void fill(const Pen *pen, GdkRGBA color, int y, int height)
{
    gtk_snapshot_append_color(pen->snapshot, &color, &GRAPHENE_RECT_INIT(0, y, pen->width, height));
}

static void write_text(const Pen *pen, const char *text, int x, int width, PangoAlignment alignment,
                       const GdkRGBA *color)
{
    int height;
    pango_layout_set_text(pen->layout, text, -1);
    pango_layout_set_width(pen->layout, MAX(width - 2 * TANDEM_PREVIEW_PADDING, 1) * PANGO_SCALE);
    pango_layout_set_alignment(pen->layout, alignment);
    pango_layout_get_pixel_size(pen->layout, NULL, &height);
    int top = pen->y + (pen->line_height - height) / 2;
    gtk_snapshot_save(pen->snapshot);
    gtk_snapshot_translate(pen->snapshot, &GRAPHENE_POINT_INIT(x + TANDEM_PREVIEW_PADDING, top));
    gtk_snapshot_append_layout(pen->snapshot, pen->layout, color);
    gtk_snapshot_restore(pen->snapshot);
}

static void draw_cells(TandemPreviewRows *self, const Pen *pen, const TandemImportRow *row)
{
    gboolean is_problem = tandem_row_kind_is_problem(row->kind);
    int x = self->gutter - (int)gtk_adjustment_get_value(self->adjustments[GTK_ORIENTATION_HORIZONTAL]);
    g_autofree char *number = g_strdup_printf("%u", row->cells->number);
    write_text(pen, number, 0, self->gutter, PANGO_ALIGN_RIGHT, is_problem ? &pen->error : &pen->dim);
    gtk_snapshot_push_clip(
        pen->snapshot,
        &GRAPHENE_RECT_INIT(self->gutter, pen->y, MAX(pen->width - self->gutter, 0), pen->line_height));
    for (guint i = 0; i < self->columns->len && x < pen->width; i++) {
        const TandemPreviewColumn *column = &g_array_index(self->columns, TandemPreviewColumn, i);
        x += column->width;
        if (x <= self->gutter)
            continue;
        g_autofree char *text = tandem_preview_cell_text(self->job->import, row, column);
        gboolean is_imported =
            column->field != TANDEM_FIELD_NONE && (is_problem || row->kind == TANDEM_ROW_ORDER);
        gboolean is_culprit =
            is_imported && is_problem && row->kind != TANDEM_ROW_SHIFTED && row->field == column->field;
        write_text(pen, is_culprit && !*text ? "?" : text, x - column->width, column->width,
                   tandem_field_is_amount(column->field) ? PANGO_ALIGN_RIGHT : PANGO_ALIGN_LEFT,
                   is_culprit    ? &pen->error
                   : is_imported ? &pen->text
                                 : &pen->dim);
    }
    gtk_snapshot_pop(pen->snapshot);
}

static void draw_line(TandemPreviewRows *self, Pen pen, guint line)
{
    const TandemImportRow *row = get_row(self, line);
    gboolean is_problem = tandem_row_kind_is_problem(row->kind);
    gboolean is_cause = g_array_index(self->lines, Line, line).is_cause;
    gboolean is_visited = self->visited > 0 && row == get_row(self, self->visited);
    if (row->kind != TANDEM_ROW_ORDER)
        fill(&pen, is_problem ? fade(pen.error, is_visited ? 0.18F : 0.09F) : fade(pen.text, 0.05F), pen.y,
             pen.line_height);
    if (is_cause || row->kind == TANDEM_ROW_ORDER)
        fill(&pen, fade(pen.text, 0.08F), pen.y + pen.line_height - 1, 1);
    if (!is_cause) {
        draw_cells(self, &pen, row);
        return;
    }
    g_autofree char *cause = tandem_import_explain_cause(self->job->import, row);
    pen.y -= LINE_SPACING / 4;
    write_text(&pen, cause, self->gutter, pen.width - self->gutter, PANGO_ALIGN_LEFT,
               is_problem ? &pen.error : &pen.dim);
}

static void tandem_preview_rows_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    TandemPreviewRows *self = TANDEM_PREVIEW_ROWS(widget);
    GtkStyleContext *style = gtk_widget_get_style_context(widget);
    g_autoptr(PangoLayout) layout = tandem_preview_layout_new(widget);
    Pen pen = {snapshot, layout, .width = gtk_widget_get_width(widget), .line_height = get_line_height(self)};
    gtk_style_context_get_color(style, &pen.text);
    gtk_style_context_lookup_color(style, "error_color", &pen.error);
    pen.dim = fade(pen.text, DIM);

    gint64 top = (gint64)gtk_adjustment_get_value(self->adjustments[GTK_ORIENTATION_VERTICAL]);
    pen.y = -(int)(top % pen.line_height);
    for (guint line = top / pen.line_height; line < self->lines->len && pen.y < gtk_widget_get_height(widget);
         line++) {
        draw_line(self, pen, line);
        pen.y += pen.line_height;
    }
}

/* Scrolling */

static void set_range(GtkAdjustment *adjustment, double whole, double page, double step)
{
    gtk_adjustment_configure(adjustment, gtk_adjustment_get_value(adjustment), 0, MAX(whole, page), step,
                             page - step, page);
}

static void tandem_preview_rows_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    TandemPreviewRows *self = TANDEM_PREVIEW_ROWS(widget);
    double line_height = get_line_height(self);
    int whole_width = self->gutter;
    for (guint i = 0; self->columns && i < self->columns->len; i++)
        whole_width += g_array_index(self->columns, TandemPreviewColumn, i).width;
    set_range(self->adjustments[GTK_ORIENTATION_HORIZONTAL], whole_width, width, line_height);
    set_range(self->adjustments[GTK_ORIENTATION_VERTICAL], self->lines->len * line_height, height,
              line_height);
}

const TandemImportRow *tandem_preview_rows_show_next_problem(TandemPreviewRows *self)
{
    guint line = self->visited;
    while (g_array_index(self->lines, Line, line).is_cause ||
           !tandem_row_kind_is_problem(get_row(self, line)->kind))
        line = (line + 1) % self->lines->len;
    self->visited = line + 1;
    gtk_adjustment_set_value(self->adjustments[GTK_ORIENTATION_VERTICAL],
                             (double)self->visited * get_line_height(self) -
                                 gtk_widget_get_height(GTK_WIDGET(self)) / 2.0);
    const TandemImportRow *row = get_row(self, line);
    for (guint i = 0, x = self->gutter; i < self->columns->len; i++) {
        const TandemPreviewColumn *column = &g_array_index(self->columns, TandemPreviewColumn, i);
        if (column->field == row->field && column->column != TANDEM_IMPORT_NONE)
            gtk_adjustment_clamp_page(self->adjustments[GTK_ORIENTATION_HORIZONTAL], x - self->gutter,
                                      x + column->width);
        x += column->width;
    }
    gtk_widget_queue_draw(GTK_WIDGET(self));
    return row;
}

static void forget_import(TandemPreviewRows *self)
{
    g_clear_pointer(&self->job, tandem_import_job_unref);
    g_clear_pointer(&self->columns, g_array_unref);
    g_array_set_size(self->lines, 0);
    self->visited = 0;
}

void tandem_preview_rows_show(TandemPreviewRows *self, TandemImportJob *job, GArray *columns, int gutter)
{
    forget_import(self);
    self->job = tandem_import_job_ref(job);
    self->columns = g_array_ref(columns);
    self->gutter = gutter;
    for (guint i = 0; i < job->import->rows->len; i++) {
        Line lines[] = {{i, FALSE}, {i, TRUE}};
        g_array_append_vals(
            self->lines, lines,
            g_array_index(job->import->rows, TandemImportRow, i).kind == TANDEM_ROW_ORDER ? 1 : 2);
    }
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

static void tandem_preview_rows_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    TandemPreviewRows *self = TANDEM_PREVIEW_ROWS(object);
    if (id != PROP_HADJUSTMENT && id != PROP_VADJUSTMENT)
        return;
    GtkAdjustment **adjustment = &self->adjustments[id - PROP_HADJUSTMENT];
    if (*adjustment)
        g_signal_handlers_disconnect_by_data(*adjustment, self);
    if (g_set_object(adjustment, g_value_get_object(value)) && *adjustment)
        g_signal_connect_object(*adjustment, "value-changed", G_CALLBACK(gtk_widget_queue_draw), self,
                                G_CONNECT_SWAPPED);
}

static void tandem_preview_rows_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
        g_value_set_object(value, TANDEM_PREVIEW_ROWS(object)->adjustments[id - PROP_HADJUSTMENT]);
    else
        g_value_set_enum(value, GTK_SCROLL_MINIMUM);
}

static void tandem_preview_rows_finalize(GObject *object)
{
    TandemPreviewRows *self = TANDEM_PREVIEW_ROWS(object);
    forget_import(self);
    g_array_unref(self->lines);
    for (guint i = 0; i < G_N_ELEMENTS(self->adjustments); i++)
        g_clear_object(&self->adjustments[i]);
    G_OBJECT_CLASS(tandem_preview_rows_parent_class)->finalize(object);
}

static void tandem_preview_rows_class_init(TandemPreviewRowsClass *class)
{
    GObjectClass *object_class = G_OBJECT_CLASS(class);
    object_class->set_property = tandem_preview_rows_set_property;
    object_class->get_property = tandem_preview_rows_get_property;
    object_class->finalize = tandem_preview_rows_finalize;
    GTK_WIDGET_CLASS(class)->snapshot = tandem_preview_rows_snapshot;
    GTK_WIDGET_CLASS(class)->size_allocate = tandem_preview_rows_size_allocate;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
    g_object_class_override_property(object_class, PROP_HADJUSTMENT, "hadjustment");
    g_object_class_override_property(object_class, PROP_VADJUSTMENT, "vadjustment");
    g_object_class_override_property(object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
    g_object_class_override_property(object_class, PROP_VSCROLL_POLICY, "vscroll-policy");
}

static void tandem_preview_rows_init(TandemPreviewRows *self)
{
    self->lines = g_array_new(FALSE, FALSE, sizeof(Line));
    gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
}
