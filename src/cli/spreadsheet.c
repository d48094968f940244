/* Reads a list of orders with nobody to ask: each question becomes an error that names the option for it. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "cli.h"
#include "errors.h"
#include "mentions.h"
#include "spreadsheet-options.h"

#define MOST_PROBLEMS_SHOWN 20

static void tell(const char *name, const char *notice)
{
    g_autofree char *message = g_strdup_printf("%s: %s", name, notice);
    cli_notice(message);
}

/* Prints all of the texts but the last, which becomes the error. TRUE if there is none. */
static gboolean fail_with_each(const GPtrArray *texts, const char *name, GError **error)
{
    for (guint i = 0; i + 1 < texts->len; i++)
        tell(name, texts->pdata[i]);
    return texts->len == 0 ||
           tandem_fail(error, TANDEM_ERROR_INVALID, "%s", (char *)texts->pdata[texts->len - 1]);
}

static char *name_answer(const TandemQuestion *question)
{
    switch (question->kind) {
    case TANDEM_ASK_SHEET:
        return g_strdup(_("Answer with --sheet NAME"));
    case TANDEM_ASK_COLUMN:
        if (question->lacks_times)
            return g_strdup(_("Answer with --column processing=HEADER, or give one time for every order with "
                              "--processing TIME"));
        return g_strdup_printf(_("Answer with --column %s=HEADER"), tandem_field_to_string(question->field));
    case TANDEM_ASK_DECIMAL_MARK:
        return g_strdup(_("Answer with --decimal . or --decimal ,"));
    case TANDEM_ASK_DATE_ORDER:
        return g_strdup(_("Answer with --date-order dmy, mdy or ymd"));
    case TANDEM_ASK_TIME_UNIT:
        return g_strdup(_("Answer with --time-unit second, minute, hour or day"));
    case TANDEM_ASK_SIZE_UNIT:
        return g_strdup(_("If so, give --capacity without a unit"));
    case TANDEM_ASK_CUSTOMER:
        return g_strdup(
            _("Answer with --column customer=HEADER, or name one customer alone in --round-trip"));
    case TANDEM_ASK_START:
        break;
    }
    return g_strdup(_("Answer with --start DATE-TIME, such as --start 2027-03-22T06:00"));
}

static gboolean check_questions(const TandemImport *import, const char *name, GError **error)
{
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < import->questions->len; i++) {
        const TandemQuestion *question = import->questions->pdata[i];
        g_autofree char *answer = name_answer(question);
        g_ptr_array_add(texts, g_strjoin(" ", question->text, answer, NULL));
    }
    return fail_with_each(texts, name, error);
}

static gboolean check_rows(const TandemImport *import, const char *name, GError **error)
{
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < import->rows->len && texts->len < MIN(import->n_problems, MOST_PROBLEMS_SHOWN);
         i++) {
        const TandemImportRow *row = &g_array_index(import->rows, TandemImportRow, i);
        if (tandem_row_kind_is_problem(row->kind))
            g_ptr_array_add(texts, tandem_import_explain_row(import, row));
    }
    guint rest = import->n_problems - texts->len;
    if (rest > 0)
        g_ptr_array_add(texts, g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%'u more row has a problem",
                                                           "%'u more rows have problems", rest),
                                               rest));
    return fail_with_each(texts, name, error) && tandem_import_check_not_empty(import, error);
}

/* A name on the command line that no order has may be a slip of the finger. */
static void tell_of_idle_customers(const TandemScenario *scenario, const char *name)
{
    g_autofree gboolean *served = g_new0(gboolean, scenario->n_customers);
    for (guint i = 0; i < scenario->n_orders; i++)
        served[scenario->orders[i].customer] = TRUE;
    TandemMentions idle = {0};
    for (guint i = 0; i < scenario->n_customers; i++)
        if (!served[i])
            tandem_mentions_add(&idle, _("“%s”"), scenario->customers[i].name);
    g_autofree char *notice = g_strdup_printf(_("No order goes to %s, named in --round-trip"), idle.text);
    if (idle.count > 0)
        tell(name, notice);
}

static gboolean give_round_trips(TandemScenario *scenario, TandemDecimal round_trip, GError **error)
{
    TandemMentions lacking = {0};
    for (guint i = 0; i < scenario->n_customers; i++) {
        TandemCustomer *customer = &scenario->customers[i];
        if (customer->round_trip == TANDEM_NO_ROUND_TRIP)
            customer->round_trip = round_trip;
        if (customer->round_trip == TANDEM_NO_ROUND_TRIP)
            tandem_mentions_add(&lacking, _("“%s”"), customer->name);
    }
    return lacking.count == 0 || tandem_fail(error, TANDEM_ERROR_INVALID,
                                             _("How long is the round trip to %s? Answer with --round-trip "
                                               "CUSTOMER=TIME, or with --round-trip TIME for all others"),
                                             lacking.text);
}

