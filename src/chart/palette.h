/* The colours of charts. */
#pragma once

#include "schedule.h"

#define TANDEM_PALETTE_SIZE 7

/* In sRGB, from 0 to 1. */
typedef struct {
    double red, green, blue;
} TandemColor;

/* What a bar's colour stands for. */
typedef enum {
    TANDEM_COLOR_BY_TRIP,
    TANDEM_COLOR_BY_CUSTOMER,
} TandemColoring;

typedef struct {
    gboolean dark;
    TandemColor background;
    TandemColor band; /* behind the vehicles' lanes */
    TandemColor grid, rule;
    TandemColor text, dim_text;
    TandemColor accent, late;
    TandemColor bar_text; /* readable on every bar */
    TandemColor crowd;    /* bars too many and too narrow to tell apart */
    /* Colour-blind readers can tell these apart too. */
    TandemColor bars[TANDEM_PALETTE_SIZE];
} TandemTheme;

/* Not to be freed. */
const TandemTheme *tandem_theme_get(gboolean dark);

/* Which of a theme's `bars` a trip and its orders have. */
static inline guint tandem_palette_index(const TandemSchedule *schedule, guint trip, TandemColoring coloring)
{
    return (coloring == TANDEM_COLOR_BY_CUSTOMER ? schedule->trips[trip].customer : trip) %
           TANDEM_PALETTE_SIZE;
}

/* `from` at a share of 0, `to` at 1. */
TandemColor tandem_color_mix(TandemColor from, TandemColor to, double share);
