/* Cairo writes an SVG's text as outlines, which look the same everywhere. An invisible layer of real text
 * lies over them, so that it can also be searched, selected and read aloud. */
#include <cairo-svg.h>

#include "picture.h"

#define CLOSING_TAG "</svg>"

static cairo_status_t append_bytes(void *document, const unsigned char *data, unsigned int length)
{
    g_string_append_len(document, (const char *)data, length);
    return CAIRO_STATUS_SUCCESS;
}

static void append_number(GString *layer, const char *before, double number)
{
    char buffer[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append(layer, before);
    g_string_append(layer, g_ascii_formatd(buffer, sizeof buffer, "%.7g", number));
}

static void append_text(cairo_t *cr, const char *text, double x, double y, double width, double size,
                        gpointer layer)
{
    cairo_matrix_t matrix;
    cairo_get_matrix(cr, &matrix);
    cairo_user_to_device(cr, &x, &y);
    const double transform[] = {matrix.xx, matrix.yx, matrix.xy, matrix.yy, x, y};
    for (gsize i = 0; i < G_N_ELEMENTS(transform); i++)
        append_number(layer, i ? " " : "<text transform=\"matrix(", transform[i]);
    append_number(layer, ")\" font-size=\"", size);
    append_number(layer, "\" textLength=\"", width);
    g_autofree char *escaped = g_markup_escape_text(text, -1);
    g_string_append_printf(layer, "\">%s</text>\n", escaped);
}

gboolean tandem_picture_write_svg(const TandemPicture *picture, FILE *stream, GError **error)
{
    g_autoptr(GString) document = g_string_new(NULL);
    g_autoptr(GString) layer = g_string_new("<g fill-opacity=\"0\" font-family=\"sans-serif\">\n");
    g_autoptr(cairo_surface_t) surface =
        cairo_svg_surface_create_for_stream(append_bytes, document, picture->width, picture->height);
    cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PX);
    g_autoptr(cairo_t) cr = cairo_create(surface);
    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_paint(cr);
    cairo_scale(cr, picture->scale, picture->scale);

    TandemTypesetter *typesetter = tandem_pages_get_typesetter(picture->pages);
    tandem_typesetter_listen(typesetter, append_text, layer);
    tandem_pages_draw(picture->pages, 0, cr);
    tandem_typesetter_listen(typesetter, NULL, NULL);
    cairo_surface_finish(surface);
    if (!tandem_surface_check(surface, error))
        return FALSE;

    fwrite(document->str, 1, g_strrstr(document->str, CLOSING_TAG) - document->str, stream);
    fprintf(stream, "%s</g>\n" CLOSING_TAG "\n", layer->str);
    return TRUE;
}
