#include "what-if.h"

#include "document/search.h"

#define GLANCE_SECONDS 0.05
#define N_TURNS (2 * TANDEM_WHAT_IF_CELLS)
/* Of the progress bar. */
#define GLANCE_SHARE 0.2

static const guint GROWTHS[TANDEM_WHAT_IF_SIDE] = {10, 25, 50};

struct TandemWhatIf {
    TandemScenario *base;
    TandemWhatIfCell cells[TANDEM_WHAT_IF_CELLS];
    guint turn; /* a glance at each cell, then a full search of each */
    guint today;
    gboolean running;
    TandemSearch *search;
    guint idle;
    GFunc changed;
    gpointer user_data;
};

static void wake(TandemWhatIf *self);

/* The full searches begin after today's cell, where the larger plants are, which planners ask about most. */
static guint cell_in_turn(const TandemWhatIf *self)
{
    return self->turn < TANDEM_WHAT_IF_CELLS ? self->turn : (self->turn + self->today) % TANDEM_WHAT_IF_CELLS;
}

static void replace_schedule(TandemWhatIfCell *cell, TandemSchedule *owned)
{
    g_clear_pointer(&cell->schedule, tandem_schedule_unref);
    cell->schedule = owned;
}

static void offer(TandemWhatIfCell *cell, TandemSchedule *schedule)
{
    TandemSchedule *old = cell->schedule ? cell->schedule : schedule;
    replace_schedule(cell, tandem_schedule_is_better(old, schedule)
                               ? tandem_schedule_with_joint_proof(old, schedule)
                               : tandem_schedule_with_joint_proof(schedule, old));
}

static gboolean share_bounds(TandemWhatIfCell *less, const TandemWhatIfCell *more)
{
    TandemProof proof = less->schedule->proof;
    const TandemProof *known = &more->schedule->proof;
    if (less->is_today ||
        (known->lower_bound <= proof.lower_bound && known->lateness_bound <= proof.lateness_bound))
        return FALSE;
    proof.lower_bound = MAX(proof.lower_bound, known->lower_bound);
    proof.lateness_bound = MAX(proof.lateness_bound, known->lateness_bound);
    replace_schedule(less, tandem_schedule_with_proof(less->schedule, proof));
    return TRUE;
}

/* HA's schedules stay HA's, even where more machines make them worse. */
static gboolean share_schedule(TandemWhatIf *self, const TandemWhatIfCell *less, TandemWhatIfCell *more)
{
    if (more->is_today || self->base->method != TANDEM_METHOD_BEST ||
        !tandem_schedule_is_better(less->schedule, more->schedule))
        return FALSE;
    g_autoptr(TandemSchedule) schedule =
        tandem_variant_take_over(more->schedule->scenario, less->schedule, self->base, NULL);
    g_return_val_if_fail(schedule, FALSE);
    offer(more, schedule);
    return TRUE;
}

/* Taking a schedule over needs the checker's linear time, so the main loop gets a turn after each. */
static gboolean share_something(TandemWhatIf *self)
{
    for (TandemWhatIfCell *less = self->cells; less < self->cells + TANDEM_WHAT_IF_CELLS; less++)
        for (TandemWhatIfCell *more = self->cells; more < self->cells + TANDEM_WHAT_IF_CELLS; more++)
            if (less->schedule && more->schedule && tandem_variant_covers(more->variant, less->variant) &&
                (share_schedule(self, less, more) || share_bounds(less, more)))
                return TRUE;
    return FALSE;
}

static void on_reported(TandemSchedule *schedule, const GError *error, gboolean finished, gpointer data)
{
    TandemWhatIf *self = data;
    TandemWhatIfCell *cell = &self->cells[cell_in_turn(self)];
    if (schedule)
        offer(cell, schedule);
    else if (!cell->schedule)
        cell->failure = g_error_copy(error);
    if (finished) {
        self->search = NULL;
        self->turn++;
    }
    wake(self);
}

static gboolean needs_turn(const TandemWhatIf *self)
{
    const TandemWhatIfCell *cell = &self->cells[cell_in_turn(self)];
    if (cell->is_today || cell->failure)
        return FALSE;
    return !cell->schedule || (self->turn >= TANDEM_WHAT_IF_CELLS &&
                               self->base->method == TANDEM_METHOD_BEST && !cell->schedule->proof.optimal);
}

