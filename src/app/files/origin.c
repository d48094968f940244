#include "origin.h"

#include <string.h>

void tandem_origin_set(TandemOrigin *origin, const char *name, const char *path, const char *stamp)
{
    TandemOrigin copy = {name ? g_strdup(name) : g_filename_display_basename(path), g_strdup(path),
                         g_strdup(stamp)};
    tandem_origin_clear(origin);
    *origin = copy;
}

void tandem_origin_clear(TandemOrigin *origin)
{
    g_clear_pointer(&origin->name, g_free);
    g_clear_pointer(&origin->path, g_free);
    g_clear_pointer(&origin->stamp, g_free);
}

char *tandem_describe_folder(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    const char *home = g_get_home_dir();
    const char *rest = g_str_has_prefix(folder, home) ? folder + strlen(home) : NULL;
    if (!rest || (*rest && *rest != G_DIR_SEPARATOR))
        return g_filename_display_name(folder);
    g_autofree char *short_folder = g_strconcat("~", rest, NULL);
    return g_filename_display_name(short_folder);
}
