/* The scenarios, and everything in the current one but its orders. */
#pragma once

#include <gtk/gtk.h>

#include "document/view-state.h"

/* Gives `window` the action groups "scenario" and "plant". */
GtkWidget *tandem_sidebar_new(TandemViewState *state, GtkWidget *window);
