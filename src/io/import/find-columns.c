/* Decides which column gives which field. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "errors.h"
#include "import-steps.h"

#define MOST_CHOICES 100

static const char *ask_which(TandemField field)
{
    static const char *const questions[TANDEM_N_FIELDS] = {
        [TANDEM_FIELD_ID] = N_("Which column has the order’s id: %s?"),
        [TANDEM_FIELD_PROCESSING] = N_("Which column has the processing time: %s?"),
        [TANDEM_FIELD_SIZE] = N_("Which column has the size that fills the vehicles: %s?"),
        [TANDEM_FIELD_QUANTITY] = N_("Which column has the quantity: %s?"),
        [TANDEM_FIELD_UNIT_PROCESSING] = N_("Which column has the time per unit: %s?"),
        [TANDEM_FIELD_UNIT_SIZE] = N_("Which column has the size per unit: %s?"),
        [TANDEM_FIELD_SETUP] = N_("Which column has the setup time: %s?"),
        [TANDEM_FIELD_CUSTOMER] = N_("Which column has the customer: %s?"),
        [TANDEM_FIELD_RELEASE] = N_("Which column has the release time: %s?"),
        [TANDEM_FIELD_DUE] = N_("Which column has the due time: %s?"),
    };
    return _(questions[field]);
}

static TandemQuestion *ask_among(TandemImport *import, TandemField field, const GArray *columns)
{
    TandemQuestion *question = tandem_import_ask(import, TANDEM_ASK_COLUMN, field, NULL);
    TandemMentions names = {0};
    for (guint i = 0; i < MIN(columns->len, MOST_CHOICES); i++) {
        int column = g_array_index(columns, int, i);
        g_autofree char *name = tandem_import_name_column(import, column);
        tandem_mentions_add(&names, "%s", name);
        tandem_question_add_choice(question, g_steal_pointer(&name), column);
    }
    GString *text = g_string_new(ask_which(field));
    g_string_replace(text, "%s", names.text, 1);
    question->text = g_string_free(text, FALSE);
    return question;
}

static gboolean fail_no_column(const TandemImport *import, const char *name, GError **error)
{
    TandemMentions names = {0};
    for (int column = 0; column < (int)import->sheet->n_columns && names.count <= TANDEM_MOST_MENTIONS;
         column++) {
        g_autofree char *each = tandem_import_name_column(import, column);
        tandem_mentions_add(&names, "%s", each);
    }
    return tandem_fail(error, TANDEM_ERROR_INVALID, _("There is no column “%s”, only %s"), name, names.text);
}

/* Sets what the options say. `open` gets the fields that they leave to the headers. */
static gboolean take_options(TandemImport *import, const TandemImportOptions *options, gboolean *open,
                             GError **error)
{
    for (TandemField field = 0; field < TANDEM_N_FIELDS; field++) {
        int column = options->columns[field];
        if (options->headers[field]) {
            column = tandem_import_find_named_column(import, options->headers[field]);
            if (column == TANDEM_IMPORT_NONE)
                return fail_no_column(import, options->headers[field], error);
        }
        open[field] = column == TANDEM_IMPORT_FIND;
        if (column >= 0 && column < (int)import->sheet->n_columns)
            import->sources[field].column = column;
    }
    return TRUE;
}

/* An empty column yields to a filled one, and a vague header to a clear one. 0 for no candidate. */
static guint rank(const TandemImport *import, int column, TandemField field)
{
    const TandemImportColumn *each = &import->columns[column];
    TandemField taken_by = tandem_import_get_field(import, column);
    /* Pieces may be both what is made and what fills a vehicle. */
    gboolean is_free =
        taken_by == TANDEM_FIELD_NONE || (field == TANDEM_FIELD_QUANTITY && taken_by == TANDEM_FIELD_SIZE);
    if (each->header.meaning.field != field || !is_free)
        return 0;
    if (!each->sample)
        return field == TANDEM_FIELD_PROCESSING || field == TANDEM_FIELD_SIZE;
    return each->header.meaning.weak ? 2 : 3;
}