static gboolean find_sheet(const TandemWorkbook *workbook, const char *wanted, int *index, GError **error)
{
    TandemMentions names = {0};
    g_autofree char *folded = g_utf8_casefold(wanted, -1);
    if (workbook->encoding)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("A text file has no sheets, so leave --sheet out"));
    for (*index = 0; *index < (int)workbook->sheets->len; ++*index) {
        const TandemSheet *sheet = workbook->sheets->pdata[*index];
        g_autofree char *each = g_utf8_casefold(sheet->name, -1);
        if (g_str_equal(each, folded))
            return TRUE;
        tandem_mentions_add(&names, _("“%s”"), sheet->name);
    }
    return tandem_fail(error, TANDEM_ERROR_INVALID, _("There is no sheet “%s”, only %s"), wanted, names.text);
}

static TandemImport *read_import(GBytes *bytes, const char *sheet, CliImportSettings *settings,
                                 GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autoptr(TandemWorkbook) workbook = tandem_workbook_read(bytes, settings->text, NULL, &cause);
    if (cause && cause->domain == G_CONVERT_ERROR)
        g_set_error(error, TANDEM_ERROR, TANDEM_ERROR_INVALID,
                    _("%s. Name the file’s encoding with --encoding NAME"), cause->message);
    else if (cause)
        g_propagate_error(error, g_steal_pointer(&cause));
    if (!workbook || (sheet && !find_sheet(workbook, sheet, &settings->options.sheet, error)))
        return NULL;
    g_autoptr(TandemImport) import = tandem_import_new(workbook, &settings->options, error);
    return import && tandem_import_read(import, settings->plant, &settings->options, NULL, error)
               ? g_steal_pointer(&import)
               : NULL;
}

static TandemPlan *make_plan(const TandemImport *import, const CliImportSettings *settings, const char *name,
                             GError **error)
{
    if (!check_questions(import, name, error))
        return NULL;
    for (guint i = 0; i < import->notices->len; i++)
        tell(name, import->notices->pdata[i]);
    if (!check_rows(import, name, error))
        return NULL;
    if (settings->options.processing >= 0 && tandem_import_has_times(import))
        tell(name, _("The list has times of its own, so --processing is not used"));
    g_autofree char *sole = g_strdup_printf(_("No column has customers, so every order goes to “%s”"),
                                            import->scenario->customers[0].name);
    if (settings->plant->n_customers > 0 && !tandem_import_has(import, TANDEM_FIELD_CUSTOMER))
        tell(name, sole);
    tell_of_idle_customers(import->scenario, name);
    g_autoptr(TandemPlan) plan = tandem_plan_new();
    return give_round_trips(import->scenario, settings->round_trip, error) &&
                   tandem_plan_add(plan, import->scenario, NULL, error)
               ? g_steal_pointer(&plan)
               : NULL;
}

static TandemPlan *parse_orders(GBytes *bytes, const char *path, const char *sheet,
                                CliImportSettings *settings, GError **error)
{
    const char *name = cli_input_name(path);
    g_autoptr(TandemImport) import = read_import(bytes, sheet, settings, error);
    TandemPlan *plan = import ? make_plan(import, settings, name, error) : NULL;
    if (!plan)
        g_prefix_error(error, "%s: ", name);
    return plan;
}

static gboolean settle(const char *path, const CliImport *import, CliImportSettings *settings, GError **error)
{
    g_autofree char *name = tandem_import_name_scenario(g_str_equal(path, "-") ? NULL : path);
    return cli_import_settle(import, name, settings, error);
}

TandemPlan *cli_read_orders(const char *path, const CliImport *import, GError **error)
{
    g_auto(CliImportSettings) settings = {0};
    g_autoptr(GBytes) bytes = settle(path, import, &settings, error) ? cli_read(path, error) : NULL;
    return bytes ? parse_orders(bytes, path, import->sheet, &settings, error) : NULL;
}

TandemPlan *cli_read_input(const char *path, const CliImport *import, GError **error)
{
    g_autoptr(GBytes) bytes = cli_read(path, error);
    if (!bytes)
        return NULL;
    const char *given = import->beside_plans ? NULL : cli_import_find_given(import);
    gboolean named_so = tandem_path_is_spreadsheet(path);
    gboolean is_xml = tandem_bytes_are_xml(bytes);
    if (given && is_xml && !named_so) {
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("--%s is for a list of orders, but %s is a plan"), given, cli_input_name(path));
        return NULL;
    }
    if (!named_so && (is_xml || !cli_import_find_given(import)))
        return cli_parse_plan(bytes, path, error);
    g_auto(CliImportSettings) settings = {0};
    return settle(path, import, &settings, error) ? parse_orders(bytes, path, import->sheet, &settings, error)
                                                  : NULL;
}
