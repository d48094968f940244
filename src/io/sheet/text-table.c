/* CSV and its kin. A quote counts only at the start of a cell, so 5" pipe needs no escape. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "errors.h"
#include "formats.h"
#include "header.h"

/* The first wins a tie: commas are also in numbers and in text. */
#define SEPARATORS "\t;|,"
#define SAMPLE_ROWS 100
#define SAMPLE_SIZE 262144
#define ROWS_BETWEEN_REPORTS 4096

typedef struct {
    const char *at, *end;
    char separator;
    GString *unquoted;

    /* The last cell */
    const char *text;
    gsize length;
    gboolean ends_row;
    gboolean unclosed;
} Scanner;

static gboolean ends_cell(const Scanner *scanner, const char *at)
{
    return at == scanner->end || *at == scanner->separator || *at == '\n' || *at == '\r';
}

static const char *skip_padding(const Scanner *scanner, const char *at)
{
    while (!ends_cell(scanner, at) && (*at == ' ' || *at == '\t'))
        at++;
    return at;
}

/* Returns the end of the cell, or NULL if the quote at `at` is not closed as it should be. */
static const char *scan_quoted(Scanner *scanner, const char *at)
{
    gboolean has_separator = FALSE;
    gboolean has_line_end = FALSE;
    g_string_truncate(scanner->unquoted, 0);
    for (at++; at < scanner->end; at++) {
        gboolean doubled = *at == '"' && at + 1 < scanner->end && at[1] == '"';
        if (*at == '"' && !doubled)
            break;
        has_separator |= *at == scanner->separator;
        has_line_end |= *at == '\n' || *at == '\r';
        g_string_append_c(scanner->unquoted, *at == '\r' ? '\n' : *at);
        at += doubled || (*at == '\r' && at + 1 < scanner->end && at[1] == '\n');
    }
    const char *after = at < scanner->end ? skip_padding(scanner, at + 1) : NULL;
    if (after && ends_cell(scanner, after)) {
        scanner->text = scanner->unquoted->str;
        scanner->length = scanner->unquoted->len;
        return after;
    }
    /* "Big" box is plain text. So is any quote between tabs, since many programs quote nothing there. */
    scanner->unclosed = scanner->separator != '\t' && (!after || has_line_end || has_separator);
    return NULL;
}

static void scan_cell(Scanner *scanner)
{
    const char *start = skip_padding(scanner, scanner->at);
    const char *end = start < scanner->end && *start == '"' ? scan_quoted(scanner, start) : NULL;
    if (!end) {
        for (end = start; !ends_cell(scanner, end);)
            end++;
        scanner->text = start;
        scanner->length = end - start;
    }
    scanner->ends_row = end == scanner->end || *end != scanner->separator;
    scanner->at = end + (end < scanner->end) + (end + 1 < scanner->end && end[0] == '\r' && end[1] == '\n');
    tandem_trim(&scanner->text, &scanner->length);
}

/* Undoes what keeps a spreadsheet from calculating with text: ="00123" and '=name. */
static void unescape(const char **text, gsize *length)
{
    const char *cell = *text;
    if (*length >= 3 && cell[0] == '=' && cell[1] == '"' &&
        memchr(cell + 2, '"', *length - 2) == cell + *length - 1) {
        *text += 2;
        *length -= 3;
        tandem_trim(text, length);
        return;
    }
    gsize apostrophes = 0;
    while (apostrophes < *length && cell[apostrophes] == '\'')
        apostrophes++;
    if (apostrophes > 0 && apostrophes < *length && strchr("=+-@\t\r\n", cell[apostrophes])) {
        (*text)++;
        (*length)--;
    }
}

/* Choosing the separator */

static gboolean names_a_field(const Scanner *scanner)
{
    if (scanner->length > TANDEM_LONGEST_HEADER)
        return FALSE;
    g_autofree char *text = g_strndup(scanner->text, scanner->length);
    return tandem_header_read(text).meaning.field != TANDEM_FIELD_NONE;
}

/* A separator that reveals a header is the one; of two, that with the earlier header, since a quoted note can
 * hold anything. Else it is the one that splits the most rows alike. */
