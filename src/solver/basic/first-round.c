#include "first-round.h"

#include <string.h>

#include "sort.h"

#define MAX_CANDIDATES 2000
/* A fit that takes longer counts as possible. */
#define FIT_TICKS (TANDEM_MILLISECOND / 2)

/* A cut that has ruled a set out, and so prunes from then on. */
typedef struct {
    TandemCutTable table;
    gint64 missing; /* the value that the set still needs */
} Need;

typedef struct {
    const TandemProblem *problem;
    GPtrArray *cuts;
    GArray *needs;
    guint *candidates, n_candidates; /* the least work per size first */
    guint *lighter;                  /* by order: the one of its size that has to be taken first */
    guint8 *taken;
    guint n_rounds, n_bins;
    gint64 capacity[TANDEM_FIT_MAX], deadline[TANDEM_FIT_MAX];
    gint64 all_work, work_left, room_left;
    TandemFirstRound set;
    TandemFirstRoundJudge judge;
    gpointer data;
    TandemEffort *effort;
} Search;

/* Candidates */

/* Of two orders of one size, the one with less work might as well travel first. */
static void list_candidates(Search *search)
{
    const TandemProblem *problem = search->problem;
    g_autofree gint64 *price = g_new(gint64, problem->n_orders);
    gint64 work = 0;
    gint64 size = 0;
    for (guint i = 0; i < problem->n_orders; i++) {
        guint order = problem->by_size[i];
        gboolean follows = i > 0 && problem->size[problem->by_size[i - 1]] == problem->size[order];
        search->lighter[order] = follows ? problem->by_size[i - 1] : TANDEM_NO_INDEX;
        work = (follows ? work : 0) + problem->work[order];
        size = (follows ? size : 0) + problem->size[order];
        if (size == 0 || size > search->room_left || work > search->all_work ||
            problem->work[order] > search->deadline[0])
            continue;
        /* Doubles that are not negative sort like their bits. */
        double ratio = (double)problem->work[order] / (double)problem->size[order];
        memcpy(&price[order], &ratio, sizeof ratio);
        search->candidates[search->n_candidates++] = order;
    }
    tandem_sort_by_key(search->candidates, search->n_candidates, price);
    search->effort->ticks += 30 * (gint64)problem->n_orders;
}

/* Drops the candidates with which the cut cannot be met. Fewer candidates allow a finer table, so it repeats.
 */
static void sift_candidates(Search *search, const TandemCut *cut)
{
    gint64 excess = tandem_cut_excess(cut, search->set.round);
    for (guint before = G_MAXUINT; excess > 0 && search->n_candidates < before - before / 4;) {
        TandemCutTable table;
        before = search->n_candidates;
        search->effort->ticks +=
            tandem_cut_table_init(&table, cut, search->problem, search->candidates, before, search->all_work);
        search->n_candidates = 0;
        for (guint i = 0; i < before; i++) {
            guint order = search->candidates[i];
            if (cut->value[order] +
                    tandem_cut_table_most(&table, 0, search->all_work - search->problem->work[order]) >=
                excess)
                search->candidates[search->n_candidates++] = order;
        }
        tandem_cut_table_clear(&table);
    }
}

/* The set */

static void change_set(Search *search, guint order, int sign)
{
    search->taken[order] = sign > 0;
    search->work_left -= sign * search->problem->work[order];
    search->room_left -= sign * search->problem->size[order];
    for (guint i = 0; i < search->needs->len; i++) {
        Need *need = &g_array_index(search->needs, Need, i);
        need->missing -= sign * need->table.cut->value[order];
    }
    if (sign > 0)
        search->set.orders[search->set.count] = order;
    search->set.count += sign;
}

static gboolean can_take(const Search *search, guint order)
{
    guint lighter = search->lighter[order];
    return search->problem->work[order] <= search->work_left &&
           search->problem->size[order] <= search->room_left &&
           (lighter == TANDEM_NO_INDEX || search->taken[lighter]);
}

