/* A report laid out: on sheets of paper, or on one page as high as it takes. It may pass from thread to
 * thread. */
#pragma once

#include "chart-report.h"
#include "text.h"

typedef struct TandemPages TandemPages;

/* For both, the report must outlive the pages. */

/* One page, without lists, measured in a chart's units. `resolution` is as for a typesetter. */
TandemPages *tandem_pages_new_picture(const TandemReport *report, double width, double resolution);

/* Pages of the report's paper, measured in points. A long schedule is shown whole and then in parts.
 * Lists that fit stand upright, whichever way the paper lies. */
TandemPages *tandem_pages_new_paper(const TandemReport *report);

void tandem_pages_free(TandemPages *pages);

guint tandem_pages_count(const TandemPages *pages);
TandemPaper tandem_pages_get_size(const TandemPages *pages, guint page);
TandemTypesetter *tandem_pages_get_typesetter(TandemPages *pages);

void tandem_pages_draw(TandemPages *pages, guint page, cairo_t *cr);

/* A page on an opaque ARGB32 image, which is in error if there is no memory for it. */
cairo_surface_t *tandem_pages_rasterize(TandemPages *pages, guint page, double scale);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemPages, tandem_pages_free)
