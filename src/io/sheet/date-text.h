/* Dates and times as people write them, in English, German, Spanish, French, Chinese and the user's language.
 */
#pragma once

#include "amount.h"

typedef enum {
    TANDEM_DATE_ORDER_UNKNOWN,
    TANDEM_DATE_ORDER_DMY,
    TANDEM_DATE_ORDER_MDY,
    TANDEM_DATE_ORDER_YMD, /* matters only where the year has two digits */
} TandemDateOrder;

/* What a text says. A part that it leaves out is 0. */
typedef struct {
    int year, month, day;
    int weekday; /* from 1 for Monday; only where there is no day */
    gboolean has_time;
    GTimeSpan time; /* on the clock, since midnight */
    gboolean has_offset;
    int offset; /* seconds east of UTC */
} TandemDateText;

/* `text` has been through tandem_plain_value(). `order` is that of dates such as 01/02/2027. */
gboolean tandem_date_text_read(const char *text, TandemDateOrder order, TandemDateText *date);

/* A spreadsheet's count of days, from 1900 or from 1904. A whole number has no time. */
gboolean tandem_date_text_from_serial(TandemFine serial, gboolean from_1904, TandemDateText *date);

/* The moment on the clock of `start`, or NULL. A missing year is the one nearest to the start; a weekday or a
 * time alone is the next after it. A date alone is that day's end if `day_end` is set. */
GDateTime *tandem_date_text_resolve(const TandemDateText *date, GDateTime *start, gboolean day_end);

/* The order of day and month in the user's locale. */
TandemDateOrder tandem_date_order_of_locale(void);
