/* How quickly the real window answers, drawn in software on a display of its own.
 *
 *     bench-window edits    from the Enter key to the frame with the new schedule, for 200 orders
 *     bench-window large    opening 100,000 orders, and the main thread's longest stall in each kind of work
 *     bench-window table    that stall for the table's commands on 100,000 orders
 *
 * It fails where a target is missed. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>

#include "driver-table.h"
#include "window/opening.h"

#define N_EDITS 60
#define EDIT_TARGET_MS 50
#define OPEN_TARGET_MS 2000
#define STALL_TARGET_MS 100
#define MEMORY_TARGET_MB 350

static gboolean missed;

static void report(const char *what, double value, double target, const char *unit)
{
    printf("%-44s %7.1f %s  (target %g)%s\n", what, value, unit, target, value > target ? "  MISSED" : "");
    missed |= value > target;
}

static double milliseconds_since(gint64 time)
{
    return (double)(g_get_monotonic_time() - time) / G_TIME_SPAN_MILLISECOND;
}

/* As text, so that making it adds nothing to the peak of memory. */
static char *write_plan(guint n_orders, guint n_lanes)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(n_orders);
    g_autoptr(GString) text =
        g_string_new("<tandem version='1'><scenario name='S' start='2027-03-22T06:00'>");
    for (guint i = 1; i <= n_lanes; i++)
        g_string_append_printf(text, "<machine name='Press %u'/><vehicle name='Truck %u' capacity='33'/>", i,
                               i);
    g_string_append(text, "<customer name='C' round-trip='150'/>");
    for (guint i = 1; i <= n_orders; i++) {
        int processing = g_rand_int_range(random, 10, 90);
        g_string_append_printf(text, "<order id='A-%u' processing='%d' size='%d'/>\n", i, processing,
                               g_rand_int_range(random, 2, 22));
    }
    g_string_append(text, "</scenario></tandem>");
    return test_scratch_file("plan.xml", text->str);
}

/* Edits */

typedef struct {
    TandemWindow *window;
    gint64 pressed; /* when Enter arrived, until its schedule is drawn */
    guint64 revision;
    double delays[N_EDITS];
    guint n_delays;
} Edits;

static gboolean on_event(Edits *edits, GdkEvent *event)
{
    if (gdk_event_get_event_type(event) == GDK_KEY_PRESS &&
        gdk_key_event_get_keyval(event) == GDK_KEY_Return) {
        edits->pressed = g_get_monotonic_time();
        edits->revision = tandem_document_get_revision(driver_document(edits->window));
    }
    return GDK_EVENT_PROPAGATE;
}

static void on_painted(Edits *edits)
{
    TandemViewState *state = tandem_window_get_view_state(edits->window);
    if (edits->pressed && edits->revision != tandem_document_get_revision(driver_document(edits->window)) &&
        tandem_scenario_item_get_current_schedule(tandem_view_state_get_scenario(state))) {
        edits->delays[edits->n_delays++] = milliseconds_since(edits->pressed);
        edits->pressed = 0;
    }
}

static int compare_delays(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void measure_edits(void)
{
    g_autofree char *path = write_plan(200, 3);
    Edits edits = {driver_open(path)};
    GtkEventController *events = gtk_event_controller_legacy_new();
    gtk_event_controller_set_propagation_phase(events, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(events, "event", G_CALLBACK(on_event), &edits);
    gtk_widget_add_controller(GTK_WIDGET(edits.window), events);
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(edits.window));
    g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(on_painted), &edits);

    driver_click_cell(edits.window, 0, TANDEM_COLUMN_SIZE);
    for (guint i = 0; i < N_EDITS; i++) {
        g_autofree char *size = g_strdup_printf("%u", 22 + i % 9);
        /* At a typist's pace, so that Enter meets a window at rest. */
        driver_xdotool("type --delay 200 %s\r", size);
        driver_wait_until(edits.n_delays > i);
    }
    g_signal_handlers_disconnect_by_data(clock, &edits);
    driver_close(edits.window);
    qsort(edits.delays, N_EDITS, sizeof *edits.delays, compare_delays);
    report("200 orders: edit to new schedule, median", edits.delays[N_EDITS / 2], EDIT_TARGET_MS, "ms");
    report("200 orders: edit to new schedule, 90%", edits.delays[N_EDITS * 9 / 10], EDIT_TARGET_MS, "ms");
}

/* A large plan */

static gint64 last_poll;
static double longest_stall;

static int poll_and_time(GPollFD *descriptors, guint count, int timeout)
{
    longest_stall = MAX(longest_stall, milliseconds_since(last_poll));
    int result = g_poll(descriptors, count, timeout);
    last_poll = g_get_monotonic_time();
    return result;
}

static void end_phase(TandemWindow *window, const char *phase)
{
    driver_wait_until(!tandem_plan_file_is_saving(tandem_window_get_file(window)));
    driver_wait_planned(window);
    g_autofree char *what = g_strconcat("  longest stall: ", phase, NULL);
    report(what, longest_stall, STALL_TARGET_MS, "ms");
    longest_stall = 0;
}

