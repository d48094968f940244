/* Excel workbooks (ECMA-376). The range that a sheet declares is ignored: only its cells count. */
#include <string.h>

#include "formats.h"
#include "plain-text.h"
#include "xlsx-styles.h"

#define ESCAPE_LENGTH (sizeof "_x000D_" - 1)

typedef struct {
    TandemWorkbookBuilder *builder;

    /* The package */
    char *folder;        /* of the part whose relationships are being read */
    GHashTable *targets; /* from a relationship's id, and from the last word of its type, to a path */
    GHashTable *sheets;  /* from a path to the TandemSheet that is still to be read from it */
    GArray *formats;     /* TandemNumberFormat for each style */
    GArray *strings;     /* the places of the shared strings */
    gboolean uncalculated;

    /* The cell or shared string being read */
    GString *text;
    gboolean in_text, in_phonetic, in_row;
    guint column, style;
    enum {
        NUMBER,
        SHARED,
        STRING,
        BOOLEAN,
        ERROR,
        ISO_DATE
    } type;
    gboolean has_formula, has_value;
} Reader;

/* The package */

static gboolean on_relationship(const TandemZipElement *element, gpointer data, GError **error)
{
    Reader *reader = data;
    if (!g_str_equal(element->name, "Relationship"))
        return TRUE;
    g_autofree char *target =
        g_strdelimit(g_ascii_strdown(tandem_zip_element_get(element, "Target"), -1), "\\", '/');
    g_autofree char *absolute = g_canonicalize_filename(target, reader->folder);
    const char *path = absolute + strspn(absolute, "/");
    const char *kind = strrchr(tandem_zip_element_get(element, "Type"), '/');
    if (kind)
        g_hash_table_insert(reader->targets, g_strdup(kind), g_strdup(path));
    g_hash_table_insert(reader->targets, g_strdup(tandem_zip_element_get(element, "Id")), g_strdup(path));
    return TRUE;
}

/* Of the part at `path`, or of the package for "". */
static gboolean read_relationships(Reader *reader, TandemZip *zip, const char *path, GError **error)
{
    static const TandemZipHandlers handlers = {on_relationship};
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    g_free(reader->folder);
    reader->folder = g_strdup_printf("/%.*s", (int)(name - path), path);
    g_autofree char *part = g_strconcat(reader->folder + 1, "_rels/", name, ".rels", NULL);
    return tandem_zip_read(zip, part, &handlers, reader, error);
}

static const char *find_target(const Reader *reader, const char *key, const char *usual)
{
    const char *path = g_hash_table_lookup(reader->targets, key);
    return path ? path : usual;
}

static gboolean on_workbook_element(const TandemZipElement *element, gpointer data, GError **error)
{
    Reader *reader = data;
    if (g_str_equal(element->name, "workbookPr"))
        reader->builder->workbook->from_1904 |= tandem_zip_element_get_flag(element, "date1904");
    if (g_str_equal(element->name, "calcPr"))
        reader->uncalculated = tandem_zip_element_get_flag(element, "fullCalcOnLoad");
    if (!g_str_equal(element->name, "sheet"))
        return TRUE;
    const char *state = tandem_zip_element_get(element, "state");
    gboolean hidden = *state && !g_str_equal(state, "visible");
    if (!tandem_workbook_builder_add_sheet(reader->builder, tandem_zip_element_get(element, "name"), hidden,
                                           error))
        return FALSE;
    const char *path = find_target(reader, tandem_zip_element_get(element, "id"), NULL);
    if (path)
        g_hash_table_insert(reader->sheets, g_strdup(path), reader->builder->sheet);
    return path || hidden || tandem_fail_damaged(error);
}

/* Strings */

/* The UTF-16 code unit that _xHHHH_ at `text` stands for, or -1. */
static int read_escape(const char *text)
{
    if (text[0] != '_' || text[1] != 'x' || strspn(text + 2, "0123456789abcdefABCDEF") != 4 || text[6] != '_')
        return -1;
    return (int)g_ascii_strtoull(text + 2, NULL, 16);
}

static GString *unescape(const char *text)
{
    GString *plain = g_string_new(NULL);
    while (*text) {
        int code = read_escape(text);
        if (code < 0) {
            g_string_append_c(plain, *text++);
            continue;
        }
        text += ESCAPE_LENGTH;
        int low = code >= 0xd800 && code < 0xdc00 ? read_escape(text) : -1;
        if (low >= 0xdc00 && low < 0xe000) {
            code = 0x10000 + ((code - 0xd800) << 10) + (low - 0xdc00);
            text += ESCAPE_LENGTH;
        }
        if (code != '\r' || *text != '\n')
            g_string_append_unichar(plain, code && g_unichar_validate(code) ? code : 0xfffd);
    }
    return plain;
}

