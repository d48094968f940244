/* The window's Compare page. It compares the chosen scenarios, and has two more views for the current one: HA
 * beside Best, and What If. */
#pragma once

#include <adwaita.h>

#include "document/view-state.h"

#define TANDEM_TYPE_COMPARE_PAGE (tandem_compare_page_get_type())
G_DECLARE_FINAL_TYPE(TandemComparePage, tandem_compare_page, TANDEM, COMPARE_PAGE, AdwBin)

GtkWidget *tandem_compare_page_new(TandemViewState *state);
