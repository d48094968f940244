/* The plans that were last opened or saved. The setting "recent-files" changes with them. */
#pragma once

#include <glib.h>

/* Does nothing where the desktop is set to keep no file history. */
void tandem_recent_add(const char *path);
void tandem_recent_remove(const char *path);

/* Paths, the latest first. Free them with g_strfreev(). */
GStrv tandem_recent_list(void);
