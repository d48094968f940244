#include "scenario-picker.h"

#include <glib/gi18n-lib.h>

#include "common/widgets.h"

#define MAX_AUTOMATIC 6
#define NAME_CHARS 36
/* The choice is kept on the item, so that it comes back with a scenario whose deletion is undone. */
#define CHOICE_KEY "tandem-compared"
#define ITEM_KEY "tandem-scenario-item"

typedef enum {
    UNDECIDED,
    CHOSEN,
    LEFT_OUT,
} Choice;

struct _TandemScenarioPicker {
    AdwBin parent_instance;
    TandemDocument *document;
    TandemScenarioItem *baseline; /* weak */
    GtkMenuButton *button;
    GtkScrolledWindow *scroller;
};

G_DEFINE_FINAL_TYPE(TandemScenarioPicker, tandem_scenario_picker, ADW_TYPE_BIN)

static guint changed_signal;

static Choice get_choice(TandemScenarioItem *item)
{
    return GPOINTER_TO_INT(g_object_get_data(G_OBJECT(item), CHOICE_KEY));
}

static void set_choice(TandemScenarioItem *item, gboolean chosen)
{
    g_object_set_data(G_OBJECT(item), CHOICE_KEY, GINT_TO_POINTER(chosen ? CHOSEN : LEFT_OUT));
}

GPtrArray *tandem_scenario_picker_list(TandemScenarioPicker *self)
{
    GPtrArray *chosen = g_ptr_array_new();
    for (guint i = 0; i < tandem_document_get_n_scenarios(self->document); i++)
        if (get_choice(tandem_document_get_scenario(self->document, i)) == CHOSEN)
            g_ptr_array_add(chosen, tandem_document_get_scenario(self->document, i));
    return chosen;
}

static void update(TandemScenarioPicker *self)
{
    g_autoptr(GPtrArray) chosen = tandem_scenario_picker_list(self);
    guint count = tandem_document_get_n_scenarios(self->document);
    guint n_chosen = chosen->len;
    for (guint i = 0; i < count; i++) {
        TandemScenarioItem *item = tandem_document_get_scenario(self->document, i);
        if (get_choice(item) == UNDECIDED) {
            set_choice(item, n_chosen < MAX_AUTOMATIC);
            n_chosen += get_choice(item) == CHOSEN;
        }
    }
    g_autofree char *label = g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE, "%'u of %'u Scenario", "%'u of %'u Scenarios", count), n_chosen, count);
    gtk_menu_button_set_label(self->button, label);
    tandem_set_accessible_name(GTK_WIDGET(self->button), label);
    g_signal_emit(self, changed_signal, 0);
}

void tandem_scenario_picker_choose(TandemScenarioPicker *self, TandemScenarioItem *item, gboolean chosen)
{
    set_choice(item, chosen);
    update(self);
}

TandemScenarioItem *tandem_scenario_picker_get_baseline(TandemScenarioPicker *self)
{
    return self->baseline;
}

void tandem_scenario_picker_set_baseline(TandemScenarioPicker *self, TandemScenarioItem *item)
{
    if (g_set_weak_pointer(&self->baseline, item))
        g_signal_emit(self, changed_signal, 0);
}

static void on_toggled(GtkCheckButton *check, TandemScenarioPicker *self)
{
    tandem_scenario_picker_choose(self, g_object_get_data(G_OBJECT(check), ITEM_KEY),
                                  gtk_check_button_get_active(check));
}

static GtkWidget *check_new(TandemScenarioPicker *self, TandemScenarioItem *item)
{
    const char *name = tandem_scenario_item_get_snapshot(item)->name;
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", name, "xalign", 0.0, "ellipsize",
                                    PANGO_ELLIPSIZE_MIDDLE, "max-width-chars", NAME_CHARS, NULL);
    GtkWidget *check =
        g_object_new(GTK_TYPE_CHECK_BUTTON, "child", label, "active", get_choice(item) == CHOSEN, NULL);
    tandem_set_accessible_name(check, name);
    g_object_set_data_full(G_OBJECT(check), ITEM_KEY, g_object_ref(item), g_object_unref);
    g_signal_connect(check, "toggled", G_CALLBACK(on_toggled), self);
    return check;
}

static void fill_popover(GtkMenuButton *button, gpointer data)
{
    TandemScenarioPicker *self = data;
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    for (guint i = 0; i < tandem_document_get_n_scenarios(self->document); i++)
        gtk_box_append(GTK_BOX(box), check_new(self, tandem_document_get_scenario(self->document, i)));
    gtk_scrolled_window_set_child(self->scroller, box);
    gtk_viewport_set_scroll_to_focus(GTK_VIEWPORT(gtk_widget_get_parent(box)), TRUE);
}

static void on_scenarios_changed(TandemScenarioPicker *self)
{
    gtk_menu_button_popdown(self->button);
    update(self);
}

static void tandem_scenario_picker_dispose(GObject *object)
{
    TandemScenarioPicker *self = TANDEM_SCENARIO_PICKER(object);
    g_clear_weak_pointer(&self->baseline);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(tandem_scenario_picker_parent_class)->dispose(object);
}

static void tandem_scenario_picker_class_init(TandemScenarioPickerClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = tandem_scenario_picker_dispose;
    changed_signal = g_signal_new("changed", TANDEM_TYPE_SCENARIO_PICKER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class, TANDEM_RESOURCE_PATH "/ui/scenario-picker.ui");
    gtk_widget_class_bind_template_child(widget_class, TandemScenarioPicker, button);
    gtk_widget_class_bind_template_child(widget_class, TandemScenarioPicker, scroller);
    gtk_widget_class_bind_template_callback(widget_class, gtk_popover_popdown);
}

static void tandem_scenario_picker_init(TandemScenarioPicker *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_menu_button_set_create_popup_func(self->button, fill_popover, self, NULL);
}

TandemScenarioPicker *tandem_scenario_picker_new(TandemDocument *document)
{
    TandemScenarioPicker *self = g_object_new(TANDEM_TYPE_SCENARIO_PICKER, NULL);
    self->document = g_object_ref(document);
    tandem_follow(tandem_document_get_scenarios(document), "items-changed", G_CALLBACK(on_scenarios_changed),
                  self);
    update(self);
    return self;
}
