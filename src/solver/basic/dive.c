#include "dive.h"

#include <string.h>

#include "repack.h"
#include "sort.h"

#define TOLERANCE 1e-6
/* With fewer bins left to fill, the dive goes one by one. */
#define SPARE_BINS 15
/* A smaller rest is not worth an LP of its own. */
#define MIN_REST 20
/* So many patterns are tried at one depth before the dive goes back further. */
#define MAX_REFUSALS 3
#define NOISE 0.1

typedef struct {
    guint bin;
    guint first_item; /* the others follow through `next` */
    guint64 signature;
} Load;

typedef struct {
    TandemLp *lp;
    const TandemClasses *classes;
    guint rounds;
    guint *bin;
    guint *next;
    guint *waiting; /* by_size, with the unpacked items of each class at its front */
    guint *class_of;
    guint *demand;
    guint n_waiting;
    guint *available;
    guint *free_bins; /* for each kind a stack, from first_bin x rounds on */
    guint *kind_of;   /* by position in a round */
    GArray *loads;
    guint64 refused[MAX_REFUSALS];
    guint n_refused;
    TandemRandom *random;
    TandemEffort *effort;
} Dive;

static guint64 sign(const TandemPattern *pattern)
{
    guint64 signature = pattern->kind;
    for (guint i = 0; i < pattern->length; i++)
        signature = (signature * 1000003 + pattern->shares[i].klass) * 1000003 + pattern->shares[i].count;
    return signature;
}

static void add_waiting(Dive *dive, guint item)
{
    guint klass = dive->class_of[item];
    dive->waiting[dive->classes->first[klass] + dive->demand[klass]++] = item;
    dive->bin[item] = TANDEM_UNPACKED;
    dive->n_waiting++;
}

/* Loads the largest waiting item from `class` on that fits `room`, and returns its class, or the number of
 * classes. */
static guint load_largest(Dive *dive, Load *load, guint klass, gint64 *room)
{
    const TandemClasses *classes = dive->classes;
    while (klass < classes->count && (dive->demand[klass] == 0 || classes->size[klass] > *room))
        klass++;
    if (klass < classes->count) {
        guint item = dive->waiting[classes->first[klass] + --dive->demand[klass]];
        dive->bin[item] = load->bin;
        dive->next[item] = load->first_item;
        load->first_item = item;
        dive->n_waiting--;
        *room -= classes->packing->size[item];
    }
    return klass;
}

/* Each place of the pattern takes the largest item that is no larger, and what room is left is filled up. */
static gboolean fix(Dive *dive, const TandemPattern *pattern)
{
    const TandemClasses *classes = dive->classes;
    if (dive->available[pattern->kind] == 0 || dive->n_waiting == 0)
        return FALSE;
    gint64 room = tandem_classes_capacity(classes, pattern->kind);
    guint top = classes->first_bin[pattern->kind] * dive->rounds + dive->available[pattern->kind] - 1;
    Load load = {dive->free_bins[top], TANDEM_NO_INDEX, sign(pattern)};
    for (guint i = 0; i < pattern->length; i++)
        for (guint count = 0, klass = pattern->shares[i].klass; count < pattern->shares[i].count; count++)
            klass = load_largest(dive, &load, klass, &room);
    for (guint klass = 0; klass < classes->count;)
        klass = load_largest(dive, &load, klass, &room);
    dive->effort->ticks += 50 + classes->count;
    if (load.first_item == TANDEM_NO_INDEX)
        return FALSE;
    dive->available[pattern->kind]--;
    g_array_append_val(dive->loads, load);
    return TRUE;
}

static void free_bin(Dive *dive, guint bin)
{
    guint kind = dive->kind_of[bin % dive->classes->packing->width];
    dive->free_bins[dive->classes->first_bin[kind] * dive->rounds + dive->available[kind]++] = bin;
}

static void unfix(Dive *dive, guint index)
{
    const Load *load = &g_array_index(dive->loads, Load, index);
    for (guint item = load->first_item; item != TANDEM_NO_INDEX; item = dive->next[item])
        add_waiting(dive, item);
    free_bin(dive, load->bin);
    g_array_remove_index_fast(dive->loads, index);
}

static gboolean is_refused(const Dive *dive, const TandemPattern *pattern)
{
    for (guint i = 0; i < dive->n_refused; i++)
        if (dive->refused[i] == sign(pattern))
            return TRUE;
    return FALSE;
}

static gboolean is_wanted(const Dive *dive, const TandemPattern *pattern)
{
    for (guint i = 0; i < pattern->length; i++)
        if (dive->demand[pattern->shares[i].klass] < pattern->shares[i].count)
            return FALSE;
    return TRUE;
}

/* Fixes every pattern as often as the LP uses it whole, and then some that it uses most in part: many while
 * many bins are free, since the LP can then make up for them. After a refusal it fixes only one. */
