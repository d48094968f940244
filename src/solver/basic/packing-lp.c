/* Rows: for each class, patterns cover its demand; for each kind of bin, patterns - bins per round x extra <=
 * available. The objective is the number of extra rounds, which may be negative. Further columns let an item
 * take the place of a larger one, which keeps the duals in order of size and saves most of the iterations. */
#include "packing-lp.h"

#include <Clp_C_Interface.h>
#include <float.h>
#include <math.h>
#include <string.h>

#include "greedy.h"
#include "sort.h"

#define TOLERANCE 1e-6
#define ITERATIONS_PER_CALL 100
/* The share of the best duals so far in the prices of the next columns. */
#define SMOOTHING 0.5

enum {
    CLP_OPTIMAL = 0,
    CLP_STOPPED = 3,
    CLP_BASIC = 1
};

typedef struct {
    TandemPattern *pattern;
    double gain;
} Candidate;

struct TandemLp {
    TandemClasses *classes;
    Clp_Simplex *model;
    TandemKnapsack *knapsack;
    guint first_pattern; /* its column */
    GPtrArray *patterns;
    GArray *candidates, *shares;
    guint *class_of; /* by item */
    guint *supply;   /* all items of each class */
    double *prices;

    /* The cut that asks for the most extra rounds, in the present solving. */
    gint32 *best_value;
    gint64 best_per_round;
    double best_extra;
    gboolean impossible;
};

const TandemClasses *tandem_lp_get_classes(const TandemLp *lp)
{
    return lp->classes;
}

/* Columns */

static void add_candidate(TandemLp *lp, guint kind, double gain)
{
    gsize size = lp->shares->len * sizeof(TandemShare);
    Candidate candidate = {g_malloc(sizeof(TandemPattern) + size), gain};
    candidate.pattern->kind = kind;
    candidate.pattern->length = lp->shares->len;
    memcpy(candidate.pattern->shares, lp->shares->data, size);
    g_array_append_val(lp->candidates, candidate);
}

static int compare_gains(gconstpointer a, gconstpointer b)
{
    double difference = ((const Candidate *)b)->gain - ((const Candidate *)a)->gain;
    return (difference > 0) - (difference < 0);
}

/* Turns the best `most` candidates into columns, and drops the others. */
static void add_columns(TandemLp *lp, guint most)
{
    guint count = MIN(most, lp->candidates->len);
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(int));
    g_autoptr(GArray) elements = g_array_new(FALSE, FALSE, sizeof(double));
    g_autofree CoinBigIndex *starts = g_new0(CoinBigIndex, count + 1);
    g_array_sort(lp->candidates, compare_gains);
    for (guint i = 0; i < count; i++) {
        TandemPattern *pattern = g_array_index(lp->candidates, Candidate, i).pattern;
        for (guint k = 0; k <= pattern->length; k++) {
            int row =
                (int)(k < pattern->length ? pattern->shares[k].klass : lp->classes->count + pattern->kind);
            double element = k < pattern->length ? pattern->shares[k].count : -1.0;
            g_array_append_val(rows, row);
            g_array_append_val(elements, element);
        }
        starts[i + 1] = (CoinBigIndex)rows->len;
        g_ptr_array_add(lp->patterns, pattern);
    }
    if (count > 0)
        Clp_addColumns(lp->model, (int)count, NULL, NULL, NULL, starts, (int *)rows->data,
                       (double *)elements->data);
    for (guint i = count; i < lp->candidates->len; i++)
        g_free(g_array_index(lp->candidates, Candidate, i).pattern);
    g_array_set_size(lp->candidates, 0);
}

/* Keeps the LP small: drops the patterns that are furthest from being used. The first keeps it feasible. */
static void drop_columns(TandemLp *lp)
{
    guint count = lp->patterns->len;
    guint kept = 3 * lp->classes->count + lp->classes->n_kinds + 100;
    if (count < 2 * kept)
        return;
    const double *reduced_cost = Clp_getReducedCost(lp->model) + lp->first_pattern;
    g_autofree gint64 *keys = g_new(gint64, count);
    for (guint i = 0; i < count; i++) {
        gboolean needed = i == 0 || Clp_getColumnStatus(lp->model, (int)(lp->first_pattern + i)) == CLP_BASIC;
        keys[i] = needed ? G_MININT32 : (gint64)(CLAMP(reduced_cost[i], -1, 1) * 1e9);
    }
    g_autofree guint *by_cost = tandem_indices_new_sorted(count, keys);
    g_autofree int *columns = g_new(int, count);
    for (guint i = kept; i < count; i++) {
        columns[i - kept] = (int)(lp->first_pattern + by_cost[i]);
        g_clear_pointer(&lp->patterns->pdata[by_cost[i]], g_free);
    }
    Clp_deleteColumns(lp->model, (int)(count - kept), columns);
    for (guint from = 0, to = 0; from < count; from++)
        if (lp->patterns->pdata[from])
            lp->patterns->pdata[to++] = g_steal_pointer(&lp->patterns->pdata[from]);
    g_ptr_array_set_size(lp->patterns, (gint)kept);
}

