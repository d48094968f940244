#include "time-zones.h"

#include <string.h>

#define NAME_COLUMN 2

static gboolean is_called(const char *zone, const char *wanted)
{
    const char *slash = strrchr(zone, '/');
    return g_ascii_strcasecmp(zone, wanted) == 0 || (slash && g_ascii_strcasecmp(slash + 1, wanted) == 0);
}

char *tandem_time_zone_complete(const char *text)
{
    const char *folder = g_getenv("TZDIR");
    g_autofree char *path = g_build_filename(folder ? folder : "/usr/share/zoneinfo", "zone.tab", NULL);
    g_autofree char *wanted = g_strdelimit(g_str_to_ascii(text, "C"), " ", '_');
    g_autofree char *table = NULL;
    g_auto(GStrv) lines = g_strsplit(g_file_get_contents(path, &table, NULL, NULL) ? table : "", "\n", -1);
    for (guint i = 0; lines[i]; i++) {
        g_auto(GStrv) columns = g_strsplit(lines[i], "\t", -1);
        if (*lines[i] != '#' && g_strv_length(columns) > NAME_COLUMN &&
            is_called(columns[NAME_COLUMN], wanted))
            return g_strdup(columns[NAME_COLUMN]);
    }
    return g_strdup(is_called("UTC", wanted) ? "UTC" : text);
}
