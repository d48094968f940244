/* The current scenario as the paper's HA plans it, beside the Best method. It plans only while it is on
 * screen, and changes nothing in the document. */
#pragma once

#include <adwaita.h>

#include "document/view-state.h"

#define TANDEM_TYPE_METHOD_COMPARISON (tandem_method_comparison_get_type())
G_DECLARE_FINAL_TYPE(TandemMethodComparison, tandem_method_comparison, TANDEM, METHOD_COMPARISON, AdwBin)

GtkWidget *tandem_method_comparison_new(TandemViewState *state);