/* Setting up */

static void load_model(TandemLp *lp)
{
    const TandemClasses *classes = lp->classes;
    guint n_columns = lp->first_pattern = classes->count;
    g_autofree CoinBigIndex *starts = g_new0(CoinBigIndex, n_columns + 1);
    g_autofree int *rows = g_new(int, 2 * n_columns + classes->n_kinds);
    g_autofree double *elements = g_new(double, 2 * n_columns + classes->n_kinds);
    g_autofree double *lower = g_new0(double, n_columns);
    g_autofree double *cost = g_new0(double, n_columns);
    int length = 0;
    lower[0] = -DBL_MAX;
    cost[0] = classes->packing->width;
    for (guint kind = 0; kind < classes->n_kinds; kind++, length++) {
        rows[length] = (int)(classes->count + kind);
        elements[length] = tandem_classes_bins(classes, kind);
    }
    for (guint klass = 1; klass < classes->count; klass++) {
        starts[klass] = length;
        for (int side = 0; side < 2; side++, length++) {
            rows[length] = (int)klass - 1 + side;
            elements[length] = side ? 1 : -1;
        }
    }
    starts[n_columns] = length;
    lp->model = Clp_newModel();
    Clp_setLogLevel(lp->model, 0);
    Clp_scaling(lp->model, 0);
    Clp_setPerturbation(lp->model, 50);
    Clp_setMaximumIterations(lp->model, ITERATIONS_PER_CALL);
    Clp_loadProblem(lp->model, (int)n_columns, (int)(classes->count + classes->n_kinds), starts, rows,
                    elements, lower, NULL, cost, NULL, NULL);
}

static void add_share(GArray *shares, guint klass)
{
    TandemShare share = {klass, 1};
    if (shares->len > 0 && g_array_index(shares, TandemShare, shares->len - 1).klass == klass)
        g_array_index(shares, TandemShare, shares->len - 1).count++;
    else
        g_array_append_val(shares, share);
}

static guint kind_of_bin(const TandemClasses *classes, guint bin)
{
    guint kind = 0;
    while (classes->first_bin[kind + 1] <= bin % classes->packing->width)
        kind++;
    return kind;
}

/* The loads of a packing, or a sample of them, as far as they fit with the sizes of their classes. */
static void propose_loads(TandemLp *lp, const guint *bin)
{
    const TandemClasses *classes = lp->classes;
    guint count = classes->first[classes->count];
    guint stride = 1 + count / (8 * classes->count + 100);
    g_autofree gint64 *keys = g_new(gint64, classes->packing->n_items);
    g_autofree guint *items = g_memdup2(classes->packing->by_size, count * sizeof *items);
    for (guint i = 0; i < classes->packing->n_items; i++)
        keys[i] = bin[i];
    tandem_sort_by_key(items, count, keys);
    for (guint i = 0, loads = 0; i < count && bin[items[i]] < TANDEM_LEFT_OUT; loads++) {
        guint present = bin[items[i]];
        gint64 room = classes->packing->capacity[present % classes->packing->width];
        g_array_set_size(lp->shares, 0);
        for (; i < count && bin[items[i]] == present; i++) {
            add_share(lp->shares, lp->class_of[items[i]]);
            room -= classes->size[lp->class_of[items[i]]];
        }
        if (room >= 0 && loads % stride == 0)
            add_candidate(lp, kind_of_bin(classes, present), 0);
    }
}

