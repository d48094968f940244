#include "amount.h"

#include <string.h>

#include "format.h"
#include "plain-text.h"

#define FINE_PLACES 18
#define MAX_EXPONENT 9999

TandemFine tandem_fine_scale(TandemFine value, gint64 numerator, gint64 denominator)
{
    /* In two parts, so that only a result that is itself huge overflows. */
    TandemFine whole;
    if (__builtin_mul_overflow(value / denominator, (TandemFine)numerator, &whole) ||
        whole > TANDEM_FINE_HUGE || whole < -TANDEM_FINE_HUGE)
        return (value < 0) == (numerator < 0) ? TANDEM_FINE_HUGE : -TANDEM_FINE_HUGE;
    return whole + value % denominator * numerator / denominator;
}

gboolean tandem_fine_round(TandemFine value, gint64 divisor, TandemDecimal *decimal)
{
    TandemWide rounded = tandem_divide_rounded(value, tandem_fine_from_decimal(divisor));
    if (rounded > TANDEM_MAX_INPUT || rounded < -TANDEM_MAX_INPUT)
        return FALSE;
    *decimal = (TandemDecimal)rounded;
    return TRUE;
}

/* Numbers */

typedef struct {
    TandemFine digits;
    int exponent;
} Digits;

static const char *take_digits(const char *text, gboolean fraction, Digits *number)
{
    for (; g_ascii_isdigit(*text); text++) {
        if (number->digits < TANDEM_FINE_HUGE / 10) {
            number->digits = number->digits * 10 + (*text - '0');
            number->exponent -= fraction;
        } else {
            number->exponent += !fraction;
        }
    }
    return text;
}

/* The end of the groups after the first: ",234,567", or ",23,456" as in India. */
static const char *skip_groups(const char *text, char mark)
{
    char separator = *text;
    const char *first = text;
    const char *end = text;
    if (!separator || separator == mark || !strchr(",.' ", separator))
        return end;
    while (*text == separator) {
        guint count = tandem_count_digits(text + 1);
        if (count != 3 && (count != 2 || separator != ',' || end > first))
            break;
        text += count + 1;
        if (count == 3)
            end = text;
    }
    return end;
}

static const char *take_exponent(const char *text, Digits *number)
{
    if (*text != 'e')
        return text;
    const char *at = text + 1 + (text[1] == '+' || text[1] == '-');
    if (!g_ascii_isdigit(*at))
        return text;
    int exponent = 0;
    for (; g_ascii_isdigit(*at); at++)
        exponent = MIN(exponent * 10 + (*at - '0'), MAX_EXPONENT);
    number->exponent += text[1] == '-' ? -exponent : exponent;
    return at;
}

static TandemFine digits_to_fine(Digits number)
{
    int shift = number.exponent + FINE_PLACES;
    for (; shift >= 6 && number.digits > 0 && number.digits < TANDEM_FINE_HUGE / 1000000; shift -= 6)
        number.digits *= 1000000;
    for (; shift > 0 && number.digits > 0 && number.digits < TANDEM_FINE_HUGE; shift--)
        number.digits *= 10;
    for (; shift < 0 && number.digits > 0; shift++)
        number.digits /= 10;
    return MIN(number.digits, TANDEM_FINE_HUGE);
}

/* Returns the end of the unsigned number that `text` starts with, or NULL. */
static const char *scan_number(const char *text, char mark, TandemFine *value)
{
    Digits number = {0};
    const char *at = take_digits(text, FALSE, &number);
    if (at > text && at - text <= 3 && *text != '0')
        for (const char *end = skip_groups(at, mark); at < end;)
            at = take_digits(at + 1, FALSE, &number);
    if (*at == mark && (at > text || g_ascii_isdigit(at[1])))
        at = take_digits(at + 1, TRUE, &number);
    if (at == text)
        return NULL;
    at = take_exponent(at, &number);
    *value = digits_to_fine(number);
    return at;
}

static int take_sign(const char **text)
{
    int sign = **text == '-' ? -1 : 1;
    if (**text == '-' || **text == '+')
        *text = tandem_skip_spaces(*text + 1);
    return sign;
}

/* "kg", "m³", "m3" or "euro pallets", and not "x 3" or "to 5". */
static gboolean looks_like_unit(const char *text)
{
    const char *digit = strpbrk(text, G_CSET_DIGITS);
    return tandem_skip_letters(text) > text &&
           (!digit || (strchr("23", *digit) && !digit[1] && strchr("mtd", digit[-1])));
}

gboolean tandem_amount_read(const char *text, char mark, TandemFine *value, const char **unit)
{
    int sign = take_sign(&text);
    const char *rest = scan_number(text, mark, value);
    if (!rest)
        return FALSE;
    *value *= sign;
    rest = tandem_skip_spaces(rest);
    if (unit)
        *unit = rest;
    return !*rest || (unit && looks_like_unit(rest));
}

/* Durations */

