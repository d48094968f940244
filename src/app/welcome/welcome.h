/* The first screen: New, Open, the recent files and the examples. It acts through the window's actions. */
#pragma once

#include <adwaita.h>

#define TANDEM_TYPE_WELCOME (tandem_welcome_get_type())
G_DECLARE_FINAL_TYPE(TandemWelcome, tandem_welcome, TANDEM, WELCOME, AdwBin)

GtkWidget *tandem_welcome_new(void);
