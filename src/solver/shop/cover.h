/* Whether a few vehicles can share out the trips that the customers need, whatever the machines do. */
#pragma once

#include "problem.h"

#define SHOP_COVER_MAX_VEHICLES 12
#define SHOP_COVER_MAX_DEMANDS 24

/* What one customer needs at least. */
typedef struct {
    TandemDecimal round_trip;
    TandemDecimal first_end; /* no trip leaves earlier */
    TandemDecimal size;
    gint64 trips;
    gint64 large_trips; /* of the largest fleet */
} ShopDemand;

/* FALSE only if the vehicles cannot all be back by `limit`; TRUE also if a short search cannot tell.
 * The demands rise by round trip. */
gboolean shop_cover_is_possible(const ShopProblem *problem, const ShopDemand *demands, guint count,
                                TandemDecimal limit);
