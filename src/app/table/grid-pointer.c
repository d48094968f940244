#include "grid-pointer.h"

#include <math.h>

#include "row-text.h"

typedef struct {
    TandemOrderGrid *grid;
    TandemTableModel *model;
    TandemCellEditor *editor;
    TandemColumnLayout *columns;

    /* What the button that is down does. */
    enum {
        NOTHING,
        SELECTING,
        SORTING,
        RESIZING,
    } task;
    guint column;
    int width; /* that the column had */
} Pointer;

static gboolean is_on_titles(const Pointer *pointer, double y)
{
    return y < tandem_order_grid_get_header_height(pointer->grid);
}

static guint find_edge(const Pointer *pointer, double x, double y)
{
    return is_on_titles(pointer, y) ? tandem_column_layout_find_edge(pointer->columns, x) : TANDEM_NO_INDEX;
}

static void press_titles(Pointer *pointer, int n_presses, double x, double y)
{
    guint edge = find_edge(pointer, x, y);
    if (edge == TANDEM_NO_INDEX) {
        gboolean beyond = x + pointer->columns->scroll > pointer->columns->starts[pointer->model->n_columns];
        pointer->task = beyond ? NOTHING : SORTING;
        pointer->column = tandem_column_layout_find(pointer->columns, x);
    } else if (n_presses == 2) {
        tandem_column_layout_choose_full_width(pointer->columns, edge);
        tandem_order_grid_refresh(pointer->grid);
    } else {
        pointer->task = RESIZING;
        pointer->column = edge;
        pointer->width = tandem_column_layout_get_width(pointer->columns, edge);
    }
}

static void press_rows(Pointer *pointer, int n_presses, GdkModifierType modifiers, double x, double y)
{
    TandemTableModel *model = pointer->model;
    gint64 row = tandem_order_grid_find_row(pointer->grid, y);
    guint column = row > model->rows->len ? 0 : tandem_column_layout_find(pointer->columns, x);
    TandemSelect select = modifiers & GDK_SHIFT_MASK     ? TANDEM_SELECT_RANGE
                          : modifiers & GDK_CONTROL_MASK ? TANDEM_SELECT_TOGGLE
                                                         : TANDEM_SELECT_ROW;
    tandem_table_model_move(model, row, row == model->rows->len && column >= model->n_inputs ? 0 : column,
                            select);
    if (n_presses == 2 && select == TANDEM_SELECT_ROW)
        tandem_cell_editor_begin(pointer->editor, NULL);
    else if (select != TANDEM_SELECT_TOGGLE)
        pointer->task = SELECTING;
}

static void ask_for_menu(Pointer *pointer, double x, double y)
{
    gint64 row = tandem_order_grid_find_row(pointer->grid, y);
    if (!is_on_titles(pointer, y))
        tandem_table_model_move(pointer->model, row, tandem_column_layout_find(pointer->columns, x),
                                tandem_table_model_is_selected(pointer->model, row) ? TANDEM_SELECT_KEEP
                                                                                    : TANDEM_SELECT_ROW);
    g_signal_emit_by_name(pointer->grid, "menu", &(GdkRectangle){(int)x, (int)y, 1, 1},
                          is_on_titles(pointer, y));
}

static void on_pressed(GtkEventController *gesture, int n_presses, double x, double y, Pointer *pointer)
{
    pointer->task = NOTHING;
    gtk_widget_grab_focus(GTK_WIDGET(pointer->grid));
    /* The click has committed a good value by now. A bad one keeps the cursor. */
    if (tandem_cell_editor_get_mode(pointer->editor) != TANDEM_EDITOR_IDLE)
        return;
    if (gdk_event_triggers_context_menu(gtk_event_controller_get_current_event(gesture))) {
        gtk_gesture_set_state(GTK_GESTURE(gesture), GTK_EVENT_SEQUENCE_CLAIMED);
        ask_for_menu(pointer, x, y);
    } else if (gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(gesture)) != GDK_BUTTON_PRIMARY) {
        return;
    } else if (is_on_titles(pointer, y)) {
        press_titles(pointer, n_presses, x, y);
    } else {
        press_rows(pointer, n_presses, gtk_event_controller_get_current_event_state(gesture), x, y);
    }
}