gboolean tandem_time_unit_from_word(const char *word, gsize length, TandemTimeUnit *unit)
{
    static const char *const words[] = {
        [TANDEM_TIME_UNIT_SECOND] =
            "s sec secs second seconds sek sekunde sekunden seg segundo segundos seconde "
            "secondes 秒 秒钟 秒鐘",
        [TANDEM_TIME_UNIT_MINUTE] = "min m mins minute minutes minuten minuto minutos mn 分 分钟 分鐘",
        [TANDEM_TIME_UNIT_HOUR] =
            "h hr hrs hour hours std stunde stunden hora horas hs heure heures 时 時 小时 "
            "小時 个小时 時間",
        [TANDEM_TIME_UNIT_DAY] = "d day days tag tage tagen tg día días dia dias j jour jours 天",
    };
    for (TandemTimeUnit each = 0; each < G_N_ELEMENTS(words); each++) {
        if (tandem_word_is_among(word, length, words[each])) {
            *unit = each;
            return TRUE;
        }
    }
    for (TandemTimeUnit each = 0; length > 0 && each < G_N_ELEMENTS(words); each++) {
        char symbol[TANDEM_PLAIN_SIZE];
        if (tandem_plain_value(tandem_time_unit_symbol(each), symbol) &&
            (gsize)(tandem_skip_letters(symbol) - symbol) == length && memcmp(symbol, word, length) == 0) {
            *unit = each;
            return TRUE;
        }
    }
    return FALSE;
}

static TandemFine in_seconds(TandemFine value, TandemTimeUnit unit)
{
    return tandem_fine_scale(value, tandem_time_unit_seconds(unit), 1);
}

/* Returns the end of the unit word at `text`, with its full stop, or NULL. */
static const char *scan_unit(const char *text, TandemTimeUnit *unit)
{
    const char *end = tandem_skip_letters(text);
    if (!tandem_time_unit_from_word(text, end - text, unit))
        return NULL;
    if (g_str_has_prefix(end, "(s)"))
        return end + strlen("(s)");
    return end + (*end == '.' && !g_ascii_isdigit(end[1]));
}

/* Numbers in clocks and in ISO durations have no grouping, so either mark is theirs. */
static const char *scan_ungrouped(const char *text, TandemFine *value)
{
    Digits number = {0};
    const char *at = take_digits(text, FALSE, &number);
    if (at == text)
        return NULL;
    if ((*at == '.' || *at == ',') && g_ascii_isdigit(at[1]))
        at = take_digits(at + 1, TRUE, &number);
    *value = digits_to_fine(number);
    return at;
}

/* What follows the P of P1DT2H30M. Months and years have no fixed length. */
static gboolean read_iso_duration(const char *text, TandemFine *seconds)
{
    const char *designators = "d";
    if (!*text)
        return FALSE;
    while (*text) {
        if (*text == 't' && strlen(designators) <= 1) {
            designators = "hms.";
            text++;
        }
        TandemFine value;
        TandemTimeUnit unit;
        text = scan_ungrouped(text, &value);
        designators = text && *text ? strchr(designators, *text) : NULL;
        if (!designators || !tandem_time_unit_from_word(text, 1, &unit))
            return FALSE;
        *seconds += in_seconds(value, unit);
        designators++;
        text++;
    }
    return TRUE;
}

/* 1:30, 1:30:00.5 or 1:30 min. A spreadsheet that shows durations as times of day saves 12:45:00 AM. */
static gboolean read_clock(const char *text, gboolean minute_clock, TandemFine *seconds)
{
    TandemFine parts[3];
    guint count = 0;
    do {
        guint digits = tandem_count_digits(text += count > 0);
        const char *end = scan_ungrouped(text, &parts[count]);
        if (!end || (*end == ':' && end > text + digits) ||
            (count > 0 && (digits != 2 || parts[count] >= 60 * TANDEM_FINE_ONE)))
            return FALSE;
        text = end;
    } while (++count < G_N_ELEMENTS(parts) && *text == ':');

    TandemTimeUnit unit = minute_clock && count == 2 ? TANDEM_TIME_UNIT_MINUTE : TANDEM_TIME_UNIT_HOUR;
    text = tandem_skip_spaces(text);
    if (g_str_equal(text, "am") || g_str_equal(text, "pm")) {
        if (parts[0] > 12 * TANDEM_FINE_ONE)
            return FALSE;
        parts[0] = parts[0] % (12 * TANDEM_FINE_ONE) + (*text == 'p' ? 12 * TANDEM_FINE_ONE : 0);
        unit = TANDEM_TIME_UNIT_HOUR;
    } else if (*text) {
        text = scan_unit(text, &unit);
        if (!text || *text || unit == TANDEM_TIME_UNIT_DAY || unit + 1 < count)
            return FALSE;
    } else if (count == 2 && parts[1] % TANDEM_FINE_ONE != 0) {
        /* Only seconds have fractions: this is how spreadsheets show mm:ss.0. */
        unit = TANDEM_TIME_UNIT_MINUTE;
    }
    for (guint i = 0; i < count; i++)
        *seconds += in_seconds(parts[i], unit - i);
    return TRUE;
}

