#include "shown-report.h"

#define OFFER_KEY "tandem-report-offer"

typedef struct {
    TandemReportFunc func;
    TandemViewport *viewport;
} Offer;

static void offer_free(gpointer offer)
{
    g_object_unref(((Offer *)offer)->viewport);
    g_free(offer);
}

void tandem_offer_report(GtkWidget *widget, TandemReportFunc func, TandemViewport *viewport)
{
    Offer offer = {func, g_object_ref(viewport)};
    g_object_set_data_full(G_OBJECT(widget), OFFER_KEY, g_memdup2(&offer, sizeof offer), offer_free);
}

static GtkWidget *find_offering(GtkWidget *widget)
{
    if (!gtk_widget_get_mapped(widget))
        return NULL;
    GtkWidget *found = g_object_get_data(G_OBJECT(widget), OFFER_KEY) ? widget : NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = find_offering(child);
    return found;
}

TandemReport *tandem_get_shown_report(GtkWidget *window)
{
    GtkWidget *widget = find_offering(window);
    const Offer *offer = widget ? g_object_get_data(G_OBJECT(widget), OFFER_KEY) : NULL;
    TandemReport *report = offer ? offer->func(widget) : NULL;
    if (!report)
        return NULL;
    report->coloring = tandem_viewport_get_coloring(offer->viewport);
    if (!tandem_viewport_shows_all(offer->viewport))
        report->span = tandem_viewport_get_span(offer->viewport);
    return report;
}
