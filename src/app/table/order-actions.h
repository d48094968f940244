/* The commands of the table's buttons, menus and keys, as the action group "orders". */
#pragma once

#include "order-grid.h"

/* Gives the group to `widget`, which contains the grid, and keeps it up to date. */
void tandem_order_actions_add(GtkWidget *widget, TandemOrderGrid *grid);
