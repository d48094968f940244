/* Arithmetic on numbers that are not negative. */
#pragma once

#include <glib.h>

static inline gint64 tandem_gcd(gint64 a, gint64 b)
{
    while (b != 0) {
        gint64 rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

static inline gint64 tandem_divide_up(gint64 numerator, gint64 denominator)
{
    return numerator / denominator + (numerator % denominator > 0);
}
