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

static gboolean is_named(GtkWidget *widget, const char *name)
{
    if (!gtk_test_accessible_has_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL))
        return FALSE;
    g_autofree char *other =
        gtk_test_accessible_check_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name);
    return !other;
}

static gboolean is_named_control(GtkWidget *widget, const char *name)
{
    return !GTK_IS_LABEL(widget) && is_named(widget, name);
}

GtkWidget *driver_find_named(gpointer root, const char *name)
{
    return find(root, is_named_control, name);
}

/* Neither a tooltip nor a label inside it names a control in GTK 4.8. */
static gboolean has_name(GtkWidget *widget)
{
    GtkAccessible *accessible = GTK_ACCESSIBLE(widget);
    return gtk_test_accessible_has_relation(accessible, GTK_ACCESSIBLE_RELATION_LABELLED_BY) ||
           (gtk_test_accessible_has_property(accessible, GTK_ACCESSIBLE_PROPERTY_LABEL) &&
            !is_named(widget, ""));
}

static gboolean is_control(GtkWidget *widget)
{
    return gtk_widget_get_focusable(widget) || GTK_IS_EDITABLE(widget) || GTK_IS_MENU_BUTTON(widget) ||
           GTK_IS_DROP_DOWN(widget);
}

static guint count_unnamed(GtkWidget *widget)
{
    if (!gtk_widget_get_mapped(widget) || GTK_IS_WINDOW_CONTROLS(widget))
        return 0;
    gboolean is_container = GTK_IS_SCROLLED_WINDOW(widget) || GTK_IS_PANED(widget) || GTK_IS_WINDOW(widget);
    guint count = is_control(widget) && !is_container && !has_name(widget);
    if (count) {
        GtkWidget *owner = widget;
        while (gtk_widget_get_parent(owner) && !g_str_has_prefix(G_OBJECT_TYPE_NAME(owner), "Tandem"))
            owner = gtk_widget_get_parent(owner);
        g_printerr("No accessible name: %s (%s) in %s in %s\n", G_OBJECT_TYPE_NAME(widget),
                   gtk_widget_get_tooltip_text(widget) ? gtk_widget_get_tooltip_text(widget) : "no tooltip",
                   G_OBJECT_TYPE_NAME(gtk_widget_get_parent(widget)), G_OBJECT_TYPE_NAME(owner));
    }
    /* An entry speaks for the text inside it, and a button or a combo row for whatever it shows. */
    gboolean is_whole = GTK_IS_EDITABLE(widget) || GTK_IS_BUTTON(widget) || ADW_IS_COMBO_ROW(widget);
    for (GtkWidget *child = is_whole ? NULL : gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        count += count_unnamed(child);
    return count;
}

void driver_assert_accessible(gpointer root)
{
    driver_settle();
    g_assert_true(gtk_widget_get_mapped(root));
    g_assert_cmpuint(count_unnamed(root), ==, 0);
}
