#include "row-clipboard.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "cell-value.h"
#include "common/messages.h"
#include "common/widgets.h"
#include "copied-rows.h"
#include "import/import.h"
#include "row-text.h"
#include "workbook.h"

static GdkClipboard *get_clipboard(TandemOrderGrid *grid)
{
    return gtk_widget_get_clipboard(GTK_WIDGET(grid));
}

void tandem_copy_rows(TandemOrderGrid *grid)
{
    g_autoptr(GdkContentProvider) rows = tandem_copied_rows_new(tandem_order_grid_get_model(grid));
    gdk_clipboard_set_content(get_clipboard(grid), rows);
}

void tandem_copy_cell(TandemOrderGrid *grid)
{
    TandemTableModel *model = tandem_order_grid_get_model(grid);
    TandemOrderColumn column = tandem_table_model_get_column(model);
    g_autofree char *text =
        tandem_order_column_is_input(column)
            ? tandem_cell_value_spell(model->snapshot, model->cursor_order->position, column)
            : tandem_row_text_cell(model, model->cursor_row, column);
    gdk_clipboard_set_text(get_clipboard(grid), text);
}

/* Cells without titles land as in a spreadsheet: from the cursor on if it is in the row for a new order and
 * they fit there, and else from the left. */
static void paste_orders(TandemOrderGrid *grid, const char *text)
{
    static const TandemField field_of[] = {
        [TANDEM_COLUMN_ID] = TANDEM_FIELD_ID,           [TANDEM_COLUMN_PROCESSING] = TANDEM_FIELD_PROCESSING,
        [TANDEM_COLUMN_SIZE] = TANDEM_FIELD_SIZE,       [TANDEM_COLUMN_CUSTOMER] = TANDEM_FIELD_CUSTOMER,
        [TANDEM_COLUMN_RELEASE] = TANDEM_FIELD_RELEASE, [TANDEM_COLUMN_DUE] = TANDEM_FIELD_DUE,
        [TANDEM_COLUMN_NOTE] = TANDEM_FIELD_NOTE,
    };
    TandemTableModel *model = tandem_order_grid_get_model(grid);
    guint width = 1;
    for (const char *character = text; *character && *character != '\n'; character++)
        width += *character == '\t';
    guint first =
        !model->cursor_order && model->cursor_column + width <= model->n_inputs ? model->cursor_column : 0;
    TandemField fields[G_N_ELEMENTS(field_of)];
    for (guint i = first; i < model->n_inputs; i++)
        fields[i - first] = field_of[model->columns[i]];
    tandem_import_paste(GTK_WIDGET(grid), model->state, text, fields, model->n_inputs - first);
}

/* The cells of a text without tabs, from the top, with "" for a blank line; NULL if it is more than that. */
static GPtrArray *read_column(const char *text)
{
    if (strchr(text, '\t'))
        return NULL;
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    g_autoptr(TandemWorkbook) workbook =
        tandem_workbook_read(bytes, (TandemTextOptions){"UTF-8", '\t'}, NULL, NULL);
    const TandemSheet *sheet = workbook ? workbook->sheets->pdata[0] : NULL;
    if (!sheet || sheet->rows->len == 0)
        return NULL;
    GPtrArray *values = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < sheet->rows->len; i++) {
        const TandemRow *row = tandem_sheet_get_row(sheet, i);
        while (values->len + 1 < row->number)
            g_ptr_array_add(values, g_strdup(""));
        g_ptr_array_add(values, g_strdup(tandem_sheet_get_cell(sheet, row, 0).text));
    }
    return values;
}

static void paste_values(TandemOrderGrid *grid, const GPtrArray *values)
{
    TandemTableModel *model = tandem_order_grid_get_model(grid);
    g_autoptr(GError) error = NULL;
    gboolean selected = tandem_table_model_is_selected(model, model->cursor_row);
    if (values->len == 1
            ? !tandem_table_model_enter(model, values->pdata[0], selected, &error)
            : !tandem_table_model_enter_down(model, (const char *const *)values->pdata, values->len, &error))
        tandem_cell_editor_complain(tandem_order_grid_get_editor(grid), error->message);
}

/* Lines without tabs may still be whole orders, with commas, so under the orders' names they are imported. */
static void paste_text(TandemOrderGrid *grid, const char *text)
{
    TandemTableModel *model = tandem_order_grid_get_model(grid);
    TandemOrderColumn column = tandem_table_model_get_column(model);
    TandemCellEditor *editor = tandem_order_grid_get_editor(grid);
    g_autoptr(GPtrArray) values = read_column(text);
    gboolean in_cell = values && tandem_holds_focus(GTK_WIDGET(grid)) && tandem_order_column_is_input(column);
    if (in_cell && values->len == 1 && tandem_cell_editor_get_mode(editor) != TANDEM_EDITOR_IDLE) {
        tandem_cell_editor_insert(editor, values->pdata[0]);
        return;
    }
    tandem_cell_editor_cancel(editor);
    if (in_cell && (values->len == 1 || (model->cursor_order && column != TANDEM_COLUMN_ID)))
        paste_values(grid, values);
    else
        paste_orders(grid, text);
}

/* The window may have been closed while the clipboard's owner took its time. */
static void receive(TandemOrderGrid *grid, const char *text)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(grid)))
        return;
    if (text && *text)
        paste_text(grid, text);
    else
        tandem_show_toast(GTK_WIDGET(grid), _("Nothing to paste: copy rows in a spreadsheet first"));
}

static void on_text_read(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    g_autoptr(TandemOrderGrid) grid = data;
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    g_autofree char *valid = text ? g_utf8_make_valid(text, -1) : NULL;
    receive(grid, valid);
}

static void on_orders_read(GObject *memory, GAsyncResult *result, gpointer data)
{
    g_autoptr(TandemOrderGrid) grid = data;
    gssize size = g_output_stream_splice_finish(G_OUTPUT_STREAM(memory), result, NULL);
    g_autofree char *text =
        size > 0 ? g_utf8_make_valid(g_memory_output_stream_get_data(G_MEMORY_OUTPUT_STREAM(memory)), size)
                 : NULL;
    receive(grid, text);
}

static void on_orders_offered(GObject *clipboard, GAsyncResult *result, gpointer grid)
{
    g_autoptr(GInputStream) stream = gdk_clipboard_read_finish(GDK_CLIPBOARD(clipboard), result, NULL, NULL);
    if (!stream) {
        gdk_clipboard_read_text_async(GDK_CLIPBOARD(clipboard), NULL, on_text_read, grid);
        return;
    }
    g_autoptr(GOutputStream) memory = g_memory_output_stream_new_resizable();
    g_output_stream_splice_async(memory, stream, G_OUTPUT_STREAM_SPLICE_CLOSE_SOURCE, G_PRIORITY_DEFAULT_IDLE,
                                 NULL, on_orders_read, grid);
}

void tandem_paste(TandemOrderGrid *grid)
{
    GdkClipboard *clipboard = get_clipboard(grid);
    const char *types[] = {TANDEM_ORDERS_MIME_TYPE, NULL};
    if (gdk_content_formats_contain_mime_type(gdk_clipboard_get_formats(clipboard), types[0]))
        gdk_clipboard_read_async(clipboard, types, G_PRIORITY_DEFAULT, NULL, on_orders_offered,
                                 g_object_ref(grid));
    else
        gdk_clipboard_read_text_async(clipboard, NULL, on_text_read, g_object_ref(grid));
}
