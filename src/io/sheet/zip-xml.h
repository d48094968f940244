/* The XML parts of a ZIP archive, streamed in flat memory. No DTD, entity or network address is followed. */
#pragma once

#include "workbook.h"

typedef struct TandemZip TandemZip;

/* Valid during the call that gets it. Names have no prefix. */
typedef struct {
    const char *name;
    guint n_attributes;
    const char *const *attributes; /* private */
    GString *value;                /* private */
} TandemZipElement;

/* A handler that returns FALSE has set the error. `end` and `text` may be NULL. */
typedef struct {
    gboolean (*start)(const TandemZipElement *element, gpointer data, GError **error);
    gboolean (*end)(const char *name, gpointer data, GError **error);
    void (*text)(const char *text, gsize length, gpointer data);
} TandemZipHandlers;

/* Refuses an archive that says it unzips past the limit; one that lies is refused when it gets there. */
TandemZip *tandem_zip_open(GBytes *bytes, TandemSheetProgress *progress, GError **error);
void tandem_zip_free(TandemZip *zip);

/* Paths are in lower case, with no slash in front. */
gboolean tandem_zip_has(const TandemZip *zip, const char *path);

/* Reads a part, or nothing if there is none. */
gboolean tandem_zip_read(TandemZip *zip, const char *path, const TandemZipHandlers *handlers, gpointer data,
                         GError **error);

/* Reads each part that `wanted` is true of, in one pass. */
gboolean tandem_zip_read_each(TandemZip *zip, gboolean (*wanted)(const char *path, gpointer data),
                              const TandemZipHandlers *handlers, gpointer data, GError **error);

/* The value of the last attribute with this name, or "". It is valid until the next call. */
const char *tandem_zip_element_get(const TandemZipElement *element, const char *name);

/* A whole number up to G_MAXINT, or `fallback` if there is none. */
guint tandem_zip_element_get_count(const TandemZipElement *element, const char *name, guint fallback);

/* The attribute is "1" or "true". */
gboolean tandem_zip_element_get_flag(const TandemZipElement *element, const char *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemZip, tandem_zip_free)
