#include "greedy.h"

#include "max-tree.h"

/* `waiting` holds the negated size of each unpacked item, in the order of by_size. */
static void fill_bin(const TandemPacking *packing, TandemMaxTree *waiting, guint *bin, guint index)
{
    gint64 room = packing->capacity[index % packing->width];
    for (guint at; (at = tandem_max_tree_find(waiting, -room)) != G_MAXUINT;) {
        room += tandem_max_tree_get(waiting, at);
        bin[packing->by_size[at]] = index;
        tandem_max_tree_set(waiting, at, G_MININT64);
    }
}

void tandem_pack_greedily(const TandemPacking *packing, guint *bin, gboolean small_first)
{
    g_auto(TandemMaxTree) waiting;
    tandem_max_tree_init(&waiting, packing->n_items, G_MININT64);
    for (guint at = 0; at < packing->n_items; at++)
        if (bin[packing->by_size[at]] == TANDEM_UNPACKED)
            tandem_max_tree_set(&waiting, at, -packing->size[packing->by_size[at]]);

    for (guint round = 0, usable = packing->width; tandem_max_tree_get_max(&waiting) != G_MININT64; round++) {
        while (packing->capacity[usable - 1] < -tandem_max_tree_get_max(&waiting))
            usable--;
        for (guint k = 0; k < usable; k++)
            fill_bin(packing, &waiting, bin, round * packing->width + (small_first ? usable - 1 - k : k));
    }
}
