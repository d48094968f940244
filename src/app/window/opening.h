/* Getting a plan into a window: into the one that asks if that has nothing to lose, else into a new one. */
#pragma once

#include "window.h"

/* "win.new", "win.open", "win.open-path" and "win.open-example", and taking files that are dropped. */
void tandem_opening_add_actions(TandemWindow *window);

/* A plan that is open already is brought to the front. A spreadsheet is imported, on the first screen into a
 * new plan. */
void tandem_open_file(TandemWindow *window, GFile *file);

/* Reads the window's file again, in place of whatever the window holds. */
void tandem_reload_file(TandemWindow *window);

/* Asks about the unsaved work that a crash left, if there is any. */
void tandem_offer_recovery(TandemWindow *window);
