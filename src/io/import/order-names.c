/* Gives every imported order an id of its own. */
#include <glib/gi18n-lib.h>

#include "import-steps.h"

/* `taken` leads from each id to the last suffix that it was given, so that many repeats cost no more than
 * many ids. The empty id's suffixes are the plain numbers. */
static const char *take_free_id(TandemScenario *scenario, GHashTable *taken, const char *id)
{
    guint number = GPOINTER_TO_UINT(g_hash_table_lookup(taken, id));
    g_autofree char *free_id = NULL;
    do {
        g_free(free_id);
        number++;
        free_id = *id ? g_strdup_printf("%s (%u)", id, number) : g_strdup_printf("%u", number);
    } while (g_hash_table_contains(taken, free_id));
    const char *kept = tandem_scenario_keep_text(scenario, free_id);
    g_hash_table_insert(taken, (gpointer)id, GUINT_TO_POINTER(number));
    g_hash_table_insert(taken, (gpointer)kept, GUINT_TO_POINTER(1));
    return kept;
}

void tandem_import_settle_ids(TandemImport *import, const TandemScenario *existing)
{
    TandemScenario *scenario = import->scenario;
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) unnamed = g_ptr_array_new();
    for (guint i = 0; existing && i < existing->n_orders; i++)
        g_hash_table_insert(taken, (gpointer)existing->orders[i].id, GUINT_TO_POINTER(1));
    /* First every id that can stay, so that no suffix takes that of a later row. */
    for (guint i = 0; i < scenario->n_orders; i++)
        if (!*scenario->orders[i].id ||
            !g_hash_table_insert(taken, (gpointer)scenario->orders[i].id, GUINT_TO_POINTER(1)))
            g_ptr_array_add(unnamed, &scenario->orders[i]);

    TandemMentions renamed = {0};
    for (guint i = 0; i < unnamed->len; i++) {
        TandemOrder *order = unnamed->pdata[i];
        gboolean repeated = *order->id != '\0';
        order->id = take_free_id(scenario, taken, order->id);
        if (repeated)
            tandem_mentions_add(&renamed, _("“%s”"), order->id);
    }
    import->n_renamed = renamed.count;
    if (renamed.count > 0)
        tandem_import_add_notice(import,
                                 ngettext("An order with a repeated id is kept as %s",
                                          "Orders with repeated ids are kept as %s", renamed.count),
                                 renamed.text);
    else if (unnamed->len > 0 && !import->sources[TANDEM_FIELD_ID].undecided)
        tandem_import_add_notice(import, _("No column has ids, so the orders are numbered"));
}
