#include "balance.h"

#include "subset-sum.h"

typedef struct {
    const TandemProblem *problem;
    guint *machine;
    gint64 *load;
    GArray **orders; /* of each machine */
    TandemSubsetSum *sums;
    TandemRandom *random;
    TandemEffort *effort;
} Balance;

static void give(Balance *balance, guint order, guint machine)
{
    balance->machine[order] = machine;
    balance->load[machine] += balance->problem->work[order];
    g_array_append_val(balance->orders[machine], order);
}

static guint take_any(Balance *balance, guint machine)
{
    GArray *orders = balance->orders[machine];
    guint index = tandem_random_below(balance->random, orders->len);
    guint order = g_array_index(orders, guint, index);
    g_array_remove_index_fast(orders, index);
    balance->load[machine] -= balance->problem->work[order];
    return order;
}

/* Machine `a` is filled as near as possible to `level`, which is at least its work, and `b` takes the rest.
 */
static void share_again(Balance *balance, guint a, guint b, gint64 level, guint most)
{
    guint orders[TANDEM_SUBSET_MAX];
    guint count = 0;
    for (guint turn = 0; count < most && balance->orders[a]->len + balance->orders[b]->len > 0; turn++)
        if (balance->orders[turn & 1 ? a : b]->len > 0)
            orders[count++] = take_any(balance, turn & 1 ? a : b);
    tandem_random_shuffle(balance->random, orders, count);
    guint members = tandem_subset_sum_fill(balance->sums, balance->problem->work, orders, count,
                                           level - balance->load[a], balance->effort);
    for (guint i = 0; i < count; i++)
        give(balance, orders[i], members >> i & 1 ? a : b);
    balance->effort->ticks += 30 * count;
}

static guint find_busiest(const Balance *balance)
{
    guint busiest = 0;
    for (guint machine = 1; machine < balance->problem->n_machines; machine++)
        busiest = balance->load[machine] > balance->load[busiest] ? machine : busiest;
    return busiest;
}

/* Mostly the busiest machine gives work away. Else two others gather their spare time on one, where it is of
 * use. */
static void step(Balance *balance, guint busiest, gint64 wanted, guint most)
{
    guint n_machines = balance->problem->n_machines;
    guint giver =
        tandem_random_below(balance->random, 2) ? busiest : tandem_random_below(balance->random, n_machines);
    guint taker = (giver + 1 + tandem_random_below(balance->random, n_machines - 1)) % n_machines;
    gint64 even = balance->load[taker] + (balance->load[giver] - balance->load[taker]) / 2;
    share_again(balance, taker, giver, MAX(MAX(even, balance->load[taker]), wanted), most);
}

gint64 tandem_balance(const TandemProblem *problem, guint *machine, gint64 wanted, TandemRandom *random,
                      TandemEffort *effort)
{
    g_autofree gint64 *load = g_new0(gint64, problem->n_machines);
    g_autofree TandemSubsetSum *sums = tandem_subset_sum_new();
    g_autoptr(GPtrArray) orders = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (guint i = 0; i < problem->n_machines; i++)
        g_ptr_array_add(orders, g_array_new(FALSE, FALSE, sizeof(guint)));
    Balance balance = {problem, machine, load, (GArray **)orders->pdata, sums, random, effort};
    for (guint order = 0; order < problem->n_orders; order++)
        give(&balance, order, machine[order]);
    effort->ticks += 10 * (gint64)problem->n_orders;

    for (guint turn = 1;; turn++) {
        guint busiest = find_busiest(&balance);
        if (load[busiest] <= wanted || !tandem_effort_spend(effort, 50 + problem->n_machines))
            return load[busiest];
        step(&balance, busiest, wanted, tandem_subset_sum_items(turn));
    }
}
