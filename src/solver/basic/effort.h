/* Counts the work of a search, in the ticks of run.h, and tells it when to give up. */
#pragma once

#include <glib.h>

#define TANDEM_MILLISECOND G_GINT64_CONSTANT(1000000)
#define TANDEM_ENDLESS (G_MAXINT64 / 4)

/* What a search that may give up has found out. */
typedef enum {
    TANDEM_UNKNOWN,
    TANDEM_POSSIBLE,
    TANDEM_IMPOSSIBLE, /* proved */
} TandemVerdict;

typedef struct TandemEffort TandemEffort;

struct TandemEffort {
    gint64 ticks;
    gint64 limit;
    gint64 pause_at;
    void (*pause)(TandemEffort *effort); /* moves `pause_at` on, and may set `abandoned` */
    gboolean abandoned;
};

/* An effort that ends after so many ticks and never pauses. */
static inline TandemEffort tandem_effort_limited(gint64 ticks)
{
    return (TandemEffort){.limit = ticks, .pause_at = G_MAXINT64};
}

/* Counts ticks. FALSE if the search has to give up. */
static inline gboolean tandem_effort_spend(TandemEffort *effort, gint64 ticks)
{
    effort->ticks += ticks;
    if (G_UNLIKELY(effort->ticks >= effort->pause_at) && effort->pause)
        effort->pause(effort);
    return effort->ticks < effort->limit && !effort->abandoned;
}

/* Allows at most `ticks` more. Returns the limit to put back afterwards. */
static inline gint64 tandem_effort_narrow(TandemEffort *effort, gint64 ticks)
{
    gint64 limit = effort->limit;
    effort->limit = MIN(limit, effort->ticks + ticks);
    return limit;
}

/* How long the attempt of this turn, counted from 1, may take: 1 2 1 4 1 2 1 8 …, each a little longer than
 * the last time. Some searches succeed by restarting and others by persisting, and this serves both. */
static inline gint64 tandem_patience(guint turn)
{
    return (gint64)(turn & -turn) * MIN(turn, 8);
}
