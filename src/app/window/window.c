#include "window.h"

#include <glib/gi18n-lib.h>

#include "chart/plan-chart.h"
#include "common/messages.h"
#include "common/widgets.h"
#include "compare/compare-page.h"
#include "compare/scenario-import.h"
#include "export/export-actions.h"
#include "geometry.h"
#include "import/import.h"
#include "open-menu.h"
#include "opening.h"
#include "outside-changes.h"
#include "sidebar/sidebar.h"
#include "summary/chart-frame.h"
#include "summary/schedule-actions.h"
#include "summary/summary-bar.h"
#include "table/order-table.h"
#include "welcome/welcome.h"

struct _TandemWindow {
    AdwApplicationWindow parent_instance;
    TandemDocument *document;
    TandemViewState *view_state;
    TandemPlanFile *file;
    TandemGeometry geometry;
    int n_loading;
    guint64 shown_revision;

    GtkStack *screens, *start_screens;
    GtkPaned *columns, *rows;
    GtkWidget *sidebar_pane, *undo_button, *redo_button;
    AdwWindowTitle *title;
    AdwSplitButton *open_button;
    AdwViewStack *pages;
    AdwBin *welcome_slot, *sidebar_slot, *summary_slot, *chart_slot, *table_slot, *compare_slot;
};

G_DEFINE_FINAL_TYPE(TandemWindow, tandem_window, ADW_TYPE_APPLICATION_WINDOW)

static void add_features(TandemWindow *self)
{
    GtkWidget *window = GTK_WIDGET(self);
    TandemViewState *state = self->view_state;
    tandem_opening_add_actions(self);
    tandem_export_actions_add(window, state);
    tandem_outside_changes_watch(self);
    tandem_schedule_actions_add(window, state);
    tandem_scenario_import_add_action(window, state);
    adw_bin_set_child(self->compare_slot, tandem_compare_page_new(state));
    tandem_import_add_action(window, state);
    adw_bin_set_child(self->welcome_slot, tandem_welcome_new());
    adw_bin_set_child(self->sidebar_slot, tandem_sidebar_new(state, window));
    adw_bin_set_child(self->summary_slot, tandem_summary_bar_new(state));
    TandemChartView *chart = tandem_plan_chart_new(state);
    adw_bin_set_child(self->chart_slot, tandem_chart_frame_new(state, GTK_WIDGET(chart)));
    adw_bin_set_child(self->table_slot, tandem_order_table_new(state, tandem_chart_view_get_viewport(chart)));
}

static void update_title(TandemWindow *self)
{
    const TandemOrigin *origin = tandem_plan_file_get_origin(self->file);
    const char *mark = tandem_document_is_modified(self->document) ? "• " : "";
    g_autofree char *name = g_strconcat(mark, origin->name, NULL);
    g_autofree char *title = origin->name ? g_strconcat(name, " – Tandem", NULL) : g_strdup("Tandem");
    g_autofree char *folder =
        origin->path ? tandem_describe_folder(origin->path) : g_strdup(_("Not saved yet"));
    gtk_window_set_title(GTK_WINDOW(self), title);
    adw_window_title_set_title(self->title, name);
    adw_window_title_set_subtitle(self->title,
                                  tandem_plan_file_is_saving(self->file) ? _("Saving…") : folder);
}

static void update_history_buttons(TandemWindow *self)
{
    const char *undo = tandem_document_get_undo_label(self->document);
    const char *redo = tandem_document_get_redo_label(self->document);
    /* Translators: the name of a step, such as "Delete Orders" */
    g_autofree char *undo_tip = undo ? g_strdup_printf(_("Undo: %s"), undo) : g_strdup(_("Undo"));
    /* Translators: the name of a step, such as "Delete Orders" */
    g_autofree char *redo_tip = redo ? g_strdup_printf(_("Redo: %s"), redo) : g_strdup(_("Redo"));
    gtk_widget_set_tooltip_text(self->undo_button, undo_tip);
    gtk_widget_set_tooltip_text(self->redo_button, redo_tip);
    tandem_enable_action(self, "undo", undo != NULL);
    tandem_enable_action(self, "redo", redo != NULL);
}

static gboolean focus_pane(AdwBin *slot)
{
    GtkWidget *pane = adw_bin_get_child(slot);
    return pane && (gtk_widget_grab_focus(pane) || gtk_widget_child_focus(pane, GTK_DIR_TAB_FORWARD));
}

