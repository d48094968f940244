#include "recent.h"

#include <gtk/gtk.h>

#include "common/settings.h"

#define KEY "recent-files"
#define MAX_RECENT 8

GStrv tandem_recent_list(void)
{
    GStrv paths = NULL;
    g_settings_get(tandem_settings(), KEY, "^aay", &paths);
    return paths;
}

static void rewrite(const char *path, gboolean put_first)
{
    g_auto(GStrv) old = tandem_recent_list();
    const char *paths[MAX_RECENT + 1] = {NULL};
    guint count = 0;
    if (put_first)
        paths[count++] = path;
    for (guint i = 0; old[i] && count < MAX_RECENT; i++)
        if (!g_str_equal(old[i], path))
            paths[count++] = old[i];
    if (!g_strv_equal(paths, (const char *const *)old))
        g_settings_set(tandem_settings(), KEY, "^aay", paths);
}

void tandem_recent_add(const char *path)
{
    gboolean enabled;
    g_object_get(gtk_settings_get_default(), "gtk-recent-files-enabled", &enabled, NULL);
    if (enabled)
        rewrite(path, TRUE);
}

void tandem_recent_remove(const char *path)
{
    rewrite(path, FALSE);
}
