/* Every Builder file names only classes, properties and values that GTK and libadwaita have. That holds also
 * for a dialog that no test opens. gtk4-builder-tool knows neither libadwaita's types nor ours. */
#include <adwaita.h>

#include "driver.h"

#define FOLDER TANDEM_RESOURCE_PATH "/ui/"

typedef struct {
    GtkBuilder *builder;
    GSList *types; /* of the open objects; G_TYPE_INVALID for one of ours that is not registered yet */
    GParamSpec *property;
} Walk;

static const char *find_attribute(const char **names, const char **values, const char *name)
{
    for (; *names; names++, values++)
        if (g_str_equal(*names, name))
            return *values;
    return NULL;
}

static gboolean is_object(const char *element)
{
    return g_str_equal(element, "object") || g_str_equal(element, "template");
}

static void open_object(Walk *walk, const char *class, const char *parent, GError **error)
{
    GType type = gtk_builder_get_type_from_name(walk->builder, class);
    if (!type && parent)
        type = gtk_builder_get_type_from_name(walk->builder, parent);
    if (!type && !g_str_has_prefix(class, "Tandem"))
        g_set_error(error, G_MARKUP_ERROR, G_MARKUP_ERROR_INVALID_CONTENT, "No class %s", class);
    walk->types = g_slist_prepend(walk->types, GSIZE_TO_POINTER(type));
}

static void open_property(Walk *walk, const char *name, GError **error)
{
    GType type = GPOINTER_TO_SIZE(walk->types->data);
    if (!type)
        return;
    g_autoptr(GTypeClass) class = g_type_class_ref(type);
    walk->property = g_object_class_find_property(G_OBJECT_CLASS(class), name);
    if (!walk->property || walk->property->flags & G_PARAM_DEPRECATED)
        g_set_error(error, G_MARKUP_ERROR, G_MARKUP_ERROR_INVALID_CONTENT,
                    "The property %s of %s is unknown or deprecated", name, g_type_name(type));
}

static void on_start(GMarkupParseContext *context, const char *element, const char **names,
                     const char **values, gpointer data, GError **error)
{
    const GSList *outer = g_markup_parse_context_get_element_stack(context)->next;
    if (is_object(element))
        open_object(data, find_attribute(names, values, "class"), find_attribute(names, values, "parent"),
                    error);
    else if (g_str_equal(element, "property") && is_object(outer->data))
        open_property(data, find_attribute(names, values, "name"), error);
}

static void on_end(GMarkupParseContext *context, const char *element, gpointer data, GError **error)
{
    Walk *walk = data;
    walk->property = NULL;
    if (is_object(element))
        walk->types = g_slist_delete_link(walk->types, walk->types);
}

static void on_text(GMarkupParseContext *context, const char *text, gsize length, gpointer data,
                    GError **error)
{
    Walk *walk = data;
    g_autofree char *given = g_strstrip(g_strndup(text, length));
    g_auto(GValue) value = G_VALUE_INIT;
    if (walk->property && *given && !G_IS_PARAM_SPEC_OBJECT(walk->property))
        gtk_builder_value_from_string(walk->builder, walk->property, given, &value, error);
}

static gboolean validate(const char *text, GError **error)
{
    static const GMarkupParser parser = {on_start, on_end, on_text};
    g_autoptr(GtkBuilder) builder = gtk_builder_new();
    Walk walk = {builder};
    g_autoptr(GMarkupParseContext) context =
        g_markup_parse_context_new(&parser, G_MARKUP_PREFIX_ERROR_POSITION, &walk, NULL);
    gboolean valid = g_markup_parse_context_parse(context, text, -1, error) &&
                     g_markup_parse_context_end_parse(context, error);
    g_slist_free(walk.types);
    return valid;
}

static void test_files(void)
{
    driver_close(driver_new_window());
    g_auto(GStrv) names = g_resources_enumerate_children(FOLDER, 0, NULL);
    g_assert_true(g_strv_contains((const char *const *)names, "window.ui"));
    for (char **name = names; *name; name++) {
        g_autofree char *path = g_strconcat(FOLDER, *name, NULL);
        g_autoptr(GBytes) bytes = g_resources_lookup_data(path, 0, NULL);
        g_autoptr(GError) error = NULL;
        if (!validate(g_bytes_get_data(bytes, NULL), &error))
            g_error("%s: %s", *name, error->message);
    }
}

static void test_faults_are_found(void)
{
    g_assert_false(validate("<object class='GtkBoks'/>", NULL));
    g_assert_false(validate("<object class='GtkBox'><property name='gap'>6</property></object>", NULL));
    g_assert_false(validate("<object class='AdwBin'><property name='halign'>up</property></object>", NULL));
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/ui/files", test_files);
    g_test_add_func("/ui/faults-are-found", test_faults_are_found);
    return driver_run();
}
