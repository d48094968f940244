/* Finding widgets. */
#include <string.h>

#include "driver.h"

typedef gboolean (*Matches)(GtkWidget *widget, const char *wanted);

static GtkWidget *lookup(GtkWidget *widget, Matches matches, const char *wanted)
{
    if (!gtk_widget_get_mapped(widget))
        return NULL;
    GtkWidget *found = matches(widget, wanted) ? widget : NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = lookup(child, matches, wanted);
    return found;
}

static GtkWidget *find(GtkWidget *root, Matches matches, const char *wanted)
{
    GtkWidget *found;
    for (gint64 deadline = driver_deadline(); !(found = lookup(root, matches, wanted));)
        driver_iterate(deadline, wanted, G_OBJECT_TYPE_NAME(root));
    return found;
}

static gboolean has_id(GtkWidget *widget, const char *id)
{
    return g_strcmp0(gtk_buildable_get_buildable_id(GTK_BUILDABLE(widget)), id) == 0 ||
           g_str_equal(gtk_widget_get_name(widget), id) || g_str_equal(G_OBJECT_TYPE_NAME(widget), id);
}

static gboolean has_text(GtkWidget *widget, const char *text)
{
    if (GTK_IS_LABEL(widget))
        return strstr(gtk_label_get_text(GTK_LABEL(widget)), text) != NULL;
    if (GTK_IS_INSCRIPTION(widget) && gtk_inscription_get_text(GTK_INSCRIPTION(widget)))
        return strstr(gtk_inscription_get_text(GTK_INSCRIPTION(widget)), text) != NULL;
    return GTK_IS_EDITABLE(widget) && strstr(gtk_editable_get_text(GTK_EDITABLE(widget)), text);
}

static gboolean has_tooltip(GtkWidget *widget, const char *tooltip)
{
    return g_strcmp0(gtk_widget_get_tooltip_text(widget), tooltip) == 0;
}

static gboolean is_button(GtkWidget *widget, const char *text)
{
    return GTK_IS_BUTTON(widget) && lookup(widget, has_text, text);
}

GtkWidget *driver_lookup(gpointer root, const char *id)
{
    return lookup(root, has_id, id);
}

GtkWidget *driver_lookup_text(gpointer root, const char *text)
{
    return lookup(root, has_text, text);
}

GtkWidget *driver_find(gpointer root, const char *id)
{
    return find(root, has_id, id);
}

GtkWidget *driver_find_text(gpointer root, const char *text)
{
    return find(root, has_text, text);
}

GtkWidget *driver_find_tooltip(gpointer root, const char *tooltip)
{
    return find(root, has_tooltip, tooltip);
}

GtkWidget *driver_find_button(gpointer root, const char *text)
{
    return find(root, is_button, text);
}
