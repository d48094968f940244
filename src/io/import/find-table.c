/* Finds the sheet with the orders, and the row with their headers. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "errors.h"
#include "import-steps.h"
#include "plain-text.h"

#define MOST_TITLE_ROWS 200
#define MOST_HEADERS 1000
/* For all sheets together, so that no workbook takes long to search. */
#define MOST_CELLS_RATED 100000

/* The best row of a sheet to take for its headers. */
typedef struct {
    guint index;
    guint score;       /* 0 if no row names a field */
    gboolean complete; /* it names a time and a size, and rows follow */
} Candidate;

static gboolean is_value(TandemCell cell)
{
    const char *text = cell.text + (*cell.text == '-' || *cell.text == '.');
    return cell.kind != TANDEM_CELL_TEXT ||
           (g_ascii_isdigit(*text) && tandem_count_digits(text) + 4 > strcspn(text, ".,:"));
}

static guint count_values(const TandemSheet *sheet, const TandemRow *row)
{
    guint count = 0;
    for (guint i = 0; i < row->n_cells; i++)
        count += is_value(tandem_sheet_get_nth_cell(sheet, row, i));
    return count;
}

static gboolean same_header(const char *text, const char *name)
{
    g_autofree char *key = tandem_plain_key(text);
    g_autofree char *wanted = tandem_plain_key(name);
    return *key && g_str_equal(key, wanted);
}

static TandemField find_field(const char *text, const TandemImportOptions *options)
{
    for (TandemField field = 0; field < TANDEM_N_FIELDS; field++)
        if (options->headers[field] && strlen(text) <= 4 * TANDEM_LONGEST_HEADER &&
            same_header(text, options->headers[field]))
            return field;
    return tandem_header_read(text).meaning.field;
}

static Candidate rate_row(const TandemSheet *sheet, guint index, const TandemImportOptions *options)
{
    const TandemRow *row = tandem_sheet_get_row(sheet, index);
    gboolean named[TANDEM_N_FIELDS + 1] = {0};
    for (guint i = 0; i < MIN(row->n_cells, MOST_HEADERS); i++)
        named[find_field(tandem_sheet_get_nth_cell(sheet, row, i).text, options)] = TRUE;
    guint n_fields = 0;
    for (TandemField field = 0; field < TANDEM_N_FIELDS; field++)
        n_fields += named[field];
    gboolean has_time = named[TANDEM_FIELD_PROCESSING] || named[TANDEM_FIELD_UNIT_PROCESSING];
    gboolean has_size = named[TANDEM_FIELD_SIZE] || named[TANDEM_FIELD_UNIT_SIZE];
    /* An order may have the customer "Client", and a title may read "Total weight | 47.5". */
    guint n_values = count_values(sheet, row);
    if (n_values > 0 && (n_fields < 2 || !(has_time || has_size)))
        return (Candidate){index};
    guint score = 2 * (n_fields + has_time + has_size);
    return (Candidate){index, n_values > 0 ? score / 2 : score + (score > 0 && row->n_cells > 1),
                       has_time && has_size && n_values < n_fields && index + 1 < sheet->rows->len};
}

static Candidate rate_sheet(const TandemSheet *sheet, const TandemImportOptions *options)
{
    Candidate best = {0};
    guint budget = MOST_CELLS_RATED / sheet->workbook->sheets->len;
    for (guint i = 0, spent = 0; i < MIN(sheet->rows->len, MOST_TITLE_ROWS) && spent < budget; i++) {
        Candidate candidate = rate_row(sheet, i, options);
        if (candidate.score > best.score)
            best = candidate;
        spent += tandem_sheet_get_row(sheet, i)->n_cells;
        /* Headers further down head another table, and must not make this one pass for a title. */
        if (best.complete && i > best.index && count_values(sheet, tandem_sheet_get_row(sheet, i)) > 1 &&
            tandem_sheet_get_row(sheet, i)->number == tandem_sheet_get_row(sheet, i - 1)->number + 1 &&
            i > best.index + 1)
            break;
    }
    return best;
}

/* Choosing the sheet */

/* Tandem's own workbook has each order in its work lists too. */
static gboolean is_work_list(const TandemSheet *sheet)
{
    return g_str_equal(sheet->name, "Work Lists") || g_str_equal(sheet->name, _("Work Lists"));
}

