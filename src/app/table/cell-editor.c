#include "cell-editor.h"

#include <glib/gi18n-lib.h>

#include "cell-value.h"
#include "common/widgets.h"
#include "row-text.h"

#define BUBBLE_GAP 3
#define BUBBLE_CHARACTERS 64
/* The entry's padding, and room for the next character. */
#define TYPING_ROOM 28

struct _TandemCellEditor {
    GtkWidget parent_instance;
    TandemTableModel *model;
    GtkWidget *entry, *bubble;
    GtkEventController *window_clicks;
    GdkRectangle cell;

    TandemEditorMode mode;
    char *original; /* the text that changes nothing, or NULL */
    gboolean composing, setting_text;
    /* The cell that the text and the bubble are about. */
    TandemOrderItem *order;
    TandemOrderColumn column;
};

G_DEFINE_FINAL_TYPE(TandemCellEditor, tandem_cell_editor, GTK_TYPE_WIDGET)

static char *get_text(TandemCellEditor *self)
{
    return g_strstrip(g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->entry))));
}

static void set_text(TandemCellEditor *self, const char *text)
{
    self->setting_text = TRUE;
    gtk_editable_set_text(GTK_EDITABLE(self->entry), text);
    self->setting_text = FALSE;
}

static void show_bubble(TandemCellEditor *self, const char *text, gboolean is_error)
{
    TandemTableModel *model = self->model;
    g_autofree char *trouble = model->cursor_order ? tandem_row_text_trouble(model, model->cursor_row) : NULL;
    const char *description = text ? text : trouble;
    gtk_label_set_text(GTK_LABEL(self->bubble), text ? text : "");
    gtk_widget_set_visible(self->bubble, text != NULL);
    tandem_set_css_class(GTK_WIDGET(self), "refused", is_error);
    gtk_accessible_update_state(GTK_ACCESSIBLE(self->entry), GTK_ACCESSIBLE_STATE_INVALID,
                                is_error ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE, -1);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->entry), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   description ? description : "", -1);
}

void tandem_cell_editor_complain(TandemCellEditor *self, const char *message)
{
    show_bubble(self, message, TRUE);
    tandem_table_model_reveal(self->model);
}

static void show_preview(TandemCellEditor *self)
{
    g_autofree char *text = get_text(self);
    /* Before anything is typed over a customer, the choice is what helps. */
    gboolean choosing = self->column == TANDEM_COLUMN_CUSTOMER && g_strcmp0(text, self->original) == 0;
    g_autofree char *preview =
        tandem_cell_value_preview(self->model->snapshot, self->column, choosing ? "" : text);
    show_bubble(self, preview, FALSE);
    tandem_table_model_reveal(self->model);
}

static void set_mode(TandemCellEditor *self, TandemEditorMode mode)
{
    self->mode = mode;
    tandem_set_css_class(GTK_WIDGET(self), "editing", mode != TANDEM_EDITOR_IDLE);
    gtk_widget_set_can_target(GTK_WIDGET(self), mode != TANDEM_EDITOR_IDLE);
    gtk_widget_queue_allocate(GTK_WIDGET(self));
}

void tandem_cell_editor_cancel(TandemCellEditor *self)
{
    if (self->composing)
        gtk_entry_reset_im_context(GTK_ENTRY(self->entry));
    set_text(self, "");
    set_mode(self, TANDEM_EDITOR_IDLE);
    g_clear_pointer(&self->original, g_free);
    show_bubble(self, NULL, FALSE);
}

static gboolean check_editable(TandemCellEditor *self)
{
    if (!tandem_order_column_is_input(self->column))
        show_bubble(self, _("This column comes from the schedule, and cannot be typed in"), FALSE);
    return self->model->snapshot && tandem_order_column_is_input(self->column);
}

