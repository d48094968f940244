/* A schedule's figures in a planner's words, for the window, exports and the command line alike.
 * Each is plain text; free it with g_free(). */
#pragma once

#include "figures.h"

/* "Done Mon 16:35 (10 h 35 min)", or "Done after 10 h 35 min" without a start. */
char *tandem_summary_done(const TandemSchedule *schedule);

/* "Optimal", or how far from the best possible it is at most, or "As saved" if nothing is proved. */
char *tandem_summary_proof(const TandemSchedule *schedule, const TandemFigures *figures);

/* "9 trips, 94% full" */
char *tandem_summary_trips(const TandemSchedule *schedule, const TandemFigures *figures);

/* "All on time" or "2 orders late, by 40 min in all"; NULL without due times. */
char *tandem_summary_lateness(const TandemSchedule *schedule, const TandemFigures *figures);

/* All of the above on one line. */
char *tandem_summary_headline(const TandemSchedule *schedule, const TandemFigures *figures);

/* A sentence on what sets the pace; NULL if nothing does. */
char *tandem_summary_pace(const TandemSchedule *schedule, const TandemFigures *figures);
