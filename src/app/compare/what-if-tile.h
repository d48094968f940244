/* One cell of What If: a button that says what the variant saves or costs against today. */
#pragma once

#include <gtk/gtk.h>

#include "what-if.h"

#define TANDEM_TYPE_WHAT_IF_TILE (tandem_what_if_tile_get_type())
G_DECLARE_FINAL_TYPE(TandemWhatIfTile, tandem_what_if_tile, TANDEM, WHAT_IF_TILE, GtkButton)

/* `today` is NULL while the scenario itself has no schedule. */
void tandem_what_if_tile_show(TandemWhatIfTile *self, const TandemWhatIfCell *cell, TandemSchedule *today,
                              gboolean has_due_times);
