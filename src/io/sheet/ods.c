/* OpenDocument spreadsheets. Empty cells and rows may be repeated a million times, and cost nothing. */
#include <string.h>

#include "formats.h"
#include "plain-text.h"

#define MOST_SPACES 64
#define SECONDS_OF_DAY 86400

typedef struct {
    TandemWorkbookBuilder *builder;
    GHashTable *hidden_styles;
    GString *style; /* the name of the one being read */
    gboolean in_spreadsheet;
    enum {
        OUTSIDE,
        TABLE,
        ROW,
        CELL
    } level;
    guint ignored_depth; /* within a comment, a drawing or a covered cell */
    guint row_repeats;

    /* The cell being read */
    guint column, repeats;
    enum {
        UNTYPED,
        STRING,
        NUMBER,
        DATE,
        TIME,
        ERROR
    } type;
    gboolean has_formula;
    GString *value;
    GString *shown;
    guint paragraph_depth;
} Reader;

static gboolean is_among(const char *name, const char *names)
{
    return tandem_word_is_among(name, strlen(name), names);
}

static void start_cell(Reader *reader, const TandemZipElement *element)
{
    static const char *const value_names[] = {"value",      "string-value", "value",
                                              "date-value", "time-value",   "value"};
    const char *type = tandem_zip_element_get(element, "value-type");
    reader->type = !*type                                        ? UNTYPED
                   : is_among(type, "float percentage currency") ? NUMBER
                   : g_str_equal(type, "date")                   ? DATE
                   : g_str_equal(type, "time")                   ? TIME
                   : g_str_equal(type, "error")                  ? ERROR
                                                                 : STRING;
    g_string_assign(reader->value, tandem_zip_element_get(element, value_names[reader->type]));
    g_string_truncate(reader->shown, 0);
    reader->has_formula = *tandem_zip_element_get(element, "formula") != '\0';
    reader->repeats = tandem_zip_element_get_count(element, "number-columns-repeated", 1);
    guint row = reader->builder->row.number;
    guint rows = tandem_zip_element_get_count(element, "number-rows-spanned", 1);
    tandem_workbook_builder_merge(reader->builder, reader->column, row, row + MAX(rows, 1) - 1);
    reader->level = CELL;
}

static void start_in_cell(Reader *reader, const TandemZipElement *element)
{
    if (reader->paragraph_depth == 0 && !is_among(element->name, "p h")) {
        reader->ignored_depth = 1;
        return;
    }
    if (reader->paragraph_depth++ == 0 || g_str_equal(element->name, "line-break")) {
        g_string_append_c(reader->shown, '\n');
    } else if (g_str_equal(element->name, "tab")) {
        g_string_append_c(reader->shown, '\t');
    } else if (g_str_equal(element->name, "s")) {
        guint count = tandem_zip_element_get_count(element, "c", 1);
        g_string_append_printf(reader->shown, "%*s", (int)MIN(count, MOST_SPACES), "");
    }
}

static gboolean start_outside(Reader *reader, const TandemZipElement *element, GError **error)
{
    if (g_str_equal(element->name, "spreadsheet")) {
        reader->in_spreadsheet = TRUE;
    } else if (g_str_equal(element->name, "style")) {
        g_string_assign(reader->style, tandem_zip_element_get(element, "name"));
    } else if (g_str_equal(element->name, "table-properties") &&
               g_str_equal(tandem_zip_element_get(element, "display"), "false")) {
        g_hash_table_add(reader->hidden_styles, g_strdup(reader->style->str));
        g_string_truncate(reader->style, 0);
    } else if (reader->in_spreadsheet && g_str_equal(element->name, "table")) {
        const char *style = tandem_zip_element_get(element, "style-name");
        gboolean hidden = *style && g_hash_table_contains(reader->hidden_styles, style);
        reader->level = TABLE;
        return tandem_workbook_builder_add_sheet(reader->builder, tandem_zip_element_get(element, "name"),
                                                 hidden, error);
    }
    return TRUE;
}

static void advance(Reader *reader, guint columns)
{
    reader->column = MIN(reader->column + columns, TANDEM_MAX_COLUMNS);
}

static gboolean on_start(const TandemZipElement *element, gpointer data, GError **error)
{
    Reader *reader = data;
    if (reader->ignored_depth > 0) {
        reader->ignored_depth++;
    } else if (reader->level == OUTSIDE) {
        return start_outside(reader, element, error);
    } else if (reader->level == CELL) {
        start_in_cell(reader, element);
    } else if (reader->level == ROW && g_str_equal(element->name, "table-cell")) {
        start_cell(reader, element);
    } else if (reader->level == ROW) {
        if (g_str_equal(element->name, "covered-table-cell"))
            advance(reader, tandem_zip_element_get_count(element, "number-columns-repeated", 1));
        reader->ignored_depth = 1;
    } else if (g_str_equal(element->name, "table-row")) {
        reader->row_repeats = tandem_zip_element_get_count(element, "number-rows-repeated", 1);
        reader->builder->row.hidden =
            is_among(tandem_zip_element_get(element, "visibility"), "collapse filter");
        reader->column = 0;
        reader->level = ROW;
    } else if (!is_among(element->name, "table-header-rows table-rows table-row-group")) {
        reader->ignored_depth = 1;
    }
    return TRUE;
}

