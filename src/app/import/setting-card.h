/* A heading over a card of labelled controls, in the look of the window's sidebar. */
#pragma once

#include <gtk/gtk.h>

GtkWidget *tandem_setting_card_new(const char *heading);

/* Appends a row, which shows while its control is visible. The label names the control. */
void tandem_setting_card_add(GtkWidget *card, const char *label, GtkWidget *control);
void tandem_setting_card_remove_all(GtkWidget *card);

/* Hides the card if it has no visible row, and else shows it. */
void tandem_setting_card_update(GtkWidget *card);

/* An entry for such a row. */
GtkWidget *tandem_setting_entry_new(void);

/* Marks an entry and says why in its tooltip; or, for NULL, takes that back. */
void tandem_setting_entry_complain(GtkWidget *entry, const GError *error);
