/* An array of numbers that finds its first entry of at least a given value in logarithmic time. */
#pragma once

#include <glib.h>

typedef struct {
    gsize leaves; /* a power of two */
    gint64 *nodes;
} TandemMaxTree;

/* Every entry starts at `value`. */
void tandem_max_tree_init(TandemMaxTree *tree, guint length, gint64 value);
void tandem_max_tree_clear(TandemMaxTree *tree);

void tandem_max_tree_set(TandemMaxTree *tree, guint index, gint64 value);

/* The first entry of at least `value`, or G_MAXUINT. */
guint tandem_max_tree_find(const TandemMaxTree *tree, gint64 value);

static inline gint64 tandem_max_tree_get(const TandemMaxTree *tree, guint index)
{
    return tree->nodes[tree->leaves + index];
}

static inline gint64 tandem_max_tree_get_max(const TandemMaxTree *tree)
{
    return tree->nodes[1];
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(TandemMaxTree, tandem_max_tree_clear)
