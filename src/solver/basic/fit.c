/* Depth-first, an item at a time. Once it has backtracked for a while, it works out the sums that the
 * remaining items can reach, which shows early how much room is lost, and remembers the states that failed.
 */
#include "fit.h"

#include <string.h>

#define NODES_BEFORE_TABLES 200
#define MAX_SUM_WORDS 1024
#define MEMORY_SLOTS 16384
/* A failed state is remembered exactly, as its position and its rooms. */
#define MAX_REMEMBERED_BINS 7

typedef struct {
    TandemFitItem *items;
    guint n_items, n_bins;
    gint64 room[TANDEM_FIT_MAX];
    gint64 left[TANDEM_FIT_MAX + 1];     /* the sizes from each position on */
    gint64 smallest[TANDEM_FIT_MAX + 1]; /* of them */
    gint64 largest_capacity;
    guint64 *sums; /* for each position, a bit for each sum that the items from there on can reach */
    gsize words;
    gint64 *failures;
    guint64 nodes;
    TandemEffort *effort;
} Fit;

static void find_sums(Fit *fit)
{
    if (fit->largest_capacity / 64 >= MAX_SUM_WORDS)
        return;
    gsize words = fit->words = fit->largest_capacity / 64 + 1;
    fit->sums = g_new0(guint64, (fit->n_items + 1) * words);
    fit->sums[fit->n_items * words] = 1;
    for (guint position = fit->n_items; position-- > 0;) {
        guint64 *row = fit->sums + position * words;
        const guint64 *next = row + words;
        gsize whole = fit->items[position].size / 64;
        guint bits = fit->items[position].size % 64;
        memcpy(row, next, words * sizeof *row);
        for (gsize word = whole; word < words; word++)
            row[word] |= next[word - whole] << bits |
                         (bits && word > whole ? next[word - whole - 1] >> (64 - bits) : 0);
    }
    fit->effort->ticks += (gint64)(fit->n_items * words);
}

static gint64 usable_room(const Fit *fit, guint position, gint64 room)
{
    if (room < fit->smallest[position])
        return 0;
    if (!fit->sums)
        return room;
    const guint64 *row = fit->sums + position * fit->words;
    gint64 word = room / 64;
    guint64 bits = row[word] & (G_MAXUINT64 >> (63 - room % 64));
    while (!bits)
        bits = row[--word];
    return word * 64 + 63 - __builtin_clzll(bits);
}

static gboolean has_room(const Fit *fit, guint position)
{
    gint64 missing = fit->left[position];
    for (guint bin = 0; bin < fit->n_bins && missing > 0; bin++)
        missing -= usable_room(fit, position, fit->room[bin]);
    return missing <= 0;
}

/* Fills `state`, and returns the slot in which it belongs. */
static gint64 *find_failure(const Fit *fit, guint position, gint64 state[MAX_REMEMBERED_BINS + 1])
{
    state[0] = position + 1;
    for (guint bin = 0; bin < fit->n_bins; bin++) {
        guint at = bin + 1;
        for (; at > 1 && state[at - 1] > fit->room[bin]; at--)
            state[at] = state[at - 1];
        state[at] = fit->room[bin];
    }
    guint64 hash = 0;
    for (guint i = 0; i <= fit->n_bins; i++)
        hash = (hash + state[i]) * G_GUINT64_CONSTANT(0x9e3779b97f4a7c15);
    return fit->failures + (hash >> 32) % MEMORY_SLOTS * (fit->n_bins + 1);
}

static TandemVerdict place(Fit *fit, guint position);

static TandemVerdict try_bins(Fit *fit, guint position)
{
    TandemFitItem *item = &fit->items[position];
    /* Bins with equal room are alike. Take each amount of room once, the most first. */
    for (gint64 tried = G_MAXINT64;;) {
        guint best = G_MAXUINT;
        for (guint bin = 0; bin < fit->n_bins; bin++)
            if (fit->room[bin] < tried && (best == G_MAXUINT || fit->room[bin] > fit->room[best]))
                best = bin;
        if (best == G_MAXUINT || fit->room[best] < item->size + item->reserve)
            return TANDEM_IMPOSSIBLE;
        tried = fit->room[best];
        item->bin = best;
        fit->room[best] -= item->size;
        TandemVerdict verdict = place(fit, position + 1);
        fit->room[best] += item->size;
        if (verdict != TANDEM_IMPOSSIBLE)
            return verdict;
    }
}

static TandemVerdict place(Fit *fit, guint position)
{
    if (position == fit->n_items)
        return TANDEM_POSSIBLE;
    if (!tandem_effort_spend(fit->effort, 10 + 8 * fit->n_bins))
        return TANDEM_UNKNOWN;
    if (++fit->nodes == NODES_BEFORE_TABLES)
        find_sums(fit);
    if (fit->nodes == 10 * NODES_BEFORE_TABLES && fit->n_bins <= MAX_REMEMBERED_BINS)
        fit->failures = g_new0(gint64, MEMORY_SLOTS * (fit->n_bins + 1));
    if (!has_room(fit, position))
        return TANDEM_IMPOSSIBLE;
    if (!fit->failures)
        return try_bins(fit, position);

    gint64 state[MAX_REMEMBERED_BINS + 1];
    gint64 *slot = find_failure(fit, position, state);
    gsize state_size = (fit->n_bins + 1) * sizeof *state;
    TandemVerdict verdict =
        memcmp(slot, state, state_size) == 0 ? TANDEM_IMPOSSIBLE : try_bins(fit, position);
    if (verdict == TANDEM_IMPOSSIBLE)
        memcpy(slot, state, state_size);
    return verdict;
}

static gboolean comes_before(const TandemFitItem *a, const TandemFitItem *b)
{
    return a->reserve != b->reserve ? a->reserve > b->reserve : a->size > b->size;
}

static void sort_items(TandemFitItem *items, guint count)
{
    for (guint i = 1; i < count; i++) {
        TandemFitItem moved = items[i];
        guint at = i;
        for (; at > 0 && comes_before(&moved, &items[at - 1]); at--)
            items[at] = items[at - 1];
        items[at] = moved;
    }
}

TandemVerdict tandem_fit(TandemFitItem *items, guint n_items, const gint64 *capacity, guint n_bins,
                         TandemEffort *effort)
{
    if (n_items > TANDEM_FIT_MAX)
        return TANDEM_UNKNOWN;
    Fit fit;
    fit.items = items;
    fit.n_items = n_items;
    fit.n_bins = MIN(n_bins, n_items);
    fit.largest_capacity = n_bins ? capacity[0] : 0;
    fit.sums = NULL;
    fit.failures = NULL;
    fit.nodes = 0;
    fit.effort = effort;
    memcpy(fit.room, capacity, fit.n_bins * sizeof *capacity);
    sort_items(items, n_items);
    fit.left[n_items] = 0;
    fit.smallest[n_items] = G_MAXINT64;
    for (guint position = n_items; position-- > 0;) {
        fit.left[position] = fit.left[position + 1] + items[position].size;
        fit.smallest[position] = MIN(fit.smallest[position + 1], items[position].size);
    }
    effort->ticks += 30 + 10 * n_items;
    TandemVerdict verdict = place(&fit, 0);
    g_free(fit.sums);
    g_free(fit.failures);
    return verdict;
}
