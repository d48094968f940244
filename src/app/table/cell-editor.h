/* The table's cursor, and typing at it. It is one entry that lies over the cursor's cell and has the focus
 * whenever the table has, so that the first key of a value reaches the input method like any other. Until
 * that key it is empty, and only its frame shows. A bubble beside it says what the text comes to, or why it
 * will not do.
 *
 * A click elsewhere, or the focus leaving, commits. A bad value stays in the entry until it is mended or
 * cancelled, or the cursor is taken to another cell. */
#pragma once

#include <gtk/gtk.h>

#include "table-model.h"

#define TANDEM_TYPE_CELL_EDITOR (tandem_cell_editor_get_type())
G_DECLARE_FINAL_TYPE(TandemCellEditor, tandem_cell_editor, TANDEM, CELL_EDITOR, GtkWidget)

typedef enum {
    TANDEM_EDITOR_IDLE,
    TANDEM_EDITOR_REPLACING, /* begun by typing: every arrow key leaves the cell */
    TANDEM_EDITOR_AMENDING,  /* begun with the cell's text: Left and Right move in it */
} TandemEditorMode;

TandemCellEditor *tandem_cell_editor_new(TandemTableModel *model);

TandemEditorMode tandem_cell_editor_get_mode(TandemCellEditor *self);

/* Keys are for the input method or the entry's menu at the moment. */
gboolean tandem_cell_editor_is_busy(TandemCellEditor *self);

/* Where the cursor's cell is, in the editor's coordinates. It takes effect with the next allocation. */
void tandem_cell_editor_set_cell(TandemCellEditor *self, const GdkRectangle *cell);

/* Begins with `text` selected, or for NULL with the cell's own. */
void tandem_cell_editor_begin(TandemCellEditor *self, const char *text);

/* As if the text were typed. */
void tandem_cell_editor_insert(TandemCellEditor *self, const char *text);

/* TRUE if nothing is being typed any more; else the bubble says why. */
gboolean tandem_cell_editor_commit(TandemCellEditor *self, gboolean into_selection);
void tandem_cell_editor_cancel(TandemCellEditor *self);

/* Shows an error at the cell until the next key or move. */
void tandem_cell_editor_complain(TandemCellEditor *self, const char *message);