static gboolean is_time_of_day(const char *text)
{
    return text && strcspn(text, ":") <= 2 && strchr(text, ':');
}

static GArray *find_candidates(const TandemImport *import, TandemField field)
{
    GArray *candidates = g_array_new(FALSE, FALSE, sizeof(int));
    guint best = 1;
    for (int column = 0; column < (int)import->sheet->n_columns; column++) {
        guint each = rank(import, column, field);
        if (each > best)
            g_array_set_size(candidates, 0);
        if (each >= best)
            g_array_append_val(candidates, column);
        best = MAX(best, each);
    }
    return candidates;
}

static void find_by_header(TandemImport *import, TandemField field)
{
    g_autoptr(GArray) candidates = find_candidates(import, field);
    if (candidates->len == 0)
        return;
    const int *columns = &g_array_index(candidates, int, 0);
    const TandemImportColumn *first = &import->columns[columns[0]];
    /* "Due Date" and "Due Time" are one moment. */
    gboolean date_and_time = candidates->len == 2 && tandem_field_is_moment(field) &&
                             !is_time_of_day(first->sample) &&
                             is_time_of_day(import->columns[columns[1]].sample);
    /* Neither a note nor a mere counter changes the schedule, and the spare columns are named. */
    gboolean harmless =
        field == TANDEM_FIELD_NOTE || (field == TANDEM_FIELD_ID && first->header.meaning.weak);
    if (candidates->len > 1 && !date_and_time && !harmless) {
        ask_among(import, field, candidates);
        return;
    }
    import->sources[field].column = columns[0];
    if (date_and_time)
        import->sources[field].companion = columns[1];
    if (first->header.meaning.weak && field != TANDEM_FIELD_NOTE) {
        g_autofree char *name = tandem_import_name_column(import, columns[0]);
        /* Translators: a column's header, then a field such as "Processing" */
        tandem_import_add_notice(import, _("Column %s is read as %s"), name, tandem_field_get_title(field));
    }
}

static void find_field(TandemImport *import, const TandemImportOptions *options, const gboolean *open,
                       TandemField field)
{
    int bare = options->bare_columns[field];
    if (!open[field])
        return;
    if (import->header_row)
        find_by_header(import, field);
    else if (bare >= 0 && bare < (int)import->sheet->n_columns && import->columns[bare].sample &&
             tandem_import_get_field(import, bare) == TANDEM_FIELD_NONE)
        import->sources[field].column = bare;
}

static gboolean is_spoken_for(const TandemImport *import, TandemField field)
{
    return tandem_import_has(import, field) || import->sources[field].undecided;
}

/* A total is better than its parts, unless its column is empty or the user chose the parts. */
static void find_total_or_parts(TandemImport *import, const TandemImportOptions *options,
                                const gboolean *open, TandemField total, TandemField per_unit)
{
    TandemImportSource *source = &import->sources[total];
    if (tandem_import_has(import, per_unit)) {
        if (tandem_import_has(import, total))
            import->sources[per_unit].column = TANDEM_IMPORT_NONE;
        return;
    }
    find_field(import, options, open, total);
    const TandemImportColumn *column = source->column >= 0 ? &import->columns[source->column] : NULL;
    if (source->undecided || (column && (!open[total] || (column->sample && !column->header.meaning.weak))))
        return;
    find_field(import, options, open, per_unit);
    if (is_spoken_for(import, per_unit))
        source->column = TANDEM_IMPORT_NONE;
}

static gboolean any_header_names(const TandemImport *import, TandemField field)
{
    for (guint column = 0; column < import->sheet->n_columns; column++)
        if (import->columns[column].header.meaning.field == field && import->columns[column].sample)
            return TRUE;
    return FALSE;
}

/* A run time leaves the setup out. A total, or a time beside its own parts, has it already. */
static gboolean includes_setup(const TandemImport *import)
{
    int column = import->sources[TANDEM_FIELD_PROCESSING].column;
    return column >= 0 && (import->columns[column].header.meaning.whole ||
                           any_header_names(import, TANDEM_FIELD_UNIT_PROCESSING));
}