/* Up, down, and back to the plan's own sequence. */
static void on_released(Pointer *pointer)
{
    if (pointer->task != SORTING)
        return;
    TandemTableModel *model = pointer->model;
    TandemOrderColumn column = model->columns[pointer->column];
    gboolean again = model->query.sort_column == column;
    if (again && model->query.descending)
        tandem_table_model_sort(model, TANDEM_UNSORTED, FALSE);
    else
        tandem_table_model_sort(model, column, again);
}

static void on_dragged(GtkGestureDrag *gesture, double right, double down, Pointer *pointer)
{
    TandemTableModel *model = pointer->model;
    double y;
    gtk_gesture_drag_get_start_point(gesture, NULL, &y);
    gint64 row = CLAMP(tandem_order_grid_find_row(pointer->grid, y + down), 0, (gint64)model->rows->len);
    if (pointer->task == RESIZING && pointer->column < model->n_columns) {
        tandem_column_layout_choose_width(pointer->columns, pointer->column,
                                          pointer->width + (int)lround(right));
        tandem_order_grid_refresh(pointer->grid);
    } else if (pointer->task == SELECTING && row != model->cursor_row &&
               gtk_drag_check_threshold(GTK_WIDGET(pointer->grid), 0, 0, 0, (int)down)) {
        tandem_table_model_move(model, row, model->cursor_column, TANDEM_SELECT_RANGE);
    }
}

static void on_moved(Pointer *pointer, double x, double y)
{
    gboolean on_edge = find_edge(pointer, x, y) != TANDEM_NO_INDEX;
    if (on_edge != (gtk_widget_get_cursor(GTK_WIDGET(pointer->grid)) != NULL))
        gtk_widget_set_cursor_from_name(GTK_WIDGET(pointer->grid), on_edge ? "col-resize" : NULL);
}

/* A text that is cut short, and what is the matter with the order. */
static gboolean on_query_tooltip(Pointer *pointer, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
    TandemTableModel *model = pointer->model;
    gint64 row = by_keyboard ? model->cursor_row : tandem_order_grid_find_row(pointer->grid, y);
    guint column = by_keyboard ? model->cursor_column : tandem_column_layout_find(pointer->columns, x);
    if ((!by_keyboard && is_on_titles(pointer, y)) || row >= model->rows->len)
        return FALSE;
    g_autofree char *text = tandem_row_text_cell(model, row, model->columns[column]);
    g_autofree char *trouble = tandem_row_text_trouble(model, row);
    gboolean cut = tandem_column_layout_cuts(pointer->columns, column, text);
    if (!cut && !trouble)
        return FALSE;
    g_autofree char *words = g_strjoin("\n", cut ? text : trouble, cut ? trouble : NULL, NULL);
    GdkRectangle cell = tandem_order_grid_get_cell(pointer->grid, row, column);
    gtk_tooltip_set_text(tooltip, words);
    if (x >= cell.x && x < cell.x + cell.width)
        gtk_tooltip_set_tip_area(tooltip, &cell);
    return TRUE;
}

void tandem_grid_pointer_add(TandemOrderGrid *grid)
{
    GtkWidget *widget = GTK_WIDGET(grid);
    Pointer *pointer = g_new(Pointer, 1);
    *pointer = (Pointer){grid, tandem_order_grid_get_model(grid), tandem_order_grid_get_editor(grid),
                         tandem_order_grid_get_columns(grid)};
    g_object_set_data_full(G_OBJECT(grid), "pointer", pointer, g_free);

    GtkGesture *click = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), 0);
    g_signal_connect(click, "pressed", G_CALLBACK(on_pressed), pointer);
    g_signal_connect_swapped(click, "released", G_CALLBACK(on_released), pointer);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(click));

    GtkGesture *drag = gtk_gesture_drag_new();
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_dragged), pointer);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(drag));

    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_moved), pointer);
    gtk_widget_add_controller(widget, motion);

    gtk_widget_set_has_tooltip(widget, TRUE);
    g_signal_connect_swapped(grid, "query-tooltip", G_CALLBACK(on_query_tooltip), pointer);
}
