/* Depth first: customer by customer from the farthest, how many of its trips each vehicle makes. */
#include "cover.h"

#include "integers.h"

#define MAX_NODES 5000

typedef struct {
    TandemDecimal capacity;
    TandemDecimal driving;
    TandemDecimal start; /* the earliest that its driving can begin */
} Vehicle;

typedef struct {
    const ShopDemand *demands;
    Vehicle vehicles[SHOP_COVER_MAX_VEHICLES]; /* the largest first */
    guint n_vehicles;
    TandemDecimal first_end, limit;
    int nodes;
} Cover;

static gboolean serve(Cover *cover, guint n_demands, TandemWide slack);

/* `rest` is what the vehicles from `index` on have to do for the last of `n_demands` customers. `slack` is
 * the fleet's time beyond the fewest trips of all customers. */
static gboolean share_out(Cover *cover, guint n_demands, guint index, ShopDemand rest, TandemWide slack)
{
    if (rest.round_trip == 0 || (rest.trips <= 0 && rest.size <= 0 && rest.large_trips <= 0))
        return serve(cover, n_demands - 1, slack + MIN(rest.trips, 0) * rest.round_trip);
    if (index == cover->n_vehicles)
        return FALSE;
    Vehicle *vehicle = &cover->vehicles[index];
    if (rest.large_trips > 0 && vehicle->capacity < cover->vehicles[0].capacity)
        return FALSE;
    if (++cover->nodes > MAX_NODES)
        return TRUE;

    const Vehicle before = *vehicle;
    gint64 useful = rest.size > 0 && before.capacity > 0 ? tandem_divide_up(rest.size, before.capacity) : 0;
    useful = MAX(useful, MAX(rest.trips, rest.large_trips));
    gint64 room = (cover->limit - cover->first_end - before.driving) / rest.round_trip;
    for (gint64 count = MIN(useful, room); count > 0; count--) {
        ShopDemand next = rest;
        next.trips -= count;
        next.large_trips -= count;
        next.size -= count * before.capacity;
        vehicle->driving = before.driving + count * rest.round_trip;
        vehicle->start = MIN(before.start, rest.first_end);
        if (share_out(cover, n_demands, index + 1, next, slack))
            return TRUE;
    }
    *vehicle = before;
    return share_out(cover, n_demands, index + 1, rest, slack);
}

static gboolean serve(Cover *cover, guint n_demands, TandemWide slack)
{
    if (slack < 0)
        return FALSE;
    if (n_demands > 0)
        return share_out(cover, n_demands, 0, cover->demands[n_demands - 1], slack);
    for (const Vehicle *vehicle = cover->vehicles; vehicle < cover->vehicles + cover->n_vehicles; vehicle++)
        if (vehicle->driving > 0 && vehicle->start + vehicle->driving > cover->limit)
            return FALSE;
    return TRUE;
}

gboolean shop_cover_is_possible(const ShopProblem *problem, const ShopDemand *demands, guint count,
                                TandemDecimal limit)
{
    Cover cover = {.demands = demands, .first_end = G_MAXINT64, .limit = limit};
    /* A vehicle may also begin with a trip that the search leaves out as needless. */
    TandemDecimal first_return = G_MAXINT64;
    TandemWide driving = 0;
    for (guint i = 0; i < count; i++) {
        cover.first_end = MIN(cover.first_end, demands[i].first_end);
        first_return = MIN(first_return, demands[i].first_end + demands[i].round_trip);
        driving += demands[i].trips * demands[i].round_trip;
    }
    for (guint fleet = problem->n_fleets; fleet-- > 0;)
        for (guint i = 0; i < problem->fleets[fleet].count; i++)
            cover.vehicles[cover.n_vehicles++] = (Vehicle){problem->fleets[fleet].capacity, 0, first_return};
    return serve(&cover, count, (TandemWide)(limit - cover.first_end) * cover.n_vehicles - driving);
}
