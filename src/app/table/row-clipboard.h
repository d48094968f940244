/* Copying and pasting in the table. */
#pragma once

#include "order-grid.h"

/* The selected rows as they are shown, under their titles. Tandem itself pastes their inputs, hidden ones
 * too. The text is made off the main thread, when someone pastes it. */
void tandem_copy_rows(TandemOrderGrid *grid);

void tandem_copy_cell(TandemOrderGrid *grid);

/* One value goes into the cursor's column in every selected row, and a column of values from the cursor down.
 * Anything else is new orders. */
void tandem_paste(TandemOrderGrid *grid);
