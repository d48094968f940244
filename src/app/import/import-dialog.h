/* The preview of an import. Closing it cancels the reading. */
#pragma once

#include <adwaita.h>

#include "import-session.h"

#define TANDEM_TYPE_IMPORT_DIALOG (tandem_import_dialog_get_type())
G_DECLARE_FINAL_TYPE(TandemImportDialog, tandem_import_dialog, TANDEM, IMPORT_DIALOG, AdwWindow)

/* Over the window of `widget`. Takes a reference to the session, which has begun to read. */
void tandem_import_dialog_show(GtkWidget *widget, TandemImportSession *session);
