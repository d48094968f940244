/* Facts about every subset of a small problem's orders. Bit i of a subset is the order with the i-th release.
 */
#pragma once

#include "problem.h"

typedef guint ShopSubset;

typedef struct {
    TandemDecimal work, size;
    TandemDecimal driving; /* the least that delivers it */
} ShopSubsetFacts;

typedef struct {
    guint *indices;            /* for each bit, the problem's order */
    ShopOrder *orders;         /* for each bit */
    ShopSubset *same_customer; /* for each bit */
    ShopSubset *twins;         /* for each bit, the lower ones that are equal to it in every number */
    ShopSubsetFacts *facts;    /* for each subset */
    ShopSubset all, due;
} ShopSubsets;

void shop_subsets_init(ShopSubsets *subsets, const ShopProblem *problem);
void shop_subsets_clear(ShopSubsets *subsets);

static inline guint shop_subset_first(ShopSubset subset)
{
    return __builtin_ctz(subset);
}

static inline guint shop_subset_last(ShopSubset subset)
{
    return g_bit_storage(subset) - 1;
}
