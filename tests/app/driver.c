/* The display, the application and its windows. */
#include "driver.h"

#include <gdk/x11/gdkx.h>
#include <signal.h>
#include <sys/prctl.h>
#include <unistd.h>

#include "application.h"
#include "common/settings.h"
#include "document/search.h"
#include "language.h"
#include "window/opening.h"

#define SCREEN_WIDTH 1920
#define SCREEN_HEIGHT 1080
#define PATIENCE (20 * G_TIME_SPAN_SECOND)

static GtkApplication *application;

static void end_with_parent(gpointer data)
{
    prctl(PR_SET_PDEATHSIG, SIGTERM);
}

static void start_display(void)
{
    g_autofree char *screen = g_strdup_printf("%dx%dx24", SCREEN_WIDTH, SCREEN_HEIGHT);
    const char *argv[] = {"Xvfb", "-displayfd", "1",   "-screen",  "0",
                          screen, "-nolisten",  "tcp", "-noreset", NULL};
    g_autoptr(GError) error = NULL;
    int out;
    g_spawn_async_with_pipes(NULL, (char **)argv, NULL,
                             G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_STDERR_TO_DEV_NULL,
                             end_with_parent, NULL, NULL, NULL, &out, NULL, &error);
    g_assert_no_error(error);
    char display[16] = ":";
    for (guint i = 1; i < sizeof display - 1 && display[i - 1] != '\n'; i++)
        g_assert_cmpint(read(out, display + i, 1), ==, 1);
    g_setenv("DISPLAY", g_strchomp(display), TRUE);
}

static void isolate_environment(void)
{
    static const char *const folders[] = {"XDG_STATE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME"};
    static const char *const values[][2] = {
        {"GDK_BACKEND", "x11"},          {"GDK_DEBUG", "gl-disable"},
        {"GSK_RENDERER", "cairo"},       {"GTK_A11Y", "test"},
        {"GTK_USE_PORTAL", "0"},         {"GTK_IM_MODULE", "simple"},
        {"GIO_USE_VFS", "local"},        {"GIO_USE_VOLUME_MONITOR", "unix"},
        {"ADW_DISABLE_PORTAL", "1"},     {"DBUS_SESSION_BUS_ADDRESS", "disabled:"},
        {"GSETTINGS_BACKEND", "memory"}, {"GSETTINGS_SCHEMA_DIR", TEST_SCHEMAS},
    };
    for (guint i = 0; i < G_N_ELEMENTS(folders); i++) {
        g_autofree char *folder = test_scratch_path(folders[i]);
        g_mkdir_with_parents(folder, 0700);
        g_setenv(folders[i], folder, TRUE);
    }
    for (guint i = 0; i < G_N_ELEMENTS(values); i++)
        g_setenv(values[i][0], values[i][1], TRUE);
}

void driver_init(int *argc, char ***argv)
{
    isolate_environment();
    start_display();
    g_test_init(argc, argv, NULL);
    tandem_language_init();
    g_autoptr(GError) error = NULL;
    application = GTK_APPLICATION(tandem_application_new(G_APPLICATION_NON_UNIQUE));
    g_application_register(G_APPLICATION(application), NULL, &error);
    g_assert_no_error(error);
    driver_leaks_init();
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, "gtk-cursor-blink", FALSE,
                 "gtk-font-name", "Cantarell 11", "gtk-decoration-layout", ":close", NULL);
}

int driver_run(void)
{
    int status = g_test_run();
    tandem_search_finish_all();
    return status;
}

gint64 driver_deadline(void)
{
    return g_get_monotonic_time() + PATIENCE;
}

void driver_iterate(gint64 deadline, const char *condition, const char *place)
{
    if (g_get_monotonic_time() > deadline) {
        driver_screenshot(gtk_application_get_active_window(application), "timeout");
        g_error("%s: waited in vain for %s", place, condition);
    }
    if (!g_main_context_iteration(NULL, FALSE))
        g_usleep(500);
}

static void count_frame(guint *n_awaited, GdkFrameClock *clock)
{
    g_signal_handlers_disconnect_by_data(clock, n_awaited);
    --*n_awaited;
}

static void wait_for_frame(GtkWidget *window)
{
    if (!gtk_widget_get_mapped(window))
        return;
    g_autoptr(GdkFrameClock) clock = g_object_ref(gtk_widget_get_frame_clock(window));
    guint n_awaited = 1;
    g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(count_frame), &n_awaited);
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    driver_wait_until(n_awaited == 0 || !gtk_widget_get_mapped(window));
    g_signal_handlers_disconnect_by_data(clock, &n_awaited);
}

void driver_settle(void)
{
    gdk_display_sync(gdk_display_get_default());
    gint64 enough = g_get_monotonic_time() + G_TIME_SPAN_SECOND / 2;
    while (g_main_context_iteration(NULL, FALSE) && g_get_monotonic_time() < enough)
        continue;
    GListModel *windows = gtk_window_get_toplevels();
    for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
        g_autoptr(GtkWidget) window = g_list_model_get_item(windows, i);
        wait_for_frame(window);
    }
}