static TandemVerdict fit_set(Search *search, const gint64 *amount, const gint64 *capacity, guint n_bins,
                             guint *result)
{
    TandemFitItem items[TANDEM_FIT_MAX];
    for (guint i = 0; i < search->set.count; i++)
        items[i] = (TandemFitItem){.size = amount[search->set.orders[i]], .id = i};
    gint64 limit = tandem_effort_narrow(search->effort, FIT_TICKS);
    TandemVerdict verdict = tandem_fit(items, search->set.count, capacity, n_bins, search->effort);
    search->effort->limit = limit;
    for (guint i = 0; i < search->set.count; i++)
        result[items[i].id] = items[i].bin;
    return verdict;
}

/* FALSE if the set is proved not to fit the vehicles or the machines. */
static gboolean place_set(Search *search)
{
    const TandemProblem *problem = search->problem;
    TandemFirstRound *set = &search->set;
    TandemVerdict made = fit_set(search, problem->work, search->deadline,
                                 MIN(problem->n_machines, TANDEM_FIT_MAX), set->machine);
    TandemVerdict loaded = made == TANDEM_IMPOSSIBLE
                               ? made
                               : fit_set(search, problem->size, search->capacity, search->n_bins, set->bin);
    set->placed = made == TANDEM_POSSIBLE && loaded == TANDEM_POSSIBLE;
    for (guint i = 0; set->placed && i < set->count; i++)
        set->bin[i] = (set->round + set->bin[i] % search->n_rounds) * problem->n_vehicles +
                      set->bin[i] / search->n_rounds;
    return loaded != TANDEM_IMPOSSIBLE;
}

/* Cuts */

static gint64 missing_value(const Search *search, const TandemCut *cut)
{
    gint64 missing = tandem_cut_excess(cut, search->set.round);
    for (guint i = 0; i < search->set.count; i++)
        missing -= cut->value[search->set.orders[i]];
    return missing;
}

static gboolean needs_more(const Search *search)
{
    for (guint i = 0; i < search->needs->len; i++)
        if (g_array_index(search->needs, Need, i).missing > 0)
            return TRUE;
    return FALSE;
}

/* Makes a need of the cut that the set breaks most. FALSE if it breaks none. */
static gboolean find_need(Search *search)
{
    const TandemCut *worst = NULL;
    double worst_share = 0;
    for (guint i = 0; i < search->cuts->len; i++) {
        const TandemCut *cut = search->cuts->pdata[i];
        double share = (double)missing_value(search, cut) / (double)cut->per_round;
        if (share > worst_share) {
            worst = cut;
            worst_share = share;
        }
    }
    search->effort->ticks += search->cuts->len * (20 + 2 * search->set.count);
    if (!worst)
        return FALSE;
    Need need = {.missing = missing_value(search, worst)};
    search->effort->ticks += tandem_cut_table_init(&need.table, worst, search->problem, search->candidates,
                                                   search->n_candidates, search->all_work);
    g_array_prepend_val(search->needs, need);
    return TRUE;
}

/* Can the candidates from `position` on meet every need? One that says no moves forward. */
static gboolean is_within_reach(Search *search, guint position)
{
    Need *needs = (Need *)search->needs->data;
    for (guint i = 0; i < search->needs->len; i++) {
        if (needs[i].missing > tandem_cut_table_most(&needs[i].table, position, search->work_left)) {
            Need decisive = needs[i];
            needs[i] = needs[i / 2];
            needs[i / 2] = decisive;
            return FALSE;
        }
    }
    return TRUE;
}

/* The search */

/* The judge sees the set with whatever else fits, since that leaves the easiest rest. */
static TandemVerdict judge_filled_set(Search *search)
{
    guint count = search->set.count;
    for (guint i = 0; i < search->n_candidates && search->set.count < TANDEM_FIT_MAX; i++) {
        guint order = search->candidates[i];
        if (search->taken[order] || !can_take(search, order))
            continue;
        change_set(search, order, 1);
        if (!place_set(search) || !search->set.placed)
            change_set(search, order, -1);
    }
    place_set(search);
    TandemVerdict verdict = search->judge(&search->set, search->data);
    while (search->set.count > count)
        change_set(search, search->set.orders[search->set.count - 1], -1);
    for (guint i = 0; i < search->needs->len; i++) {
        Need *need = &g_array_index(search->needs, Need, i);
        need->missing = missing_value(search, need->table.cut);
    }
    return verdict;
}

