#include "shortcuts.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>

#include "common/widgets.h"

#define WIDTH 520
#define HEIGHT 620

/* A line without keys is a heading. One with an action works wherever the focus is, so its key must be none
 * that entries need. The other keys are taken by the widget that they are for. */
static const struct {
    const char *title;
    const char *keys; /* alternatives are separated by spaces */
    const char *action;
} shortcuts[] = {
    {N_("General")},
    {N_("New plan"), "<Control>n", "win.new"},
    {N_("Open a plan or a spreadsheet"), "<Control>o", "win.open"},
    {N_("Save"), "<Control>s", "win.save"},
    {N_("Save as"), "<Control><Shift>s", "win.save-as"},
    {N_("Undo"), "<Control>z"},
    {N_("Redo"), "<Control><Shift>z"},
    {N_("Keyboard shortcuts"), "<Control>question", "app.shortcuts"},
    {N_("Close window"), "<Control>w", "window.close"},
    {N_("Quit"), "<Control>q", "app.quit"},

    {N_("Orders")},
    {N_("Edit the cell"), "Return F2"},
    {N_("Cancel the edit"), "Escape"},
    {N_("Import a spreadsheet"), "<Control>i", "win.import"},
    {N_("Enter the value in all selected orders"), "<Control>Return"},
    {N_("Add an order"), "Insert"},
    {N_("Duplicate orders"), "<Control>d"},
    {N_("Delete orders"), "Delete"},
    {N_("Select all"), "<Control>a"},
    {N_("Copy rows"), "<Control>c"},
    {N_("Copy the cell"), "<Control><Shift>c"},
    {N_("Cut rows"), "<Control>x"},
    {N_("Paste rows"), "<Control>v"},
    {N_("Search orders"), "<Control>f"},

    {N_("Chart")},
    {N_("Zoom in"), "<Control>plus"},
    {N_("Zoom out"), "<Control>minus"},
    {N_("Show everything"), "<Control>0"},
    {N_("Earlier or later bar"), "Left Right"},
    {N_("Lane above or below"), "Up Down"},
    {N_("First or last bar"), "Home End"},

    {N_("Schedule")},
    {N_("Search longer"), "<Control>r", "schedule.search-longer"},
    {N_("Stop searching"), "<Control><Shift>r", "schedule.stop"},
    {N_("Next late order"), "<Control>l", "schedule.next-late"},

    {N_("Scenarios")},
    {N_("New scenario without orders"), "<Control>t", "scenario.new"},
    {N_("Duplicate the scenario"), "<Control><Shift>d", "scenario.duplicate"},
    {N_("Rename the scenario"), "<Shift>F2", "scenario.rename"},
    {N_("Previous scenario"), "<Alt>Page_Up", "scenario.previous"},
    {N_("Next scenario"), "<Alt>Page_Down", "scenario.next"},
    {N_("Add a machine"), "<Control><Shift>m", "plant.add-machine"},
    {N_("Add a vehicle"), "<Control><Shift>t", "plant.add-vehicle"},
    {N_("Add a customer"), "<Control><Shift>k", "plant.add-customer"},

    {N_("Export")},
    {N_("Export the chart"), "<Control>e", "export.chart"},
    {N_("Copy the chart"), "<Control><Shift>e", "export.copy"},
    {N_("Print"), "<Control>p", "export.print"},

    {N_("Window")},
    {N_("Show the plan"), "<Alt>1", "win.page::plan"},
    {N_("Compare scenarios"), "<Alt>2", "win.page::compare"},
    {N_("Next pane"), "F6", "win.next-pane"},
    {N_("Show or hide the sidebar"), "F9", "win.show-sidebar"},
    {N_("Main menu"), "F10"},
};

void tandem_shortcuts_bind(GtkApplication *application)
{
    for (guint i = 0; i < G_N_ELEMENTS(shortcuts); i++) {
        if (!shortcuts[i].action)
            continue;
        g_auto(GStrv) keys = g_strsplit(shortcuts[i].keys, " ", -1);
        gtk_application_set_accels_for_action(application, shortcuts[i].action, (const char *const *)keys);
    }
}

static GtkWidget *row_new(const char *title, const char *keys)
{
    GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", title, NULL);
    GtkWidget *label = gtk_shortcut_label_new(keys);
    gtk_widget_set_valign(label, GTK_ALIGN_CENTER);
    adw_action_row_add_suffix(ADW_ACTION_ROW(row), label);
    return row;
}

/* Not a GtkShortcutsWindow: that of GTK 4.8 shuffles its groups, and cannot scroll on a small screen. */
void tandem_shortcuts_show(GtkWindow *parent)
{
    AdwPreferencesPage *page = ADW_PREFERENCES_PAGE(adw_preferences_page_new());
    AdwPreferencesGroup *group = NULL;
    for (guint i = 0; i < G_N_ELEMENTS(shortcuts); i++) {
        if (shortcuts[i].keys) {
            adw_preferences_group_add(group, row_new(_(shortcuts[i].title), shortcuts[i].keys));
        } else {
            group = g_object_new(ADW_TYPE_PREFERENCES_GROUP, "title", _(shortcuts[i].title), NULL);
            adw_preferences_page_add(page, group);
        }
    }
    AdwPreferencesWindow *window =
        g_object_new(ADW_TYPE_PREFERENCES_WINDOW, "title", _("Keyboard Shortcuts"), "transient-for", parent,
                     "destroy-with-parent", TRUE, "default-width", WIDTH, "default-height", HEIGHT, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(window), "key-list");
    adw_preferences_window_add(window, page);
    gtk_window_present(GTK_WINDOW(window));
}