/* A new variant is sealed by its search, off the main thread. */
static void start_search(TandemWhatIf *self)
{
    const TandemWhatIfCell *cell = &self->cells[cell_in_turn(self)];
    g_autoptr(TandemScenario) scenario = cell->schedule ? tandem_scenario_ref(cell->schedule->scenario)
                                                        : tandem_variant_apply(cell->variant, self->base);
    double seconds = (double)self->base->time_limit / TANDEM_DECIMAL_ONE;
    self->search = tandem_search_start(
        scenario, self->turn < TANDEM_WHAT_IF_CELLS ? MIN(seconds, GLANCE_SECONDS) : seconds, 0, on_reported,
        self);
}

static void take_next_turn(TandemWhatIf *self)
{
    while (self->turn < N_TURNS && !needs_turn(self))
        self->turn++;
    if (self->turn < N_TURNS)
        start_search(self);
    else
        self->running = FALSE;
}

static gboolean on_idle(gpointer data)
{
    TandemWhatIf *self = data;
    if (share_something(self))
        return G_SOURCE_CONTINUE;
    self->idle = 0;
    if (self->running && !self->search)
        take_next_turn(self);
    self->changed(self, self->user_data);
    return G_SOURCE_REMOVE;
}

static void wake(TandemWhatIf *self)
{
    if (!self->idle)
        self->idle = g_idle_add(on_idle, self);
}

static TandemVariant make_variant(const TandemScenario *base, guint index)
{
    guint row = index / TANDEM_WHAT_IF_SIDE;
    guint column = index % TANDEM_WHAT_IF_SIDE;
    if (row == TANDEM_WHAT_IF_SIDE)
        return (TandemVariant){base->n_machines, base->n_vehicles, GROWTHS[column]};
    return (TandemVariant){MAX(base->n_machines - 1, 1) + row, MAX(base->n_vehicles - 1, 1) + column};
}

TandemWhatIf *tandem_what_if_new(TandemScenario *base, GFunc changed, gpointer user_data)
{
    TandemWhatIf *self = g_new(TandemWhatIf, 1);
    *self = (TandemWhatIf){.base = tandem_scenario_ref(base), .changed = changed, .user_data = user_data};
    for (guint i = 0; i < TANDEM_WHAT_IF_CELLS; i++) {
        TandemVariant variant = make_variant(base, i);
        self->cells[i].variant = variant;
        if (variant.machines == base->n_machines && variant.vehicles == base->n_vehicles && !variant.growth)
            self->today = i;
    }
    self->cells[self->today].is_today = TRUE;
    return self;
}

void tandem_what_if_free(TandemWhatIf *self)
{
    tandem_what_if_pause(self);
    g_clear_handle_id(&self->idle, g_source_remove);
    for (guint i = 0; i < TANDEM_WHAT_IF_CELLS; i++) {
        replace_schedule(&self->cells[i], NULL);
        g_clear_error(&self->cells[i].failure);
    }
    tandem_scenario_unref(self->base);
    g_free(self);
}

TandemScenario *tandem_what_if_get_base(const TandemWhatIf *self)
{
    return self->base;
}

const TandemWhatIfCell *tandem_what_if_get_cell(const TandemWhatIf *self, guint index)
{
    return &self->cells[index];
}

void tandem_what_if_set_today(TandemWhatIf *self, TandemSchedule *schedule)
{
    g_return_if_fail(!schedule || schedule->scenario == self->base);
    replace_schedule(&self->cells[self->today], schedule ? tandem_schedule_ref(schedule) : NULL);
    wake(self);
}

void tandem_what_if_resume(TandemWhatIf *self)
{
    self->running = !tandem_what_if_is_finished(self);
    wake(self);
}

void tandem_what_if_pause(TandemWhatIf *self)
{
    self->running = FALSE;
    g_clear_pointer(&self->search, tandem_search_abandon);
}

gboolean tandem_what_if_is_running(const TandemWhatIf *self)
{
    return self->running;
}

gboolean tandem_what_if_is_finished(const TandemWhatIf *self)
{
    return self->turn == N_TURNS && !self->running;
}

double tandem_what_if_get_progress(const TandemWhatIf *self)
{
    double passes =
        (self->turn + (self->search ? tandem_search_get_progress(self->search) : 0)) / TANDEM_WHAT_IF_CELLS;
    return passes < 1 ? GLANCE_SHARE * passes : GLANCE_SHARE + (1 - GLANCE_SHARE) * (passes - 1);
}
