#include "widgets.h"

#include <adwaita.h>

void tandem_set_accessible_name(GtkWidget *widget, const char *name)
{
    /* The focus goes to a button inside these, which GTK leaves without a name. */
    if (GTK_IS_DROP_DOWN(widget))
        tandem_set_accessible_name(gtk_widget_get_first_child(widget), name);
    if (ADW_IS_SPLIT_BUTTON(widget))
        widget = gtk_widget_get_last_child(widget);
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

void tandem_enable_action(gpointer action_map, const char *name, gboolean enabled)
{
    g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(action_map, name)), enabled);
}

void tandem_set_css_class(GtkWidget *widget, const char *css_class, gboolean set)
{
    if (set)
        gtk_widget_add_css_class(widget, css_class);
    else
        gtk_widget_remove_css_class(widget, css_class);
}

void tandem_commit_typing(GtkWidget *widget)
{
    GtkRoot *root = gtk_widget_get_root(widget);
    GtkWidget *focus = root ? gtk_root_get_focus(root) : NULL;
    if (!GTK_IS_TEXT(focus) && !GTK_IS_TEXT_VIEW(focus))
        return;
    g_autoptr(GtkWidget) entry = g_object_ref(focus);
    gtk_root_set_focus(root, NULL);
    if (gtk_root_get_focus(root) || !gtk_widget_get_mapped(entry))
        return;
    if (GTK_IS_TEXT(entry))
        gtk_text_grab_focus_without_selecting(GTK_TEXT(entry));
    else
        gtk_widget_grab_focus(entry);
}

GActionMap *tandem_add_actions(GtkWidget *widget, const char *prefix, const GActionEntry *entries,
                               int n_entries, gpointer user_data)
{
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(group), entries, n_entries, user_data);
    gtk_widget_insert_action_group(widget, prefix, G_ACTION_GROUP(group));
    return G_ACTION_MAP(group);
}

void tandem_follow(gpointer source, const char *signals, GCallback callback, gpointer follower)
{
    g_auto(GStrv) names = g_strsplit(signals, " ", -1);
    for (guint i = 0; names[i]; i++)
        g_signal_connect_object(source, names[i], callback, follower, G_CONNECT_SWAPPED);
}

gboolean tandem_holds_focus(GtkWidget *widget)
{
    GtkRoot *root = gtk_widget_get_root(widget);
    GtkWidget *focus = root ? gtk_root_get_focus(root) : NULL;
    return focus && (focus == widget || gtk_widget_is_ancestor(focus, widget));
}

gboolean tandem_bin_move_focus(GtkWidget *bin, GtkDirectionType direction)
{
    return gtk_widget_child_focus(adw_bin_get_child(ADW_BIN(bin)), direction);
}
