/* Keeps a recovery copy of a document for as long as it is modified, at most about a second behind.
 *
 * The signal "failed" (GError *) comes once for each run of failures. */
#pragma once

#include "document/document.h"
#include "recovery.h"

#define TANDEM_TYPE_AUTOSAVE (tandem_autosave_get_type())
G_DECLARE_FINAL_TYPE(TandemAutosave, tandem_autosave, TANDEM, AUTOSAVE, GObject)

/* `origin` is read at each write, until tandem_autosave_end(). */
TandemAutosave *tandem_autosave_new(TandemDocument *document, const TandemOrigin *origin);

/* Takes over the copy that the document was just recovered from. */
void tandem_autosave_adopt(TandemAutosave *self, TandemRecovery *recovery);

/* Deletes the copy and writes no more: the work was saved, or given up. */
void tandem_autosave_end(TandemAutosave *self);
