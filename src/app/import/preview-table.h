/* What the preview shows of an import: which columns, how wide, and the text of each cell. */
#pragma once

#include "order-import.h"
#include "plain-text.h"

typedef struct {
    int column;        /* of the sheet; TANDEM_IMPORT_NONE for values that the import works out */
    TandemField field; /* or TANDEM_FIELD_NONE */
    char longest[TANDEM_EXCERPT_SIZE]; /* of its first texts */
    int width;                         /* in pixels, for the widget to fill in */
} TandemPreviewColumn;

/* TandemPreviewColumn: first those that are worked out, then the sheet's. */
GArray *tandem_preview_columns_new(const TandemImport *import);

/* The value as it is imported; else what the sheet has. One line of limited length. */
char *tandem_preview_cell_text(const TandemImport *import, const TandemImportRow *row,
                               const TandemPreviewColumn *column);

/* Not NULL for a column whose cells give the unit or the time of day of this field's. */
const char *tandem_preview_name_companion(const TandemImport *import, int column);