static gboolean fix_patterns(Dive *dive)
{
    const double *usage = tandem_lp_get_usage(dive->lp);
    guint n_patterns = tandem_lp_get_n_patterns(dive->lp);
    g_autofree gint64 *keys = g_new(gint64, n_patterns);
    g_autofree guint *partly_used = g_new(guint, n_patterns);
    guint n_partly_used = 0;
    guint before = dive->loads->len;
    double open = 0;
    for (guint i = 0; i < n_patterns; i++) {
        const TandemPattern *pattern = tandem_lp_get_pattern(dive->lp, i);
        if (usage[i] < TOLERANCE || is_refused(dive, pattern))
            continue;
        double left = usage[i];
        while (left > 1 - TOLERANCE && dive->n_refused == 0 && fix(dive, pattern))
            left--;
        if (left < TOLERANCE)
            continue;
        open += left;
        keys[i] = (gint64)(-MIN(left, 2) / TOLERANCE * (1 + NOISE * tandem_random_unit(dive->random)));
        partly_used[n_partly_used++] = i;
    }
    tandem_sort_by_key(partly_used, n_partly_used, keys);
    guint more = dive->n_refused || open < SPARE_BINS ? 0 : (guint)((open - SPARE_BINS) / 3);
    for (guint i = 0; i < n_partly_used && (more > 0 || dive->loads->len == before); i++) {
        const TandemPattern *pattern = tandem_lp_get_pattern(dive->lp, partly_used[i]);
        if (dive->loads->len == before)
            fix(dive, pattern);
        else if (is_wanted(dive, pattern))
            more -= fix(dive, pattern);
    }
    return dive->loads->len > before;
}

/* Takes back a random number of loads, mostly few and mostly recent. */
static void retreat(Dive *dive)
{
    double draw = tandem_random_unit(dive->random);
    guint count = 3 + (guint)(draw * draw * draw * MIN(dive->loads->len, 200));
    for (; count > 0 && dive->loads->len > 0; count--) {
        guint back = tandem_random_below(dive->random, 3) == 0
                         ? tandem_random_below(dive->random, dive->loads->len)
                         : 0;
        unfix(dive, dive->loads->len - 1 - back);
    }
    dive->n_refused = 0;
}

/* The last few items are often placed sooner by exchanges. */
static gboolean complete(Dive *dive, guint *result)
{
    const TandemPacking *packing = dive->classes->packing;
    memcpy(result, dive->bin, packing->n_items * sizeof *result);
    gint64 limit =
        tandem_effort_narrow(dive->effort, TANDEM_MILLISECOND / 2 + 200 * (gint64)packing->n_items);
    gboolean packed = tandem_repack(packing, dive->rounds, result, dive->random, dive->effort);
    dive->effort->limit = limit;
    return packed;
}

/* The waiting items and the free bins, as one round of a packing of their own. */
typedef struct {
    TandemPacking packing;
    guint *items, *bins; /* what they are in the whole */
    guint *by_size;
    gint64 *size, *capacity;
} Rest;

static void rest_init(Rest *rest, const Dive *dive)
{
    const TandemClasses *classes = dive->classes;
    guint n_bins = dive->rounds * classes->packing->width - dive->loads->len;
    *rest = (Rest){.items = g_new(guint, dive->n_waiting),
                   .bins = g_new(guint, n_bins),
                   .by_size = tandem_indices_new(dive->n_waiting),
                   .size = g_new(gint64, dive->n_waiting),
                   .capacity = g_new(gint64, n_bins)};
    rest->packing = (TandemPacking){0, rest->size, rest->by_size, 0, rest->capacity};
    for (guint position = 0; position < classes->first[classes->count]; position++) {
        guint item = classes->packing->by_size[position];
        if (dive->bin[item] != TANDEM_UNPACKED)
            continue;
        rest->items[rest->packing.n_items] = item;
        rest->size[rest->packing.n_items++] = classes->packing->size[item];
    }
    for (guint kind = 0; kind < classes->n_kinds; kind++) {
        for (guint i = 0; i < dive->available[kind]; i++) {
            rest->bins[rest->packing.width] = dive->free_bins[classes->first_bin[kind] * dive->rounds + i];
            rest->capacity[rest->packing.width++] = tandem_classes_capacity(classes, kind);
        }
    }
}

static void rest_clear(Rest *rest)
{
    g_free(rest->items);
    g_free(rest->bins);
    g_free(rest->by_size);
    g_free(rest->size);
    g_free(rest->capacity);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Rest, rest_clear)

