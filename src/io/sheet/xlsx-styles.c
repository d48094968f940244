#include "xlsx-styles.h"

#include <string.h>

typedef struct {
    GHashTable *custom; /* from a format's number to its TandemNumberFormat */
    GArray *formats;
    gboolean in_formats, in_cell_styles;
} Styles;

/* ECMA-376 fixes these numbers. Some of the East Asian ones are dates in one country and times in another. */
static TandemNumberFormat built_in_format(guint id)
{
    gboolean both = id == 22 || id == 34 || id == 35 || id == 55 || id == 56;
    gboolean time = (id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47);
    gboolean date = (id >= 14 && id <= 17) || (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58);
    return (TandemNumberFormat){date || both, time || both};
}

/* Splits the first section of a format code into its placeholders and the literal text after the last digit.
 */
static void split_code(const char *code, GString *placeholders, GString *literal)
{
    while (*code && *code != ';') {
        const char *next = g_utf8_next_char(code);
        if (*code == '"' || *code == '[') {
            next = strchrnul(code + 1, *code == '"' ? '"' : ']');
            if (*code == '"')
                g_string_append_len(literal, code + 1, next - code - 1);
            else if (code + 1 + strspn(code + 1, "hHmMsS") == next)
                g_string_append_c(placeholders, 'h');
            next += *next != '\0';
        } else if (strchr("\\_*", *code) && *next) {
            next = g_utf8_next_char(next);
            if (*code == '\\')
                g_string_append_len(literal, code + 1, next - code - 1);
        } else if (strchr("0#?", *code)) {
            g_string_append_c(placeholders, *code);
            g_string_truncate(literal, 0);
        } else if (g_ascii_strncasecmp(code, "general", strlen("general")) == 0) {
            g_string_append_c(placeholders, '#');
            next = code + strlen("general");
        } else {
            if (strchr("ymdhs.,", g_ascii_tolower(*code)))
                g_string_append_c(placeholders, g_ascii_tolower(*code));
            g_string_append_len(literal, code, next - code);
        }
        code = next;
    }
}

static TandemNumberFormat read_format(const char *code)
{
    g_autoptr(GString) placeholders = g_string_new(NULL);
    g_autoptr(GString) literal = g_string_new(NULL);
    split_code(code, placeholders, literal);
    TandemNumberFormat format = {0};
    if (g_ascii_isalpha(placeholders->str[0])) {
        format.shows_time = strpbrk(placeholders->str, "hs") != NULL;
        format.shows_date = !format.shows_time || strpbrk(placeholders->str, "yd");
        return format;
    }
    if (strspn(placeholders->str, "0") == placeholders->len)
        format.width = placeholders->len;
    if (strlen(g_strstrip(literal->str)) < sizeof format.suffix)
        g_strlcpy(format.suffix, literal->str, sizeof format.suffix);
    return format;
}

static gboolean on_start(const TandemZipElement *element, gpointer data, GError **error)
{
    Styles *styles = data;
    guint id = tandem_zip_element_get_count(element, "numFmtId", 0);
    if (g_str_equal(element->name, "numFmts")) {
        styles->in_formats = TRUE;
    } else if (g_str_equal(element->name, "cellXfs")) {
        styles->in_cell_styles = TRUE;
    } else if (styles->in_formats && g_str_equal(element->name, "numFmt")) {
        TandemNumberFormat format = read_format(tandem_zip_element_get(element, "formatCode"));
        g_hash_table_insert(styles->custom, GUINT_TO_POINTER(id), g_memdup2(&format, sizeof format));
    } else if (styles->in_cell_styles && g_str_equal(element->name, "xf") &&
               styles->formats->len <= G_MAXUINT16) {
        const TandemNumberFormat *custom = g_hash_table_lookup(styles->custom, GUINT_TO_POINTER(id));
        TandemNumberFormat format = custom ? *custom : built_in_format(id);
        g_array_append_val(styles->formats, format);
    }
    return TRUE;
}

static gboolean on_end(const char *name, gpointer data, GError **error)
{
    Styles *styles = data;
    if (g_str_equal(name, "numFmts") || g_str_equal(name, "cellXfs"))
        styles->in_formats = styles->in_cell_styles = FALSE;
    return TRUE;
}

gboolean tandem_xlsx_read_styles(TandemZip *zip, const char *path, GArray *formats, GError **error)
{
    static const TandemZipHandlers handlers = {on_start, on_end};
    g_autoptr(GHashTable) custom = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    Styles styles = {custom, formats};
    return tandem_zip_read(zip, path, &handlers, &styles, error);
}
