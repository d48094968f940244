/* Orders that Tandem exports or copies import again unchanged. */
#include <locale.h>

#include "list-text.h"
#include "list-xlsx.h"
#include "order-lists.h"
#include "outcome.h"

#define N_SCENARIOS 150

static const char *const texts[] = {
    "00123",       "123456789012345678",
    "=1+1",        "+49",
    "-7",          "@home",
    "'=quoted",    "'plain",
    "<b>&x",       "订单 注文 주문",
    "5\" pipe",    "\"A\"",
    "a,b;c|d",     "two\nlines",
    "tab\tinside", "1e3",
    "1,5",         "1:30",
    "2027-03-22",  "TRUE",
    "#N/A",        "_x0041_",
    "=\"7\"",      "Order",
    "Total 7",     "sep=;",
    "-",
};

static TandemDecimal pick_number(GRand *random)
{
    static const TandemDecimal steps[] = {1, 1000, 250000, TANDEM_DECIMAL_ONE};
    return g_rand_int_range(random, 0, 5000) * steps[g_rand_int_range(random, 0, G_N_ELEMENTS(steps))];
}

static const char *pick_text(GRand *random)
{
    return texts[g_rand_int_range(random, 0, G_N_ELEMENTS(texts))];
}

static void pick_time(GRand *random, const TandemScenario *scenario, TandemDecimal *time, guint8 *is_date)
{
    if (g_rand_boolean(random))
        return;
    *is_date = scenario->start && g_rand_boolean(random);
    *time = *is_date ? WHOLE(g_rand_int_range(random, -50, 500)) : pick_number(random) - WHOLE(10);
}

static TandemScenario *scenario_new(GRand *random)
{
    static const char *const size_units[] = {NULL, "kg", "pallets", "m³", "crates (large)", "Stück"};
    TandemScenario *scenario = test_plant_new(g_rand_boolean(random) ? MONDAY : NULL);
    scenario->time_unit = g_rand_int_range(random, 0, TANDEM_TIME_UNIT_DAY + 1);
    scenario->size_unit = size_units[g_rand_int_range(random, 0, G_N_ELEMENTS(size_units))];
    guint first = g_rand_int_range(random, 0, G_N_ELEMENTS(texts));
    for (guint i = g_rand_int_range(random, 1, 4); i > 0; i--)
        tandem_scenario_add_customer(scenario, texts[(first + 5 * i) % G_N_ELEMENTS(texts)], WHOLE(1));
    /* An id that is this word alone would be skipped, with a notice. */
    if (scenario->n_customers > 1)
        tandem_scenario_add_customer(scenario, "Total", WHOLE(1));
    gboolean is_plain = g_rand_boolean(random);
    for (guint i = g_rand_int_range(random, 1, 9); i > 0; i--) {
        TandemOrder order = {texts[(first + i) % G_N_ELEMENTS(texts)], .due = TANDEM_NO_DUE};
        order.processing = pick_number(random);
        order.size = pick_number(random);
        order.customer = g_rand_int_range(random, 0, (gint32)scenario->n_customers);
        if (!is_plain) {
            order.note = g_rand_boolean(random) ? pick_text(random) : NULL;
            pick_time(random, scenario, &order.release, &order.release_is_date);
            pick_time(random, scenario, &order.due, &order.due_is_date);
        }
        tandem_scenario_append_order(scenario, &order);
    }
    scenario->vehicles[0].capacity = WHOLE(5000);
    g_assert_true(tandem_scenario_seal(scenario, NULL, NULL));
    return scenario;
}

static void check(const TandemScenario *scenario, TandemWriteFunc write, gconstpointer data)
{
    g_autoptr(GBytes) bytes = tandem_file_write_memory(write, data, NULL);
    g_autofree char *before = test_spell_orders(scenario);
    assert_text(outcome_of_bytes(bytes, scenario, NULL, NULL), before);
}

static void test_lists(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (guint i = 0; i < N_SCENARIOS; i++) {
        g_autoptr(TandemScenario) scenario = scenario_new(random);
        g_autoptr(TandemList) list = tandem_order_list_new(scenario);
        check(scenario, tandem_list_write_csv, list);
        check(scenario, tandem_list_write_tsv, list);
        check(scenario, tandem_list_write_xlsx, list);
    }
}

static void test_german(void)
{
    test_use_german_locale(TRUE);
    test_lists();
    test_use_german_locale(FALSE);
}

static void test_whole_workbook(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (guint i = 0; i < N_SCENARIOS / 10; i++) {
        g_autoptr(TandemScenario) scenario = scenario_new(random);
        g_autoptr(TandemSchedule) schedule = test_solve(scenario, TANDEM_METHOD_BEST);
        check(scenario, tandem_schedule_write_xlsx, schedule);
    }
}

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/round-trips/lists", test_lists);
    g_test_add_func("/round-trips/german", test_german);
    g_test_add_func("/round-trips/whole-workbook", test_whole_workbook);
    return g_test_run();
}
