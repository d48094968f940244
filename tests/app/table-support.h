/* What the tests of the order table share. */
#pragma once

#include "driver-table.h"

#define ID TANDEM_COLUMN_ID
#define PROCESSING TANDEM_COLUMN_PROCESSING
#define SIZE TANDEM_COLUMN_SIZE
#define CUSTOMER TANDEM_COLUMN_CUSTOMER
#define DUE TANDEM_COLUMN_DUE
#define NOTE TANDEM_COLUMN_NOTE

/* J1 takes 10 and has size 1, J2 takes 20 and has size 2, and so on, with sizes from 1 again after 10, which
 * is what a vehicle takes. */
static inline TandemWindow *open_orders(int count)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(2, 2, 10, 60);
    for (int i = 0; i < count; i++)
        test_add_order(scenario, 10 * (i + 1), i % 10 + 1);
    return driver_open_scenario(scenario);
}

#define assert_cursor(window, row, column)                                                                   \
    G_STMT_START                                                                                             \
    {                                                                                                        \
        g_assert_cmpuint(driver_table(window)->cursor_row, ==, row);                                         \
        g_assert_cmpint(tandem_table_model_get_column(driver_table(window)), ==, column);                    \
    }                                                                                                        \
    G_STMT_END

static inline const char *get_typed(TandemWindow *window)
{
    return gtk_editable_get_text(GTK_EDITABLE(driver_find(window, "cell_entry")));
}
