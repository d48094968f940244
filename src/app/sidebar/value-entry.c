#include "value-entry.h"

#include <glib/gi18n-lib.h>

#include "common/messages.h"
#include "common/widgets.h"

struct _TandemValueEntry {
    GtkEntry parent_instance;
    const TandemValueKind *kind;
    TandemViewState *state;
    GtkLabel *complaint;

    /* What is on show. The item is only compared. */
    gpointer item;
    guint index;
    char *good_text;
};

static guint finished_signal;

G_DEFINE_FINAL_TYPE(TandemValueEntry, tandem_value_entry, GTK_TYPE_ENTRY)

static gboolean is_changed(TandemValueEntry *self)
{
    return self->good_text && !g_str_equal(gtk_editable_get_text(GTK_EDITABLE(self)), self->good_text);
}

static void complain(TandemValueEntry *self, const GError *error)
{
    GtkWidget *widget = GTK_WIDGET(self);
    if (!error && !gtk_widget_has_css_class(widget, "error"))
        return;
    tandem_set_css_class(widget, "error", error != NULL);
    gtk_label_set_text(self->complaint, error ? error->message : "");
    gtk_widget_set_visible(GTK_WIDGET(self->complaint), error != NULL);
    gtk_accessible_update_state(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_STATE_INVALID,
                                error ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE, -1);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   error ? error->message : "", -1);
}

static void revert(TandemValueEntry *self)
{
    complain(self, NULL);
    if (!is_changed(self))
        return;
    gtk_editable_set_text(GTK_EDITABLE(self), self->good_text);
    if (tandem_holds_focus(GTK_WIDGET(self)))
        gtk_editable_select_region(GTK_EDITABLE(self), 0, -1);
}

void tandem_value_entry_show(TandemValueEntry *self, guint index)
{
    const TandemScenario *scenario = tandem_view_state_get_snapshot(self->state);
    gpointer item = tandem_view_state_get_scenario(self->state);
    g_autofree char *text = self->kind->read(scenario, index);
    g_autofree char *placeholder = self->kind->placeholder ? self->kind->placeholder(scenario, index) : NULL;
    if (placeholder)
        gtk_entry_set_placeholder_text(GTK_ENTRY(self), placeholder);
    if (!text)
        text = g_strdup("");
    if (item == self->item && index == self->index && g_strcmp0(text, self->good_text) == 0)
        return;
    self->item = item;
    self->index = index;
    g_free(self->good_text);
    self->good_text = g_steal_pointer(&text);
    revert(self);
}

void tandem_value_entry_clear(TandemValueEntry *self)
{
    self->item = NULL;
    revert(self);
}

static gboolean commit(TandemValueEntry *self, GError **error)
{
    if (is_changed(self) && self->state && self->item &&
        self->item == tandem_view_state_get_scenario(self->state)) {
        g_autofree char *text = g_strstrip(g_strdup(gtk_editable_get_text(GTK_EDITABLE(self))));
        g_autoptr(TandemEdit) edit = tandem_edit_new(tandem_view_state_get_document(self->state), self->item);
        if (!self->kind->write(edit, self->index, text, error) ||
            !tandem_edit_commit(edit, _(self->kind->action), error))
            return FALSE;
    }
    /* The same value may have been typed in another spelling. */
    revert(self);
    return TRUE;
}

static void on_activate(TandemValueEntry *self)
{
    g_autoptr(GError) error = NULL;
    if (commit(self, &error)) {
        g_signal_emit(self, finished_signal, 0);
    } else {
        complain(self, error);
        gtk_editable_select_region(GTK_EDITABLE(self), 0, -1);
    }
}

static void on_focus_left(TandemValueEntry *self)
{
    g_autoptr(GError) error = NULL;
    /* Looking something up in another window is part of typing. */
    if (!self->state || tandem_holds_focus(GTK_WIDGET(self)))
        return;
    if (!commit(self, &error)) {
        tandem_show_toast(GTK_WIDGET(self), error->message);
        revert(self);
    }
    gtk_editable_select_region(GTK_EDITABLE(self), 0, 0);
    g_signal_emit(self, finished_signal, 0);
}

static gboolean on_key_pressed(TandemValueEntry *self, guint key, guint code, GdkModifierType modifiers)
{
    if (key == GDK_KEY_Escape) {
        revert(self);
        g_signal_emit(self, finished_signal, 0);
        return GDK_EVENT_STOP;
    }
    /* While nothing is typed, undo and redo are the plan's. */
    guint letter = gdk_keyval_to_lower(key);
    if (!(modifiers & GDK_CONTROL_MASK) || (letter != GDK_KEY_z && letter != GDK_KEY_y))
        return GDK_EVENT_PROPAGATE;
    gboolean undo = letter == GDK_KEY_z && !(modifiers & GDK_SHIFT_MASK);
    if (!is_changed(self))
        gtk_widget_activate_action(GTK_WIDGET(self), undo ? "win.undo" : "win.redo", NULL);
    else if (undo)
        revert(self);
    return GDK_EVENT_STOP;
}

