/* From cairo's pixels to GTK's. */
#pragma once

#include <gtk/gtk.h>

/* A texture that shares the pixels of an ARGB32 image surface, which must not change afterwards.
 * NULL if the surface is in error. */
GdkTexture *tandem_texture_new_for_surface(cairo_surface_t *surface);