TandemLp *tandem_lp_new(TandemClasses *classes, const guint *bin)
{
    TandemLp *lp = g_new0(TandemLp, 1);
    lp->classes = classes;
    lp->knapsack = tandem_knapsack_new(classes->count, classes->size, classes->packing->capacity[0]);
    lp->patterns = g_ptr_array_new_with_free_func(g_free);
    lp->candidates = g_array_new(FALSE, FALSE, sizeof(Candidate));
    lp->shares = g_array_new(FALSE, FALSE, sizeof(TandemShare));
    lp->prices = g_new(double, classes->count);
    lp->best_value = g_new0(gint32, classes->count);
    lp->supply = g_new0(guint, classes->count + 1);
    lp->class_of = g_new(guint, classes->packing->n_items);
    for (guint position = 0, klass = 0; position < classes->packing->n_items; position++) {
        klass += klass < classes->count && position == classes->first[klass + 1];
        lp->class_of[classes->packing->by_size[position]] = klass;
        lp->supply[klass]++;
    }
    load_model(lp);
    add_share(lp->shares, 0);
    add_candidate(lp, 0, 1);
    if (bin)
        propose_loads(lp, bin);
    add_columns(lp, G_MAXUINT);
    return lp;
}

void tandem_lp_free(TandemLp *lp)
{
    Clp_deleteModel(lp->model);
    tandem_knapsack_free(lp->knapsack);
    tandem_classes_free(lp->classes);
    g_ptr_array_unref(lp->patterns);
    g_array_unref(lp->candidates);
    g_array_unref(lp->shares);
    g_free(lp->class_of);
    g_free(lp->supply);
    g_free(lp->prices);
    g_free(lp->best_value);
    g_free(lp);
}

/* Solving */

typedef struct {
    const guint *demand, *available;
    const guint *supply; /* what a pattern may use */
    TandemEffort *effort;
} Question;

static gboolean run_simplex(TandemLp *lp, gboolean dual, TandemEffort *effort)
{
    gint64 rows = Clp_numberRows(lp->model);
    gint64 columns = Clp_numberColumns(lp->model);
    do {
        if (dual)
            Clp_dual(lp->model, 0);
        else
            Clp_primal(lp->model, 0);
        gint64 per_iteration = 2000 + 40 * rows + rows * rows / 20 + 8 * columns;
        if (!tandem_effort_spend(effort, 30000 + (8 + Clp_numberIterations(lp->model)) * per_iteration))
            return FALSE;
    } while (Clp_status(lp->model) == CLP_STOPPED);
    return Clp_status(lp->model) == CLP_OPTIMAL;
}

/* Proposes the patterns of one kind that would improve the LP. Returns the most value that such a bin can
 * hold. */
static gint64 price_kind(TandemLp *lp, guint kind, const double *duals, TandemEffort *effort)
{
    gint64 most = 0;
    for (guint first = 0; first < lp->classes->count; first++) {
        g_array_set_size(lp->shares, 0);
        gint64 value = tandem_knapsack_fill(lp->knapsack, first, tandem_classes_capacity(lp->classes, kind),
                                            lp->shares, effort);
        most = MAX(most, value);
        double gain = duals ? -duals[lp->classes->count + kind] : 1;
        for (guint i = 0; duals && i < lp->shares->len; i++)
            gain += duals[g_array_index(lp->shares, TandemShare, i).klass] *
                    g_array_index(lp->shares, TandemShare, i).count;
        if (gain > TOLERANCE && lp->shares->len > 0)
            add_candidate(lp, kind, gain);
    }
    return most;
}

/* Fills bins at the present prices. They give a cut, and candidates for the `duals` of the LP. */
static gboolean price(TandemLp *lp, const Question *question, const double *duals)
{
    const TandemClasses *classes = lp->classes;
    const gint32 *value =
        tandem_knapsack_prepare(lp->knapsack, lp->prices, question->supply, question->effort);
    gint64 excess = 0;
    gint64 per_round = 0;
    for (guint klass = 0; klass < classes->count; klass++)
        excess += (gint64)value[klass] * question->demand[klass];
    for (guint kind = 0; kind < classes->n_kinds; kind++) {
        gint64 most = price_kind(lp, kind, duals, question->effort);
        excess -= most * question->available[kind];
        per_round += most * tandem_classes_bins(classes, kind);
        if (!tandem_effort_spend(question->effort, 0))
            return FALSE;
    }
    if (per_round > 0 && (double)excess / per_round > lp->best_extra) {
        lp->best_extra = (double)excess / per_round;
        lp->best_per_round = per_round;
        lp->impossible = excess > 0;
        memcpy(lp->best_value, value, classes->count * sizeof *value);
    }
    return TRUE;
}

