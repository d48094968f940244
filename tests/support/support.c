#include "support.h"

#include <ftw.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

#define WORK_LIMIT 200

static char *scratch_folder;

TandemScenario *test_scenario_new(guint machines, guint vehicles, gint64 capacity, gint64 round_trip)
{
    TandemScenario *scenario = tandem_scenario_new("Test");
    for (guint i = 1; i <= machines; i++) {
        g_autofree char *name = g_strdup_printf("M%u", i);
        tandem_scenario_add_machine(scenario, name);
    }
    for (guint i = 1; i <= vehicles; i++) {
        g_autofree char *name = g_strdup_printf("V%u", i);
        tandem_scenario_add_vehicle(scenario, name, WHOLE(capacity));
    }
    tandem_scenario_add_customer(scenario, "C1", WHOLE(round_trip));
    return scenario;
}

guint test_add_order(TandemScenario *scenario, gint64 processing, gint64 size)
{
    g_autofree char *id = g_strdup_printf("J%u", scenario->n_orders + 1);
    return tandem_scenario_add_order(scenario, id, WHOLE(processing), WHOLE(size));
}

TandemSchedule *test_solve(TandemScenario *scenario, TandemMethod method)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(TandemSolver) solver = tandem_solver_new();
    tandem_solver_set_method(solver, method);
    tandem_solver_set_threads(solver, 1);
    tandem_solver_set_time_limit(solver, G_MAXDOUBLE);
    tandem_solver_set_work_limit(solver, WORK_LIMIT);
    TandemSchedule *schedule = tandem_solver_run(solver, scenario, &error);
    g_assert_no_error(error);
    return schedule;
}

char *test_example_path(const char *name)
{
    return g_build_filename(TEST_EXAMPLES, name, NULL);
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place)
{
    return remove(path);
}

static void remove_scratch_folder(void)
{
    nftw(scratch_folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    g_free(scratch_folder);
}

char *test_scratch_path(const char *name)
{
    if (!scratch_folder) {
        scratch_folder = g_dir_make_tmp("tandem-test-XXXXXX", NULL);
        g_assert_nonnull(scratch_folder);
        atexit(remove_scratch_folder);
    }
    return g_build_filename(scratch_folder, name, NULL);
}

char *test_scratch_file(const char *name, const char *contents)
{
    char *path = test_scratch_path(name);
    FILE *stream = fopen(path, "we");
    g_assert_nonnull(stream);
    fputs(contents, stream);
    g_assert_no_errno(fclose(stream));
    return path;
}

char *test_read_file(const char *path)
{
    g_autoptr(GError) error = NULL;
    char *contents = NULL;
    g_file_get_contents(path, &contents, NULL, &error);
    g_assert_no_error(error);
    return contents;
}

static TestRun *run_program(char **argv)
{
    g_autoptr(GError) error = NULL;
    TestRun *run = g_new0(TestRun, 1);
    int status = 0;
    g_spawn_sync(NULL, argv, NULL, G_SPAWN_DEFAULT, NULL, NULL, &run->out, &run->err, &status, &error);
    g_assert_no_error(error);
    /* A sanitizer exits with 1, like bad input. */
    if (!WIFEXITED(status) || strstr(run->err, "Sanitizer") || strstr(run->err, "runtime error"))
        g_error("tandem-cli crashed: %s", run->err);
    run->status = WEXITSTATUS(status);
    return run;
}

const char *test_cli_path(void)
{
    return TEST_CLI;
}

TestRun *test_run_cli(const char *first, ...)
{
    g_autoptr(GPtrArray) argv = g_ptr_array_new();
    g_ptr_array_add(argv, TEST_CLI);
    va_list arguments;
    va_start(arguments, first);
    for (const char *argument = first; argument; argument = va_arg(arguments, const char *))
        g_ptr_array_add(argv, (char *)argument);
    va_end(arguments);
    g_ptr_array_add(argv, NULL);
    return run_program((char **)argv->pdata);
}

TestRun *test_run_shell(const char *command)
{
    g_autofree char *folder = test_scratch_path("");
    g_autofree char *script = g_strconcat("cd \"$1\" && PATH=\"${0%/*}:$PATH\" && ", command, NULL);
    return run_program((char *[]){"/bin/sh", "-c", script, TEST_CLI, folder, NULL});
}

void test_run_free(TestRun *run)
{
    g_free(run->out);
    g_free(run->err);
    g_free(run);
}

void test_use_german_locale(gboolean german)
{
    g_setenv("LC_ALL", german ? "de_DE.UTF-8" : "C.UTF-8", TRUE);
    /* Messages stay English. */
    g_setenv("LANGUAGE", "en", TRUE);
    if (german)
        g_setenv("LOCPATH", TEST_LOCALES, TRUE);
    else
        g_unsetenv("LOCPATH");
    g_assert_nonnull(setlocale(LC_ALL, ""));
}

void test_assert_contains(const char *text, const char *part, const char *place)
{
    if (!text || !strstr(text, part))
        g_error("%s: “%s” is missing from: %s", place, part, text ? text : "(null)");
}
