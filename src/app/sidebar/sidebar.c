#include "sidebar.h"

#include "common/widgets.h"
#include "note-view.h"
#include "part-list.h"
#include "scenario-list.h"
#include "settings-list.h"

static GtkWidget *sections_new(TandemViewState *state, GtkWidget *window)
{
    GActionMap *actions = tandem_add_actions(window, "plant", NULL, 0, NULL);
    GtkBox *sections = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 6));
    gtk_widget_add_css_class(GTK_WIDGET(sections), "sections");
    gtk_box_append(sections, tandem_part_list_new(&tandem_part_machine, state, actions));
    gtk_box_append(sections, tandem_part_list_new(&tandem_part_vehicle, state, actions));
    gtk_box_append(sections, tandem_part_list_new(&tandem_part_customer, state, actions));
    gtk_box_append(sections, tandem_settings_list_new(state, actions));
    gtk_box_append(sections, tandem_note_view_new(state));
    return GTK_WIDGET(sections);
}

GtkWidget *tandem_sidebar_new(TandemViewState *state, GtkWidget *window)
{
    GtkWidget *viewport =
        g_object_new(GTK_TYPE_VIEWPORT, "scroll-to-focus", TRUE, "child", sections_new(state, window), NULL);
    GtkBox *sidebar = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    gtk_widget_add_css_class(GTK_WIDGET(sidebar), "plan-sidebar");
    gtk_box_append(sidebar, tandem_scenario_list_new(state, window));
    gtk_box_append(sidebar, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL));
    gtk_box_append(sidebar, g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                                         "vexpand", TRUE, "child", viewport, NULL));
    return GTK_WIDGET(sidebar);
}
