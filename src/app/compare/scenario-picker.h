/* The button that chooses which of a document's scenarios are compared; it knows the baseline too. Scenarios
 * join by themselves while only a few are compared. None of this is saved or undone.
 *
 * The signal "changed" follows every change, also of the document's list of scenarios. */
#pragma once

#include <adwaita.h>

#include "document/document.h"

#define TANDEM_TYPE_SCENARIO_PICKER (tandem_scenario_picker_get_type())
G_DECLARE_FINAL_TYPE(TandemScenarioPicker, tandem_scenario_picker, TANDEM, SCENARIO_PICKER, AdwBin)

TandemScenarioPicker *tandem_scenario_picker_new(TandemDocument *document);

/* A new array of the chosen TandemScenarioItems in the document's order, without references. */
GPtrArray *tandem_scenario_picker_list(TandemScenarioPicker *self);
void tandem_scenario_picker_choose(TandemScenarioPicker *self, TandemScenarioItem *item, gboolean chosen);

/* As last set, whether or not it is still chosen; or NULL. */
TandemScenarioItem *tandem_scenario_picker_get_baseline(TandemScenarioPicker *self);
void tandem_scenario_picker_set_baseline(TandemScenarioPicker *self, TandemScenarioItem *item);
