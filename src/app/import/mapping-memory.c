#include "mapping-memory.h"

#include "common/settings.h"

#define SETTING "import-mappings"
#define MOST_MAPPINGS 50

char *tandem_mapping_key(const TandemImport *import)
{
    if (!import->header_row)
        return g_strdup("");
    g_autoptr(GString) headers = g_string_new(NULL);
    for (guint i = 0; i < import->sheet->n_columns; i++)
        if (*import->columns[i].title)
            g_string_append_printf(headers, "%u %s\n", i, import->columns[i].title);
    return g_compute_checksum_for_string(G_CHECKSUM_SHA256, headers->str, (gssize)headers->len);
}

GVariant *tandem_mapping_memory_get(void)
{
    return g_settings_get_value(tandem_settings(), SETTING);
}

static int look_up(GVariant *choices, TandemField field, const char *what, int least, int most, int usual)
{
    g_autofree char *name = g_strconcat(tandem_field_to_string(field), what, NULL);
    int value;
    return choices && g_variant_lookup(choices, name, "i", &value) && value >= least && value <= most ? value
                                                                                                      : usual;
}

static void note(GVariantDict *choices, TandemField field, const char *what, int value, int usual)
{
    g_autofree char *name = g_strconcat(tandem_field_to_string(field), what, NULL);
    if (value != usual)
        g_variant_dict_insert(choices, name, "i", value);
}

gboolean tandem_mapping_recall(GVariant *memory, const char *key, TandemImportOptions *options)
{
    g_autoptr(GVariant) choices = g_variant_lookup_value(memory, key, G_VARIANT_TYPE_VARDICT);
    for (TandemField field = 0; field < TANDEM_N_FIELDS; field++) {
        options->columns[field] =
            look_up(choices, field, "", TANDEM_IMPORT_NONE, G_MAXINT, TANDEM_IMPORT_FIND);
        options->time_units[field] =
            look_up(choices, field, " unit", 0, TANDEM_TIME_UNIT_DAY, TANDEM_IMPORT_FIND);
        options->date_orders[field] =
            look_up(choices, field, " dates", 0, TANDEM_DATE_ORDER_YMD, TANDEM_DATE_ORDER_UNKNOWN);
    }
    const char *mark = "";
    const char *size_unit = NULL;
    if (choices) {
        g_variant_lookup(choices, "decimal", "&s", &mark);
        g_variant_lookup(choices, "size unit", "&s", &size_unit);
    }
    options->decimal_mark = *mark == '.' || *mark == ',' ? *mark : '\0';
    options->size_unit = g_intern_string(size_unit);
    return choices != NULL;
}

static GVariant *describe(const TandemImportOptions *options)
{
    GVariantDict choices;
    g_variant_dict_init(&choices, NULL);
    for (TandemField field = 0; field < TANDEM_N_FIELDS; field++) {
        note(&choices, field, "", options->columns[field], TANDEM_IMPORT_FIND);
        note(&choices, field, " unit", options->time_units[field], TANDEM_IMPORT_FIND);
        note(&choices, field, " dates", options->date_orders[field], TANDEM_DATE_ORDER_UNKNOWN);
    }
    if (options->decimal_mark)
        g_variant_dict_insert(&choices, "decimal", "s", options->decimal_mark == ',' ? "," : ".");
    if (options->size_unit)
        g_variant_dict_insert(&choices, "size unit", "s", options->size_unit);
    return g_variant_ref_sink(g_variant_dict_end(&choices));
}

void tandem_mapping_remember(const char *key, const TandemImportOptions *options)
{
    g_autoptr(GVariant) choices = describe(options);
    if (!*key || g_variant_n_children(choices) == 0)
        return;
    g_autoptr(GVariant) memory = tandem_mapping_memory_get();
    GVariantBuilder newest_first;
    g_variant_builder_init(&newest_first, g_variant_get_type(memory));
    g_variant_builder_add(&newest_first, "{s@a{sv}}", key, choices);
    for (gsize i = 0; i < MIN(g_variant_n_children(memory), MOST_MAPPINGS - 1); i++) {
        g_autoptr(GVariant) mapping = g_variant_get_child_value(memory, i);
        const char *other;
        g_variant_get_child(mapping, 0, "&s", &other);
        if (!g_str_equal(other, key))
            g_variant_builder_add_value(&newest_first, mapping);
    }
    g_settings_set_value(tandem_settings(), SETTING, g_variant_builder_end(&newest_first));
}
