/* What a spreadsheet's column can mean. */
#pragma once

#include "scenario.h"

typedef enum {
    TANDEM_FIELD_ID,
    TANDEM_FIELD_PROCESSING,
    TANDEM_FIELD_SIZE,
    TANDEM_FIELD_QUANTITY,
    TANDEM_FIELD_UNIT_PROCESSING,
    TANDEM_FIELD_UNIT_SIZE,
    TANDEM_FIELD_SETUP,
    TANDEM_FIELD_CUSTOMER,
    TANDEM_FIELD_RELEASE,
    TANDEM_FIELD_DUE,
    TANDEM_FIELD_NOTE,
    TANDEM_N_FIELDS,
    TANDEM_FIELD_NONE = TANDEM_N_FIELDS, /* a column that is not imported */
} TandemField;

/* The word of the command line: "id", "unit-processing". */
const char *tandem_field_to_string(TandemField field);

/* TANDEM_FIELD_NONE if there is no such word. */
TandemField tandem_field_from_string(const char *text);

/* Translated, in header capitals. */
const char *tandem_field_get_title(TandemField field);

static inline gboolean tandem_field_is_duration(TandemField field)
{
    return field == TANDEM_FIELD_PROCESSING || field == TANDEM_FIELD_UNIT_PROCESSING ||
           field == TANDEM_FIELD_SETUP;
}

static inline gboolean tandem_field_is_size(TandemField field)
{
    return field == TANDEM_FIELD_SIZE || field == TANDEM_FIELD_UNIT_SIZE;
}

/* A duration, a size or the quantity. */
static inline gboolean tandem_field_is_amount(TandemField field)
{
    return tandem_field_is_duration(field) || tandem_field_is_size(field) || field == TANDEM_FIELD_QUANTITY;
}

static inline gboolean tandem_field_is_moment(TandemField field)
{
    return field == TANDEM_FIELD_RELEASE || field == TANDEM_FIELD_DUE;
}
