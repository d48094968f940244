#include "zip-xml.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n-lib.h>
#include <libxml/parser.h>
#include <string.h>

#include "errors.h"
#include "file.h"
#include "formats.h"

#define CHUNK_SIZE 65536
#define MAX_DEPTH 256
/* libxml2 gives each attribute as name, prefix, namespace, start of the value and its end. */
#define ATTRIBUTE_FIELDS 5

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Archive, archive_read_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlParserCtxt, xmlFreeParserCtxt)

struct TandemZip {
    GBytes *bytes;
    GHashTable *paths;
    TandemSheetProgress *progress;
    gsize declared_size, unzipped_size;
};

typedef struct {
    const TandemZipHandlers *handlers;
    gpointer data;
    xmlParserCtxt *parser;
    GString *value;
    guint depth;
    GError *error;
} Walk;

const char *tandem_zip_element_get(const TandemZipElement *element, const char *name)
{
    for (guint i = element->n_attributes; i-- > 0;) {
        const char *const *attribute = element->attributes + (gsize)i * ATTRIBUTE_FIELDS;
        if (*attribute[0] != *name || !g_str_equal(attribute[0], name))
            continue;
        g_string_truncate(element->value, 0);
        g_string_append_len(element->value, attribute[3], attribute[4] - attribute[3]);
        /* libxml2 leaves this one reference in place unless it may also expand entities. */
        if (memchr(element->value->str, '&', element->value->len))
            g_string_replace(element->value, "&#38;", "&", 0);
        return element->value->str;
    }
    return "";
}

guint tandem_zip_element_get_count(const TandemZipElement *element, const char *name, guint fallback)
{
    const char *value = tandem_zip_element_get(element, name);
    if (!g_ascii_isdigit(*value))
        return fallback;
    guint64 count = g_ascii_strtoull(value, NULL, 10);
    return MIN(count, G_MAXINT);
}

gboolean tandem_zip_element_get_flag(const TandemZipElement *element, const char *name)
{
    const char *value = tandem_zip_element_get(element, name);
    return g_str_equal(value, "1") || g_str_equal(value, "true");
}

static void on_start(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                     int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
                     const xmlChar **attributes)
{
    Walk *walk = data;
    TandemZipElement element = {(const char *)name, n_attributes, (const char *const *)attributes,
                                walk->value};
    if (!walk->error && ++walk->depth > MAX_DEPTH)
        tandem_fail_damaged(&walk->error);
    if (!walk->error)
        walk->handlers->start(&element, walk->data, &walk->error);
}

static void on_end(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
    Walk *walk = data;
    walk->depth--;
    if (!walk->error && walk->handlers->end)
        walk->handlers->end((const char *)name, walk->data, &walk->error);
}

static void on_text(void *data, const xmlChar *text, int length)
{
    Walk *walk = data;
    if (!walk->error && walk->handlers->text)
        walk->handlers->text((const char *)text, length, walk->data);
}

/* No spreadsheet declares anything of its own. */
static void on_doctype(void *data, const xmlChar *name, const xmlChar *public_id, const xmlChar *system_id)
{
    Walk *walk = data;
    if (*walk->parser->input->cur != '[')
        return;
    if (!walk->error)
        tandem_fail_damaged(&walk->error);
    xmlStopParser(walk->parser);
}

static void ignore_error(void *data, xmlError *error)
{
}

static gboolean fail_too_large(GError **error)
{
    return tandem_fail(error, TANDEM_ERROR_LIMIT,
                       _("The workbook is larger than the limit of 256 MB when unzipped"));
}

static gboolean feed(TandemZip *zip, Archive *archive, Walk *walk)
{
    g_autofree char *chunk = g_malloc(CHUNK_SIZE);
    la_ssize_t size;
    do {
        size = archive_read_data(archive, chunk, CHUNK_SIZE);
        if (size < 0)
            return tandem_fail_damaged(&walk->error);
        zip->unzipped_size += size;
        if (zip->unzipped_size > TANDEM_MAX_FILE_SIZE)
            return fail_too_large(&walk->error);
        int status = xmlParseChunk(walk->parser, chunk, (int)size, size == 0);
        if (walk->error)
            return FALSE;
        if (!walk->parser->wellFormed || (status != 0 && walk->parser->disableSAX))
            return tandem_fail_damaged(&walk->error);
        if (!tandem_sheet_progress_update(zip->progress, zip->unzipped_size, zip->declared_size,
                                          &walk->error))
            return FALSE;
    } while (size > 0);
    return walk->depth == 0 || tandem_fail_damaged(&walk->error);
}

