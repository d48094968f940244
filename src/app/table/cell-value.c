#include "cell-value.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "clock.h"
#include "errors.h"
#include "format.h"
#include "plain-text.h"
#include "text-key.h"
#include "typed-value.h"

#define CUSTOMERS_NAMED 6

/* The customers whose names start with the text; only one if that is its whole name. */
static GArray *find_customers(const TandemScenario *scenario, const char *text)
{
    GArray *found = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GString) typed = g_string_new(NULL);
    g_autoptr(GString) name = g_string_new(NULL);
    guint whole = TANDEM_NO_INDEX;
    tandem_text_fold(typed, text);
    for (guint i = 0; i < scenario->n_customers; i++) {
        tandem_text_fold(g_string_truncate(name, 0), scenario->customers[i].name);
        if (g_str_has_prefix(name->str, typed->str))
            g_array_append_val(found, i);
        if (g_string_equal(name, typed) &&
            (whole == TANDEM_NO_INDEX || strcmp(scenario->customers[i].name, text) == 0))
            whole = i;
    }
    if (whole != TANDEM_NO_INDEX)
        g_array_append_val(g_array_set_size(found, 0), whole);
    return found;
}

static char *name_customers(const TandemScenario *scenario, const GArray *customers)
{
    GString *names = g_string_new(NULL);
    for (guint i = 0; i < MIN(customers->len, CUSTOMERS_NAMED); i++) {
        g_autofree char *name = tandem_excerpt(scenario->customers[g_array_index(customers, guint, i)].name);
        g_string_append_printf(names, "%s%s", i > 0 ? " · " : "", name);
    }
    if (customers->len > CUSTOMERS_NAMED)
        g_string_append(names, " …");
    return g_string_free(names, FALSE);
}

static gboolean read_customer(const TandemScenario *scenario, const char *text, guint *customer,
                              GError **error)
{
    g_autoptr(GArray) found = find_customers(scenario, text);
    if (found->len == 1) {
        *customer = g_array_index(found, guint, 0);
        return TRUE;
    }
    g_autofree char *quoted = found->len == 0 ? tandem_excerpt(text) : name_customers(scenario, found);
    if (found->len == 0)
        return tandem_fail(error, TANDEM_ERROR_INVALID,
                           _("There is no customer “%s”. Add it under Customers first, with its round trip"),
                           quoted);
    return tandem_fail(error, TANDEM_ERROR_INVALID, _("Type more of the customer’s name: %s"), quoted);
}

static gboolean read_time(const TandemScenario *scenario, const char *text, gboolean is_due,
                          TandemDecimal *time, guint8 *is_date, GError **error)
{
    gboolean dated = FALSE;
    if (!*text)
        *time = is_due ? TANDEM_NO_DUE : 0;
    else if (!tandem_typed_time(scenario, text, is_due, time, &dated, error))
        return FALSE;
    *is_date = dated;
    return TRUE;
}

gboolean tandem_cell_value_read(const TandemScenario *scenario, TandemOrderColumn column, const char *text,
                                TandemOrder *order, GError **error)
{
    switch (column) {
    case TANDEM_COLUMN_ID:
        if (!*text)
            return tandem_fail(error, TANDEM_ERROR_INVALID, _("An order needs a name or a number"));
        order->id = text;
        return TRUE;
    case TANDEM_COLUMN_PROCESSING:
        return tandem_typed_duration(scenario->time_unit, text, &order->processing, error);
    case TANDEM_COLUMN_SIZE:
        return tandem_typed_size(scenario, text, &order->size, error);
    case TANDEM_COLUMN_CUSTOMER:
        return read_customer(scenario, text, &order->customer, error);
    case TANDEM_COLUMN_RELEASE:
        return read_time(scenario, text, FALSE, &order->release, &order->release_is_date, error);
    case TANDEM_COLUMN_DUE:
        return read_time(scenario, text, TRUE, &order->due, &order->due_is_date, error);
    case TANDEM_COLUMN_NOTE:
        order->note = *text ? text : NULL;
        return TRUE;
    default:
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("This column is a result of the schedule"));
    }
}

void tandem_cell_value_copy(TandemOrderColumn column, const TandemOrder *from, TandemOrder *to)
{
    switch (column) {
    case TANDEM_COLUMN_ID:
        to->id = from->id;
        break;
    case TANDEM_COLUMN_PROCESSING:
        to->processing = from->processing;
        break;
    case TANDEM_COLUMN_SIZE:
        to->size = from->size;
        break;
    case TANDEM_COLUMN_CUSTOMER:
        to->customer = from->customer;
        break;
    case TANDEM_COLUMN_RELEASE:
        to->release = from->release;
        to->release_is_date = from->release_is_date;
        break;
    case TANDEM_COLUMN_DUE:
        to->due = from->due;
        to->due_is_date = from->due_is_date;
        break;
    default:
        to->note = from->note;
    }
}

static char *spell_with_unit(const TandemScenario *scenario, TandemDecimal duration)
{
    g_autofree char *number = tandem_format_number(duration);
    return g_strconcat(number, " ", tandem_time_unit_symbol(scenario->time_unit), NULL);
}

char *tandem_cell_value_spell(const TandemScenario *scenario, guint order, TandemOrderColumn column)
{
    TandemListCell cell = tandem_order_input_cell(scenario, order, column);
    g_autoptr(GDateTime) date = tandem_list_cell_to_date(cell);
    if (date)
        return tandem_list_date_to_string(date);
    if (column == TANDEM_COLUMN_PROCESSING)
        return tandem_format_number(cell.value);
    return cell.scenario ? spell_with_unit(scenario, cell.value) : tandem_list_cell_format(cell);
}

static char *preview_time(const TandemScenario *scenario, TandemDecimal time, gboolean is_due)
{
    g_autoptr(GDateTime) date = tandem_scenario_time_to_date(scenario, time);
    if (!date)
        return tandem_format_duration(scenario, time);
    /* Translators: a g_date_time_format() pattern for "Monday, 22 March 2027, 16:35" */
    /* xgettext:no-c-format */
    g_autoptr(GString) pattern = g_string_new(_("%A, %-d %B %Y, %H:%M"));
    g_autoptr(GDateTime) day = is_due ? tandem_day_ending_at(date) : NULL;
    if (day)
        g_string_replace(pattern, "%H:%M", "24:00", 1);
    return g_date_time_format(day ? day : date, pattern->str);
}

char *tandem_cell_value_preview(const TandemScenario *scenario, TandemOrderColumn column, const char *text)
{
    if (column == TANDEM_COLUMN_CUSTOMER) {
        g_autoptr(GArray) found = find_customers(scenario, text);
        return found->len > 0 ? name_customers(scenario, found) : NULL;
    }
    TandemOrder order = {0};
    if (!*text || !tandem_cell_value_read(scenario, column, text, &order, NULL))
        return NULL;
    if (column == TANDEM_COLUMN_RELEASE || column == TANDEM_COLUMN_DUE)
        return preview_time(scenario, column == TANDEM_COLUMN_DUE ? order.due : order.release,
                            column == TANDEM_COLUMN_DUE);
    if (column != TANDEM_COLUMN_PROCESSING && column != TANDEM_COLUMN_SIZE)
        return NULL;
    g_autofree char *number =
        tandem_format_number(column == TANDEM_COLUMN_SIZE ? order.size : order.processing);
    if (strcmp(number, text) == 0)
        return NULL;
    return column == TANDEM_COLUMN_SIZE ? tandem_format_size(scenario, order.size)
                                        : spell_with_unit(scenario, order.processing);
}
