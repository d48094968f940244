#include "assignment.h"

#include <string.h>

#include "greedy.h"
#include "max-tree.h"
#include "sort.h"

TandemAssignment *tandem_assignment_new(const TandemProblem *problem)
{
    TandemAssignment *assignment = g_new(TandemAssignment, 1);
    *assignment = (TandemAssignment){problem, g_new0(guint, problem->n_orders),
                                     g_new0(guint, problem->n_orders), G_MAXINT64};
    return assignment;
}

void tandem_assignment_free(TandemAssignment *assignment)
{
    g_free(assignment->bin);
    g_free(assignment->machine);
    g_free(assignment);
}

void tandem_assignment_copy(TandemAssignment *to, const TandemAssignment *from)
{
    memcpy(to->bin, from->bin, from->problem->n_orders * sizeof *to->bin);
    memcpy(to->machine, from->machine, from->problem->n_orders * sizeof *to->machine);
    to->makespan = from->makespan;
    to->rounds = from->rounds;
}

gint64 tandem_assignment_ticks(const TandemProblem *problem)
{
    return 1000 + 120 * (gint64)problem->n_orders;
}

/* The orders by sign x (bin / divisor), and the longest first. */
static guint *sort_orders(const TandemAssignment *assignment, int sign, guint divisor)
{
    const TandemProblem *problem = assignment->problem;
    g_autofree gint64 *keys = g_new(gint64, problem->n_orders);
    for (guint i = 0; i < problem->n_orders; i++)
        keys[i] = sign * (gint64)(assignment->bin[i] / divisor);
    guint *orders = g_memdup2(problem->by_work, problem->n_orders * sizeof *orders);
    tandem_sort_by_key(orders, problem->n_orders, keys);
    return orders;
}

guint *tandem_assignment_sequence(const TandemAssignment *assignment)
{
    return sort_orders(assignment, -1, 1);
}

guint tandem_assignment_evaluate(TandemAssignment *assignment)
{
    const TandemProblem *problem = assignment->problem;
    g_autofree guint *sequence = tandem_assignment_sequence(assignment);
    g_autofree gint64 *load = g_new0(gint64, problem->n_machines);
    guint decisive = 0;
    assignment->rounds = assignment->bin[sequence[0]] / problem->n_vehicles + 1;
    assignment->makespan = 0;
    for (guint i = 0; i < problem->n_orders; i++) {
        guint order = sequence[i];
        guint round = assignment->bin[order] / problem->n_vehicles;
        load[assignment->machine[order]] += problem->work[order];
        gint64 end = load[assignment->machine[order]] + (round + 1) * problem->round_trip;
        if (end > assignment->makespan) {
            assignment->makespan = end;
            decisive = round;
        }
    }
    return decisive;
}

void tandem_assignment_sort_loads(TandemAssignment *assignment, guint kept_round)
{
    const TandemProblem *problem = assignment->problem;
    guint width = problem->n_vehicles;
    g_autofree guint *sequence = tandem_assignment_sequence(assignment);
    g_autofree guint *load_of = g_new(guint, problem->n_orders);
    g_autofree guint *bins = g_new(guint, problem->n_orders);
    g_autofree gint64 *less_work = g_new0(gint64, problem->n_orders);
    guint n_loads = 0;
    for (guint i = problem->n_orders; i-- > 0;) {
        guint order = sequence[i];
        if (n_loads == 0 || bins[n_loads - 1] != assignment->bin[order])
            bins[n_loads++] = assignment->bin[order];
        load_of[order] = n_loads - 1;
        less_work[n_loads - 1] -= problem->work[order];
    }

    g_autofree guint *count = g_new0(guint, width);
    g_autofree guint *given = g_new0(guint, width);
    g_autofree guint *most_work_first = tandem_indices_new_sorted(n_loads, less_work);
    for (guint vehicle = 0; vehicle < width; vehicle++)
        count[problem->first_equal[vehicle]]++;
    for (guint i = 0; i < n_loads; i++) {
        guint *bin = &bins[most_work_first[i]];
        if (*bin / width >= kept_round)
            continue;
        guint group = problem->first_equal[*bin % width];
        guint place = given[group]++;
        *bin = place / count[group] * width + group + place % count[group];
    }
    for (guint i = 0; i < problem->n_orders; i++)
        assignment->bin[i] = bins[load_of[i]];
}

