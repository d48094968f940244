#include "date-text.h"

#include <langinfo.h>
#include <string.h>

#include "plain-text.h"

/* As GDate counts: 30 December 1899, so that serials are right from March 1900 on, and 1 January 1904. */
#define JULIAN_OF_SERIAL_1900 693594
#define JULIAN_OF_SERIAL_1904 695056
#define LAST_SERIAL 2950000
#define LEAP_YEAR 2000
/* Two digits from it on are a year of the last century, as in POSIX. */
#define FIRST_SHORT_YEAR 69

static const char *const month_words[] = {
    "jan january januar jän jänner ene enero janv janvier",
    "feb february februar febrero fév févr février fev fevr fevrier",
    "mar march mär mrz märz maerz marzo mars",
    "apr april abr abril avr avril",
    "may mai mayo",
    "jun june juni junio juin",
    "jul july juli julio juil juill juillet",
    "aug august ago agosto août aoû aout",
    "sep sept september septiembre set setiembre septembre",
    "oct october okt oktober octubre octobre",
    "nov november noviembre novembre",
    "dec december dez dezember dic diciembre déc décembre decembre",
};

static const char *const weekday_words[] = {
    "mon monday mo montag lun lunes lundi 周一 星期一",
    "tue tues tuesday di dienstag martes mardi 周二 星期二",
    "wed wednesday mi mittwoch mié mie miércoles miercoles mer mercredi 周三 星期三",
    "thu thur thurs thursday do donnerstag jue jueves jeu jeudi 周四 星期四",
    "fri friday fr freitag vie viernes ven vendredi 周五 星期五",
    "sat saturday sa samstag sáb sab sábado sabado sam samedi 周六 星期六",
    "sun sunday so sonntag dom domingo dim dimanche 周日 星期日 星期天",
};

/* Tuesday in Spanish and French, and March in English and Spanish. */
#define TUESDAY_OR_MARCH "mar"

typedef struct {
    int value;
    guint digits;
} Number;

typedef struct {
    TandemDateText date;
    Number numbers[3]; /* those whose meaning their place must tell */
    guint n_numbers;
    gboolean maybe_tuesday;
    enum {
        ANY_HALF,
        MORNING,
        AFTERNOON
    } half;
} Parts;

static Number take_number(const char **text, guint most_digits)
{
    Number number = {0};
    for (; g_ascii_isdigit(**text) && number.digits < most_digits; (*text)++, number.digits++)
        number.value = number.value * 10 + (**text - '0');
    return number;
}

static gboolean take_prefix(const char **text, const char *prefix)
{
    if (**text != *prefix || !g_str_has_prefix(*text, prefix))
        return FALSE;
    *text += strlen(prefix);
    return TRUE;
}

/* From 1, or 0. The locale's names are the `count` items from `first`. */
static int find_locale_name(const char *word, gsize length, nl_item first, int count)
{
    for (int i = 0; i < count; i++) {
        char name[TANDEM_PLAIN_SIZE];
        const char *given = nl_langinfo(first + i);
        if (g_utf8_validate(given, -1, NULL) && tandem_plain_value(given, name) &&
            (gsize)(tandem_skip_letters(name) - name) == length && memcmp(name, word, length) == 0)
            return i + 1;
    }
    return 0;
}

static int find_name(const char *word, gsize length, const char *const *names, int count)
{
    for (int i = 0; i < count; i++)
        if (tandem_word_is_among(word, length, names[i]))
            return i + 1;
    return 0;
}

static gboolean take_name(Parts *parts, const char *word, gsize length)
{
    int month = find_name(word, length, month_words, G_N_ELEMENTS(month_words));
    int weekday = month ? 0 : find_name(word, length, weekday_words, G_N_ELEMENTS(weekday_words));
    if (!month && !weekday) {
        month = find_locale_name(word, length, ABMON_1, G_N_ELEMENTS(month_words));
        int from_sunday = find_locale_name(word, length, ABDAY_1, G_N_ELEMENTS(weekday_words));
        weekday = from_sunday == 1 ? G_DATE_SUNDAY : MAX(from_sunday - 1, 0);
    }
    if (weekday)
        parts->date.weekday = weekday;
    if (!month)
        return weekday != 0;
    if (parts->date.month && !parts->maybe_tuesday)
        return FALSE;
    parts->date.month = month;
    parts->maybe_tuesday = parts->n_numbers == 0 && tandem_word_is_among(word, length, TUESDAY_OR_MARCH);
    return TRUE;
}

