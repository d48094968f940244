#include "repair.h"
#include "searches.h"

/* After so many turns the search may leave most of its time to the others. */
#define EAGER_TURNS 4

/* The bound is often the optimum, so that is tried first; then makespans ever closer to the best. */
static gboolean improve(TandemWorker *worker, TandemAssignment *assignment, gint64 patience)
{
    gboolean improved = FALSE;
    for (gint64 failed = -1; tandem_worker_goes_on(worker);) {
        gint64 upper = tandem_worker_upper(worker);
        if (failed >= upper - 1)
            break;
        gint64 target =
            failed < worker->known.lower ? worker->known.lower : upper - MAX((upper - failed) / 4, 1);
        tandem_worker_aim(worker, target);
        tandem_effort_narrow(&worker->effort, patience);
        tandem_assignment_copy(assignment, worker->known.best);
        gboolean reached = tandem_repair(assignment, target, &worker->random, &worker->effort);
        if (reached)
            tandem_worker_offer(worker, assignment);
        else
            failed = target;
        improved |= reached;
    }
    return improved;
}

/* The bound can then be met only by a tighter packing, which other searches find sooner. */
static gboolean has_too_many_rounds(const TandemWorker *worker)
{
    return worker->known.best->rounds > tandem_problem_max_rounds(worker->problem, worker->known.lower);
}

void tandem_search_nearby(TandemWorker *worker)
{
    g_autoptr(TandemAssignment) assignment = tandem_assignment_new(worker->problem);
    gint64 least = TANDEM_MILLISECOND / 4 + 10 * tandem_assignment_ticks(worker->problem);
    for (guint turn = 1; tandem_worker_goes_on(worker); turn++) {
        gint64 start = worker->effort.ticks;
        if (!improve(worker, assignment, least * tandem_patience(turn)) && turn >= EAGER_TURNS &&
            has_too_many_rounds(worker))
            tandem_worker_rest(worker, 2 * (worker->effort.ticks - start));
    }
}
