/* The cells of a CSV, TSV, XLSX or ODS file or of the clipboard, before anything is known of their meaning.
 * A workbook never changes once it is read, so threads may share it. Read the fields freely. */
#pragma once

#include "tandem.h"

/* Shared between a thread that works and one that watches. Use g_atomic_int_get() and g_atomic_int_set(). */
typedef struct {
    int permille;  /* of the present call */
    int cancelled; /* makes it fail with TANDEM_ERROR_CANCELLED */
} TandemSheetProgress;

typedef enum {
    TANDEM_CELL_EMPTY,
    TANDEM_CELL_TEXT,     /* as someone wrote it; every cell of a text table */
    TANDEM_CELL_NUMBER,   /* with a point, and with the unit or the leading zeros that its format shows */
    TANDEM_CELL_DURATION, /* 26:00:00 */
    TANDEM_CELL_DATE,     /* 2027-03-22 or 2027-03-22 14:00:00 */
    TANDEM_CELL_ERROR,    /* #DIV/0! */
    TANDEM_CELL_FORMULA,  /* one whose value was not stored */
} TandemCellKind;

typedef struct {
    TandemCellKind kind;
    const char *text; /* UTF-8, without blanks around it; "" only if the cell is empty */
    guint column;     /* from 0 */
} TandemCell;

/* A row with at least one cell that is not empty. */
typedef struct {
    guint number; /* from 1, as a spreadsheet counts */
    guint first_cell;
    guint16 n_cells;
    guint16 width; /* the columns that it has, in a text table also empty ones at its end */
    gboolean hidden;
} TandemRow;

typedef struct TandemWorkbook TandemWorkbook;

typedef struct {
    const TandemWorkbook *workbook;
    char *name; /* "" for a text table */
    gboolean hidden;
    guint n_columns;
    GArray *rows;   /* TandemRow, by rising number */
    GArray *merges; /* private */
} TandemSheet;

struct TandemWorkbook {
    GPtrArray *sheets; /* TandemSheet: at least one */
    gboolean from_1904;

    /* For a text table; else NULL and 0. */
    char *encoding;
    gboolean encoding_guessed; /* nothing in the file or the options proves it */
    char separator;

    /* private */
    GArray *cells;
    GString *texts;
};

/* What the user knows better about a text table: NULL and 0 where the reader is to find out. */
typedef struct {
    const char *encoding;
    char separator;
} TandemTextOptions;

/* Tells the format by the contents. Errors do not name the file. `progress` may be NULL. */
TandemWorkbook *tandem_workbook_read(GBytes *bytes, TandemTextOptions options, TandemSheetProgress *progress,
                                     GError **error);
TandemWorkbook *tandem_workbook_ref(TandemWorkbook *workbook);
void tandem_workbook_unref(TandemWorkbook *workbook);

/* The bytes are text, so that TandemTextOptions bear on them. */
gboolean tandem_bytes_are_text_table(GBytes *bytes);

/* The endings of spreadsheets' names, up to NULL; also of those that get advice in place of a reading. */
extern const char *const tandem_spreadsheet_suffixes[];
gboolean tandem_path_is_spreadsheet(const char *path);

/* The bytes are XML, in any encoding, and so are for the reader of plans. */
gboolean tandem_bytes_are_xml(GBytes *bytes);

static inline const TandemRow *tandem_sheet_get_row(const TandemSheet *sheet, guint index)
{
    return &g_array_index(sheet->rows, TandemRow, index);
}

/* One of the row's `n_cells` cells that are not empty, from the left. */
TandemCell tandem_sheet_get_nth_cell(const TandemSheet *sheet, const TandemRow *row, guint index);

/* The cell in a column, which may be any number. */
TandemCell tandem_sheet_get_cell(const TandemSheet *sheet, const TandemRow *row, guint column);

/* The same, but a cell that is merged with those above it has their value. */
TandemCell tandem_sheet_get_merged_cell(const TandemSheet *sheet, const TandemRow *row, guint column);

/* The text, but a number without the noise of binary fractions and without an exponent. Free it with
 * g_free(). */
char *tandem_cell_spell(TandemCell cell);

/* "A", "B", … "AA". Free it with g_free(). */
char *tandem_column_letters(guint column);

/* Reports progress, and fails if the work is cancelled. `progress` may be NULL. */
gboolean tandem_sheet_progress_update(TandemSheetProgress *progress, gsize done, gsize total, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemWorkbook, tandem_workbook_unref)