static gboolean take_word(Parts *parts, const char **text)
{
    static const char *const mornings[] = {"a.m.", "a. m.", "上午"};
    static const char *const afternoons[] = {"p.m.", "p. m.", "下午"};
    for (guint i = 0; i < G_N_ELEMENTS(mornings); i++) {
        gboolean morning = take_prefix(text, mornings[i]);
        if (morning || take_prefix(text, afternoons[i])) {
            parts->half = morning ? MORNING : AFTERNOON;
            return TRUE;
        }
    }
    const char *word = *text;
    *text = tandem_skip_letters(word);
    gsize length = *text - word;
    if (tandem_word_is_among(word, length, "am pm"))
        parts->half = *word == 'a' ? MORNING : AFTERNOON;
    else if (tandem_word_is_among(word, length, "z utc gmt"))
        parts->date.has_offset = TRUE;
    else if (!tandem_word_is_among(word, length,
                                   "t st nd rd th er º of at de del a la las le à um den uhr h hrs"))
        return length > 0 && take_name(parts, word, length);
    return TRUE;
}

static GTimeSpan take_fraction(const char **text)
{
    if ((**text != '.' && **text != ',') || !g_ascii_isdigit((*text)[1]))
        return 0;
    (*text)++;
    Number fraction = take_number(text, 6);
    for (; fraction.digits < 6; fraction.digits++)
        fraction.value *= 10;
    *text += tandem_count_digits(*text);
    return fraction.value;
}

/* What follows the hour and its sign, if any. */
static gboolean take_time(Parts *parts, Number hour, const char **text, gboolean needs_minutes)
{
    Number minute = take_number(text, 2);
    Number second = {0};
    if (take_prefix(text, ":") || take_prefix(text, "分") || (minute.digits && g_ascii_isdigit(**text)))
        second = take_number(text, 2);
    GTimeSpan fraction = second.digits ? take_fraction(text) : 0;
    take_prefix(text, "秒");
    if (parts->date.has_time || hour.digits > 2 || (needs_minutes && minute.digits != 2) ||
        minute.value > 59 || second.value > 59 || g_ascii_isdigit(**text))
        return FALSE;
    parts->date.has_time = TRUE;
    parts->date.time = ((hour.value * 60 + minute.value) * 60 + second.value) * G_TIME_SPAN_SECOND + fraction;
    return parts->date.time <= G_TIME_SPAN_DAY;
}

static gboolean has_whole_date(const Parts *parts)
{
    return parts->n_numbers + !!parts->date.year + (parts->date.month && !parts->maybe_tuesday) +
               !!parts->date.day >=
           3;
}

static gboolean is_half_of_day(const char *text)
{
    text = tandem_skip_spaces(text);
    return tandem_word_is_among(text, tandem_skip_letters(text) - text, "am pm uhr");
}

static gboolean take_labelled(int *part, Number number)
{
    gboolean first = *part == 0;
    *part = number.value;
    return first && number.value > 0;
}