void tandem_cell_editor_begin(TandemCellEditor *self, const char *text)
{
    gtk_widget_grab_focus(GTK_WIDGET(self));
    if (self->mode == TANDEM_EDITOR_IDLE) {
        if (!check_editable(self))
            return;
        if (self->order)
            self->original =
                tandem_cell_value_spell(self->model->snapshot, self->order->position, self->column);
        set_text(self, text ? text : self->original ? self->original : "");
        gtk_editable_select_region(GTK_EDITABLE(self->entry), 0, -1);
        show_preview(self);
    }
    set_mode(self, TANDEM_EDITOR_AMENDING);
}

void tandem_cell_editor_insert(TandemCellEditor *self, const char *text)
{
    GtkEditable *entry = GTK_EDITABLE(self->entry);
    gtk_editable_delete_selection(entry);
    int position = gtk_editable_get_position(entry);
    gtk_editable_insert_text(entry, text, -1, &position);
    gtk_editable_set_position(entry, position);
}

gboolean tandem_cell_editor_commit(TandemCellEditor *self, gboolean into_selection)
{
    if (self->mode == TANDEM_EDITOR_IDLE)
        return TRUE;
    g_autofree char *text = get_text(self);
    g_autoptr(GError) error = NULL;
    gboolean untouched = g_strcmp0(gtk_editable_get_text(GTK_EDITABLE(self->entry)), self->original) == 0;
    gboolean needless = self->order ? untouched && !into_selection : !*text;
    if (!needless && !tandem_table_model_enter(self->model, text, into_selection, &error)) {
        tandem_cell_editor_complain(self, error->message);
        /* A customer's name is narrowed down by typing on. Any other value is typed anew. */
        if (self->column != TANDEM_COLUMN_CUSTOMER)
            gtk_editable_select_region(GTK_EDITABLE(self->entry), 0, -1);
        return FALSE;
    }
    tandem_cell_editor_cancel(self);
    return TRUE;
}

static void on_typed(TandemCellEditor *self)
{
    if (self->setting_text || !check_editable(self))
        return;
    if (self->mode == TANDEM_EDITOR_IDLE)
        set_mode(self, TANDEM_EDITOR_REPLACING);
    show_preview(self);
}

static void on_insert_text(TandemCellEditor *self, const char *text, int length, gpointer position,
                           GObject *editable)
{
    if (!self->setting_text && !check_editable(self))
        g_signal_stop_emission_by_name(editable, "insert-text");
}

static void on_preedit_changed(TandemCellEditor *self, const char *preedit)
{
    self->composing = preedit && *preedit;
    if (self->composing)
        on_typed(self);
}

static void follow_cursor(TandemCellEditor *self)
{
    TandemTableModel *model = self->model;
    TandemOrderColumn column = tandem_table_model_get_column(model);
    gboolean moved = g_set_object(&self->order, model->cursor_order) || self->column != column;
    self->column = column;
    if (moved)
        tandem_cell_editor_cancel(self);
    else if (!gtk_widget_get_visible(self->bubble))
        show_bubble(self, NULL, FALSE); /* the order's trouble may be another */
    if (!model->snapshot)
        return;
    g_autofree char *name = tandem_row_text_cursor(model);
    tandem_set_accessible_name(self->entry, name);
    gtk_editable_set_alignment(GTK_EDITABLE(self->entry), tandem_order_column_is_text(column) ? 0 : 1);
}

static void leave(TandemCellEditor *self)
{
    if (tandem_cell_editor_commit(self, FALSE))
        show_bubble(self, NULL, FALSE);
}

static void on_focus_left(TandemCellEditor *self)
{
    /* Looking something up in another window is part of typing. */
    if (gtk_widget_get_mapped(GTK_WIDGET(self)) && !tandem_holds_focus(GTK_WIDGET(self)))
        leave(self);
}

