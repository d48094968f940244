#include "moves.h"

/* Moves leave trips with more orders than this alone. */
#define MAX_REPACKED 24
#define MAX_REPACKED_TRIPS 4
#define MAX_GATHERED 1024

typedef struct {
    const ShopProblem *problem;
    ShopSequence *sequence;
    TandemRandom *random;
    guint changed;
} Move;

static guint below(Move *move, guint count)
{
    return tandem_random_below(move->random, count);
}

static void touch(Move *move, guint position)
{
    move->changed = MIN(move->changed, position);
}

/* Near positions are likelier than far ones, at every scale. */
static guint pick_near(Move *move, guint position)
{
    guint length = move->sequence->length;
    guint reach = 4U << below(move, g_bit_storage(length / 4) + 1);
    guint low = position > reach ? position - reach : 0;
    return low + below(move, MIN(position + reach + 1, length) - low);
}

/* The position of the first order from here on, going round. */
static guint order_from(const Move *move, guint position)
{
    while (!shop_step_is_order(move->sequence, move->sequence->steps[position]))
        position = position + 1 == move->sequence->length ? 0 : position + 1;
    return position;
}

static guint pick_order(Move *move)
{
    guint position;
    do
        position = below(move, move->sequence->length);
    while (!shop_step_is_order(move->sequence, move->sequence->steps[position]));
    return position;
}

/* The position of an order of the same customer in another trip, or TANDEM_NO_INDEX. */
static guint pick_partner(Move *move, guint position)
{
    const ShopSequence *sequence = move->sequence;
    guint order = sequence->steps[position];
    guint customer = move->problem->orders[order].customer;
    guint stride = below(move, 2) ? 1 : G_MAXUINT;
    for (guint other = pick_near(move, position); other < sequence->length; other += stride) {
        guint step = sequence->steps[other];
        if (shop_step_is_order(sequence, step) && move->problem->orders[step].customer == customer &&
            sequence->links[step].trip != sequence->links[order].trip)
            return other;
    }
    return TANDEM_NO_INDEX;
}

static guint find_step(const Move *move, guint step, guint from)
{
    while (move->sequence->steps[from] != step)
        from++;
    return from;
}

static guint trip_at(const Move *move, guint position)
{
    return shop_step_trip(move->sequence, move->sequence->steps[position]);
}

/* The position of the step that sends the trip of the step at `position`. */
static guint find_departure(const Move *move, guint position)
{
    return find_step(move, move->sequence->n_orders + trip_at(move, position), position);
}

static void relocate(Move *move, guint from, guint to)
{
    if (from == to)
        return;
    guint *steps = move->sequence->steps;
    guint step = steps[from];
    if (from < to)
        memmove(steps + from, steps + from + 1, (to - from) * sizeof *steps);
    else
        memmove(steps + to + 1, steps + to, (from - to) * sizeof *steps);
    steps[to] = step;
    touch(move, MIN(from, to));
}

static void swap_steps(Move *move, guint a, guint b)
{
    guint step = move->sequence->steps[a];
    move->sequence->steps[a] = move->sequence->steps[b];
    move->sequence->steps[b] = step;
    touch(move, MIN(a, b));
}

static TandemDecimal size_of(const Move *move, guint order)
{
    return move->problem->orders[order].size;
}

static TandemDecimal room_in(const Move *move, guint trip)
{
    return move->problem->capacity - move->sequence->trips[trip].load;
}

static void reload(Move *move, guint order, guint trip)
{
    shop_sequence_reload(move->sequence, move->problem, order, trip);
}

static void drop_if_empty(Move *move, guint trip)
{
    ShopSequence *sequence = move->sequence;
    if (sequence->trips[trip].first != TANDEM_NO_INDEX)
        return;
    guint position = find_step(move, sequence->n_orders + trip, 0);
    relocate(move, position, --sequence->length);
    touch(move, position);
    shop_sequence_close_trip(sequence, trip);
}

/* Puts the order on the trip, and makes it shortly before that leaves. */
static void ship_with(Move *move, guint position, guint trip)
{
    guint departure = find_step(move, move->sequence->n_orders + trip, 0);
    reload(move, move->sequence->steps[position], trip);
    touch(move, position);
    if (position < departure && below(move, 4) == 0)
        return;
    guint last = position < departure ? departure - 1 : departure;
    relocate(move, position, last - below(move, MIN(last, 3) + 1));
}

static gboolean list_load(const Move *move, guint trip, guint *orders, guint *count, guint limit)
{
    for (guint order = move->sequence->trips[trip].first; order != TANDEM_NO_INDEX;
         order = move->sequence->links[order].next) {
        if (*count == limit)
            return FALSE;
        orders[(*count)++] = order;
    }
    return TRUE;
}

