/* Where a document comes from. */
#pragma once

#include <glib.h>

typedef struct {
    char *name;  /* for people */
    char *path;  /* or NULL for a plan that was never saved */
    char *stamp; /* of that file as it was last read or written; see plan-io.h */
} TandemOrigin;

/* Copies the strings, which may be the origin's own. Without a `name` it takes the file's. */
void tandem_origin_set(TandemOrigin *origin, const char *name, const char *path, const char *stamp);
void tandem_origin_clear(TandemOrigin *origin);

/* The folder of a file for people, with ~ for the home folder. Free it with g_free(). */
char *tandem_describe_folder(const char *path);
