/* How an import speaks to the user: questions and notices. */
#include <glib/gi18n-lib.h>

#include "import-steps.h"

static void add_notice(TandemImport *import, const char *format, va_list arguments) G_GNUC_PRINTF(2, 0);

static void add_notice(TandemImport *import, const char *format, va_list arguments)
{
    g_ptr_array_add(import->notices, g_strdup_vprintf(format, arguments));
}

void tandem_import_add_notice(TandemImport *import, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_notice(import, format, arguments);
    va_end(arguments);
}

void tandem_import_add_doubt(TandemImport *import, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_notice(import, format, arguments);
    va_end(arguments);
    import->doubtful = TRUE;
}

static void choice_clear(gpointer choice)
{
    g_free(((TandemChoice *)choice)->label);
}

TandemQuestion *tandem_import_ask(TandemImport *import, TandemQuestionKind kind, TandemField field,
                                  char *text)
{
    TandemQuestion *question = g_new(TandemQuestion, 1);
    *question = (TandemQuestion){kind, field, text, g_array_new(FALSE, FALSE, sizeof(TandemChoice))};
    g_array_set_clear_func(question->choices, choice_clear);
    g_ptr_array_add(import->questions, question);
    if (field != TANDEM_FIELD_NONE)
        import->sources[field].undecided = TRUE;
    return question;
}

void tandem_question_add_choice(TandemQuestion *question, char *label, int value)
{
    TandemChoice choice = {label, value};
    g_array_append_val(question->choices, choice);
}

void tandem_question_free(gpointer data)
{
    TandemQuestion *question = data;
    g_free(question->text);
    g_array_unref(question->choices);
    g_free(question);
}

void tandem_question_answer(const TandemQuestion *question, int value, TandemImportOptions *options)
{
    switch (question->kind) {
    case TANDEM_ASK_SHEET:
        options->sheet = value;
        break;
    case TANDEM_ASK_COLUMN:
        options->columns[question->field] = value;
        break;
    case TANDEM_ASK_DECIMAL_MARK:
        options->decimal_mark = (char)value;
        break;
    case TANDEM_ASK_DATE_ORDER:
        options->date_orders[question->field] = value;
        break;
    case TANDEM_ASK_TIME_UNIT:
        options->time_units[question->field] = value;
        break;
    case TANDEM_ASK_SIZE_UNIT:
        options->ignore_size_unit = value;
        break;
    case TANDEM_ASK_CUSTOMER:
        options->customer = value;
        break;
    case TANDEM_ASK_START:
        g_return_if_reached();
    }
}

const char *tandem_decimal_mark_get_title(char mark)
{
    return mark == '.' ? _("Point: 1,234.5") : _("Comma: 1.234,5");
}

const char *tandem_date_order_get_title(TandemDateOrder order)
{
    return order == TANDEM_DATE_ORDER_DMY   ? _("Day First")
           : order == TANDEM_DATE_ORDER_MDY ? _("Month First")
                                            : _("Year First");
}

const char *tandem_time_unit_get_title(TandemTimeUnit unit)
{
    static const char *const titles[] = {N_("Seconds"), N_("Minutes"), N_("Hours"), N_("Days")};
    return _(titles[unit]);
}
