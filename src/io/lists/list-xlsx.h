/* Lists as an Excel workbook, with real number and date cells. Text is never a formula. */
#pragma once

#include "file.h"
#include "list.h"

/* A TandemWriteFunc for an array of TandemList pointers that ends with NULL: a sheet for each. */
gboolean tandem_lists_write_xlsx(FILE *stream, gconstpointer lists, GError **error);

/* A TandemWriteFunc for one TandemList. */
gboolean tandem_list_write_xlsx(FILE *stream, gconstpointer list, GError **error);
