/* The size of a window and of its panes, as the user last left them. */
#pragma once

#include <gtk/gtk.h>

typedef struct {
    GtkWindow *window;
    GtkWidget *sidebar;
    GtkPaned *columns; /* sidebar and content */
    GtkPaned *rows;    /* chart and table */

    /* Until the user moves the divider, the chart is as high as its lanes need. */
    gboolean chart_height_chosen;
    gboolean fitting;
    guint fit_source;
} TandemGeometry;

/* The four widgets are set. */
void tandem_geometry_restore(TandemGeometry *geometry);

/* Says that the chart may need another height. */
void tandem_geometry_queue_fit(TandemGeometry *geometry);

/* Before the widgets go. */
void tandem_geometry_save_and_clear(TandemGeometry *geometry);
