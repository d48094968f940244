/* What the commands of tandem-cli share. */
#pragma once

#include "file.h"
#include "plan.h"

/* Commands. Each gets its own name as argv[0]. An error of G_OPTION_ERROR is wrong usage and exits with 2;
 * any other exits with 1. */

gboolean cli_check(char ***argv, GError **error);
gboolean cli_import(char ***argv, GError **error);
gboolean cli_compare(char ***argv, GError **error);
gboolean cli_render(char ***argv, GError **error);
gboolean cli_solve(char ***argv, GError **error);

/* Options */

#define cli_fail_usage(error, ...)                                                                           \
    (g_set_error((error), G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, __VA_ARGS__), FALSE)

/* Parses and removes the options, and leaves the command and between one and `max_files` files in argv.
 * Text options are G_OPTION_ARG_FILENAME, which passes UTF-8 through in any locale. */
gboolean cli_parse(GOptionContext *context, char ***argv, guint max_files, GError **error);

/* The index in `formats` of `format`, else of the ending of `output`, else 0; -1 for an unknown `format`. */
int cli_choose_format(const char *const *formats, const char *format, const char *output, GError **error);

/* Files. A path of "-" is standard input or output. */

const char *cli_input_name(const char *path);
GBytes *cli_read(const char *path, GError **error);

/* Reads a plan file and prints its notices. */
TandemPlan *cli_read_plan(const char *path, GError **error);
TandemPlan *cli_parse_plan(GBytes *bytes, const char *path, GError **error);

/* The index of the scenario with this name, or of the first for NULL; TANDEM_NO_INDEX with an error that
 * lists the names. */
guint cli_find_scenario(const TandemPlan *plan, const char *name, GError **error);

/* A path of NULL is standard output too. */
gboolean cli_write(const char *path, TandemWriteFunc write, gconstpointer data, GError **error);

/* Prints a line on standard error. */
void cli_notice(const char *message);

/* Prints one if an order is larger than every vehicle. */
void cli_warn_of_large_orders(const TandemScenario *scenario);

/* Solving */

/* Runs the solver with a progress line on a terminal. Ctrl+C ends the search with the best schedule so far.
 */
TandemSchedule *cli_run_solver(TandemSolver *solver, TandemScenario *scenario, GError **error);

/* A scenario's stored schedule; where it has none, plans and stores one by the scenario's own method and time
 * limit. No proof is read from a file, so a short search finds out how good a stored schedule is. The
 * schedule belongs to the plan, until the next call for the same scenario. */
TandemSchedule *cli_ensure_schedule(TandemPlan *plan, guint index, GError **error);