static guint64 rank_sheet(const TandemSheet *sheet, Candidate candidate)
{
    guint tier = candidate.complete                                               ? (sheet->hidden         ? 2
                                                                                     : is_work_list(sheet) ? 4
                                                                                                           : 5)
                 : sheet->hidden                                                  ? 0
                 : candidate.score >= 6 && candidate.index + 1 < sheet->rows->len ? 3
                                                                                  : 1;
    /* Sheets that could each be the orders tie. */
    return (guint64)tier << 48 | (candidate.complete ? 0 : (guint64)candidate.score << 32 | sheet->rows->len);
}

static void tell_of_other_sheets(TandemImport *import)
{
    TandemMentions others = {0};
    for (guint i = 0; i < import->workbook->sheets->len; i++) {
        const TandemSheet *sheet = import->workbook->sheets->pdata[i];
        if (i != import->sheet_index && sheet->rows->len > 0)
            tandem_mentions_add(&others, _("“%s”"), sheet->name);
    }
    const TandemSheet *chosen = import->workbook->sheets->pdata[import->sheet_index];
    if (others.count > 0)
        tandem_import_add_doubt(import,
                                ngettext("The orders are on sheet “%s”; sheet %s is skipped",
                                         "The orders are on sheet “%s”; sheets %s are skipped", others.count),
                                chosen->name, others.text);
}

static void choose_sheet(TandemImport *import, const TandemImportOptions *options)
{
    GPtrArray *sheets = import->workbook->sheets;
    g_autofree guint64 *ranks = g_new0(guint64, sheets->len);
    gboolean complete = FALSE;
    for (guint i = 0; i < sheets->len; i++) {
        Candidate candidate = rate_sheet(sheets->pdata[i], options);
        ranks[i] = rank_sheet(sheets->pdata[i], candidate);
        if (i == 0 || ranks[i] > ranks[import->sheet_index]) {
            import->sheet_index = i;
            complete = candidate.complete;
        }
    }
    TandemMentions rivals = {0};
    for (guint i = 0; complete && i < sheets->len; i++)
        if (ranks[i] == ranks[import->sheet_index])
            tandem_mentions_add(&rivals, _("“%s”"), ((TandemSheet *)sheets->pdata[i])->name);
    if (rivals.count < 2) {
        tell_of_other_sheets(import);
        return;
    }
    TandemQuestion *question =
        tandem_import_ask(import, TANDEM_ASK_SHEET, TANDEM_FIELD_NONE,
                          g_strdup_printf(_("Which sheet has the orders: %s?"), rivals.text));
    for (guint i = 0; i < sheets->len; i++)
        if (ranks[i] == ranks[import->sheet_index])
            tandem_question_add_choice(question, g_strdup(((TandemSheet *)sheets->pdata[i])->name), (int)i);
}

/* Choosing the header row */

/* Headers that name no field are the last row of words above the first row with numbers. */
static int find_header_by_shape(const TandemSheet *sheet)
{
    for (guint i = 0; i < MIN(sheet->rows->len, MOST_TITLE_ROWS); i++) {
        const TandemRow *row = tandem_sheet_get_row(sheet, i);
        if (row->n_cells > 1 && count_values(sheet, row) > 0)
            return i > 0 && tandem_sheet_get_row(sheet, i - 1)->n_cells > 1 ? (int)i - 1 : TANDEM_IMPORT_NONE;
    }
    return TANDEM_IMPORT_NONE;
}

static int find_header(const TandemSheet *sheet, const TandemImportOptions *options)
{
    if (options->header_row == TANDEM_IMPORT_NONE)
        return TANDEM_IMPORT_NONE;
    for (guint i = 0; options->header_row != TANDEM_IMPORT_FIND && i < sheet->rows->len; i++)
        if (tandem_sheet_get_row(sheet, i)->number >= (guint)options->header_row)
            return (int)i;
    Candidate best = rate_sheet(sheet, options);
    int by_shape = find_header_by_shape(sheet);
    /* One known word, such as the title "Orders", is little to go by. */
    return best.score > 3 || (best.score > 0 && by_shape == TANDEM_IMPORT_NONE &&
                              (best.score == 3 || sheet->n_columns == 1))
               ? (int)best.index
               : by_shape;
}

static gboolean is_unit(const char *text)
{
    TandemDurationStyle style;
    g_autofree char *bare = g_strstrip(g_strdelimit(g_strdup(text), "()[]", ' '));
    return !g_ascii_isdigit(*bare) &&
           (tandem_duration_style_from_unit(bare, &style) || tandem_size_unit_is_known(bare));
}

