/* Reading and clicking the order table as it is on screen. Rows count from 0, after the titles. */
#pragma once

#include "driver.h"
#include "table/order-grid.h"

#define DRIVER_TITLES (-1)

TandemOrderGrid *driver_grid(TandemWindow *window);
TandemTableModel *driver_table(TandemWindow *window);

/* The widget of a cell that is in view; its parent is the row. */
GtkWidget *driver_cell(TandemWindow *window, int row, TandemOrderColumn column);
const char *driver_cell_text(TandemWindow *window, int row, TandemOrderColumn column);

/* One click, which never makes a double click with the one before. */
void driver_click_cell(TandemWindow *window, int row, TandemOrderColumn column);

/* The same with xdotool's commands for the click, such as "keydown ctrl click 1 keyup ctrl". */
void driver_press_cell(TandemWindow *window, int row, TandemOrderColumn column, const char *commands);

/* Clicks the cell, types, and presses Enter. */
void driver_enter(TandemWindow *window, int row, TandemOrderColumn column, const char *text);

/* A column's cells of the orders in view, or the titles, or the ids of the selected orders by position; each
 * joined by "|". Free it with g_free(). */
char *driver_column_text(TandemWindow *window, TandemOrderColumn column);
char *driver_titles_text(TandemWindow *window);
char *driver_selection_text(TandemWindow *window);

#define assert_column(window, column, expected) assert_text(driver_column_text(window, column), expected)
#define assert_selection(window, expected) assert_text(driver_selection_text(window), expected)
