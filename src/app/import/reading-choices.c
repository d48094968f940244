#include "reading-choices.h"

#include <glib/gi18n-lib.h>

#include "plain-text.h"

#define MOST_HEADER_ROWS 30

static void offer(TandemChoiceList *choices, const char *label, int value, gboolean selected)
{
    if (selected)
        choices->selected = choices->labels->len;
    g_ptr_array_add(choices->labels, tandem_excerpt(label));
    g_array_append_val(choices->values, value);
}

/* The question has the choices until it is answered. */
static gboolean is_asked(const TandemImport *import, TandemQuestionKind kind)
{
    for (guint i = 0; i < import->questions->len; i++)
        if (((TandemQuestion *)import->questions->pdata[i])->kind == kind)
            return TRUE;
    return FALSE;
}

/* The file */

static void list_sheets(TandemImportSession *session, TandemField field, TandemChoiceList *choices)
{
    const TandemWorkbook *workbook = session->done->workbook;
    const TandemImport *import = session->done->import;
    if (!workbook || workbook->encoding || (import && is_asked(import, TANDEM_ASK_SHEET)))
        return;
    for (int i = 0; i < (int)workbook->sheets->len; i++)
        offer(choices, ((TandemSheet *)workbook->sheets->pdata[i])->name, i,
              i == (import ? (int)import->sheet_index : session->options.sheet));
}

static void choose_sheet(TandemImportSession *session, TandemField field, int value)
{
    session->options.sheet = value;
    session->options.header_row = TANDEM_IMPORT_FIND;
}

static const struct {
    const char *name, *label;
} encodings[] = {
    {"UTF-8", "UTF-8"},
    {"UTF-16LE", "UTF-16"},
    {"UTF-16BE", "UTF-16 BE"},
    {"windows-1252", NC_("encoding", "Western")},
    {"IBM850", NC_("encoding", "Western (DOS)")},
    {"macintosh", NC_("encoding", "Western (Mac)")},
    {"windows-1250", NC_("encoding", "Central European")},
    {"windows-1257", NC_("encoding", "Baltic")},
    {"windows-1254", NC_("encoding", "Turkish")},
    {"windows-1251", NC_("encoding", "Cyrillic")},
    {"windows-1253", NC_("encoding", "Greek")},
    {"windows-1255", NC_("encoding", "Hebrew")},
    {"windows-1256", NC_("encoding", "Arabic")},
    {"windows-874", NC_("encoding", "Thai")},
    {"GB18030", NC_("encoding", "Chinese (GBK)")},
    {"BIG5", NC_("encoding", "Chinese (Big5)")},
    {"CP932", NC_("encoding", "Japanese (Shift-JIS)")},
    {"CP949", NC_("encoding", "Korean")},
};

static gboolean is_text(TandemImportSession *session)
{
    return session->bytes && tandem_bytes_are_text_table(session->bytes);
}

static void list_encodings(TandemImportSession *session, TandemField field, TandemChoiceList *choices)
{
    const TandemWorkbook *workbook = session->done->workbook;
    const char *present = workbook ? workbook->encoding : session->text.encoding;
    if (!session->path || !is_text(session))
        return;
    offer(choices, workbook && !session->text.encoding ? present : _("Automatic"), -1, TRUE);
    for (int i = 0; i < (int)G_N_ELEMENTS(encodings); i++)
        offer(choices, g_dpgettext2(GETTEXT_PACKAGE, "encoding", encodings[i].label), i,
              g_strcmp0(present, encodings[i].name) == 0);
    if (choices->selected > 0) {
        g_free(choices->labels->pdata[0]);
        choices->labels->pdata[0] = g_strdup(_("Automatic"));
    }
}

static void choose_encoding(TandemImportSession *session, TandemField field, int value)
{
    session->text.encoding = value < 0 ? NULL : encodings[value].name;
}

static void list_separators(TandemImportSession *session, TandemField field, TandemChoiceList *choices)
{
    static const struct {
        char character;
        const char *label;
    } separators[] = {{',', NC_("separator", "Comma")},
                      {';', NC_("separator", "Semicolon")},
                      {'\t', NC_("separator", "Tab")},
                      {'|', NC_("separator", "Vertical Bar")}};
    const TandemWorkbook *workbook = session->done->workbook;
    char present[] = {workbook ? workbook->separator : session->text.separator, '\0'};
    if (!is_text(session))
        return;
    for (guint i = 0; i < G_N_ELEMENTS(separators); i++)
        offer(choices, g_dpgettext2(GETTEXT_PACKAGE, "separator", separators[i].label),
              separators[i].character, separators[i].character == *present);
    if (g_array_index(choices->values, int, choices->selected) != *present)
        offer(choices, *present ? present : _("Automatic"), *present, TRUE);
}

static void choose_separator(TandemImportSession *session, TandemField field, int value)
{
    session->text.separator = (char)value;
}

static void list_header_rows(TandemImportSession *session, TandemField field, TandemChoiceList *choices)
{
    const TandemImport *import = session->done->import;
    if (!import || import->sheet->rows->len == 0)
        return;
    offer(choices, C_("headers", "None"), TANDEM_IMPORT_NONE, TRUE);
    for (guint i = 0; i < MIN(import->sheet->rows->len, MAX(MOST_HEADER_ROWS, import->first_row)); i++) {
        const TandemRow *row = tandem_sheet_get_row(import->sheet, i);
        g_autofree char *label = g_strdup_printf(_("Row %u"), row->number);
        offer(choices, label, (int)row->number, row == import->header_row);
    }
}

