/* The one table of what people call each field. */
#pragma once

#include "order-field.h"

typedef struct {
    TandemField field;    /* TANDEM_FIELD_NONE for a column of units */
    gboolean weak;        /* it often means something else, and yields to any other name for the field */
    gboolean whole;       /* a processing time that includes the setup */
    TandemField units_of; /* for a column of units: PROCESSING, SIZE, or NONE if the name does not tell */
} TandemAlias;

/* `key` is as tandem_plain_key() spells it. NULL if it is no alias. */
const TandemAlias *tandem_alias_find(const char *key);
