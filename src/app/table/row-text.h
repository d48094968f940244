/* The words in the table's cells, tooltips and spoken descriptions. Each result is plain text; free it with
 * g_free(). `row` is the row of an order. */
#pragma once

#include "table-model.h"

typedef enum {
    TANDEM_TROUBLE_NONE,
    TANDEM_TROUBLE_TOO_LARGE,
    TANDEM_TROUBLE_LATE,
} TandemTrouble;

/* With the unit where the cells have none. */
char *tandem_row_text_title(TandemTableModel *model, TandemOrderColumn column);

/* On one line, and cut where no column could show more. */
char *tandem_row_text_cell(TandemTableModel *model, guint row, TandemOrderColumn column);

TandemTrouble tandem_row_get_trouble(TandemTableModel *model, guint row);

/* A sentence, or NULL if nothing is the matter with the order. */
char *tandem_row_text_trouble(TandemTableModel *model, guint row);

/* What a screen reader says for the cursor's cell. */
char *tandem_row_text_cursor(TandemTableModel *model);
