/* The machines alone, known as P||Cmax: work is packed into one round of machines. No schedule ends before
 * the busiest machine and a trip, and without a round trip that is the whole problem. */
#include <string.h>

#include "balance.h"
#include "bounds.h"
#include "dive.h"
#include "fit.h"
#include "repack.h"
#include "repair.h"
#include "searches.h"

#define MAX_CLASSES 250
/* With more orders on a machine the LP is slow, and exchanges do well. */
#define MAX_LP_ORDERS_PER_MACHINE 12

typedef struct {
    TandemWorker *worker;
    const TandemProblem *problem;
    TandemEffort *effort;
    guint *machine, *trial;
    gint64 busiest;   /* the most work that `machine` gives to one */
    gint64 plausible; /* the LP does not rule this much out */
    gint64 *capacity;
    TandemPacking packing;
    TandemAssignment *assignment;
} Machines;

/* The work of the busiest machine at the bound, from which less is of no use. */
static gint64 least_useful(const Machines *machines)
{
    return tandem_problem_deadline(machines->problem, machines->worker->known.lower, 0);
}

static void set_capacity(Machines *machines, gint64 capacity)
{
    for (guint i = 0; i < machines->problem->n_machines; i++)
        machines->capacity[i] = capacity;
    memcpy(machines->trial, machines->machine, machines->problem->n_orders * sizeof *machines->trial);
}

static void rule_out(Machines *machines, gint64 capacity)
{
    tandem_worker_raise(machines->worker,
                        capacity + machines->problem->work_step + machines->problem->round_trip);
}

/* Takes the trial, which is no worse, and joins it with the best solution's loads. */
static void accept_trial(Machines *machines)
{
    const TandemProblem *problem = machines->problem;
    TandemWorker *worker = machines->worker;
    g_autofree gint64 *load = g_new0(gint64, problem->n_machines);
    memcpy(machines->machine, machines->trial, problem->n_orders * sizeof *machines->trial);
    machines->busiest = 0;
    for (guint order = 0; order < problem->n_orders; order++) {
        load[machines->machine[order]] += problem->work[order];
        machines->busiest = MAX(machines->busiest, load[machines->machine[order]]);
    }
    gint64 target = MAX(machines->busiest + problem->round_trip, worker->known.lower);
    if (target >= tandem_worker_upper(worker))
        return;
    tandem_assignment_copy(machines->assignment, worker->known.best);
    memcpy(machines->assignment->machine, machines->machine, problem->n_orders * sizeof *machines->machine);
    machines->effort->limit =
        machines->effort->ticks + TANDEM_MILLISECOND + 10 * tandem_assignment_ticks(problem);
    if (tandem_repair(machines->assignment, target, &worker->random, machines->effort))
        tandem_worker_offer(worker, machines->assignment);
}

static void balance(Machines *machines)
{
    set_capacity(machines, least_useful(machines));
    tandem_balance(machines->problem, machines->trial, machines->capacity[0], &machines->worker->random,
                   machines->effort);
    accept_trial(machines);
}

static void repack(Machines *machines)
{
    for (gboolean packed = TRUE; packed && machines->busiest > least_useful(machines);) {
        set_capacity(machines, machines->busiest - machines->problem->work_step);
        packed = tandem_repack(&machines->packing, 1, machines->trial, &machines->worker->random,
                               machines->effort);
        gint64 limit = machines->effort->limit;
        if (packed)
            accept_trial(machines);
        machines->effort->limit = limit;
    }
}

static void fit(Machines *machines)
{
    const TandemProblem *problem = machines->problem;
    TandemFitItem items[TANDEM_FIT_MAX];
    if (problem->n_orders > TANDEM_FIT_MAX / 2)
        return;
    set_capacity(machines, machines->busiest - problem->work_step);
    for (guint order = 0; order < problem->n_orders; order++)
        items[order] = (TandemFitItem){.size = problem->work[order], .id = order};
    TandemVerdict verdict =
        tandem_fit(items, problem->n_orders, machines->capacity, problem->n_machines, machines->effort);
    if (verdict == TANDEM_IMPOSSIBLE)
        rule_out(machines, machines->capacity[0]);
    if (verdict != TANDEM_POSSIBLE)
        return;
    for (guint i = 0; i < problem->n_orders; i++)
        machines->trial[items[i].id] = items[i].bin;
    accept_trial(machines);
}

/* Halves the range that the LP has not decided, from the top; then dives at the least capacity that it
 * allows. */
static void use_lp(Machines *machines)
{
    const TandemProblem *problem = machines->problem;
    gint64 step = problem->work_step;
    if (problem->n_machines < 3 || problem->n_orders > MAX_LP_ORDERS_PER_MACHINE * problem->n_machines)
        return;
    while (machines->busiest > least_useful(machines)) {
        gint64 least = least_useful(machines);
        gint64 open = (CLAMP(machines->plausible, least, machines->busiest) - least) / step;
        set_capacity(machines,
                     machines->plausible == G_MAXINT64 ? machines->busiest - step : least + open / 2 * step);
        g_autoptr(TandemLp) lp = tandem_lp_new(
            tandem_classes_new(&machines->packing, MAX_CLASSES, TANDEM_ROUND_DOWN), machines->machine);
        TandemVerdict verdict = tandem_lp_solve_rounds(lp, 1, NULL, 0, TANDEM_LP_DECIDE, machines->effort);
        if (verdict == TANDEM_UNKNOWN)
            return;
        if (verdict == TANDEM_IMPOSSIBLE) {
            rule_out(machines, machines->capacity[0]);
            continue;
        }
        machines->plausible = machines->capacity[0];
        if (machines->plausible > least)
            continue;
        if (tandem_lp_get_classes(lp)->exact &&
            tandem_dive(lp, 1, machines->trial, TANDEM_ENDLESS, &machines->worker->random, machines->effort))
            accept_trial(machines);
        return;
    }
}

void tandem_search_machines(TandemWorker *worker)
{
    static const struct {
        void (*run)(Machines *machines);
        gint64 ticks;
    } techniques[] = {
        {balance, TANDEM_MILLISECOND},
        {fit, TANDEM_MILLISECOND / 2},
        {repack, TANDEM_MILLISECOND},
        {use_lp, 5 * TANDEM_MILLISECOND},
    };
    const TandemProblem *problem = worker->problem;
    g_autofree guint *machine = g_memdup2(worker->known.best->machine, problem->n_orders * sizeof *machine);
    g_autofree guint *trial = g_new(guint, problem->n_orders);
    g_autofree gint64 *capacity = g_new(gint64, problem->n_machines);
    g_autoptr(TandemAssignment) assignment = tandem_assignment_new(problem);
    Machines machines = {worker,
                         problem,
                         &worker->effort,
                         machine,
                         trial,
                         G_MAXINT64,
                         G_MAXINT64,
                         capacity,
                         {problem->n_orders, problem->work, problem->by_work, problem->n_machines, capacity},
                         assignment};
    for (guint turn = 0; tandem_worker_goes_on(worker) && machines.busiest > least_useful(&machines);
         turn++) {
        guint index = turn % G_N_ELEMENTS(techniques);
        gint64 ticks = techniques[index].ticks + tandem_assignment_ticks(problem);
        tandem_effort_narrow(&worker->effort, ticks * tandem_patience(turn / G_N_ELEMENTS(techniques) + 1));
        techniques[index].run(&machines);
    }
}
