/* Noticing that something else has changed a window's file, and offering to read it again. */
#pragma once

#include "window.h"

/* Looks at the file whenever the user comes back to the window. */
void tandem_outside_changes_watch(TandemWindow *window);