static guint rate_separator(Scanner scanner)
{
    guint widths[SAMPLE_ROWS];
    guint most_fields = 0;
    guint most_alike = 0;
    guint header_row = 0;
    scanner.end = scanner.at + MIN(scanner.end - scanner.at, SAMPLE_SIZE);
    while (scanner.end > scanner.at && (guchar)scanner.end[-1] >= 0x80)
        scanner.end--;
    for (guint row = 0; row < SAMPLE_ROWS && scanner.at < scanner.end; row++) {
        guint fields = 0;
        guint alike = 0;
        widths[row] = 0;
        do {
            scan_cell(&scanner);
            fields += most_fields < 3 && widths[row] < SAMPLE_ROWS && names_a_field(&scanner);
            widths[row]++;
        } while (!scanner.ends_row);
        for (guint other = 0; other <= row; other++)
            alike += widths[row] > 1 && widths[other] == widths[row];
        header_row = fields > most_fields ? row : header_row;
        most_fields = MAX(most_fields, fields);
        most_alike = MAX(most_alike, alike);
    }
    guint header = most_fields > 1 ? MIN(most_fields, 3) * SAMPLE_ROWS - header_row : 0;
    return header * (SAMPLE_ROWS + 1) + most_alike;
}

/* A header that is a row by itself, with no separator in it, heads the only column. */
static gboolean is_single_column(Scanner scanner)
{
    scanner.separator = '\t';
    scan_cell(&scanner);
    for (const char *separator = SEPARATORS; *separator; separator++)
        if (memchr(scanner.text, *separator, scanner.length))
            return FALSE;
    return scanner.ends_row && names_a_field(&scanner);
}

static char find_separator(Scanner scanner)
{
    char best = SEPARATORS[0];
    guint best_rating = 0;
    for (const char *separator = SEPARATORS; *separator; separator++) {
        scanner.separator = *separator;
        guint rating = rate_separator(scanner);
        if (rating > best_rating) {
            best = *separator;
            best_rating = rating;
        }
    }
    return best == ',' && best_rating <= SAMPLE_ROWS && is_single_column(scanner) ? SEPARATORS[0] : best;
}

/* The line sep=; is no row in a spreadsheet either. */
static char take_declared_separator(Scanner *scanner)
{
    const char *at = scanner->at + (scanner->at < scanner->end && *scanner->at == '"');
    if (scanner->end - at < 5 || g_ascii_strncasecmp(at, "sep=", 4) != 0 ||
        !(g_ascii_ispunct(at[4]) || at[4] == '\t') || at[4] == '"')
        return 0;
    Scanner line = {at + 5, scanner->end, '\0', scanner->unquoted};
    while (line.at < line.end && (*line.at == '"' || *line.at == at[4]))
        line.at++;
    scan_cell(&line);
    if (line.length > 0)
        return 0;
    scanner->at = line.at;
    return at[4];
}

static gboolean read_row(TandemWorkbookBuilder *builder, Scanner *scanner, GError **error)
{
    guint column = 0;
    do {
        scan_cell(scanner);
        if (scanner->unclosed)
            return tandem_fail(error, TANDEM_ERROR_INVALID, _("A quotation mark in row %u is not closed"),
                               builder->row.number);
        unescape(&scanner->text, &scanner->length);
        guint32 text = tandem_workbook_builder_keep(builder, scanner->text, scanner->length);
        if (!tandem_workbook_builder_add_cell(builder, column++, TANDEM_CELL_TEXT, text, error))
            return FALSE;
    } while (!scanner->ends_row);
    builder->row.width = MIN(column, TANDEM_MAX_COLUMNS);
    return tandem_workbook_builder_end_row(builder, 1, error);
}

gboolean tandem_text_table_read(TandemWorkbookBuilder *builder, const char *text, gsize length,
                                char separator, TandemSheetProgress *progress, GError **error)
{
    g_autoptr(GString) unquoted = g_string_new(NULL);
    Scanner scanner = {text, text + length, .unquoted = unquoted};
    char declared = take_declared_separator(&scanner);
    scanner.separator = (char)(separator ? separator : declared ? declared : find_separator(scanner));
    builder->workbook->separator = scanner.separator;
    if (!tandem_workbook_builder_add_sheet(builder, "", FALSE, error))
        return FALSE;
    for (guint row = 0; scanner.at < scanner.end; row++)
        if ((row % ROWS_BETWEEN_REPORTS == 0 &&
             !tandem_sheet_progress_update(progress, scanner.at - text, length, error)) ||
            !read_row(builder, &scanner, error))
            return FALSE;
    return TRUE;
}
