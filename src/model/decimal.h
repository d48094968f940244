/* Exact decimals as files spell them, whatever the locale. format.h spells them for people. */
#pragma once

#include "tandem.h"

/* Holds the product of two decimals. */
__extension__ typedef __int128 TandemWide;

/* The largest number that a user may give: 10^9. */
#define TANDEM_MAX_INPUT (G_GINT64_CONSTANT(1000000000) * TANDEM_DECIMAL_ONE)
/* The largest total, and the latest time of a schedule: 4 x 10^12. Two of them can be added. */
#define TANDEM_MAX_TOTAL (4000 * TANDEM_MAX_INPUT)

#define TANDEM_DECIMAL_BUFFER_SIZE 24

typedef enum {
    TANDEM_DECIMAL_EXACT,
    TANDEM_DECIMAL_ROUNDED,   /* it had more than six places, and was rounded half away from zero */
    TANDEM_DECIMAL_TOO_LARGE, /* its magnitude is above TANDEM_MAX_TOTAL */
    TANDEM_DECIMAL_MALFORMED,
} TandemDecimalParse;

/* Reads [+-]digits[.digits][e[+-]digits], with blanks around it. Sets `value` if exact or rounded. */
TandemDecimalParse tandem_decimal_parse(const char *text, TandemDecimal *value);

/* Writes the shortest exact spelling into `buffer`, and returns it. */
const char *tandem_decimal_print(TandemDecimal value, char buffer[TANDEM_DECIMAL_BUFFER_SIZE]);

/* The quotient, rounded half away from zero. The denominator is positive. */
TandemWide tandem_divide_rounded(TandemWide numerator, TandemWide denominator);
