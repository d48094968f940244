#include "dive.h"

#include <string.h>

#include "repack.h"

#define WHOLE_ENOUGH 0.999999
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

/* Fixes every pattern as often as the LP uses it whole. If there is none, it fixes one that is much used. */
static gboolean fix_patterns(Dive *dive)
{
    const double *usage = tandem_lp_get_usage(dive->lp);
    const TandemPattern *best = NULL;
    double best_score = 0;
    guint fixed = dive->loads->len;
    for (guint i = 0; i < tandem_lp_get_n_patterns(dive->lp); i++) {
        const TandemPattern *pattern = tandem_lp_get_pattern(dive->lp, i);
        if (usage[i] < 1 - WHOLE_ENOUGH || dive->available[pattern->kind] == 0 || is_refused(dive, pattern))
            continue;
        for (guint count = dive->n_refused ? 0 : (guint)(usage[i] + 1 - WHOLE_ENOUGH);
             count > 0 && fix(dive, pattern);)
            count--;
        double score = usage[i] * (1 + NOISE * tandem_random_unit(dive->random));
        if (score > best_score) {
            best_score = score;
            best = pattern;
        }
    }
    return dive->loads->len > fixed || (best && fix(dive, best));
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

static gboolean descend(Dive *dive, guint *result)
{
    for (guint possible_depth = TANDEM_NO_INDEX; dive->n_waiting > 0;) {
        TandemVerdict verdict =
            tandem_lp_solve(dive->lp, dive->demand, dive->available, TANDEM_LP_DECIDE, dive->effort);
        if (verdict == TANDEM_UNKNOWN || (verdict == TANDEM_IMPOSSIBLE && dive->loads->len == 0))
            break;
        if (verdict == TANDEM_POSSIBLE) {
            dive->n_refused = dive->loads->len == possible_depth ? dive->n_refused : 0;
            possible_depth = dive->loads->len;
            if (fix_patterns(dive))
                continue;
        } else if (dive->n_refused < MAX_REFUSALS && dive->loads->len > possible_depth) {
            dive->refused[dive->n_refused++] =
                g_array_index(dive->loads, Load, dive->loads->len - 1).signature;
            while (dive->loads->len > possible_depth)
                unfix(dive, dive->loads->len - 1);
            continue;
        }
        if (complete(dive, result))
            return TRUE;
        retreat(dive);
        possible_depth = TANDEM_NO_INDEX;
    }
    return complete(dive, result);
}

gboolean tandem_dive(TandemLp *lp, guint rounds, guint *bin, TandemRandom *random, TandemEffort *effort)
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
    return descend(&dive, bin);
}
