/* How the reader of each format fills a workbook: sheet by sheet, row by row, from left to right. */
#pragma once

#include "amount.h"
#include "workbook.h"

/* As in spreadsheets. */
#define TANDEM_MAX_COLUMNS 16384

/* The place of an empty text. */
#define TANDEM_NO_TEXT 0

typedef struct {
    TandemWorkbook *workbook;
    TandemSheet *sheet; /* the one being filled */
    TandemRow row;      /* the one being filled: set its number, and perhaps `hidden` and `width` */

    /* private: repeats count in full, so that a small file cannot ask for endless work */
    guint64 n_cells, n_rows, text_size, row_text_size;
} TandemWorkbookBuilder;

void tandem_workbook_builder_init(TandemWorkbookBuilder *builder);
void tandem_workbook_builder_clear(TandemWorkbookBuilder *builder);

/* Hands the workbook over. */
TandemWorkbook *tandem_workbook_builder_finish(TandemWorkbookBuilder *builder);

/* Also makes it the sheet being filled. */
gboolean tandem_workbook_builder_add_sheet(TandemWorkbookBuilder *builder, const char *name, gboolean hidden,
                                           GError **error);

/* Narrows UTF-8 text to what is between the blanks around it. */
void tandem_trim(const char **text, gsize *length);

/* Keeps text for any number of cells, and returns its place. */
guint32 tandem_workbook_builder_keep(TandemWorkbookBuilder *builder, const char *text, gsize length);

/* The same for a count of days, which `kind` then calls a date or a duration. Only a cell whose format
 * `shows_time` is a duration, or a date with a time at midnight. */
guint32 tandem_workbook_builder_keep_days(TandemWorkbookBuilder *builder, TandemFine days,
                                          gboolean shows_time, TandemCellKind *kind);

/* The same for a number, with zeros in front up to `width` digits. `suffix` is what its format shows after
 * it, and is kept if it is a unit. */
guint32 tandem_workbook_builder_keep_number(TandemWorkbookBuilder *builder, const char *number, guint width,
                                            const char *suffix);

gboolean tandem_workbook_builder_add_cell(TandemWorkbookBuilder *builder, guint column, TandemCellKind kind,
                                          guint32 text, GError **error);

/* Adds the row `repeats` times, and begins the one after. */
gboolean tandem_workbook_builder_end_row(TandemWorkbookBuilder *builder, guint repeats, GError **error);

/* The cells of a column from one row number to another are one cell. */
void tandem_workbook_builder_merge(TandemWorkbookBuilder *builder, guint column, guint first_row,
                                   guint last_row);

/* Says that the file contradicts its own format, and is FALSE. */
gboolean tandem_fail_damaged(GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(TandemWorkbookBuilder, tandem_workbook_builder_clear)
