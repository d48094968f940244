#include "row-kinds.h"

#include <string.h>

#include "plain-text.h"

/* As tandem_plain_key() spells them */
#define TOTAL_WORDS                                                                                          \
    "total totals subtotal subtotals grandtotal sum summe summen gesamt gesamtsumme zwischensumme endsumme " \
    "insgesamt ergebnis gesamtergebnis ubertrag totales totalgeneral suma totaux soustotal somme average "   \
    "mittelwert durchschnitt promedio moyenne σ 合计 总计 小计 总和 汇总 共计 合計 總計 小計 総計"
#define REMARK_WORDS                                                                                         \
    "page printed exported generated created report source end count records rows seite gedruckt erstellt "  \
    "exportiert stand quelle ende anzahl pagina impreso generado fin imprime edite 制表 制表人 打印 " \
    "打印时间 导出时间"

#define LONGEST_LABEL 100
/* A spreadsheet adds its values before it rounds them for show. */
#define TOLERANCE 200
#define MOST_LINES_OF_PAGE_TOP 4

typedef enum {
    NO_LABEL,
    IN_LABEL, /* "Total Northgate" */
    LABEL,    /* "Total:" */
} Label;

static gboolean key_is_among(const char *text, gsize length, const char *words)
{
    g_autofree char *part = g_strndup(text, length);
    g_autofree char *key = tandem_plain_key(part);
    return *key && tandem_word_is_among(key, strlen(key), words);
}

static Label read_label(const char *text)
{
    gsize length = strnlen(text, LONGEST_LABEL);
    if (length == LONGEST_LABEL || (!strchr(text, ' ') && strpbrk(text, G_CSET_DIGITS)))
        return NO_LABEL;
    if (g_str_equal(text, "∑") || key_is_among(text, length, TOTAL_WORDS))
        return LABEL;
    const char *last = strrchr(text, ' ');
    return last && (key_is_among(text, strcspn(text, " "), TOTAL_WORDS) ||
                    key_is_among(last, strlen(last), TOTAL_WORDS))
               ? IN_LABEL
               : NO_LABEL;
}

static gboolean has_letter_or_digit(const char *text)
{
    while (*text && !g_unichar_isalnum(g_utf8_get_char(text)))
        text = g_utf8_next_char(text);
    return *text != '\0';
}

/* The top of each page is the same but for its number. */
static char *make_title_key(const TandemSheet *sheet, const TandemRow *row)
{
    g_autofree char *start = tandem_excerpt(tandem_sheet_get_nth_cell(sheet, row, 0).text);
    return tandem_plain_key(g_strdelimit(start, G_CSET_DIGITS, ' '));
}

