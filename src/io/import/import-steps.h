/* The steps of an import, in their order, and what they share. */
#pragma once

#include "mentions.h"
#include "order-import.h"

/* Sets the sheet, the header row and the columns. */
gboolean tandem_import_find_table(TandemImport *import, const TandemImportOptions *options, GError **error);

/* Sets the column of each source. */
gboolean tandem_import_find_columns(TandemImport *import, const TandemImportOptions *options, GError **error);

/* Sets the companion and the unit of each source, and the scenario's size unit. */
void tandem_import_find_units(TandemImport *import, const TandemImportOptions *options);

/* Sets the decimal mark, and how each source writes dates. */
void tandem_import_find_notation(TandemImport *import, const TandemImportOptions *options);

/* Sets the rows, and adds the orders and their customers. */
gboolean tandem_import_read_rows(TandemImport *import, const TandemImportOptions *options,
                                 TandemSheetProgress *progress, GError **error);

/* Numbers the orders that have no id, and gives a suffix to each id that is taken. */
void tandem_import_settle_ids(TandemImport *import, const TandemScenario *existing);

/* The column with this header or, failing that, with these letters; or TANDEM_IMPORT_NONE. */
int tandem_import_find_named_column(const TandemImport *import, const char *name);

/* A doubt is a notice of something that the user should look at. */
void tandem_import_add_notice(TandemImport *import, const char *format, ...) G_GNUC_PRINTF(2, 3);
void tandem_import_add_doubt(TandemImport *import, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Each takes its text. */
TandemQuestion *tandem_import_ask(TandemImport *import, TandemQuestionKind kind, TandemField field,
                                  char *text);
void tandem_question_add_choice(TandemQuestion *question, char *label, int value);
void tandem_question_free(gpointer data);
