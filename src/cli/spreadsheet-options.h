/* What the options for a list of orders mean. Every error is wrong usage. */
#pragma once

#include "order-import.h"
#include "spreadsheet.h"

typedef struct {
    /* Its customers are those that --round-trip names. */
    TandemScenario *plant;
    TandemDecimal round_trip; /* of every other customer, or TANDEM_NO_ROUND_TRIP */
    TandemTextOptions text;
    TandemImportOptions options;
} CliImportSettings;

/* The name of an option that was given, or NULL. */
const char *cli_import_find_given(const CliImport *import);

/* `settings` starts zeroed, and borrows from `import`. */
gboolean cli_import_settle(const CliImport *import, const char *scenario_name, CliImportSettings *settings,
                           GError **error);
void cli_import_settings_clear(CliImportSettings *settings);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CliImportSettings, cli_import_settings_clear)