/* Without the focus, because GTK 4.8 leaks a widget that holds it and is hidden twice between two frames. */
static gboolean show_screen(TandemWindow *self, GtkStack *stack, const char *name)
{
    if (g_strcmp0(gtk_stack_get_visible_child_name(stack), name) == 0)
        return FALSE;
    if (tandem_holds_focus(GTK_WIDGET(stack)))
        gtk_window_set_focus(GTK_WINDOW(self), NULL);
    gtk_stack_set_visible_child_name(stack, name);
    return TRUE;
}

static void update(TandemWindow *self)
{
    gboolean has_plan = tandem_document_get_n_scenarios(self->document) > 0;
    if (show_screen(self, self->screens, has_plan ? "plan" : "start"))
        focus_pane(self->table_slot);
    show_screen(self, self->start_screens, self->n_loading > 0 ? "loading" : "welcome");
    tandem_enable_action(self, "save", has_plan);
    tandem_enable_action(self, "save-as", has_plan);
    update_title(self);
    update_history_buttons(self);
    if (self->shown_revision != tandem_document_get_revision(self->document))
        tandem_dismiss_undo_toast(GTK_WIDGET(self));
    self->shown_revision = tandem_document_get_revision(self->document);
}

static void travel(TandemWindow *self, TandemScenarioItem *(*step)(TandemDocument *document))
{
    TandemScenarioItem *changed = step(self->document);
    if (changed)
        tandem_view_state_set_scenario(self->view_state, changed);
}

static void undo(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    travel(self, tandem_document_undo);
}

static void redo(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    travel(self, tandem_document_redo);
}

static void save(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    tandem_plan_file_save(tandem_window_get_file(self));
}

static void save_as(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    tandem_plan_file_save_as(tandem_window_get_file(self));
}

static void focus_next_pane(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    TandemWindow *self = data;
    AdwBin *const panes[] = {self->sidebar_slot, self->chart_slot, self->table_slot, self->compare_slot};
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(self));
    guint first = 0;
    for (guint i = 0; focus && i < G_N_ELEMENTS(panes); i++)
        if (gtk_widget_is_ancestor(focus, GTK_WIDGET(panes[i])))
            first = i + 1;
    for (guint i = 0; i < G_N_ELEMENTS(panes); i++) {
        AdwBin *slot = panes[(first + i) % G_N_ELEMENTS(panes)];
        if (gtk_widget_get_mapped(GTK_WIDGET(slot)) && focus_pane(slot))
            break;
    }
    gtk_window_set_focus_visible(GTK_WINDOW(self), TRUE);
}

static void add_property_action(TandemWindow *self, const char *name, gpointer object, const char *property)
{
    g_autoptr(GPropertyAction) action = g_property_action_new(name, object, property);
    g_action_map_add_action(G_ACTION_MAP(self), G_ACTION(action));
}

