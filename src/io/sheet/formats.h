/* The reader of each format. tandem_workbook_read() chooses among them. */
#pragma once

#include "workbook-builder.h"
#include "zip-xml.h"

/* `text` is UTF-8 without NUL. A `separator` of 0 is found out. */
gboolean tandem_text_table_read(TandemWorkbookBuilder *builder, const char *text, gsize length,
                                char separator, TandemSheetProgress *progress, GError **error);

gboolean tandem_xlsx_read(TandemWorkbookBuilder *builder, TandemZip *zip, GError **error);
gboolean tandem_ods_read(TandemWorkbookBuilder *builder, TandemZip *zip, GError **error);

/* Says what to do about a password, and is FALSE. */
gboolean tandem_fail_protected(GError **error);
