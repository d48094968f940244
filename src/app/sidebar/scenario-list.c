#include "scenario-list.h"

#include <glib/gi18n-lib.h>

#include "common/messages.h"
#include "common/widgets.h"
#include "scenario-row.h"

struct _TandemScenarioList {
    AdwBin parent_instance;
    TandemViewState *state;
    TandemDocument *document;
    GActionMap *actions; /* the window's */
    GtkWidget *header;
    GtkListBox *list;
    GtkMenuButton *menu_button;
    GtkScrolledWindow *scroller;
};

G_DEFINE_FINAL_TYPE(TandemScenarioList, tandem_scenario_list, ADW_TYPE_BIN)

static guint get_current(TandemScenarioList *self)
{
    TandemScenarioItem *item = tandem_view_state_get_scenario(self->state);
    return item ? tandem_document_find_scenario(self->document, item) : TANDEM_NO_INDEX;
}

static GtkListBoxRow *get_current_row(TandemScenarioList *self)
{
    guint current = get_current(self);
    return current == TANDEM_NO_INDEX ? NULL : gtk_list_box_get_row_at_index(self->list, (int)current);
}

static void scroll_to_current(TandemScenarioList *self)
{
    guint current = get_current(self);
    GtkAdjustment *adjustment = gtk_scrolled_window_get_vadjustment(self->scroller);
    if (current == TANDEM_NO_INDEX)
        return;
    /* The rows are equally high, and a new one has no place yet. */
    double height = gtk_adjustment_get_upper(adjustment) / tandem_document_get_n_scenarios(self->document);
    gtk_adjustment_clamp_page(adjustment, current * height, (current + 1) * height);
}

static void update(TandemScenarioList *self)
{
    guint count = tandem_document_get_n_scenarios(self->document);
    guint current = get_current(self);
    gtk_list_box_select_row(self->list, get_current_row(self));
    scroll_to_current(self);
    tandem_enable_action(self->actions, "new", count > 0);
    tandem_enable_action(self->actions, "duplicate", count > 0);
    tandem_enable_action(self->actions, "rename", count > 0);
    tandem_enable_action(self->actions, "delete", count > 1);
    tandem_enable_action(self->actions, "previous", count > 0 && current > 0);
    tandem_enable_action(self->actions, "next", count > 0 && current + 1 < count);
}

static void go_to(TandemScenarioList *self, guint position)
{
    if (position == get_current(self))
        return;
    tandem_commit_typing(GTK_WIDGET(self));
    tandem_view_state_set_scenario(self->state, tandem_document_get_scenario(self->document, position));
}

static void on_row_selected(TandemScenarioList *self, GtkListBoxRow *row)
{
    if (row && self->state)
        go_to(self, gtk_list_box_row_get_index(row));
}

static void go_to_previous(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    go_to(self, get_current(self) - 1);
}

static void go_to_next(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    go_to(self, get_current(self) + 1);
}

static void begin_renaming(TandemScenarioList *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        gtk_widget_activate_action(GTK_WIDGET(self), "win.show-sidebar", NULL);
    gtk_menu_button_popdown(self->menu_button);
    tandem_scenario_row_rename(TANDEM_SCENARIO_ROW(get_current_row(self)), self->state);
}

static void rename_current(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    begin_renaming(self);
}

static void show_added(TandemScenarioList *self, TandemScenarioItem *added, const GError *error)
{
    if (!added) {
        tandem_show_toast(GTK_WIDGET(self), error->message);
        return;
    }
    tandem_view_state_set_scenario(self->state, added);
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        begin_renaming(self);
}

/* The plant changes less often than its orders. */
static void add_empty(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    TandemScenarioList *self = data;
    tandem_commit_typing(GTK_WIDGET(self));
    g_autoptr(GError) error = NULL;
    g_autoptr(TandemScenario) scenario =
        tandem_scenario_copy_plant(tandem_view_state_get_snapshot(self->state));
    g_autofree char *name =
        g_strdup_printf(_("Scenario %u"), tandem_document_get_n_scenarios(self->document) + 1);
    scenario->name = tandem_scenario_keep_text(scenario, name);
    scenario->note = NULL;
    TandemScenarioItem *added =
        tandem_document_add_scenario(self->document, scenario, NULL, _("New Scenario"), &error);
    show_added(self, added, error);
}

