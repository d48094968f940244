#include "grid-keys.h"

#define SHIFT GDK_SHIFT_MASK
#define CONTROL GDK_CONTROL_MASK

typedef struct {
    TandemOrderGrid *grid;
    TandemTableModel *model;
    TandemCellEditor *editor;
    /* After Tab, Tab, Enter the cursor is below the cell where it began. */
    guint run_start, run_row, run_column;
} Keys;

/* While nothing is being typed. */
static const struct {
    guint key;
    GdkModifierType modifiers;
    const char *action;
} commands[] = {
    {GDK_KEY_a, CONTROL, "orders.select-all"},
    {GDK_KEY_c, CONTROL, "orders.copy"},
    {GDK_KEY_c, CONTROL | SHIFT, "orders.copy-cell"},
    {GDK_KEY_Insert, CONTROL, "orders.copy"},
    {GDK_KEY_x, CONTROL, "orders.cut"},
    {GDK_KEY_Delete, SHIFT, "orders.cut"},
    {GDK_KEY_v, CONTROL, "orders.paste"},
    {GDK_KEY_Insert, SHIFT, "orders.paste"},
    {GDK_KEY_d, CONTROL, "orders.duplicate"},
    {GDK_KEY_Insert, 0, "orders.add"},
    {GDK_KEY_Delete, 0, "orders.delete"},
    {GDK_KEY_KP_Delete, 0, "orders.delete"},
    {GDK_KEY_z, CONTROL, "win.undo"},
    {GDK_KEY_z, CONTROL | SHIFT, "win.redo"},
    {GDK_KEY_y, CONTROL, "win.redo"},
};

static guint without_keypad(guint key)
{
    if (key >= GDK_KEY_KP_Home && key <= GDK_KEY_KP_End)
        return key - GDK_KEY_KP_Home + GDK_KEY_Home;
    if (key == GDK_KEY_KP_Enter || key == GDK_KEY_ISO_Enter)
        return GDK_KEY_Return;
    return key == GDK_KEY_KP_Tab || key == GDK_KEY_ISO_Left_Tab ? GDK_KEY_Tab : key;
}

static gboolean is_in_run(const Keys *keys)
{
    return keys->model->cursor_row == keys->run_row && keys->model->cursor_column == keys->run_column;
}

/* Along the inputs, from row to row. FALSE at either end of the table. */
static gboolean tab(Keys *keys, gboolean back)
{
    TandemTableModel *model = keys->model;
    gint64 inputs = model->n_inputs;
    gint64 column = MIN(model->cursor_column, back ? inputs : inputs - 1);
    gint64 cell = model->cursor_row * inputs + column + (back ? -1 : 1);
    if (cell < 0 || cell / inputs > model->rows->len)
        return FALSE;
    if (cell / inputs != model->cursor_row)
        keys->run_start = 0;
    else if (!is_in_run(keys))
        keys->run_start = model->cursor_column;
    keys->run_row = cell / inputs;
    keys->run_column = cell % inputs;
    keys->run_start = MIN(keys->run_start, keys->run_column);
    tandem_table_model_move(model, keys->run_row, keys->run_column, TANDEM_SELECT_ROW);
    return TRUE;
}

static void enter(Keys *keys, GdkModifierType modifiers)
{
    TandemTableModel *model = keys->model;
    guint column = is_in_run(keys) ? keys->run_start : model->cursor_column;
    if (!tandem_cell_editor_commit(keys->editor, (modifiers & CONTROL) != 0) || (modifiers & CONTROL))
        return;
    keys->run_row = TANDEM_NO_INDEX;
    tandem_table_model_move(model, (gint64)model->cursor_row + (modifiers & SHIFT ? -1 : 1), column,
                            TANDEM_SELECT_ROW);
}

/* Where a key takes the cursor; FALSE if it is no such key. */
static gboolean aim(const Keys *keys, guint key, GdkModifierType modifiers, gint64 *row, gint64 *column)
{
    gint64 last_row = (gint64)keys->model->rows->len - 1;
    gint64 last_column = keys->model->n_columns - 1;
    gboolean far = (modifiers & CONTROL) != 0;
    switch (key) {
    case GDK_KEY_Up:
        *row = far && (modifiers & SHIFT) ? 0 : *row - 1;
        return TRUE;
    case GDK_KEY_Down:
        *row = far && (modifiers & SHIFT) ? last_row : *row + 1;
        return TRUE;
    case GDK_KEY_Page_Up:
        *row -= tandem_order_grid_get_page(keys->grid);
        return TRUE;
    case GDK_KEY_Page_Down:
        *row += tandem_order_grid_get_page(keys->grid);
        return TRUE;
    case GDK_KEY_Left:
        *column = far ? 0 : *column - 1;
        return TRUE;
    case GDK_KEY_Right:
        *column = far ? last_column : *column + 1;
        return TRUE;
    case GDK_KEY_Home:
        *(far ? row : column) = 0;
        return TRUE;
    case GDK_KEY_End:
        *(far ? row : column) = far ? last_row : last_column;
        return TRUE;
    default:
        return FALSE;
    }
}

static gboolean move(Keys *keys, guint key, GdkModifierType modifiers)
{
    TandemTableModel *model = keys->model;
    gint64 row = model->cursor_row;
    gint64 column = model->cursor_column;
    if (!aim(keys, key, modifiers, &row, &column))
        return FALSE;
    TandemSelect select = modifiers & SHIFT ? TANDEM_SELECT_RANGE : TANDEM_SELECT_ROW;
    gboolean sideways = column != model->cursor_column || key == GDK_KEY_Left || key == GDK_KEY_Right;
    if ((sideways && tandem_table_model_is_selected(model, model->cursor_row)) ||
        (modifiers == CONTROL && (key == GDK_KEY_Up || key == GDK_KEY_Down)))
        select = TANDEM_SELECT_KEEP;
    keys->run_row = TANDEM_NO_INDEX;
    tandem_table_model_move(model, row, column, select);
    return TRUE;
}