/* Much of a window takes no focus when it is clicked. */
static gboolean on_window_event(TandemCellEditor *self, GdkEvent *event)
{
    GdkEventType type = gdk_event_get_event_type(event);
    GtkNative *window = gtk_widget_get_native(GTK_WIDGET(self));
    if ((type != GDK_BUTTON_PRESS && type != GDK_TOUCH_BEGIN) ||
        gdk_event_get_surface(event) != gtk_native_get_surface(window))
        return GDK_EVENT_PROPAGATE;
    double x, y, left, top;
    gdk_event_get_position(event, &x, &y);
    gtk_native_get_surface_transform(window, &left, &top);
    GtkWidget *target = gtk_widget_pick(GTK_WIDGET(window), x - left, y - top, GTK_PICK_DEFAULT);
    if (!target || !gtk_widget_is_ancestor(target, GTK_WIDGET(self)))
        leave(self);
    return GDK_EVENT_PROPAGATE;
}

TandemEditorMode tandem_cell_editor_get_mode(TandemCellEditor *self)
{
    return self->mode;
}

static GtkWidget *get_inner_text(TandemCellEditor *self)
{
    return GTK_WIDGET(gtk_editable_get_delegate(GTK_EDITABLE(self->entry)));
}

gboolean tandem_cell_editor_is_busy(TandemCellEditor *self)
{
    return self->composing || !gtk_widget_is_focus(get_inner_text(self));
}

void tandem_cell_editor_set_cell(TandemCellEditor *self, const GdkRectangle *cell)
{
    self->cell = *cell;
}

/* While typing, the entry grows with its text, away from the side that it is aligned to. */
static GdkRectangle place_entry(TandemCellEditor *self, int width)
{
    GdkRectangle place = self->cell;
    int least_width, least_height;
    gtk_widget_measure(self->entry, GTK_ORIENTATION_HORIZONTAL, -1, &least_width, NULL, NULL, NULL);
    gtk_widget_measure(self->entry, GTK_ORIENTATION_VERTICAL, -1, &least_height, NULL, NULL, NULL);
    if (self->mode != TANDEM_EDITOR_IDLE) {
        g_autofree char *text = get_text(self);
        g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(self->entry, text);
        pango_layout_get_pixel_size(layout, &place.width, NULL);
        place.width = MIN(MAX(place.width + TYPING_ROOM, self->cell.width), width);
        if (gtk_editable_get_alignment(GTK_EDITABLE(self->entry)) > 0)
            place.x -= place.width - self->cell.width;
        place.x = CLAMP(place.x, 0, width - place.width);
    }
    place.width = MAX(place.width, least_width);
    place.height = MAX(place.height, least_height);
    return place;
}

static GdkRectangle place_bubble(TandemCellEditor *self, const GdkRectangle *entry, int width, int height)
{
    GdkRectangle place = {.y = entry->y + entry->height + BUBBLE_GAP};
    int least;
    gtk_widget_measure(self->bubble, GTK_ORIENTATION_HORIZONTAL, -1, &least, &place.width, NULL, NULL);
    place.width = MAX(least, MIN(place.width, width));
    gtk_widget_measure(self->bubble, GTK_ORIENTATION_VERTICAL, place.width, &place.height, NULL, NULL, NULL);
    place.x = MAX(0, MIN(entry->x, width - place.width - BUBBLE_GAP));
    if (place.y + place.height > height && entry->y > height - place.y)
        place.y = entry->y - BUBBLE_GAP - place.height;
    return place;
}

static void tandem_cell_editor_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    TandemCellEditor *self = TANDEM_CELL_EDITOR(widget);
    GdkRectangle entry = place_entry(self, width);
    gtk_widget_size_allocate(self->entry, &entry, -1);
    if (gtk_widget_get_visible(self->bubble)) {
        GdkRectangle bubble = place_bubble(self, &entry, width, height);
        gtk_widget_size_allocate(self->bubble, &bubble, -1);
    }
}

/* Clicks beside the entry are the table's. */
static gboolean tandem_cell_editor_contains(GtkWidget *widget, double x, double y)
{
    return FALSE;
}