static void add_actions(TandemWindow *self)
{
    static const GActionEntry actions[] = {
        {"undo", undo}, {"redo", redo}, {"save", save}, {"save-as", save_as}, {"next-pane", focus_next_pane},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    add_property_action(self, "show-sidebar", self->sidebar_pane, "visible");
    add_property_action(self, "page", self->pages, "visible-child-name");
}

static gboolean tandem_window_close_request(GtkWindow *window)
{
    if (!tandem_plan_file_request_close(TANDEM_WINDOW(window)->file))
        return GDK_EVENT_STOP;
    return GTK_WINDOW_CLASS(tandem_window_parent_class)->close_request(window);
}

/* Destroying a window unrealizes it at once, but disposes of it only when nobody else holds it. */
static void close_document(TandemWindow *self)
{
    if (!self->file)
        return;
    tandem_geometry_save_and_clear(&self->geometry);
    g_signal_handlers_disconnect_by_data(self->view_state, &self->geometry);
    g_signal_handlers_disconnect_by_data(self->document, self);
    g_signal_handlers_disconnect_by_data(self->file, self);
    tandem_plan_file_close(self->file);
    g_clear_object(&self->file);
}

static void tandem_window_unrealize(GtkWidget *widget)
{
    close_document(TANDEM_WINDOW(widget));
    GTK_WIDGET_CLASS(tandem_window_parent_class)->unrealize(widget);
}

static void tandem_window_dispose(GObject *object)
{
    close_document(TANDEM_WINDOW(object));
    /* These hold widgets, and GTK can keep a window's actions for longer than the window. */
    g_action_map_remove_action(G_ACTION_MAP(object), "show-sidebar");
    g_action_map_remove_action(G_ACTION_MAP(object), "page");
    G_OBJECT_CLASS(tandem_window_parent_class)->dispose(object);
}

static void tandem_window_finalize(GObject *object)
{
    TandemWindow *self = TANDEM_WINDOW(object);
    g_object_unref(self->view_state);
    g_object_unref(self->document);
    G_OBJECT_CLASS(tandem_window_parent_class)->finalize(object);
}

static void tandem_window_class_init(TandemWindowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = tandem_window_dispose;
    G_OBJECT_CLASS(class)->finalize = tandem_window_finalize;
    widget_class->unrealize = tandem_window_unrealize;
    GTK_WINDOW_CLASS(class)->close_request = tandem_window_close_request;

    /* Not accelerators, so that an entry in which the user is typing gets these keys first. */
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_z, GDK_CONTROL_MASK, "win.undo", NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_z, GDK_CONTROL_MASK | GDK_SHIFT_MASK,
                                        "win.redo", NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_y, GDK_CONTROL_MASK, "win.redo", NULL);

    gtk_widget_class_set_template_from_resource(widget_class, TANDEM_RESOURCE_PATH "/ui/window.ui");
    gtk_widget_class_bind_template_child(widget_class, TandemWindow, screens);
    gtk_widget_class_bind_template_child(widget_class, TandemWindow, start_screens);
    gtk_widget_class_bind_template_child(widget_class, TandemWindow, columns);
    gtk_widget_class_bind_template_child(widget_class, TandemWindow, rows);
    gtk_widget_class_bind_template_child(widget_class, TandemWindow, sidebar_pane);
    gtk_widget_class_bind_template_child(widget_class, TandemWindow, undo_button);
    gtk_widget_class_bind_template_child(widget_class, TandemWindow, redo_button);
    gtk_widget_class_bind_template_child(widget_class, TandemWindow, title);
    gtk_widget_class_bind_template_child(widget_class, TandemWindow, open_button);
    gtk_widget_class_bind_template_child(widget_class, TandemWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, TandemWindow, welcome_slot);
    gtk_widget_class_bind_template_child(widget_class, TandemWindow, sidebar_slot);
    gtk_widget_class_bind_template_child(widget_class, TandemWindow, summary_slot);
    gtk_widget_class_bind_template_child(widget_class, TandemWindow, chart_slot);
    gtk_widget_class_bind_template_child(widget_class, TandemWindow, table_slot);
    gtk_widget_class_bind_template_child(widget_class, TandemWindow, compare_slot);
}

static void tandem_window_init(TandemWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->document = tandem_document_new();
    self->view_state = tandem_view_state_new(self->document);
    self->file = tandem_plan_file_new(GTK_WINDOW(self), self->document);
    self->geometry = (TandemGeometry){GTK_WINDOW(self), self->sidebar_pane, self->columns, self->rows};
    tandem_geometry_restore(&self->geometry);

    g_autoptr(GMenuModel) open_menu = tandem_open_menu_new();
    adw_split_button_set_menu_model(self->open_button, open_menu);
    tandem_set_accessible_name(GTK_WIDGET(self->open_button), _("Recent Plans and Examples"));
    add_actions(self);
    add_features(self);

    g_signal_connect_swapped(self->document, "changed", G_CALLBACK(update), self);
    g_signal_connect_swapped(self->file, "changed", G_CALLBACK(update), self);
    g_signal_connect_swapped(self->view_state, "scenario-changed", G_CALLBACK(tandem_geometry_queue_fit),
                             &self->geometry);
    g_signal_connect_swapped(self->view_state, "schedule-changed", G_CALLBACK(tandem_geometry_queue_fit),
                             &self->geometry);
    update(self);
}

TandemWindow *tandem_window_new(GtkApplication *application)
{
    return g_object_new(TANDEM_TYPE_WINDOW, "application", application, NULL);
}

TandemViewState *tandem_window_get_view_state(TandemWindow *self)
{
    return self->file ? self->view_state : NULL;
}

TandemDocument *tandem_window_get_document(TandemWindow *self)
{
    return self->file ? self->document : NULL;
}

TandemPlanFile *tandem_window_get_file(TandemWindow *self)
{
    return self->file;
}

void tandem_window_count_loading(TandemWindow *self, int change)
{
    self->n_loading += change;
    update(self);
}