static gboolean leaves_cell(const Keys *keys, guint key, GdkModifierType modifiers)
{
    if (key == GDK_KEY_Left || key == GDK_KEY_Right)
        return !modifiers && tandem_cell_editor_get_mode(keys->editor) == TANDEM_EDITOR_REPLACING;
    return key == GDK_KEY_Up || key == GDK_KEY_Down || key == GDK_KEY_Page_Up || key == GDK_KEY_Page_Down ||
           (key == GDK_KEY_Tab && !(modifiers & CONTROL));
}

static gboolean press_while_typing(Keys *keys, guint key, GdkModifierType modifiers)
{
    if (key == GDK_KEY_Escape || (gdk_keyval_to_lower(key) == GDK_KEY_z && modifiers == CONTROL))
        tandem_cell_editor_cancel(keys->editor);
    else if (key == GDK_KEY_Return)
        enter(keys, modifiers);
    else if (key == GDK_KEY_F2)
        tandem_cell_editor_begin(keys->editor, NULL);
    else if (!leaves_cell(keys, key, modifiers))
        return FALSE;
    else if (tandem_cell_editor_commit(keys->editor, FALSE))
        return key == GDK_KEY_Tab ? tab(keys, (modifiers & SHIFT) != 0) : move(keys, key, modifiers);
    return TRUE;
}

static void ask_for_menu(Keys *keys)
{
    GdkRectangle cell =
        tandem_order_grid_get_cell(keys->grid, keys->model->cursor_row, keys->model->cursor_column);
    cell.x = CLAMP(cell.x, 0, gtk_widget_get_width(GTK_WIDGET(keys->grid)) - 1);
    cell.y = CLAMP(cell.y, 0, gtk_widget_get_height(GTK_WIDGET(keys->grid)) - cell.height);
    g_signal_emit_by_name(keys->grid, "menu", &cell, FALSE);
}

static void escape(Keys *keys)
{
    tandem_cell_editor_cancel(keys->editor);
    if (keys->model->query.search)
        tandem_table_model_search(keys->model, NULL);
    else
        tandem_view_state_select(keys->model->state, NULL, 0, NULL, keys->model);
}

static gboolean press(Keys *keys, guint key, GdkModifierType modifiers)
{
    TandemTableModel *model = keys->model;
    if (key == GDK_KEY_Tab)
        return !(modifiers & CONTROL) && tab(keys, (modifiers & SHIFT) != 0);
    if (key == GDK_KEY_Return || key == GDK_KEY_F2 || (key == GDK_KEY_space && !modifiers))
        tandem_cell_editor_begin(keys->editor, NULL);
    else if (key == GDK_KEY_BackSpace)
        tandem_cell_editor_begin(keys->editor, "");
    else if (key == GDK_KEY_space)
        tandem_table_model_move(model, model->cursor_row, model->cursor_column,
                                modifiers & CONTROL ? TANDEM_SELECT_TOGGLE : TANDEM_SELECT_ROW);
    else if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && modifiers == SHIFT))
        ask_for_menu(keys);
    else if (key == GDK_KEY_Escape)
        escape(keys);
    else
        return move(keys, key, modifiers);
    return TRUE;
}

/* The event is matched, not its key, so that Ctrl+C works on a keyboard that has no C. */
static const char *find_command(GdkEvent *event)
{
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        if (gdk_key_event_matches(event, commands[i].key, commands[i].modifiers) != GDK_KEY_MATCH_NONE)
            return commands[i].action;
    return NULL;
}

static gboolean run_command(Keys *keys, const char *action)
{
    if (action)
        gtk_widget_activate_action(GTK_WIDGET(keys->grid), action, NULL);
    return action != NULL;
}

static gboolean on_key_pressed(GtkEventController *controller, guint key, guint code,
                               GdkModifierType modifiers, Keys *keys)
{
    modifiers &= gtk_accelerator_get_default_mod_mask();
    if (!keys->model->snapshot || (modifiers & ~(SHIFT | CONTROL)) ||
        tandem_cell_editor_is_busy(keys->editor))
        return GDK_EVENT_PROPAGATE;
    const char *action = find_command(gtk_event_controller_get_current_event(controller));
    if (tandem_cell_editor_get_mode(keys->editor) == TANDEM_EDITOR_IDLE)
        return press(keys, without_keypad(key), modifiers) || run_command(keys, action);
    /* Whoever clicks Add and then pastes rows means orders, not a name. */
    if (!keys->model->cursor_order && g_strcmp0(action, "orders.paste") == 0)
        return run_command(keys, action);
    return press_while_typing(keys, without_keypad(key), modifiers);
}

void tandem_grid_keys_add(TandemOrderGrid *grid)
{
    Keys *keys = g_new(Keys, 1);
    *keys = (Keys){grid, tandem_order_grid_get_model(grid), tandem_order_grid_get_editor(grid),
                   .run_row = TANDEM_NO_INDEX};
    GtkEventController *controller = gtk_event_controller_key_new();
    g_object_set_data_full(G_OBJECT(controller), "keys", keys, g_free);
    gtk_event_controller_set_propagation_phase(controller, GTK_PHASE_CAPTURE);
    g_signal_connect(controller, "key-pressed", G_CALLBACK(on_key_pressed), keys);
    gtk_widget_add_controller(GTK_WIDGET(grid), controller);
}
