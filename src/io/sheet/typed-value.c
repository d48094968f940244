#include "typed-value.h"

#include <glib/gi18n-lib.h>
#include <langinfo.h>
#include <string.h>

#include "clock.h"
#include "date-text.h"
#include "errors.h"
#include "format.h"
#include "plain-text.h"

/* The locale's decimal mark, then the other one. */
static const char *marks(void)
{
    return g_str_equal(nl_langinfo(RADIXCHAR), ",") ? ",." : ".,";
}

/* What cannot be a value becomes empty, which no reader takes. */
static void make_plain(const char *text, char plain[TANDEM_PLAIN_SIZE])
{
    if (!g_utf8_validate(text, -1, NULL) || !tandem_plain_value(text, plain))
        *plain = '\0';
}

static char *quote(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    return tandem_excerpt(g_strstrip(valid));
}

static gboolean finish(const char *text, TandemFine value, gint64 divisor, gboolean may_be_negative,
                       TandemDecimal *result, GError **error)
{
    g_autofree char *quoted = quote(text);
    if (value < 0 && !may_be_negative)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("“%s” is negative"), quoted);
    if (!tandem_fine_round(value, divisor, result))
        return tandem_fail(error, TANDEM_ERROR_LIMIT, _("“%s” is beyond the limit of 1,000,000,000"), quoted);
    return TRUE;
}

static gboolean read_size(const char *text, const char *size_unit, TandemDecimal *size, GError **error)
{
    char plain[TANDEM_PLAIN_SIZE];
    char plain_unit[TANDEM_PLAIN_SIZE];
    make_plain(text, plain);
    make_plain(size_unit ? size_unit : "", plain_unit);
    /* The scenario's own unit may be any text. */
    gsize number_length = strlen(plain) - strlen(plain_unit);
    if (*plain_unit && g_str_has_suffix(plain, plain_unit) && number_length > 0 &&
        plain[number_length - 1] == ' ')
        plain[number_length - 1] = '\0';

    g_autofree char *quoted = quote(text);
    for (const char *mark = marks(); *mark; mark++) {
        TandemFine value;
        const char *unit = "";
        if (!tandem_amount_read(plain, *mark, &value, *plain_unit ? &unit : NULL))
            continue;
        if (*unit && !tandem_size_convert(&value, unit, plain_unit))
            return tandem_fail(error, TANDEM_ERROR_INVALID, _("“%s” cannot be converted to %s"), quoted,
                               size_unit);
        return finish(text, value, 1, FALSE, size, error);
    }
    g_autofree char *example = tandem_format_number(25 * TANDEM_DECIMAL_ONE / 2);
    if (!*quoted)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("A number is needed, such as %s"), example);
    return tandem_fail(error, TANDEM_ERROR_INVALID, _("“%s” is not a number such as %s"), quoted, example);
}

gboolean tandem_typed_number(const char *text, TandemDecimal *number, GError **error)
{
    return read_size(text, NULL, number, error);
}

gboolean tandem_typed_size(const TandemScenario *scenario, const char *text, TandemDecimal *size,
                           GError **error)
{
    return read_size(text, scenario->size_unit, size, error);
}

static gboolean read_seconds(const char *plain, TandemTimeUnit unit, TandemFine *seconds)
{
    for (const char *mark = marks(); *mark; mark++)
        if (tandem_duration_read(plain, *mark, (TandemDurationStyle){unit}, seconds))
            return TRUE;
    return FALSE;
}

gboolean tandem_typed_duration(TandemTimeUnit unit, const char *text, TandemDecimal *duration, GError **error)
{
    char plain[TANDEM_PLAIN_SIZE];
    TandemFine seconds;
    make_plain(text, plain);
    if (read_seconds(plain, unit, &seconds))
        return finish(text, seconds, tandem_time_unit_seconds(unit), FALSE, duration, error);
    g_autofree char *quoted = quote(text);
    if (!*quoted)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("A duration is needed, such as 90, 1:30 or 1.5 h"));
    return tandem_fail(error, TANDEM_ERROR_INVALID, _("“%s” is not a duration such as 90, 1:30 or 1.5 h"),
                       quoted);
}

/* In the locale's order, or else in the only one that gives a date. Dots go with the day first. */
static gboolean read_date(const char *plain, TandemDateText *date)
{
    TandemDateOrder order = tandem_date_order_of_locale();
    if (order == TANDEM_DATE_ORDER_MDY && plain[tandem_count_digits(plain)] == '.')
        order = TANDEM_DATE_ORDER_DMY;
    return tandem_date_text_read(plain, order, date) ||
           tandem_date_text_read(plain, TANDEM_DATE_ORDER_DMY, date) ||
           tandem_date_text_read(plain, TANDEM_DATE_ORDER_MDY, date);
}

gboolean tandem_typed_time(const TandemScenario *scenario, const char *text, gboolean day_end,
                           TandemDecimal *time, gboolean *is_date, GError **error)
{
    char plain[TANDEM_PLAIN_SIZE] = "";
    TandemDateText date;
    TandemFine seconds;
    make_plain(text, plain);
    gboolean dated = read_date(plain, &date);
    gboolean on_clock = dated && scenario->start && *plain != '-' && strchr(plain, ':');
    if (!on_clock && read_seconds(plain, scenario->time_unit, &seconds)) {
        if (!finish(text, seconds, tandem_time_unit_seconds(scenario->time_unit), TRUE, time, error))
            return FALSE;
        *is_date = FALSE;
        return TRUE;
    }

    g_autofree char *quoted = quote(text);
    if (dated && !scenario->start)
        return tandem_fail(error, TANDEM_ERROR_INVALID,
                           _("“%s” is a date, so the scenario needs a start first"), quoted);
    g_autoptr(GDateTime) moment = dated ? tandem_date_text_resolve(&date, scenario->start, day_end) : NULL;
    if (!moment)
        return tandem_fail(error, TANDEM_ERROR_INVALID,
                           _("“%s” is neither a time from the start, such as 90 or 8 h, nor a date such as "
                             "2027-03-22 14:00"),
                           quoted);
    if (!finish(text, tandem_fine_from_decimal(tandem_scenario_date_to_time(scenario, moment)), 1, TRUE, time,
                error))
        return FALSE;
    *is_date = TRUE;
    return TRUE;
}

char *tandem_typed_start(const char *text, GError **error)
{
    char plain[TANDEM_PLAIN_SIZE] = "";
    TandemDateText date;
    make_plain(text, plain);
    /* Today on a clock that never jumps, so that the time stays as it was typed. */
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autoptr(GDateTime) today = g_date_time_new_utc(g_date_time_get_year(now), g_date_time_get_month(now),
                                                     g_date_time_get_day_of_month(now), 0, 0, 0);
    g_autoptr(GDateTime) start =
        read_date(plain, &date) ? tandem_date_text_resolve(&date, today, FALSE) : NULL;
    if (start && date.has_offset)
        return g_date_time_format_iso8601(start);
    if (start)
        return tandem_date_time_to_string(start, g_date_time_get_timezone(start));
    g_autofree char *quoted = quote(text);
    g_set_error(error, TANDEM_ERROR, TANDEM_ERROR_INVALID,
                _("“%s” is not a date and time such as 2027-03-22 06:00"), quoted);
    return NULL;
}
