/* PDFs, read back with Poppler's tools. */
#include <stdlib.h>
#include <string.h>

#include "order-lists.h"
#include "pages.h"
#include "read-back.h"
#include "samples.h"

/* Takes the schedule, and returns the path. */
static char *write_pdf_with_lists(TandemSchedule *schedule)
{
    g_autoptr(TandemReport) report = sample_report_new(schedule, TANDEM_REPORT_PDF);
    g_ptr_array_add(report->lists, tandem_work_list_new(report->schedules[0]));
    g_ptr_array_add(report->lists, tandem_loading_list_new(report->schedules[0]));
    return test_write_report(report, "pages.pdf");
}

/* Each row of a list begins with its order. */
static void count_rows(const char *page, guint *counts, guint n_orders)
{
    for (const char *row = strstr(page, "\nJ"); row; row = strstr(row + 1, "\nJ")) {
        guint64 number = g_ascii_strtoull(row + 2, NULL, 10);
        g_assert_true(number >= 1 && number <= n_orders);
        counts[number - 1]++;
    }
}

static void test_thousand_orders(void)
{
    g_autofree char *path = write_pdf_with_lists(sample_schedule_new(sample_scenario_new(1000, 2), 3));
    g_autofree char *text = test_pdf_text(path);
    g_auto(GStrv) pages = g_strsplit(text, "\f", -1);
    guint n_pages = g_strv_length(pages) - 1, n_parts = 0;
    guint made[1000] = {0}, loaded[1000] = {0};
    g_autoptr(GString) charts = g_string_new(NULL);
    for (guint i = 0; i < n_pages; i++) {
        g_autofree char *number = g_strdup_printf("Page %u of %u", i + 1, n_pages);
        assert_contains(pages[i], number);
        if (g_str_has_prefix(pages[i], "Work Lists\nOrder")) {
            count_rows(pages[i], made, 1000);
        } else if (g_str_has_prefix(pages[i], "Loading Lists\nOrder")) {
            count_rows(pages[i], loaded, 1000);
        } else if (i > 0) {
            guint count = test_count_occurrences(pages[i], "(part ");
            g_assert_cmpuint(count, >, 0);
            g_assert_cmpuint(test_count_occurrences(pages[i], "\nM1\n"), ==, count);
            g_assert_cmpuint(test_count_occurrences(pages[i], "\nV2\n"), ==, count);
            g_assert_true(g_regex_match_simple("[0-9] [dh] ([0-9]+ [dh] ){3}", pages[i], 0, 0));
            g_string_append(charts, pages[i]);
            n_parts += count;
        }
    }
    g_assert_cmpuint(n_parts, >, 10);
    assert_contains(charts->str, "Trip 1\n");
    assert_contains(charts->str, "Trip 334");
    for (guint order = 0; order < 1000; order++) {
        g_assert_cmpuint(made[order], ==, 1);
        g_assert_cmpuint(loaded[order], ==, 1);
    }
}

static void test_lanes_run_over_pages(void)
{
    g_autoptr(TandemReport) report =
        sample_report_new(sample_schedule_new(sample_scenario_new(120, 40), 3), TANDEM_REPORT_PDF);
    g_autofree char *path = test_write_report(report, "lanes.pdf");
    g_autofree char *text = test_pdf_text(path);
    g_auto(GStrv) pages = g_strsplit(text, "\f", -1);
    g_assert_cmpuint(g_strv_length(pages), >, 3);
    for (guint i = 0; pages[i + 1]; i++)
        assert_contains(pages[i], "1 h 30 min");
    for (guint lane = 0; lane < 80; lane++) {
        g_autofree char *name = g_strdup_printf("\\b%c%u\\b", lane < 40 ? 'M' : 'V', lane % 40 + 1);
        g_assert_true(g_regex_match_simple(name, text, 0, 0));
    }
}

static void test_names_can_be_selected(void)
{
    static const char *const names[] = {SAMPLE_NAMES};
    g_autofree char *path = write_pdf_with_lists(sample_odd_names_schedule_new());
    g_autofree char *text = test_pdf_text(path);
    assert_contains(text, "Plan <i>&amp; 计划");
    /* On the chart and in both lists. */
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++)
        g_assert_cmpuint(test_count_occurrences(text, names[i]), ==, 3);
}

