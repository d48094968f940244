/* Reading exports as other programs do. Each function aborts the test if it fails. */
#pragma once

#include "chart-report.h"
#include "frame.h"

/* Writes the report to a scratch file, and returns its path. */
char *test_write_report(const TandemReport *report, const char *name);

cairo_surface_t *test_read_png(const char *path);

/* What a program prints. */
char *test_program_output(const char *const *argv);

/* By pdftotext, in the order of drawing, with a form feed after each page. */
char *test_pdf_text(const char *path);

guint test_count_occurrences(const char *text, const char *part);

gboolean test_pixel_is(cairo_surface_t *image, double x, double y, TandemColor color);

/* The box around all pixels of this colour whose neighbours two pixels away have it too, which leaves text
 * out; of no width if there are none. */
TandemBox test_find_patch(cairo_surface_t *image, TandemColor color, int top, int bottom);

gboolean test_images_equal(cairo_surface_t *image, cairo_surface_t *other);

/* A file cannot grow beyond `bytes`, as on a full disk, here and in child processes; 0 lifts the limit. */
void test_limit_file_size(guint bytes);
