/* What differs between the inputs of two scenarios, in words. */
#pragma once

#include "scenario.h"

/* "1 more vehicle; 3 orders changed", or NULL if nothing differs that bears on a schedule. Orders and
 * customers are matched by name, and times by their length, whatever the unit. Takes linear time. */
char *tandem_describe_changes(const TandemScenario *before, const TandemScenario *after);
