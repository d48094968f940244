/* Decides the decimal mark once for the file, and the order of day and month once for each column. A cell
 * that can be read in one way only is a vote for it; one that can be read in both, differently, needs a vote.
 */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "import-steps.h"
#include "plain-text.h"
#include "row-values.h"

typedef struct {
    guint votes[2];
    guint first_vote;      /* settles a tie */
    const char *ambiguous; /* the first such cell */
    guint row;
    int column;
} Poll;

static void cast(Poll *poll, const gboolean readable[2], gboolean differ, TandemCell cell,
                 const TandemRow *row)
{
    if (readable[0] != readable[1]) {
        if (poll->votes[0] + poll->votes[1] == 0)
            poll->first_vote = readable[1];
        poll->votes[readable[1]]++;
    } else if (readable[0] && differ && !poll->ambiguous) {
        poll->ambiguous = cell.text;
        poll->row = row->number;
        poll->column = (int)cell.column;
    }
}

/* 0 or 1, or -1 without a vote. */
static int get_winner(const Poll *poll)
{
    if (poll->votes[0] != poll->votes[1])
        return poll->votes[1] > poll->votes[0];
    return poll->votes[0] > 0 ? (int)poll->first_vote : -1;
}

/* The decimal mark */

static const char marks[] = ".,";

static void poll_mark(Poll *poll, TandemCell cell, const TandemRow *row, TandemField field)
{
    char plain[TANDEM_PLAIN_SIZE];
    if (cell.kind != TANDEM_CELL_TEXT || !cell.text[strspn(cell.text, G_CSET_DIGITS)] ||
        !tandem_plain_value(cell.text, plain) || !strpbrk(plain, marks))
        return;
    gboolean readable[2];
    TandemFine values[2] = {0};
    for (guint i = 0; i < 2; i++) {
        const char *unit;
        if (tandem_field_is_duration(field) || tandem_field_is_moment(field))
            readable[i] = tandem_duration_read(plain, marks[i], (TandemDurationStyle){0}, &values[i]);
        else
            readable[i] = tandem_amount_read(plain, marks[i], &values[i], &unit);
    }
    /* In a spare column, 10.200.300 may be an article's number. */
    if (field != TANDEM_FIELD_NONE || strchr(plain, marks[readable[1]]))
        cast(poll, readable, values[0] != values[1], cell, row);
}

static Poll poll_marks(const TandemImport *import, gboolean spare_columns)
{
    const TandemSheet *sheet = import->sheet;
    g_autofree TandemField *fields = g_new(TandemField, sheet->n_columns);
    for (guint column = 0; column < sheet->n_columns; column++)
        fields[column] = tandem_import_get_field(import, (int)column);
    Poll poll = {0};
    for (guint i = import->first_row; i < sheet->rows->len; i++) {
        const TandemRow *row = tandem_sheet_get_row(sheet, i);
        for (guint j = 0; j < row->n_cells; j++) {
            TandemCell cell = tandem_sheet_get_nth_cell(sheet, row, j);
            TandemField field = fields[cell.column];
            if (spare_columns ? field == TANDEM_FIELD_NONE
                              : tandem_field_is_amount(field) || tandem_field_is_moment(field))
                poll_mark(&poll, cell, row, field);
        }
    }
    return poll;
}

static void ask_mark(TandemImport *import, const Poll *poll)
{
    g_autofree char *column = tandem_import_name_column(import, poll->column);
    g_autofree char *text = tandem_excerpt(poll->ambiguous);
    TandemQuestion *question = tandem_import_ask(
        import, TANDEM_ASK_DECIMAL_MARK, TANDEM_FIELD_NONE,
        g_strdup_printf(_("“%s” in column %s, row %u, can be read in two ways. Which is the decimal mark?"),
                        text, column, poll->row));
    for (const char *mark = marks; *mark; mark++)
        tandem_question_add_choice(question, g_strdup(tandem_decimal_mark_get_title(*mark)), *mark);
    for (TandemField field = 0; field < TANDEM_N_FIELDS; field++)
        import->sources[field].undecided |= tandem_field_is_amount(field);
}

