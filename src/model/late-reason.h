/* Why an order arrives after its due time. Both functions take constant time. */
#pragma once

#include "schedule.h"

typedef enum {
    TANDEM_LATE_NONE,    /* it is on time, or has no due time */
    TANDEM_LATE_ALONE,   /* it could not be on time even as the only order */
    TANDEM_LATE_MACHINE, /* it waited for a machine */
    TANDEM_LATE_LOAD,    /* it waited for the rest of its load */
    TANDEM_LATE_VEHICLE, /* it waited for a vehicle */
} TandemLateReason;

/* Of the three waits, the one that took most of the time after the order should have left. */
TandemLateReason tandem_late_reason(const TandemSchedule *schedule, guint order);

/* "Late by 20 min: it waited 35 min for a vehicle." Plain text; NULL for an order that is not late. */
char *tandem_late_reason_describe(const TandemSchedule *schedule, guint order);