static void duplicate_current(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    TandemScenarioList *self = data;
    tandem_commit_typing(GTK_WIDGET(self));
    g_autoptr(GError) error = NULL;
    TandemScenarioItem *added = tandem_document_duplicate_scenario(
        self->document, tandem_view_state_get_scenario(self->state), &error);
    show_added(self, added, error);
}

static void delete_current(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    TandemScenarioList *self = data;
    tandem_commit_typing(GTK_WIDGET(self));
    gboolean had_focus = tandem_holds_focus(GTK_WIDGET(self->list));
    g_autofree char *text =
        g_strdup_printf(_("“%s” deleted"), tandem_view_state_get_snapshot(self->state)->name);
    if (tandem_document_remove_scenario(self->document, tandem_view_state_get_scenario(self->state), NULL))
        tandem_show_undo_toast(GTK_WIDGET(self), text);
    if (had_focus)
        gtk_widget_grab_focus(GTK_WIDGET(self));
}

static GtkWidget *create_row(gpointer item, gpointer data)
{
    return tandem_scenario_row_new(item);
}

static gboolean tandem_scenario_list_grab_focus(GtkWidget *widget)
{
    GtkListBoxRow *row = get_current_row(TANDEM_SCENARIO_LIST(widget));
    return row && gtk_widget_grab_focus(GTK_WIDGET(row));
}

/* A row that gets the focus is selected. So Tab stops only at the current one, and chooses no scenario. */
static gboolean tandem_scenario_list_focus(GtkWidget *widget, GtkDirectionType direction)
{
    TandemScenarioList *self = TANDEM_SCENARIO_LIST(widget);
    gboolean forward = direction == GTK_DIR_TAB_FORWARD;
    if (!forward && direction != GTK_DIR_TAB_BACKWARD)
        return GTK_WIDGET_CLASS(tandem_scenario_list_parent_class)->focus(widget, direction);
    if (tandem_holds_focus(GTK_WIDGET(self->list)))
        return !forward && gtk_widget_child_focus(self->header, direction);
    if (!forward && !tandem_holds_focus(self->header))
        return gtk_widget_grab_focus(widget);
    return gtk_widget_child_focus(self->header, direction) || (forward && gtk_widget_grab_focus(widget));
}

static void tandem_scenario_list_dispose(GObject *object)
{
    g_clear_object(&TANDEM_SCENARIO_LIST(object)->state);
    G_OBJECT_CLASS(tandem_scenario_list_parent_class)->dispose(object);
}

static void tandem_scenario_list_class_init(TandemScenarioListClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = tandem_scenario_list_dispose;
    widget_class->grab_focus = tandem_scenario_list_grab_focus;
    widget_class->focus = tandem_scenario_list_focus;
    gtk_widget_class_set_template_from_resource(widget_class, TANDEM_RESOURCE_PATH "/ui/scenario-list.ui");
    gtk_widget_class_bind_template_child(widget_class, TandemScenarioList, header);
    gtk_widget_class_bind_template_child(widget_class, TandemScenarioList, list);
    gtk_widget_class_bind_template_child(widget_class, TandemScenarioList, menu_button);
    gtk_widget_class_bind_template_child(widget_class, TandemScenarioList, scroller);
    gtk_widget_class_bind_template_callback(widget_class, on_row_selected);
    gtk_widget_class_bind_template_callback(widget_class, begin_renaming);
}

static void tandem_scenario_list_init(TandemScenarioList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *tandem_scenario_list_new(TandemViewState *state, GtkWidget *window)
{
    static const GActionEntry entries[] = {
        {"new", add_empty},         {"duplicate", duplicate_current}, {"rename", rename_current},
        {"delete", delete_current}, {"previous", go_to_previous},     {"next", go_to_next},
    };
    TandemScenarioList *self = g_object_new(TANDEM_TYPE_SCENARIO_LIST, NULL);
    self->state = g_object_ref(state);
    self->document = tandem_view_state_get_document(state);
    self->actions = tandem_add_actions(window, "scenario", entries, G_N_ELEMENTS(entries), self);

    GListModel *scenarios = tandem_document_get_scenarios(self->document);
    gtk_list_box_bind_model(self->list, scenarios, create_row, NULL, NULL);
    tandem_follow(scenarios, "items-changed", G_CALLBACK(update), self);
    tandem_follow(state, "scenario-changed", G_CALLBACK(update), self);
    tandem_follow(gtk_scrolled_window_get_vadjustment(self->scroller), "notify::upper",
                  G_CALLBACK(scroll_to_current), self);
    update(self);
    return GTK_WIDGET(self);
}