static gboolean take_numeric(Parts *parts, const char **text)
{
    guint digits = tandem_count_digits(*text);
    TandemDateText *date = &parts->date;
    if (has_whole_date(parts) && (digits == 4 || digits == 6) && (*text)[-1] == 't')
        return take_time(parts, take_number(text, 2), text, TRUE);
    if (digits == 8 || digits == 12 || digits == 14)
        return take_labelled(&date->year, take_number(text, 4)) &&
               take_labelled(&date->month, take_number(text, 2)) &&
               take_labelled(&date->day, take_number(text, 2)) && date->year >= 1900 && date->year < 2200 &&
               (digits == 8 || take_time(parts, take_number(text, 2), text, TRUE));
    if (digits > 4)
        return FALSE;
    Number number = take_number(text, 4);
    if (take_prefix(text, ":") || (has_whole_date(parts) && take_prefix(text, ".")))
        return take_time(parts, number, text, TRUE);
    if (take_prefix(text, "h") || take_prefix(text, "时") || take_prefix(text, "時") ||
        take_prefix(text, "点") || is_half_of_day(*text))
        return take_time(parts, number, text, FALSE);
    if (take_prefix(text, "年"))
        return take_labelled(&date->year, (Number){number.value + (digits <= 2 ? 2000 : 0)});
    if (take_prefix(text, "月"))
        return take_labelled(&date->month, number);
    if (take_prefix(text, "日") || take_prefix(text, "号"))
        return take_labelled(&date->day, number);
    if (parts->n_numbers == G_N_ELEMENTS(parts->numbers) || digits == 3)
        return FALSE;
    parts->numbers[parts->n_numbers++] = number;
    return TRUE;
}

static gboolean take_offset(TandemDateText *date, const char **text)
{
    int sign = *(*text)++ == '-' ? -1 : 1;
    Number hours = take_number(text, 2);
    take_prefix(text, ":");
    Number minutes = take_number(text, 2);
    date->has_offset = TRUE;
    date->offset = sign * (hours.value * 60 + minutes.value) * 60;
    return hours.digits > 0 && hours.value <= 14 && minutes.value % 15 == 0 && minutes.value < 60 && !**text;
}

static gboolean split(const char *text, Parts *parts)
{
    while (*text) {
        gboolean taken = TRUE;
        if (g_ascii_isdigit(*text))
            taken = take_numeric(parts, &text);
        else if ((*text == '+' || *text == '-') && parts->date.has_time && has_whole_date(parts))
            taken = take_offset(&parts->date, &text);
        else if (strchr(" ./-,'()", *text))
            text++;
        else
            taken = take_word(parts, &text);
        if (!taken)
            return FALSE;
    }
    return TRUE;
}

/* `layout` has a letter for each number: d, m or y. */
static gboolean place_numbers(Parts *parts, const char *layout)
{
    if (strlen(layout) != parts->n_numbers)
        return FALSE;
    for (guint i = 0; layout[i]; i++) {
        Number number = parts->numbers[i];
        if (layout[i] == 'y' ? number.digits == 1 : number.digits > 2)
            return FALSE;
        if (layout[i] == 'y' && number.digits == 2)
            number.value += number.value < FIRST_SHORT_YEAR ? 2000 : 1900;
        TandemDateText *date = &parts->date;
        if (!take_labelled(layout[i] == 'y'   ? &date->year
                           : layout[i] == 'm' ? &date->month
                                              : &date->day,
                           number))
            return FALSE;
    }
    return TRUE;
}

static const char *choose_layout(const Parts *parts, TandemDateOrder order)
{
    gboolean year_first = parts->numbers[0].digits == 4;
    if (parts->n_numbers == 0)
        return "";
    if (parts->date.day)
        return "y";
    if (parts->date.month)
        return parts->n_numbers == 1 ? "d" : year_first ? "yd" : "dy";
    if (parts->n_numbers == 2)
        return order == TANDEM_DATE_ORDER_DMY ? "dm" : "md";
    if (year_first || (order == TANDEM_DATE_ORDER_YMD && parts->numbers[2].digits <= 2))
        return "ymd";
    return order == TANDEM_DATE_ORDER_DMY ? "dmy" : "mdy";
}

gboolean tandem_date_text_read(const char *text, TandemDateOrder order, TandemDateText *date)
{
    Parts parts = {0};
    if (!split(text, &parts))
        return FALSE;
    if (parts.maybe_tuesday && (parts.n_numbers == 0 || parts.n_numbers == 3)) {
        parts.date.month = 0;
        parts.date.weekday = G_DATE_TUESDAY;
    }
    if (!place_numbers(&parts, choose_layout(&parts, order)))
        return FALSE;
    *date = parts.date;
    if (parts.half != ANY_HALF && date->time < 13 * G_TIME_SPAN_HOUR)
        date->time =
            date->time % (12 * G_TIME_SPAN_HOUR) + (parts.half == AFTERNOON ? 12 * G_TIME_SPAN_HOUR : 0);
    if (!date->year && !date->month && !date->day)
        return date->weekday || date->has_time;
    date->weekday = 0;
    return date->day <= 31 && date->month <= 12 &&
           g_date_valid_dmy(date->day, date->month, date->year ? date->year : LEAP_YEAR);
}

