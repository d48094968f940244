/* The marks of a time axis. With a start they fall on round times of the scenario's clock, also where the
 * clock jumps; without one, on round durations. */
#pragma once

#include "time-scale.h"

typedef struct {
    double seconds;
    char *label;
} TandemTick;

/* Both arrays hold TandemTick by time, and begin with the last one at or before the span's start. */
typedef struct {
    GArray *ticks;
    GArray *periods; /* the days of hours, the months of days, or the years of months; may be empty */
} TandemTicks;

/* As close together as their labels allow, where a character is `character_seconds` wide. The cost depends on
 * the number of ticks, not on the span. */
TandemTicks *tandem_ticks_new(const TandemScenario *scenario, TandemSpan span, double character_seconds);
void tandem_ticks_free(TandemTicks *ticks);

/* The first round duration, in whole seconds, that is at least `least`. */
double tandem_round_up_duration(double least);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemTicks, tandem_ticks_free)