/* Moves the trip's steps, in their order and with nothing between them, to just before position `target`. */
static void gather(Move *move, guint trip, guint target)
{
    guint block[MAX_GATHERED + 1];
    guint count = 0;
    if (!list_load(move, trip, block, &count, MAX_GATHERED))
        return;
    guint *steps = move->sequence->steps;
    guint departure = find_step(move, move->sequence->n_orders + trip, 0);
    guint first = departure + 1;
    guint position = first;
    for (guint left = ++count; left > 0;) {
        if (trip_at(move, --position) == trip)
            block[--left] = steps[position];
        else
            steps[--first] = steps[position];
    }
    /* Now the gap for the block is at `position`. */
    guint to = target <= position ? target : MAX(target, position + count) - count;
    if (to < position)
        memmove(steps + to + count, steps + to, (position - to) * sizeof *steps);
    else
        memmove(steps + position, steps + position + count, (to - position) * sizeof *steps);
    memcpy(steps + to, block, count * sizeof *steps);
    if (to != position || first <= departure)
        touch(move, MIN(to, position));
}

/* The position after the last departure before `position`. */
static guint batch_start(const Move *move, guint position)
{
    while (position > 0 && shop_step_is_order(move->sequence, move->sequence->steps[position - 1]))
        position--;
    return position;
}

static guint pick_gap(Move *move, guint position)
{
    guint target = pick_near(move, position);
    return below(move, 2) ? batch_start(move, target) : find_departure(move, target) + 1;
}

static void shift_order(Move *move)
{
    guint position = pick_order(move);
    guint departure = find_departure(move, position);
    guint target = position + below(move, 9);
    target = below(move, 4) ? MAX(target, 4) - 4 : pick_near(move, position);
    relocate(move, position, MIN(target, departure - 1));
}

static void swap_orders(Move *move)
{
    guint a = pick_order(move);
    guint b = order_from(move, a + 1 + below(move, MIN(move->sequence->length - a - 1, 5)));
    if (b <= a)
        return;
    guint departure = find_departure(move, a);
    swap_steps(move, a, b);
    if (departure < b)
        relocate(move, departure, b);
}

static void shift_departure(Move *move)
{
    guint from = find_departure(move, pick_order(move));
    guint target = pick_near(move, from);
    for (guint position = from; position > target; position--)
        if (trip_at(move, position - 1) == trip_at(move, from))
            target = position;
    relocate(move, from, target);
}

static void shift_trip(Move *move)
{
    guint position = pick_order(move);
    gather(move, trip_at(move, position), pick_gap(move, position));
}

static void swap_trips(Move *move)
{
    guint position = pick_order(move);
    guint a = find_departure(move, position);
    guint b = find_departure(move, pick_near(move, position));
    if (a == b)
        return;
    guint early = trip_at(move, MIN(a, b));
    guint late = trip_at(move, MAX(a, b));
    guint start = batch_start(move, MIN(a, b));
    gather(move, early, MAX(a, b) + 1);
    gather(move, late, start);
}

static void split_off(Move *move)
{
    ShopSequence *sequence = move->sequence;
    guint position = pick_order(move);
    guint old = trip_at(move, position);
    guint departure = find_departure(move, position);
    guint trip = shop_sequence_open_trip(sequence);
    reload(move, sequence->steps[position], trip);
    guint second = sequence->trips[old].first;
    if (second != TANDEM_NO_INDEX && below(move, 3) == 0)
        reload(move, second, trip);
    sequence->steps[sequence->length++] = sequence->n_orders + trip;
    relocate(move, sequence->length - 1, departure + 1);
    touch(move, position);
    gather(move, trip, pick_gap(move, position));
    drop_if_empty(move, old);
}

/* Two orders trade trips and places; a third may go along to make room. */
static void exchange(Move *move, guint a, guint b)
{
    const ShopSequence *sequence = move->sequence;
    guint small = size_of(move, sequence->steps[a]) < size_of(move, sequence->steps[b]) ? sequence->steps[a]
                                                                                        : sequence->steps[b];
    guint large = sequence->steps[a] + sequence->steps[b] - small;
    guint gaining = sequence->links[small].trip;
    guint losing = sequence->links[large].trip;
    TandemDecimal gain = size_of(move, large) - size_of(move, small);
    guint third = TANDEM_NO_INDEX;
    if (gain > room_in(move, gaining)) {
        third = sequence->trips[gaining].first;
        while (third != TANDEM_NO_INDEX &&
               (third == small || gain - size_of(move, third) > room_in(move, gaining) ||
                size_of(move, third) - gain > room_in(move, losing)))
            third = sequence->links[third].next;
        if (third == TANDEM_NO_INDEX)
            return;
    }
    reload(move, small, losing);
    reload(move, large, gaining);
    swap_steps(move, a, b);
    if (third != TANDEM_NO_INDEX)
        ship_with(move, find_step(move, third, 0), losing);
}

