/* The changes are made on the plan's times, where each is plainly harmless, and the steps follow afterwards.
 */
#include "tidy.h"

#include "evaluator.h"
#include "sort.h"

/* How many of its customer's trips an order looks at, and how many past gaps and vehicles a trip looks at. */
#define MAX_CANDIDATES 48

typedef struct {
    const ShopProblem *problem;
    ShopSequence *sequence;
    ShopTimetable *times;
    TandemDecimal *capacities; /* for each lane */
    guint *trips;              /* in use */
    guint n_trips;
    gboolean changed;
} Tidier;

/* A vehicle stands idle. */
typedef struct {
    TandemDecimal from, to;
    guint lane;
    guint next; /* the same vehicle's next gap */
} Gap;

static TandemDecimal end_of(const Tidier *tidier, guint order)
{
    return tidier->times->starts[order] + tidier->problem->orders[order].processing;
}

/* The trip is not empty. */
static const ShopOrder *first_order(const Tidier *tidier, guint trip)
{
    return &tidier->problem->orders[tidier->sequence->trips[trip].first];
}

static gboolean is_empty(const Tidier *tidier, guint trip)
{
    return tidier->sequence->trips[trip].first == TANDEM_NO_INDEX;
}

/* Drops the empty trips, and sorts the others by departure, those that take no time first. */
static void sort_trips(Tidier *tidier)
{
    g_autofree gint64 *keys = g_new(gint64, tidier->sequence->n_slots);
    guint count = 0;
    for (guint i = 0; i < tidier->n_trips; i++) {
        guint trip = tidier->trips[i];
        if (is_empty(tidier, trip)) {
            shop_sequence_close_trip(tidier->sequence, trip);
            continue;
        }
        keys[trip] = 2 * tidier->times->departures[trip] + (first_order(tidier, trip)->round_trip > 0);
        tidier->trips[count++] = trip;
    }
    tidier->n_trips = count;
    tandem_sort_by_key(tidier->trips, count, keys);
}

/* Of one customer's trips, by departure, the first other one that can take the order and leaves by `latest`.
 */
static guint find_ride(const Tidier *tidier, const guint *trips, guint count, guint order,
                       TandemDecimal latest)
{
    const TandemDecimal *departures = tidier->times->departures;
    guint first = 0;
    for (guint end = count; first < end;) {
        guint middle = (first + end) / 2;
        if (departures[trips[middle]] < end_of(tidier, order))
            first = middle + 1;
        else
            end = middle;
    }
    for (guint i = first; i < MIN(count, first + MAX_CANDIDATES) && departures[trips[i]] <= latest; i++) {
        guint trip = trips[i];
        TandemDecimal room =
            tidier->capacities[tidier->times->vehicles[trip]] - tidier->sequence->trips[trip].load;
        if (trip != tidier->sequence->links[order].trip && !is_empty(tidier, trip) &&
            tidier->problem->orders[order].size <= room)
            return trip;
    }
    return TANDEM_NO_INDEX;
}

/* Puts all of the trip's orders on others, or none. */
static void dissolve(Tidier *tidier, const guint *trips, guint count, guint trip, guint *moved)
{
    guint n_moved = 0;
    while (!is_empty(tidier, trip)) {
        guint order = tidier->sequence->trips[trip].first;
        TandemDecimal latest = MAX(tidier->times->departures[trip], tidier->problem->orders[order].deadline);
        guint ride = find_ride(tidier, trips, count, order, latest);
        if (ride == TANDEM_NO_INDEX) {
            while (n_moved > 0)
                shop_sequence_reload(tidier->sequence, tidier->problem, moved[--n_moved], trip);
            return;
        }
        shop_sequence_reload(tidier->sequence, tidier->problem, order, ride);
        moved[n_moved++] = order;
    }
    tidier->changed = TRUE;
}

static void ship_sooner(Tidier *tidier, const guint *trips, guint count, guint trip)
{
    ShopSequence *sequence = tidier->sequence;
    guint next = sequence->trips[trip].first;
    sequence->trips[trip] = (ShopTrip){0, TANDEM_NO_INDEX, TANDEM_NO_INDEX};
    while (next != TANDEM_NO_INDEX) {
        guint order = next;
        next = sequence->links[order].next;
        guint ride = find_ride(tidier, trips, count, order, tidier->times->departures[trip] - 1);
        shop_sequence_load(sequence, tidier->problem, order, ride == TANDEM_NO_INDEX ? trip : ride);
        tidier->changed |= ride != TANDEM_NO_INDEX;
    }
}

static void tidy_loads(Tidier *tidier)
{
    g_autofree guint *moved = g_new(guint, tidier->problem->n_orders);
    g_autofree gint64 *customers = g_new(gint64, tidier->sequence->n_slots);
    for (guint i = 0; i < tidier->n_trips; i++)
        customers[tidier->trips[i]] = first_order(tidier, tidier->trips[i])->customer;
    tandem_sort_by_key(tidier->trips, tidier->n_trips, customers);
    const guint *end = tidier->trips + tidier->n_trips;
    guint count;
    for (const guint *trips = tidier->trips; trips < end; trips += count) {
        for (count = 1; trips + count < end && customers[trips[count]] == customers[*trips];)
            count++;
        for (guint i = count; i-- > 0;)
            dissolve(tidier, trips, count, trips[i], moved);
        for (guint i = 0; i < count; i++)
            ship_sooner(tidier, trips, count, trips[i]);
    }
}

