#include "spreadsheet-options.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "cli.h"
#include "clock.h"
#include "plain-text.h"

#define DEFAULT_COUNT 2

#define ONCE(member) G_OPTION_ARG_FILENAME, G_STRUCT_OFFSET(CliImport, member)
#define REPEATED(member) G_OPTION_ARG_FILENAME_ARRAY, G_STRUCT_OFFSET(CliImport, member)

static const struct {
    const char *name;
    GOptionArg kind;
    glong offset;
    const char *help, *value;
} table[] = {
    {"capacity", ONCE(capacity), N_("What each vehicle carries, such as 33 or “24 t”"), N_("SIZE")},
    {"round-trip", REPEATED(round_trips), N_("The time there and back, for every customer or for one"),
     N_("[CUSTOMER=]TIME")},
    {"machines", ONCE(machines), N_("The number of machines (default: 2)"), "N"},
    {"vehicles", ONCE(vehicles), N_("The number of vehicles (default: 2)"), "N"},
    {"time-unit", ONCE(time_unit), N_("The unit of the plan and of bare numbers (default: minute)"),
     N_("UNIT")},
    {"start", ONCE(start), N_("When the plan starts, such as 2027-03-22T06:00"), N_("DATE-TIME")},
    {"time-zone", ONCE(time_zone), N_("The zone of the start and of dates, such as Europe/Berlin"),
     N_("NAME")},
    {"column", REPEATED(columns), N_("Take a field from this column, or from none if HEADER is empty"),
     N_("FIELD=HEADER")},
    {"processing", ONCE(processing), N_("The time of every order, for a list that has no times"), N_("TIME")},
    {"sheet", ONCE(sheet), N_("The sheet with the orders"), N_("NAME")},
    {"header-row", ONCE(header_row), N_("The row with the headers, or 0 if there is none"), "N"},
    {"encoding", ONCE(encoding), N_("The encoding of a text file, such as windows-1252"), N_("NAME")},
    {"separator", ONCE(separator), N_("What is between the cells of a text file, or “tab”"), N_("CHARACTER")},
    {"decimal", ONCE(decimal), N_("The file’s decimal mark"), ".|,"},
    {"date-order", ONCE(date_order), N_("How dates such as 01/02/27 are meant"), "dmy|mdy|ymd"},
};

void cli_import_clear(CliImport *import)
{
    for (guint i = 0; i < G_N_ELEMENTS(table); i++) {
        gpointer value = G_STRUCT_MEMBER(gpointer, import, table[i].offset);
        if (table[i].kind == G_OPTION_ARG_FILENAME_ARRAY)
            g_strfreev(value);
        else
            g_free(value);
    }
}

void cli_import_add_options(CliImport *import, GOptionContext *context, gboolean in_main_help)
{
    GOptionEntry entries[G_N_ELEMENTS(table) + 1] = {0};
    for (guint i = 0; i < G_N_ELEMENTS(table); i++)
        entries[i] = (GOptionEntry){
            table[i].name, 0, 0, table[i].kind, G_STRUCT_MEMBER_P(import, table[i].offset), table[i].help,
            table[i].value};
    if (in_main_help) {
        g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
        return;
    }
    GOptionGroup *group = g_option_group_new("import", N_("Options for a Spreadsheet:"),
                                             N_("Show the options for a spreadsheet as FILE"), NULL, NULL);
    g_option_group_set_translation_domain(group, GETTEXT_PACKAGE);
    g_option_group_add_entries(group, entries);
    g_option_context_add_group(context, group);
}

const char *cli_import_find_given(const CliImport *import)
{
    for (guint i = 0; i < G_N_ELEMENTS(table); i++)
        if (G_STRUCT_MEMBER(gpointer, import, table[i].offset))
            return table[i].name;
    return NULL;
}

static gboolean check_utf8(const CliImport *import, GError **error)
{
    for (guint i = 0; i < G_N_ELEMENTS(table); i++) {
        char *once[] = {G_STRUCT_MEMBER(gpointer, import, table[i].offset), NULL};
        char **texts = once[0] && table[i].kind == G_OPTION_ARG_FILENAME_ARRAY
                           ? G_STRUCT_MEMBER(char **, import, table[i].offset)
                           : once;
        for (; *texts; texts++)
            if (!g_utf8_validate(*texts, -1, NULL))
                return cli_fail_usage(error, _("The value of --%s is not UTF-8"), table[i].name);
    }
    return TRUE;
}

/* The plant */

