/* The window of one plan. It places the features side by side; they meet only in the view state. */
#pragma once

#include <adwaita.h>

#include "document/view-state.h"
#include "files/plan-file.h"

#define TANDEM_TYPE_WINDOW (tandem_window_get_type())
G_DECLARE_FINAL_TYPE(TandemWindow, tandem_window, TANDEM, WINDOW, AdwApplicationWindow)

/* It shows the first screen until its document has a scenario. */
TandemWindow *tandem_window_new(GtkApplication *application);

/* Each is NULL once the window is closed. */
TandemViewState *tandem_window_get_view_state(TandemWindow *self);
TandemDocument *tandem_window_get_document(TandemWindow *self);
TandemPlanFile *tandem_window_get_file(TandemWindow *self);

/* Counts a file that is being read, or no longer. A window without a plan shows that it is waiting. */
void tandem_window_count_loading(TandemWindow *self, int change);