/* The first click selects the value, to be typed over. A further one places the caret. */
static void on_pressed(TandemValueEntry *self, int n_presses, double x, double y, GtkGesture *click)
{
    if (tandem_holds_focus(GTK_WIDGET(self)))
        return;
    gtk_gesture_set_state(click, GTK_EVENT_SEQUENCE_CLAIMED);
    gtk_widget_grab_focus(GTK_WIDGET(self));
    gtk_editable_select_region(GTK_EDITABLE(self), 0, -1);
}

/* NULL unless the text is too long for an entry that is not being edited. */
static PangoLayout *shortened_text_new(GtkWidget *widget)
{
    if (tandem_holds_focus(widget))
        return NULL;
    g_autoptr(PangoLayout) layout =
        gtk_widget_create_pango_layout(widget, gtk_editable_get_text(GTK_EDITABLE(widget)));
    pango_layout_set_single_paragraph_mode(layout, TRUE);
    pango_layout_set_width(layout, gtk_widget_get_width(widget) * PANGO_SCALE);
    pango_layout_set_ellipsize(layout, TANDEM_VALUE_ENTRY(widget)->kind->is_number ? PANGO_ELLIPSIZE_END
                                                                                   : PANGO_ELLIPSIZE_MIDDLE);
    return pango_layout_is_ellipsized(layout) ? g_steal_pointer(&layout) : NULL;
}

/* An entry would cut the text off, and with it the number that tells "Press … 1" from "Press … 2". */
static void tandem_value_entry_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    g_autoptr(PangoLayout) layout = shortened_text_new(widget);
    if (!layout) {
        GTK_WIDGET_CLASS(tandem_value_entry_parent_class)->snapshot(widget, snapshot);
        return;
    }
    int height;
    pango_layout_get_pixel_size(layout, NULL, &height);
    int top = (gtk_widget_get_height(widget) - height) / 2;
    gtk_snapshot_render_layout(snapshot, gtk_widget_get_style_context(widget), 0, top, layout);
}

static gboolean tandem_value_entry_query_tooltip(GtkWidget *widget, int x, int y, gboolean by_keyboard,
                                                 GtkTooltip *tooltip)
{
    g_autoptr(PangoLayout) shortened = shortened_text_new(widget);
    gtk_tooltip_set_text(tooltip, shortened ? gtk_editable_get_text(GTK_EDITABLE(widget))
                                            : _(TANDEM_VALUE_ENTRY(widget)->kind->label));
    return TRUE;
}

static void tandem_value_entry_dispose(GObject *object)
{
    TandemValueEntry *self = TANDEM_VALUE_ENTRY(object);
    g_clear_object(&self->state);
    g_clear_object(&self->complaint);
    g_clear_pointer(&self->good_text, g_free);
    G_OBJECT_CLASS(tandem_value_entry_parent_class)->dispose(object);
}

static void tandem_value_entry_class_init(TandemValueEntryClass *class)
{
    G_OBJECT_CLASS(class)->dispose = tandem_value_entry_dispose;
    GTK_WIDGET_CLASS(class)->snapshot = tandem_value_entry_snapshot;
    GTK_WIDGET_CLASS(class)->query_tooltip = tandem_value_entry_query_tooltip;
    finished_signal = g_signal_new("finished", TANDEM_TYPE_VALUE_ENTRY, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 0);
}

static void tandem_value_entry_init(TandemValueEntry *self)
{
    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_focus_left), self);
    gtk_widget_add_controller(GTK_WIDGET(self), focus);

    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key_pressed), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);

    GtkEventController *click = GTK_EVENT_CONTROLLER(gtk_gesture_click_new());
    gtk_event_controller_set_propagation_phase(click, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_pressed), self);
    gtk_widget_add_controller(GTK_WIDGET(self), click);

    g_signal_connect(self, "state-flags-changed", G_CALLBACK(gtk_widget_queue_draw), NULL);
    g_signal_connect(self, "activate", G_CALLBACK(on_activate), NULL);
}

GtkWidget *tandem_value_entry_new(const TandemValueKind *kind, TandemViewState *state, GtkLabel *complaint)
{
    TandemValueEntry *self =
        g_object_new(TANDEM_TYPE_VALUE_ENTRY, "enable-undo", FALSE, "width-chars", 4, "max-width-chars", 4,
                     "hexpand", TRUE, "xalign", kind->is_number ? 1.0 : 0.0, "has-tooltip", TRUE, NULL);
    self->kind = kind;
    self->state = g_object_ref(state);
    self->complaint = g_object_ref(complaint);
    gtk_widget_add_css_class(GTK_WIDGET(self), "value");
    tandem_set_css_class(GTK_WIDGET(self), "numeric", kind->is_number);
    tandem_set_accessible_name(GTK_WIDGET(self), _(kind->label));
    return GTK_WIDGET(self);
}

GtkLabel *tandem_complaint_new(void)
{
    const char *const classes[] = {"complaint", "error", "caption", NULL};
    return g_object_new(GTK_TYPE_LABEL, "visible", FALSE, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                        "xalign", 0.0, "css-classes", classes, "accessible-role", GTK_ACCESSIBLE_ROLE_ALERT,
                        NULL);
}
