/* Numbers, durations and sizes as people write them. Texts have been through tandem_plain_value(), and
 * `mark` is the decimal mark, '.' or ','. */
#pragma once

#include "scenario.h"

/* A number to 18 places, so that units convert and quantities multiply before the one rounding. */
typedef TandemWide TandemFine;

#define TANDEM_FINE_ONE ((TandemFine)G_GINT64_CONSTANT(1000000000000000000))
/* Every larger magnitude is read as this one, which is beyond the input limit in any unit. */
#define TANDEM_FINE_HUGE (TANDEM_FINE_ONE * G_GINT64_CONSTANT(10000000000000000))

/* A signed number, with or without grouping and exponent. `unit` gets the words after it, perhaps none; if it
 * is NULL, there must be none. */
gboolean tandem_amount_read(const char *text, char mark, TandemFine *value, const char **unit);

/* How a duration without unit words is meant. */
typedef struct {
    TandemTimeUnit unit;   /* of a bare number */
    gboolean minute_clock; /* 1:30 is minutes and seconds */
} TandemDurationStyle;

gboolean tandem_duration_read(const char *text, char mark, TandemDurationStyle style, TandemFine *seconds);

/* The unit that the `length` bytes at `word` name, in any language known here or the user's. */
gboolean tandem_time_unit_from_word(const char *word, gsize length, TandemTimeUnit *unit);

/* Converts between two spellings of a size unit, or two units of weight or of volume. FALSE for others. */
gboolean tandem_size_convert(TandemFine *size, const char *from, const char *to);

/* The text names a unit of weight, of volume or of packing. */
gboolean tandem_size_unit_is_known(const char *unit);

/* value × numerator ÷ denominator, no larger than TANDEM_FINE_HUGE. */
TandemFine tandem_fine_scale(TandemFine value, gint64 numerator, gint64 denominator);

/* value ÷ divisor to six places. FALSE if its magnitude is above TANDEM_MAX_INPUT. */
gboolean tandem_fine_round(TandemFine value, gint64 divisor, TandemDecimal *decimal);

static inline TandemFine tandem_fine_from_decimal(TandemDecimal value)
{
    return value * (TANDEM_FINE_ONE / TANDEM_DECIMAL_ONE);
}
