#include "subsets.h"

/* The best first-fit state over all orders of a subset: fewest trips, then the lightest last one. */
typedef struct {
    guint trips;
    TandemDecimal last;
} Packing;

static Packing pack(const ShopSubsets *subsets, const Packing *packings, ShopSubset subset,
                    TandemDecimal capacity)
{
    Packing best = {G_MAXUINT, 0};
    for (ShopSubset rest = subset; rest; rest &= rest - 1) {
        guint bit = shop_subset_first(rest);
        Packing packing = packings[subset ^ (1U << bit)];
        packing.last += subsets->orders[bit].size;
        if (packing.last > capacity)
            packing = (Packing){packing.trips + 1, subsets->orders[bit].size};
        if (packing.trips < best.trips || (packing.trips == best.trips && packing.last < best.last))
            best = packing;
    }
    return best;
}

static void gather_facts(ShopSubsets *subsets, TandemDecimal capacity)
{
    g_autofree Packing *packings = g_new0(Packing, subsets->all + 1);
    packings[0].trips = 1;
    for (ShopSubset subset = 1; subset <= subsets->all; subset++) {
        guint bit = shop_subset_first(subset);
        const ShopOrder *order = &subsets->orders[bit];
        ShopSubset own = subset & subsets->same_customer[bit];
        ShopSubsetFacts *facts = &subsets->facts[subset];
        facts->work = subsets->facts[subset & (subset - 1)].work + order->processing;
        facts->size = subsets->facts[subset & (subset - 1)].size + order->size;
        if (own == subset) {
            packings[subset] = pack(subsets, packings, subset, capacity);
            facts->driving = packings[subset].trips * order->round_trip;
        } else {
            facts->driving = subsets->facts[own].driving + subsets->facts[subset ^ own].driving;
        }
    }
}

static gboolean are_twins(const ShopOrder *a, const ShopOrder *b)
{
    return a->customer == b->customer && a->processing == b->processing && a->size == b->size &&
           a->release == b->release && a->deadline == b->deadline;
}

void shop_subsets_init(ShopSubsets *subsets, const ShopProblem *problem)
{
    guint count = problem->n_orders;
    *subsets = (ShopSubsets){
        .indices = shop_problem_sort(problem, shop_order_release, NULL),
        .orders = g_new(ShopOrder, count),
        .same_customer = g_new0(ShopSubset, count),
        .twins = g_new0(ShopSubset, count),
        .facts = g_new0(ShopSubsetFacts, 1U << count),
        .all = (1U << count) - 1,
    };
    for (guint i = 0; i < count; i++) {
        const ShopOrder *order = &problem->orders[subsets->indices[i]];
        subsets->orders[i] = *order;
        subsets->due |= (ShopSubset)(order->deadline != TANDEM_NO_DUE) << i;
        for (guint j = 0; j < count; j++) {
            const ShopOrder *other = &problem->orders[subsets->indices[j]];
            subsets->same_customer[i] |= (ShopSubset)(order->customer == other->customer) << j;
            subsets->twins[i] |= (ShopSubset)(j < i && are_twins(order, other)) << j;
        }
    }
    gather_facts(subsets, problem->capacity);
}

void shop_subsets_clear(ShopSubsets *subsets)
{
    g_free(subsets->indices);
    g_free(subsets->orders);
    g_free(subsets->same_customer);
    g_free(subsets->twins);
    g_free(subsets->facts);
}
