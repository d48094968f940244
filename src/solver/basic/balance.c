#include "balance.h"

#include "tune.h"

#define MIN_HALF 5
#define MAX_HALF 13

typedef struct {
    gint64 work;
    guint members; /* a bit for each */
} Subset;

typedef struct {
    const TandemProblem *problem;
    guint *machine;
    gint64 *load;
    GArray **orders; /* of each machine */
    Subset *lists[3];
    TandemRandom *random;
    TandemEffort *effort;
} Balance;

/* The different sums of these orders, rising, in `*list`. Returns their number. */
static guint list_sums(Balance *balance, const guint *orders, guint count, Subset **list)
{
    guint length = 1;
    (*list)[0] = (Subset){0};
    for (guint member = 0; member < count; member++) {
        const Subset *old = *list;
        Subset *merged = balance->lists[2];
        gint64 work = balance->problem->work[orders[member]];
        guint filled = 0;
        for (guint without = 0, with = 0; with < length;) {
            Subset next = {old[with].work + work, old[with].members | 1U << member};
            gboolean takes_old = without < length && old[without].work <= next.work;
            with += !takes_old || old[without].work == next.work;
            merged[filled++] = takes_old ? old[without++] : next;
        }
        balance->lists[2] = *list;
        *list = merged;
        length = filled;
        balance->effort->ticks += 10 + 5 * filled;
    }
    return length;
}

/* The subset of the orders with the most work up to `room`, a bit for each. */
static guint fill(Balance *balance, const guint *orders, guint count, gint64 room)
{
    guint half = count / 2;
    guint n_low = list_sums(balance, orders, half, &balance->lists[0]);
    guint n_high = list_sums(balance, orders + half, count - half, &balance->lists[1]);
    Subset best = {0};
    for (guint low = 0; low < n_low && n_high > 0 && best.work < room;) {
        const Subset *a = &balance->lists[0][low];
        const Subset *b = &balance->lists[1][n_high - 1];
        if (a->work + b->work > room) {
            n_high--;
            continue;
        }
        if (a->work + b->work > best.work)
            best = (Subset){a->work + b->work, a->members | b->members << half};
        low++;
    }
    return best.members;
}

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
    guint orders[2 * MAX_HALF];
    guint count = 0;
    for (guint turn = 0; count < most && balance->orders[a]->len + balance->orders[b]->len > 0; turn++)
        if (balance->orders[turn & 1 ? a : b]->len > 0)
            orders[count++] = take_any(balance, turn & 1 ? a : b);
    tandem_random_shuffle(balance->random, orders, count);
    guint members = fill(balance, orders, count, level - balance->load[a]);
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
    g_autofree Subset *lists = g_new(Subset, 3 << MAX_HALF);
    g_autoptr(GPtrArray) orders = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (guint i = 0; i < problem->n_machines; i++)
        g_ptr_array_add(orders, g_array_new(FALSE, FALSE, sizeof(guint)));
    Balance balance = {problem,
                       machine,
                       load,
                       (GArray **)orders->pdata,
                       {lists, lists + (1 << MAX_HALF), lists + (2 << MAX_HALF)},
                       random,
                       effort};
    for (guint order = 0; order < problem->n_orders; order++)
        give(&balance, order, machine[order]);
    effort->ticks += 10 * (gint64)problem->n_orders;

    /* Twice as many sums are tried half as often. */
    for (guint turn = 1;; turn++) {
        guint busiest = find_busiest(&balance);
        if (load[busiest] <= wanted || !tandem_effort_spend(effort, 50 + problem->n_machines))
            return load[busiest];
        step(&balance, busiest, wanted, 2 * MIN(MIN_HALF + (guint)g_bit_nth_lsf(turn, -1), MAX_HALF));
    }
}
