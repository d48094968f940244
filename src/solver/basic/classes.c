#include "classes.h"

/* Sizes that differ by less than this part of the capacity are the first to be joined. */
#define FINEST_SPAN 4096

static gint64 size_at(const TandemPacking *packing, guint position)
{
    return packing->size[packing->by_size[position]];
}

/* The first position after `position` with a size below `size`. */
static guint find_below(const TandemPacking *packing, guint position, gint64 size)
{
    for (guint end = packing->n_items; position < end;) {
        guint middle = (position + end) / 2;
        if (size_at(packing, middle) >= size)
            position = middle + 1;
        else
            end = middle;
    }
    return position;
}

/* Makes classes whose sizes differ by at most `span`. FALSE if they are more than `most`. */
static gboolean group_items(TandemClasses *classes, gint64 span, guint most)
{
    const TandemPacking *packing = classes->packing;
    guint position = 0;
    for (classes->count = 0; position < packing->n_items && size_at(packing, position) > 0;
         classes->count++) {
        if (classes->count == most)
            return FALSE;
        classes->first[classes->count] = position;
        position = find_below(packing, position, MAX(size_at(packing, position) - span, 1));
    }
    classes->first[classes->count] = position;
    return TRUE;
}

TandemClasses *tandem_classes_new(const TandemPacking *packing, guint most, TandemRounding rounding)
{
    TandemClasses *classes = g_new0(TandemClasses, 1);
    classes->packing = packing;
    classes->first = g_new(guint, most + 1);
    gint64 span = 0;
    while (!group_items(classes, span, most))
        span = MAX(span + span / 4 + 1, packing->capacity[0] / FINEST_SPAN);
    classes->exact = span == 0;
    classes->size = g_new(gint64, classes->count + 1);
    for (guint klass = 0; klass < classes->count; klass++)
        classes->size[klass] = size_at(packing, rounding == TANDEM_ROUND_UP ? classes->first[klass]
                                                                            : classes->first[klass + 1] - 1);

    classes->first_bin = g_new(guint, packing->width + 1);
    for (guint k = 0; k < packing->width; k++)
        if (k == 0 || packing->capacity[k] != packing->capacity[k - 1])
            classes->first_bin[classes->n_kinds++] = k;
    classes->first_bin[classes->n_kinds] = packing->width;
    return classes;
}

void tandem_classes_free(TandemClasses *classes)
{
    g_free(classes->size);
    g_free(classes->first);
    g_free(classes->first_bin);
    g_free(classes);
}
