#include <glib/gi18n-lib.h>
#include <string.h>

#include "errors.h"
#include "import-steps.h"
#include "plain-text.h"

TandemImportOptions tandem_import_options_default(void)
{
    TandemImportOptions options = {
        .sheet = TANDEM_IMPORT_FIND,
        .header_row = TANDEM_IMPORT_FIND,
        .processing = TANDEM_IMPORT_NONE,
        .customer = TANDEM_IMPORT_FIND,
    };
    for (TandemField field = 0; field < TANDEM_N_FIELDS; field++)
        options.columns[field] = options.bare_columns[field] = options.time_units[field] = TANDEM_IMPORT_FIND;
    return options;
}

TandemImport *tandem_import_new(TandemWorkbook *workbook, const TandemImportOptions *options, GError **error)
{
    g_autoptr(TandemImport) import = g_new0(TandemImport, 1);
    import->workbook = tandem_workbook_ref(workbook);
    import->rows = g_array_new(FALSE, FALSE, sizeof(TandemImportRow));
    import->questions = g_ptr_array_new_with_free_func(tandem_question_free);
    import->notices = g_ptr_array_new_with_free_func(g_free);
    for (TandemField field = 0; field < TANDEM_N_FIELDS; field++)
        import->sources[field] = (TandemImportSource){TANDEM_IMPORT_NONE, TANDEM_IMPORT_NONE};
    if (workbook->encoding_guessed)
        tandem_import_add_notice(import, _("The text is not Unicode, and is read as %s"), workbook->encoding);
    return tandem_import_find_table(import, options, error) ? g_steal_pointer(&import) : NULL;
}

static gboolean is_used(const TandemImport *import, int column)
{
    for (TandemField field = 0; field < TANDEM_N_FIELDS; field++)
        if (import->sources[field].column == column || import->sources[field].companion == column)
            return TRUE;
    return FALSE;
}

static void tell_of_spare_columns(TandemImport *import)
{
    TandemMentions spare = {0};
    for (int column = 0; column < (int)import->sheet->n_columns; column++) {
        if (!import->columns[column].sample || is_used(import, column))
            continue;
        g_autofree char *name =
            spare.count < TANDEM_MOST_MENTIONS ? tandem_import_name_column(import, column) : g_strdup("");
        tandem_mentions_add(&spare, "%s", name);
    }
    /* Without headers, nothing says that they are not wanted. */
    import->doubtful |= spare.count > 0 && !import->header_row;
    if (spare.count > 0)
        tandem_import_add_notice(
            import, ngettext("Column %s is not imported", "Columns %s are not imported", spare.count),
            spare.text);
}

gboolean tandem_import_read(TandemImport *import, const TandemScenario *plant,
                            const TandemImportOptions *options, TandemSheetProgress *progress, GError **error)
{
    g_return_val_if_fail(!import->scenario, FALSE);
    import->scenario = tandem_scenario_copy_plant(plant);
    if (import->first_row == import->sheet->rows->len)
        return TRUE;
    if (!tandem_import_find_columns(import, options, error))
        return FALSE;
    tandem_import_find_units(import, options);
    tandem_import_find_notation(import, options);
    if (import->questions->len == 0)
        tell_of_spare_columns(import);
    if (!tandem_import_read_rows(import, options, progress, error))
        return FALSE;
    tandem_import_settle_ids(import, options->existing);
    return TRUE;
}

void tandem_import_free(TandemImport *import)
{
    for (guint i = 0; import->columns && i < import->sheet->n_columns; i++)
        g_free(import->columns[i].title);
    g_free(import->columns);
    g_clear_pointer(&import->scenario, tandem_scenario_unref);
    g_array_unref(import->rows);
    g_ptr_array_unref(import->questions);
    g_ptr_array_unref(import->notices);
    tandem_workbook_unref(import->workbook);
    g_free(import);
}

gboolean tandem_import_check_not_empty(const TandemImport *import, GError **error)
{
    if (import->scenario->n_orders > 0)
        return TRUE;
    if (import->sheet->rows->len == 0 && *import->sheet->name)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("There are no orders: sheet “%s” is empty"),
                           import->sheet->name);
    if (import->sheet->rows->len == 0)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("There are no orders: the file is empty"));
    if (import->n_problems > 0)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("There are no orders: every row has a problem"));
    if (import->header_row)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("There are no orders below the headers in row %u"),
                           import->header_row->number);
    return tandem_fail(error, TANDEM_ERROR_INVALID, _("There are no orders, only titles and totals"));
}

TandemField tandem_import_get_field(const TandemImport *import, int column)
{
    TandemField field = 0;
    while (field < TANDEM_N_FIELDS && import->sources[field].column != column)
        field++;
    return field;
}

char *tandem_import_name_column(const TandemImport *import, int column)
{
    const char *title = import->columns[column].title;
    g_autofree char *letters = tandem_column_letters(column);
    if (!*title)
        return g_steal_pointer(&letters);
    g_autofree char *excerpt = tandem_excerpt(title);
    for (int other = 0; other < (int)import->sheet->n_columns; other++)
        if (other != column && g_str_equal(title, import->columns[other].title))
            /* Translators: a column's header and its letter */
            return g_strdup_printf(_("“%s” (%s)"), excerpt, letters);
    return g_strdup_printf(_("“%s”"), excerpt);
}

char *tandem_import_name_scenario(const char *path)
{
    g_autofree char *name = path ? g_filename_display_basename(path) : g_strdup("");
    char *dot = strrchr(name, '.');
    if (dot)
        *dot = '\0';
    return g_strdup(*g_strstrip(name) ? name : _("Orders"));
}