/* A script means the same in every locale, so there is no comma that could be read in two ways. */
static gboolean make_plain(const char *text, char plain[TANDEM_PLAIN_SIZE])
{
    return tandem_plain_value(text, plain) && *plain != '-' && !strchr(plain, ',');
}

static gboolean parse_time(const char *option, const char *text, TandemTimeUnit unit, TandemDecimal *time,
                           GError **error)
{
    char plain[TANDEM_PLAIN_SIZE];
    TandemFine seconds;
    return (make_plain(text, plain) &&
            tandem_duration_read(plain, '.', (TandemDurationStyle){unit}, &seconds) &&
            tandem_fine_round(seconds, tandem_time_unit_seconds(unit), time)) ||
           cli_fail_usage(error, _("%s takes a time such as 90, 1:30 or 1.5h, not “%s”"), option, text);
}

static gboolean parse_count(const char *option, const char *text, guint least, guint most, guint64 *count,
                            GError **error)
{
    return !text || g_ascii_string_to_unsigned(text, 10, least, most, count, NULL) ||
           cli_fail_usage(error, _("%s takes a whole number from %u to %u, not “%s”"), option, least, most,
                          text);
}

static gboolean parse_capacity(const char *text, TandemScenario *plant, TandemDecimal *capacity,
                               GError **error)
{
    char plain[TANDEM_PLAIN_SIZE];
    TandemFine value;
    const char *unit;
    if (!make_plain(text, plain) || !tandem_amount_read(plain, '.', &value, &unit) ||
        !tandem_fine_round(value, 1, capacity))
        return cli_fail_usage(
            error, _("--capacity takes a size up to 1000000000, such as 33, 7.5 or “24 t”, not “%s”"), text);
    if (*unit)
        plant->size_unit = tandem_scenario_keep_text(plant, unit);
    return TRUE;
}

static gboolean add_machines_and_vehicles(const CliImport *import, TandemScenario *plant, GError **error)
{
    guint64 machines = DEFAULT_COUNT;
    guint64 vehicles = DEFAULT_COUNT;
    TandemDecimal capacity;
    if (!parse_count("--machines", import->machines, 1, TANDEM_MAX_MACHINES, &machines, error) ||
        !parse_count("--vehicles", import->vehicles, 1, TANDEM_MAX_VEHICLES, &vehicles, error) ||
        !parse_capacity(import->capacity, plant, &capacity, error))
        return FALSE;
    for (guint i = 1; i <= MAX(machines, vehicles); i++) {
        g_autofree char *machine = g_strdup_printf("%s %u", _("Machine"), i);
        g_autofree char *vehicle = g_strdup_printf("%s %u", _("Vehicle"), i);
        if (i <= machines)
            tandem_scenario_add_machine(plant, machine);
        if (i <= vehicles)
            tandem_scenario_add_vehicle(plant, vehicle, capacity);
    }
    return TRUE;
}

static gboolean add_round_trip(const char *text, CliImportSettings *settings, GError **error)
{
    TandemScenario *plant = settings->plant;
    const char *sign = strrchr(text, '=');
    TandemDecimal time;
    if (!parse_time("--round-trip", sign ? sign + 1 : text, plant->time_unit, &time, error))
        return FALSE;
    if (!sign) {
        settings->round_trip = time;
        return TRUE;
    }
    g_autofree char *name = g_strstrip(g_strndup(text, sign - text));
    if (!*name)
        return cli_fail_usage(error, _("--round-trip “%s” names no customer"), text);
    for (guint i = 0; i < plant->n_customers; i++)
        if (g_str_equal(plant->customers[i].name, name))
            return cli_fail_usage(error, _("--round-trip names “%s” twice"), name);
    tandem_scenario_add_customer(plant, name, time);
    return TRUE;
}

static gboolean set_clock(const CliImport *import, TandemScenario *plant, GError **error)
{
    g_autoptr(GError) cause = NULL;
    if (import->time_unit && !tandem_time_unit_from_string(import->time_unit, &plant->time_unit) &&
        !tandem_time_unit_from_word(import->time_unit, strlen(import->time_unit), &plant->time_unit))
        return cli_fail_usage(error, _("--time-unit is second, minute, hour or day, not “%s”"),
                              import->time_unit);
    if (!tandem_scenario_set_clock(plant, NULL, import->time_zone, &cause))
        return cli_fail_usage(error, "--time-zone: %s", cause->message);
    return tandem_scenario_set_clock(plant, import->start, import->time_zone, &cause) ||
           cli_fail_usage(error, "--start: %s", cause->message);
}

