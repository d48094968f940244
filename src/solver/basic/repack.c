#include "repack.h"

#include "subset-sum.h"

/* So many items of the pool, and of a bin, take part in one exchange. */
#define POOL_SAMPLE 8
#define BIN_SAMPLE 12
#define MAX_BUNDLES (1 << POOL_SAMPLE)
#define EPSILON 1e-12
/* The most by which the worth of a waiting item grows at a time. */
#define GROWTH 0.003

/* Items of the pool's sample that could enter a bin together. */
typedef struct {
    gint64 size;
    double worth;
    guint members; /* a bit for each */
} Bundle;

typedef struct {
    const TandemPacking *packing;
    guint *bin;
    guint n_bins;
    gint64 *room;
    guint *head, *next; /* the items of each bin */
    double *worth;
    guint *pool;
    guint pool_length;
    /* By size, each worth more than the one before; the first is empty. */
    Bundle bundles[MAX_BUNDLES];
    guint n_bundles;
    TandemSubsetSum *sums;
    guint gatherings;
    TandemRandom *random;
    TandemEffort *effort;
} Repack;

/* What to take out of a bin, and what to put in. */
typedef struct {
    double gain;
    const Bundle *bundle;
    guint ejected; /* a bit for each item of the bin's sample; beyond the sample, all bits */
} Exchange;

static void put(Repack *repack, guint item, guint bin)
{
    repack->bin[item] = bin;
    if (bin == TANDEM_UNPACKED) {
        repack->pool[repack->pool_length++] = item;
        return;
    }
    repack->next[item] = repack->head[bin];
    repack->head[bin] = item;
    repack->room[bin] -= repack->packing->size[item];
}

static void add_to_bundles(Repack *repack, guint member)
{
    Bundle merged[MAX_BUNDLES];
    const Bundle *old = repack->bundles;
    guint item = repack->pool[member];
    guint count = 0;
    for (guint without = 0, with = 0; with < repack->n_bundles;) {
        Bundle next = {old[with].size + repack->packing->size[item], old[with].worth + repack->worth[item],
                       old[with].members | 1U << member};
        if (without < repack->n_bundles && old[without].size <= next.size)
            next = old[without++];
        else
            with++;
        if (next.size > repack->packing->capacity[0])
            break;
        if (count == 0 || next.worth > merged[count - 1].worth)
            merged[count++] = next;
    }
    repack->n_bundles = count;
    for (guint i = 0; i < count; i++)
        repack->bundles[i] = merged[i];
    repack->effort->ticks += 10 + 8 * count;
}

/* Draws the sample to the front of the pool. */
static void make_bundles(Repack *repack)
{
    repack->bundles[0] = (Bundle){0};
    repack->n_bundles = 1;
    for (guint member = 0; member < MIN(repack->pool_length, POOL_SAMPLE); member++) {
        guint drawn = member + tandem_random_below(repack->random, repack->pool_length - member);
        guint item = repack->pool[drawn];
        repack->pool[drawn] = repack->pool[member];
        repack->pool[member] = item;
        add_to_bundles(repack, member);
    }
}

static inline void consider(const Repack *repack, gint64 room, double lost, guint ejected, Exchange *best)
{
    const Bundle *bundle = repack->bundles;
    for (guint count = repack->n_bundles; count > 1; count -= count / 2)
        bundle += bundle[count / 2].size <= room ? count / 2 : 0;
    if (bundle->worth - lost > best->gain)
        *best = (Exchange){bundle->worth - lost, bundle, ejected};
}