static void choose_header_row(TandemImportSession *session, TandemField field, int value)
{
    session->options.header_row = value;
}

static void list_marks(TandemImportSession *session, TandemField field, TandemChoiceList *choices)
{
    const TandemImport *import = session->done->import;
    if (!import || !import->has_marks || is_asked(import, TANDEM_ASK_DECIMAL_MARK))
        return;
    for (const char *mark = ".,"; *mark; mark++)
        offer(choices, tandem_decimal_mark_get_title(*mark), *mark, *mark == import->decimal_mark);
}

static void choose_mark(TandemImportSession *session, TandemField field, int value)
{
    session->options.decimal_mark = (char)value;
}

static void list_customers(TandemImportSession *session, TandemField field, TandemChoiceList *choices)
{
    const TandemImport *import = session->done->import;
    const TandemScenario *plant = session->done->plant;
    if (!import || session->options.customer < 0 || tandem_import_has(import, TANDEM_FIELD_CUSTOMER))
        return;
    for (int i = 0; i < (int)plant->n_customers; i++)
        offer(choices, plant->customers[i].name, i, i == session->options.customer);
}

static void choose_customer(TandemImportSession *session, TandemField field, int value)
{
    session->options.customer = value;
}

/* The columns */

static const TandemImportSource *get_settled_source(TandemImportSession *session, TandemField field)
{
    const TandemImport *import = session->done->import;
    return import && tandem_import_has(import, field) && !import->sources[field].undecided
               ? &import->sources[field]
               : NULL;
}

static void list_time_units(TandemImportSession *session, TandemField field, TandemChoiceList *choices)
{
    const TandemImportSource *source = get_settled_source(session, field);
    if (!source || source->has_dates || source->companion != TANDEM_IMPORT_NONE)
        return;
    for (TandemTimeUnit unit = 0; unit <= TANDEM_TIME_UNIT_DAY; unit++)
        offer(choices, tandem_time_unit_get_title(unit), unit, unit == source->style.unit);
}

static void choose_time_unit(TandemImportSession *session, TandemField field, int value)
{
    session->options.time_units[field] = value;
}

static const char *const size_units[] = {"g", "kg", "t", "lb", "l", "m³", "ft³"};

static void list_size_units(TandemImportSession *session, TandemField field, TandemChoiceList *choices)
{
    const TandemImportSource *source = get_settled_source(session, field);
    const char *target = session->done->plant->size_unit;
    if (!source || !target || source->companion != TANDEM_IMPORT_NONE)
        return;
    gboolean found = FALSE;
    for (int i = 0; i < (int)G_N_ELEMENTS(size_units); i++) {
        TandemFine one = TANDEM_FINE_ONE;
        gboolean present =
            tandem_size_convert(&one, size_units[i], source->size_unit ? source->size_unit : target) &&
            one == TANDEM_FINE_ONE;
        if (tandem_size_convert(&one, size_units[i], target)) {
            offer(choices, size_units[i], i, present);
            found |= present;
        }
    }
    if (!found)
        g_ptr_array_set_size(choices->labels, 0);
}

static void choose_size_unit(TandemImportSession *session, TandemField field, int value)
{
    session->options.size_unit = size_units[value];
}

static void list_date_orders(TandemImportSession *session, TandemField field, TandemChoiceList *choices)
{
    const TandemImportSource *source = get_settled_source(session, field);
    if (!source || !source->has_dates || !source->date_order_matters)
        return;
    for (TandemDateOrder order = TANDEM_DATE_ORDER_DMY; order <= TANDEM_DATE_ORDER_YMD; order++)
        offer(choices, tandem_date_order_get_title(order), order, order == source->date_order);
}

static void choose_date_order(TandemImportSession *session, TandemField field, int value)
{
    session->options.date_orders[field] = value;
}

const TandemReadingChoice tandem_reading_choices[] = {
    {N_("Sheet"), list_sheets, choose_sheet, TANDEM_FIELD_NONE},
    {N_("Encoding"), list_encodings, choose_encoding, TANDEM_FIELD_NONE},
    {N_("Separator"), list_separators, choose_separator, TANDEM_FIELD_NONE},
    {N_("Headers"), list_header_rows, choose_header_row, TANDEM_FIELD_NONE},
    {N_("Decimal mark"), list_marks, choose_mark, TANDEM_FIELD_NONE},
    {NULL, list_time_units, choose_time_unit, TANDEM_FIELD_PROCESSING},
    {NULL, list_time_units, choose_time_unit, TANDEM_FIELD_UNIT_PROCESSING},
    {NULL, list_time_units, choose_time_unit, TANDEM_FIELD_SETUP},
    {NULL, list_size_units, choose_size_unit, TANDEM_FIELD_SIZE},
    {NULL, list_size_units, choose_size_unit, TANDEM_FIELD_UNIT_SIZE},
    {NULL, list_customers, choose_customer, TANDEM_FIELD_CUSTOMER},
    {NULL, list_time_units, choose_time_unit, TANDEM_FIELD_RELEASE},
    {NULL, list_date_orders, choose_date_order, TANDEM_FIELD_RELEASE},
    {NULL, list_time_units, choose_time_unit, TANDEM_FIELD_DUE},
    {NULL, list_date_orders, choose_date_order, TANDEM_FIELD_DUE},
    {NULL},
};
