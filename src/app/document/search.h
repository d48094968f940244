/* One run of the solver in a thread of its own, reporting to the main thread. */
#pragma once

#include "schedule.h"

typedef struct TandemSearch TandemSearch;

/* Gets better schedules a few times a second. The last call has `finished` set, and a schedule or an error;
 * the search is gone after it. */
typedef void (*TandemSearchFunc)(TandemSchedule *schedule, const GError *error, gboolean finished,
                                 gpointer user_data);

/* By the scenario's own method. It is sealed, or nobody else uses it. The thread starts from the main loop,
 * so a search that is abandoned before that costs nothing. */
TandemSearch *tandem_search_start(TandemScenario *scenario, double seconds, guint64 seed,
                                  TandemSearchFunc func, gpointer user_data);

/* The share of its time that has passed. */
double tandem_search_get_progress(const TandemSearch *search);

/* Asks it to finish with what it has. */
void tandem_search_stop(TandemSearch *search);

/* Stops it without waiting, and with no further call. It frees itself. */
void tandem_search_abandon(TandemSearch *search);

/* Stops every search, and runs the main loop until all are gone: no thread may outlive the libraries it uses.
 */
void tandem_search_finish_all(void);
