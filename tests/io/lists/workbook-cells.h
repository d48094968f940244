/* Looks into a workbook without the project's own reader. */
#pragma once

#include <glib.h>

/* The text of a part such as "xl/workbook.xml". */
char *test_workbook_part(GBytes *workbook, const char *name);

/* The sheet's rows as lines, with | after each cell: text in quotes, numbers and date serials bare. Sheets
 * count from 1. A formula fails the test. */
char *test_workbook_cells(GBytes *workbook, guint sheet);
