/* PNG and SVG, read back. */
#include <libxml/parser.h>
#include <string.h>

#include "picture.h"
#include "read-back.h"
#include "samples.h"
#include "shapes.h"

static cairo_surface_t *read_back_png(const TandemReport *report)
{
    g_autofree char *path = test_write_report(report, "picture.png");
    return test_read_png(path);
}

static void collect_texts(const xmlNode *layer, GString *texts)
{
    for (xmlNode *node = layer->children; node; node = node->next) {
        if (!xmlStrEqual(node->name, (const xmlChar *)"text") || node->type != XML_ELEMENT_NODE)
            continue;
        xmlChar *content = xmlNodeGetContent(node);
        g_assert_cmpuint(xmlChildElementCount(node), ==, 0);
        g_string_append_printf(texts, "%s\n", (char *)content);
        xmlFree(content);
    }
}

/* With a line feed around each. */
static char *read_back_svg_texts(const TandemReport *report)
{
    g_autofree char *path = test_write_report(report, "picture.svg");
    xmlDoc *document = xmlReadFile(path, NULL, XML_PARSE_NONET);
    g_assert_nonnull(document);
    g_assert_cmpstr((const char *)xmlDocGetRootElement(document)->name, ==, "svg");
    GString *texts = g_string_new("\n");
    collect_texts(xmlLastElementChild(xmlDocGetRootElement(document)), texts);
    xmlFreeDoc(document);
    return g_string_free(texts, FALSE);
}

static void test_png_has_first_and_last_bar(void)
{
    g_autoptr(TandemReport) report = sample_report_new(sample_small_schedule_new(), TANDEM_REPORT_PNG);
    report->width = 1200;
    g_autoptr(cairo_surface_t) image = read_back_png(report);
    const TandemTheme *theme = tandem_theme_get(FALSE);
    g_assert_cmpint(cairo_image_surface_get_width(image), ==, 1200);

    /* The vehicles' band is two lanes high, and the legend lies below it. */
    TandemBox band = test_find_patch(image, theme->band, 0, cairo_image_surface_get_height(image));
    int lane = (int)band.height / 2, top = (int)band.y;
    TandemBox first = test_find_patch(image, theme->bars[0], 0, top - lane);
    TandemBox last = test_find_patch(image, tandem_way_back_color(theme, theme->bars[2]), top, top + lane);
    TandemBox lowest = test_find_patch(image, theme->bars[1], top + lane, top + 2 * lane);
    double minute = (first.width + 1) / 60;
    g_assert_cmpfloat(minute, >, 3);
    g_assert_cmpfloat_with_epsilon(lowest.x - first.x, 120 * minute, 3);
    g_assert_cmpfloat_with_epsilon(last.x + last.width - first.x, 280 * minute, 6);
    g_assert_cmpfloat(last.height, >, lane * 0.7);
}

static void test_svg_has_every_part(void)
{
    g_autoptr(TandemReport) report =
        sample_report_new(sample_schedule_new(sample_scenario_new(600, 100), 3), TANDEM_REPORT_SVG);
    g_autofree char *texts = read_back_svg_texts(report);
    static const char *const parts[] = {
        "\nTest\nDone after",   "200 trips", "\nM1\n", "\nV100\n", "\nJ1\n", "\nJ600\n", "\nTrip 200\n",
        "\nLast vehicle back\n"};
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++)
        assert_contains(texts, parts[i]);
}

static void test_names_stay_text(void)
{
    static const char *const names[] = {SAMPLE_NAMES, "Plan <i>&amp; 计划", "<script>", "@트럭"};
    g_autoptr(TandemReport) report = sample_report_new(sample_odd_names_schedule_new(), TANDEM_REPORT_SVG);
    g_autofree char *texts = read_back_svg_texts(report);
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *line = g_strconcat("\n", names[i], "\n", NULL);
        assert_contains(texts, line);
    }
}

static void test_visible_span(void)
{
    g_autoptr(TandemReport) report = sample_report_new(sample_small_schedule_new(), TANDEM_REPORT_SVG);
    report->span = (TandemSpan){65 * 60, 115 * 60};
    g_autofree char *texts = read_back_svg_texts(report);
    assert_contains(texts, "\nFrom 1 h 5 min to 1 h 55 min\n");
    assert_contains(texts, "\nJ3\n");
    g_assert_null(strstr(texts, "\nJ1\n"));
    g_assert_null(strstr(texts, "\nJ5\n"));
}