static gboolean read_part(TandemZip *zip, Archive *archive, const TandemZipHandlers *handlers, gpointer data,
                          GError **error)
{
    xmlSAXHandler sax = {
        .initialized = XML_SAX2_MAGIC,
        .startElementNs = on_start,
        .endElementNs = on_end,
        .characters = on_text,
        .ignorableWhitespace = on_text,
        .cdataBlock = on_text,
        .internalSubset = on_doctype,
        .serror = (xmlStructuredErrorFunc)ignore_error,
    };
    g_autoptr(GString) value = g_string_new(NULL);
    Walk walk = {handlers, data, .value = value};
    g_autoptr(xmlParserCtxt) parser = walk.parser = xmlCreatePushParserCtxt(&sax, &walk, NULL, 0, NULL);
    xmlCtxtUseOptions(parser, XML_PARSE_NONET);
    /* Errors of decoding bypass the parser's own handler. This setting is the thread's. */
    xmlSetStructuredErrorFunc(NULL, (xmlStructuredErrorFunc)ignore_error);
    gboolean fed = feed(zip, archive, &walk);
    xmlSetStructuredErrorFunc(NULL, NULL);
    if (!fed)
        g_propagate_error(error, walk.error);
    return fed;
}

static Archive *open_archive(GBytes *bytes)
{
    Archive *archive = archive_read_new();
    archive_read_support_format_zip_seekable(archive);
    if (archive_read_open_memory(archive, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes)) ==
        ARCHIVE_OK)
        return archive;
    archive_read_free(archive);
    return NULL;
}

/* The next part's path, or NULL at the end and with an error. */
static char *next_part(Archive *archive, struct archive_entry **entry, GError **error)
{
    int status = archive ? archive_read_next_header(archive, entry) : ARCHIVE_FATAL;
    if (status == ARCHIVE_EOF)
        return NULL;
    if (status < ARCHIVE_WARN) {
        tandem_fail_damaged(error);
        return NULL;
    }
    const char *path = archive_entry_pathname(*entry);
    return g_strdelimit(g_ascii_strdown(path ? path + (*path == '/') : "", -1), "\\", '/');
}

static gboolean list_parts(TandemZip *zip, GError **error)
{
    g_autoptr(Archive) archive = open_archive(zip->bytes);
    GError *failure = NULL;
    struct archive_entry *entry;
    char *path;
    while ((path = next_part(archive, &entry, &failure))) {
        gboolean named = *path != 0;
        if (!g_hash_table_add(zip->paths, path) && named)
            return tandem_fail_damaged(error);
        if (archive_entry_is_encrypted(entry))
            return tandem_fail_protected(error);
        if ((guint64)archive_entry_size(entry) > TANDEM_MAX_FILE_SIZE - zip->declared_size)
            return fail_too_large(error);
        zip->declared_size += archive_entry_size(entry);
    }
    if (failure)
        g_propagate_error(error, failure);
    return !failure;
}

TandemZip *tandem_zip_open(GBytes *bytes, TandemSheetProgress *progress, GError **error)
{
    xmlInitParser();
    g_autoptr(TandemZip) zip = g_new0(TandemZip, 1);
    *zip = (TandemZip){g_bytes_ref(bytes), g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                       progress};
    return list_parts(zip, error) ? g_steal_pointer(&zip) : NULL;
}

void tandem_zip_free(TandemZip *zip)
{
    g_bytes_unref(zip->bytes);
    g_hash_table_unref(zip->paths);
    g_free(zip);
}

gboolean tandem_zip_has(const TandemZip *zip, const char *path)
{
    return g_hash_table_contains(zip->paths, path);
}

static gboolean read_parts(TandemZip *zip, gboolean (*wanted)(const char *path, gpointer data),
                           gpointer wanted_data, const TandemZipHandlers *handlers, gpointer data,
                           GError **error)
{
    g_autoptr(Archive) archive = open_archive(zip->bytes);
    GError *failure = NULL;
    while (!failure) {
        struct archive_entry *entry;
        g_autofree char *path = next_part(archive, &entry, &failure);
        if (!path)
            break;
        if (wanted(path, wanted_data))
            read_part(zip, archive, handlers, data, &failure);
    }
    if (failure)
        g_propagate_error(error, failure);
    return !failure;
}

static gboolean is_path(const char *path, gpointer wanted)
{
    return g_str_equal(path, wanted);
}

gboolean tandem_zip_read(TandemZip *zip, const char *path, const TandemZipHandlers *handlers, gpointer data,
                         GError **error)
{
    return !tandem_zip_has(zip, path) || read_parts(zip, is_path, (gpointer)path, handlers, data, error);
}

gboolean tandem_zip_read_each(TandemZip *zip, gboolean (*wanted)(const char *path, gpointer data),
                              const TandemZipHandlers *handlers, gpointer data, GError **error)
{
    return read_parts(zip, wanted, data, handlers, data, error);
}
