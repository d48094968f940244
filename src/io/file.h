/* Reading whole files within the size limit, and replacing them safely. Errors name the file. */
#pragma once

#include <stdio.h>

#include "tandem.h"

#define TANDEM_MAX_FILE_SIZE ((gsize)256 * 1024 * 1024)

/* The contents, followed by a NUL that the size does not count. */
GBytes *tandem_file_read(const char *path, GError **error);

/* The same for an open descriptor, which errors call `name`. */
GBytes *tandem_file_read_fd(int fd, const char *name, GError **error);

/* Writes the contents. It need not check the stream for errors: its caller does. */
typedef gboolean (*TandemWriteFunc)(FILE *stream, gconstpointer data, GError **error);

/* Writes beside the file, syncs, and renames, so that the file is always whole, old or new. Keeps its
 * permissions and follows links. A device or a pipe is written in place. */
gboolean tandem_file_write(const char *path, TandemWriteFunc write, gconstpointer data, GError **error);

/* Writes to an open stream, which errors call `name`, and flushes it. */
gboolean tandem_file_write_stream(FILE *stream, const char *name, TandemWriteFunc write, gconstpointer data,
                                  GError **error);

/* Writes to memory. */
GBytes *tandem_file_write_memory(TandemWriteFunc write, gconstpointer data, GError **error);
