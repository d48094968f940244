#include "order-list.h"

#include "order-item.h"

/* A sorted or filtered view takes linear time for each announcement, so many are merged into one. */
#define MAX_SPLICES 8

typedef struct {
    guint position, n_removed, n_added;
} Splice;

static TandemOrderItem *item_at(const GPtrArray *items, guint index)
{
    return items->pdata[index];
}

static void renumber(const GPtrArray *old, const GPtrArray *new)
{
    for (guint i = 0; i < old->len; i++)
        item_at(old, i)->position = TANDEM_NO_INDEX;
    for (guint i = 0; i < new->len; i++)
        item_at(new, i)->position = i;
}

/* One for each gap between the items that stay. Positions count as if the earlier splices had been made. */
static GArray *find_splices(const GPtrArray *old, const GPtrArray *new)
{
    GArray *splices = g_array_new(FALSE, FALSE, sizeof(Splice));
    Splice gap = {0};
    for (guint i = 0; i <= old->len; i++) {
        guint position = i < old->len ? item_at(old, i)->position : new->len;
        if (position == TANDEM_NO_INDEX) {
            gap.n_removed++;
            continue;
        }
        gap.n_added = position - gap.position;
        if (gap.n_removed || gap.n_added)
            g_array_append_val(splices, gap);
        gap = (Splice){.position = position + 1};
    }
    return splices;
}

void tandem_order_list_update(GListStore *store, const GPtrArray *old, const GPtrArray *new)
{
    renumber(old, new);
    g_autoptr(GArray) splices = find_splices(old, new);
    if (splices->len > MAX_SPLICES) {
        Splice *first = &g_array_index(splices, Splice, 0);
        const Splice *last = &g_array_index(splices, Splice, splices->len - 1);
        first->n_added = last->position + last->n_added - first->position;
        first->n_removed = first->n_added + old->len - new->len;
        g_array_set_size(splices, 1);
    }
    for (guint i = 0; i < splices->len; i++) {
        const Splice *splice = &g_array_index(splices, Splice, i);
        gpointer *added = splice->n_added ? new->pdata + splice->position : NULL;
        g_list_store_splice(store, splice->position, splice->n_removed, added, splice->n_added);
    }
}