static void report_memory(const char *what)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    report(what, (double)usage.ru_maxrss / 1024, MEMORY_TARGET_MB, "MB");
}

static void work_on_large_plan(TandemWindow *window)
{
    driver_keys("ctrl+plus ctrl+plus ctrl+plus ctrl+0 Next Next ctrl+End ctrl+Home");
    end_phase(window, "zoom and scroll");
    driver_enter(window, 1, TANDEM_COLUMN_SIZE, "30");
    end_phase(window, "edit a cell");
    driver_keys("ctrl+z");
    end_phase(window, "undo");
    driver_keys("ctrl+d");
    end_phase(window, "duplicate an order");
    driver_click_cell(window, DRIVER_TITLES, TANDEM_COLUMN_START);
    end_phase(window, "sort");
    driver_keys("ctrl+shift+t");
    end_phase(window, "add a vehicle");
    driver_keys("ctrl+s");
    end_phase(window, "save");
    report_memory("  peak memory after editing");
    gtk_widget_grab_focus(GTK_WIDGET(driver_grid(window)));
    driver_keys("ctrl+a");
    end_phase(window, "select all");
    driver_keys("ctrl+shift+d");
    end_phase(window, "duplicate the scenario");
}

static void measure_large(gint64 began)
{
    g_autofree char *path = write_plan(100000, 20);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    TandemWindow *window = driver_new_window();
    last_poll = g_get_monotonic_time();
    g_main_context_set_poll_func(NULL, poll_and_time);
    tandem_open_file(window, file);
    driver_find(window, "TandemChartCanvas");
    driver_wait_until(tandem_view_state_get_schedule(tandem_window_get_view_state(window)));
    driver_settle();
    report("100,000 orders: start to table and chart", milliseconds_since(began), OPEN_TARGET_MS, "ms");
    end_phase(window, "open and search");
    report_memory("  peak memory after opening");
    work_on_large_plan(window);
    driver_close(window);
}

static char *make_rows(guint count)
{
    GString *rows = g_string_new(NULL);
    for (guint i = 0; i < count; i++)
        g_string_append_printf(rows, "B-%u\t%u\t%u\n", i, 10 + i % 80, 2 + i % 20);
    return g_string_free(rows, FALSE);
}

static void paste_rows(TandemWindow *window, guint count, gboolean previewed)
{
    g_autofree char *rows = make_rows(count);
    guint expected = driver_snapshot(window)->n_orders + count;
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(window)), rows);
    last_poll = g_get_monotonic_time();
    driver_keys("ctrl+v");
    if (previewed) {
        driver_wait_until(gtk_widget_is_sensitive(driver_find_button(driver_wait_dialog(window), "Import")));
        driver_answer(window, "Import");
    }
    driver_wait_until(driver_snapshot(window)->n_orders == expected);
}

static void browse_table(TandemWindow *window)
{
    driver_click_cell(window, 1, TANDEM_COLUMN_ID);
    driver_keys("Next Next Next ctrl+End ctrl+Home");
    driver_xdotool("click --repeat 60 --delay 15 5");
    end_phase(window, "scroll");
    driver_click_cell(window, DRIVER_TITLES, TANDEM_COLUMN_MACHINE);
    driver_click_cell(window, DRIVER_TITLES, TANDEM_COLUMN_ID);
    driver_click_cell(window, DRIVER_TITLES, TANDEM_COLUMN_ID);
    end_phase(window, "sort by machine and name");
    driver_keys("ctrl+f");
    driver_type("a-\r");
    driver_keys("ctrl+f");
    driver_type("press 77\r");
    driver_keys("Escape");
    end_phase(window, "search while sorted");
    driver_keys("ctrl+a");
    end_phase(window, "select all");
    driver_keys("ctrl+c Right Right");
    end_phase(window, "copy all");
}

static void measure_table(void)
{
    g_autofree char *path = write_plan(100000, 20);
    TandemWindow *window = driver_open(path);
    last_poll = g_get_monotonic_time();
    g_main_context_set_poll_func(NULL, poll_and_time);
    browse_table(window);
    driver_keys("5 ctrl+Return");
    end_phase(window, "one size for all");
    driver_keys("ctrl+z");
    end_phase(window, "undo that");
    driver_keys("ctrl+a Delete");
    end_phase(window, "delete all");
    driver_keys("ctrl+z");
    end_phase(window, "undo that");
    paste_rows(window, 1000, FALSE);
    end_phase(window, "paste 1,000 more");
    driver_keys("Delete");
    end_phase(window, "delete those");
    driver_keys("ctrl+a Delete");
    end_phase(window, "delete all again");
    paste_rows(window, 100000, TRUE);
    end_phase(window, "paste 100,000");
    driver_close(window);
}

int main(int argc, char **argv)
{
    gint64 began = g_get_monotonic_time();
    driver_init(&argc, &argv);
    if (g_strcmp0(argv[1], "large") == 0)
        measure_large(began);
    else if (g_strcmp0(argv[1], "table") == 0)
        measure_table();
    else
        measure_edits();
    return missed;
}