static guint32 keep_text(Reader *reader)
{
    g_autoptr(GString) unescaped = strstr(reader->text->str, "_x") ? unescape(reader->text->str) : NULL;
    const char *text = unescaped ? unescaped->str : reader->text->str;
    gsize length = unescaped ? unescaped->len : reader->text->len;
    tandem_trim(&text, &length);
    return tandem_workbook_builder_keep(reader->builder, text, length);
}

/* A string's text is in its <t> elements, but for those of its reading in kana. */
static void cross_text_element(Reader *reader, const char *name, gboolean entering)
{
    if (g_str_equal(name, "rPh")) {
        reader->in_phonetic = entering;
    } else if ((name[0] == 't' || name[0] == 'v') && !name[1]) {
        reader->in_text = entering && !reader->in_phonetic;
        reader->has_value = TRUE;
    }
}

static void on_text(const char *text, gsize length, gpointer data)
{
    Reader *reader = data;
    if (reader->in_text)
        g_string_append_len(reader->text, text, (gssize)length);
}

static gboolean on_string_start(const TandemZipElement *element, gpointer data, GError **error)
{
    cross_text_element(data, element->name, TRUE);
    return TRUE;
}

static gboolean on_string_end(const char *name, gpointer data, GError **error)
{
    Reader *reader = data;
    cross_text_element(reader, name, FALSE);
    if (g_str_equal(name, "si")) {
        guint32 place = keep_text(reader);
        g_array_append_val(reader->strings, place);
        g_string_truncate(reader->text, 0);
    }
    return TRUE;
}

/* Sheets */

/* Reads the letters of a reference such as AB12, and returns what follows. */
static const char *read_column(const char *reference, guint *column)
{
    guint count = 0;
    for (; g_ascii_isalpha(*reference); reference++)
        count = MIN(count * 26 + (g_ascii_toupper(*reference) - 'A' + 1), TANDEM_MAX_COLUMNS + 1);
    if (count > 0)
        *column = count - 1;
    return reference;
}

static void read_merge(Reader *reader, const char *range)
{
    guint column = 0;
    guint last_column = 0;
    char *rest;
    guint first_row = g_ascii_strtoull(read_column(range, &column), &rest, 10);
    if (*rest == ':')
        tandem_workbook_builder_merge(reader->builder, column, first_row,
                                      g_ascii_strtoull(read_column(rest + 1, &last_column), NULL, 10));
}

static void start_cell(Reader *reader, const TandemZipElement *element)
{
    read_column(tandem_zip_element_get(element, "r"), &reader->column);
    reader->style = tandem_zip_element_get_count(element, "s", 0);
    const char *type = tandem_zip_element_get(element, "t");
    reader->type = !*type || *type == 'n'   ? NUMBER
                   : g_str_equal(type, "s") ? SHARED
                   : *type == 'b'           ? BOOLEAN
                   : *type == 'e'           ? ERROR
                   : *type == 'd'           ? ISO_DATE
                                            : STRING;
    reader->has_formula = reader->has_value = FALSE;
    g_string_truncate(reader->text, 0);
}

static gboolean on_sheet_start(const TandemZipElement *element, gpointer data, GError **error)
{
    Reader *reader = data;
    TandemRow *row = &reader->builder->row;
    if (g_str_equal(element->name, "c")) {
        start_cell(reader, element);
    } else if (g_str_equal(element->name, "f")) {
        reader->has_formula = TRUE;
    } else if (g_str_equal(element->name, "row")) {
        row->number = tandem_zip_element_get_count(element, "r", row->number);
        row->hidden = tandem_zip_element_get_flag(element, "hidden");
        reader->column = 0;
        reader->in_row = TRUE;
    } else if (g_str_equal(element->name, "mergeCell")) {
        read_merge(reader, tandem_zip_element_get(element, "ref"));
    } else {
        cross_text_element(reader, element->name, TRUE);
    }
    return TRUE;
}

static const TandemNumberFormat *get_format(const Reader *reader)
{
    static const TandemNumberFormat general = {0};
    return reader->style < reader->formats->len
               ? &g_array_index(reader->formats, TandemNumberFormat, reader->style)
               : &general;
}

static guint32 keep_number(Reader *reader, TandemCellKind *kind)
{
    const TandemNumberFormat *format = get_format(reader);
    const char *number = g_strstrip(reader->text->str);
    char plain[TANDEM_PLAIN_SIZE];
    TandemFine days;
    if ((format->shows_date || format->shows_time) && tandem_plain_value(number, plain) &&
        tandem_amount_read(plain, '.', &days, NULL))
        return tandem_workbook_builder_keep_days(reader->builder, days, format->shows_time, kind);
    *kind = TANDEM_CELL_NUMBER;
    return tandem_workbook_builder_keep_number(reader->builder, number, format->width, format->suffix);
}

