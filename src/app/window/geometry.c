#include "geometry.h"

#include "common/settings.h"

#define LARGEST_CHART_SHARE 0.6
/* On a low screen the chart gives way until the table has half a dozen rows, or half of the room. */
#define TABLE_HEIGHT 250

static gboolean fit_chart(gpointer data)
{
    TandemGeometry *geometry = data;
    geometry->fit_source = 0;
    int height = gtk_widget_get_height(GTK_WIDGET(geometry->rows));
    int natural;
    gtk_widget_measure(gtk_paned_get_start_child(geometry->rows), GTK_ORIENTATION_VERTICAL, -1, NULL,
                       &natural, NULL, NULL);
    int largest = CLAMP(height - TABLE_HEIGHT, height / 2, (int)(height * LARGEST_CHART_SHARE));
    geometry->fitting = TRUE;
    gtk_paned_set_position(geometry->rows, height > 0 ? MIN(natural, largest) : natural);
    geometry->fitting = FALSE;
    return G_SOURCE_REMOVE;
}

void tandem_geometry_queue_fit(TandemGeometry *geometry)
{
    /* Before the next frame is laid out. */
    if (!geometry->chart_height_chosen && !geometry->fit_source)
        geometry->fit_source = g_idle_add_full(G_PRIORITY_HIGH_IDLE, fit_chart, geometry, NULL);
}

static void on_divider_moved(TandemGeometry *geometry)
{
    int position, least, most;
    g_object_get(geometry->rows, "position", &position, "min-position", &least, "max-position", &most, NULL);
    /* At either limit it may be the window that pushed it. */
    if (!geometry->fitting && position > least && position < most)
        geometry->chart_height_chosen = TRUE;
}

/* A paned lays out only its own children. If one of them then needs a scrollbar, GTK 4.8 leaves the widgets
 * around the paned undrawn for a frame. */
static void lay_out_window_with_divider(GtkPaned *paned)
{
    g_signal_connect(paned, "notify::position", G_CALLBACK(gtk_widget_queue_resize), NULL);
}

void tandem_geometry_restore(TandemGeometry *geometry)
{
    GSettings *settings = tandem_settings();
    int width, height;
    g_settings_get(settings, "window-size", "(ii)", &width, &height);
    gtk_window_set_default_size(geometry->window, width, height);
    if (g_settings_get_boolean(settings, "maximized"))
        gtk_window_maximize(geometry->window);
    gtk_widget_set_visible(geometry->sidebar, g_settings_get_boolean(settings, "show-sidebar"));
    gtk_paned_set_position(geometry->columns, g_settings_get_int(settings, "sidebar-width"));

    int chart_height = g_settings_get_int(settings, "chart-height");
    geometry->chart_height_chosen = chart_height > 0;
    gtk_paned_set_position(geometry->rows, chart_height);
    lay_out_window_with_divider(geometry->columns);
    lay_out_window_with_divider(geometry->rows);
    g_signal_connect_swapped(geometry->rows, "notify::position", G_CALLBACK(on_divider_moved), geometry);
    g_signal_connect_swapped(geometry->rows, "notify::max-position", G_CALLBACK(tandem_geometry_queue_fit),
                             geometry);
}

void tandem_geometry_save_and_clear(TandemGeometry *geometry)
{
    GSettings *settings = tandem_settings();
    int width, height;
    gtk_window_get_default_size(geometry->window, &width, &height);
    g_settings_set(settings, "window-size", "(ii)", width, height);
    g_settings_set_boolean(settings, "maximized", gtk_window_is_maximized(geometry->window));
    g_settings_set_boolean(settings, "show-sidebar", gtk_widget_get_visible(geometry->sidebar));
    g_settings_set_int(settings, "sidebar-width", gtk_paned_get_position(geometry->columns));
    g_settings_set_int(settings, "chart-height",
                       geometry->chart_height_chosen ? gtk_paned_get_position(geometry->rows) : 0);

    g_signal_handlers_disconnect_by_data(geometry->rows, geometry);
    g_clear_handle_id(&geometry->fit_source, g_source_remove);
}
