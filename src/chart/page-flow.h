/* What the parts of a report share: blocks that flow down the pages. All lengths are in a chart's units. */
#pragma once

#include "comparison.h"
#include "pages.h"
#include "shapes.h"

typedef struct TandemBlock TandemBlock;

/* Returns the block's height, and draws it from the origin down unless `cr` is NULL. */
typedef double (*TandemBlockFunc)(const TandemPages *pages, const TandemBlock *block, cairo_t *cr);

struct TandemBlock {
    TandemBlockFunc lay;
    gconstpointer data; /* these two are the function's own business */
    guint index;
    double y, width; /* set by the flow */
};

struct TandemPages {
    const TandemReport *report;
    const TandemTheme *theme;
    TandemTypesetter *typesetter;
    TandemChart **charts;         /* one for each schedule */
    TandemComparison *comparison; /* NULL for one schedule */
    char *title;
    TandemSpan span;
    double line;  /* the height of a line of text */
    double pixel; /* see TandemFrame */
    gboolean on_paper;

    GArray *sheets;
    GArray *blocks;
    GPtrArray *kept;      /* what blocks point to, freed with g_free() */
    double width, height; /* within the margins of the last page */
    double used;          /* of that height */
};

/* Begins a page on the report's paper, or on that paper stood upright. */
void tandem_pages_break(TandemPages *pages, gboolean upright);

/* The width within the margins of such a page. */
double tandem_pages_width(const TandemPages *pages, gboolean upright);

double tandem_pages_measure(const TandemPages *pages, TandemBlock block);

/* Begins another page like the last if this much does not fit on it, and says so. */
gboolean tandem_pages_make_room(TandemPages *pages, double height);

/* Puts a block of known height on the last page. */
void tandem_pages_place(TandemPages *pages, TandemBlock block, double height);

/* Measures a block, makes room and places it. */
void tandem_pages_add(TandemPages *pages, TandemBlock block);

/* Wrapped text whose top, not its middle, is the box's `y`. Returns its height; `cr` may be NULL, and so may
 * `text`. */
double tandem_pages_text(const TandemPages *pages, cairo_t *cr, TandemTextStyle style, TandemColor color,
                         const char *text, TandemTextBox box, guint max_lines);

/* A thin line across a block, ending at `y`; `cr` may be NULL. */
void tandem_pages_rule(const TandemPages *pages, cairo_t *cr, const TandemBlock *block, double y,
                       TandemColor color);

/* "Mon 06:00 to Mon 18:00". Free it with g_free(). */
char *tandem_span_describe(const TandemScenario *scenario, TandemSpan span);

/* page-headings.c: the title and the figures. */
void tandem_pages_add_headings(TandemPages *pages);

/* page-legend.c */
TandemBlock tandem_legend_block(void);

/* page-charts.c: the charts with their legend. */
void tandem_pages_add_charts(TandemPages *pages);

/* page-lists.c */
void tandem_pages_add_list(TandemPages *pages, const TandemList *list);
