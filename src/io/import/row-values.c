#include "row-values.h"

#include <string.h>

#include "clock.h"
#include "plain-text.h"

/* 1 January 2000 as counted from 1904, and 2100 as counted from 1900 */
#define FIRST_SERIAL 35064
#define LAST_SERIAL 73051
/* Less than a thousandth of the last place is the noise of binary fractions. */
#define NOISE 1000

gboolean tandem_means_no_time(const char *plain)
{
    if (g_ascii_isdigit(*plain))
        return (strlen(plain) >= strlen("00000000") && !plain[strspn(plain, "0./-: ")] &&
                !g_str_equal(plain, "00:00:00")) ||
               (strstr(plain, "9999") && strstr(plain, "12") && strstr(plain, "31") &&
                strlen(plain) >= strlen("99991231"));
    return !*plain || tandem_word_is_among(plain, strlen(plain), "- -- — n/a na none null");
}

gboolean tandem_is_compact_date(const char *plain)
{
    TandemDateText date;
    return tandem_count_digits(plain) >= strlen("20270322") &&
           tandem_date_text_read(plain, TANDEM_DATE_ORDER_YMD, &date);
}

gboolean tandem_is_date_serial(TandemFine number)
{
    return number >= FIRST_SERIAL * TANDEM_FINE_ONE && number < LAST_SERIAL * TANDEM_FINE_ONE;
}

static char get_mark(const TandemImport *import, TandemCell cell)
{
    return cell.kind == TANDEM_CELL_TEXT ? import->decimal_mark : '.';
}

static const char *get_companion(const TandemImport *import, const TandemRow *row, TandemField field)
{
    int column = import->sources[field].companion;
    return column == TANDEM_IMPORT_NONE ? "" : tandem_sheet_get_merged_cell(import->sheet, row, column).text;
}

/* Amounts */

static TandemRowKind read_duration(const TandemImportSource *source, const char *plain, char mark,
                                   const char *row_unit, TandemFine *seconds)
{
    TandemDurationStyle style = source->style;
    if (*row_unit && !tandem_duration_style_from_unit(row_unit, &style))
        return TANDEM_ROW_OTHER_UNIT;
    return tandem_duration_read(plain, mark, style, seconds) ? TANDEM_ROW_ORDER : TANDEM_ROW_UNREADABLE;
}

static TandemRowKind read_size(const TandemImportSource *source, const char *plain, char mark,
                               const char *row_unit, TandemFine *size)
{
    const char *unit;
    if (!tandem_amount_read(plain, mark, size, &unit))
        return TANDEM_ROW_UNREADABLE;
    unit = *unit ? unit : *row_unit ? row_unit : source->size_unit;
    if (!unit)
        return TANDEM_ROW_ORDER;
    if (!source->target_unit)
        return TANDEM_ROW_UNREADABLE;
    return tandem_size_convert(size, unit, source->target_unit) ? TANDEM_ROW_ORDER : TANDEM_ROW_OTHER_UNIT;
}

static TandemRowKind read_with_mark(const TandemImport *import, const TandemRow *row, TandemField field,
                                    const char *plain, char mark, TandemFine *amount)
{
    const TandemImportSource *source = &import->sources[field];
    const char *unit;
    if (tandem_field_is_duration(field))
        return read_duration(source, plain, mark, get_companion(import, row, field), amount);
    if (tandem_field_is_size(field))
        return read_size(source, plain, mark, get_companion(import, row, field), amount);
    /* "5 pcs" is five, but "5 k" and "5 dozen" are not. */
    return tandem_amount_read(plain, mark, amount, &unit) &&
                   (!*unit || tandem_size_unit_is_known(unit) || g_str_equal(unit, "m"))
               ? TANDEM_ROW_ORDER
               : TANDEM_ROW_UNREADABLE;
}