static void on_text(const char *text, gsize length, gpointer data)
{
    Reader *reader = data;
    if (reader->paragraph_depth > 0)
        g_string_append_len(reader->shown, text, (gssize)length);
}

static guint32 keep_trimmed(Reader *reader, const GString *string)
{
    const char *text = string->str;
    gsize length = string->len;
    tandem_trim(&text, &length);
    return tandem_workbook_builder_keep(reader->builder, text, length);
}

/* What the cell shows tells its format: 00123 or 1.5 h. */
static guint32 keep_number(Reader *reader)
{
    const char *shown = reader->shown->str + (reader->shown->len > 0);
    const char *suffix = shown;
    while (*suffix && tandem_skip_letters(suffix) == suffix)
        suffix = g_utf8_next_char(suffix);
    return tandem_workbook_builder_keep_number(reader->builder, reader->value->str,
                                               *shown == '0' ? tandem_count_digits(shown) : 0, suffix);
}

static guint32 keep_date(Reader *reader)
{
    GString *value = reader->value;
    gboolean shows_time = strchr(reader->shown->str, ':') != NULL;
    if (!shows_time && g_str_has_suffix(value->str, "T00:00:00"))
        g_string_truncate(value, value->len - strlen("T00:00:00"));
    if (shows_time && !strchr(value->str, 'T'))
        g_string_append(value, " 00:00:00");
    g_strdelimit(value->str, "T", ' ');
    return keep_trimmed(reader, value);
}

static guint32 keep_cell(Reader *reader, TandemCellKind *kind)
{
    char plain[TANDEM_PLAIN_SIZE];
    TandemFine seconds;
    gboolean has_value = reader->value->len > 0;
    if (has_value && (reader->type == NUMBER || reader->type == DATE)) {
        *kind = reader->type == NUMBER ? TANDEM_CELL_NUMBER : TANDEM_CELL_DATE;
        return reader->type == NUMBER ? keep_number(reader) : keep_date(reader);
    }
    if (reader->type == TIME && tandem_plain_value(reader->value->str, plain) &&
        tandem_duration_read(plain, '.', (TandemDurationStyle){TANDEM_TIME_UNIT_DAY}, &seconds))
        return tandem_workbook_builder_keep_days(reader->builder, seconds / SECONDS_OF_DAY, TRUE, kind);
    if (reader->has_formula && reader->type != STRING && reader->shown->len == 0) {
        *kind = TANDEM_CELL_FORMULA;
        return tandem_workbook_builder_keep(reader->builder, "=", 1);
    }
    *kind = reader->type == ERROR ? TANDEM_CELL_ERROR : TANDEM_CELL_TEXT;
    return keep_trimmed(reader, reader->type == STRING && has_value ? reader->value : reader->shown);
}

static gboolean end_cell(Reader *reader, GError **error)
{
    TandemCellKind kind;
    guint32 place = keep_cell(reader, &kind);
    for (guint i = 0; place != TANDEM_NO_TEXT && i < reader->repeats; i++)
        if (!tandem_workbook_builder_add_cell(reader->builder, reader->column + i, kind, place, error))
            return FALSE;
    advance(reader, reader->repeats);
    return TRUE;
}

static gboolean on_end(const char *name, gpointer data, GError **error)
{
    Reader *reader = data;
    if (reader->ignored_depth > 0) {
        reader->ignored_depth--;
    } else if (reader->paragraph_depth > 0) {
        reader->paragraph_depth--;
    } else if (reader->level == CELL) {
        reader->level = ROW;
        return end_cell(reader, error);
    } else if (reader->level == ROW) {
        reader->level = TABLE;
        return tandem_workbook_builder_end_row(reader->builder, MAX(reader->row_repeats, 1), error);
    } else if (g_str_equal(name, "table")) {
        reader->level = OUTSIDE;
    }
    return TRUE;
}

static gboolean on_manifest_element(const TandemZipElement *element, gpointer data, GError **error)
{
    return !g_str_equal(element->name, "encryption-data") || tandem_fail_protected(error);
}

gboolean tandem_ods_read(TandemWorkbookBuilder *builder, TandemZip *zip, GError **error)
{
    static const TandemZipHandlers manifest_handlers = {on_manifest_element};
    static const TandemZipHandlers handlers = {on_start, on_end, on_text};
    g_autoptr(GHashTable) hidden_styles = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GString) style = g_string_new(NULL);
    g_autoptr(GString) value = g_string_new(NULL);
    g_autoptr(GString) shown = g_string_new(NULL);
    Reader reader = {builder, hidden_styles, style, .value = value, .shown = shown};
    return tandem_zip_read(zip, "meta-inf/manifest.xml", &manifest_handlers, NULL, error) &&
           tandem_zip_read(zip, "content.xml", &handlers, &reader, error);
}
