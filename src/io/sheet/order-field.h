/* What a spreadsheet's column can mean, and how its header tells. */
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
