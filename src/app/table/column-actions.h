/* Sorting the table and choosing its columns, as the action group "columns" and as menu items. */
#pragma once

#include <gtk/gtk.h>

#include "table-model.h"

/* Gives the group to the widget, which keeps the model alive. */
void tandem_column_actions_add(GtkWidget *widget, TandemTableModel *model);

/* Appends an item for each input, or each result, that can be hidden. */
void tandem_column_actions_list_switches(GMenu *menu, gboolean inputs);

/* Replaces the menu's items by one for each column on show. */
void tandem_column_actions_list_sorts(GMenu *menu, const TandemTableModel *model);