static void transfer_or_exchange(Move *move)
{
    guint position = pick_order(move);
    guint partner = pick_partner(move, position);
    if (partner == TANDEM_NO_INDEX)
        return;
    guint old = trip_at(move, position);
    if (size_of(move, move->sequence->steps[position]) > room_in(move, trip_at(move, partner)) ||
        below(move, 3) == 0) {
        exchange(move, position, partner);
        return;
    }
    ship_with(move, position, trip_at(move, partner));
    drop_if_empty(move, old);
}

/* An empty trip that leaves near the position. */
static guint add_trip(Move *move, guint position)
{
    ShopSequence *sequence = move->sequence;
    guint gap = pick_gap(move, position);
    guint trip = shop_sequence_open_trip(sequence);
    sequence->steps[sequence->length++] = sequence->n_orders + trip;
    relocate(move, sequence->length - 1, gap);
    touch(move, gap);
    return trip;
}

/* First fit, in loads for the largest vehicles or for fleets drawn at random. FALSE if an order is left over.
 */
static gboolean pack(Move *move, const guint *orders, guint count, guint n_slots, guint *slots)
{
    const ShopProblem *problem = move->problem;
    gboolean mixes = problem->n_fleets > 1 && below(move, 4) > 0;
    TandemDecimal rooms[MAX_REPACKED_TRIPS];
    for (guint slot = 0; slot < n_slots; slot++)
        rooms[slot] = mixes ? problem->fleets[below(move, problem->n_fleets)].capacity : problem->capacity;
    for (guint i = 0; i < count; i++) {
        guint slot = 0;
        while (slot < n_slots && size_of(move, orders[i]) > rooms[slot])
            slot++;
        if (slot == n_slots)
            return FALSE;
        rooms[slot] -= size_of(move, orders[i]);
        slots[i] = slot;
    }
    return TRUE;
}

/* Empties up to three trips of a customer and loads them again in a random order, perhaps with one trip more.
 */
static void repack(Move *move)
{
    guint position = pick_order(move);
    guint trips[MAX_REPACKED_TRIPS] = {trip_at(move, position)};
    guint n_trips = 1;
    for (guint tries = below(move, 3); tries > 0; tries--) {
        guint partner = pick_partner(move, position);
        if (partner != TANDEM_NO_INDEX && trip_at(move, partner) != trips[n_trips - 1])
            trips[n_trips++] = trip_at(move, partner);
    }
    guint orders[MAX_REPACKED];
    guint count = 0;
    for (guint i = 0; i < n_trips; i++)
        if (!list_load(move, trips[i], orders, &count, MAX_REPACKED))
            return;
    tandem_random_shuffle(move->random, orders, count);
    tandem_random_shuffle(move->random, trips, n_trips);
    gboolean adds = n_trips == 1 || below(move, 4) == 0;
    guint slots[MAX_REPACKED];
    if (!pack(move, orders, count, n_trips + adds, slots))
        return;

    for (guint i = 0; i < count; i++) {
        if (slots[i] == n_trips)
            trips[n_trips++] = add_trip(move, position);
        if (move->sequence->links[orders[i]].trip != trips[slots[i]])
            ship_with(move, find_step(move, orders[i], 0), trips[slots[i]]);
    }
    for (guint i = 0; i < n_trips; i++)
        drop_if_empty(move, trips[i]);
}

/* Ties a trip to a fleet, or frees it. */
static void change_fleet(Move *move)
{
    if (move->problem->n_fleets == 1)
        return;
    guint departure = find_departure(move, pick_order(move));
    ShopTrip *trip = &move->sequence->trips[trip_at(move, departure)];
    if (trip->fleet == TANDEM_NO_INDEX && below(move, 4) > 0)
        return;
    trip->fleet = trip->fleet == TANDEM_NO_INDEX ? below(move, move->problem->n_fleets) : TANDEM_NO_INDEX;
    touch(move, departure);
}

guint shop_move(const ShopProblem *problem, ShopSequence *sequence, TandemRandom *random)
{
    /* Each is listed as often as it should be tried. */
    static void (*const kinds[])(Move * move) = {transfer_or_exchange,
                                                 transfer_or_exchange,
                                                 transfer_or_exchange,
                                                 transfer_or_exchange,
                                                 transfer_or_exchange,
                                                 repack,
                                                 shift_order,
                                                 shift_order,
                                                 swap_orders,
                                                 shift_trip,
                                                 shift_trip,
                                                 swap_trips,
                                                 swap_trips,
                                                 shift_departure,
                                                 split_off,
                                                 change_fleet,
                                                 repack,
                                                 repack};
    Move move = {problem, sequence, random, TANDEM_NO_INDEX};
    kinds[below(&move, G_N_ELEMENTS(kinds))](&move);
    return move.changed;
}
