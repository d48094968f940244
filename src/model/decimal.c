#include "decimal.h"

#include <string.h>

#define PLACES 6
/* Beyond it every number is zero or too large, however many digits a file gives it. */
#define MAX_EXPONENT 1000000000

static const char *skip_blanks(const char *text)
{
    while (g_ascii_isspace(*text))
        text++;
    return text;
}

static const char *skip_digits(const char *text)
{
    while (g_ascii_isdigit(*text))
        text++;
    return text;
}

static gboolean read_sign(const char **text)
{
    gboolean negative = **text == '-';
    if (negative || **text == '+')
        (*text)++;
    return negative;
}

static gboolean read_exponent(const char **text, gint64 *exponent)
{
    if (**text != 'e' && **text != 'E')
        return TRUE;
    (*text)++;
    gboolean negative = read_sign(text);
    if (!g_ascii_isdigit(**text))
        return FALSE;
    for (; g_ascii_isdigit(**text); (*text)++)
        *exponent = MIN(*exponent * 10 + (**text - '0'), MAX_EXPONENT);
    if (negative)
        *exponent = -*exponent;
    return TRUE;
}

/* The first `kept` digits count whole millionths; the next one rounds. */
static TandemDecimalParse read_digits(const char *digits, const char *end, gint64 kept, TandemDecimal *value)
{
    TandemWide sum = 0;
    gboolean rounded = FALSE;
    for (; digits < end && sum <= TANDEM_MAX_TOTAL; digits++) {
        if (*digits == '.')
            continue;
        if (kept > 0)
            sum = sum * 10 + (*digits - '0');
        else if (*digits != '0')
            rounded = TRUE;
        if (kept-- == 0 && *digits >= '5')
            sum++;
    }
    for (; kept > 0 && sum > 0 && sum <= TANDEM_MAX_TOTAL; kept--)
        sum *= 10;
    if (sum > TANDEM_MAX_TOTAL)
        return TANDEM_DECIMAL_TOO_LARGE;
    *value = (TandemDecimal)sum;
    return rounded ? TANDEM_DECIMAL_ROUNDED : TANDEM_DECIMAL_EXACT;
}

TandemDecimalParse tandem_decimal_parse(const char *text, TandemDecimal *value)
{
    const char *digits = skip_blanks(text);
    gboolean negative = read_sign(&digits);
    const char *point = skip_digits(digits);
    const char *end = *point == '.' ? skip_digits(point + 1) : point;
    const char *rest = end;
    gint64 exponent = 0;
    if (end - digits == (*point == '.') || !read_exponent(&rest, &exponent) || *skip_blanks(rest))
        return TANDEM_DECIMAL_MALFORMED;

    TandemDecimalParse result = read_digits(digits, end, point - digits + exponent + PLACES, value);
    if (negative && result != TANDEM_DECIMAL_TOO_LARGE)
        *value = -*value;
    return result;
}

const char *tandem_decimal_print(TandemDecimal value, char buffer[TANDEM_DECIMAL_BUFFER_SIZE])
{
    char *end = buffer + TANDEM_DECIMAL_BUFFER_SIZE;
    char *at = end;
    guint64 rest = value < 0 ? -(guint64)value : (guint64)value;
    int places = PLACES;
    *--at = '\0';
    for (; places > 0 && rest % 10 == 0; places--)
        rest /= 10;
    do {
        *--at = (char)('0' + rest % 10);
        rest /= 10;
        if (--places == 0)
            *--at = '.';
    } while (rest > 0 || places >= 0);
    if (value < 0)
        *--at = '-';
    return memmove(buffer, at, end - at);
}

char *tandem_decimal_to_string(TandemDecimal value)
{
    char buffer[TANDEM_DECIMAL_BUFFER_SIZE];
    return g_strdup(tandem_decimal_print(value, buffer));
}

TandemWide tandem_divide_rounded(TandemWide numerator, TandemWide denominator)
{
    return (numerator + (numerator < 0 ? -denominator : denominator) / 2) / denominator;
}