/* Duals jump about. Prices between them and the best cut find the right columns sooner. */
static gboolean price_smoothly(TandemLp *lp, const Question *question, double smoothing)
{
    const double *duals = Clp_getRowPrice(lp->model);
    double scale = lp->best_per_round ? (double)lp->classes->packing->width / lp->best_per_round : 0;
    for (guint klass = 0; klass < lp->classes->count; klass++)
        lp->prices[klass] = smoothing * scale * lp->best_value[klass] + (1 - smoothing) * duals[klass];
    return price(lp, question, duals);
}

static void pose(TandemLp *lp, const Question *question)
{
    const TandemClasses *classes = lp->classes;
    g_autofree double *lower = g_new(double, classes->count + classes->n_kinds);
    for (guint klass = 0; klass < classes->count; klass++) {
        lower[klass] = question->demand[klass];
        lp->prices[klass] = lp->best_per_round ? lp->best_value[klass] : (double)classes->size[klass];
    }
    for (guint kind = 0; kind < classes->n_kinds; kind++)
        lower[classes->count + kind] = -(double)question->available[kind];
    Clp_chgRowLower(lp->model, lower);
    lp->best_extra = -INFINITY;
    lp->impossible = FALSE;
}

static TandemVerdict generate_columns(TandemLp *lp, const Question *question, TandemLpGoal goal)
{
    guint batch = lp->classes->count / 2 + 20;
    for (;;) {
        double extra = Clp_objectiveValue(lp->model);
        gboolean possible = extra <= TOLERANCE;
        if (possible && goal != TANDEM_LP_OPTIMUM)
            return TANDEM_POSSIBLE;
        if (!price_smoothly(lp, question, SMOOTHING) ||
            (lp->candidates->len == 0 && !price_smoothly(lp, question, 0)))
            return TANDEM_UNKNOWN;
        gboolean solved =
            lp->candidates->len == 0 || extra - lp->best_extra * lp->classes->packing->width < TOLERANCE;
        if (solved || (lp->impossible && goal == TANDEM_LP_DECIDE))
            return TANDEM_POSSIBLE;
        drop_columns(lp);
        add_columns(lp, batch);
        if (!run_simplex(lp, FALSE, question->effort))
            return TANDEM_UNKNOWN;
    }
}

TandemVerdict tandem_lp_solve(TandemLp *lp, const guint *demand, const guint *available, TandemLpGoal goal,
                              TandemEffort *effort)
{
    Question question = {demand, available, goal == TANDEM_LP_DECIDE ? demand : lp->supply, effort};
    gboolean is_new = lp->best_per_round == 0;
    pose(lp, &question);
    if (is_new && price(lp, &question, NULL))
        add_columns(lp, G_MAXUINT);
    TandemVerdict verdict =
        run_simplex(lp, !is_new, effort) ? generate_columns(lp, &question, goal) : TANDEM_UNKNOWN;
    add_columns(lp, 0);
    return lp->impossible ? TANDEM_IMPOSSIBLE : verdict;
}

TandemVerdict tandem_lp_solve_rounds(TandemLp *lp, guint rounds, const guint *left_out, guint n_left_out,
                                     TandemLpGoal goal, TandemEffort *effort)
{
    g_autofree guint *demand = g_memdup2(lp->supply, (lp->classes->count + 1) * sizeof *demand);
    g_autofree guint *available = g_new0(guint, lp->classes->n_kinds);
    for (guint i = 0; i < n_left_out; i++)
        demand[lp->class_of[left_out[i]]]--;
    for (guint kind = 0; kind < lp->classes->n_kinds; kind++)
        available[kind] = rounds * tandem_classes_bins(lp->classes, kind);
    return tandem_lp_solve(lp, demand, available, goal, effort);
}

TandemCut *tandem_lp_make_cut(const TandemLp *lp)
{
    if (isinf(lp->best_extra))
        return NULL;
    TandemCut *cut = tandem_cut_new(lp->classes->packing->n_items);
    cut->per_round = lp->best_per_round;
    for (guint i = 0; i < lp->classes->packing->n_items; i++)
        cut->total += cut->value[i] =
            lp->class_of[i] < lp->classes->count ? lp->best_value[lp->class_of[i]] : 0;
    return cut;
}

guint tandem_lp_get_n_patterns(const TandemLp *lp)
{
    return lp->patterns->len;
}

const TandemPattern *tandem_lp_get_pattern(const TandemLp *lp, guint index)
{
    return lp->patterns->pdata[index];
}

const double *tandem_lp_get_usage(const TandemLp *lp)
{
    return Clp_getColSolution(lp->model) + lp->first_pattern;
}
