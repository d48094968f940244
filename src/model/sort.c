#include "sort.h"

#include <string.h>

#define DIGIT_BITS 11
#define N_DIGITS (1U << DIGIT_BITS)
#define FEW 96

typedef struct {
    guint64 key;
    guint index;
} Entry;

static void insertion_sort(guint *indices, guint count, const gint64 *keys)
{
    for (guint i = 1; i < count; i++) {
        guint moved = indices[i];
        guint j = i;
        for (; j > 0 && keys[indices[j - 1]] > keys[moved]; j--)
            indices[j] = indices[j - 1];
        indices[j] = moved;
    }
}

static void sort_by_digit(const Entry *from, Entry *to, guint count, guint shift)
{
    guint first[N_DIGITS + 1] = {0};
    for (guint i = 0; i < count; i++)
        first[(from[i].key >> shift) % N_DIGITS + 1]++;
    for (guint digit = 0; digit < N_DIGITS; digit++)
        first[digit + 1] += first[digit];
    for (guint i = 0; i < count; i++)
        to[first[(from[i].key >> shift) % N_DIGITS]++] = from[i];
}

void tandem_sort_by_key(guint *indices, guint count, const gint64 *keys)
{
    if (count <= FEW) {
        insertion_sort(indices, count, keys);
        return;
    }
    g_autofree Entry *entries = g_new(Entry, 2 * (gsize)count);
    Entry *from = entries;
    Entry *to = entries + count;
    gint64 least = G_MAXINT64;
    gboolean sorted = TRUE;
    for (guint i = 0; i < count; i++) {
        from[i] = (Entry){keys[indices[i]], indices[i]};
        least = MIN(least, (gint64)from[i].key);
        sorted = sorted && (i == 0 || (gint64)from[i - 1].key <= (gint64)from[i].key);
    }
    if (sorted)
        return;

    guint64 unsorted_bits = 0;
    for (guint i = 0; i < count; i++)
        unsorted_bits |= from[i].key -= least;
    while (unsorted_bits) {
        guint shift = __builtin_ctzll(unsorted_bits);
        sort_by_digit(from, to, count, shift);
        unsorted_bits &= ~((guint64)(N_DIGITS - 1) << shift);
        Entry *spare = from;
        from = to;
        to = spare;
    }
    for (guint i = 0; i < count; i++)
        indices[i] = from[i].index;
}

guint *tandem_indices_new(guint count)
{
    guint *indices = g_new(guint, (gsize)count + 1);
    for (guint i = 0; i < count; i++)
        indices[i] = i;
    return indices;
}

guint *tandem_indices_new_sorted(guint count, const gint64 *keys)
{
    guint *indices = tandem_indices_new(count);
    tandem_sort_by_key(indices, count, keys);
    return indices;
}
