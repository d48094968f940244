/* What the formats of an Excel workbook say about the numbers in its cells. */
#pragma once

#include "zip-xml.h"

#define TANDEM_SUFFIX_SIZE 24

typedef struct {
    gboolean shows_date, shows_time;
    guint width;                     /* 5 for 00000 */
    char suffix[TANDEM_SUFFIX_SIZE]; /* kg for 0.0 "kg" */
} TandemNumberFormat;

/* Appends a TandemNumberFormat for each cell style in the part. */
gboolean tandem_xlsx_read_styles(TandemZip *zip, const char *path, GArray *formats, GError **error);
