#include "encoding.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "errors.h"

#define SAMPLE_SIZE 4096
#define LEAST_TEXT 16
#define UTF8 "UTF-8"
/* Old programs end a text file with it. */
#define CONTROL_Z '\x1a'

static const char *take_byte_order_mark(const char **data, gsize *size)
{
    static const struct {
        const char *bytes;
        gsize size;
        const char *encoding;
    } marks[] = {
        {"\xef\xbb\xbf", 3, UTF8},   {"\xff\xfe\0\0", 4, "UTF-32LE"}, {"\0\0\xfe\xff", 4, "UTF-32BE"},
        {"\xff\xfe", 2, "UTF-16LE"}, {"\xfe\xff", 2, "UTF-16BE"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(marks); i++) {
        if (*size >= marks[i].size && memcmp(*data, marks[i].bytes, marks[i].size) == 0) {
            *data += marks[i].size;
            *size -= marks[i].size;
            return marks[i].encoding;
        }
    }
    return NULL;
}

/* Digits, separators and line ends have a NUL for their upper half. */
static const char *find_unmarked_utf16(const char *data, gsize size)
{
    gsize halves[2] = {0};
    size = MIN(size, SAMPLE_SIZE);
    for (gsize i = 0; i + 1 < size; i += 2)
        if (!data[i] != !data[i + 1])
            halves[!data[i + 1]]++;
    if (MAX(halves[0], halves[1]) * 16 <= size || MIN(halves[0], halves[1]) * 4 > MAX(halves[0], halves[1]))
        return NULL;
    return halves[1] > halves[0] ? "UTF-16LE" : "UTF-16BE";
}

static gsize without_padding(const char *data, gsize size)
{
    while (size > 0 && (data[size - 1] == '\0' || data[size - 1] == CONTROL_Z))
        size--;
    return size;
}

/* A file that is UTF-8 but for some bytes must not be read as a code page, which would garble all the rest.
 * Such a file has more whole words in UTF-8 than a code page gives by chance. */
static gboolean is_mostly_utf8(const char *data, gsize size)
{
    gsize valid = 0;
    gsize invalid = 0;
    for (gsize start = 0, end = 0; start < size; start = ++end) {
        while (end < size && (guchar)data[end] >= 0x80)
            end++;
        if (end == start)
            continue;
        if (!g_utf8_validate_len(data + start, end - start, NULL))
            invalid++;
        else if (end - start > 2 || (data[start] == '\xc3' && start > 0 && g_ascii_isalpha(data[start - 1])))
            valid++;
    }
    return valid >= invalid;
}

static const char *find_encoding(const char *data, gsize size, gboolean *guessed)
{
    const char *encoding = find_unmarked_utf16(data, size);
    if (encoding)
        return encoding;
    size = without_padding(data, size);
    /* A stray NUL below the first line is a fault in a text, and gets its place named. */
    const char *nul = memchr(data, '\0', size);
    if (nul)
        return g_utf8_validate_len(data, nul - data, NULL) && nul - data > LEAST_TEXT &&
                       memchr(data, '\n', nul - data)
                   ? UTF8
                   : NULL;
    if (g_utf8_validate_len(data, size, NULL) || is_mostly_utf8(data, size))
        return UTF8;
    *guessed = TRUE;
    return tandem_guess_code_page(data, size);
}

static guint count_lines(const char *valid, gsize length)
{
    guint line = 1;
    for (gsize i = 0; i < length; i++)
        line += valid[i] == '\n' || (valid[i] == '\r' && (i + 1 == length || valid[i + 1] != '\n'));
    return line;
}

static GBytes *fail_at(const char *valid, gsize length, const char *encoding, GError **error)
{
    g_set_error(error, G_CONVERT_ERROR, G_CONVERT_ERROR_ILLEGAL_SEQUENCE,
                _("The text in row %u is not in the encoding %s"), count_lines(valid, length), encoding);
    return NULL;
}

static GBytes *check_utf8(GBytes *whole, const char *data, gsize size, const char *encoding, GError **error)
{
    const char *end;
    size = without_padding(data, size);
    if (g_utf8_validate_len(data, size, &end))
        return g_bytes_new_from_bytes(whole, data - (const char *)g_bytes_get_data(whole, NULL), size);
    if (*end)
        return fail_at(data, end - data, encoding, error);
    g_set_error(error, TANDEM_ERROR, TANDEM_ERROR_INVALID, _("The text in row %u has a NUL character"),
                count_lines(data, end - data));
    return NULL;
}

static GBytes *convert(const char *data, gsize size, const char *encoding, GError **error)
{
    gsize read = 0;
    gsize written = 0;
    g_autoptr(GError) failure = NULL;
    char *text = g_convert(data, (gssize)size, UTF8, encoding, &read, &written, &failure);
    if (g_error_matches(failure, G_CONVERT_ERROR, G_CONVERT_ERROR_NO_CONVERSION)) {
        g_set_error(error, G_CONVERT_ERROR, G_CONVERT_ERROR_NO_CONVERSION,
                    _("“%s” is not a known encoding, such as UTF-8, windows-1252 or GBK"), encoding);
        return NULL;
    }
    if (!text || read < size) {
        g_free(text);
        g_autofree char *valid = g_convert(data, (gssize)read, UTF8, encoding, NULL, &written, NULL);
        return fail_at(valid, valid ? written : 0, encoding, error);
    }
    g_autoptr(GBytes) converted = g_bytes_new_take(text, written);
    return check_utf8(converted, text, written, encoding, error);
}

GBytes *tandem_text_decode(GBytes *bytes, const char *encoding, char **used, gboolean *guessed,
                           GError **error)
{
    gsize size;
    const char *data = g_bytes_get_data(bytes, &size);
    const char *marked = take_byte_order_mark(&data, &size);
    *guessed = FALSE;
    encoding = size == 0 ? UTF8 : marked ? marked : encoding ? encoding : find_encoding(data, size, guessed);
    if (!encoding) {
        g_set_error(error, TANDEM_ERROR, TANDEM_ERROR_INVALID,
                    _("This is neither text nor a workbook. Save the orders as .xlsx, .ods or .csv"));
        return NULL;
    }
    *used = g_strdup(encoding);
    if (size == 0)
        return g_bytes_new(NULL, 0);
    if (g_ascii_strcasecmp(encoding, UTF8) == 0)
        return check_utf8(bytes, data, size, encoding, error);
    return convert(data, size, encoding, error);
}
