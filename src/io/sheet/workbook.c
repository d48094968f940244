/* How cells are stored: only those that are not empty, in eight bytes each, with all texts in one block. */
#include "workbook-builder.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "date-text.h"
#include "errors.h"
#include "file.h"
#include "plain-text.h"

#define MAX_SHEETS 1000
/* The most orders, with room for titles, totals and other sheets. */
#define MAX_ROWS_OF_SHEET (TANDEM_MAX_ORDERS + TANDEM_MAX_ORDERS / 10)
#define MAX_ROWS (4 * MAX_ROWS_OF_SHEET)
#define MAX_CELLS 50000000
#define MAX_TEXT_SIZE (2 * TANDEM_MAX_FILE_SIZE)
/* What a spreadsheet holds of a number. */
#define SIGNIFICANT_DIGITS 15
/* No duration is this long and no date this early: it is in 1927. */
#define FIRST_DATE (10000 * TANDEM_FINE_ONE)

typedef struct {
    guint32 text;
    guint16 column;
    guint8 kind;
} StoredCell;

typedef struct {
    guint column, first_row, last_row;
} Merge;

static void sheet_free(gpointer data)
{
    TandemSheet *sheet = data;
    g_free(sheet->name);
    g_array_unref(sheet->rows);
    g_array_unref(sheet->merges);
    g_free(sheet);
}

static void workbook_clear(gpointer data)
{
    TandemWorkbook *workbook = data;
    g_ptr_array_unref(workbook->sheets);
    g_array_unref(workbook->cells);
    g_string_free(workbook->texts, TRUE);
    g_free(workbook->encoding);
}

TandemWorkbook *tandem_workbook_ref(TandemWorkbook *workbook)
{
    return g_atomic_rc_box_acquire(workbook);
}

void tandem_workbook_unref(TandemWorkbook *workbook)
{
    g_atomic_rc_box_release_full(workbook, workbook_clear);
}

/* Reading cells */

TandemCell tandem_sheet_get_nth_cell(const TandemSheet *sheet, const TandemRow *row, guint index)
{
    const StoredCell *cell = &g_array_index(sheet->workbook->cells, StoredCell, row->first_cell + index);
    return (TandemCell){cell->kind, sheet->workbook->texts->str + cell->text, cell->column};
}

TandemCell tandem_sheet_get_cell(const TandemSheet *sheet, const TandemRow *row, guint column)
{
    guint low = 0;
    guint high = row->n_cells;
    while (low < high) {
        guint middle = (low + high) / 2;
        TandemCell cell = tandem_sheet_get_nth_cell(sheet, row, middle);
        if (cell.column == column)
            return cell;
        if (cell.column < column)
            low = middle + 1;
        else
            high = middle;
    }
    return (TandemCell){TANDEM_CELL_EMPTY, "", column};
}

static int compare_numbers(guint a, guint b)
{
    return (a > b) - (a < b);
}

static int compare_merges(gconstpointer first, gconstpointer second)
{
    const Merge *a = first;
    const Merge *b = second;
    return a->column != b->column ? compare_numbers(a->column, b->column)
                                  : compare_numbers(a->first_row, b->first_row);
}

static int locate_in_merge(gconstpointer key, gconstpointer element)
{
    const Merge *place = key;
    const Merge *merge = element;
    int order = compare_merges(place, merge);
    return order > 0 && place->column == merge->column && place->first_row <= merge->last_row ? 0 : order;
}

static int locate_row(gconstpointer number, gconstpointer row)
{
    return compare_numbers(*(const guint *)number, ((const TandemRow *)row)->number);
}

TandemCell tandem_sheet_get_merged_cell(const TandemSheet *sheet, const TandemRow *row, guint column)
{
    TandemCell cell = tandem_sheet_get_cell(sheet, row, column);
    if (cell.kind != TANDEM_CELL_EMPTY || sheet->merges->len == 0)
        return cell;
    Merge place = {column, row->number};
    const Merge *merge =
        bsearch(&place, sheet->merges->data, sheet->merges->len, sizeof(Merge), locate_in_merge);
    const TandemRow *top =
        merge ? bsearch(&merge->first_row, sheet->rows->data, sheet->rows->len, sizeof(TandemRow), locate_row)
              : NULL;
    return top ? tandem_sheet_get_cell(sheet, top, column) : cell;
}

char *tandem_cell_spell(TandemCell cell)
{
    if (cell.kind != TANDEM_CELL_NUMBER || !strpbrk(cell.text, ".eE"))
        return g_strdup(cell.text);
    char *end;
    double value = g_ascii_strtod(cell.text, &end);
    if (*end || !(fabs(value) < 1e30))
        return g_strdup(cell.text);
    char buffer[G_ASCII_DTOSTR_BUF_SIZE];
    GString *text = g_string_new(g_ascii_formatd(buffer, sizeof buffer, "%.15g", value));
    const char *exponent = strstr(buffer, "e+");
    if (exponent) {
        gsize length = g_ascii_strtoull(exponent + 2, NULL, 10) + 1 + (value < 0);
        g_string_truncate(text, exponent - buffer);
        g_string_replace(text, ".", "", 1);
        while (text->len < length)
            g_string_append_c(text, '0');
    }
    return g_string_free(text, FALSE);
}

