#include "open-menu.h"

#include <glib/gi18n-lib.h>

#include "common/settings.h"
#include "files/examples.h"
#include "files/recent.h"

static void append_item(GMenu *menu, const char *text, const char *action, GVariant *target)
{
    /* A single underscore would mark a mnemonic. */
    g_autoptr(GString) label = g_string_new(text);
    g_string_replace(label, "_", "__", 0);
    g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
    g_menu_item_set_action_and_target_value(item, action, target);
    g_menu_append_item(menu, item);
}

static void list_recent_files(GMenu *menu)
{
    g_auto(GStrv) paths = tandem_recent_list();
    g_menu_remove_all(menu);
    for (guint i = 0; paths[i]; i++) {
        g_autofree char *name = g_filename_display_basename(paths[i]);
        append_item(menu, name, "win.open-path", g_variant_new_bytestring(paths[i]));
    }
}

GMenuModel *tandem_open_menu_new(void)
{
    g_autoptr(GMenu) recent = g_menu_new();
    g_signal_connect_object(tandem_settings(), "changed::recent-files", G_CALLBACK(list_recent_files), recent,
                            G_CONNECT_SWAPPED);
    list_recent_files(recent);

    g_autoptr(GMenu) examples = g_menu_new();
    for (const TandemExample *example = tandem_examples; example->file; example++)
        append_item(examples, _(example->title), "win.open-example", g_variant_new_string(example->file));

    GMenu *menu = g_menu_new();
    g_menu_append_section(menu, _("Recent"), G_MENU_MODEL(recent));
    g_menu_append_section(menu, _("Examples"), G_MENU_MODEL(examples));
    return G_MENU_MODEL(menu);
}
