#include "settings.h"

/* From the program's folder: in the build folder, and under a prefix that GLib does not search. */
static const char *const schema_folders[] = {"../../data", "../share/glib-2.0/schemas"};

static GSettingsSchema *find_schema_near_program(void)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *folder = g_path_get_dirname(program ? program : ".");
    for (guint i = 0; i < G_N_ELEMENTS(schema_folders); i++) {
        g_autofree char *path = g_build_filename(folder, schema_folders[i], NULL);
        g_autoptr(GSettingsSchemaSource) source =
            g_settings_schema_source_new_from_directory(path, NULL, FALSE, NULL);
        GSettingsSchema *schema =
            source ? g_settings_schema_source_lookup(source, TANDEM_APP_ID, FALSE) : NULL;
        if (schema)
            return schema;
    }
    return NULL;
}

GSettings *tandem_settings(void)
{
    static GSettings *settings;
    if (!settings) {
        g_autoptr(GSettingsSchema) schema = find_schema_near_program();
        settings = schema ? g_settings_new_full(schema, NULL, NULL) : g_settings_new(TANDEM_APP_ID);
    }
    return settings;
}
