/* The actions of the Export menu, with the prefix "export".
 *
 * What leaves the window should be what stays on screen, so an export of a schedule waits for a search that
 * is under way, unless the user stops it. */
#pragma once

#include <gtk/gtk.h>

#include "document/view-state.h"

void tandem_export_actions_add(GtkWidget *window, TandemViewState *state);
