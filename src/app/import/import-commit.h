/* Brings the orders of a session that is ready into the document, as one undo step. */
#pragma once

#include <gtk/gtk.h>

#include "import-session.h"

/* Says what it did in a toast, or why it could not in a dialog, over the window of `widget`. After a success
 * the session is of no more use. */
gboolean tandem_import_commit(TandemImportSession *session, GtkWidget *widget);
