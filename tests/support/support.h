/* What many tests need. Each function aborts the test if it fails. */
#pragma once

#include "plan.h"

/* A whole number as a decimal. */
#define WHOLE(number) ((TandemDecimal)(number)*TANDEM_DECIMAL_ONE)

/* Machines M1…, equal vehicles V1… and the customer C1, in whole numbers; unsealed. */
TandemScenario *test_scenario_new(guint machines, guint vehicles, gint64 capacity, gint64 round_trip);

/* Adds the order J<n>, in whole numbers. */
guint test_add_order(TandemScenario *scenario, gint64 processing, gint64 size);

/* On one thread with a work limit, so always the same. */
TandemSchedule *test_solve(TandemScenario *scenario, TandemMethod method);

/* The path of a file in data/examples. */
char *test_example_path(const char *name);

/* A path in a folder that is removed when the test program ends. */
char *test_scratch_path(const char *name);

/* Writes a file there, and returns its path. */
char *test_scratch_file(const char *name, const char *contents);

char *test_read_file(const char *path);

/* What a run of tandem-cli did. */
typedef struct {
    int status;
    char *out, *err;
} TestRun;

/* Runs tandem-cli with the arguments up to NULL. */
TestRun *test_run_cli(const char *first, ...) G_GNUC_NULL_TERMINATED;
/* Runs a shell command in the scratch folder, with tandem-cli on its path. */
TestRun *test_run_shell(const char *command);
const char *test_cli_path(void);
void test_run_free(TestRun *run);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TestRun, test_run_free)

/* Switches the process to German numbers and dates, or back to C.UTF-8. Child processes follow. */
void test_use_german_locale(gboolean german);

#define assert_contains(text, part) test_assert_contains((text), (part), G_STRLOC)
void test_assert_contains(const char *text, const char *part, const char *place);

/* Compares a string that the caller owns, and frees it. */
#define assert_text(owned, expected)                                                                         \
    G_STMT_START                                                                                             \
    {                                                                                                        \
        g_autofree char *owned_text = (owned);                                                               \
        g_assert_cmpstr(owned_text, ==, (expected));                                                         \
    }                                                                                                        \
    G_STMT_END