static void test_long_ids_stay_whole(void)
{
    const char *id = "PO-2027-000123456/NORTHGATE/0010";
    g_autofree char *endless = g_strnfill(100, 'W');
    TandemScenario *scenario = sample_scenario_new(3, 1);
    scenario->orders[0].id = tandem_scenario_keep_text(scenario, id);
    scenario->orders[1].id = tandem_scenario_keep_text(scenario, endless);
    scenario->orders[2].note = scenario->orders[1].id;
    g_autofree char *path = write_pdf_with_lists(sample_schedule_new(scenario, 3));
    g_autofree char *text = test_pdf_text(path);
    const char *lists = strstr(text, "Work Lists");
    g_assert_cmpuint(test_count_occurrences(lists, id), ==, 2);
    g_assert_null(strstr(lists, "W-"));
}

static void test_text_of_seven_points(void)
{
    g_autofree char *path = write_pdf_with_lists(sample_schedule_new(sample_scenario_new(120, 2), 3));
    g_autofree char *xml = test_program_output(
        (const char *const[]){"pdftohtml", "-xml", "-stdout", "-i", "-zoom", "3", path, NULL});
    const char *key = " size=\"";
    g_assert_cmpuint(test_count_occurrences(xml, key), >=, 4);
    for (const char *size = strstr(xml, key); size; size = strstr(size + 1, key))
        g_assert_cmpuint(g_ascii_strtoull(size + strlen(key), NULL, 10), >=, 21);
}

static void test_idle_years_take_no_pages(void)
{
    TandemScenario *scenario = sample_scenario_new(2, 1);
    tandem_scenario_set_order_release(scenario, 1, WHOLE(10 * 365 * 24 * 60));
    g_autoptr(TandemReport) report = sample_report_new(sample_schedule_new(scenario, 1), TANDEM_REPORT_PDF);
    g_autofree char *path = test_write_report(report, "years.pdf");
    g_autofree char *text = test_pdf_text(path);
    g_assert_cmpuint(test_count_occurrences(text, "\f"), <=, 2);
    assert_contains(text, "J1");
    assert_contains(text, "J2");
}

static void test_german_locale(void)
{
    g_auto(GStrv) texts = g_new0(char *, 3);
    for (int german = TRUE; german >= FALSE; german--) {
        test_use_german_locale(german);
        g_autofree char *path = write_pdf_with_lists(sample_odd_names_schedule_new());
        texts[german] = test_pdf_text(path);
    }
    assert_contains(texts[FALSE], "2.5");
    assert_contains(texts[TRUE], "2,5");
    g_assert_cmpstr(g_strdelimit(texts[TRUE], ",", '.'), ==, g_strdelimit(texts[FALSE], ",", '.'));
}

static void test_cancel_keeps_earlier_file(void)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(TandemReport) report = sample_report_new(sample_small_schedule_new(), TANDEM_REPORT_PDF);
    g_autofree char *path = test_scratch_file("earlier.pdf", "earlier");
    tandem_report_cancel(report);
    g_assert_false(tandem_file_write(path, tandem_report_write, report, &error));
    g_assert_error(error, TANDEM_ERROR, TANDEM_ERROR_CANCELLED);
    g_autofree char *contents = test_read_file(path);
    g_assert_cmpstr(contents, ==, "earlier");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/pages/thousand-orders", test_thousand_orders);
    g_test_add_func("/pages/lanes-run-over-pages", test_lanes_run_over_pages);
    g_test_add_func("/pages/names-can-be-selected", test_names_can_be_selected);
    g_test_add_func("/pages/long-ids-stay-whole", test_long_ids_stay_whole);
    g_test_add_func("/pages/text-of-seven-points", test_text_of_seven_points);
    g_test_add_func("/pages/idle-years-take-no-pages", test_idle_years_take_no_pages);
    g_test_add_func("/pages/german-locale", test_german_locale);
    g_test_add_func("/pages/cancel-keeps-earlier-file", test_cancel_keeps_earlier_file);
    return g_test_run();
}