static char find_mark(TandemImport *import, char stated)
{
    Poll poll = poll_marks(import, FALSE);
    int winner = get_winner(&poll);
    import->has_marks = winner >= 0 || poll.ambiguous;
    if (stated)
        return stated;
    if (winner >= 0 || !poll.ambiguous)
        return marks[MAX(winner, 0)];
    Poll spare = poll_marks(import, TRUE);
    winner = spare.votes[0] && spare.votes[1] ? -1 : get_winner(&spare);
    /* Where the comma is the decimal mark, spreadsheets separate cells with something else. */
    if (winner < 0 && import->workbook->separator == ',' && !strchr(poll.ambiguous, ','))
        winner = 0;
    g_autofree char *text = tandem_excerpt(poll.ambiguous);
    if (winner < 0)
        ask_mark(import, &poll);
    else
        tandem_import_add_doubt(
            import,
            _("Judging by the rest of the file, “%s” in row %u is read with “%c” as the decimal mark"), text,
            poll.row, marks[winner]);
    return marks[MAX(winner, 0)];
}

/* Dates */

static const TandemDateOrder date_orders[] = {TANDEM_DATE_ORDER_DMY, TANDEM_DATE_ORDER_MDY};

typedef struct {
    Poll poll;
    guint n_dates, n_midnights, n_serials, n_numbers;

    /* Of dates such as 27/03/23, whose year may come first */
    const char *short_date;
    guint short_row;
    gboolean year_is_last; /* some of them cannot be read otherwise */
    gint64 years_nearer;   /* to the start, all together, if it does */
} DateSurvey;

static void survey_year(const TandemImport *import, DateSurvey *survey, const char *plain, int year_if_last,
                        TandemCell cell, const TandemRow *row)
{
    TandemDateText date;
    if (!import->scenario->start || tandem_count_digits(plain) > 2)
        return;
    if (!tandem_date_text_read(plain, TANDEM_DATE_ORDER_YMD, &date)) {
        survey->year_is_last = TRUE;
    } else if (date.year != year_if_last) {
        int start = g_date_time_get_year(import->scenario->start);
        survey->years_nearer += ABS(year_if_last - start) - ABS(date.year - start);
        survey->short_date = cell.text;
        survey->short_row = row->number;
    }
}

static void survey_cell(const TandemImport *import, DateSurvey *survey, TandemCell cell, const TandemRow *row)
{
    char plain[TANDEM_PLAIN_SIZE];
    TandemFine number;
    if (!tandem_plain_value(cell.text, plain) || tandem_means_no_time(plain))
        return;
    if (tandem_amount_read(plain, cell.kind == TANDEM_CELL_TEXT ? import->decimal_mark : '.', &number,
                           NULL) &&
        !tandem_is_compact_date(plain)) {
        survey->n_serials += tandem_is_date_serial(number);
        survey->n_numbers += !tandem_is_date_serial(number);
        return;
    }
    gboolean readable[2];
    TandemDateText dates[2] = {0};
    for (guint i = 0; i < 2; i++)
        readable[i] =
            tandem_date_text_read(plain, date_orders[i], &dates[i]) && (dates[i].day || dates[i].weekday);
    survey->n_dates += readable[0] || readable[1];
    if (readable[0] || readable[1]) {
        const TandemDateText *date = &dates[!readable[0]];
        survey->n_midnights += date->has_time && date->time == 0;
        survey_year(import, survey, plain, date->year, cell, row);
    }
    cast(&survey->poll, readable, dates[0].day != dates[1].day, cell, row);
}

/* From a header such as "Due (dd/mm/yyyy)". */
static TandemDateOrder find_order_in_header(const char *unit)
{
    g_autofree char *key = tandem_plain_key(unit);
    if (g_str_has_prefix(key, "mmdd"))
        return TANDEM_DATE_ORDER_MDY;
    if (g_str_has_prefix(key, "yymm"))
        return TANDEM_DATE_ORDER_YMD;
    return tandem_word_is_among(key, strnlen(key, 4), "ddmm ttmm jjmm") ? TANDEM_DATE_ORDER_DMY
                                                                        : TANDEM_DATE_ORDER_UNKNOWN;
}

