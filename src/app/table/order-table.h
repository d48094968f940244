/* The current scenario's orders beside their results, with a search and buttons above them. */
#pragma once

#include <adwaita.h>

#include "chart/viewport.h"
#include "document/view-state.h"

#define TANDEM_TYPE_ORDER_TABLE (tandem_order_table_get_type())
G_DECLARE_FINAL_TYPE(TandemOrderTable, tandem_order_table, TANDEM, ORDER_TABLE, AdwBin)

/* Trips have the colours that they have in charts with this viewport. */
GtkWidget *tandem_order_table_new(TandemViewState *state, TandemViewport *viewport);