void tandem_row_judge_init(TandemRowJudge *judge, const TandemImport *import)
{
    const TandemSheet *sheet = import->sheet;
    *judge = (TandemRowJudge){import, .narrowest = G_MAXUINT,
                              .titles = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    for (guint i = 0; i < sheet->rows->len; i++) {
        const TandemRow *row = tandem_sheet_get_row(sheet, i);
        if (i < import->first_row && row != import->header_row)
            g_hash_table_add(judge->titles, make_title_key(sheet, row));
        else if (i >= import->first_row && import->header_row && row->width >= import->header_row->width)
            judge->narrowest = MIN(judge->narrowest, row->width);
    }
    g_hash_table_remove(judge->titles, "");
}

void tandem_row_judge_clear(TandemRowJudge *judge)
{
    g_hash_table_unref(judge->titles);
}

/* Headers and remarks */

static gboolean repeats_header(const TandemImport *import, const TandemRow *row)
{
    guint n_same = 0;
    for (TandemField field = 0; import->header_row && field < TANDEM_N_FIELDS; field++) {
        if (!tandem_import_has(import, field))
            continue;
        int column = import->sources[field].column;
        const char *header = tandem_sheet_get_cell(import->sheet, import->header_row, column).text;
        if (g_ascii_strcasecmp(header, tandem_sheet_get_cell(import->sheet, row, column).text) != 0)
            return FALSE;
        n_same++;
    }
    return n_same > 0;
}

static gboolean is_ruled_line(const TandemSheet *sheet, const TandemRow *row)
{
    for (guint i = 0; i < row->n_cells; i++) {
        TandemCell cell = tandem_sheet_get_nth_cell(sheet, row, i);
        if (cell.kind != TANDEM_CELL_TEXT || has_letter_or_digit(cell.text))
            return FALSE;
    }
    return TRUE;
}

static gboolean starts_like_remark(const char *text)
{
    const char *end = tandem_skip_letters(text);
    return (strchr("#*(<", *text) && !g_ascii_isdigit(text[1])) || g_str_has_prefix(text, "第") ||
           (strchr(" :", *end) && key_is_among(text, end - text, REMARK_WORDS));
}

static gboolean is_sentence(const char *text)
{
    const char *space = strchr(text, ' ');
    return (space && strchr(space + 1, ' ')) || strstr(text, ": ") || strstr(text, "：");
}

/* It follows a blank row, and only such lines come between it and the next headers or the end. */
static gboolean stands_apart(const TandemImport *import, guint index)
{
    const TandemSheet *sheet = import->sheet;
    if (index == 0 ||
        tandem_sheet_get_row(sheet, index)->number == tandem_sheet_get_row(sheet, index - 1)->number + 1)
        return FALSE;
    for (guint i = index + 1; i < sheet->rows->len; i++) {
        const TandemRow *row = tandem_sheet_get_row(sheet, i);
        if (row->n_cells > 1 || i > index + MOST_LINES_OF_PAGE_TOP)
            return repeats_header(import, row);
    }
    return TRUE;
}

static guint count_filled(const TandemRowValues *values, TandemField first, TandemField last)
{
    guint count = 0;
    for (TandemField field = first; field <= last; field++)
        count += values->cells[field].kind != TANDEM_CELL_EMPTY;
    return count;
}

/* A template's formulas give zeros in the rows that nobody has filled in. */
static gboolean is_all_zeros(const TandemRowValues *values)
{
    for (TandemField field = 0; field < TANDEM_N_FIELDS; field++)
        if (values->cells[field].kind != TANDEM_CELL_EMPTY &&
            (!values->has_amount[field] || values->amounts[field] != 0))
            return FALSE;
    return TRUE;
}

/* For a row that has a problem as an order. */
static gboolean is_remark(const TandemRowJudge *judge, guint index, const TandemRowValues *values)
{
    const TandemImport *import = judge->import;
    const TandemRow *row = tandem_sheet_get_row(import->sheet, index);
    const char *first = tandem_sheet_get_nth_cell(import->sheet, row, 0).text;
    gboolean lacks_id = tandem_import_has(import, TANDEM_FIELD_ID) && !*values->cells[TANDEM_FIELD_ID].text;
    if (is_ruled_line(import->sheet, row) || (lacks_id && is_all_zeros(values)))
        return TRUE;
    if (lacks_id && count_filled(values, TANDEM_FIELD_PROCESSING, TANDEM_FIELD_SETUP) == 0)
        return count_filled(values, TANDEM_FIELD_CUSTOMER, TANDEM_FIELD_DUE) < 2;
    if (values->n_amounts > 1)
        return FALSE;
    if (starts_like_remark(first))
        return TRUE;
    if (values->n_amounts > 0)
        return FALSE;
    g_autofree char *key = make_title_key(import->sheet, row);
    return g_hash_table_contains(judge->titles, key) ||
           (row->n_cells == 1 && (is_sentence(first) || stands_apart(import, index)));
}

/* Totals */

/* How many of the row's amounts are the sums of those above. */
static guint count_sums(const TandemSums *sums, const TandemRowValues *values)
{
    guint count = 0;
    for (TandemField field = 0; sums->count > 0 && field < TANDEM_N_FIELDS; field++) {
        TandemFine difference = values->amounts[field] - sums->amounts[field];
        count += values->has_amount[field] && sums->amounts[field] > 0 &&
                 ABS(difference) * TOLERANCE <= sums->amounts[field];
    }
    return count;
}

static gboolean is_sum_of(const TandemSums *sums, const TandemRowValues *values, guint least_orders)
{
    return sums->count >= least_orders && values->n_amounts > 0 &&
           count_sums(sums, values) == values->n_amounts;
}

static Label find_label(const TandemImport *import, const TandemRow *row, gboolean in_customer_or_note)
{
    Label best = NO_LABEL;
    for (guint i = 0; i < row->n_cells && best != LABEL; i++) {
        TandemCell cell = tandem_sheet_get_nth_cell(import->sheet, row, i);
        gboolean is_free_text = (int)cell.column == import->sources[TANDEM_FIELD_CUSTOMER].column ||
                                (int)cell.column == import->sources[TANDEM_FIELD_NOTE].column;
        Label label = !g_ascii_isdigit(*cell.text) && (in_customer_or_note || !is_free_text)
                          ? read_label(cell.text)
                          : NO_LABEL;
        best = MAX(best, label);
    }
    return best;
}

static gboolean is_last_with_amounts(const TandemImport *import, guint index)
{
    guint end = import->sheet->rows->len;
    for (guint i = index + 1; i < end; i++)
        if (i > index + MOST_LINES_OF_PAGE_TOP || tandem_sheet_get_row(import->sheet, i)->n_cells > 1)
            return FALSE;
    return TRUE;
}

/* "12 orders" */
static gboolean counts_orders(const TandemRowJudge *judge, const char *id)
{
    char *rest;
    return g_ascii_strtoull(id, &rest, 10) == judge->all.count && *rest == ' ';
}

/* An order may be called "Total 7", and its customer "Total". */
static gboolean is_total(const TandemRowJudge *judge, guint index, const TandemRowValues *values)
{
    const TandemImport *import = judge->import;
    const TandemRow *row = tandem_sheet_get_row(import->sheet, index);
    const char *id = values->cells[TANDEM_FIELD_ID].text;
    gboolean incomplete = values->kind != TANDEM_ROW_ORDER;
    gboolean has_a_sum = count_sums(&judge->all, values) + count_sums(&judge->since_total, values) > 0;
    gboolean is_sum = is_sum_of(&judge->all, values, 2) || is_sum_of(&judge->since_total, values, 2);
    Label label = read_label(id);
    if (label == LABEL)
        return has_a_sum || incomplete || judge->all.count == 0 || is_last_with_amounts(import, index);
    if (label == IN_LABEL)
        return is_sum || is_sum_of(&judge->since_total, values, 1) || (incomplete && has_a_sum);
    if (has_letter_or_digit(id))
        return is_sum && (counts_orders(judge, id) || find_label(import, row, FALSE) != NO_LABEL);
    if (tandem_import_has(import, TANDEM_FIELD_ID))
        return is_sum || (*id == '*' && has_a_sum) ||
               (incomplete && find_label(import, row, TRUE) != NO_LABEL);
    if (is_sum || (incomplete && has_a_sum))
        return find_label(import, row, TRUE) != NO_LABEL ||
               (is_sum && incomplete && is_last_with_amounts(import, index));
    return (incomplete || has_a_sum || is_last_with_amounts(import, index)) &&
           find_label(import, row, FALSE) == LABEL;
}

/* A comma that nobody quoted, as in 4,5, pushes a number into the cell after the last amount. */
static gboolean is_shifted(const TandemRowJudge *judge, const TandemRow *row)
{
    const TandemImport *import = judge->import;
    if (import->workbook->separator != ',' || !import->header_row || row->width <= import->header_row->width)
        return FALSE;
    int last = TANDEM_IMPORT_NONE;
    for (TandemField field = 0; field < TANDEM_N_FIELDS; field++)
        if (tandem_field_is_amount(field))
            last = MAX(last, import->sources[field].column);
    gboolean overflows =
        tandem_sheet_get_nth_cell(import->sheet, row, row->n_cells - 1).column >= import->header_row->width;
    return last >= 0 && (overflows || row->width > judge->narrowest) &&
           g_ascii_isdigit(*tandem_sheet_get_cell(import->sheet, row, last + 1).text);
}

static void add_to(TandemSums *sums, const TandemRowValues *values)
{
    sums->count++;
    for (TandemField field = 0; field < TANDEM_N_FIELDS; field++)
        if (values->has_amount[field])
            sums->amounts[field] = CLAMP(sums->amounts[field] + values->amounts[field], 0, TANDEM_FINE_HUGE);
}

TandemRowKind tandem_row_judge(TandemRowJudge *judge, guint index, const TandemRowValues *values,
                               gboolean *suspect)
{
    const TandemImport *import = judge->import;
    const TandemRow *row = tandem_sheet_get_row(import->sheet, index);
    if (values->n_amounts == 0 && repeats_header(import, row))
        return TANDEM_ROW_HEADER;
    if (is_total(judge, index, values)) {
        judge->since_total = (TandemSums){0};
        return TANDEM_ROW_TOTAL;
    }
    if (values->kind != TANDEM_ROW_ORDER && is_remark(judge, index, values))
        return TANDEM_ROW_REMARK;
    *suspect = values->kind == TANDEM_ROW_ORDER && is_sum_of(&judge->all, values, 3) &&
               is_last_with_amounts(import, index);
    add_to(&judge->all, values);
    add_to(&judge->since_total, values);
    return is_shifted(judge, row) ? TANDEM_ROW_SHIFTED : values->kind;
}