static void ask_date_order(TandemImport *import, TandemField field, const DateSurvey *survey,
                           gboolean with_year)
{
    const Poll *poll = &survey->poll;
    g_autofree char *name = tandem_import_name_column(import, import->sources[field].column);
    g_autofree char *text = tandem_excerpt(with_year ? survey->short_date : poll->ambiguous);
    TandemQuestion *question = tandem_import_ask(
        import, TANDEM_ASK_DATE_ORDER, field,
        g_strdup_printf(
            with_year ? _("“%s” in column %s, row %u, can be read in two ways. Does the year come first?")
                      : _("“%s” in column %s, row %u, can be read in two ways. Does the day or the month "
                          "come first?"),
            text, name, with_year ? survey->short_row : poll->row));
    for (TandemDateOrder order = TANDEM_DATE_ORDER_DMY;
         order <= (with_year ? TANDEM_DATE_ORDER_YMD : TANDEM_DATE_ORDER_MDY); order++)
        tandem_question_add_choice(question, g_strdup(tandem_date_order_get_title(order)), order);
}

static TandemDateOrder find_date_order(TandemImport *import, TandemField field, const DateSurvey *survey)
{
    int column = import->sources[field].column;
    const char *ambiguous = survey->poll.ambiguous;
    TandemDateOrder stated = find_order_in_header(import->columns[column].header.unit);
    int winner = get_winner(&survey->poll);
    if (stated != TANDEM_DATE_ORDER_UNKNOWN)
        return stated;
    gboolean year_in_doubt = !survey->year_is_last && survey->years_nearer > 0;
    gboolean day_in_doubt = winner < 0 && ambiguous;
    /* No country puts the month first between dots. */
    if (year_in_doubt || (day_in_doubt && ambiguous[tandem_count_digits(ambiguous)] != '.')) {
        ask_date_order(import, field, survey, year_in_doubt);
    } else if (day_in_doubt) {
        g_autofree char *name = tandem_import_name_column(import, column);
        g_autofree char *text = tandem_excerpt(ambiguous);
        tandem_import_add_notice(import, _("Dates such as “%s” in column %s are read with the day first"),
                                 text, name);
    }
    return date_orders[MAX(winner, 0)];
}

static void find_dates(TandemImport *import, const TandemImportOptions *options, TandemField field)
{
    TandemImportSource *source = &import->sources[field];
    DateSurvey survey = {0};
    for (guint i = import->first_row; i < import->sheet->rows->len; i++) {
        const TandemRow *row = tandem_sheet_get_row(import->sheet, i);
        survey_cell(import, &survey, tandem_sheet_get_cell(import->sheet, row, source->column), row);
    }
    gboolean serials = !source->has_unit && survey.n_serials > 0 &&
                       (survey.n_dates > 0 || survey.n_serials > 3 * survey.n_numbers);
    source->date_order_matters = survey.poll.ambiguous || get_winner(&survey.poll) >= 0;
    source->has_dates = survey.n_dates > 0 || serials;
    source->date_order =
        options->date_orders[field] ? options->date_orders[field] : find_date_order(import, field, &survey);
    g_autofree char *name = tandem_import_name_column(import, source->column);
    if (serials)
        tandem_import_add_doubt(import, _("The numbers in column %s are read as a spreadsheet’s dates"),
                                name);
    /* Databases write a day so, but a time that is given is not for the reader to move. */
    if (field == TANDEM_FIELD_DUE && survey.n_dates > 0 && survey.n_midnights == survey.n_dates &&
        source->companion == TANDEM_IMPORT_NONE)
        tandem_import_add_notice(
            import, _("Each date in column %s has the time 00:00, so its order is due when that day begins"),
            name);
    if (!source->has_dates || import->scenario->start)
        return;
    if (field == TANDEM_FIELD_DUE && import->sources[TANDEM_FIELD_RELEASE].has_dates)
        source->undecided = TRUE;
    else
        tandem_import_ask(import, TANDEM_ASK_START, field,
                          g_strdup_printf(_("Column %s has dates. When does the plan start?"), name));
}

void tandem_import_find_notation(TandemImport *import, const TandemImportOptions *options)
{
    import->decimal_mark = find_mark(import, options->decimal_mark);
    for (TandemField field = TANDEM_FIELD_RELEASE; field <= TANDEM_FIELD_DUE; field++)
        if (tandem_import_has(import, field))
            find_dates(import, options, field);
}
