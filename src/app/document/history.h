/* The steps that can be undone and redone. Each change in a step is its own inverse: applied once more, it
 * goes back. */
#pragma once

#include "memento.h"

typedef struct {
    TandemScenarioItem *item;
    TandemMemento *memento; /* the item's other state; or NULL: the item enters or leaves the document */
    guint position;         /* where it does */
} TandemChange;

typedef void (*TandemChangeFunc)(TandemChange *change, gpointer user_data);

typedef struct TandemHistory TandemHistory;

TandemHistory *tandem_history_new(void);
void tandem_history_free(TandemHistory *history);

/* Forgets every step, and begins a new revision. */
void tandem_history_clear(TandemHistory *history);

/* Takes the memento and a reference to the item. Forgets what could be redone, and the oldest steps when all
 * together take too much memory. */
void tandem_history_record(TandemHistory *history, const char *label, TandemChange change);

void tandem_history_begin_group(TandemHistory *history, const char *label);
void tandem_history_end_group(TandemHistory *history);
gboolean tandem_history_is_grouping(const TandemHistory *history);

typedef enum {
    TANDEM_HISTORY_UNDO,
    TANDEM_HISTORY_REDO,
} TandemDirection;

/* NULL if there is no step that way. */
const char *tandem_history_get_label(TandemHistory *history, TandemDirection direction);

/* Has each change of the next step applied, and returns the last one's item; NULL if there is no step. */
TandemScenarioItem *tandem_history_travel(TandemHistory *history, TandemDirection direction,
                                          TandemChangeFunc apply, gpointer user_data);

guint64 tandem_history_get_revision(const TandemHistory *history);
