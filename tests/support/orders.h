/* For tests of the spreadsheet reader. Each function aborts the test if it fails. */
#pragma once

#include "order-import.h"

/* Two machines and two vehicles, in minutes, and no customer. `start` may be NULL. */
TandemScenario *test_plant_new(const char *start);

/* A ZIP archive of the parts in `text`, each of which follows a line "--PATH". */
GBytes *test_zip_parts(const char *text, gsize length);

/* The orders on one line: "id|processing|size; …", then |customer, |from release, |due, |"note" where used.
 * Dates are spelled as dates. */
char *test_spell_orders(const TandemScenario *scenario);