static void give_out_machines(TandemAssignment *assignment, guint kept_round)
{
    const TandemProblem *problem = assignment->problem;
    /* Without a round trip all rounds have one deadline. */
    g_autofree guint *orders = sort_orders(assignment, problem->round_trip ? 1 : 0, problem->n_vehicles);
    g_auto(TandemMaxTree) free_until; /* relative to the makespan */
    tandem_max_tree_init(&free_until, problem->n_machines, 0);
    for (guint i = 0; i < problem->n_orders; i++) {
        guint round = assignment->bin[orders[i]] / problem->n_vehicles;
        if (round >= kept_round)
            continue;
        gint64 end = MIN(tandem_max_tree_get_max(&free_until), -(gint64)(round + 1) * problem->round_trip);
        guint machine = tandem_max_tree_find(&free_until, end);
        tandem_max_tree_set(&free_until, machine, end - problem->work[orders[i]]);
        assignment->machine[orders[i]] = machine;
    }
}

void tandem_assignment_settle(TandemAssignment *assignment, guint kept_round)
{
    tandem_assignment_sort_loads(assignment, kept_round);
    give_out_machines(assignment, kept_round);
    tandem_assignment_evaluate(assignment);
}

void tandem_assignment_construct(TandemAssignment *assignment, gboolean small_first)
{
    for (guint order = 0; order < assignment->problem->n_orders; order++)
        assignment->bin[order] = TANDEM_UNPACKED;
    tandem_pack_greedily(&assignment->problem->loading, assignment->bin, small_first);
    tandem_assignment_settle(assignment, TANDEM_NO_INDEX);
}

/* HA's vehicles are equal, so they keep their indices. */
void tandem_assignment_read(TandemAssignment *assignment, const TandemSchedule *schedule)
{
    const TandemProblem *problem = assignment->problem;
    g_autofree guint *bin_of_trip = g_new(guint, schedule->n_trips);
    g_autofree guint *later_trips = g_new0(guint, problem->n_vehicles);
    for (guint trip = schedule->n_trips; trip-- > 0;) {
        guint vehicle = schedule->trips[trip].vehicle;
        bin_of_trip[trip] = later_trips[vehicle]++ * problem->n_vehicles + vehicle;
    }
    for (guint order = 0; order < problem->n_orders; order++) {
        assignment->bin[order] = bin_of_trip[schedule->operations[order].trip];
        assignment->machine[order] = schedule->operations[order].machine;
    }
    tandem_assignment_evaluate(assignment);
}

/* Numbers things of one group in the order in which they are first asked for. `numbers` holds each one's plus
 * one. */
static guint number(guint *numbers, guint thing, guint group, guint *given)
{
    if (numbers[thing] == 0)
        numbers[thing] = group + ++*given;
    return numbers[thing] - 1;
}

TandemDraft *tandem_assignment_to_draft(const TandemAssignment *assignment)
{
    const TandemProblem *problem = assignment->problem;
    g_autofree guint *sequence = tandem_assignment_sequence(assignment);
    g_autofree gint64 *machine_free = g_new0(gint64, problem->n_machines);
    g_autofree gint64 *vehicle_free = g_new0(gint64, problem->n_vehicles);
    g_autofree guint *machine_numbers = g_new0(guint, problem->n_machines);
    g_autofree guint *vehicle_numbers = g_new0(guint, problem->n_vehicles);
    g_autofree guint *vehicles_given = g_new0(guint, problem->n_vehicles);
    guint machines_given = 0;
    TandemDraft *draft = tandem_draft_new(problem->n_orders);
    for (guint i = 0; i < problem->n_orders;) {
        guint bin = assignment->bin[sequence[i]];
        guint group = problem->first_equal[bin % problem->n_vehicles];
        guint vehicle = number(vehicle_numbers, bin % problem->n_vehicles, group, &vehicles_given[group]);
        gint64 departure = vehicle_free[vehicle];
        for (; i < problem->n_orders && assignment->bin[sequence[i]] == bin; i++) {
            guint machine = number(machine_numbers, assignment->machine[sequence[i]], 0, &machines_given);
            tandem_draft_add_operation(draft, sequence[i], machine,
                                       machine_free[machine] * problem->time_step);
            tandem_draft_add_load(draft, draft->trips->len, sequence[i]);
            machine_free[machine] += problem->work[sequence[i]];
            departure = MAX(departure, machine_free[machine]);
        }
        tandem_draft_add_trip(draft, problem->vehicles[vehicle], departure * problem->time_step);
        vehicle_free[vehicle] = departure + problem->round_trip;
    }
    return draft;
}