/* A second line of headers with the units. */
static const TandemRow *find_unit_row(const TandemImport *import)
{
    if (!import->header_row || import->first_row == import->sheet->rows->len)
        return NULL;
    const TandemRow *row = tandem_sheet_get_row(import->sheet, import->first_row);
    guint n_units = 0;
    for (guint i = 0; i < row->n_cells; i++) {
        TandemCell cell = tandem_sheet_get_nth_cell(import->sheet, row, i);
        TandemCell above = tandem_sheet_get_cell(import->sheet, import->header_row, cell.column);
        TandemField field = tandem_header_read(above.text).meaning.field;
        if (field == TANDEM_FIELD_ID && !strchr("([-", *cell.text))
            return NULL;
        n_units += field != TANDEM_FIELD_ID && is_unit(cell.text);
    }
    return n_units > 0 && count_values(import->sheet, row) == 0 ? row : NULL;
}

static char *make_title(const TandemImport *import, const TandemRow *unit_row, guint column)
{
    if (!import->header_row)
        return g_strdup("");
    const char *text = tandem_sheet_get_merged_cell(import->sheet, import->header_row, column).text;
    const char *unit = unit_row ? tandem_sheet_get_cell(import->sheet, unit_row, column).text : "";
    g_autofree char *in_header = tandem_plain_key(*unit ? tandem_header_read(text).unit : "");
    g_autofree char *below = tandem_plain_key(unit);
    char *title = g_str_equal(in_header, below) || !*below ? g_strdup(text)
                  : strchr("([", *unit)                    ? g_strdup_printf("%s %s", text, unit)
                                                           : g_strdup_printf("%s (%s)", text, unit);
    return g_strdelimit(title, "\t\r\n", ' ');
}

/* A ruled line, or a dash in place of a value. An order may be called "-", though. */
static gboolean is_filler(const TandemImportColumn *column, const char *text)
{
    TandemField field = column->header.meaning.field;
    gboolean holds_names =
        field == TANDEM_FIELD_ID || field == TANDEM_FIELD_CUSTOMER || field == TANDEM_FIELD_NOTE;
    return !text[strspn(text, "-=")] && (text[1] || !holds_names);
}

static void take_samples(TandemImport *import)
{
    const TandemSheet *sheet = import->sheet;
    for (guint i = import->first_row; i < sheet->rows->len; i++) {
        const TandemRow *row = tandem_sheet_get_row(sheet, i);
        for (guint j = 0; j < row->n_cells; j++) {
            TandemCell cell = tandem_sheet_get_nth_cell(sheet, row, j);
            TandemImportColumn *column = &import->columns[cell.column];
            if (!column->sample && !is_filler(column, cell.text) &&
                (g_strcmp0(cell.text, column->title) != 0 || count_values(sheet, row) > 0))
                column->sample = cell.text;
        }
    }
}

gboolean tandem_import_find_table(TandemImport *import, const TandemImportOptions *options, GError **error)
{
    GPtrArray *sheets = import->workbook->sheets;
    if (options->sheet >= (int)sheets->len)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("The workbook has no sheet number %d"),
                           options->sheet + 1);
    if (options->sheet >= 0)
        import->sheet_index = options->sheet;
    else if (sheets->len > 1)
        choose_sheet(import, options);
    const TandemSheet *sheet = import->sheet = sheets->pdata[import->sheet_index];

    int header = find_header(sheet, options);
    import->header_row = header >= 0 ? tandem_sheet_get_row(sheet, header) : NULL;
    import->first_row = header + 1;
    if (header > 0)
        tandem_import_add_doubt(import, _("The headers are in row %u; what is above them is skipped"),
                                import->header_row->number);
    const TandemRow *unit_row = find_unit_row(import);
    import->first_row += unit_row != NULL;

    import->columns = g_new0(TandemImportColumn, sheet->n_columns);
    for (guint i = 0; i < sheet->n_columns; i++) {
        import->columns[i].title = make_title(import, unit_row, i);
        import->columns[i].header = tandem_header_read(import->columns[i].title);
    }
    take_samples(import);
    return TRUE;
}

int tandem_import_find_named_column(const TandemImport *import, const char *name)
{
    int n_columns = (int)import->sheet->n_columns;
    for (int column = 0; column < n_columns; column++)
        if (g_str_equal(import->columns[column].title, name))
            return column;
    for (int column = 0; column < n_columns; column++)
        if (same_header(import->columns[column].title, name))
            return column;
    for (int column = 0; column < n_columns; column++) {
        const char *title = import->columns[column].title;
        g_autofree char *without_unit = g_strndup(title, strcspn(title, "(["));
        g_autofree char *letters = tandem_column_letters(column);
        if (same_header(without_unit, name) || g_str_equal(letters, name))
            return column;
    }
    return TANDEM_IMPORT_NONE;
}
