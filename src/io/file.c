#include "file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "errors.h"

#define FIRST_READ_SIZE 65536
#define MAX_LINKS 40
#define OPEN_FILES "/proc/self/fd"

static gboolean fail_read(const char *path, int cause, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    return tandem_fail(error, TANDEM_ERROR_FILE, _("%s: Cannot read the file: %s"), name, g_strerror(cause));
}

static gboolean fail_write(const char *path, int cause, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    return tandem_fail(error, TANDEM_ERROR_FILE, _("%s: Cannot write the file: %s"), name,
                       g_strerror(cause ? cause : EIO));
}

static GBytes *fail_too_large(const char *path, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, TANDEM_ERROR, TANDEM_ERROR_LIMIT, _("%s: The file is larger than the limit of 256 MB"),
                name);
    return NULL;
}

GBytes *tandem_file_read_fd(int fd, const char *name, GError **error)
{
    struct stat status;
    gsize expected = fstat(fd, &status) == 0 && S_ISREG(status.st_mode) ? (gsize)status.st_size : 0;
    if (expected > TANDEM_MAX_FILE_SIZE)
        return fail_too_large(name, error);

    gsize room = MAX(expected + 1, FIRST_READ_SIZE);
    gsize length = 0;
    g_autofree char *contents = g_malloc(room);
    for (gssize got = 1; got != 0; length += MAX(got, 0)) {
        if (length > TANDEM_MAX_FILE_SIZE)
            return fail_too_large(name, error);
        if (length == room) {
            room = MIN(2 * room, TANDEM_MAX_FILE_SIZE + 1);
            contents = g_realloc(contents, room);
        }
        got = read(fd, contents + length, room - length);
        if (got < 0 && errno != EINTR) {
            fail_read(name, errno, error);
            return NULL;
        }
    }
    contents[length] = '\0';
    return g_bytes_new_take(g_steal_pointer(&contents), length);
}

GBytes *tandem_file_read(const char *path, GError **error)
{
    int fd = open(path, O_RDONLY | O_CLOEXEC);
    if (fd < 0) {
        fail_read(path, errno, error);
        return NULL;
    }
    GBytes *bytes = tandem_file_read_fd(fd, path, error);
    close(fd);
    return bytes;
}

gboolean tandem_file_write_stream(FILE *stream, const char *name, TandemWriteFunc write, gconstpointer data,
                                  GError **error)
{
    g_autoptr(GError) cause = NULL;
    errno = 0;
    gboolean written = write(stream, data, &cause);
    /* A writer that fails because the stream did knows less about it than errno. */
    if (fflush(stream) != 0 || ferror(stream))
        return fail_write(name, errno, error);
    if (!written) {
        g_autofree char *display_name = g_filename_display_name(name);
        g_propagate_prefixed_error(error, g_steal_pointer(&cause), "%s: ", display_name);
    }
    return written;
}

/* Closes `fd`. */
static gboolean write_fd(int fd, const char *path, TandemWriteFunc write, gconstpointer data, GError **error)
{
    FILE *stream = fdopen(fd, "w");
    if (!stream) {
        fail_write(path, errno, error);
        close(fd);
        return FALSE;
    }
    gboolean written = tandem_file_write_stream(stream, path, write, data, error);
    /* Pipes and devices cannot be synced. */
    if (written && fsync(fd) != 0 && errno != EINVAL && errno != EROFS)
        written = fail_write(path, errno, error);
    if (fclose(stream) != 0 && written)
        written = fail_write(path, errno, error);
    return written;
}

/* Unlike realpath(), this also follows a link to a file that does not exist yet. */
static char *follow_links(const char *path)
{
    char *target = g_strdup(path);
    for (int i = 0; i < MAX_LINKS; i++) {
        g_autofree char *link = g_file_read_link(target, NULL);
        if (!link)
            break;
        g_autofree char *folder = g_path_get_dirname(target);
        g_free(target);
        target = g_path_is_absolute(link) ? g_steal_pointer(&link) : g_build_filename(folder, link, NULL);
    }
    return target;
}