static void ask_for_missing(TandemImport *import, TandemField field, const char *statement)
{
    g_autoptr(GArray) columns = g_array_new(FALSE, FALSE, sizeof(int));
    for (int column = 0; column < (int)import->sheet->n_columns; column++)
        if (import->columns[column].sample && strpbrk(import->columns[column].sample, G_CSET_DIGITS) &&
            tandem_import_get_field(import, column) == TANDEM_FIELD_NONE)
            g_array_append_val(columns, column);
    TandemQuestion *question = ask_among(import, field, columns);
    question->lacks_times = field == TANDEM_FIELD_PROCESSING;
    if (columns->len < 2) {
        g_free(question->text);
        question->text = g_strdup(statement);
    }
}

static void ask_for_customer(TandemImport *import)
{
    const TandemScenario *plant = import->scenario;
    TandemQuestion *question = tandem_import_ask(import, TANDEM_ASK_CUSTOMER, TANDEM_FIELD_NONE,
                                                 g_strdup(_("Which customer are these orders for?")));
    for (guint i = 0; i < plant->n_customers; i++)
        tandem_question_add_choice(question, g_strdup(plant->customers[i].name), (int)i);
}

static void ask_for_the_rest(TandemImport *import, const TandemImportOptions *options)
{
    gboolean time_per_unit = is_spoken_for(import, TANDEM_FIELD_UNIT_PROCESSING);
    gboolean size_per_unit = is_spoken_for(import, TANDEM_FIELD_UNIT_SIZE);
    if (!is_spoken_for(import, TANDEM_FIELD_PROCESSING) && !time_per_unit && options->processing < 0)
        ask_for_missing(import, TANDEM_FIELD_PROCESSING,
                        _("No header names the processing time. Which column has it?"));
    if (!is_spoken_for(import, TANDEM_FIELD_SIZE) && !size_per_unit)
        ask_for_missing(import, TANDEM_FIELD_SIZE,
                        _("No header names the size that fills the vehicles. Which column has it?"));
    if (!is_spoken_for(import, TANDEM_FIELD_QUANTITY) && (time_per_unit || size_per_unit))
        ask_for_missing(import, TANDEM_FIELD_QUANTITY,
                        _("A time or size per unit needs a quantity. Which column has it?"));
    if (!is_spoken_for(import, TANDEM_FIELD_CUSTOMER) && import->scenario->n_customers > 1 &&
        options->customer < 0)
        ask_for_customer(import);
}

gboolean tandem_import_find_columns(TandemImport *import, const TandemImportOptions *options, GError **error)
{
    gboolean open[TANDEM_N_FIELDS] = {0};
    if (!take_options(import, options, open, error))
        return FALSE;
    find_field(import, options, open, TANDEM_FIELD_ID);
    find_total_or_parts(import, options, open, TANDEM_FIELD_PROCESSING, TANDEM_FIELD_UNIT_PROCESSING);
    find_total_or_parts(import, options, open, TANDEM_FIELD_SIZE, TANDEM_FIELD_UNIT_SIZE);
    if (is_spoken_for(import, TANDEM_FIELD_UNIT_PROCESSING) || is_spoken_for(import, TANDEM_FIELD_UNIT_SIZE))
        find_field(import, options, open, TANDEM_FIELD_QUANTITY);
    if (!includes_setup(import))
        find_field(import, options, open, TANDEM_FIELD_SETUP);
    if (tandem_import_has(import, TANDEM_FIELD_SETUP) && tandem_import_has(import, TANDEM_FIELD_PROCESSING))
        tandem_import_add_doubt(import, _("The setup time is added to the processing time"));
    for (TandemField field = TANDEM_FIELD_CUSTOMER; field < TANDEM_N_FIELDS; field++)
        find_field(import, options, open, field);
    ask_for_the_rest(import, options);
    return TRUE;
}
