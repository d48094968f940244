/* What happens on the terminal while the solver runs. */
#include <signal.h>
#include <unistd.h>

#include "cli.h"
#include "summary.h"

#define CLEAR_LINE "\r\033[K"
#define NO_WRAP "\033[?7l"
#define WRAP "\033[?7h"
/* With many orders the figures cost the search time, so the line is redrawn less often. */
#define MANY_ORDERS 10000
#define REDRAW_INTERVAL (50 * G_TIME_SPAN_MILLISECOND)

static TandemSolver *running;
static volatile sig_atomic_t interrupted;

static void on_interrupt(int signal_number)
{
    interrupted = TRUE;
    tandem_solver_cancel(running);
}

static void show_progress(TandemSchedule *schedule, gpointer data)
{
    gint64 *next_redraw = data;
    if (g_get_monotonic_time() < *next_redraw && schedule->scenario->n_orders > MANY_ORDERS)
        return;
    *next_redraw = g_get_monotonic_time() + REDRAW_INTERVAL;
    TandemFigures figures = tandem_schedule_figures(schedule);
    g_autofree char *headline = tandem_summary_headline(schedule, &figures);
    fprintf(stderr, CLEAR_LINE NO_WRAP "%s …" WRAP, headline);
}

TandemSchedule *cli_run_solver(TandemSolver *solver, TandemScenario *scenario, GError **error)
{
    gboolean on_terminal = isatty(STDERR_FILENO) && g_strcmp0(g_getenv("TERM"), "dumb") != 0;
    gint64 next_redraw = 0;
    tandem_solver_set_progress_func(solver, on_terminal ? show_progress : NULL, &next_redraw);

    /* One Ctrl+C cuts short every search of the command. A second one ends the program. */
    struct sigaction handler = {.sa_handler = on_interrupt, .sa_flags = SA_RESTART | SA_RESETHAND};
    struct sigaction old_handler;
    running = solver;
    sigaction(SIGINT, &handler, &old_handler);
    if (interrupted)
        tandem_solver_cancel(solver);
    TandemSchedule *schedule = tandem_solver_run(solver, scenario, error);
    sigaction(SIGINT, &old_handler, NULL);

    if (on_terminal)
        fputs(CLEAR_LINE, stderr);
    tandem_solver_set_progress_func(solver, NULL, NULL);
    return schedule;
}
