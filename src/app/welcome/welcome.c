#include "welcome.h"

#include <glib/gi18n-lib.h>

#include "common/settings.h"
#include "files/examples.h"
#include "files/origin.h"
#include "files/recent.h"

#define MAX_RECENT_ROWS 4

struct _TandemWelcome {
    AdwBin parent_instance;
    GtkWidget *recent_group;
    GtkListBox *recent_list, *example_list;
};

G_DEFINE_FINAL_TYPE(TandemWelcome, tandem_welcome, ADW_TYPE_BIN)

static void append_row(GtkListBox *list, const char *title, const char *subtitle, const char *action,
                       GVariant *target)
{
    g_autofree char *title_markup = g_markup_escape_text(title, -1);
    g_autofree char *subtitle_markup = g_markup_escape_text(subtitle, -1);
    GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", title_markup, "subtitle", subtitle_markup,
                                  "title-lines", 1, "subtitle-lines", 1, "activatable", TRUE, NULL);
    gtk_actionable_set_action_target_value(GTK_ACTIONABLE(row), target);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(row), action);
    adw_action_row_add_suffix(ADW_ACTION_ROW(row), gtk_image_new_from_icon_name("go-next-symbolic"));
    gtk_list_box_append(list, row);
}

static void list_recent_files(TandemWelcome *self)
{
    g_auto(GStrv) paths = tandem_recent_list();
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(self->recent_list, 0));)
        gtk_list_box_remove(self->recent_list, GTK_WIDGET(row));
    for (guint i = 0; paths[i] && i < MAX_RECENT_ROWS; i++) {
        g_autofree char *name = g_filename_display_basename(paths[i]);
        g_autofree char *folder = tandem_describe_folder(paths[i]);
        append_row(self->recent_list, name, folder, "win.open-path", g_variant_new_bytestring(paths[i]));
    }
    gtk_widget_set_visible(self->recent_group, paths[0] != NULL);
}

static void tandem_welcome_dispose(GObject *object)
{
    g_signal_handlers_disconnect_by_data(tandem_settings(), object);
    G_OBJECT_CLASS(tandem_welcome_parent_class)->dispose(object);
}

static void tandem_welcome_class_init(TandemWelcomeClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = tandem_welcome_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, TANDEM_RESOURCE_PATH "/ui/welcome.ui");
    gtk_widget_class_bind_template_child(widget_class, TandemWelcome, recent_group);
    gtk_widget_class_bind_template_child(widget_class, TandemWelcome, recent_list);
    gtk_widget_class_bind_template_child(widget_class, TandemWelcome, example_list);
}

static void tandem_welcome_init(TandemWelcome *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (const TandemExample *example = tandem_examples; example->file; example++)
        append_row(self->example_list, _(example->title), _(example->summary), "win.open-example",
                   g_variant_new_string(example->file));
    g_signal_connect_swapped(tandem_settings(), "changed::recent-files", G_CALLBACK(list_recent_files), self);
    list_recent_files(self);
}

GtkWidget *tandem_welcome_new(void)
{
    return g_object_new(TANDEM_TYPE_WELCOME, NULL);
}
