/* Searches that run side by side and share their best solution and bound.
 *
 * Each search is plain sequential code on a thread of its own. All pause after a counted amount of work;
 * their findings are then merged in a fixed order and reported. So the path depends on the seed and the set
 * of searches, and never on the clock. No more of them work at once than the run has threads. */
#pragma once

#include "assignment.h"
#include "effort.h"
#include "random.h"
#include "run.h"

/* What is known about a problem. */
typedef struct {
    TandemAssignment *best;
    gint64 lower; /* no solution has a smaller makespan */
} TandemFindings;

/* One search's view. `known` may improve whenever it spends effort. */
typedef struct {
    TandemEffort effort;
    const TandemProblem *problem;
    TandemFindings known;
    TandemRandom random;
} TandemWorker;

typedef void (*TandemSearchFunc)(TandemWorker *worker);

/* Runs the searches until the run is over or all have returned. */
void tandem_team_run(TandemRun *run, TandemFindings *findings, const TandemSearchFunc *searches, guint count);

/* Offers the solution to the run, and raises its bound. */
void tandem_findings_report(const TandemFindings *findings, TandemRun *run);

/* Starts an attempt without a target. FALSE if the search has to return. */
gboolean tandem_worker_goes_on(TandemWorker *worker);

/* Gives the attempt a makespan: it is abandoned once that is reached or shown to be impossible. */
void tandem_worker_aim(TandemWorker *worker, gint64 makespan);

/* Leaves the cores to the others for about so many ticks. */
void tandem_worker_rest(TandemWorker *worker, gint64 ticks);

/* Keeps a copy of an evaluated solution if it is the best. */
void tandem_worker_offer(TandemWorker *worker, const TandemAssignment *assignment);
void tandem_worker_raise(TandemWorker *worker, gint64 lower);

static inline gint64 tandem_worker_upper(const TandemWorker *worker)
{
    return worker->known.best->makespan;
}
