/* Why an order arrives after its due time. It takes constant time. */
#pragma once

#include "schedule.h"

/* "Late by 20 min: it waited 35 min for a vehicle." Plain text; NULL for an order that is not late. */
char *tandem_late_reason_describe(const TandemSchedule *schedule, guint order);
