#include "max-tree.h"

void tandem_max_tree_init(TandemMaxTree *tree, guint length, gint64 value)
{
    tree->leaves = length > 1 ? (gsize)1 << g_bit_storage(length - 1) : 1;
    tree->nodes = g_new(gint64, 2 * tree->leaves);
    for (gsize i = 0; i < tree->leaves; i++)
        tree->nodes[tree->leaves + i] = i < length ? value : G_MININT64;
    for (gsize node = tree->leaves - 1; node > 0; node--)
        tree->nodes[node] = MAX(tree->nodes[2 * node], tree->nodes[2 * node + 1]);
}

void tandem_max_tree_clear(TandemMaxTree *tree)
{
    g_clear_pointer(&tree->nodes, g_free);
}

void tandem_max_tree_set(TandemMaxTree *tree, guint index, gint64 value)
{
    for (gsize node = tree->leaves + index; node > 0 && tree->nodes[node] != value; node /= 2) {
        tree->nodes[node] = value;
        if (node > 1)
            value = MAX(value, tree->nodes[node ^ 1]);
    }
}

guint tandem_max_tree_find(const TandemMaxTree *tree, gint64 value)
{
    if (tree->nodes[1] < value)
        return G_MAXUINT;
    gsize node = 1;
    while (node < tree->leaves)
        node = 2 * node + (tree->nodes[2 * node] < value);
    return (guint)(node - tree->leaves);
}
