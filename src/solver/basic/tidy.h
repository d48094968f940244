/* Among solutions of one makespan, finds one that looks sensible: few trips, each load made together, and the
 * light loads first so that they leave early. */
#pragma once

#include "assignment.h"
#include "random.h"

/* Larger plans stay as they are. Few moves part them from their construction, which has these aims too. */
#define TANDEM_MAX_TIDY_ORDERS 20000

/* Never raises the makespan. Takes a counted effort of at most about 20 ms. */
void tandem_tidy(TandemAssignment *assignment, TandemRandom *random);
