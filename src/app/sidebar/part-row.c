#include "part-row.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>

#include "common/messages.h"
#include "common/widgets.h"

#define VALUE_CHARS 10

struct _TandemPartRow {
    GtkBox parent_instance;
    const TandemPartKind *kind;
    TandemViewState *state;
    guint index;
    GtkWidget *entries[TANDEM_MAX_PART_VALUES];
    guint n_entries;
    GtkWidget *remove_button;
};

G_DEFINE_FINAL_TYPE(TandemPartRow, tandem_part_row, GTK_TYPE_BOX)

static void remove_part(TandemPartRow *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    tandem_commit_typing(widget);
    g_autoptr(GError) error = NULL;
    g_autoptr(TandemEdit) edit = tandem_edit_new(tandem_view_state_get_document(self->state),
                                                 tandem_view_state_get_scenario(self->state));
    g_autofree char *name = self->kind->values[0]->read(edit->base, self->index);
    g_autofree char *removed = g_strdup_printf(_("“%s” removed"), name);
    g_autofree char *consequence = self->kind->remove(edit, self->index);
    g_autofree char *text = g_strjoin(" · ", removed, consequence, NULL);
    if (tandem_edit_commit(edit, _(self->kind->remove_label), &error))
        tandem_show_undo_toast(widget, text);
    else
        tandem_show_toast(widget, error->message);
}

/* "Capacity, Truck 1": the label alone would not say whose. */
static void name_control(GtkWidget *control, const char *label, const char *part_name)
{
    g_autofree char *name = g_strjoin(", ", _(label), part_name, NULL);
    tandem_set_accessible_name(control, name);
}

void tandem_part_row_show(TandemPartRow *self, guint index)
{
    self->index = index;
    if (index == TANDEM_NO_INDEX) {
        for (guint i = 0; i < self->n_entries; i++)
            tandem_value_entry_clear(TANDEM_VALUE_ENTRY(self->entries[i]));
        gtk_widget_hide(GTK_WIDGET(self));
        return;
    }
    const TandemScenario *scenario = tandem_view_state_get_snapshot(self->state);
    g_autofree char *name = self->kind->values[0]->read(scenario, index);
    for (guint i = 0; i < self->n_entries; i++) {
        tandem_value_entry_show(TANDEM_VALUE_ENTRY(self->entries[i]), index);
        name_control(self->entries[i], self->kind->values[i]->label, i > 0 ? name : NULL);
    }
    name_control(self->remove_button, self->kind->remove_label, name);
    gtk_widget_set_sensitive(self->remove_button, self->kind->count(scenario) > 1);
    gtk_widget_show(GTK_WIDGET(self));
}

gboolean tandem_part_row_focus_part(TandemPartRow *self, guint index)
{
    return self->index == index && gtk_widget_grab_focus(self->entries[0]);
}

static void tandem_part_row_class_init(TandemPartRowClass *class)
{
}

static void tandem_part_row_init(TandemPartRow *self)
{
    self->index = TANDEM_NO_INDEX;
    self->remove_button = gtk_button_new_from_icon_name("list-remove-symbolic");
    gtk_widget_add_css_class(self->remove_button, "flat");
    gtk_widget_add_css_class(self->remove_button, "small");
    g_signal_connect_swapped(self->remove_button, "clicked", G_CALLBACK(remove_part), self);
}

static GtkWidget *caption_new(const char *text)
{
    const char *const classes[] = {"dim-label", "caption", NULL};
    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                        "css-classes", classes, NULL);
}

/* One value goes beside the name, and more go below it. */
static GtkWidget *values_new(TandemPartRow *self)
{
    GtkGrid *grid = GTK_GRID(gtk_grid_new());
    gtk_grid_attach(grid, self->entries[0], 0, 0, MAX((int)self->n_entries - 1, 1), 1);
    if (self->n_entries == 2) {
        g_object_set(self->entries[1], "hexpand", FALSE, "max-width-chars", VALUE_CHARS, NULL);
        gtk_grid_attach(grid, self->entries[1], 1, 0, 1, 1);
        return GTK_WIDGET(grid);
    }
    gtk_grid_set_column_homogeneous(grid, TRUE);
    for (int i = 1; i < (int)self->n_entries; i++) {
        gtk_editable_set_alignment(GTK_EDITABLE(self->entries[i]), 0);
        gtk_grid_attach(grid, caption_new(_(self->kind->values[i]->label)), i - 1, 1, 1, 1);
        gtk_grid_attach(grid, self->entries[i], i - 1, 2, 1, 1);
    }
    return GTK_WIDGET(grid);
}

/* Tab follows the middles of siblings. In a bin of full height, the button comes after all the values. */
static void lay_out(TandemPartRow *self, GtkLabel *complaint)
{
    GtkBox *line = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0));
    gtk_widget_set_valign(self->remove_button, GTK_ALIGN_START);
    gtk_box_append(line, values_new(self));
    gtk_box_append(line, g_object_new(ADW_TYPE_BIN, "child", self->remove_button, NULL));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(line));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(complaint));
}

TandemPartRow *tandem_part_row_new(const TandemPartKind *kind, TandemViewState *state)
{
    TandemPartRow *self = g_object_new(TANDEM_TYPE_PART_ROW, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
    GtkLabel *complaint = tandem_complaint_new();
    self->kind = kind;
    self->state = state; /* its entries keep it */
    for (; self->n_entries < TANDEM_MAX_PART_VALUES && kind->values[self->n_entries]; self->n_entries++)
        self->entries[self->n_entries] =
            tandem_value_entry_new(kind->values[self->n_entries], state, complaint);
    gtk_widget_set_tooltip_text(self->remove_button, _(kind->remove_label));
    lay_out(self, complaint);
    return self;
}
