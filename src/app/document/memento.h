/* An earlier or later state of a scenario item, as the history keeps it: what differs from the present state,
 * and the schedule's decisions. */
#pragma once

#include "scenario-item.h"

typedef struct TandemMemento TandemMemento;

/* Remembers the item's state, for the time when `next` is its snapshot. */
TandemMemento *tandem_memento_new(TandemScenarioItem *item, const TandemScenario *next);
void tandem_memento_free(TandemMemento *memento);

/* Gives the item the remembered state, and remembers the one that it had. */
void tandem_memento_swap(TandemMemento **memento, TandemScenarioItem *item);

/* Roughly, in bytes. */
gsize tandem_memento_get_size(const TandemMemento *memento);
