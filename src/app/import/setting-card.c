#include "setting-card.h"

#include "common/widgets.h"

static GtkGrid *get_grid(GtkWidget *card)
{
    return GTK_GRID(gtk_widget_get_next_sibling(gtk_widget_get_first_child(card)));
}

GtkWidget *tandem_setting_card_new(const char *heading)
{
    static const char *const heading_classes[] = {"heading", "section-header", NULL};
    static const char *const grid_classes[] = {"card", "settings", NULL};
    GtkWidget *card = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(card),
                   g_object_new(GTK_TYPE_LABEL, "label", heading, "xalign", 0.0, "css-classes",
                                heading_classes, "accessible-role", GTK_ACCESSIBLE_ROLE_HEADING, NULL));
    gtk_box_append(GTK_BOX(card), g_object_new(GTK_TYPE_GRID, "css-classes", grid_classes, NULL));
    return card;
}

void tandem_setting_card_add(GtkWidget *card, const char *label, GtkWidget *control)
{
    GtkWidget *name =
        g_object_new(GTK_TYPE_LABEL, "label", label, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_MIDDLE,
                     "max-width-chars", 16, "single-line-mode", TRUE, "tooltip-text", label, NULL);
    gtk_widget_add_css_class(name, "dim-label");
    g_object_bind_property(control, "visible", name, "visible", G_BINDING_SYNC_CREATE);
    tandem_set_accessible_name(control, label);
    gtk_widget_set_hexpand(control, TRUE);
    gtk_grid_attach_next_to(get_grid(card), name, NULL, GTK_POS_BOTTOM, 1, 1);
    gtk_grid_attach_next_to(get_grid(card), control, name, GTK_POS_RIGHT, 1, 1);
}

void tandem_setting_card_remove_all(GtkWidget *card)
{
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(get_grid(card))));)
        gtk_grid_remove(get_grid(card), child);
}

void tandem_setting_card_update(GtkWidget *card)
{
    GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(get_grid(card)));
    while (child && !gtk_widget_get_visible(child))
        child = gtk_widget_get_next_sibling(child);
    gtk_widget_set_visible(card, child != NULL);
}

GtkWidget *tandem_setting_entry_new(void)
{
    GtkWidget *entry =
        g_object_new(GTK_TYPE_ENTRY, "width-chars", 8, "max-width-chars", 8, "activates-default", TRUE, NULL);
    gtk_widget_add_css_class(entry, "setting");
    return entry;
}

void tandem_setting_entry_complain(GtkWidget *entry, const GError *error)
{
    tandem_set_css_class(entry, "error", error != NULL);
    gtk_widget_set_tooltip_text(entry, error ? error->message : NULL);
    gtk_accessible_update_state(GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_STATE_INVALID,
                                error ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE, -1);
}
