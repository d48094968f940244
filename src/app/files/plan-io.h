/* Reading and writing plans off the main thread. */
#pragma once

#include "document/document.h"

/* A plan that is ready for tandem_document_load(). */
typedef struct {
    GPtrArray *items;
    GStrv notices;
    char *stamp; /* differs once the file has been changed; NULL if it is no file on disk */
} TandemLoadedPlan;

void tandem_loaded_plan_free(TandemLoadedPlan *loaded);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemLoadedPlan, tandem_loaded_plan_free)

/* The stamp that a file has now; empty where there is none. */
void tandem_plan_read_stamp_async(const char *path, GAsyncReadyCallback callback, gpointer user_data);
char *tandem_plan_read_stamp_finish(GAsyncResult *result);

/* `file` has a path, or is a resource. */
void tandem_plan_load_async(GFile *file, GAsyncReadyCallback callback, gpointer user_data);
TandemLoadedPlan *tandem_plan_load_finish(GAsyncResult *result, GError **error);

/* Writes the document as it is now; the application stays alive until that is done. Unless `stamp` is NULL, a
 * file that exists with another stamp is left alone, with G_IO_ERROR_WRONG_ETAG. */
void tandem_plan_save_async(TandemDocument *document, const char *path, const char *stamp,
                            GAsyncReadyCallback callback, gpointer user_data);

/* The file's new stamp, or NULL with an error. */
char *tandem_plan_save_finish(GAsyncResult *result, GError **error);
