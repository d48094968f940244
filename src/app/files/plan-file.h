/* A window's document as a file: saving it, the questions that go with that, and its recovery copy.
 *
 * The signal "changed" follows a change of origin, and the beginning and end of a save. */
#pragma once

#include <adwaita.h>

#include "document/document.h"
#include "recovery.h"

#define TANDEM_TYPE_PLAN_FILE (tandem_plan_file_get_type())
G_DECLARE_FINAL_TYPE(TandemPlanFile, tandem_plan_file, TANDEM, PLAN_FILE, GObject)

/* Dialogs appear over `window`, which calls tandem_plan_file_close() before it goes. */
TandemPlanFile *tandem_plan_file_new(GtkWindow *window, TandemDocument *document);
void tandem_plan_file_close(TandemPlanFile *self);

/* Its name is NULL before anything is loaded. */
const TandemOrigin *tandem_plan_file_get_origin(TandemPlanFile *self);
gboolean tandem_plan_file_is_saving(TandemPlanFile *self);

/* It is saving, or waits for an answer. */
gboolean tandem_plan_file_is_busy(TandemPlanFile *self);

/* Puts prepared items into the document. If they come from a recovery copy, this takes that too, and the
 * document counts as modified. */
void tandem_plan_file_load(TandemPlanFile *self, GPtrArray *items, const TandemOrigin *origin,
                           TandemRecovery *recovery);

/* Asks for a place if the plan has none, and before replacing a file that something else has changed. */
void tandem_plan_file_save(TandemPlanFile *self);
void tandem_plan_file_save_as(TandemPlanFile *self);

/* TRUE if the window may close now. Otherwise it asks about unsaved work, and destroys the window once that
 * is saved or given up. */
gboolean tandem_plan_file_request_close(TandemPlanFile *self);