static TandemRowKind read_amount(TandemRowValues *values, const TandemImport *import, const TandemRow *row,
                                 TandemField field)
{
    TandemCell cell = values->cells[field];
    TandemFine *amount = &values->amounts[field];
    char plain[TANDEM_PLAIN_SIZE];
    if (cell.kind == TANDEM_CELL_EMPTY)
        return field == TANDEM_FIELD_SETUP ? TANDEM_ROW_ORDER : TANDEM_ROW_MISSING;
    if (!tandem_plain_value(cell.text, plain))
        return TANDEM_ROW_UNREADABLE;
    char mark = get_mark(import, cell);
    TandemRowKind kind = read_with_mark(import, row, field, plain, mark, amount);
    if (kind == TANDEM_ROW_UNREADABLE &&
        read_with_mark(import, row, field, plain, mark == '.' ? ',' : '.', amount) == TANDEM_ROW_ORDER)
        return TANDEM_ROW_OTHER_MARK;
    if (kind != TANDEM_ROW_ORDER)
        return kind;
    values->has_amount[field] = TRUE;
    values->n_amounts++;
    return *amount < 0 ? TANDEM_ROW_NEGATIVE : TANDEM_ROW_ORDER;
}

/* Release and due times */

static gboolean read_date(const TandemImport *import, const TandemImportSource *source, TandemCell cell,
                          const char *plain, TandemDateText *date)
{
    TandemFine number;
    if (tandem_amount_read(plain, get_mark(import, cell), &number, NULL) && !tandem_is_compact_date(plain))
        return source->has_dates && !source->has_unit && tandem_is_date_serial(number) &&
               tandem_date_text_from_serial(number, import->workbook->from_1904, date);
    if (*plain == '-' || !tandem_date_text_read(plain, source->date_order, date))
        return FALSE;
    /* 14:00 alone is on the clock if there is one, as when it is typed. */
    return date->day || date->weekday || (import->scenario->start && !source->has_unit && strchr(plain, ':'));
}

static gboolean add_time_of_day(const char *text, TandemDateText *date)
{
    char plain[TANDEM_PLAIN_SIZE];
    TandemDateText time;
    if (!*text)
        return TRUE;
    if (!tandem_plain_value(text, plain) || !tandem_date_text_read(plain, TANDEM_DATE_ORDER_DMY, &time) ||
        time.day || !time.has_time)
        return FALSE;
    date->has_time = TRUE;
    date->time = time.time;
    return TRUE;
}

static TandemRowKind read_moment(const TandemImport *import, const TandemRow *row, TandemField field,
                                 TandemCell cell, TandemDecimal *time, guint8 *is_date)
{
    const TandemImportSource *source = &import->sources[field];
    const TandemScenario *scenario = import->scenario;
    char plain[TANDEM_PLAIN_SIZE];
    TandemDateText date;
    TandemFine value;
    if (!tandem_plain_value(cell.text, plain))
        return TANDEM_ROW_UNREADABLE;
    if (tandem_means_no_time(plain))
        return TANDEM_ROW_ORDER;
    if (scenario->start && read_date(import, source, cell, plain, &date)) {
        g_autoptr(GDateTime) moment =
            add_time_of_day(get_companion(import, row, field), &date)
                ? tandem_date_text_resolve(&date, scenario->start, field == TANDEM_FIELD_DUE)
                : NULL;
        if (!moment)
            return TANDEM_ROW_UNREADABLE;
        *is_date = TRUE;
        *time = tandem_scenario_date_to_time(scenario, moment);
        return ABS(*time) <= TANDEM_MAX_INPUT ? TANDEM_ROW_ORDER : TANDEM_ROW_TOO_LARGE;
    }
    /* Among dates, a bare number is a week or a slip of the finger sooner than a count of minutes. */
    if ((source->has_dates && !source->has_unit &&
         tandem_amount_read(plain, get_mark(import, cell), &value, NULL)) ||
        !tandem_duration_read(plain, get_mark(import, cell), source->style, &value))
        return TANDEM_ROW_UNREADABLE;
    return tandem_fine_round(value, tandem_time_unit_seconds(scenario->time_unit), time)
               ? TANDEM_ROW_ORDER
               : TANDEM_ROW_TOO_LARGE;
}

/* The whole row */

