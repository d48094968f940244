/* A list of orders as a command's input: the options that supply the plant and answer the reader's questions.
 */
#pragma once

#include "plan.h"

/* Each option as it was given, or NULL. */
typedef struct {
    char *capacity, *machines, *vehicles, *time_unit, *start, *time_zone, *processing;
    char *sheet, *header_row, *encoding, *separator, *decimal, *date_order;
    char **round_trips, **columns;

    /* The command takes several files, so these options are no mistake beside a plan. */
    gboolean beside_plans;
} CliImport;

void cli_import_clear(CliImport *import);

/* `in_main_help` is for the command that is about them; others list them under --help-import. */
void cli_import_add_options(CliImport *import, GOptionContext *context, gboolean in_main_help);

/* Reads a list of orders as a plan of one scenario, and prints its notices. */
TandemPlan *cli_read_orders(const char *path, const CliImport *import, GError **error);

/* The same for a file that is a list of orders or a plan. */
TandemPlan *cli_read_input(const char *path, const CliImport *import, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CliImport, cli_import_clear)