static gboolean settle_plant(const CliImport *import, CliImportSettings *settings, GError **error)
{
    if (!import->capacity || !import->round_trips)
        return cli_fail_usage(error,
                              _("A list of orders needs the vehicles’ --capacity and the --round-trip time"));
    if (!set_clock(import, settings->plant, error) ||
        !add_machines_and_vehicles(import, settings->plant, error))
        return FALSE;
    for (char **text = import->round_trips; *text; text++)
        if (!add_round_trip(*text, settings, error))
            return FALSE;
    return TRUE;
}

/* Reading the file */

static gboolean fail_column(const char *text, GError **error)
{
    g_autoptr(GString) fields = g_string_new(NULL);
    for (TandemField field = 0; field < TANDEM_N_FIELDS; field++)
        g_string_append_printf(fields, "%s%s", field ? ", " : "", tandem_field_to_string(field));
    return cli_fail_usage(error, _("--column takes FIELD=HEADER, not “%s”. The fields are %s"), text,
                          fields->str);
}

static gboolean settle_columns(const CliImport *import, TandemImportOptions *options, GError **error)
{
    for (char **text = import->columns; text && *text; text++) {
        const char *sign = strchr(*text, '=');
        g_autofree char *word = g_strndup(*text, sign ? sign - *text : 0);
        TandemField field = tandem_field_from_string(word);
        if (!sign || field == TANDEM_FIELD_NONE)
            return fail_column(*text, error);
        options->headers[field] = sign[1] ? sign + 1 : NULL;
        options->columns[field] = TANDEM_IMPORT_NONE;
    }
    return TRUE;
}

static gboolean settle_date_order(const char *text, TandemImportOptions *options, GError **error)
{
    static const char *const words[] = {
        [TANDEM_DATE_ORDER_DMY] = "dmy", [TANDEM_DATE_ORDER_MDY] = "mdy", [TANDEM_DATE_ORDER_YMD] = "ymd"};
    for (TandemDateOrder order = TANDEM_DATE_ORDER_DMY; order < G_N_ELEMENTS(words); order++) {
        if (g_ascii_strcasecmp(text, words[order]) == 0) {
            options->date_orders[TANDEM_FIELD_RELEASE] = options->date_orders[TANDEM_FIELD_DUE] = order;
            return TRUE;
        }
    }
    return cli_fail_usage(error, _("--date-order is dmy, mdy or ymd, not “%s”"), text);
}

static gboolean settle_separator(const char *text, char *separator, GError **error)
{
    gboolean tab = g_str_equal(text, "tab") || g_str_equal(text, "\\t") || g_str_equal(text, "\t");
    *separator = tab ? '\t' : *text;
    return tab || (g_ascii_ispunct(*text) && *text != '"' && !text[1]) ||
           cli_fail_usage(error, _("--separator takes one punctuation mark or “tab”, not “%s”"), text);
}

static gboolean settle_reading(const CliImport *import, CliImportSettings *settings, GError **error)
{
    TandemImportOptions *options = &settings->options;
    guint64 header_row = 0;
    if (!parse_count("--header-row", import->header_row, 0, TANDEM_MAX_ORDERS, &header_row, error))
        return FALSE;
    if (import->header_row)
        options->header_row = header_row > 0 ? (int)header_row : TANDEM_IMPORT_NONE;
    if (import->decimal && !g_str_equal(import->decimal, ".") && !g_str_equal(import->decimal, ","))
        return cli_fail_usage(error, _("--decimal is . or , and not “%s”"), import->decimal);
    options->decimal_mark = import->decimal ? *import->decimal : '\0';
    options->trust_time_unit = import->time_unit != NULL;
    settings->text.encoding = import->encoding;
    return settle_columns(import, options, error) &&
           (!import->date_order || settle_date_order(import->date_order, options, error)) &&
           (!import->separator || settle_separator(import->separator, &settings->text.separator, error)) &&
           (!import->processing || parse_time("--processing", import->processing, settings->plant->time_unit,
                                              &options->processing, error));
}

gboolean cli_import_settle(const CliImport *import, const char *scenario_name, CliImportSettings *settings,
                           GError **error)
{
    *settings = (CliImportSettings){tandem_scenario_new(scenario_name), TANDEM_NO_ROUND_TRIP,
                                    .options = tandem_import_options_default()};
    return check_utf8(import, error) && settle_plant(import, settings, error) &&
           settle_reading(import, settings, error);
}

void cli_import_settings_clear(CliImportSettings *settings)
{
    g_clear_pointer(&settings->plant, tandem_scenario_unref);
}
