/* What the pointer does in the table: select, edit, sort, resize columns, ask for menus and tooltips. */
#pragma once

#include "order-grid.h"

void tandem_grid_pointer_add(TandemOrderGrid *grid);
