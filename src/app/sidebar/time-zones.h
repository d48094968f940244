/* From what people type for a time zone to its IANA name. */
#pragma once

#include <glib.h>

/* "Europe/Berlin" for "berlin", "America/New_York" for "New York"; the text itself if no zone is called so.
 * Free it with g_free(). */
char *tandem_time_zone_complete(const char *text);
