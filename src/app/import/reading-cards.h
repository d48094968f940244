/* The cards that say how the file and its columns are read, and let the user change that. */
#pragma once

#include <gtk/gtk.h>

#include "import-session.h"

#define TANDEM_TYPE_READING_CARDS (tandem_reading_cards_get_type())
G_DECLARE_FINAL_TYPE(TandemReadingCards, tandem_reading_cards, TANDEM, READING_CARDS, GtkBox)

GtkWidget *tandem_reading_cards_new(TandemImportSession *session);
