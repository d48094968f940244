/* A copy of unsaved work on disk, for the day when the process dies.
 *
 * Each copy is a folder in the user's state folder, locked for as long as a process looks after it. So a
 * folder that can be locked was left by a crash. */
#pragma once

#include <gio/gio.h>

#include "origin.h"

typedef struct TandemRecovery TandemRecovery;

/* A new, locked folder with no plan in it yet. */
TandemRecovery *tandem_recovery_new(GError **error);

/* Locks and returns those that a crash left, newest first. Freeing the array releases them. */
GPtrArray *tandem_recovery_find_abandoned(void);

/* Unlocks it and leaves it on disk. */
void tandem_recovery_release(TandemRecovery *recovery);

/* Deletes it, and frees it. */
void tandem_recovery_discard(TandemRecovery *recovery);

/* Where the plan is written. */
const char *tandem_recovery_get_plan_path(const TandemRecovery *recovery);

/* When it was written, for one that was found. */
GDateTime *tandem_recovery_get_time(const TandemRecovery *recovery);

const TandemOrigin *tandem_recovery_get_origin(const TandemRecovery *recovery);
gboolean tandem_recovery_set_origin(TandemRecovery *recovery, const TandemOrigin *origin, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemRecovery, tandem_recovery_release)
