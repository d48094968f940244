#include "workbook-cells.h"

#include <archive.h>
#include <archive_entry.h>
#include <libxml/parser.h>
#include <string.h>

char *test_workbook_part(GBytes *workbook, const char *name)
{
    struct archive *archive = archive_read_new();
    archive_read_support_format_zip(archive);
    g_assert_cmpint(
        archive_read_open_memory(archive, g_bytes_get_data(workbook, NULL), g_bytes_get_size(workbook)), ==,
        ARCHIVE_OK);
    struct archive_entry *entry = NULL;
    do
        g_assert_cmpint(archive_read_next_header(archive, &entry), ==, ARCHIVE_OK);
    while (strcmp(archive_entry_pathname(entry), name) != 0);
    gsize size = archive_entry_size(entry);
    char *text = g_malloc0(size + 1);
    g_assert_cmpint(archive_read_data(archive, text, size), ==, size);
    archive_read_free(archive);
    return text;
}

static gboolean is_named(const xmlNode *node, const char *name)
{
    return xmlStrEqual(node->name, (const xmlChar *)name);
}

static void append_cell(GString *cells, xmlNode *cell)
{
    xmlNode *value = xmlFirstElementChild(cell);
    if (value) {
        g_assert_true(is_named(value, "v") || is_named(value, "is"));
        xmlChar *text = xmlNodeGetContent(value);
        g_string_append_printf(cells, is_named(value, "is") ? "\"%s\"" : "%s", (const char *)text);
        xmlFree(text);
    }
    g_string_append_c(cells, '|');
}

char *test_workbook_cells(GBytes *workbook, guint sheet)
{
    g_autofree char *name = g_strdup_printf("xl/worksheets/sheet%u.xml", sheet);
    g_autofree char *text = test_workbook_part(workbook, name);
    xmlDoc *document = xmlReadMemory(text, (int)strlen(text), name, NULL, XML_PARSE_NONET);
    g_assert_nonnull(document);
    xmlNode *rows = xmlFirstElementChild(xmlDocGetRootElement(document));
    while (!is_named(rows, "sheetData"))
        rows = xmlNextElementSibling(rows);
    GString *cells = g_string_new(NULL);
    for (xmlNode *row = xmlFirstElementChild(rows); row; row = xmlNextElementSibling(row)) {
        for (xmlNode *cell = xmlFirstElementChild(row); cell; cell = xmlNextElementSibling(cell))
            append_cell(cells, cell);
        g_string_append_c(cells, '\n');
    }
    xmlFreeDoc(document);
    return g_string_free(cells, FALSE);
}
