#include "xml-scan.h"

#include <glib/gi18n-lib.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <string.h>

#include "errors.h"

#define SCHEMA_INSTANCE "http://www.w3.org/2001/XMLSchema-instance"
#define DECLARATION_LENGTH 100

/* libxml2 hands over each attribute as five pointers. */
enum {
    ATTRIBUTE_NAME,
    ATTRIBUTE_PREFIX,
    ATTRIBUTE_NAMESPACE,
    ATTRIBUTE_VALUE,
    ATTRIBUTE_END,
    ATTRIBUTE_STRIDE
};

typedef struct {
    const TandemXmlHandlers *handlers;
    gpointer data;
    xmlParserCtxt *parser;
    const char *next, *end; /* what the parser has not got yet */
    guint lines_skipped;
    guint depth;
    gboolean begins_with_tag, has_root, undecodable;
    GArray *attributes;
    GString *values;
    guint *error_line;
    GError *error;
} Scan;

static guint current_line(const Scan *scan)
{
    return scan->lines_skipped + xmlSAX2GetLineNumber(scan->parser);
}

static int read_input(void *data, char *buffer, int room)
{
    Scan *scan = data;
    int length = scan->error ? 0 : (int)MIN(room, scan->end - scan->next);
    memcpy(buffer, scan->next, length);
    scan->next += length;
    return length;
}

static void collect_attributes(Scan *scan, const xmlChar **given, int count)
{
    const xmlChar **end = count > 0 ? given + (gsize)count * ATTRIBUTE_STRIDE : given;
    gsize length = 0;
    for (const xmlChar **at = given; at < end; at += ATTRIBUTE_STRIDE)
        length += at[ATTRIBUTE_END] - at[ATTRIBUTE_VALUE] + 1;
    g_string_set_size(scan->values, length);
    g_array_set_size(scan->attributes, 0);

    char *value = scan->values->str;
    for (const xmlChar **at = given; at < end; at += ATTRIBUTE_STRIDE) {
        if (g_strcmp0((const char *)at[ATTRIBUTE_NAMESPACE], SCHEMA_INSTANCE) == 0)
            continue;
        const xmlChar *name = at[ATTRIBUTE_PREFIX] ? xmlDictQLookup(scan->parser->dict, at[ATTRIBUTE_PREFIX],
                                                                    at[ATTRIBUTE_NAME])
                                                   : NULL;
        TandemXmlAttribute attribute = {(const char *)(name ? name : at[ATTRIBUTE_NAME]), value};
        g_array_append_val(scan->attributes, attribute);
        value = mempcpy(value, at[ATTRIBUTE_VALUE], at[ATTRIBUTE_END] - at[ATTRIBUTE_VALUE]);
        *value++ = '\0';
    }
}

static void on_start(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                     int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
                     const xmlChar **attributes)
{
    Scan *scan = data;
    /* libxml2 also reports a tag that is broken or cut short, and then the error. */
    const xmlChar *rest = scan->parser->input->cur;
    if (scan->error || (rest[0] != '>' && (rest[0] != '/' || rest[1] != '>')))
        return;
    scan->depth++;
    scan->has_root = TRUE;
    collect_attributes(scan, attributes, n_attributes - n_defaulted);
    TandemXmlElement element = {(const char *)name, (TandemXmlAttribute *)scan->attributes->data,
                                scan->attributes->len, current_line(scan)};
    if (!scan->handlers->start(&element, scan->data, &scan->error))
        xmlStopParser(scan->parser);
}

static void on_end(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
    Scan *scan = data;
    if (scan->error)
        return;
    scan->depth--;
    if (!scan->handlers->end(scan->data, &scan->error))
        xmlStopParser(scan->parser);
}

static void on_text(void *data, const xmlChar *text, int length)
{
    Scan *scan = data;
    while (length > 0 && g_ascii_isspace(text[length - 1]))
        length--;
    if (length > 0 && !scan->error)
        scan->handlers->text(current_line(scan), scan->data);
}

static void on_entity(void *data, const xmlChar *name, int type, const xmlChar *public_id,
                      const xmlChar *system_id, xmlChar *content)
{
    Scan *scan = data;
    if (scan->error)
        return;
    *scan->error_line = current_line(scan);
    g_set_error(&scan->error, TANDEM_ERROR, TANDEM_ERROR_INVALID,
                _("The DTD declares the entity “%s”, and Tandem does not follow entities"), name);
    xmlStopParser(scan->parser);
}

/* No tag ends in what is left of a document that is not complete. */
static gboolean is_cut_off(const Scan *scan)
{
    const xmlParserInput *input = scan->parser->input;
    return scan->next == scan->end && (scan->depth > 0 || !scan->has_root) && input &&
           (input->cur >= input->end || !memchr(input->cur, '>', input->end - input->cur));
}

static const char *describe_early_end(const Scan *scan)
{
    return scan->undecodable ? _("The text is not in the encoding that the first line names")
                             : _("The file ends too early: it is cut off or a closing tag is missing");
}

