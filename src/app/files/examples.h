/* The plans of data/examples, which are built into the program. */
#pragma once

#include <gio/gio.h>

typedef struct {
    const char *file;
    const char *title, *summary; /* untranslated */
} TandemExample;

/* Ends with an entry whose file is NULL. */
extern const TandemExample tandem_examples[];

/* NULL if there is none with that file. */
const TandemExample *tandem_example_find(const char *file);

GFile *tandem_example_get_file(const TandemExample *example);
