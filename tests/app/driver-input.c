/* Keys and clicks, through xdotool. */
#include <gdk/x11/gdkx.h>

#include "driver.h"

static void on_exited(GObject *process, GAsyncResult *result, gpointer data)
{
    g_autoptr(GError) error = NULL;
    g_subprocess_wait_check_finish(G_SUBPROCESS(process), result, &error);
    g_assert_no_error(error);
    *(gboolean *)data = TRUE;
}

static void run(const char *const *argv)
{
    g_autoptr(GError) error = NULL;
    /* With this flag GLib does not fork, which would slow down every later write to memory. */
    g_autoptr(GSubprocess) process = g_subprocess_newv(argv, G_SUBPROCESS_FLAGS_INHERIT_FDS, &error);
    g_assert_no_error(error);
    gboolean exited = FALSE;
    g_subprocess_wait_check_async(process, NULL, on_exited, &exited);
    driver_wait_until(exited);
    driver_settle();
}

void driver_xdotool(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *command = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *line = g_strconcat("xdotool ", command, NULL);
    g_auto(GStrv) argv = g_strsplit(line, " ", -1);
    run((const char *const *)argv);
}

void driver_keys(const char *keys)
{
    g_auto(GStrv) each = g_strsplit(keys, " ", -1);
    for (guint i = 0; each[i]; i++)
        driver_xdotool("key --delay 2 %s", each[i]);
}

void driver_type(const char *text)
{
    run((const char *const[]){"xdotool", "type", "--delay", "4", "--", text, NULL});
}

static unsigned long x_window_of(gpointer native)
{
    return gdk_x11_surface_get_xid(gtk_native_get_surface(native));
}

void driver_move_to(GtkWidget *widget, double x, double y)
{
    driver_settle();
    GtkNative *native = gtk_widget_get_native(widget);
    double left, top;
    gtk_native_get_surface_transform(native, &left, &top);
    g_assert_true(gtk_widget_translate_coordinates(widget, GTK_WIDGET(native), x, y, &x, &y));
    driver_xdotool("mousemove --window %lu %d %d", x_window_of(native), (int)(left + x), (int)(top + y));
}

void driver_click_at(GtkWidget *widget, double x, double y)
{
    driver_move_to(widget, x, y);
    driver_xdotool("mousedown 1 mouseup 1");
}

void driver_click(GtkWidget *widget)
{
    driver_settle();
    /* GTK would take two quick clicks on one spot for a double click, whatever happened between them. */
    gboolean left = !g_object_get_data(G_OBJECT(widget), "clicked-left");
    g_object_set_data(G_OBJECT(widget), "clicked-left", GINT_TO_POINTER(left));
    double width = gtk_widget_get_width(widget);
    double shift = MIN(4, width / 4);
    driver_click_at(widget, width / 2 + (left ? -shift : shift), gtk_widget_get_height(widget) / 2.0);
}

void driver_fill(GtkWidget *entry, const char *text)
{
    /* This scrolls it into view. */
    gtk_widget_grab_focus(entry);
    driver_click(entry);
    driver_keys("ctrl+a BackSpace");
    driver_type(text);
    driver_keys("Return");
}

static GtkWindow *lookup_dialog(gpointer parent)
{
    GListModel *windows = gtk_window_get_toplevels();
    for (guint i = g_list_model_get_n_items(windows); i-- > 0;) {
        g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i);
        if (gtk_window_get_transient_for(window) == parent && gtk_widget_get_mapped(GTK_WIDGET(window)))
            return window;
    }
    return NULL;
}

void driver_focus(gpointer window)
{
    driver_wait_until(gtk_widget_get_mapped(window) && gtk_widget_get_width(window) > 0);
    driver_settle();
    driver_xdotool("windowraise %lu windowfocus %lu", x_window_of(window), x_window_of(window));
    /* A modal dialog that comes up meanwhile keeps the focus from it. */
    driver_wait_until(gtk_window_is_active(window) || lookup_dialog(window));
}

void driver_resize(gpointer window, int width, int height)
{
    driver_xdotool("windowsize %lu %d %d", x_window_of(window), width, height);
    driver_wait_until(gdk_surface_get_width(gtk_native_get_surface(window)) == width);
    driver_settle();
}

GtkWindow *driver_wait_dialog(gpointer parent)
{
    driver_wait_until(lookup_dialog(parent));
    GtkWindow *dialog = lookup_dialog(parent);
    driver_focus(dialog);
    return dialog;
}

static void return_to(gpointer parent, GtkWindow *dialog)
{
    driver_wait_until(!gtk_widget_get_mapped(GTK_WIDGET(dialog)));
    /* The answer may have begun a save, at the end of which the window closes. */
    driver_wait_until(!TANDEM_IS_WINDOW(parent) || !tandem_window_get_file(parent) ||
                      !tandem_plan_file_is_saving(tandem_window_get_file(parent)));
    driver_settle();
    if (gtk_widget_get_mapped(parent) && !lookup_dialog(parent))
        driver_focus(parent);
}

void driver_answer(gpointer parent, const char *button)
{
    g_autoptr(GObject) kept = g_object_ref(parent);
    g_autoptr(GtkWindow) dialog = g_object_ref(driver_wait_dialog(parent));
    driver_click(driver_find_button(dialog, button));
    return_to(parent, dialog);
}

void driver_choose_file(gpointer parent, const char *path)
{
    g_autoptr(GObject) kept = g_object_ref(parent);
    g_autoptr(GtkWindow) dialog = g_object_ref(driver_wait_dialog(parent));
    driver_keys("ctrl+l ctrl+a");
    driver_type(path);
    /* The chooser takes Return only once it has looked at the folder, and does not say when that is. */
    gint64 next_try = 0;
    for (gint64 deadline = driver_deadline(); gtk_widget_get_mapped(GTK_WIDGET(dialog));) {
        if (g_get_monotonic_time() > next_try) {
            if (next_try)
                driver_keys("Return");
            next_try = g_get_monotonic_time() + (next_try ? 2000 : 400) * G_TIME_SPAN_MILLISECOND;
        }
        driver_iterate(deadline, "the file chooser to close", G_STRLOC);
    }
    return_to(parent, dialog);
    driver_excuse_gtk_leaks(FALSE);
}