static TandemVerdict extend(Search *search, guint position)
{
    if (!is_within_reach(search, position) || !place_set(search))
        return TANDEM_IMPOSSIBLE;
    while (!needs_more(search) && !find_need(search)) {
        TandemVerdict verdict = judge_filled_set(search);
        if (verdict != TANDEM_IMPOSSIBLE)
            return verdict;
    }
    for (; position < search->n_candidates && is_within_reach(search, position); position++) {
        guint order = search->candidates[position];
        if (!tandem_effort_spend(search->effort, 10 + 6 * search->needs->len) ||
            search->set.count == TANDEM_FIT_MAX)
            return TANDEM_UNKNOWN;
        if (!can_take(search, order))
            continue;
        change_set(search, order, 1);
        TandemVerdict verdict = extend(search, position + 1);
        change_set(search, order, -1);
        if (verdict != TANDEM_IMPOSSIBLE)
            return verdict;
    }
    return TANDEM_IMPOSSIBLE;
}

/* No set has more orders than TANDEM_FIT_MAX, so the largest so many bins are enough. */
static void set_limits(Search *search, gint64 makespan)
{
    const TandemProblem *problem = search->problem;
    gint64 deadline = tandem_problem_deadline(problem, makespan, search->set.round);
    TandemWide room = 0;
    search->n_bins = (guint)MIN((guint64)search->n_rounds * problem->n_vehicles, TANDEM_FIT_MAX);
    for (guint i = 0; i < TANDEM_FIT_MAX; i++) {
        search->deadline[i] = deadline;
        search->capacity[i] = i < search->n_bins ? problem->capacity[i / search->n_rounds] : 0;
    }
    for (guint vehicle = 0; vehicle < problem->n_vehicles; vehicle++)
        room += (TandemWide)problem->capacity[vehicle] * search->n_rounds;
    search->room_left = (gint64)MIN(room, problem->total_size);
    search->work_left = search->all_work =
        (gint64)MIN((TandemWide)deadline * problem->n_machines, problem->total_work);
}

static void clear_need(gpointer need)
{
    tandem_cut_table_clear(&((Need *)need)->table);
}

TandemVerdict tandem_first_round_search(const TandemProblem *problem, gint64 makespan, guint round,
                                        GPtrArray *cuts, TandemFirstRoundJudge judge, gpointer data,
                                        TandemEffort *effort)
{
    guint max_rounds = tandem_problem_max_rounds(problem, makespan);
    if (max_rounds <= round)
        return TANDEM_IMPOSSIBLE;
    g_autoptr(GArray) needs = g_array_new(FALSE, FALSE, sizeof(Need));
    g_autofree guint *candidates = g_new(guint, problem->n_orders);
    g_autofree guint *lighter = g_new(guint, problem->n_orders);
    g_autofree guint8 *taken = g_new0(guint8, problem->n_orders);
    Search search = {problem,
                     cuts,
                     needs,
                     candidates,
                     0,
                     lighter,
                     taken,
                     max_rounds - round,
                     .set.round = round,
                     .judge = judge,
                     .data = data,
                     .effort = effort};
    g_array_set_clear_func(needs, clear_need);
    set_limits(&search, makespan);
    list_candidates(&search);
    gboolean complete = search.n_candidates <= MAX_CANDIDATES;
    search.n_candidates = MIN(search.n_candidates, MAX_CANDIDATES);
    sift_candidates(&search, cuts->pdata[0]);
    sift_candidates(&search, cuts->pdata[cuts->len - 1]);
    TandemVerdict verdict = extend(&search, 0);
    return verdict == TANDEM_IMPOSSIBLE && !complete ? TANDEM_UNKNOWN : verdict;
}
