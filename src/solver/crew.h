/* Threads that share out numbered tasks. They start when they are first needed. */
#pragma once

#include <glib.h>

typedef struct TandemCrew TandemCrew;

/* The cores that this process may use. */
guint tandem_count_cores(void);

/* The calling thread counts as one of `threads`. */
TandemCrew *tandem_crew_new(guint threads);
void tandem_crew_free(TandemCrew *crew);

/* Calls task(0, data) … task(count - 1, data), and waits for all. */
void tandem_crew_run(TandemCrew *crew, guint count, void (*task)(guint index, gpointer data), gpointer data);
