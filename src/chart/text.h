/* Plain text on a cairo context, in the source's colour. Nothing is ever read as markup.
 *
 * A frame can hold thousands of labels, more than Pango lays out in its time. So text in scripts that need no
 * shaping is put together from glyphs that Pango chose once for each character; all else goes through Pango.
 */
#pragma once

#include <cairo.h>
#include <glib.h>

/* In a chart's units, which are pixels on screen. */
#define TANDEM_TEXT_SIZE 12.0
/* The size of TANDEM_TEXT_SMALL, the smallest style, as a share of the body's. */
#define TANDEM_TEXT_SMALL_SCALE 0.875

typedef enum {
    TANDEM_TEXT_BODY,
    TANDEM_TEXT_BOLD,
    TANDEM_TEXT_SMALL,
    TANDEM_TEXT_HEADING,
    TANDEM_TEXT_TITLE,
    TANDEM_N_TEXT_STYLES,
} TandemTextStyle;

/* Where text goes. */
typedef struct {
    double x, y; /* the left end, and the middle of the first line */
    double width;
    double align;        /* 0 left, 0.5 centred, 1 right */
    gboolean cut_middle; /* ids differ at their ends */
} TandemTextBox;

/* One for exports may pass from thread to thread. Any other belongs to the thread that made it. */
typedef struct TandemTypesetter TandemTypesetter;

/* Hears of each line that is drawn, with the user space position of its baseline's left end. */
typedef void (*TandemTextFunc)(cairo_t *cr, const char *text, double x, double y, double width, double size,
                               gpointer data);

/* `family` may be NULL for that of exports. `resolution` is the device's pixels for each unit, to which
 * glyphs are fitted; 0 where there are none. */
TandemTypesetter *tandem_typesetter_new(const char *family, double size, double resolution);
void tandem_typesetter_free(TandemTypesetter *typesetter);

void tandem_typesetter_listen(TandemTypesetter *typesetter, TandemTextFunc func, gpointer data);

/* From one line to the next: a whole number. */
double tandem_text_line_height(const TandemTypesetter *typesetter, TandemTextStyle style);

double tandem_text_width(TandemTypesetter *typesetter, TandemTextStyle style, const char *text);

/* On one line, shortened with an ellipsis where the box is too narrow. */
void tandem_text_draw(TandemTypesetter *typesetter, cairo_t *cr, TandemTextStyle style, const char *text,
                      TandemTextBox box);

/* On as many lines as it takes, up to `max_lines`. Returns their height; with no `cr` it only measures. */
double tandem_text_wrap(TandemTypesetter *typesetter, cairo_t *cr, TandemTextStyle style, const char *text,
                        TandemTextBox box, guint max_lines);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemTypesetter, tandem_typesetter_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_t, cairo_destroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_surface_t, cairo_surface_destroy)