/* Best effort: the file is in place, and not every file system can sync a folder. */
static void sync_folder(const char *folder)
{
    int fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (fd >= 0) {
        fsync(fd);
        close(fd);
    }
}

/* Best effort: only root may give a file away, and some file systems have no modes. */
static void copy_access(int fd, const struct stat *old)
{
    if (fchown(fd, old->st_uid, old->st_gid) != 0 && fchown(fd, (uid_t)-1, old->st_gid) != 0)
        g_debug("The group of a replaced file is not kept");
    fchmod(fd, old->st_mode & 0777);
}

/* A file without a name leaves nothing behind if the process is killed. Not every system has those. */
static int open_unnamed(const char *folder, mode_t mode)
{
#ifdef O_TMPFILE
    if (access(OPEN_FILES, X_OK) == 0)
        return open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, mode);
#endif
    return -1;
}

static gboolean give_name(int fd, const char *name)
{
    g_autofree char *link = g_strdup_printf(OPEN_FILES "/%d", fd);
    return linkat(AT_FDCWD, link, AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
}

static gboolean write_temporary(const char *temporary, const char *path, const struct stat *old,
                                TandemWriteFunc write, gconstpointer data, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(temporary);
    mode_t mode = old ? 0600 : 0666;
    int unnamed = open_unnamed(folder, mode);
    int fd = unnamed >= 0 ? fcntl(unnamed, F_DUPFD_CLOEXEC, 0)
                          : open(temporary, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, mode);
    if (fd >= 0 && old)
        copy_access(fd, old);
    gboolean written = fd >= 0 ? write_fd(fd, path, write, data, error) : fail_write(path, errno, error);
    if (unnamed >= 0) {
        written = written && (give_name(unnamed, temporary) || fail_write(path, errno, error));
        close(unnamed);
    }
    return written;
}

static gboolean replace_file(const char *path, const struct stat *old, TandemWriteFunc write,
                             gconstpointer data, GError **error)
{
    g_autofree char *target = follow_links(path);
    g_autofree char *folder = g_path_get_dirname(target);
    /* A forked process draws the same random numbers as its parent. */
    g_autofree char *unique = g_uuid_string_random();
    g_autofree char *temporary = g_strdup_printf("%s/.tandem-%d-%s", folder, getpid(), unique);
    gboolean written = write_temporary(temporary, path, old, write, data, error) &&
                       (rename(temporary, target) == 0 || fail_write(path, errno, error));
    if (written)
        sync_folder(folder);
    else
        g_unlink(temporary);
    return written;
}

gboolean tandem_file_write(const char *path, TandemWriteFunc write, gconstpointer data, GError **error)
{
    struct stat old;
    if (stat(path, &old) != 0)
        return errno == ENOENT ? replace_file(path, NULL, write, data, error)
                               : fail_write(path, errno, error);
    if (S_ISREG(old.st_mode))
        /* Renaming would get past the protection of a read-only file. */
        return access(path, W_OK) == 0 ? replace_file(path, &old, write, data, error)
                                       : fail_write(path, errno, error);
    int fd = open(path, O_WRONLY | O_CLOEXEC);
    return fd >= 0 ? write_fd(fd, path, write, data, error) : fail_write(path, errno, error);
}

GBytes *tandem_file_write_memory(TandemWriteFunc write, gconstpointer data, GError **error)
{
    char *contents = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&contents, &size);
    gboolean written = stream && write(stream, data, error);
    if (!stream || ferror(stream) || fclose(stream) != 0)
        g_error("Out of memory");
    g_autoptr(GBytes) bytes = g_bytes_new_with_free_func(contents, size, free, contents);
    return written ? g_steal_pointer(&bytes) : NULL;
}
