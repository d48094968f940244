/* A table of fixed size with linear probing. GHashTable cannot be sized ahead, and its rehashing and three
 * arrays make a million names cost twenty times as much as a hundred thousand. */
#include "name-index.h"

#include <string.h>

#include "scenario.h"

/* How many names ahead the table is fetched into the cache. */
#define LOOK_AHEAD 16

typedef struct {
    guint hash;
    guint item_plus_one; /* 0 in a free slot */
} Slot;

struct TandemNameIndex {
    const char *items;
    gsize item_size;
    Slot *slots;
    gsize mask;
    guint repeat;
};

static const char *name_of(const TandemNameIndex *index, guint item)
{
    return *(const char *const *)(index->items + item * index->item_size);
}

/* FNV-1a, with the high half folded in. */
static guint hash_name(const char *name)
{
    guint64 hash = G_GUINT64_CONSTANT(0xcbf29ce484222325);
    for (; *name; name++)
        hash = (hash ^ (guchar)*name) * G_GUINT64_CONSTANT(0x100000001b3);
    return (guint)(hash ^ (hash >> 32));
}

/* The slot that holds the name, or the free one where it belongs. */
static Slot *find_slot(const TandemNameIndex *index, const char *name, guint hash)
{
    for (gsize at = hash;; at++) {
        Slot *slot = &index->slots[at & index->mask];
        if (!slot->item_plus_one ||
            (slot->hash == hash && strcmp(name_of(index, slot->item_plus_one - 1), name) == 0))
            return slot;
    }
}

TandemNameIndex *tandem_name_index_new(gconstpointer items, guint count, gsize item_size)
{
    TandemNameIndex *index = g_new(TandemNameIndex, 1);
    gsize n_slots = (gsize)2 << g_bit_storage(count);
    *index = (TandemNameIndex){items, item_size, g_new0(Slot, n_slots), n_slots - 1, TANDEM_NO_INDEX};
    for (guint i = 0; i < count; i++) {
        if (i + LOOK_AHEAD < count)
            __builtin_prefetch(&index->slots[hash_name(name_of(index, i + LOOK_AHEAD)) & index->mask]);
        guint hash = hash_name(name_of(index, i));
        Slot *slot = find_slot(index, name_of(index, i), hash);
        if (slot->item_plus_one)
            index->repeat = MIN(index->repeat, i);
        else
            *slot = (Slot){hash, i + 1};
    }
    return index;
}

void tandem_name_index_free(TandemNameIndex *index)
{
    g_free(index->slots);
    g_free(index);
}

guint tandem_name_index_find(const TandemNameIndex *index, const char *name)
{
    const Slot *slot = find_slot(index, name, hash_name(name));
    return slot->item_plus_one ? slot->item_plus_one - 1 : TANDEM_NO_INDEX;
}

guint tandem_name_index_get_repeat(const TandemNameIndex *index)
{
    return index->repeat;
}