/* The end of a dive takes the most tries. A new LP for the rest is much smaller, and rounds fewer sizes. */
static gboolean dive_apart(Dive *dive, gint64 patience, guint *result)
{
    g_auto(Rest) rest;
    rest_init(&rest, dive);
    if (rest.packing.width == 0 || rest.size[0] > rest.capacity[0])
        return FALSE;
    g_autofree guint *bin = g_new0(guint, rest.packing.n_items);
    g_autoptr(TandemLp) lp =
        tandem_lp_new(tandem_classes_new(&rest.packing, dive->classes->count, TANDEM_ROUND_UP), NULL);
    dive->effort->ticks += 10 * (gint64)dive->classes->packing->n_items;
    if (!tandem_dive(lp, 1, bin, patience, dive->random, dive->effort))
        return FALSE;
    memcpy(result, dive->bin, dive->classes->packing->n_items * sizeof *result);
    for (guint i = 0; i < rest.packing.n_items; i++)
        result[rest.items[i]] = rest.bins[bin[i]];
    return TRUE;
}

/* Sizes that are rounded up prove nothing, so there the dive follows the LP even if it needs more bins. */
static TandemVerdict judge(Dive *dive)
{
    gboolean exact = dive->classes->exact;
    TandemVerdict verdict = tandem_lp_solve(dive->lp, dive->demand, dive->available,
                                            exact ? TANDEM_LP_DECIDE : TANDEM_LP_CUT, dive->effort);
    return exact || verdict == TANDEM_UNKNOWN ? verdict : TANDEM_POSSIBLE;
}

/* Fixes patterns until at most `few` items wait and may still fit. TANDEM_IMPOSSIBLE at a dead end. */
static TandemVerdict descend(Dive *dive, guint few)
{
    for (guint possible_depth = TANDEM_NO_INDEX; dive->n_waiting > 0;) {
        TandemVerdict verdict = judge(dive);
        if (verdict == TANDEM_UNKNOWN || (verdict == TANDEM_POSSIBLE && dive->n_waiting <= few))
            return verdict;
        if (verdict == TANDEM_POSSIBLE) {
            dive->n_refused = dive->loads->len == possible_depth ? dive->n_refused : 0;
            possible_depth = dive->loads->len;
            if (!fix_patterns(dive))
                return TANDEM_IMPOSSIBLE;
            continue;
        }
        if (dive->n_refused == MAX_REFUSALS || dive->loads->len <= possible_depth)
            return TANDEM_IMPOSSIBLE;
        dive->refused[dive->n_refused++] = g_array_index(dive->loads, Load, dive->loads->len - 1).signature;
        while (dive->loads->len > possible_depth)
            unfix(dive, dive->loads->len - 1);
    }
    return TANDEM_POSSIBLE;
}

static gboolean search(Dive *dive, gint64 patience, guint *result)
{
    guint few = MIN(dive->n_waiting / 2, dive->classes->count);
    for (;;) {
        TandemVerdict verdict = descend(dive, few < MIN_REST ? 0 : few);
        if (verdict == TANDEM_POSSIBLE && dive->n_waiting > 0 ? dive_apart(dive, patience / 4, result)
                                                              : complete(dive, result))
            return TRUE;

        if (verdict == TANDEM_UNKNOWN || dive->loads->len == 0)
            return FALSE;
        tandem_effort_narrow(dive->effort, patience);
        retreat(dive);
    }
}

gboolean tandem_dive(TandemLp *lp, guint rounds, guint *bin, gint64 patience, TandemRandom *random,
                     TandemEffort *effort)
{
    const TandemClasses *classes = tandem_lp_get_classes(lp);
    const TandemPacking *packing = classes->packing;
    g_autofree guint *present = g_memdup2(bin, packing->n_items * sizeof *bin);
    g_autofree guint *next = g_new(guint, packing->n_items);
    g_autofree guint *waiting = g_new(guint, packing->n_items);
    g_autofree guint *class_of = g_new(guint, packing->n_items);
    g_autofree guint *demand = g_new0(guint, classes->count);
    g_autofree guint *available = g_new0(guint, classes->n_kinds);
    g_autofree guint *free_bins = g_new(guint, (gsize)rounds * packing->width + 1);
    g_autofree guint *kind_of = g_new(guint, packing->width);
    g_autoptr(GArray) loads = g_array_new(FALSE, FALSE, sizeof(Load));
    Dive dive = {lp, classes,   rounds,    present, next,  waiting,          class_of,        demand,
                 0,  available, free_bins, kind_of, loads, .random = random, .effort = effort};

    for (guint kind = 0; kind < classes->n_kinds; kind++)
        for (guint position = classes->first_bin[kind]; position < classes->first_bin[kind + 1]; position++)
            kind_of[position] = kind;
    for (guint index = rounds * packing->width; index-- > 0;)
        free_bin(&dive, index);
    for (guint klass = 0; klass < classes->count; klass++) {
        for (guint position = classes->first[klass]; position < classes->first[klass + 1]; position++) {
            class_of[packing->by_size[position]] = klass;
            if (bin[packing->by_size[position]] != TANDEM_LEFT_OUT)
                add_waiting(&dive, packing->by_size[position]);
        }
    }
    gint64 limit = effort->limit;
    gboolean packed = search(&dive, patience, bin);
    effort->limit = limit;
    return packed;
}
