/* Ordering indices by an integer key, in linear time. */
#pragma once

#include <glib.h>

/* Sorts `indices` so that keys[index] rises. Equal keys keep their order, so several passes sort by
 * several keys, the most important last. */
void tandem_sort_by_key(guint *indices, guint count, const gint64 *keys);

/* 0 … count - 1. Free it with g_free(). */
guint *tandem_indices_new(guint count);

/* 0 … count - 1, sorted by key. Free it with g_free(). */
guint *tandem_indices_new_sorted(guint count, const gint64 *keys);
