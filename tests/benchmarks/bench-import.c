/* tandem-cli import: the time and memory of the whole process, from an order book to the plan file. */
#include <archive.h>
#include <archive_entry.h>
#include <string.h>
#include <xlsxwriter.h>

#include "file.h"
#include "process-cost.h"
#include "support.h"

#define FIRST_DAY 46469
#define CHUNK_SIZE 65536

static const char *const headers[] = {"Order",    "Customer", "Run Time", "Weight (kg)",
                                      "Due Date", "Article",  "Note",     NULL};

static void write_csv(const char *path, guint n_rows)
{
    g_autofree char *header = g_strjoinv(";", (char **)headers);
    FILE *stream = fopen(path, "we");
    fprintf(stream, "%s\r\n", header);
    for (guint i = 0; i < n_rows; i++)
        fprintf(stream, "A-%07u;Kunde M\xfcller %u;%u:%02u;%u,%u;%02u.04.2027;Teil %u;%s\r\n", i, i % 50,
                i % 3, i % 59, i % 997, i % 10, 1 + i % 30, i % 5000, i % 10 ? "" : "\"eilt; sehr\"");
    g_assert_no_errno(fclose(stream));
}

static void write_xlsx(const char *path, guint n_rows)
{
    lxw_workbook *workbook = workbook_new_opt(path, &(lxw_workbook_options){.constant_memory = LXW_TRUE});
    lxw_worksheet *sheet = workbook_add_worksheet(workbook, NULL);
    lxw_format *time = workbook_add_format(workbook);
    lxw_format *date = workbook_add_format(workbook);
    format_set_num_format(time, "[h]:mm");
    format_set_num_format(date, "yyyy-mm-dd");
    for (guint i = 0; headers[i]; i++)
        worksheet_write_string(sheet, 0, i, headers[i], NULL);
    for (guint i = 1; i <= n_rows; i++) {
        g_autofree char *id = g_strdup_printf("A-%07u", i);
        g_autofree char *customer = g_strdup_printf("Müller %u", i % 50);
        worksheet_write_string(sheet, i, 0, id, NULL);
        worksheet_write_string(sheet, i, 1, customer, NULL);
        worksheet_write_number(sheet, i, 2, i % 179 / 1440.0, time);
        worksheet_write_number(sheet, i, 3, i % 9973 / 10.0, NULL);
        worksheet_write_number(sheet, i, 4, FIRST_DAY + i % 30, date);
        worksheet_write_number(sheet, i, 5, i % 5000, NULL);
        if (i % 10 == 0)
            worksheet_write_string(sheet, i, 6, "Urgent", NULL);
    }
    g_assert_cmpint(workbook_close(workbook), ==, LXW_NO_ERROR);
}

/* A workbook of empty rows, twice as large as the limit once it is unzipped. */
static void write_oversized(const char *path)
{
    g_autoptr(GString) chunk = g_string_new(NULL);
    while (chunk->len < CHUNK_SIZE)
        g_string_append(chunk, "<table-row/>");
    struct archive *archive = archive_write_new();
    struct archive_entry *entry = archive_entry_new();
    archive_write_set_format_zip(archive);
    g_assert_cmpint(archive_write_open_filename(archive, path), ==, ARCHIVE_OK);
    archive_entry_set_pathname(entry, "content.xml");
    archive_entry_set_filetype(entry, AE_IFREG);
    archive_write_header(archive, entry);
    archive_write_data(archive, "<c>", strlen("<c>"));
    for (gsize size = 0; size < 2 * TANDEM_MAX_FILE_SIZE; size += chunk->len)
        archive_write_data(archive, chunk->str, chunk->len);
    archive_entry_free(entry);
    archive_write_free(archive);
}

static Cost import(const char *path, int exit_status)
{
    const char *argv[] = {test_cli_path(), "import", path,      "--capacity",       "1000",
                          "--round-trip",  "90",     "--start", "2027-03-22T06:00", NULL};
    return measure_process(argv, exit_status);
}

static void measure_format(const char *name, void (*write)(const char *path, guint n_rows))
{
    static const guint sizes[] = {100000, 400000};
    g_autofree char *path = test_scratch_path(name);
    Cost costs[2];
    for (guint i = 0; i < 2; i++) {
        write(path, sizes[i]);
        costs[i] = import(path, 0);
        printf("%s, %u rows: %.3f s, %.0f MB\n", name, sizes[i], costs[i].seconds, costs[i].megabytes);
    }
    printf("Four times the rows take %.1f times as long and %.1f times the memory.\n",
           costs[1].seconds / costs[0].seconds, costs[1].megabytes / costs[0].megabytes);
}

int main(void)
{
    printf("Each is the fastest of %d runs.\n", RUNS);
    measure_format("orders.csv", write_csv);
    measure_format("orders.xlsx", write_xlsx);
    g_autofree char *path = test_scratch_path("oversized.ods");
    write_oversized(path);
    Cost cost = import(path, 1);
    printf("A workbook that unzips to 512 MB is refused in %.3f s, with %.0f MB.\n", cost.seconds,
           cost.megabytes);
    return 0;
}
