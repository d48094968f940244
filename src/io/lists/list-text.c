#include "list-text.h"

#include <langinfo.h>
#include <string.h>

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"
#define GROUP_DIGITS 3

typedef struct {
    FILE *stream;
    char separator;
    const char *decimal_mark;
    const char *line_end;
    const char *needs_quotes;
} Writer;

static gboolean looks_like_formula(const char *text)
{
    const char *first = text + strspn(text, "'");
    return *first && strchr("=+-@\t\r", *first);
}

static void write_text(const Writer *writer, const char *text)
{
    gboolean quoted = strpbrk(text, writer->needs_quotes) || *text == ' ' || g_str_has_suffix(text, " ");
    if (quoted)
        putc('"', writer->stream);
    if (looks_like_formula(text))
        putc('\'', writer->stream);
    for (const char *quote; (quote = strchr(text, '"')); text = quote + 1) {
        (void)fwrite(text, 1, quote - text, writer->stream);
        fputs("\"\"", writer->stream);
    }
    fputs(text, writer->stream);
    if (quoted)
        putc('"', writer->stream);
}

static void write_number(const Writer *writer, TandemDecimal value)
{
    char buffer[TANDEM_DECIMAL_BUFFER_SIZE];
    const char *digits = tandem_decimal_print(value, buffer);
    const char *point = strchr(digits, '.');
    if (!point) {
        fputs(digits, writer->stream);
        return;
    }
    /* Half the world reads 1.234 as more than a thousand, but nobody reads 1.2340 so. */
    gboolean looks_grouped = strlen(point + 1) == GROUP_DIGITS;
    fprintf(writer->stream, "%.*s%s%s%s", (int)(point - digits), digits, writer->decimal_mark, point + 1,
            looks_grouped ? "0" : "");
}

static void write_cell(const Writer *writer, TandemListCell cell)
{
    g_autoptr(GDateTime) date = tandem_list_cell_to_date(cell);
    if (date) {
        g_autofree char *text = tandem_list_date_to_string(date);
        fputs(text, writer->stream);
    } else if (cell.kind == TANDEM_LIST_TEXT) {
        write_text(writer, cell.text);
    } else if (cell.kind != TANDEM_LIST_EMPTY) {
        write_number(writer, cell.value);
    }
}

static void end_cell(const Writer *writer, const TandemList *list, guint column)
{
    if (column + 1 < list->n_columns)
        putc(writer->separator, writer->stream);
    else
        fputs(writer->line_end, writer->stream);
}

static void write_list(const Writer *writer, const TandemList *list)
{
    for (guint column = 0; column < list->n_columns; column++) {
        g_autofree char *header = tandem_list_column_get_header(&list->columns[column]);
        write_text(writer, header);
        end_cell(writer, list, column);
    }
    for (guint row = 0; row < list->n_rows && !ferror(writer->stream); row++) {
        for (guint column = 0; column < list->n_columns; column++) {
            write_cell(writer, tandem_list_get_cell(list, row, column));
            end_cell(writer, list, column);
        }
    }
}

gboolean tandem_list_write_csv(FILE *stream, gconstpointer list, GError **error)
{
    /* Every usual separator is quoted, since readers guess which one a file has. */
    const Writer writer = {stream, ',', ".", "\r\n", "\",;|\t\r\n"};
    fputs(BYTE_ORDER_MARK, stream);
    write_list(&writer, list);
    return TRUE;
}

gboolean tandem_list_write_tsv(FILE *stream, gconstpointer list, GError **error)
{
    const Writer writer = {stream, '\t', nl_langinfo(RADIXCHAR), "\n", "\"\t\r\n"};
    write_list(&writer, list);
    return TRUE;
}