/* By their ends, with each vehicle's time after its last trip. */
static GArray *find_gaps(const Tidier *tidier)
{
    const ShopProblem *problem = tidier->problem;
    GArray *gaps = g_array_new(FALSE, FALSE, sizeof(Gap));
    g_autofree TandemDecimal *back = g_new0(TandemDecimal, problem->n_lanes);
    for (guint i = 0; i < tidier->n_trips; i++) {
        guint trip = tidier->trips[i];
        guint lane = tidier->times->vehicles[trip];
        Gap gap = {back[lane], tidier->times->departures[trip], lane};
        if (gap.from < gap.to)
            g_array_append_val(gaps, gap);
        back[lane] = gap.to + first_order(tidier, trip)->round_trip;
    }
    for (guint lane = problem->n_machines; lane < problem->n_lanes; lane++)
        g_array_append_vals(gaps, &(Gap){back[lane], G_MAXINT64, lane}, 1);
    return gaps;
}

static gboolean fill_gap(Tidier *tidier, Gap *gap, guint trip, TandemDecimal ready)
{
    TandemDecimal start = MAX(ready, gap->from);
    TandemDecimal back = start + first_order(tidier, trip)->round_trip;
    if (start >= tidier->times->departures[trip] || back > gap->to ||
        tidier->capacities[gap->lane] < tidier->sequence->trips[trip].load)
        return FALSE;
    tidier->times->departures[trip] = start;
    tidier->times->vehicles[trip] = gap->lane;
    gap->from = back;
    tidier->changed = TRUE;
    return TRUE;
}

/* Tries the last of the `n_past` gaps that have ended when the trip leaves, then each lane's `coming` one. */
static void leave_sooner(Tidier *tidier, Gap *gaps, guint n_past, const guint *coming, guint trip)
{
    const ShopProblem *problem = tidier->problem;
    const ShopSequence *sequence = tidier->sequence;
    TandemDecimal ready = 0;
    for (guint order = sequence->trips[trip].first; order != TANDEM_NO_INDEX;
         order = sequence->links[order].next)
        ready = MAX(ready, end_of(tidier, order));
    if (ready == tidier->times->departures[trip])
        return;
    for (guint i = n_past - MIN(n_past, MAX_CANDIDATES); i < n_past; i++)
        if (fill_gap(tidier, &gaps[i], trip, ready))
            return;
    for (guint i = 0; i < MIN(problem->n_vehicles, MAX_CANDIDATES); i++)
        if (fill_gap(tidier, &gaps[coming[problem->n_machines + (trip + i) % problem->n_vehicles]], trip,
                     ready))
            return;
}

static void tidy_departures(Tidier *tidier)
{
    g_autoptr(GArray) array = find_gaps(tidier);
    Gap *gaps = (Gap *)(void *)array->data;
    g_autofree guint *coming = g_new0(guint, tidier->problem->n_lanes);
    for (guint i = array->len; i-- > 0;) {
        gaps[i].next = coming[gaps[i].lane];
        coming[gaps[i].lane] = i;
    }
    for (guint i = 0, n_past = 0; i < tidier->n_trips; i++) {
        for (; gaps[n_past].to <= tidier->times->departures[tidier->trips[i]]; n_past++)
            coming[gaps[n_past].lane] = gaps[n_past].next;
        leave_sooner(tidier, gaps, n_past, coming, tidier->trips[i]);
    }
}

static gboolean run_pass(const ShopProblem *problem, ShopSequence *sequence)
{
    g_autoptr(ShopTimetable) times = shop_evaluate_to_timetable(problem, sequence);
    g_autofree TandemDecimal *capacities = g_new0(TandemDecimal, problem->n_lanes);
    g_autofree guint *trips = g_new(guint, sequence->n_slots);
    Tidier tidier = {problem, sequence, times, capacities, trips};
    for (const ShopFleet *fleet = problem->fleets; fleet < problem->fleets + problem->n_fleets; fleet++)
        for (guint i = 0; i < fleet->count; i++)
            capacities[fleet->first + i] = fleet->capacity;
    for (guint i = 0; i < sequence->length; i++)
        if (!shop_step_is_order(sequence, sequence->steps[i]))
            trips[tidier.n_trips++] = shop_step_trip(sequence, sequence->steps[i]);

    sort_trips(&tidier);
    tidy_loads(&tidier);
    sort_trips(&tidier);
    tidy_departures(&tidier);
    sort_trips(&tidier);
    for (guint i = 0; i < tidier.n_trips; i++)
        sequence->trips[trips[i]].fleet =
            shop_problem_smallest_fleet(problem, capacities[times->vehicles[trips[i]]]);
    shop_sequence_arrange(sequence, problem, times->starts, trips, tidier.n_trips);
    return tidier.changed;
}

/* New steps can move times even where the pass moved nothing, and those times would not have been looked at.
 */
gboolean shop_tidy(const ShopProblem *problem, ShopSequence *sequence)
{
    g_autoptr(ShopSequence) tidied = shop_sequence_copy(sequence);
    if (!run_pass(problem, tidied))
        return FALSE;
    shop_sequence_assign(sequence, tidied);
    return TRUE;
}
