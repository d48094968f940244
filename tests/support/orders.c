#include "orders.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

#include "clock.h"
#include "support.h"

#define PART_MARK "\n--"

TandemScenario *test_plant_new(const char *start)
{
    TandemScenario *plant = test_scenario_new(2, 2, 33, 90);
    plant->n_customers = 0;
    g_assert_true(tandem_scenario_set_clock(plant, start, NULL, NULL));
    return plant;
}

static la_ssize_t append_bytes(struct archive *archive, void *array, const void *bytes, size_t size)
{
    g_byte_array_append(array, bytes, size);
    return (la_ssize_t)size;
}

static void write_part(struct archive *archive, const char *path, const char *contents, gsize size)
{
    struct archive_entry *entry = archive_entry_new();
    archive_entry_set_pathname(entry, path);
    archive_entry_set_filetype(entry, AE_IFREG);
    archive_entry_set_size(entry, (la_int64_t)size);
    if (archive_write_header(archive, entry) == ARCHIVE_OK)
        g_assert_cmpint(archive_write_data(archive, contents, size), ==, size);
    archive_entry_free(entry);
}

GBytes *test_zip_parts(const char *text, gsize length)
{
    GByteArray *zip = g_byte_array_new();
    struct archive *archive = archive_write_new();
    archive_write_set_format_zip(archive);
    archive_write_zip_set_compression_store(archive);
    archive_write_set_bytes_in_last_block(archive, 1);
    g_assert_cmpint(archive_write_open(archive, zip, NULL, append_bytes, NULL), ==, ARCHIVE_OK);
    for (const char *end = text + length, *line_end; (line_end = memchr(text, '\n', end - text));) {
        const char *next = memmem(line_end + 1, end - line_end - 1, PART_MARK, strlen(PART_MARK));
        g_autofree char *line = g_strndup(text, line_end - text);
        const char *path = line + strspn(line, "-");
        if (*path)
            write_part(archive, path, line_end + 1, (next ? next : end) - line_end - 1);
        text = next ? next + 1 : end;
    }
    archive_write_free(archive);
    return g_byte_array_free_to_bytes(zip);
}

static void append_time(GString *text, const char *prefix, const TandemScenario *scenario, TandemDecimal time,
                        gboolean is_date)
{
    g_autoptr(GDateTime) date = is_date ? tandem_scenario_time_to_date(scenario, time) : NULL;
    g_autofree char *spelled = date ? tandem_date_time_to_string(date, g_date_time_get_timezone(date))
                                    : tandem_decimal_to_string(time);
    g_string_append(g_string_append(text, prefix), spelled);
}

char *test_spell_orders(const TandemScenario *scenario)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < scenario->n_orders; i++) {
        const TandemOrder *order = &scenario->orders[i];
        g_string_append(g_string_append(text, i ? "; " : ""), order->id);
        append_time(text, "|", scenario, order->processing, FALSE);
        append_time(text, "|", scenario, order->size, FALSE);
        if (scenario->n_customers > 1)
            g_string_append_printf(text, "|%s", scenario->customers[order->customer].name);
        if (order->release != 0 || order->release_is_date)
            append_time(text, "|from ", scenario, order->release, order->release_is_date);
        if (order->due != TANDEM_NO_DUE)
            append_time(text, "|due ", scenario, order->due, order->due_is_date);
        if (order->note && *order->note)
            g_string_append_printf(text, "|\"%s\"", order->note);
    }
    return g_string_free(text, FALSE);
}