static gboolean tandem_cell_editor_grab_focus(GtkWidget *widget)
{
    return gtk_entry_grab_focus_without_selecting(GTK_ENTRY(TANDEM_CELL_EDITOR(widget)->entry));
}

static void tandem_cell_editor_root(GtkWidget *widget)
{
    TandemCellEditor *self = TANDEM_CELL_EDITOR(widget);
    GTK_WIDGET_CLASS(tandem_cell_editor_parent_class)->root(widget);
    self->window_clicks = gtk_event_controller_legacy_new();
    gtk_event_controller_set_propagation_phase(self->window_clicks, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(self->window_clicks, "event", G_CALLBACK(on_window_event), self);
    gtk_widget_add_controller(GTK_WIDGET(gtk_widget_get_root(widget)), self->window_clicks);
}

static void tandem_cell_editor_unroot(GtkWidget *widget)
{
    gtk_widget_remove_controller(GTK_WIDGET(gtk_widget_get_root(widget)),
                                 TANDEM_CELL_EDITOR(widget)->window_clicks);
    GTK_WIDGET_CLASS(tandem_cell_editor_parent_class)->unroot(widget);
}

static void tandem_cell_editor_dispose(GObject *object)
{
    TandemCellEditor *self = TANDEM_CELL_EDITOR(object);
    self->setting_text = TRUE;
    g_clear_pointer(&self->entry, gtk_widget_unparent);
    g_clear_pointer(&self->bubble, gtk_widget_unparent);
    g_clear_pointer(&self->original, g_free);
    g_clear_object(&self->order);
    g_clear_object(&self->model);
    G_OBJECT_CLASS(tandem_cell_editor_parent_class)->dispose(object);
}

static void tandem_cell_editor_class_init(TandemCellEditorClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = tandem_cell_editor_dispose;
    widget_class->size_allocate = tandem_cell_editor_size_allocate;
    widget_class->contains = tandem_cell_editor_contains;
    widget_class->grab_focus = tandem_cell_editor_grab_focus;
    widget_class->root = tandem_cell_editor_root;
    widget_class->unroot = tandem_cell_editor_unroot;
    gtk_widget_class_set_css_name(widget_class, "celleditor");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void tandem_cell_editor_init(TandemCellEditor *self)
{
    self->entry = g_object_new(GTK_TYPE_ENTRY, "name", "cell_entry", "width-chars", 0, "truncate-multiline",
                               TRUE, NULL);
    self->bubble = g_object_new(GTK_TYPE_LABEL, "visible", FALSE, "can-target", FALSE, "wrap", TRUE,
                                "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", BUBBLE_CHARACTERS,
                                "xalign", 0.0, "accessible-role", GTK_ACCESSIBLE_ROLE_ALERT, NULL);
    gtk_widget_set_parent(self->entry, GTK_WIDGET(self));
    gtk_widget_set_parent(self->bubble, GTK_WIDGET(self));
    g_signal_connect_swapped(self->entry, "changed", G_CALLBACK(on_typed), self);
    g_signal_connect_swapped(get_inner_text(self), "insert-text", G_CALLBACK(on_insert_text), self);
    g_signal_connect_swapped(get_inner_text(self), "preedit-changed", G_CALLBACK(on_preedit_changed), self);

    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_focus_left), self);
    gtk_widget_add_controller(GTK_WIDGET(self), focus);
    set_mode(self, TANDEM_EDITOR_IDLE);
}

TandemCellEditor *tandem_cell_editor_new(TandemTableModel *model)
{
    TandemCellEditor *self = g_object_new(TANDEM_TYPE_CELL_EDITOR, NULL);
    self->model = g_object_ref(model);
    tandem_follow(model, "reset", G_CALLBACK(tandem_cell_editor_cancel), self);
    tandem_follow(model, "changed cursor-moved", G_CALLBACK(follow_cursor), self);
    follow_cursor(self);
    return self;
}
