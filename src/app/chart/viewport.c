#include "viewport.h"

/* A view of everything keeps its scale while a schedule shrinks by no more than this, so that an edit moves
 * the bars and not the axis. */
#define STEADY_SHARE 0.75
#define REVEAL_MARGIN 0.05

typedef struct {
    double extent, names_width;
} Request;

struct _TandemViewport {
    GObject parent_instance;
    GHashTable *requests; /* by chart */
    Request greatest;
    TandemSpan span, limits;
    TandemColoring coloring;
};

G_DEFINE_FINAL_TYPE(TandemViewport, tandem_viewport, G_TYPE_OBJECT)

static guint changed_signal;

static void tandem_viewport_finalize(GObject *object)
{
    g_hash_table_unref(TANDEM_VIEWPORT(object)->requests);
    G_OBJECT_CLASS(tandem_viewport_parent_class)->finalize(object);
}

static void tandem_viewport_class_init(TandemViewportClass *class)
{
    G_OBJECT_CLASS(class)->finalize = tandem_viewport_finalize;
    changed_signal =
        g_signal_new("changed", TANDEM_TYPE_VIEWPORT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void tandem_viewport_init(TandemViewport *self)
{
    self->requests = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    self->span = self->limits = (TandemSpan){0, G_MINFLOAT};
}

TandemViewport *tandem_viewport_new(void)
{
    return g_object_new(TANDEM_TYPE_VIEWPORT, NULL);
}

TandemSpan tandem_viewport_get_span(TandemViewport *self)
{
    return self->span;
}

TandemSpan tandem_viewport_get_limits(TandemViewport *self)
{
    return self->limits;
}

TandemColoring tandem_viewport_get_coloring(TandemViewport *self)
{
    return self->coloring;
}

void tandem_viewport_set_coloring(TandemViewport *self, TandemColoring coloring)
{
    self->coloring = coloring;
    g_signal_emit(self, changed_signal, 0);
}

double tandem_viewport_get_names_width(TandemViewport *self)
{
    return self->greatest.names_width;
}

gboolean tandem_viewport_shows_all(TandemViewport *self)
{
    return tandem_span_length(self->span) >= tandem_span_length(self->limits);
}

gboolean tandem_viewport_can_zoom_in(TandemViewport *self)
{
    return tandem_span_length(self->span) > tandem_span_shortest(self->limits) * 1.001;
}

static void set_span(TandemViewport *self, TandemSpan span)
{
    self->span = tandem_span_clamp(span, self->limits);
    g_signal_emit(self, changed_signal, 0);
}

void tandem_viewport_show_all(TandemViewport *self)
{
    if (self->greatest.extent > 0)
        self->limits = tandem_span_whole(self->greatest.extent);
    set_span(self, self->limits);
}

void tandem_viewport_zoom(TandemViewport *self, double factor, double anchor)
{
    set_span(self, tandem_span_zoom(self->span, factor, anchor, self->limits));
}

void tandem_viewport_scroll_to(TandemViewport *self, double seconds)
{
    if (!tandem_viewport_shows_all(self))
        set_span(self, (TandemSpan){seconds, seconds + tandem_span_length(self->span)});
}

void tandem_viewport_reveal(TandemViewport *self, TandemSpan span)
{
    double length = tandem_span_length(self->span), margin = REVEAL_MARGIN * length;
    gboolean within = span.start >= self->span.start && span.end <= self->span.end;
    gboolean fills = span.start <= self->span.start && span.end >= self->span.end;
    if (!within && !fills)
        tandem_viewport_scroll_to(
            self, MIN(MAX(self->span.start, span.end + margin - length), span.start - margin));
}

static void provide(TandemViewport *self)
{
    GHashTableIter iter;
    Request *request;
    self->greatest = (Request){0};
    g_hash_table_iter_init(&iter, self->requests);
    while (g_hash_table_iter_next(&iter, NULL, (gpointer *)&request)) {
        self->greatest.extent = MAX(self->greatest.extent, request->extent);
        self->greatest.names_width = MAX(self->greatest.names_width, request->names_width);
    }
    double extent = self->greatest.extent;
    if (extent == 0)
        return;

    gboolean showed_all = tandem_viewport_shows_all(self);
    if (extent > self->limits.end || extent < STEADY_SHARE * self->limits.end)
        self->limits = tandem_span_whole(extent);
    set_span(self, showed_all ? self->limits : self->span);
}

void tandem_viewport_request(TandemViewport *self, gconstpointer chart, double extent, double names_width)
{
    g_hash_table_insert(self->requests, (gpointer)chart,
                        g_memdup2(&(Request){extent, names_width}, sizeof(Request)));
    provide(self);
}

void tandem_viewport_withdraw(TandemViewport *self, gconstpointer chart)
{
    if (g_hash_table_remove(self->requests, chart))
        provide(self);
}
