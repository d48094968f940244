#include "order-field.h"

#include <glib/gi18n-lib.h>

static const struct {
    const char *word, *title;
} fields[] = {
    [TANDEM_FIELD_ID] = {"id", NC_("column", "Order")},
    [TANDEM_FIELD_PROCESSING] = {"processing", NC_("column", "Processing")},
    [TANDEM_FIELD_SIZE] = {"size", NC_("column", "Size")},
    [TANDEM_FIELD_QUANTITY] = {"quantity", NC_("column", "Quantity")},
    [TANDEM_FIELD_UNIT_PROCESSING] = {"unit-processing", NC_("column", "Time per Unit")},
    [TANDEM_FIELD_UNIT_SIZE] = {"unit-size", NC_("column", "Size per Unit")},
    /* Translators: the time that it takes to prepare a machine for an order */
    [TANDEM_FIELD_SETUP] = {"setup", NC_("column", "Setup")},
    [TANDEM_FIELD_CUSTOMER] = {"customer", NC_("column", "Customer")},
    [TANDEM_FIELD_RELEASE] = {"release", NC_("column", "Release")},
    [TANDEM_FIELD_DUE] = {"due", NC_("column", "Due")},
    [TANDEM_FIELD_NOTE] = {"note", NC_("column", "Note")},
    [TANDEM_FIELD_NONE] = {"", NC_("column", "Not Imported")},
};

const char *tandem_field_to_string(TandemField field)
{
    return fields[field].word;
}

TandemField tandem_field_from_string(const char *text)
{
    TandemField field = 0;
    while (field < TANDEM_N_FIELDS && g_ascii_strcasecmp(text, fields[field].word) != 0)
        field++;
    return field;
}

const char *tandem_field_get_title(TandemField field)
{
    return g_dpgettext2(GETTEXT_PACKAGE, "column", fields[field].title);
}
