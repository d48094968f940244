/* What the header of a column says: "Weight per piece [kg]" is a size per unit, in kg. */
#pragma once

#include "aliases.h"
#include "amount.h"

/* In bytes. Longer text is no header. */
#define TANDEM_LONGEST_HEADER 120

typedef struct {
    TandemAlias meaning;                  /* its field is TANDEM_FIELD_NONE if the header names none */
    gboolean names_units;                 /* the cells below it are the units of another column */
    char unit[TANDEM_LONGEST_HEADER + 1]; /* as written, known or not; or "" */
} TandemHeader;

TandemHeader tandem_header_read(const char *text);

/* What "h", "Std.", "hh:mm" or "mm:ss" means. Leaves `style` alone if it is no unit of time. */
gboolean tandem_duration_style_from_unit(const char *unit, TandemDurationStyle *style);