char *tandem_column_letters(guint column)
{
    GString *letters = g_string_new(NULL);
    for (guint rest = column + 1; rest > 0; rest = (rest - 1) / 26)
        g_string_prepend_c(letters, (char)('A' + (rest - 1) % 26));
    return g_string_free(letters, FALSE);
}

gboolean tandem_sheet_progress_update(TandemSheetProgress *progress, gsize done, gsize total, GError **error)
{
    if (!progress)
        return TRUE;
    g_atomic_int_set(&progress->permille, (int)(1000 * (guint64)MIN(done, total) / MAX(total, 1)));
    return !g_atomic_int_get(&progress->cancelled) ||
           tandem_fail(error, TANDEM_ERROR_CANCELLED, _("The import was cancelled"));
}

/* Building */

gboolean tandem_fail_damaged(GError **error)
{
    return tandem_fail(
        error, TANDEM_ERROR_INVALID,
        _("The workbook is damaged or incomplete. Open it in a spreadsheet program and save it again"));
}

void tandem_workbook_builder_init(TandemWorkbookBuilder *builder)
{
    TandemWorkbook *workbook = g_atomic_rc_box_new0(TandemWorkbook);
    workbook->sheets = g_ptr_array_new_with_free_func(sheet_free);
    workbook->cells = g_array_new(FALSE, FALSE, sizeof(StoredCell));
    workbook->texts = g_string_new_len("", 1);
    *builder = (TandemWorkbookBuilder){workbook};
}

void tandem_workbook_builder_clear(TandemWorkbookBuilder *builder)
{
    g_clear_pointer(&builder->workbook, tandem_workbook_unref);
}

TandemWorkbook *tandem_workbook_builder_finish(TandemWorkbookBuilder *builder)
{
    for (guint i = 0; i < builder->workbook->sheets->len; i++) {
        TandemSheet *sheet = builder->workbook->sheets->pdata[i];
        g_array_sort(sheet->merges, compare_merges);
    }
    return g_steal_pointer(&builder->workbook);
}

gboolean tandem_workbook_builder_add_sheet(TandemWorkbookBuilder *builder, const char *name, gboolean hidden,
                                           GError **error)
{
    if (builder->workbook->sheets->len == MAX_SHEETS)
        return tandem_fail(error, TANDEM_ERROR_LIMIT, _("A workbook can have at most 1,000 sheets"));
    builder->sheet = g_new0(TandemSheet, 1);
    *builder->sheet = (TandemSheet){builder->workbook, g_strdup(name), hidden,
                                    .rows = g_array_new(FALSE, FALSE, sizeof(TandemRow)),
                                    .merges = g_array_new(FALSE, FALSE, sizeof(Merge))};
    g_ptr_array_add(builder->workbook->sheets, builder->sheet);
    builder->row = (TandemRow){.number = 1};
    return TRUE;
}

static gboolean is_blank(const char *character)
{
    if ((guchar)*character < 0x80)
        return g_ascii_isspace(*character);
    gunichar code = g_utf8_get_char(character);
    return g_unichar_isspace(code) || code == 0x200b || code == 0x200e || code == 0x200f || code == 0xfeff;
}

void tandem_trim(const char **text, gsize *length)
{
    const char *start = *text;
    const char *end = start + *length;
    while (start < end && is_blank(start))
        start = g_utf8_next_char(start);
    while (start < end) {
        const char *last = (guchar)end[-1] < 0x80 ? end - 1 : g_utf8_prev_char(end);
        if (!is_blank(last))
            break;
        end = last;
    }
    *text = start;
    *length = end - start;
}

guint32 tandem_workbook_builder_keep(TandemWorkbookBuilder *builder, const char *text, gsize length)
{
    if (length == 0)
        return TANDEM_NO_TEXT;
    GString *texts = builder->workbook->texts;
    guint32 place = texts->len;
    g_string_append_len(texts, text, (gssize)length);
    g_string_append_c(texts, '\0');
    return place;
}

static void append_clock(GString *text, GTimeSpan span)
{
    gint64 seconds = span / G_TIME_SPAN_SECOND;
    g_string_append_printf(text, "%02d:%02d:%02d", (int)(seconds / 3600), (int)(seconds / 60 % 60),
                           (int)(seconds % 60));
    if (span % G_TIME_SPAN_SECOND != 0)
        g_string_append_printf(text, ".%06d", (int)(span % G_TIME_SPAN_SECOND));
}

