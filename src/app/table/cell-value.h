/* Between an order's inputs and the text that is typed for them. */
#pragma once

#include "order-columns.h"

/* Sets one input of `order`, which then borrows `text` as its id or note. Empty text is no release time, due
 * time or note. A customer may be given by the start of its name. */
gboolean tandem_cell_value_read(const TandemScenario *scenario, TandemOrderColumn column, const char *text,
                                TandemOrder *order, GError **error);

/* Copies one input. */
void tandem_cell_value_copy(TandemOrderColumn column, const TandemOrder *from, TandemOrder *to);

/* The exact text that reads back as this input. Free it with g_free(). */
char *tandem_cell_value_spell(const TandemScenario *scenario, guint order, TandemOrderColumn column);

/* What half-typed text would come to, such as "90 min" for 1:30, or the customers that it could mean. NULL if
 * there is nothing to add. Free it with g_free(). */
char *tandem_cell_value_preview(const TandemScenario *scenario, TandemOrderColumn column, const char *text);
