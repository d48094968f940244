/* Documents without a window, and every kind of change to them at random. */
#pragma once

#include "document/document.h"

/* Loaded with this scenario, which it seals. */
TandemDocument *test_document_new(TandemScenario *scenario);

/* Runs the main loop until no scenario is being planned. */
void test_document_wait_planned(TandemDocument *document);

/* What saving would write. */
char *test_document_to_text(TandemDocument *document);

/* Tries one change, which the document may refuse or find to be none. */
void test_edit_at_random(TandemDocument *document, GRand *random);
