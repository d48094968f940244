/* Exact decimals, and sorting by them. */
#include "sort.h"
#include "support.h"

static void test_parse(void)
{
    static const struct {
        const char *text;
        TandemDecimal value;
        TandemDecimalParse result;
    } cases[] = {
        {"0", 0},
        {"-0", 0},
        {"12.5", 12500000},
        {" \t+007.250\n", 7250000},
        {".5", 500000},
        {"5.", 5000000},
        {"-0.000001", -1},
        {"1.0000010000000000000000000", 1000001},
        {"1e3", WHOLE(1000)},
        {"2.5E-2", 25000},
        {"0e999999999999999999999", 0},
        {"0.0000000000000000000000001e25", WHOLE(1)},
        {"4000000000000", TANDEM_MAX_TOTAL},
        {"0.00000049", 0, TANDEM_DECIMAL_ROUNDED},
        {"0.0000005", 1, TANDEM_DECIMAL_ROUNDED},
        {"-0.0000005", -1, TANDEM_DECIMAL_ROUNDED},
        {"0.9999999", WHOLE(1), TANDEM_DECIMAL_ROUNDED},
        {"0.30000000000000004", 300000, TANDEM_DECIMAL_ROUNDED},
        {"5e-7", 1, TANDEM_DECIMAL_ROUNDED},
        {"9e-999999999999999999999", 0, TANDEM_DECIMAL_ROUNDED},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        TandemDecimal value = 42;
        g_assert_cmpint(tandem_decimal_parse(cases[i].text, &value), ==, cases[i].result);
        g_assert_cmpint(value, ==, cases[i].value);
    }
}

static void assert_all_refused(const char *const *texts, TandemDecimalParse result)
{
    for (; *texts; texts++) {
        TandemDecimal value = 42;
        g_assert_cmpint(tandem_decimal_parse(*texts, &value), ==, result);
        g_assert_cmpint(value, ==, 42);
    }
}

static void test_refusals(void)
{
    assert_all_refused((const char *[]){"", " ", ".", "-", "1,5", "1.2.3", "1 000", "1e", "e3", "1e1.5",
                                        "--1", "0x10", "NaN", "inf", "12 min", "１", NULL},
                       TANDEM_DECIMAL_MALFORMED);
    assert_all_refused((const char *[]){"4000000000000.000001", "-5e12", "1e999999999999999999999",
                                        "340282366920938463463374607431768211457", NULL},
                       TANDEM_DECIMAL_TOO_LARGE);
}

static void test_print(void)
{
    char buffer[TANDEM_DECIMAL_BUFFER_SIZE];
    test_use_german_locale(TRUE);
    g_assert_cmpstr(tandem_decimal_print(0, buffer), ==, "0");
    g_assert_cmpstr(tandem_decimal_print(1, buffer), ==, "0.000001");
    g_assert_cmpstr(tandem_decimal_print(-500000, buffer), ==, "-0.5");
    g_assert_cmpstr(tandem_decimal_print(WHOLE(1000), buffer), ==, "1000");
    g_assert_cmpstr(tandem_decimal_print(G_MININT64, buffer), ==, "-9223372036854.775808");
    assert_text(tandem_decimal_to_string(1234050000), "1234.05");
    test_use_german_locale(FALSE);
}

static gint64 random_bits(GRand *random)
{
    guint64 high = g_rand_int(random);
    return (gint64)(high << 32 | g_rand_int(random));
}

static void test_round_trip(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int i = 0; i < 20000; i++) {
        char buffer[TANDEM_DECIMAL_BUFFER_SIZE];
        TandemDecimal value = random_bits(random) % TANDEM_MAX_TOTAL / ((gint64)1 << i % 62);
        TandemDecimal read = 0;
        g_assert_cmpint(tandem_decimal_parse(tandem_decimal_print(value, buffer), &read), ==,
                        TANDEM_DECIMAL_EXACT);
        g_assert_cmpint(read, ==, value);
    }
}

static void test_divide_rounded(void)
{
    static const gint64 cases[][3] = {{5, 2, 3}, {-5, 2, -3}, {4, 3, 1}, {5, 3, 2}, {-4, 3, -1}, {0, 7, 0}};
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++)
        g_assert_cmpint((gint64)tandem_divide_rounded(cases[i][0], cases[i][1]), ==, cases[i][2]);
}

/* Strictly rising pairs of key and index are a stable sort, and no index is there twice. */
static void test_sort(void)
{
    static const guint counts[] = {0, 1, 2, 96, 97, 5000};
    static const gint64 masks[] = {0, 3, 0xFFF000, G_MAXINT64, G_MININT64 + 1, -1};
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (guint round = 0; round < G_N_ELEMENTS(counts) * G_N_ELEMENTS(masks); round++) {
        guint count = counts[round / G_N_ELEMENTS(masks)];
        g_autofree gint64 *keys = g_new(gint64, count + 1);
        for (guint i = 0; i < count; i++)
            keys[i] = random_bits(random) & masks[round % G_N_ELEMENTS(masks)];
        g_autofree guint *sorted = tandem_indices_new_sorted(count, keys);
        for (guint i = 1; i < count; i++) {
            guint a = sorted[i - 1];
            guint b = sorted[i];
            g_assert_true(keys[a] < keys[b] || (keys[a] == keys[b] && a < b));
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/decimal/parse", test_parse);
    g_test_add_func("/decimal/refusals", test_refusals);
    g_test_add_func("/decimal/print", test_print);
    g_test_add_func("/decimal/round-trip", test_round_trip);
    g_test_add_func("/decimal/divide-rounded", test_divide_rounded);
    g_test_add_func("/decimal/sort", test_sort);
    return g_test_run();
}
