/* Finds a name's place in an array of machines, vehicles, customers or orders. */
#pragma once

#include <glib.h>

typedef struct TandemNameIndex TandemNameIndex;

/* `items` is an array of structs of `item_size` bytes whose first member is the name. It must stay as it is
 * while the index lives. */
TandemNameIndex *tandem_name_index_new(gconstpointer items, guint count, gsize item_size);
void tandem_name_index_free(TandemNameIndex *index);

/* The first item with this name, or TANDEM_NO_INDEX. */
guint tandem_name_index_find(const TandemNameIndex *index, const char *name);

/* The first item that repeats an earlier name, or TANDEM_NO_INDEX. */
guint tandem_name_index_get_repeat(const TandemNameIndex *index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemNameIndex, tandem_name_index_free)