static char *explain(const Scan *scan, const xmlError *cause)
{
    if (!scan->has_root && cause->code == XML_ERR_DOCUMENT_EMPTY && !scan->begins_with_tag)
        return g_strdup(_("This is not a plan file: it is not XML"));
    if (scan->undecodable || is_cut_off(scan))
        return g_strdup(describe_early_end(scan));
    g_autofree char *detail = g_utf8_make_valid(cause->message ? cause->message : "", -1);
    detail[strcspn(detail, "\n")] = '\0';
    if (strstr(detail, "UTF-8"))
        return g_strdup(
            _("The text is not UTF-8. Save the file as UTF-8, or name its encoding in the first line"));
    return g_strdup_printf(_("The XML is malformed: %s"), detail);
}

/* The error is const from libxml2 2.12 on. */
#if LIBXML_VERSION >= 21200
static void on_error(void *data, const xmlError *cause)
#else
static void on_error(void *data, xmlError *cause)
#endif
{
    Scan *scan = data;
    if (scan->error || cause->level < XML_ERR_ERROR || cause->domain == XML_FROM_NAMESPACE)
        return;
    /* The decoder runs ahead, and may just have moved the buffer that the parser points into. The parser
     * fails by itself when it gets to the place. */
    if (cause->domain == XML_FROM_I18N || cause->domain == XML_FROM_IO) {
        scan->undecodable = TRUE;
        return;
    }
    g_autofree char *message = explain(scan, cause);
    *scan->error_line = MAX(current_line(scan), 1);
    g_set_error_literal(&scan->error, TANDEM_ERROR, TANDEM_ERROR_INVALID, message);
}

static const char *find_utf16(const guchar *text, gsize size)
{
    if (size < 2)
        return NULL;
    if ((text[0] == 0xFF && text[1] == 0xFE) || (text[0] != 0 && text[1] == 0))
        return "UTF-16LE";
    return (text[0] == 0xFE && text[1] == 0xFF) || (text[0] == 0 && text[1] != 0) ? "UTF-16BE" : NULL;
}

/* Editors change a file's encoding and leave its declaration alone, so the bytes overrule it. */
static gboolean skip_preamble(Scan *scan)
{
    gboolean has_mark = scan->end - scan->next >= 3 && memcmp(scan->next, "\xEF\xBB\xBF", 3) == 0;
    for (scan->next += has_mark ? 3 : 0; scan->next < scan->end && g_ascii_isspace(*scan->next); scan->next++)
        scan->lines_skipped += *scan->next == '\n';
    g_autofree char *declaration =
        g_ascii_strdown(scan->next, MIN(scan->end - scan->next, DECLARATION_LENGTH));
    declaration[strcspn(declaration, ">")] = '\0';
    return has_mark || strstr(declaration, "utf-16");
}

static void parse(Scan *scan, gboolean is_utf8)
{
    xmlSAXHandler sax = {.initialized = XML_SAX2_MAGIC,
                         .startElementNs = on_start,
                         .endElementNs = on_end,
                         .characters = on_text,
                         .cdataBlock = on_text,
                         .entityDecl = on_entity,
                         .serror = on_error};
    xmlInitParser();
    scan->attributes = g_array_new(FALSE, FALSE, sizeof(TandemXmlAttribute));
    scan->values = g_string_new(NULL);
    scan->parser = xmlCreateIOParserCtxt(&sax, scan, read_input, NULL, scan, XML_CHAR_ENCODING_NONE);
    /* No entity can be declared, so NOENT only expands &amp; and its kind. */
    xmlCtxtUseOptions(scan->parser, XML_PARSE_NONET | XML_PARSE_NOENT | (is_utf8 ? XML_PARSE_IGNORE_ENC : 0));
    /* Errors of decoding have no parser, and would go to the terminal. The handler is per thread. */
    xmlStructuredErrorFunc old_handler = xmlStructuredError;
    void *old_context = xmlStructuredErrorContext;
    xmlSetStructuredErrorFunc(scan, on_error);
    xmlParseDocument(scan->parser);
    xmlSetStructuredErrorFunc(old_context, old_handler);
    xmlFreeDoc(scan->parser->myDoc);
    xmlFreeParserCtxt(scan->parser);
    g_array_unref(scan->attributes);
    g_string_free(scan->values, TRUE);
}

gboolean tandem_xml_scan(GBytes *bytes, const TandemXmlHandlers *handlers, gpointer data, guint *line,
                         GError **error)
{
    gsize size = 0;
    const char *text = g_bytes_get_data(bytes, &size);
    const char *utf16 = find_utf16((const guchar *)text, size);
    g_autofree char *converted =
        utf16 ? g_convert(text, (gssize)size, "UTF-8", utf16, NULL, &size, NULL) : NULL;
    *line = 1;
    if (utf16 && !converted)
        return tandem_fail(error, TANDEM_ERROR_INVALID,
                           _("This is not a plan file, or it is cut off: it is not text"));
    text = converted ? converted : size ? text : "";

    Scan scan = {handlers, data, .next = text, .end = text + size, .error_line = line};
    gboolean is_utf8 = skip_preamble(&scan) || converted;
    if (scan.next == scan.end)
        return tandem_fail(error, TANDEM_ERROR_INVALID, _("The file is empty"));
    scan.begins_with_tag = *scan.next == '<';
    parse(&scan, is_utf8);
    if (scan.error) {
        g_propagate_error(error, scan.error);
        return FALSE;
    }
    return (scan.has_root && scan.depth == 0 && !scan.undecodable) ||
           tandem_fail(error, TANDEM_ERROR_INVALID, "%s", describe_early_end(&scan));
}