static void test_comparison(void)
{
    g_autoptr(TandemSchedule) slow = sample_schedule_new(sample_scenario_new(12, 1), 3);
    g_autoptr(TandemSchedule) fast = sample_schedule_new(sample_scenario_new(12, 2), 3);
    g_autoptr(TandemReport) report = tandem_report_new((TandemSchedule *[]){slow, fast}, 2, 0);
    report->format = TANDEM_REPORT_SVG;
    g_autofree char *texts = read_back_svg_texts(report);
    assert_contains(texts, "\n2 Scenarios Compared\n");
    assert_contains(texts, "1 more machine");
    g_assert_cmpuint(test_count_occurrences(texts, "\nJ12\n"), ==, 2);
    /* On one time scale, the faster one's axis goes on beyond its end. */
    g_assert_cmpint(fast->makespan, <, WHOLE(7 * 60));
    g_assert_cmpuint(test_count_occurrences(texts, "\n8 h\n"), ==, 2);
}

static void test_no_orders(void)
{
    g_autoptr(TandemReport) report =
        sample_report_new(sample_schedule_new(sample_scenario_new(0, 2), 1), TANDEM_REPORT_SVG);
    g_autofree char *texts = read_back_svg_texts(report);
    assert_contains(texts, "\nM1\n");
    assert_contains(texts, "\nV2\n");
}

static void test_too_many_lanes_for_a_png(void)
{
    g_autoptr(TandemReport) report =
        sample_report_new(sample_schedule_new(sample_scenario_new(10, 1000), 1), TANDEM_REPORT_PNG);
    g_autoptr(TandemPicture) picture = tandem_picture_new(report);
    g_assert_true(picture->reduced);
    g_assert_cmpint(picture->height, <=, 32767);
    g_assert_cmpint(picture->width, >, 400);
}

/* Words and numbers for people follow the locale; the file's own syntax does not. */
static void test_german_locale(void)
{
    g_autoptr(TandemReport) report = sample_report_new(sample_small_schedule_new(), TANDEM_REPORT_PNG);
    cairo_surface_t *images[2];
    g_auto(GStrv) documents = g_new0(char *, 3);
    report->width = 1100;
    for (int german = TRUE; german >= FALSE; german--) {
        test_use_german_locale(german);
        report->format = TANDEM_REPORT_PNG;
        images[german] = read_back_png(report);
        report->format = TANDEM_REPORT_SVG;
        g_autofree char *path = test_write_report(report, "locale.svg");
        g_autofree char *document = test_read_file(path);
        /* Cairo numbers its surfaces throughout a process. */
        g_autoptr(GRegex) numbers = g_regex_new("(surface|clip)-?[0-9]+", 0, 0, NULL);
        documents[german] = g_regex_replace_literal(numbers, document, -1, 0, "", 0, NULL);

        g_autoptr(TandemReport) halves =
            sample_report_new(sample_schedule_new(test_scenario_new(1, 1, 1, 1), 1), TANDEM_REPORT_SVG);
        halves->span = (TandemSpan){0.4, 1};
        g_autofree char *texts = read_back_svg_texts(halves);
        assert_contains(texts, german ? "\n0,5 s\n" : "\n0.5 s\n");
    }
    g_assert_true(test_images_equal(images[0], images[1]));
    g_assert_true(g_str_equal(documents[0], documents[1]));
    cairo_surface_destroy(images[0]);
    cairo_surface_destroy(images[1]);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/pictures/png-has-first-and-last-bar", test_png_has_first_and_last_bar);
    g_test_add_func("/pictures/svg-has-every-part", test_svg_has_every_part);
    g_test_add_func("/pictures/names-stay-text", test_names_stay_text);
    g_test_add_func("/pictures/visible-span", test_visible_span);
    g_test_add_func("/pictures/comparison", test_comparison);
    g_test_add_func("/pictures/no-orders", test_no_orders);
    g_test_add_func("/pictures/too-many-lanes-for-a-png", test_too_many_lanes_for_a_png);
    g_test_add_func("/pictures/german-locale", test_german_locale);
    return g_test_run();
}
