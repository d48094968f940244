/* What an import comes to, as one line that a test can compare. */
#pragma once

#include "orders.h"
#include "support.h"

#define MONDAY "2027-03-22T06:00"

/* The orders as test_spell_orders() gives them; else "? " and the first question, or "! " and the first
 * problem or the error. A NULL `plant` counts in minutes from MONDAY; NULL `options` leave all to the reader.
 * `notices` may be NULL, and gets one on each line. */
char *outcome_of_bytes(GBytes *bytes, const TandemScenario *plant, const TandemImportOptions *options,
                       char **notices);
char *outcome_of(const char *text, const TandemScenario *plant, const TandemImportOptions *options);

typedef struct {
    const char *text;
    const char *expected; /* the whole of the orders; the start of a question or a problem */
    const char *notice;   /* part of one; or NULL */
} Case;

/* Reports each case that differs, and then fails the test. */
void check_bytes(GBytes *bytes, Case expected);
void check_each(const Case *cases, gsize count);

#define check_cases(cases) check_each((cases), G_N_ELEMENTS(cases))
