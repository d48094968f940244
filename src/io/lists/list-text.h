/* A list as delimited text, with a header row. Text that a spreadsheet would run as a formula, because it
 * starts with = + - @, a tab or a carriage return, gets an apostrophe in front. So does such text behind
 * apostrophes, so that a reader can always take exactly one away. */
#pragma once

#include "file.h"
#include "list.h"

/* A TandemWriteFunc for a TandemList: RFC 4180 in UTF-8, with the byte order mark that Excel needs. Numbers
 * have a point and dates read 2027-03-22 06:00 in every locale. */
gboolean tandem_list_write_csv(FILE *stream, gconstpointer list, GError **error);

/* A TandemWriteFunc for a TandemList, for the clipboard: tabs, and the decimal mark of the user's locale,
 * which is what their spreadsheet expects. */
gboolean tandem_list_write_tsv(FILE *stream, gconstpointer list, GError **error);