guint32 tandem_workbook_builder_keep_days(TandemWorkbookBuilder *builder, TandemFine days,
                                          gboolean shows_time, TandemCellKind *kind)
{
    g_autoptr(GString) text = g_string_new(NULL);
    TandemDateText date;
    if (shows_time && days > -FIRST_DATE && days < FIRST_DATE) {
        *kind = TANDEM_CELL_DURATION;
        g_string_append(text, days < 0 ? "-" : "");
        append_clock(text, (GTimeSpan)tandem_divide_rounded(ABS(days) * G_TIME_SPAN_DAY, TANDEM_FINE_ONE));
    } else if (tandem_date_text_from_serial(days, builder->workbook->from_1904, &date)) {
        *kind = TANDEM_CELL_DATE;
        g_string_printf(text, "%04d-%02d-%02d", date.year, date.month, date.day);
        if (date.has_time || shows_time)
            append_clock(g_string_append_c(text, ' '), date.time);
    } else {
        *kind = TANDEM_CELL_ERROR;
        g_string_append(text, "#####");
    }
    return tandem_workbook_builder_keep(builder, text->str, text->len);
}

static gboolean is_unit(const char *suffix)
{
    char plain[TANDEM_PLAIN_SIZE];
    TandemTimeUnit unit;
    return tandem_plain_value(suffix, plain) &&
           (tandem_time_unit_from_word(plain, tandem_skip_letters(plain) - plain, &unit) ||
            tandem_size_unit_is_known(plain));
}

guint32 tandem_workbook_builder_keep_number(TandemWorkbookBuilder *builder, const char *number, guint width,
                                            const char *suffix)
{
    gsize length = strlen(number);
    gboolean padded = length > 0 && length < width && tandem_count_digits(number) == length;
    gboolean with_unit = length > 0 && *suffix && is_unit(suffix);
    if (!padded && !with_unit)
        return tandem_workbook_builder_keep(builder, number, length);
    g_autofree char *zeros = g_strnfill(padded ? MIN(width - length, 2 * SIGNIFICANT_DIGITS) : 0, '0');
    g_autofree char *text = g_strconcat(zeros, number, with_unit ? " " : NULL, suffix, NULL);
    return tandem_workbook_builder_keep(builder, text, strlen(text));
}

static gboolean check_limits(const TandemWorkbookBuilder *builder, GError **error)
{
    if (builder->n_cells > MAX_CELLS || builder->n_rows > MAX_ROWS ||
        builder->text_size + builder->row_text_size > MAX_TEXT_SIZE ||
        builder->workbook->texts->len > 2 * MAX_TEXT_SIZE)
        return tandem_fail(
            error, TANDEM_ERROR_LIMIT,
            _("There are too many cells. Save the orders alone, without other sheets and columns"));
    return TRUE;
}

gboolean tandem_workbook_builder_add_cell(TandemWorkbookBuilder *builder, guint column, TandemCellKind kind,
                                          guint32 text, GError **error)
{
    TandemRow *row = &builder->row;
    GArray *cells = builder->workbook->cells;
    if (text == TANDEM_NO_TEXT)
        return TRUE;
    if (column >= TANDEM_MAX_COLUMNS)
        return tandem_fail(error, TANDEM_ERROR_LIMIT, _("There are more than 16,384 columns in row %u"),
                           row->number);
    if (column < row->width)
        return tandem_fail_damaged(error);
    if (row->n_cells++ == 0)
        row->first_cell = cells->len;
    row->width = column + 1;
    builder->sheet->n_columns = MAX(builder->sheet->n_columns, column + 1);
    StoredCell cell = {text, column, kind};
    g_array_append_val(cells, cell);
    builder->row_text_size += strlen(builder->workbook->texts->str + text);
    return check_limits(builder, error);
}

gboolean tandem_workbook_builder_end_row(TandemWorkbookBuilder *builder, guint repeats, GError **error)
{
    TandemRow row = builder->row;
    GArray *rows = builder->sheet->rows;
    builder->row = (TandemRow){.number = MIN((guint64)row.number + repeats, G_MAXINT)};
    if (row.n_cells == 0)
        return TRUE;
    if (repeats > MAX_ROWS_OF_SHEET - rows->len)
        return tandem_fail(error, TANDEM_ERROR_LIMIT,
                           _("There are too many rows: a scenario can have at most 1,000,000 orders"));
    if (rows->len > 0 && row.number <= tandem_sheet_get_row(builder->sheet, rows->len - 1)->number)
        return tandem_fail_damaged(error);
    builder->n_rows += repeats;
    builder->n_cells += (guint64)repeats * row.n_cells;
    builder->text_size += repeats * builder->row_text_size;
    builder->row_text_size = 0;
    if (!check_limits(builder, error))
        return FALSE;
    for (guint i = 0; i < repeats; i++, row.number++)
        g_array_append_val(rows, row);
    return TRUE;
}

void tandem_workbook_builder_merge(TandemWorkbookBuilder *builder, guint column, guint first_row,
                                   guint last_row)
{
    Merge merge = {column, first_row, last_row};
    if (last_row > first_row)
        g_array_append_val(builder->sheet->merges, merge);
}