/* A library that cannot calculate stores nothing, or stores 0 and asks the spreadsheet to calculate on
 * loading. */
static gboolean lacks_result(const Reader *reader)
{
    if (!reader->has_formula)
        return FALSE;
    if (reader->type == STRING)
        return !reader->has_value;
    return reader->text->len == 0 || (reader->uncalculated && g_str_equal(reader->text->str, "0"));
}

static gboolean end_cell(Reader *reader, GError **error)
{
    TandemCellKind kind = reader->type == ERROR ? TANDEM_CELL_ERROR : TANDEM_CELL_TEXT;
    guint32 place;
    if (lacks_result(reader)) {
        kind = TANDEM_CELL_FORMULA;
        place = tandem_workbook_builder_keep(reader->builder, "=", 1);
    } else if (reader->text->len == 0) {
        place = TANDEM_NO_TEXT;
    } else if (reader->type == NUMBER) {
        place = keep_number(reader, &kind);
    } else if (reader->type == SHARED) {
        guint64 index;
        if (!g_ascii_string_to_unsigned(g_strstrip(reader->text->str), 10, 0, G_MAXUINT, &index, NULL) ||
            index >= reader->strings->len)
            return tandem_fail_damaged(error);
        place = g_array_index(reader->strings, guint32, index);
    } else {
        if (reader->type == BOOLEAN)
            g_string_assign(reader->text, reader->text->str[0] == '0' ? "FALSE" : "TRUE");
        if (reader->type == ISO_DATE && !get_format(reader)->shows_time &&
            strstr(reader->text->str, "T00:00:00"))
            g_string_truncate(reader->text, strcspn(reader->text->str, "T"));
        place = keep_text(reader);
    }
    return tandem_workbook_builder_add_cell(reader->builder, reader->column++, kind, place, error);
}

static gboolean on_sheet_end(const char *name, gpointer data, GError **error)
{
    Reader *reader = data;
    if (g_str_equal(name, "c"))
        return reader->in_row ? end_cell(reader, error) : tandem_fail_damaged(error);
    if (g_str_equal(name, "row")) {
        reader->in_row = FALSE;
        return tandem_workbook_builder_end_row(reader->builder, 1, error);
    }
    cross_text_element(reader, name, FALSE);
    return TRUE;
}

static gboolean begin_sheet(const char *path, gpointer data)
{
    Reader *reader = data;
    reader->builder->sheet = g_hash_table_lookup(reader->sheets, path);
    reader->builder->row = (TandemRow){.number = 1};
    return g_hash_table_remove(reader->sheets, path);
}

/* Without its styles, a time would pass for a small number. */
static gboolean check_styles_exist(const Reader *reader, const TandemZip *zip, GError **error)
{
    const char *path = find_target(reader, "/styles", NULL);
    return !path || tandem_zip_has(zip, path) || tandem_fail_damaged(error);
}

static gboolean read_package(Reader *reader, TandemZip *zip, GError **error)
{
    static const TandemZipHandlers workbook_handlers = {on_workbook_element};
    static const TandemZipHandlers string_handlers = {on_string_start, on_string_end, on_text};
    static const TandemZipHandlers sheet_handlers = {on_sheet_start, on_sheet_end, on_text};
    if (!read_relationships(reader, zip, "", error))
        return FALSE;
    g_autofree char *workbook = g_strdup(find_target(reader, "/officeDocument", "xl/workbook.xml"));
    g_hash_table_remove_all(reader->targets);
    return read_relationships(reader, zip, workbook, error) && check_styles_exist(reader, zip, error) &&
           tandem_zip_read(zip, workbook, &workbook_handlers, reader, error) &&
           tandem_xlsx_read_styles(zip, find_target(reader, "/styles", "xl/styles.xml"), reader->formats,
                                   error) &&
           tandem_zip_read(zip, find_target(reader, "/sharedStrings", "xl/sharedstrings.xml"),
                           &string_handlers, reader, error) &&
           tandem_zip_read_each(zip, begin_sheet, &sheet_handlers, reader, error) &&
           (g_hash_table_size(reader->sheets) == 0 || tandem_fail_damaged(error));
}

gboolean tandem_xlsx_read(TandemWorkbookBuilder *builder, TandemZip *zip, GError **error)
{
    g_autoptr(GHashTable) targets = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GHashTable) sheets = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GArray) formats = g_array_new(FALSE, FALSE, sizeof(TandemNumberFormat));
    g_autoptr(GArray) strings = g_array_new(FALSE, FALSE, sizeof(guint32));
    g_autoptr(GString) text = g_string_new(NULL);
    Reader reader = {
        builder, .targets = targets, .sheets = sheets, .formats = formats, .strings = strings, .text = text};
    gboolean read = read_package(&reader, zip, error);
    g_free(reader.folder);
    return read;
}
