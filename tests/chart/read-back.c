#include "read-back.h"

#include <math.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>

#include "file.h"
#include "support.h"

char *test_write_report(const TandemReport *report, const char *name)
{
    g_autoptr(GError) error = NULL;
    char *path = test_scratch_path(name);
    tandem_file_write(path, tandem_report_write, report, &error);
    g_assert_no_error(error);
    return path;
}

cairo_surface_t *test_read_png(const char *path)
{
    cairo_surface_t *image = cairo_image_surface_create_from_png(path);
    g_assert_cmpint(cairo_surface_status(image), ==, CAIRO_STATUS_SUCCESS);
    return image;
}

char *test_program_output(const char *const *argv)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *complaints = NULL;
    char *output = NULL;
    int status = 0;
    g_spawn_sync(NULL, (char **)argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &output, &complaints, &status,
                 &error);
    g_assert_no_error(error);
    g_assert_cmpstr(complaints, ==, "");
    g_assert_cmpint(status, ==, 0);
    return output;
}

char *test_pdf_text(const char *path)
{
    return test_program_output((const char *const[]){"pdftotext", "-raw", path, "-", NULL});
}

guint test_count_occurrences(const char *text, const char *part)
{
    guint count = 0;
    for (text = strstr(text, part); text; text = strstr(text + 1, part))
        count++;
    return count;
}

static guint32 pixel_at(cairo_surface_t *image, int x, int y)
{
    guint32 pixel;
    g_assert_true(x >= 0 && x < cairo_image_surface_get_width(image));
    g_assert_true(y >= 0 && y < cairo_image_surface_get_height(image));
    memcpy(&pixel,
           cairo_image_surface_get_data(image) + (gsize)y * cairo_image_surface_get_stride(image) +
               x * sizeof pixel,
           sizeof pixel);
    return pixel & 0xffffff;
}

gboolean test_pixel_is(cairo_surface_t *image, double x, double y, TandemColor color)
{
    guint32 pixel = pixel_at(image, (int)x, (int)y);
    return fabs((pixel >> 16) - color.red * 255) <= 1 && fabs((pixel >> 8 & 0xff) - color.green * 255) <= 1 &&
           fabs((pixel & 0xff) - color.blue * 255) <= 1;
}

TandemBox test_find_patch(cairo_surface_t *image, TandemColor color, int top, int bottom)
{
    int left = G_MAXINT, right = 0, first = G_MAXINT, last = 0;
    for (int y = top; y < bottom - 2; y++) {
        for (int x = 0; x < cairo_image_surface_get_width(image) - 2; x++) {
            if (!test_pixel_is(image, x, y, color) || !test_pixel_is(image, x + 2, y, color) ||
                !test_pixel_is(image, x, y + 2, color))
                continue;
            left = MIN(left, x);
            right = MAX(right, x + 3);
            first = MIN(first, y);
            last = y + 3;
        }
    }
    return right ? (TandemBox){left, first, right - left, last - first} : (TandemBox){0};
}

gboolean test_images_equal(cairo_surface_t *image, cairo_surface_t *other)
{
    int width = cairo_image_surface_get_width(image), height = cairo_image_surface_get_height(image);
    if (width != cairo_image_surface_get_width(other) || height != cairo_image_surface_get_height(other))
        return FALSE;
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            if (pixel_at(image, x, y) != pixel_at(other, x, y))
                return FALSE;
    return TRUE;
}

void test_limit_file_size(guint bytes)
{
    struct rlimit limit;
    g_assert_no_errno(getrlimit(RLIMIT_FSIZE, &limit));
    limit.rlim_cur = bytes ? bytes : limit.rlim_max;
    g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &limit));
    signal(SIGXFSZ, bytes ? SIG_IGN : SIG_DFL);
}
