/* What the user chose about the columns of earlier lists, for the next list with the same headers. */
#pragma once

#include "order-import.h"

/* Stands for the headers; "" if there are none. */
char *tandem_mapping_key(const TandemImport *import);

/* Everything remembered, for any thread. */
GVariant *tandem_mapping_memory_get(void);

/* Sets the options about columns to those remembered, or else, with FALSE, leaves them to the reader. */
gboolean tandem_mapping_recall(GVariant *memory, const char *key, TandemImportOptions *options);

void tandem_mapping_remember(const char *key, const TandemImportOptions *options);
