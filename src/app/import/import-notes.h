/* What the preview says in words about a session that has an import. */
#pragma once

#include "import-session.h"

/* What was skipped, changed or concluded, one sentence on a line; perhaps "". */
char *tandem_import_notes(TandemImportSession *session);

/* How many orders there are, or what the user must do before they can be imported. */
char *tandem_import_status(TandemImportSession *session);
