#include "team.h"

/* Short slices at first, since most plans are settled within a millisecond or two. */
#define FIRST_SLICE (TANDEM_MILLISECOND / 4)
#define LONGEST_SLICE (4 * TANDEM_MILLISECOND)
#define NO_TARGET G_MININT64

typedef struct Team Team;

typedef struct {
    TandemWorker worker; /* first, as is its effort */
    Team *team;
    TandemSearchFunc search;
    GThread *thread;
    GCond turn;
    gint64 target;
    gint64 counted; /* the ticks that the run knows of */
    gboolean working, returned;
} Member;

struct Team {
    TandemRun *run;
    TandemFindings *findings;
    Member *members;
    guint count;
    GMutex mutex; /* guards all below, and `working` */
    GCond step_done;
    gint64 clock; /* the ticks at which the present step ends */
    guint next;   /* the first member that has not had its turn in this step */
    guint working;
    gboolean stopping;
};

static void learn(TandemFindings *findings, const TandemFindings *news)
{
    findings->lower = MAX(findings->lower, news->lower);
    if (news->best->makespan < findings->best->makespan)
        tandem_assignment_copy(findings->best, news->best);
}

/* The mutex is held. A member that is ahead of the clock sits the step out. */
static void give_turns(Team *team)
{
    while (team->next < team->count && team->working < tandem_run_get_threads(team->run)) {
        Member *member = &team->members[team->next++];
        if (member->returned || (member->worker.effort.ticks >= team->clock && !team->stopping))
            continue;
        member->working = TRUE;
        team->working++;
        g_cond_signal(&member->turn);
    }
    if (team->working == 0)
        g_cond_signal(&team->step_done);
}

static void end_turn(Member *member)
{
    g_autoptr(GMutexLocker) lock = g_mutex_locker_new(&member->team->mutex);
    member->working = FALSE;
    member->team->working--;
    give_turns(member->team);
}

static void await_turn(Member *member)
{
    Team *team = member->team;
    TandemWorker *worker = &member->worker;
    g_mutex_lock(&team->mutex);
    while (!member->working)
        g_cond_wait(&member->turn, &team->mutex);
    g_mutex_unlock(&team->mutex);

    worker->effort.pause_at = team->stopping ? G_MAXINT64 : team->clock;
    if (!team->stopping)
        learn(&worker->known, team->findings);
    gboolean settled = member->target < worker->known.lower || member->target >= tandem_worker_upper(worker);
    worker->effort.abandoned |= team->stopping || (member->target != NO_TARGET && settled);
}

static void pause_member(TandemEffort *effort)
{
    end_turn((Member *)effort);
    await_turn((Member *)effort);
}

static gpointer work(gpointer data)
{
    Member *member = data;
    await_turn(member);
    if (!member->team->stopping)
        member->search(&member->worker);
    member->returned = TRUE;
    end_turn(member);
    return NULL;
}

gboolean tandem_worker_goes_on(TandemWorker *worker)
{
    Member *member = (Member *)worker;
    member->target = NO_TARGET;
    worker->effort.limit = TANDEM_ENDLESS;
    tandem_effort_spend(&worker->effort, 1000);
    worker->effort.abandoned = member->team->stopping;
    return !worker->effort.abandoned && worker->known.lower < tandem_worker_upper(worker);
}

void tandem_worker_aim(TandemWorker *worker, gint64 makespan)
{
    ((Member *)worker)->target = makespan;
}

void tandem_worker_rest(TandemWorker *worker, gint64 ticks)
{
    ((Member *)worker)->counted += ticks;
    tandem_effort_spend(&worker->effort, ticks);
}

void tandem_worker_offer(TandemWorker *worker, const TandemAssignment *assignment)
{
    if (assignment->makespan < tandem_worker_upper(worker))
        tandem_assignment_copy(worker->known.best, assignment);
}

void tandem_worker_raise(TandemWorker *worker, gint64 lower)
{
    worker->known.lower = MAX(worker->known.lower, lower);
}

void tandem_findings_report(const TandemFindings *findings, TandemRun *run)
{
    TandemDecimal step = findings->best->problem->time_step;
    const TandemSchedule *shown = tandem_run_get_best(run);
    g_assert(findings->lower <= findings->best->makespan);
    if (!shown || findings->best->makespan * step < shown->makespan) {
        g_autoptr(TandemDraft) draft = tandem_assignment_to_draft(findings->best);
        tandem_run_offer(run, draft);
    }
    tandem_run_raise_bounds(run, findings->lower * step, 0);
}

/* Where the system grants no thread, that search is left out. */
static void enlist(Team *team, guint index, TandemSearchFunc search)
{
    Member *member = &team->members[index];
    const TandemProblem *problem = team->findings->best->problem;
    member->worker = (TandemWorker){
        .effort = {.limit = TANDEM_ENDLESS, .pause = pause_member},
        .problem = problem,
        .known = {tandem_assignment_new(problem), 0},
        .random = tandem_random_new(tandem_run_get_seed(team->run), index),
    };
    member->team = team;
    member->search = search;
    member->target = NO_TARGET;
    g_cond_init(&member->turn);
    member->thread = g_thread_try_new("tandem-solver", work, member, NULL);
    if (!member->thread)
        member->returned = TRUE;
}

static void dismiss(Member *member)
{
    if (member->thread)
        g_thread_join(member->thread);
    g_cond_clear(&member->turn);
    tandem_assignment_free(member->worker.known.best);
}

static void take_step(Team *team, gint64 slice, gboolean stopping)
{
    g_autoptr(GMutexLocker) lock = g_mutex_locker_new(&team->mutex);
    team->clock += slice;
    team->stopping = stopping;
    team->next = 0;
    for (give_turns(team); team->working > 0;)
        g_cond_wait(&team->step_done, &team->mutex);
}

/* FALSE if all searches have returned. */
static gboolean collect(Team *team)
{
    gboolean searching = FALSE;
    for (guint i = 0; i < team->count; i++) {
        Member *member = &team->members[i];
        learn(team->findings, &member->worker.known);
        tandem_run_add_ticks(team->run, member->worker.effort.ticks - member->counted);
        member->counted = member->worker.effort.ticks;
        searching |= !member->returned;
    }
    return searching;
}

void tandem_team_run(TandemRun *run, TandemFindings *findings, const TandemSearchFunc *searches, guint count)
{
    g_autofree Member *members = g_new0(Member, count);
    Team team = {run, findings, members, count};
    g_mutex_init(&team.mutex);
    g_cond_init(&team.step_done);
    for (guint i = 0; i < count; i++)
        enlist(&team, i, searches[i]);

    for (gboolean searching = TRUE; searching && !tandem_run_is_over(run);) {
        take_step(&team, CLAMP(team.clock / 8, FIRST_SLICE, LONGEST_SLICE), FALSE);
        searching = collect(&team);
        tandem_findings_report(findings, run);
    }
    take_step(&team, 0, TRUE);

    for (guint i = 0; i < count; i++)
        dismiss(&members[i]);
    g_cond_clear(&team.step_done);
    g_mutex_clear(&team.mutex);
}
