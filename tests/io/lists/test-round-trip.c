/* Exported orders import again unchanged, and without a question. */
#include "clock.h"
#include "list-text.h"
#include "list-xlsx.h"
#include "order-lists.h"
#include "orders.h"
#include "support.h"

#define N_SCENARIOS 150

/* What a spreadsheet or a reader might take for something else. */
static const char *const texts[] = {
    "=1+1",       "+49",
    "-x",         "@a",
    "'=b",        "'t Hof",
    "<b>&x",      "订单 注文 주문",
    "00123",      "123456789012345678",
    "1e3",        "1,5",
    "1.234",      "2027-03-22",
    "1:30",       "5\" pipe",
    "\"quoted\"", "a;b|c",
    "a\tb",       "a\nb",
    "_x0041_",    "TRUE",
    "#N/A",       "Größe",
    "sep=;",      "0",
    "<r>a</r>",   "a  b",
    "🚚",          "Order",
    "-",          "Total 7",
    "=\"7\"",
};

#define PICK(random, array) ((array)[g_rand_int_range(random, 0, G_N_ELEMENTS(array))])

static TandemDecimal pick_number(GRand *random)
{
    static const TandemDecimal steps[] = {0, 1, 1000, 500000, WHOLE(1), WHOLE(1), WHOLE(1000), 123456789012};
    return PICK(random, steps) * g_rand_int_range(random, 1, 2000);
}

static TandemDecimal pick_time(GRand *random, const TandemScenario *scenario, gboolean dated, guint8 *is_date)
{
    *is_date = dated && scenario->start;
    if (!*is_date)
        return pick_number(random);
    /* Quarters of an hour hit midnight and both changes of the clock. */
    g_autoptr(GDateTime) date =
        g_date_time_add_minutes(scenario->start, 15 * g_rand_int_range(random, -100, 300));
    return tandem_scenario_date_to_time(scenario, date);
}

static TandemScenario *plant_new(GRand *random)
{
    static const char *const starts[] = {NULL, "2027-03-27T06:00", "2027-10-30T06:00"};
    static const char *const units[] = {NULL, "kg", "pallets", "m³", "big (red) boxes"};
    TandemScenario *scenario = test_scenario_new(1, 1, 10, 60);
    const char *start = PICK(random, starts);
    scenario->time_unit = g_rand_int_range(random, TANDEM_TIME_UNIT_SECOND, TANDEM_TIME_UNIT_DAY + 1);
    scenario->size_unit = PICK(random, units);
    g_assert_true(tandem_scenario_set_clock(scenario, start, start ? "Europe/Berlin" : NULL, NULL));
    for (int i = g_rand_int_range(random, 0, 3), first = g_rand_int_range(random, 0, G_N_ELEMENTS(texts) - 2);
         i > 0; i--)
        tandem_scenario_add_customer(scenario, texts[first + i], WHOLE(60));
    return scenario;
}

static TandemScenario *scenario_new(GRand *random)
{
    TandemScenario *scenario = plant_new(random);
    int first = g_rand_int_range(random, 0, G_N_ELEMENTS(texts));
    int dates = g_rand_int_range(random, 0, 3); /* none, some, all */
    for (int i = g_rand_int_range(random, 1, 8); i > 0; i--) {
        TandemOrder order = {.id = texts[(first + i) % G_N_ELEMENTS(texts)], .due = TANDEM_NO_DUE};
        order.processing = pick_number(random);
        order.size = pick_number(random);
        order.customer = g_rand_int_range(random, 0, (int)scenario->n_customers);
        if (g_rand_int_range(random, 0, 3) == 0)
            order.note = PICK(random, texts);
        if (g_rand_int_range(random, 0, 4) == 0)
            order.release =
                pick_time(random, scenario, g_rand_int_range(random, 0, 2) < dates, &order.release_is_date);
        if (g_rand_boolean(random))
            order.due =
                pick_time(random, scenario, g_rand_int_range(random, 0, 2) < dates, &order.due_is_date);
        tandem_scenario_append_order(scenario, &order);
    }
    g_assert_true(tandem_scenario_seal(scenario, NULL, NULL));
    return scenario;
}

static char *export_and_import(TandemScenario *scenario, TandemWriteFunc write)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(TandemList) list = tandem_order_list_new(scenario);
    g_autoptr(GBytes) bytes = tandem_file_write_memory(write, list, &error);
    g_assert_no_error(error);
    g_autoptr(TandemWorkbook) workbook = tandem_workbook_read(bytes, (TandemTextOptions){0}, NULL, &error);
    g_assert_no_error(error);
    TandemImportOptions options = tandem_import_options_default();
    g_autoptr(TandemImport) import = tandem_import_new(workbook, &options, &error);
    g_assert_no_error(error);
    tandem_import_read(import, scenario, &options, NULL, &error);
    g_assert_no_error(error);
    if (import->questions->len > 0)
        return g_strdup(((TandemQuestion *)import->questions->pdata[0])->text);
    return test_spell_orders(import->scenario);
}

static void assert_round_trips(TandemWriteFunc write)
{
    for (guint seed = 0; seed < N_SCENARIOS; seed++) {
        test_use_german_locale(seed % 2 == 1);
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(TandemScenario) scenario = scenario_new(random);
        g_autofree char *orders = test_spell_orders(scenario);
        assert_text(export_and_import(scenario, write), orders);
    }
}

static void test_csv(void)
{
    assert_round_trips(tandem_list_write_csv);
}

static void test_workbook(void)
{
    assert_round_trips(tandem_list_write_xlsx);
}

static void test_clipboard(void)
{
    assert_round_trips(tandem_list_write_tsv);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/round-trip/csv", test_csv);
    g_test_add_func("/round-trip/workbook", test_workbook);
    g_test_add_func("/round-trip/clipboard", test_clipboard);
    return g_test_run();
}