/* Tries ejecting nothing, one item, two items, and the first so many. */
static Exchange find_exchange(Repack *repack, guint bin)
{
    gint64 size[BIN_SAMPLE];
    double worth[BIN_SAMPLE];
    gint64 room = repack->room[bin];
    gint64 all_room = room;
    double all_worth = 0;
    double most = repack->bundles[repack->n_bundles - 1].worth;
    Exchange best = {EPSILON};
    guint count = 0;
    consider(repack, room, 0, 0, &best);
    for (guint item = repack->head[bin]; item != TANDEM_NO_INDEX && (count < BIN_SAMPLE || all_worth < most);
         item = repack->next[item], count++) {
        all_room += repack->packing->size[item];
        all_worth += repack->worth[item];
        if (count >= 2 && all_worth < most && (count < BIN_SAMPLE || repack->next[item] == TANDEM_NO_INDEX))
            consider(repack, all_room, all_worth, count < BIN_SAMPLE ? (2U << count) - 1 : G_MAXUINT, &best);
        if (count >= BIN_SAMPLE)
            continue;
        size[count] = repack->packing->size[item];
        worth[count] = repack->worth[item];
        if (worth[count] >= most)
            continue;
        consider(repack, room + size[count], worth[count], 1U << count, &best);
        for (guint other = 0; other < count; other++)
            if (worth[count] + worth[other] < most)
                consider(repack, room + size[count] + size[other], worth[count] + worth[other],
                         1U << count | 1U << other, &best);
    }
    guint sampled = MIN(count, BIN_SAMPLE);
    repack->effort->ticks += 10 + 4 * count + 2 * sampled * sampled;
    return best;
}

static void exchange(Repack *repack, guint bin, const Exchange *chosen)
{
    guint item = repack->head[bin];
    repack->head[bin] = TANDEM_NO_INDEX;
    repack->room[bin] = repack->packing->capacity[bin % repack->packing->width];
    for (guint member = POOL_SAMPLE; member-- > 0;) {
        if (chosen->bundle->members >> member & 1) {
            put(repack, repack->pool[member], bin);
            repack->pool[member] = repack->pool[--repack->pool_length];
        }
    }
    /* This reverses the list, so that a long one shows other items next time. */
    for (guint count = 0; item != TANDEM_NO_INDEX; count++) {
        guint following = repack->next[item];
        put(repack, item, chosen->ejected >> MIN(count, BIN_SAMPLE) & 1 ? TANDEM_UNPACKED : bin);
        item = following;
    }
    make_bundles(repack);
}

/* Moves a long list on, for the same reason. */
static void rotate(Repack *repack, guint bin)
{
    guint last = repack->head[bin];
    for (guint count = 1; last != TANDEM_NO_INDEX && count < BIN_SAMPLE; count++)
        last = repack->next[last];
    if (last == TANDEM_NO_INDEX || repack->next[last] == TANDEM_NO_INDEX)
        return;
    guint end = last;
    for (; repack->next[end] != TANDEM_NO_INDEX; end = repack->next[end])
        repack->effort->ticks += 2;
    repack->next[end] = repack->head[bin];
    repack->head[bin] = repack->next[last];
    repack->next[last] = TANDEM_NO_INDEX;
}

static double base_worth(const Repack *repack, guint item)
{
    return (double)repack->packing->size[item] / repack->packing->capacity[0];
}

/* Empties the bins in turn into `items`, which takes at most `most`. Returns their number. */
static guint take_items(Repack *repack, const guint bins[2], guint *items, guint most)
{
    guint count = 0;
    for (guint turn = 0; count < most && (repack->head[bins[0]] & repack->head[bins[1]]) != TANDEM_NO_INDEX;
         turn++) {
        guint bin = bins[turn & 1];
        guint item = repack->head[bin];
        if (item == TANDEM_NO_INDEX)
            continue;
        repack->head[bin] = repack->next[item];
        repack->room[bin] += repack->packing->size[item];
        items[count++] = item;
    }
    return count;
}

