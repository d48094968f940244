/* tandem-cli render. */
#include <string.h>

#include "read-back.h"
#include "samples.h"

static const char *const outputs[] = {"out.png", "out.svg", "out.pdf"};

/* The scenarios "Test" and "Plan <i>&amp; 计划", with their schedules. */
static char *write_plan(void)
{
    return sample_plan_write(sample_small_schedule_new(), sample_odd_names_schedule_new());
}

/* Takes the run. */
static void assert_outcome(TestRun *run, int status, const char *message)
{
    assert_contains(run->err, message);
    g_assert_cmpint(run->status, ==, status);
    test_run_free(run);
}

static void test_stored_schedule_with_options(void)
{
    g_autofree char *plan = write_plan();
    g_autofree char *path = test_scratch_path("out.PDF");
    assert_outcome(test_run_cli("render", plan, "-o", path, "--paper", "a3", NULL), 0, "");
    g_autofree char *text = test_pdf_text(path);
    g_autofree char *facts = test_program_output((const char *const[]){"pdfinfo", path, NULL});
    assert_contains(text, "Done after 4 h 40 min");
    assert_contains(text, "Loading Lists");
    assert_contains(facts, "(A3)");

    assert_outcome(test_run_cli("render", plan, "-o", path, "--no-lists", "--color-by", "customer", NULL), 0,
                   "");
    g_autofree char *chart = test_pdf_text(path);
    g_assert_null(strstr(chart, "Lists"));
    assert_contains(chart, "C1 C2");
}

static void test_comparison(void)
{
    g_autofree char *plan = write_plan();
    g_autofree char *path = test_scratch_path("out.pdf");
    assert_outcome(test_run_cli("render", plan, "-o", path, "--scenario", "Plan <i>&amp; 计划", "--scenario",
                                "Test", NULL),
                   0, "");
    g_autofree char *text = test_pdf_text(path);
    assert_contains(text, "2 Scenarios Compared");
    assert_contains(text, "Plan <i>&amp; 计划\nBaseline");
}

static void test_forty_thousand_pixels(void)
{
    g_autofree char *plan = write_plan();
    g_autofree char *path = test_scratch_path("wide.png");
    assert_outcome(test_run_cli("render", plan, "-o", path, "--width", "40000", NULL), 0,
                   "scaled down to 32760 ×");
    g_autoptr(cairo_surface_t) image = test_read_png(path);
    int middle = cairo_image_surface_get_height(image) / 3;
    g_assert_cmpint(cairo_image_surface_get_width(image), ==, 32760);
    /* The last operations end at 180 of 280 minutes. */
    TandemBox last = test_find_patch(image, tandem_theme_get(FALSE)->bars[2], middle, middle + 40);
    g_assert_cmpfloat_with_epsilon(last.x + last.width, 32760 * 180 / 280.0 / 1.03, 200);
}

static void test_full_disk(void)
{
    g_autofree char *plan = write_plan();
    for (gsize i = 0; i < G_N_ELEMENTS(outputs); i++) {
        g_autofree char *path = test_scratch_file(outputs[i], "earlier");
        test_limit_file_size(4096);
        TestRun *run = test_run_cli("render", plan, "-o", path, NULL);
        test_limit_file_size(0);
        assert_contains(run->err, outputs[i]);
        assert_outcome(run, 1, "File too large");
        g_autofree char *contents = test_read_file(path);
        g_assert_cmpstr(contents, ==, "earlier");
    }
}

static void test_unwritable(void)
{
    g_autofree char *plan = write_plan();
    for (gsize i = 0; i < G_N_ELEMENTS(outputs); i++) {
        g_autofree char *path = g_build_filename(plan, outputs[i], NULL);
        assert_outcome(test_run_cli("render", plan, "-o", path, NULL), 1, "Not a directory");
    }
}

static void test_wrong_usage(void)
{
    g_autofree char *plan = write_plan();
    g_autofree char *path = test_scratch_path("never.png");
    assert_outcome(test_run_cli("render", plan, NULL), 2, ".png, .svg or .pdf");
    assert_outcome(test_run_cli("render", plan, "-o", path, "--width", "12", NULL), 2, "--width");
    assert_outcome(test_run_cli("render", plan, "-o", path, "--paper", "a9", NULL), 2, "“a9”");
    assert_outcome(test_run_cli("render", plan, "-o", path, "--color-by", "x", NULL), 2, "--color-by");
    assert_outcome(test_run_cli("render", plan, "-o", path, "--scenario", "Tset", NULL), 1, "“Test”");
    g_assert_false(g_file_test(path, G_FILE_TEST_EXISTS));
}

int main(int argc, char **argv)
{
    g_unsetenv("DISPLAY");
    g_unsetenv("WAYLAND_DISPLAY");
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/render/stored-schedule-with-options", test_stored_schedule_with_options);
    g_test_add_func("/render/comparison", test_comparison);
    g_test_add_func("/render/forty-thousand-pixels", test_forty_thousand_pixels);
    g_test_add_func("/render/full-disk", test_full_disk);
    g_test_add_func("/render/unwritable", test_unwritable);
    g_test_add_func("/render/wrong-usage", test_wrong_usage);
    return g_test_run();
}
