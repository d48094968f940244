/* The card that asks for the round trip of each customer that the scenario does not have yet. */
#pragma once

#include <gtk/gtk.h>

#include "import-session.h"

GtkWidget *tandem_customer_card_new(TandemImportSession *session);

/* Gives the focus to the first customer without a round trip, if there is one. */
gboolean tandem_customer_card_focus(GtkWidget *widget);
