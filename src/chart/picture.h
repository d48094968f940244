/* A report as one picture of the width that it asks for. */
#pragma once

#include "pages.h"

typedef struct {
    TandemPages *pages;
    double scale;      /* pixels for each of the page's units */
    int width, height; /* in pixels */
    gboolean reduced;  /* it is smaller than asked, to stay within what a PNG can be */
} TandemPicture;

/* The report must outlive it. */
TandemPicture *tandem_picture_new(const TandemReport *report);
void tandem_picture_free(TandemPicture *picture);

/* See tandem_report_notice(). */
char *tandem_picture_notice(const TandemPicture *picture);

/* See tandem_pages_rasterize(); NULL with an error if there is no memory for it. */
cairo_surface_t *tandem_picture_rasterize(const TandemPicture *picture, GError **error);

/* As for a TandemWriteFunc, the caller checks the stream for errors. */
gboolean tandem_picture_write_png(const TandemPicture *picture, FILE *stream, GError **error);
gboolean tandem_picture_write_svg(const TandemPicture *picture, FILE *stream, GError **error);

/* TRUE if the surface is well; else an error that gives cairo's reason. */
gboolean tandem_surface_check(cairo_surface_t *surface, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemPicture, tandem_picture_free)
