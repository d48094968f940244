/* Tells what kind of file some bytes are, and names the kinds that cannot be read. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "encoding.h"
#include "errors.h"
#include "formats.h"

#define ZIP_SIGNATURE "PK\x03\x04"
#define COMPOUND_FILE_SIGNATURE "\xd0\xcf\x11\xe0"
#define PDF_SIGNATURE "%PDF-"
#define HEAD_SIZE 1024

const char *const tandem_spreadsheet_suffixes[] = {"csv",  "tsv", "tab", "txt",  "xlsx",
                                                   "xlsm", "ods", "xls", "xlsb", NULL};

gboolean tandem_path_is_spreadsheet(const char *path)
{
    const char *dot = strrchr(path, '.');
    g_autofree char *suffix = g_ascii_strdown(dot ? dot + 1 : "", -1);
    return g_strv_contains(tandem_spreadsheet_suffixes, suffix);
}

static gboolean starts_with(GBytes *bytes, const char *signature)
{
    gsize size;
    const char *data = g_bytes_get_data(bytes, &size);
    return size >= strlen(signature) && memcmp(data, signature, strlen(signature)) == 0;
}

gboolean tandem_bytes_are_text_table(GBytes *bytes)
{
    return !starts_with(bytes, ZIP_SIGNATURE) && !starts_with(bytes, COMPOUND_FILE_SIGNATURE) &&
           !starts_with(bytes, PDF_SIGNATURE) && !tandem_bytes_are_xml(bytes);
}

gboolean tandem_bytes_are_xml(GBytes *bytes)
{
    /* The visible ASCII at the start is the same in every encoding, once marks and NULs are left out. */
    gsize size;
    const char *data = g_bytes_get_data(bytes, &size);
    g_autoptr(GString) head = g_string_new(NULL);
    for (gsize i = 0; i < size && head->len < HEAD_SIZE; i++)
        if (head->len > 0 ? data[i] != '\0'
                          : data[i] && !g_ascii_isspace(data[i]) && !strchr("\xef\xbb\xbf\xfe\xff", data[i]))
            g_string_append_c(head, g_ascii_tolower(data[i]));
    static const char *const openings[] = {"<?xml", "<!", "<tandem", "<html", "<table", "<meta"};
    for (guint i = 0; i < G_N_ELEMENTS(openings); i++)
        if (g_str_has_prefix(head->str, openings[i]))
            return TRUE;
    /* A list may start with a name such as <b>. */
    return head->str[0] == '<' && strcspn(head->str, ",;\t|") >= strcspn(head->str, "\r\n");
}

gboolean tandem_fail_protected(GError **error)
{
    return tandem_fail(
        error, TANDEM_ERROR_INVALID,
        _("The workbook is password-protected. Open it in a spreadsheet program and save a copy "
          "without the password"));
}

/* Both old workbooks and encrypted new ones are compound files; the names of their streams tell which. */
static gboolean fail_compound_file(GBytes *bytes, GError **error)
{
    static const char stream[] = "E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k\0a\0g\0e";
    gsize size;
    const char *data = g_bytes_get_data(bytes, &size);
    if (memmem(data, size, stream, sizeof stream))
        return tandem_fail_protected(error);
    return tandem_fail(
        error, TANDEM_ERROR_INVALID,
        _("This is an old Excel workbook (.xls). Open it in a spreadsheet program and save it as "
          ".xlsx, .ods or .csv"));
}

static gboolean read_zip(TandemWorkbookBuilder *builder, GBytes *bytes, TandemSheetProgress *progress,
                         GError **error)
{
    g_autoptr(TandemZip) zip = tandem_zip_open(bytes, progress, error);
    if (!zip)
        return FALSE;
    if (tandem_zip_has(zip, "encrypted-package"))
        return tandem_fail_protected(error);
    if (tandem_zip_has(zip, "xl/workbook.bin"))
        return tandem_fail(
            error, TANDEM_ERROR_INVALID,
            _("This is a binary Excel workbook (.xlsb). Open it in Excel and save it as .xlsx or .csv"));
    if (tandem_zip_has(zip, "content.xml") ? !tandem_ods_read(builder, zip, error)
                                           : !tandem_xlsx_read(builder, zip, error))
        return FALSE;
    return builder->workbook->sheets->len > 0 ||
           tandem_fail(error, TANDEM_ERROR_INVALID,
                       _("This is a ZIP archive or a document, but no workbook. Save the orders as .xlsx, "
                         ".ods or .csv"));
}

static gboolean read_text(TandemWorkbookBuilder *builder, GBytes *bytes, TandemTextOptions options,
                          TandemSheetProgress *progress, GError **error)
{
    TandemWorkbook *workbook = builder->workbook;
    g_autoptr(GBytes) text =
        tandem_text_decode(bytes, options.encoding, &workbook->encoding, &workbook->encoding_guessed, error);
    if (!text)
        return FALSE;
    gsize length;
    const char *data = g_bytes_get_data(text, &length);
    return tandem_text_table_read(builder, length ? data : "", length, options.separator, progress, error);
}

static gboolean read_any(TandemWorkbookBuilder *builder, GBytes *bytes, TandemTextOptions options,
                         TandemSheetProgress *progress, GError **error)
{
    if (tandem_bytes_are_text_table(bytes))
        return read_text(builder, bytes, options, progress, error);
    if (starts_with(bytes, ZIP_SIGNATURE))
        return read_zip(builder, bytes, progress, error);
    if (starts_with(bytes, COMPOUND_FILE_SIGNATURE))
        return fail_compound_file(bytes, error);
    if (starts_with(bytes, PDF_SIGNATURE))
        return tandem_fail(error, TANDEM_ERROR_INVALID,
                           _("This is a PDF document. Export the orders as .xlsx, .ods or .csv"));
    return tandem_fail(
        error, TANDEM_ERROR_INVALID,
        _("This is XML or a web page. If it is a list of orders, open it in a spreadsheet program and "
          "save it as .xlsx, .ods or .csv"));
}

TandemWorkbook *tandem_workbook_read(GBytes *bytes, TandemTextOptions options, TandemSheetProgress *progress,
                                     GError **error)
{
    g_auto(TandemWorkbookBuilder) builder;
    tandem_workbook_builder_init(&builder);
    return read_any(&builder, bytes, options, progress, error) ? tandem_workbook_builder_finish(&builder)
                                                               : NULL;
}
