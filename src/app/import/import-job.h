/* One reading of a list of orders, off the main thread. Until it has finished, only `progress` may be
 * touched. */
#pragma once

#include <gio/gio.h>

#include "order-import.h"

typedef struct {
    /* The file, its bytes and its cells: the job begins with the last of these that it is given. */
    char *path;
    GBytes *bytes;
    TandemWorkbook *workbook;
    TandemTextOptions text;

    TandemScenario *plant; /* with the start that the user gave */
    TandemScenario *base;  /* the snapshot that the plant is a copy of */
    gboolean appends;

    /* Choices about columns hold for the headers that `headers_key` stands for. Under other headers, the job
     * replaces them by those in `memory`. */
    TandemImportOptions options;
    char *headers_key;
    GVariant *memory;
    gboolean recalled;

    TandemSheetProgress progress;
    int reads_rows; /* atomic: the cells are done */

    /* The result is one of these. */
    TandemImport *import;
    GError *error;
} TandemImportJob;

typedef void (*TandemImportJobFunc)(TandemImportJob *job, gpointer user_data);

TandemImportJob *tandem_import_job_new(void);
TandemImportJob *tandem_import_job_ref(TandemImportJob *job);
void tandem_import_job_unref(TandemImportJob *job);

/* `finished` is called in the main thread, unless the job is cancelled first. */
void tandem_import_job_start(TandemImportJob *job, TandemImportJobFunc finished, gpointer user_data);
void tandem_import_job_cancel(TandemImportJob *job);

/* From 0 to 1. */
double tandem_import_job_get_progress(TandemImportJob *job);
