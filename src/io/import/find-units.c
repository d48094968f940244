/* Decides the unit of each column's bare numbers: from the options, its header, or a column of units. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "import-steps.h"
#include "plain-text.h"

static gboolean holds_units_of(const TandemImport *import, int column, TandemField field)
{
    const TandemImportColumn *units = &import->columns[column];
    TandemDurationStyle style;
    if (!units->sample || tandem_import_get_field(import, column) != TANDEM_FIELD_NONE)
        return FALSE;
    if (units->header.names_units && units->header.meaning.units_of != TANDEM_FIELD_NONE)
        return tandem_field_is_size(units->header.meaning.units_of) == tandem_field_is_size(field);
    if (!units->header.names_units && *units->title)
        return FALSE;
    if (tandem_field_is_size(field))
        return column == import->sources[field].column + 1 && !g_ascii_isdigit(*units->sample) &&
               tandem_size_unit_is_known(units->sample);
    /* Beside a quantity, M is metres. */
    return tandem_duration_style_from_unit(units->sample, &style) &&
           (column == import->sources[field].column + 1 ||
            (units->header.names_units && g_ascii_strcasecmp(units->sample, "m") != 0));
}

/* The nearest one to the right, as ERP systems place them, or else one to the left. */
static int find_unit_column(const TandemImport *import, TandemField field)
{
    int n_columns = (int)import->sheet->n_columns;
    for (int step = 1; step < n_columns; step++) {
        int column = (import->sources[field].column + step) % n_columns;
        if (holds_units_of(import, column, field))
            return column;
    }
    return TANDEM_IMPORT_NONE;
}

static void ask_time_unit(TandemImport *import, TandemField field)
{
    int column = import->sources[field].column;
    g_autofree char *name = tandem_import_name_column(import, column);
    TandemQuestion *question = tandem_import_ask(
        import, TANDEM_ASK_TIME_UNIT, field,
        g_strdup_printf(_("“%s” is not a known unit of time. What do the numbers in column %s count?"),
                        import->columns[column].header.unit, name));
    for (TandemTimeUnit unit = 0; unit <= TANDEM_TIME_UNIT_DAY; unit++)
        tandem_question_add_choice(question, g_strdup(tandem_time_unit_get_title(unit)), unit);
}

static void find_time_unit(TandemImport *import, const TandemImportOptions *options, TandemField field)
{
    TandemImportSource *source = &import->sources[field];
    const char *unit = import->columns[source->column].header.unit;
    source->style = (TandemDurationStyle){import->scenario->time_unit};
    source->has_unit = tandem_duration_style_from_unit(unit, &source->style);
    if (options->time_units[field] >= 0) {
        source->style.unit = options->time_units[field];
        source->has_unit = TRUE;
    }
    if (source->has_unit || tandem_field_is_moment(field))
        return;
    source->companion = find_unit_column(import, field);
    if (*unit && source->companion == TANDEM_IMPORT_NONE && !options->trust_time_unit)
        ask_time_unit(import, field);
}

/* The unit in the first cell that has one, such as "4.5 kg". */
static char *find_unit_in_cells(const TandemImport *import, const TandemImportSource *source)
{
    if (source->companion != TANDEM_IMPORT_NONE)
        return tandem_excerpt(import->columns[source->companion].sample);
    for (guint i = import->first_row; i < import->sheet->rows->len; i++) {
        const char *text =
            tandem_sheet_get_cell(import->sheet, tandem_sheet_get_row(import->sheet, i), source->column).text;
        char plain[TANDEM_PLAIN_SIZE];
        TandemFine value;
        const char *unit = "";
        if (g_ascii_isdigit(*text) && text[strspn(text, G_CSET_DIGITS ".,")] &&
            tandem_plain_value(text, plain) &&
            (tandem_amount_read(plain, '.', &value, &unit) ||
             tandem_amount_read(plain, ',', &value, &unit)) &&
            tandem_size_unit_is_known(unit))
            return g_strdup(unit);
    }
    return NULL;
}

static void find_size_unit(TandemImport *import, const TandemImportOptions *options, TandemField field)
{
    TandemImportSource *source = &import->sources[field];
    TandemScenario *scenario = import->scenario;
    const char *stated =
        options->size_unit ? options->size_unit : import->columns[source->column].header.unit;
    if (!*stated)
        source->companion = find_unit_column(import, field);
    g_autofree char *unit = *stated ? g_strdup(stated) : find_unit_in_cells(import, source);
    TandemFine one = TANDEM_FINE_ONE;
    if (!unit)
        return;
    if (!scenario->size_unit || !*scenario->size_unit)
        scenario->size_unit = tandem_scenario_keep_text(scenario, unit);
    gboolean converts = tandem_size_convert(&one, unit, scenario->size_unit);
    source->size_unit = tandem_scenario_keep_text(scenario, unit);
    source->target_unit = converts ? scenario->size_unit : source->size_unit;
    if (converts && one != TANDEM_FINE_ONE)
        tandem_import_add_notice(import, _("Sizes are converted from %s to %s"), unit, scenario->size_unit);
    if (converts || options->ignore_size_unit)
        return;
    TandemQuestion *question =
        tandem_import_ask(import, TANDEM_ASK_SIZE_UNIT, field,
                          g_strdup_printf(_("The sizes are in %s, but the vehicles’ capacities are in %s. "
                                            "Are the numbers right as they are?"),
                                          unit, scenario->size_unit));
    tandem_question_add_choice(question, g_strdup(_("Keep the Numbers")), TRUE);
}

void tandem_import_find_units(TandemImport *import, const TandemImportOptions *options)
{
    for (TandemField field = 0; field < TANDEM_N_FIELDS; field++) {
        if (!tandem_import_has(import, field))
            continue;
        if (tandem_field_is_duration(field) || tandem_field_is_moment(field))
            find_time_unit(import, options, field);
        else if (tandem_field_is_size(field))
            find_size_unit(import, options, field);
    }
}
