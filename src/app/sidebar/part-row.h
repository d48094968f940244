/* The entries of one machine, vehicle or customer, and the button that removes it. */
#pragma once

#include "plant-parts.h"

#define TANDEM_TYPE_PART_ROW (tandem_part_row_get_type())
G_DECLARE_FINAL_TYPE(TandemPartRow, tandem_part_row, TANDEM, PART_ROW, GtkBox)

TandemPartRow *tandem_part_row_new(const TandemPartKind *kind, TandemViewState *state);

/* Shows that part of the current snapshot; TANDEM_NO_INDEX hides the row. */
void tandem_part_row_show(TandemPartRow *self, guint index);

/* TRUE if the row shows that part; its name then has the focus. */
gboolean tandem_part_row_focus_part(TandemPartRow *self, guint index);
