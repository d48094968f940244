/* Items grouped by size, and bins by capacity: the rows of the packing LP. Items of size zero have no class.
 */
#pragma once

#include "problem.h"

typedef enum {
    TANDEM_ROUND_DOWN, /* what does not fit then does not fit at all */
    TANDEM_ROUND_UP,   /* what fits then really fits */
} TandemRounding;

typedef struct {
    const TandemPacking *packing;
    guint count;
    gint64 *size;   /* falling */
    guint *first;   /* each class's first position in by_size, and the end of the last */
    gboolean exact; /* no size was rounded */

    guint n_kinds;
    guint *first_bin; /* each kind's first position in a round, and the end of the last */
} TandemClasses;

/* Where there are more than `most` sizes, close ones are joined. */
TandemClasses *tandem_classes_new(const TandemPacking *packing, guint most, TandemRounding rounding);
void tandem_classes_free(TandemClasses *classes);

static inline gint64 tandem_classes_capacity(const TandemClasses *classes, guint kind)
{
    return classes->packing->capacity[classes->first_bin[kind]];
}

/* The bins of a kind in one round. */
static inline guint tandem_classes_bins(const TandemClasses *classes, guint kind)
{
    return classes->first_bin[kind + 1] - classes->first_bin[kind];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemClasses, tandem_classes_free)
