/* The table's keys, which are a spreadsheet's. */
#pragma once

#include "order-grid.h"

/* Some of them activate the actions of order-actions.h and the window's undo and redo. */
void tandem_grid_keys_add(TandemOrderGrid *grid);
