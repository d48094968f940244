#include "history.h"

/* Some 80 steps for 100,000 orders, and no limit that matters for a usual plan. */
#define MEMORY_BUDGET ((gsize)256 * 1024 * 1024)
#define FEWEST_STEPS 5

typedef struct {
    char *label;
    GArray *changes;  /* TandemChange, as they were made */
    guint64 revision; /* on the far side of the step */
    gsize size;       /* when it was recorded */
} Step;

struct TandemHistory {
    GQueue steps[2]; /* for each direction, the nearest first */
    gsize size;
    guint64 revision, last_revision;

    guint group_depth;
    char *group_label;
    Step *group; /* once the group has a change */
};

static void change_clear(gpointer data)
{
    TandemChange *change = data;
    g_object_unref(change->item);
    g_clear_pointer(&change->memento, tandem_memento_free);
}

static void forget_farthest(TandemHistory *history, TandemDirection direction)
{
    Step *step = g_queue_pop_tail(&history->steps[direction]);
    history->size -= step->size;
    g_array_unref(step->changes);
    g_free(step->label);
    g_free(step);
}

static void forget_all(TandemHistory *history, TandemDirection direction)
{
    while (history->steps[direction].length > 0)
        forget_farthest(history, direction);
}

void tandem_history_clear(TandemHistory *history)
{
    forget_all(history, TANDEM_HISTORY_UNDO);
    forget_all(history, TANDEM_HISTORY_REDO);
    history->group = NULL;
    history->revision = ++history->last_revision;
}

TandemHistory *tandem_history_new(void)
{
    TandemHistory *history = g_new0(TandemHistory, 1);
    tandem_history_clear(history);
    return history;
}

void tandem_history_free(TandemHistory *history)
{
    tandem_history_clear(history);
    g_free(history->group_label);
    g_free(history);
}

static Step *begin_step(TandemHistory *history, const char *label)
{
    Step *step = g_new0(Step, 1);
    step->label = g_strdup(label);
    step->changes = g_array_new(FALSE, FALSE, sizeof(TandemChange));
    g_array_set_clear_func(step->changes, change_clear);
    step->revision = history->revision;
    forget_all(history, TANDEM_HISTORY_REDO);
    g_queue_push_head(&history->steps[TANDEM_HISTORY_UNDO], step);
    return step;
}

void tandem_history_record(TandemHistory *history, const char *label, TandemChange change)
{
    gboolean grouping = tandem_history_is_grouping(history);
    Step *step =
        history->group ? history->group : begin_step(history, grouping ? history->group_label : label);
    history->group = grouping ? step : NULL;
    history->revision = ++history->last_revision;

    g_object_ref(change.item);
    g_array_append_val(step->changes, change);
    gsize size = change.memento ? tandem_memento_get_size(change.memento) : 0;
    step->size += size;
    history->size += size;
    while (history->size > MEMORY_BUDGET && history->steps[TANDEM_HISTORY_UNDO].length > FEWEST_STEPS)
        forget_farthest(history, TANDEM_HISTORY_UNDO);
}

void tandem_history_begin_group(TandemHistory *history, const char *label)
{
    if (history->group_depth++ == 0)
        history->group_label = g_strdup(label);
}

void tandem_history_end_group(TandemHistory *history)
{
    g_return_if_fail(history->group_depth > 0);
    if (--history->group_depth > 0)
        return;
    g_clear_pointer(&history->group_label, g_free);
    history->group = NULL;
}

gboolean tandem_history_is_grouping(const TandemHistory *history)
{
    return history->group_depth > 0;
}

const char *tandem_history_get_label(TandemHistory *history, TandemDirection direction)
{
    const Step *step = g_queue_peek_head(&history->steps[direction]);
    return step ? step->label : NULL;
}

TandemScenarioItem *tandem_history_travel(TandemHistory *history, TandemDirection direction,
                                          TandemChangeFunc apply, gpointer user_data)
{
    g_return_val_if_fail(!tandem_history_is_grouping(history), NULL);
    Step *step = g_queue_pop_head(&history->steps[direction]);
    if (!step)
        return NULL;
    gboolean undo = direction == TANDEM_HISTORY_UNDO;
    g_queue_push_head(&history->steps[undo ? TANDEM_HISTORY_REDO : TANDEM_HISTORY_UNDO], step);
    guint64 left = history->revision;
    history->revision = step->revision;
    step->revision = left;

    TandemScenarioItem *item = NULL;
    for (guint i = 0; i < step->changes->len; i++) {
        TandemChange *change =
            &g_array_index(step->changes, TandemChange, undo ? step->changes->len - 1 - i : i);
        item = change->item;
        apply(change, user_data);
    }
    return item;
}

guint64 tandem_history_get_revision(const TandemHistory *history)
{
    return history->revision;
}