static TandemRowKind read_field(TandemRowValues *values, const TandemImport *import, const TandemRow *row,
                                TandemField field)
{
    TandemCell cell = values->cells[field];
    TandemOrder *order = &values->order;
    if (cell.kind == TANDEM_CELL_FORMULA)
        return TANDEM_ROW_FORMULA;
    if (field == TANDEM_FIELD_NOTE)
        return TANDEM_ROW_ORDER;
    if (cell.kind == TANDEM_CELL_ERROR)
        return TANDEM_ROW_UNREADABLE;
    if (tandem_field_is_amount(field))
        return read_amount(values, import, row, field);
    if (field == TANDEM_FIELD_RELEASE)
        return read_moment(import, row, field, cell, &order->release, &order->release_is_date);
    if (field == TANDEM_FIELD_DUE)
        return read_moment(import, row, field, cell, &order->due, &order->due_is_date);
    return cell.kind == TANDEM_CELL_EMPTY ? TANDEM_ROW_MISSING : TANDEM_ROW_ORDER;
}

static void set_problem(TandemRowValues *values, TandemRowKind kind, TandemField field)
{
    if (values->kind == TANDEM_ROW_ORDER) {
        values->kind = kind;
        values->field = field;
    }
}

/* extra + total, or extra + quantity × the amount per unit, rounded once. */
static void add_up(TandemRowValues *values, TandemField total, TandemField per_unit, TandemFine extra,
                   gint64 divisor, TandemDecimal *result)
{
    TandemFine sum = values->amounts[total];
    TandemDecimal quantity = 0;
    if (values->has_amount[per_unit] &&
        !tandem_fine_round(values->amounts[TANDEM_FIELD_QUANTITY], 1, &quantity))
        set_problem(values, TANDEM_ROW_TOO_LARGE, TANDEM_FIELD_QUANTITY);
    sum += extra + tandem_fine_scale(values->amounts[per_unit], quantity, TANDEM_DECIMAL_ONE);
    if (!tandem_fine_round(sum, divisor, result)) {
        set_problem(values, TANDEM_ROW_TOO_LARGE,
                    values->has_amount[per_unit] ? per_unit
                    : values->has_amount[total]  ? total
                                                 : TANDEM_FIELD_SETUP);
        return;
    }
    TandemFine lost = sum - tandem_fine_from_decimal(*result) * divisor;
    values->rounded |= ABS(lost) > tandem_fine_from_decimal(divisor) / NOISE;
}

void tandem_row_values_read(TandemRowValues *values, const TandemImport *import, const TandemRow *row,
                            TandemDecimal processing)
{
    *values = (TandemRowValues){.order.due = TANDEM_NO_DUE};
    for (TandemField field = 0; field < TANDEM_N_FIELDS; field++) {
        const TandemImportSource *source = &import->sources[field];
        values->cells[field] = (TandemCell){TANDEM_CELL_EMPTY, ""};
        if (source->column == TANDEM_IMPORT_NONE)
            continue;
        /* One amount merged over two rows may be of each or of both. */
        values->cells[field] = tandem_field_is_amount(field)
                                   ? tandem_sheet_get_cell(import->sheet, row, source->column)
                                   : tandem_sheet_get_merged_cell(import->sheet, row, source->column);
        if (!source->undecided)
            set_problem(values, read_field(values, import, row, field), field);
    }
    if (values->kind != TANDEM_ROW_ORDER)
        return;
    gint64 seconds = tandem_time_unit_seconds(import->scenario->time_unit);
    TandemFine extra = values->amounts[TANDEM_FIELD_SETUP];
    if (processing >= 0 && !tandem_import_has_times(import))
        extra += tandem_fine_from_decimal(processing) * seconds;
    add_up(values, TANDEM_FIELD_PROCESSING, TANDEM_FIELD_UNIT_PROCESSING, extra, seconds,
           &values->order.processing);
    add_up(values, TANDEM_FIELD_SIZE, TANDEM_FIELD_UNIT_SIZE, 0, 1, &values->order.size);
}
