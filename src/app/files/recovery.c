#include "recovery.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#include "errors.h"

#define GROUP "Origin"

struct TandemRecovery {
    char *folder, *plan_path, *origin_path;
    int lock;
    TandemOrigin origin;
    GDateTime *time;
};

static char *drafts_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "tandem", "drafts", NULL);
}

/* NULL if another process has it. */
static TandemRecovery *lock_folder(const char *folder)
{
    int lock = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (lock < 0)
        return NULL;
    /* A file system without locks still keeps drafts. */
    if (flock(lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        close(lock);
        return NULL;
    }
    TandemRecovery *recovery = g_new0(TandemRecovery, 1);
    recovery->lock = lock;
    recovery->folder = g_strdup(folder);
    recovery->plan_path = g_build_filename(folder, "plan.xml", NULL);
    recovery->origin_path = g_build_filename(folder, "origin.ini", NULL);
    return recovery;
}

TandemRecovery *tandem_recovery_new(GError **error)
{
    g_autofree char *parent = drafts_folder();
    g_autofree char *folder = g_build_filename(parent, "XXXXXX", NULL);
    TandemRecovery *recovery =
        g_mkdir_with_parents(parent, 0700) == 0 && g_mkdtemp(folder) ? lock_folder(folder) : NULL;
    if (!recovery) {
        const char *reason = g_strerror(errno);
        g_autofree char *name = g_filename_display_name(parent);
        g_set_error(error, TANDEM_ERROR, TANDEM_ERROR_FILE, "%s: %s", name, reason);
    }
    return recovery;
}

void tandem_recovery_release(TandemRecovery *recovery)
{
    if (!recovery)
        return;
    close(recovery->lock);
    tandem_origin_clear(&recovery->origin);
    g_clear_pointer(&recovery->time, g_date_time_unref);
    g_free(recovery->folder);
    g_free(recovery->plan_path);
    g_free(recovery->origin_path);
    g_free(recovery);
}

void tandem_recovery_discard(TandemRecovery *recovery)
{
    /* A crash during a write leaves a temporary file besides the two. */
    g_autoptr(GDir) dir = g_dir_open(recovery->folder, 0, NULL);
    for (const char *name; dir && (name = g_dir_read_name(dir));)
        unlinkat(recovery->lock, name, 0);
    g_rmdir(recovery->folder);
    tandem_recovery_release(recovery);
}

/* The plan is worth having even where this file is lost. */
static void read_origin(TandemRecovery *recovery)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_key_file_load_from_file(file, recovery->origin_path, G_KEY_FILE_NONE, NULL);
    g_autofree char *name = g_key_file_get_string(file, GROUP, "Name", NULL);
    g_autofree char *uri = g_key_file_get_string(file, GROUP, "Uri", NULL);
    g_autofree char *stamp = g_key_file_get_string(file, GROUP, "Stamp", NULL);
    g_autofree char *path = uri && stamp ? g_filename_from_uri(uri, NULL, NULL) : NULL;
    tandem_origin_set(&recovery->origin, name ? name : _("New Plan"), path, stamp);
}

gboolean tandem_recovery_set_origin(TandemRecovery *recovery, const TandemOrigin *origin, GError **error)
{
    const TandemOrigin *old = &recovery->origin;
    if (!g_strcmp0(old->name, origin->name) && !g_strcmp0(old->path, origin->path) &&
        !g_strcmp0(old->stamp, origin->stamp))
        return TRUE;
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autofree char *uri = origin->path ? g_filename_to_uri(origin->path, NULL, NULL) : NULL;
    g_key_file_set_string(file, GROUP, "Name", origin->name);
    if (uri && origin->stamp) {
        g_key_file_set_string(file, GROUP, "Uri", uri);
        g_key_file_set_string(file, GROUP, "Stamp", origin->stamp);
    }
    if (!g_key_file_save_to_file(file, recovery->origin_path, error))
        return FALSE;
    tandem_origin_set(&recovery->origin, origin->name, origin->path, origin->stamp);
    return TRUE;
}

static int newest_first(gconstpointer a, gconstpointer b)
{
    return g_date_time_compare((*(TandemRecovery *const *)b)->time, (*(TandemRecovery *const *)a)->time);
}

GPtrArray *tandem_recovery_find_abandoned(void)
{
    GPtrArray *found = g_ptr_array_new_with_free_func((GDestroyNotify)tandem_recovery_release);
    g_autofree char *parent = drafts_folder();
    g_autoptr(GDir) dir = g_dir_open(parent, 0, NULL);
    for (const char *name; dir && (name = g_dir_read_name(dir));) {
        g_autofree char *folder = g_build_filename(parent, name, NULL);
        TandemRecovery *recovery = lock_folder(folder);
        GStatBuf status;
        if (recovery && g_stat(recovery->plan_path, &status) == 0) {
            recovery->time = g_date_time_new_from_unix_local(status.st_mtime);
            read_origin(recovery);
            g_ptr_array_add(found, recovery);
        } else if (recovery) {
            tandem_recovery_discard(recovery);
        }
    }
    g_ptr_array_sort(found, newest_first);
    return found;
}

const char *tandem_recovery_get_plan_path(const TandemRecovery *recovery)
{
    return recovery->plan_path;
}

GDateTime *tandem_recovery_get_time(const TandemRecovery *recovery)
{
    return recovery->time;
}

const TandemOrigin *tandem_recovery_get_origin(const TandemRecovery *recovery)
{
    return &recovery->origin;
}
