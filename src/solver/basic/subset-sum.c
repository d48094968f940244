#include "subset-sum.h"

typedef struct {
    gint64 sum;
    guint members; /* a bit for each */
} Subset;

struct TandemSubsetSum {
    Subset *low, *high, *spare;
    Subset lists[3][1 << TANDEM_SUBSET_MAX / 2];
};

TandemSubsetSum *tandem_subset_sum_new(void)
{
    TandemSubsetSum *space = g_new(TandemSubsetSum, 1);
    space->low = space->lists[0];
    space->high = space->lists[1];
    space->spare = space->lists[2];
    return space;
}

/* Adds an item to rising, different sums, as far as they fit the room. Returns their new number. */
static guint add_item(const Subset *old, guint length, Subset item, gint64 room, Subset *merged)
{
    guint filled = 0;
    for (guint without = 0, with = 0; with < length;) {
        Subset next = {old[with].sum + item.sum, old[with].members | item.members};
        gboolean takes_old = without < length && old[without].sum <= next.sum;
        if (!takes_old && next.sum > room)
            break;
        with += !takes_old || old[without].sum == next.sum;
        merged[filled++] = takes_old ? old[without++] : next;
    }
    return filled;
}

guint tandem_subset_sum_fill(TandemSubsetSum *space, const gint64 *amount, const guint *items, guint count,
                             gint64 room, TandemEffort *effort)
{
    guint lengths[2] = {1, 1};
    space->low[0] = space->high[0] = (Subset){0};
    for (guint member = 0; member < count; member++) {
        Subset **list = member & 1 ? &space->high : &space->low;
        guint *length = &lengths[member & 1];
        Subset *merged = space->spare;
        *length = add_item(*list, *length, (Subset){amount[items[member]], 1U << member}, room, merged);
        space->spare = *list;
        *list = merged;
        effort->ticks += 10 + 5 * *length;
    }

    Subset best = {0};
    for (guint low = 0, high = lengths[1]; low < lengths[0] && high > 0 && best.sum < room;) {
        Subset both = {space->low[low].sum + space->high[high - 1].sum,
                       space->low[low].members | space->high[high - 1].members};
        if (both.sum > room) {
            high--;
            continue;
        }
        if (both.sum > best.sum)
            best = both;
        low++;
    }
    return best.members;
}
