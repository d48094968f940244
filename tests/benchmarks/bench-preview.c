/* Importing 100,000 rows in the window: how long each step takes, and the longest that the main thread is
 * held. */
#include "driver.h"
#include "import/import.h"

#define N_ROWS 100000

static gint64 last_beat, longest_stall, step_start;

static gboolean beat(gpointer unused)
{
    gint64 now = g_get_monotonic_time();
    longest_stall = MAX(longest_stall, now - last_beat);
    last_beat = now;
    return G_SOURCE_CONTINUE;
}

static void begin_step(void)
{
    step_start = last_beat = g_get_monotonic_time();
    longest_stall = 0;
}

static void end_step(const char *name)
{
    beat(NULL);
    printf("%-28s %5.0f ms, longest stall %4.0f ms\n", name, (double)(last_beat - step_start) / 1000,
           (double)longest_stall / 1000);
}

static GtkWindow *open_preview(TandemWindow *window, const char *path)
{
    tandem_import_file(GTK_WIDGET(window), tandem_window_get_view_state(window), path);
    return driver_wait_dialog(window);
}

static void measure(void)
{
    g_autoptr(GString) list = g_string_new("Order,Run Time,Pallets,Article\n");
    for (guint i = 0; i < N_ROWS; i++)
        g_string_append_printf(list, "A-%06u,%u,%u.5,Part %u\n", i, 5 + i % 90, i % 20, i % 5000);
    g_autofree char *path = test_scratch_file("orders.csv", list->str);
    g_autoptr(TandemScenario) scenario = test_scenario_new(2, 2, 33, 90);
    TandemWindow *window = driver_open_scenario(scenario);
    guint timer = g_timeout_add_full(G_PRIORITY_HIGH, 1, beat, NULL, NULL);

    g_autoptr(GtkWindow) cancelled = g_object_ref(open_preview(window, path));
    begin_step();
    gtk_window_close(cancelled);
    driver_wait_until(!gtk_widget_get_mapped(GTK_WIDGET(cancelled)));
    end_step("Cancel");
    g_clear_object(&cancelled);

    begin_step();
    GtkWindow *dialog = open_preview(window, path);
    GtkWidget *button = driver_find(dialog, "import_button");
    driver_wait_until(gtk_widget_is_sensitive(button));
    driver_settle();
    end_step("From the file to the preview");

    begin_step();
    g_signal_emit_by_name(button, "clicked");
    driver_settle();
    end_step("Import");
    g_assert_cmpuint(driver_snapshot(window)->n_orders, ==, N_ROWS);
    g_source_remove(timer);
    driver_close(window);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/preview", measure);
    return driver_run();
}
