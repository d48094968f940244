#include "picture.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <png.h>
#include <string.h>

#include "errors.h"

/* A picture of up to twice this width shows the same, only sharper. A wider one shows more detail. */
#define USUAL_WIDTH 1200.0
#define NARROWEST_PAGE 800.0
#define GREATEST_SCALE 2.0
/* Just under cairo's limit, and 256 MB of memory. */
#define LONGEST_SIDE 32760.0
#define MOST_PIXELS 64e6
#define WIDEST_SVG 1e6

static void lay_out(TandemPicture *picture, const TandemReport *report, double page_width, double scale)
{
    g_clear_pointer(&picture->pages, tandem_pages_free);
    picture->pages =
        tandem_pages_new_picture(report, page_width, report->format == TANDEM_REPORT_SVG ? 0 : scale);
    picture->scale = scale;
}

/* By how much a PNG of this size has to shrink; at least 1 if not at all. */
static double shrinking(TandemPaper size, double scale)
{
    return fmin(LONGEST_SIDE / fmax(size.width, size.height),
                sqrt(MOST_PIXELS / (size.width * size.height))) /
           scale;
}

TandemPicture *tandem_picture_new(const TandemReport *report)
{
    TandemPicture *picture = g_new0(TandemPicture, 1);
    gboolean is_svg = report->format == TANDEM_REPORT_SVG;
    double width = CLAMP(report->width, TANDEM_REPORT_MIN_WIDTH, is_svg ? WIDEST_SVG : LONGEST_SIDE);
    double scale =
        width < NARROWEST_PAGE ? width / NARROWEST_PAGE : CLAMP(width / USUAL_WIDTH, 1, GREATEST_SCALE);
    lay_out(picture, report, width / scale, scale);
    picture->reduced = width < report->width;

    /* Glyphs that are fitted to other pixels can wrap otherwise, which changes the height a little. */
    double factor = shrinking(tandem_pages_get_size(picture->pages, 0), scale);
    if (!is_svg && factor < 1) {
        lay_out(picture, report, width / scale, scale * factor);
        picture->scale *= fmin(shrinking(tandem_pages_get_size(picture->pages, 0), picture->scale), 1);
        picture->reduced = TRUE;
    }
    TandemPaper size = tandem_pages_get_size(picture->pages, 0);
    picture->width = (int)fmax(round(size.width * picture->scale), 1);
    picture->height = (int)fmax(round(size.height * picture->scale), 1);
    return picture;
}

void tandem_picture_free(TandemPicture *picture)
{
    tandem_pages_free(picture->pages);
    g_free(picture);
}

char *tandem_picture_notice(const TandemPicture *picture)
{
    if (!picture->reduced)
        return NULL;
    return g_strdup_printf(
        _("An image cannot be that large, so it is scaled down to %d × %d pixels. A PDF keeps every detail."),
        picture->width, picture->height);
}

static gboolean fail_drawing(const char *reason, GError **error)
{
    return tandem_fail(error, TANDEM_ERROR_LIMIT, _("The chart could not be drawn: %s"), reason);
}

gboolean tandem_surface_check(cairo_surface_t *surface, GError **error)
{
    cairo_status_t status = cairo_surface_status(surface);
    return status == CAIRO_STATUS_SUCCESS || fail_drawing(cairo_status_to_string(status), error);
}

cairo_surface_t *tandem_picture_rasterize(const TandemPicture *picture, GError **error)
{
    g_autoptr(cairo_surface_t) surface = tandem_pages_rasterize(picture->pages, 0, picture->scale);
    return tandem_surface_check(surface, error) ? g_steal_pointer(&surface) : NULL;
}

/* From cairo's words to three bytes for each pixel, in place. */
static void pack_pixels(guchar *data, gsize count)
{
    for (gsize i = 0; i < count; i++) {
        guint32 pixel;
        memcpy(&pixel, data + 4 * i, sizeof pixel);
        data[3 * i] = pixel >> 16;
        data[3 * i + 1] = pixel >> 8;
        data[3 * i + 2] = pixel;
    }
}

/* Cairo's own writer takes several times as long, trying filters that flat colours do not need. */
gboolean tandem_picture_write_png(const TandemPicture *picture, FILE *stream, GError **error)
{
    g_autoptr(cairo_surface_t) surface = tandem_picture_rasterize(picture, error);
    if (!surface)
        return FALSE;
    cairo_surface_flush(surface);
    png_image image = {
        .version = PNG_IMAGE_VERSION,
        .width = cairo_image_surface_get_width(surface),
        .height = cairo_image_surface_get_height(surface),
        .format = PNG_FORMAT_RGB,
        .flags = PNG_IMAGE_FLAG_FAST,
    };
    guchar *data = cairo_image_surface_get_data(surface);
    pack_pixels(data, (gsize)image.width * image.height);
    return png_image_write_to_stdio(&image, stream, FALSE, data, 0, NULL) || ferror(stream) ||
           fail_drawing(image.message, error);
}