TandemWindow *driver_new_window(void)
{
    TandemWindow *window = tandem_window_new(application);
    gtk_window_present(GTK_WINDOW(window));
    driver_focus(window);
    return window;
}

TandemDocument *driver_document(TandemWindow *window)
{
    return tandem_window_get_document(window);
}

TandemScenario *driver_snapshot(TandemWindow *window)
{
    return tandem_view_state_get_snapshot(tandem_window_get_view_state(window));
}

TandemSchedule *driver_wait_planned(TandemWindow *window)
{
    driver_wait_until(driver_snapshot(window) && !tandem_document_is_planning(driver_document(window)));
    driver_settle();
    return tandem_view_state_get_schedule(tandem_window_get_view_state(window));
}

TandemWindow *driver_open(const char *path)
{
    TandemWindow *window = driver_new_window();
    g_autoptr(GFile) file = g_file_new_for_path(path);
    tandem_open_file(window, file);
    driver_wait_planned(window);
    return window;
}

TandemWindow *driver_open_scenario(TandemScenario *scenario)
{
    static guint count;
    g_autofree char *name = g_strdup_printf("plan-%u.xml", ++count);
    g_autofree char *path = test_scratch_path(name);
    g_autoptr(TandemPlan) plan = tandem_plan_new();
    g_autoptr(GError) error = NULL;
    if (tandem_plan_add(plan, scenario, NULL, &error))
        tandem_plan_write_file(plan, path, &error);
    g_assert_no_error(error);
    return driver_open(path);
}

GSubprocess *driver_spawn_app(const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_NONE);
    g_subprocess_launcher_set_child_setup(launcher, end_with_parent, NULL, NULL);
    GSubprocess *process = g_subprocess_launcher_spawn(launcher, &error, TEST_APP, path, NULL);
    g_assert_no_error(error);
    return process;
}

static void forget_object(gpointer alive, GObject *object)
{
    g_ptr_array_remove(alive, object);
}

static void watch_object(GPtrArray *alive, gpointer object)
{
    g_ptr_array_add(alive, object);
    g_object_weak_ref(object, forget_object, alive);
}

static void watch_own_widgets(GPtrArray *alive, GtkWidget *widget)
{
    if (g_str_has_prefix(G_OBJECT_TYPE_NAME(widget), "Tandem"))
        watch_object(alive, widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        watch_own_widgets(alive, child);
}

/* A widget lives as long as its parent, so the outermost is the one that something holds. */
static const char *name_survivor(gpointer object)
{
    while (GTK_IS_WIDGET(object) && gtk_widget_get_parent(object))
        object = gtk_widget_get_parent(object);
    return G_OBJECT_TYPE_NAME(object);
}

void driver_close(TandemWindow *window)
{
    g_autoptr(GPtrArray) alive = g_ptr_array_new();
    watch_own_widgets(alive, GTK_WIDGET(window));
    watch_object(alive, driver_document(window));
    gtk_window_destroy(GTK_WINDOW(window));
    for (gint64 deadline = driver_deadline(); alive->len > 0;)
        driver_iterate(deadline, "it to be freed", name_survivor(alive->pdata[0]));

    g_autoptr(GSettingsSchema) schema = NULL;
    g_object_get(tandem_settings(), "settings-schema", &schema, NULL);
    g_auto(GStrv) keys = g_settings_schema_list_keys(schema);
    for (guint i = 0; keys[i]; i++)
        g_settings_reset(tandem_settings(), keys[i]);
}

void driver_set_dark(gboolean dark)
{
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                       dark ? ADW_COLOR_SCHEME_FORCE_DARK : ADW_COLOR_SCHEME_FORCE_LIGHT);
    driver_settle();
}

void driver_screenshot(gpointer window, const char *name)
{
    const char *folder = g_getenv("TANDEM_SCREENSHOTS");
    if (!folder || !window)
        return;
    driver_settle();
    GdkSurface *surface = gtk_native_get_surface(window);
    Display *display = gdk_x11_display_get_xdisplay(gdk_display_get_default());
    Window root = DefaultRootWindow(display);
    Window child;
    int x, y;
    XTranslateCoordinates(display, gdk_x11_surface_get_xid(surface), root, 0, 0, &x, &y, &child);
    int width = MIN(gdk_surface_get_width(surface), SCREEN_WIDTH - MAX(x, 0));
    int height = MIN(gdk_surface_get_height(surface), SCREEN_HEIGHT - MAX(y, 0));
    XImage *image = XGetImage(display, root, MAX(x, 0), MAX(y, 0), width, height, AllPlanes, ZPixmap);
    cairo_surface_t *pixels = cairo_image_surface_create_for_data((guchar *)image->data, CAIRO_FORMAT_RGB24,
                                                                  width, height, image->bytes_per_line);
    g_autofree char *path = g_strdup_printf("%s/%s.png", folder, name);
    g_assert_cmpint(cairo_surface_write_to_png(pixels, path), ==, CAIRO_STATUS_SUCCESS);
    cairo_surface_destroy(pixels);
    XDestroyImage(image);
}