/* Fills one of two bins as exactly as their items allow. Their room so gathers where an item can use it. */
static void gather_room(Repack *repack)
{
    guint bins[2] = {tandem_random_below(repack->random, repack->n_bins),
                     tandem_random_below(repack->random, repack->n_bins)};
    guint other = tandem_random_below(repack->random, repack->n_bins);
    guint *tightest = &bins[repack->room[bins[1]] < repack->room[bins[0]]];
    if (repack->room[other] > repack->room[*tightest])
        *tightest = other;
    repack->effort->ticks += 30;
    guint filled = repack->room[bins[1]] < repack->room[bins[0]];
    if (bins[0] == bins[1])
        return;
    guint items[TANDEM_SUBSET_MAX];
    guint count = take_items(repack, bins, items, tandem_subset_sum_items(++repack->gatherings));
    tandem_random_shuffle(repack->random, items, count);
    guint members = tandem_subset_sum_fill(repack->sums, repack->packing->size, items, count,
                                           repack->room[bins[filled]], repack->effort);
    for (guint i = 0; i < count; i++)
        put(repack, items[i], bins[members >> i & 1 ? filled : !filled]);
    repack->effort->ticks += 15 * count;
}

/* Offers the pool to every bin. TRUE if one took from it. */
static gboolean sweep(Repack *repack)
{
    gboolean moved = FALSE;
    guint bin = tandem_random_below(repack->random, repack->n_bins);
    make_bundles(repack);
    for (guint i = 0; i < repack->n_bins && repack->pool_length > 0 && tandem_effort_spend(repack->effort, 0);
         i++) {
        Exchange best = find_exchange(repack, bin);
        moved |= best.bundle != NULL;
        if (best.bundle)
            exchange(repack, bin, &best);
        else if (repack->packing->n_items > 4 * repack->n_bins)
            rotate(repack, bin);
        bin = bin + 1 < repack->n_bins ? bin + 1 : 0;
    }
    return moved;
}

/* Where no exchange gains, the items in the pool become worth more. */
static void search(Repack *repack)
{
    while (repack->pool_length > 0 && tandem_effort_spend(repack->effort, 0)) {
        gint64 start = repack->effort->ticks;
        if (sweep(repack))
            continue;
        gint64 end = repack->effort->ticks + (repack->effort->ticks - start) * 2;
        while (repack->effort->ticks < end && tandem_effort_spend(repack->effort, 0))
            gather_room(repack);
        for (guint i = 0; i < repack->pool_length; i++)
            repack->worth[repack->pool[i]] *= 1 + GROWTH * tandem_random_unit(repack->random);
    }
}

gboolean tandem_repack(const TandemPacking *packing, guint rounds, guint *bin, TandemRandom *random,
                       TandemEffort *effort)
{
    guint n_bins = rounds * packing->width;
    if (n_bins == 0)
        return FALSE;
    g_autofree gint64 *room = g_new(gint64, n_bins);
    g_autofree guint *head = g_new(guint, n_bins);
    g_autofree guint *next = g_new(guint, packing->n_items);
    g_autofree guint *pool = g_new(guint, packing->n_items + POOL_SAMPLE);
    g_autofree double *worth = g_new(double, packing->n_items);
    g_autofree TandemSubsetSum *sums = tandem_subset_sum_new();
    Repack repack = {
        packing,         bin, n_bins, room, head, next, worth, pool, .sums = sums, .random = random,
        .effort = effort};
    for (guint i = 0; i < n_bins; i++) {
        room[i] = packing->capacity[i % packing->width];
        head[i] = TANDEM_NO_INDEX;
    }
    for (guint i = 0; i < packing->n_items; i++) {
        worth[i] = packing->size[i] ? base_worth(&repack, i) : 0;
        if (bin[i] != TANDEM_LEFT_OUT && packing->size[i] == 0)
            bin[i] = 0;
        else if (bin[i] != TANDEM_LEFT_OUT)
            put(&repack, i, bin[i] < n_bins && packing->size[i] <= room[bin[i]] ? bin[i] : TANDEM_UNPACKED);
    }
    effort->ticks += 20 * (gint64)packing->n_items;
    search(&repack);
    return repack.pool_length == 0;
}