gboolean tandem_date_text_from_serial(TandemFine serial, gboolean from_1904, TandemDateText *date)
{
    if (serial < 0 || serial > LAST_SERIAL * TANDEM_FINE_ONE)
        return FALSE;
    /* Spreadsheets keep times to the millisecond; the digits beyond are noise. */
    GTimeSpan span = G_TIME_SPAN_MILLISECOND *
                     (GTimeSpan)tandem_divide_rounded(serial * (G_TIME_SPAN_DAY / G_TIME_SPAN_MILLISECOND),
                                                      TANDEM_FINE_ONE);
    GDate day;
    g_date_clear(&day, 1);
    g_date_set_julian(&day,
                      span / G_TIME_SPAN_DAY + (from_1904 ? JULIAN_OF_SERIAL_1904 : JULIAN_OF_SERIAL_1900));
    *date = (TandemDateText){g_date_get_year(&day), g_date_get_month(&day), g_date_get_day(&day),
                             .has_time = span % G_TIME_SPAN_DAY != 0, .time = span % G_TIME_SPAN_DAY};
    return TRUE;
}

static gboolean find_day(const TandemDateText *date, GDateTime *start, GDate *day)
{
    int year, month, day_of_month;
    g_date_time_get_ymd(start, &year, &month, &day_of_month);
    g_date_clear(day, 1);
    if (date->day) {
        int months_ahead = date->month - month;
        year = date->year ? date->year : year + (months_ahead < -6) - (months_ahead > 6);
        if (!g_date_valid_dmy(date->day, date->month, year))
            return FALSE;
        g_date_set_dmy(day, date->day, date->month, year);
        return TRUE;
    }
    g_date_set_dmy(day, day_of_month, month, year);
    int days_ahead = date->weekday ? (date->weekday - g_date_time_get_day_of_week(start) + 7) % 7 : 0;
    GTimeSpan start_time =
        g_date_time_get_hour(start) * G_TIME_SPAN_HOUR + g_date_time_get_minute(start) * G_TIME_SPAN_MINUTE;
    if (days_ahead == 0 && date->has_time && date->time < start_time)
        days_ahead = date->weekday ? 7 : 1;
    g_date_add_days(day, days_ahead);
    return TRUE;
}

GDateTime *tandem_date_text_resolve(const TandemDateText *date, GDateTime *start, gboolean day_end)
{
    GDate day;
    if (!find_day(date, start, &day))
        return NULL;
    GTimeSpan time = date->has_time ? date->time : day_end ? G_TIME_SPAN_DAY : 0;
    g_date_add_days(&day, time / G_TIME_SPAN_DAY);
    int seconds = (int)(time % G_TIME_SPAN_DAY / G_TIME_SPAN_SECOND);
    g_autoptr(GTimeZone) own_zone = date->has_offset ? g_time_zone_new_offset(date->offset) : NULL;
    g_autoptr(GDateTime) moment = g_date_time_new(
        own_zone ? own_zone : g_date_time_get_timezone(start), g_date_get_year(&day), g_date_get_month(&day),
        g_date_get_day(&day), seconds / 3600, seconds / 60 % 60, seconds % 60);
    if (!moment || time % G_TIME_SPAN_SECOND == 0)
        return g_steal_pointer(&moment);
    return g_date_time_add(moment, time % G_TIME_SPAN_SECOND);
}

TandemDateOrder tandem_date_order_of_locale(void)
{
    const char *pattern = nl_langinfo(D_FMT);
    const char *first = strpbrk(pattern, "demyY");
    if (first && (*first == 'd' || *first == 'e'))
        return TANDEM_DATE_ORDER_DMY;
    return first && *first != 'm' ? TANDEM_DATE_ORDER_YMD : TANDEM_DATE_ORDER_MDY;
}