static const char *skip_joint(const char *text)
{
    text = tandem_skip_spaces(text + (*text == ',' && text[1] == ' '));
    const char *end = tandem_skip_letters(text);
    return *end == ' ' && tandem_word_is_among(text, end - text, "and und y et") ? end + 1 : text;
}

/* 90, 1.5 h, 1h30m, 1h30 or 1 day 2:30, from the larger unit to the smaller. */
static gboolean read_terms(const char *text, char mark, TandemDurationStyle style, TandemFine *seconds)
{
    const int none = TANDEM_TIME_UNIT_DAY + 1;
    int previous = none;
    do {
        if (previous >= TANDEM_TIME_UNIT_DAY && text[tandem_count_digits(text)] == ':')
            return read_clock(text, style.minute_clock && previous == none, seconds);
        TandemFine value;
        TandemTimeUnit unit = style.unit;
        text = scan_number(text, mark, &value);
        if (text && *text)
            text = scan_unit(tandem_skip_spaces(text), &unit);
        else if (text && previous != none && previous > 0 && value < 60 * TANDEM_FINE_ONE)
            unit = previous - 1;
        else if (previous != none)
            return FALSE;
        if (!text || (int)unit >= previous)
            return FALSE;
        *seconds += in_seconds(value, unit);
        previous = unit;
        text = skip_joint(text);
    } while (*text);
    return TRUE;
}

gboolean tandem_duration_read(const char *text, char mark, TandemDurationStyle style, TandemFine *seconds)
{
    int sign = take_sign(&text);
    *seconds = 0;
    if (*text == 'p' ? !read_iso_duration(text + 1, seconds) : !read_terms(text, mark, style, seconds))
        return FALSE;
    *seconds *= sign;
    return TRUE;
}

/* Sizes */

typedef struct {
    const char *words; /* as tandem_plain_key() spells them */
    enum {
        WEIGHT,
        VOLUME,
        PALLETS,
        PIECES,
        PARCELS,
        LOADING_METRES
    } measure;
    gint64 amount; /* in a small unit of that measure */
} SizeUnit;

/* "Ton" is missing on purpose: there are three of them. */
static const SizeUnit size_units[] = {
    {"g gr gram grams gramm gramme grammes gramo gramos 克", WEIGHT, 1000000},
    {"kg kgs kilo kilos kilogram kilograms kilogramm kilogramme kilogrammes kilogramo kilogramos 千克 公斤",
     WEIGHT, 1000000000},
    {"t tonne tonnes tonnen tonelada toneladas 吨", WEIGHT, 1000000000000},
    {"lb lbs pound pounds", WEIGHT, 453592370},
    {"l ltr litre litres liter liters litro litros dm3 升", VOLUME, 1000000000},
    {"m3 cbm 立方米", VOLUME, 1000000000000},
    {"ft3 cuft cft", VOLUME, 28316846592},
    {"pallet pallets pal plt plts palette paletten palettes palet palets pale pales 托 托盘", PALLETS, 1},
    {"pc pcs piece pieces ea each unit units st stk stuck stueck ud uds unidad unidades pieza piezas 件 个",
     PIECES, 1},
    {"parcel parcels colli colis bulto bultos", PARCELS, 1},
    {"ldm lademeter", LOADING_METRES, 1},
};

static const SizeUnit *find_size_unit(const char *key)
{
    for (guint i = 0; i < G_N_ELEMENTS(size_units); i++)
        if (tandem_word_is_among(key, strlen(key), size_units[i].words))
            return &size_units[i];
    return NULL;
}

gboolean tandem_size_unit_is_known(const char *unit)
{
    g_autofree char *key = tandem_plain_key(unit);
    return find_size_unit(key) != NULL;
}

static gboolean is_plural_of(const char *plural, const char *singular)
{
    const char *ending = g_str_has_prefix(plural, singular) ? plural + strlen(singular) : "";
    return strlen(singular) > 2 && tandem_word_is_among(ending, strlen(ending), "s es n en e");
}

gboolean tandem_size_convert(TandemFine *size, const char *from, const char *to)
{
    if (g_ascii_strcasecmp(from, to) == 0)
        return TRUE;
    g_autofree char *from_key = tandem_plain_key(from);
    g_autofree char *to_key = tandem_plain_key(to);
    const SizeUnit *from_unit = find_size_unit(from_key);
    const SizeUnit *to_unit = find_size_unit(to_key);
    if (!from_unit || !to_unit)
        return g_str_equal(from_key, to_key) || is_plural_of(from_key, to_key) ||
               is_plural_of(to_key, from_key);
    if (from_unit->measure != to_unit->measure)
        return FALSE;
    *size = tandem_fine_scale(*size, from_unit->amount, to_unit->amount);
    return TRUE;
}
